//! Positions, findings and tracing. The demo's two ships steam off A Coruña, where the example
//! report comes from.

mod files;
mod findings;
mod one_answer;
mod positions;
mod suspects;

use chrono::TimeDelta;
use quietband::demo::Client;
use quietband_schema::Time;

use crate::harness::*;

/// 45 km off Galicia, just off A Coruña, and far out in the Atlantic.
pub const NEAR: (f64, f64) = (43.75, -8.95);
pub const INSHORE: (f64, f64) = (43.42, -8.45);
pub const FAR: (f64, f64) = (43.0, -20.0);

pub const BREACH: [&str; 2] = [
    "notifier.desk: A terminal is in breach of Resolution 169",
    "operator.desk: A terminal is in breach of Resolution 169",
];

pub fn ago(it: &Installation, minutes: i64) -> Time {
    it.clock.now() - TimeDelta::minutes(minutes)
}

/// The ship, transmitting on the example report's frequency.
pub fn ship_at((latitude, longitude): (f64, f64), time: Time) -> Value {
    json!({
        "terminal": "999000101", "time": time, "latitude": latitude, "longitude": longitude,
        "transmitting": true, "frequency": 28250,
    })
}

pub fn with(mut position: Value, field: &str, value: Value) -> Value {
    position[field] = value;
    position
}

pub fn batch(it: &Installation, positions: &[Value]) -> Value {
    json!({ "network": it.world.network, "positions": positions })
}

/// How many were stored, repeated and conflicting.
pub async fn send(it: &Installation, positions: &[Value]) -> [u64; 3] {
    let mutation = Client::mutation("sendPositions", "{ stored repeated conflicting }");
    let tally = it.ncmc.ask(&mutation, json!({ "input": batch(it, positions) })).await;
    it.settle().await;
    ["stored", "repeated", "conflicting"].map(|count| tally[count].as_u64().unwrap())
}

/// Sends the two ships' last four hours, and takes the mail that follows.
pub async fn send_voyages(it: &Installation) {
    let positions = it.world.positions(Time::UNIX_EPOCH, it.clock.now());
    send(it, json!(positions.positions).as_array().unwrap()).await;
    it.mail().await;
}

/// A case about the ship's last two spells on the victim's frequency.
pub async fn open_traceable(it: &Installation, suspect: Value) -> Value {
    let periods = it.world.traceable_report(it.clock.now())["periods"].take();
    it.open_case(json!({ "periods": periods, "suspect": suspect })).await
}

pub async fn stored_times(it: &Installation, esim: impl serde::Serialize) -> Vec<String> {
    let query =
        "query ($esim: ID!) { positions(filter: { esim: $esim }, first: 200) { nodes { time } } }";
    column(&it.operator.ask(query, json!({ "esim": esim })).await, "/time")
}

//! Two fictional ships off A Coruña. Where each is and what it sends follows from the time alone,
//! so a demo that is stopped and started again tells one story.

use chrono::{DurationRound, TimeDelta, Timelike};
use quietband_geography::destination;
use quietband_schema::{
    Time,
    id::{EsimId, NetworkId},
    secret::Secret,
    tracking::{PositionInput, SendPositions},
    units::{Degrees, Kilometres, Megahertz, Position},
};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::World;

pub const BETWEEN_FIXES: TimeDelta = TimeDelta::minutes(2);
/// How far back the NCMC's log goes.
const LOGGED: TimeDelta = TimeDelta::hours(4);
/// The victim of the example report, its frequency, and another.
const HARBOUR: Position = Position { lat: 43.3583, lon: -8.4083 };
const SHARED: Megahertz = Megahertz(28_250.0);
const OTHER: Megahertz = Megahertz(29_250.0);
/// The ship is on the victim's frequency for so long from the start of each hour.
const ON_AIR: TimeDelta = TimeDelta::minutes(25);

impl World {
    /// The example report, about the last two times that the ship was on the victim's frequency.
    pub fn traceable_report(&self, now: Time) -> Value {
        let mut report = self.example_report(now);
        report["periods"] =
            json!(on_air(now).map(|(start, end)| json!({ "start": start, "end": end })));
        report
    }

    pub fn positions(&self, since: Time, now: Time) -> SendPositions {
        self.fleet().positions(since, now)
    }

    pub fn fleet(&self) -> Fleet {
        Fleet { network: self.network, ship: self.ship, ferry: self.ferry, ncmc: self.ncmc.clone() }
    }
}

/// The last two times that the ship was on the victim's frequency.
pub fn on_air(now: Time) -> [(Time, Time); 2] {
    let hour = TimeDelta::hours(1);
    let last = (now - ON_AIR - BETWEEN_FIXES * 5).duration_trunc(hour).unwrap_or(now);
    [last - hour, last].map(|start| (start, start + ON_AIR))
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fleet {
    pub network: NetworkId,
    pub ship: EsimId,
    pub ferry: EsimId,
    /// The token of its NCMC.
    pub ncmc: Secret,
}

impl Fleet {
    /// The ship changes frequency twice an hour. The ferry keeps to the victim's, further off.
    pub fn positions(&self, since: Time, now: Time) -> SendPositions {
        let newest = now.duration_trunc(BETWEEN_FIXES).unwrap_or(now);
        let times = (0..).map(|count| newest - BETWEEN_FIXES * count);
        let fixes = times.take_while(|&time| time > since.max(now - LOGGED)).flat_map(|time| {
            let is_on = i64::from(time.minute()) < ON_AIR.num_minutes();
            let (ship, ferry) = (to_and_fro(time, 7.0), to_and_fro(time, 9.0));
            [
                fix(
                    self.ship,
                    time,
                    (300.0 + 10.0 * ship, 14.0 + 26.0 * ship),
                    if is_on { SHARED } else { OTHER },
                ),
                fix(self.ferry, time, (305.0 + 50.0 * ferry, 58.0), SHARED),
            ]
        });
        SendPositions { network: self.network, positions: fixes.collect() }
    }
}

/// From 0 to 1 and back, once in so many hours.
fn to_and_fro(time: Time, hours: f64) -> f64 {
    ((time.timestamp() as f64 / 3600.0 / hours).fract() * 2.0 - 1.0).abs()
}

/// Its place is given by its bearing and its distance from the harbour.
fn fix(esim: EsimId, time: Time, (bearing, km): (f64, f64), frequency: Megahertz) -> PositionInput {
    let Position { lat, lon } = destination(HARBOUR, Degrees(bearing), Kilometres(km));
    let to_a_metre = |degrees: f64| Degrees((degrees * 1e5).round() / 1e5);
    PositionInput {
        on_ground: None,
        terminal: esim.to_string(),
        time,
        latitude: to_a_metre(lat),
        longitude: to_a_metre(lon),
        transmitting: Some(true),
        frequency: Some(frequency),
        altitude: None,
        bandwidth: None,
        eirp: None,
        pointing_error: None,
    }
}

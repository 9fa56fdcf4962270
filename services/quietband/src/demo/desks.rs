//! A rota for the demo's operator: its desk at all hours, and its manager by day.

use chrono::NaiveTime;
use quietband_runtime::Runtime;
use quietband_schema::{
    Choice,
    notice::Recipient,
    paging::{Desk, Layer, Rotation, SetRota, Weekday},
};

use super::{World, world::Stage};

pub async fn staff(runtime: &Runtime, world: &World) -> anyhow::Result<()> {
    let operator = &world.cast.operator;
    let people = quietband_records::people(runtime.store.db(), operator.organisation).await?;
    let hour = |hour| NaiveTime::from_hms_opt(hour, 0, 0).unwrap_or_default();
    let all_hours = Layer {
        members: people.iter().take(1).map(|contact_point| contact_point.id).collect(),
        rotation: Rotation::Weekly,
        time_zone: "Europe/Luxembourg".to_owned(),
        starts_on: runtime.clock.now().date_naive() - chrono::Days::new(1),
        from: hour(9),
        until: None,
        weekdays: Vec::new(),
    };
    let by_day = Layer {
        members: vec![Recipient::Account(operator.account)],
        until: Some(hour(17)),
        weekdays: Weekday::ALL[..5].to_vec(),
        ..all_hours.clone()
    };
    let desk = Desk { organisation: operator.organisation, network: Some(world.network) }.id();
    Stage(runtime.clone())
        .act(&operator.token, SetRota { desk, layers: vec![all_hours, by_day] })
        .await?;
    Ok(())
}

//! What a position must be to be taken, whether it comes in a call or in a file.

use std::ops::RangeInclusive;

use chrono::{SubsecRound, TimeDelta};
use quietband_schema::{
    Time,
    id::EsimId,
    reason,
    refusal::{ErrorCode, Problem, Refusal},
    tracking::PositionInput,
    units::{Fix, Metres, Position},
};

use super::Sighting;
use crate::{
    checks::{DECIBELS, SHORT_TEXT},
    registry::chronicle::Chronicle,
};

/// How far a sender's clock may run ahead.
const CLOCK_DOUBT: TimeDelta = TimeDelta::minutes(10);
const MOST_PROBLEMS: usize = 100;

/// All of them, or else the first faults, each at its position's index.
pub fn batch(
    fleet: &Chronicle,
    positions: &[PositionInput],
    now: Time,
) -> Result<Vec<Sighting>, Refusal> {
    let (mut sightings, mut problems) = (Vec::with_capacity(positions.len()), Vec::new());
    for (index, it) in positions.iter().enumerate() {
        let fix = Fix {
            time: it.time,
            position: Position { lat: it.latitude.0, lon: it.longitude.0 },
            altitude: if it.on_ground == Some(true) { Some(Metres(0.0)) } else { it.altitude },
            transmitting: it.transmitting,
            frequency: it.frequency,
            bandwidth: it.bandwidth,
            eirp: it.eirp,
            pointing_error: it.pointing_error,
        };
        match sighting(fleet, &it.terminal, fix, now) {
            Ok(sighting) => sightings.push(sighting),
            Err(_) if problems.len() == MOST_PROBLEMS => break,
            Err(Problem { field, reason }) => {
                problems
                    .push(reason.at(format!("positions.{index}.{}", field.unwrap_or_default())));
            }
        }
    }
    if problems.is_empty() {
        Ok(sightings)
    } else {
        Err(Refusal { code: ErrorCode::InvalidInput, problems })
    }
}

pub fn terminal(fleet: &Chronicle, name: &str) -> Result<EsimId, Problem> {
    fleet.terminal_called(name).ok_or_else(|| {
        let name: String = name.chars().filter(|c| !c.is_control()).take(SHORT_TEXT).collect();
        reason!("terminal-name-unknown", name = name).at("terminal")
    })
}

pub fn sighting(fleet: &Chronicle, name: &str, fix: Fix, now: Time) -> Result<Sighting, Problem> {
    let esim = terminal(fleet, name)?;
    if fix.time > now + CLOCK_DOUBT {
        return Err(reason!("time-in-future", time = fix.time).at("time"));
    }
    if fix.time < Time::UNIX_EPOCH {
        return Err(reason!("time-before-1970").at("time"));
    }
    let ranges: [(_, _, RangeInclusive<f64>); 7] = [
        ("latitude", Some(fix.position.lat), -90.0..=90.0),
        ("longitude", Some(fix.position.lon), -180.0..=180.0),
        ("altitude", fix.altitude.map(|it| it.0), -1_000.0..=30_000.0),
        // Wide of the ESIM bands, yet narrow enough to catch gigahertz or hertz.
        ("frequency", fix.frequency.map(|it| it.0), 1_000.0..=100_000.0),
        ("bandwidth", fix.bandwidth.map(|it| it.0), 0.0..=5_000.0),
        ("eirp", fix.eirp.map(|it| it.0), DECIBELS),
        ("pointingError", fix.pointing_error.map(|it| it.0), -180.0..=180.0),
    ];
    for (field, value, range) in ranges {
        if value.is_some_and(|value| !range.contains(&value)) {
            let (low, high) = range.into_inner();
            return Err(
                reason!("figure-out-of-range", name = field, low = low, high = high).at(field)
            );
        }
    }
    // Both stores keep microseconds, and a repeat must equal what was stored.
    Ok(Sighting { esim, fix: Fix { time: fix.time.trunc_subsecs(6), ..fix } })
}

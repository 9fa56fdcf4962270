//! A simulated sea with 5,000 terminals on eight channels. It shares no code with the tracer: it has
//! its own geometry and propagation, and each antenna differs from the one that is registered.

use std::f64::consts::{PI, TAU};

use chrono::{DateTime, TimeDelta, Utc};
use fastrand::Rng;
use quietband_limits::{Antenna, Curve, Emission, Station, StationKind};
use quietband_tracing::Log;
use quietband_units::{Dbw, Degrees, Fix, Megahertz, Metres, Position};

pub const MINUTES: usize = 360;
pub const CHANNEL_MHZ: f64 = 6.0;
const EARTH_KM: f64 = 6371.0;

pub fn time(minute: f64) -> DateTime<Utc> {
    DateTime::UNIX_EPOCH + TimeDelta::days(20_000) + TimeDelta::milliseconds((minute * 60e3) as i64)
}

pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + rng.f64() * (high - low)
}

pub fn noise(rng: &mut Rng, deviation: f64) -> f64 {
    deviation * (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (TAU * rng.f64()).cos()
}

pub fn moved(from: Position, bearing: f64, km: f64) -> Position {
    let (lat, turn, arc) = (from.lat.to_radians(), bearing.to_radians(), km / EARTH_KM);
    let to_lat = (lat.sin() * arc.cos() + lat.cos() * arc.sin() * turn.cos()).asin();
    let east = (turn.sin() * arc.sin() * lat.cos()).atan2(arc.cos() - lat.sin() * to_lat.sin());
    Position { lat: to_lat.to_degrees(), lon: from.lon + east.to_degrees() }
}

pub fn course(from: Position, to: Position) -> f64 {
    let (a, b, east) =
        (from.lat.to_radians(), to.lat.to_radians(), (to.lon - from.lon).to_radians());
    (east.sin() * b.cos())
        .atan2(a.cos() * b.sin() - a.sin() * b.cos() * east.cos())
        .to_degrees()
        .rem_euclid(360.0)
}

fn point(place: Position, radius_km: f64) -> [f64; 3] {
    let (lat, lon) = (place.lat.to_radians(), place.lon.to_radians());
    [lat.cos() * lon.cos(), lat.cos() * lon.sin(), lat.sin()].map(|part| part * radius_km)
}

/// The direction from one point to another, and its length.
fn towards(from: [f64; 3], to: [f64; 3]) -> ([f64; 3], f64) {
    let line = [0, 1, 2].map(|axis| to[axis] - from[axis]);
    let length = line.iter().map(|part| part * part).sum::<f64>().sqrt();
    (line.map(|part| part / length), length)
}

pub fn km_apart(one: Position, other: Position) -> f64 {
    towards(point(one, EARTH_KM), point(other, EARTH_KM)).1
}

/// What a terminal really did, minute by minute.
pub struct Truth {
    pub kind: StationKind,
    pub satellite: f64,
    pub path: Vec<Position>,
    /// The frequency on which it transmitted.
    pub channel: Vec<Option<f64>>,
    height_km: f64,
    eirp: f64,
    /// By how much its side lobes exceed the usual envelope.
    side_lobes: f64,
}

impl Truth {
    /// The power flux-density at a mast, or `None` below its horizon.
    pub fn pfd_at(&self, minute: usize, victim: Position, mast_km: f64) -> Option<f64> {
        let here = point(self.path[minute], EARTH_KM + self.height_km);
        let (to_victim, km) = towards(here, point(victim, EARTH_KM + mast_km));
        let (to_satellite, _) =
            towards(here, point(Position { lat: 0.0, lon: self.satellite }, 42_164.0));
        let off_axis = (0..3)
            .map(|axis| to_victim[axis] * to_satellite[axis])
            .sum::<f64>()
            .acos()
            .to_degrees();
        let gain = (-13.0 - 25.0 * off_axis.clamp(1.0, 48.0).log10()) + self.side_lobes;
        let shielding = if self.kind == StationKind::Aeronautical {
            4.0 + 0.5 * (self.height_km / km).asin().to_degrees().min(55.0)
        } else {
            0.0
        };
        let air = 0.11 * km / (1.0 + self.height_km / 2.0);
        let horizon = [self.height_km, mast_km].map(|height| (2.0 * 8500.0 * height).sqrt());
        (km < horizon[0] + horizon[1])
            .then(|| self.eirp + gain - shielding - air - 10.0 * (4.0 * PI * km * km * 1e6).log10())
    }
}

pub struct World {
    pub truths: Vec<Truth>,
    pub logs: Vec<Log>,
    /// The same fixes, for the method that the tracer is compared with.
    pub fixes: Vec<Vec<Fix>>,
}

impl World {
    /// Traffic gathers round six hubs, so each victim has dozens of terminals within sight.
    pub fn new(rng: &mut Rng) -> Self {
        let hubs: Vec<_> = (0..6)
            .map(|_| Position { lat: between(rng, 38.0, 52.0), lon: between(rng, -12.0, 8.0) })
            .collect();
        let mut world = Self { truths: Vec::new(), logs: Vec::new(), fixes: Vec::new() };
        for _ in 0..5_000 {
            let hub = hubs[rng.usize(..hubs.len())];
            let truth = truth(rng, hub);
            let fixes = fixes(rng, &truth);
            world.logs.push(Log::new(registered(&truth), fixes.clone()));
            world.fixes.push(fixes);
            world.truths.push(truth);
        }
        world
    }
}

fn truth(rng: &mut Rng, hub: Position) -> Truth {
    let (kind, km_per_minute, height_km, spread) = match rng.u8(..10) {
        0..6 => (StationKind::Maritime, between(rng, 0.0, 0.7), between(rng, 0.015, 0.05), 60.0),
        6..8 => {
            (StationKind::Aeronautical, between(rng, 11.0, 15.0), between(rng, 7.0, 12.0), 200.0)
        }
        _ => (StationKind::Land, between(rng, 0.0, 1.8), 0.003, 40.0),
    };
    let (mut heading, away) = (between(rng, 0.0, 360.0), noise(rng, spread));
    let mut place = moved(hub, between(rng, 0.0, 360.0), away);
    let mut path = Vec::new();
    for _ in 0..MINUTES {
        path.push(place);
        // Whatever strays turns back, so that the hubs stay crowded.
        let strays = km_apart(place, hub) > 3.0 * spread;
        heading =
            if strays { course(place, hub) + noise(rng, 20.0) } else { heading + noise(rng, 2.0) };
        place = moved(place, heading, km_per_minute);
    }

    // One in five never stops. The others come and go, and sometimes change channel.
    let any_channel = |rng: &mut Rng| 28_000.0 + CHANNEL_MHZ * f64::from(rng.u8(..8));
    let (never_stops, mut frequency, mut channel) =
        (rng.u8(..5) == 0, any_channel(rng), Vec::new());
    while channel.len() < MINUTES {
        let is_on = never_stops || rng.u8(..3) > 0;
        frequency = if !never_stops && rng.u8(..4) == 0 { any_channel(rng) } else { frequency };
        channel.extend(std::iter::repeat_n(is_on.then_some(frequency), rng.usize(8..60)));
    }
    let satellite = [-30.0, -15.0, 7.0, 25.0][rng.usize(..4)];
    Truth {
        kind,
        satellite,
        path,
        channel,
        height_km,
        eirp: between(rng, 44.0, 56.0),
        side_lobes: 3.0 + noise(rng, 4.0),
    }
}

/// A fix every one to five minutes, by a clock that is off. A third of the logs have a gap.
fn fixes(rng: &mut Rng, truth: &Truth) -> Vec<Fix> {
    let (every, clock, gap_start) = (rng.usize(1..=5), noise(rng, 0.3), rng.usize(..MINUTES));
    let gap = gap_start..gap_start + if rng.u8(..3) == 0 { rng.usize(15..60) } else { 0 };
    let minutes: Vec<_> = (rng.usize(..every)..MINUTES)
        .step_by(every)
        .filter(|minute| !gap.contains(minute) && rng.u8(..20) > 0)
        .collect();
    let fix = |minute: usize| Fix {
        altitude: (truth.kind == StationKind::Aeronautical)
            .then_some(Metres(truth.height_km * 1e3)),
        transmitting: Some(truth.channel[minute].is_some()),
        frequency: truth.channel[minute].map(Megahertz),
        eirp: Some(Dbw(truth.eirp + noise(rng, 1.0))),
        ..Fix::new(time(minute as f64 + clock), truth.path[minute])
    };
    minutes.into_iter().map(fix).collect()
}

fn registered(truth: &Truth) -> Station {
    let pattern = vec![
        [0.0, 0.0],
        [1.0, -12.0],
        [3.0, -24.0],
        [10.0, -36.0],
        [20.0, -44.0],
        [48.0, -52.0],
        [180.0, -52.0],
    ];
    let fuselage = vec![[0.0, 3.5], [10.0, 6.0], [34.0, 25.0], [50.0, 35.0], [90.0, 35.0]];
    Station {
        kind: truth.kind,
        satellite_longitude: Some(Degrees(truth.satellite)),
        emission: Emission {
            frequency: Megahertz(28_000.0),
            bandwidth: Megahertz(CHANNEL_MHZ),
            eirp: None,
        },
        antenna: Antenna {
            pattern: Curve::new(pattern).ok(),
            fuselage_loss: Curve::new(fuselage)
                .ok()
                .filter(|_| truth.kind == StationKind::Aeronautical),
            pointing_accuracy: None,
        },
        annex2: Default::default(),
    }
}

//! The way from a terminal to a victim.

use std::f64::consts::PI;

use quietband_geography::MEAN_RADIUS;
use quietband_limits::{Look, Station, StationKind};
use quietband_units::{Dbw, Degrees, Kilometres, Metres, Position};

use crate::{Ellipse, Victim, log::State};

/// What is assumed where the registry and the log are silent.
const USUAL_EIRP: Dbw = Dbw(50.0);
const USUAL_SIDE_LOBE_DB: f64 = -45.0;
const CRUISING_ALTITUDE: Metres = Metres(10_000.0);
/// A victim's antenna may stand on a mast or a hill.
const VICTIM_HEIGHT: Metres = Metres(100.0);
/// Rec. P.676 near 28 GHz at sea level. Only the lowest 2 km or so of air take much.
const GAS_DB_PER_KM: f64 = 0.1;
const HUMID_LAYER_KM: f64 = 2.2;
/// About where a fixed link begins to suffer, in dB(W/m²): Annex 3's masks lie on both sides.
const HARMFUL_PFD: f64 = -118.0;

/// The longer a path is than this, the likelier it is that terrain or buildings block it.
const OPEN_PATH: Kilometres = Kilometres(30.0);

/// How one state of a terminal would appear to the victim.
#[derive(Clone, Copy, Default)]
pub(crate) struct Path {
    /// The chance, from 0 to 1, that the victim would suffer if the terminal transmitted.
    pub reach: f64,
    pub distance: Option<Kilometres>,
    pub in_sight: bool,
    /// How far it is within the victim's horizon, in deviations of that.
    pub horizon_margin: Option<f64>,
    /// How far it is above the level at which the victim suffers, in deviations of that.
    pub level_margin: Option<f64>,
    /// From the victim.
    pub bearing: Option<Degrees>,
    /// In dB(W/m²).
    pub pfd: Option<f64>,
    /// Where the ellipse's edge is 1.
    pub from_ellipse_centre: Option<f64>,
    pub off_satellite: Option<Degrees>,
}

pub(crate) fn to(victim: &Victim, station: &Station, state: &State) -> Path {
    let height = height_of(station, state);
    let look = || Look::new(state.position, height, station.satellite_longitude?);
    let gain = |off_axis: Option<Degrees>| {
        station
            .antenna
            .pattern
            .as_ref()
            .zip(off_axis)
            .map_or(USUAL_SIDE_LOBE_DB, |(pattern, angle)| pattern.at(angle).0)
    };
    match *victim {
        Victim::Ground { position, .. } => {
            let (ground, height_km) = (distance(position, state.position), height.0 / 1e3);
            let horizon = radio_horizon(height) + radio_horizon(VICTIM_HEIGHT);
            let slant = ground.0.hypot(height_km).max(0.05);
            let dip = Degrees(
                (height_km.atan2(ground.0) + ground.0 / (2.0 * MEAN_RADIUS.0)).to_degrees(),
            );
            let pfd = state.emission.eirp.unwrap_or(USUAL_EIRP).0
                + gain(look().map(|look| look.off_axis_to(position)))
                - station.antenna.fuselage_loss.as_ref().map_or(0.0, |loss| loss.at(dip).0)
                - 10.0 * (4.0 * PI * (slant * 1e3).powi(2)).log10()
                - GAS_DB_PER_KM * slant * (HUMID_LAYER_KM / height_km).min(1.0);
            Path {
                reach: step(horizon - ground.0, 0.15 * horizon)
                    * step(pfd - HARMFUL_PFD, 5.0)
                    * (1.0 + ground.0 / OPEN_PATH.0).powf(-1.5),
                distance: Some(ground),
                in_sight: ground.0 <= horizon,
                horizon_margin: Some((horizon - ground.0) / (12.0 + 0.05 * horizon)),
                level_margin: Some((pfd - HARMFUL_PFD) / 6.0),
                bearing: Some(bearing(position, state.position)),
                pfd: Some(pfd),
                ..Path::default()
            }
        }
        Victim::Satellite { longitude, ellipse } => {
            let in_sight =
                longitude.is_none_or(|victim| Look::new(state.position, height, victim).is_some());
            let off_satellite =
                longitude.and_then(|victim| Some(look()?.off_axis_to_satellite(victim)));
            // Far side lobes seldom trouble a satellite, but a faulty antenna's can.
            let strength = off_satellite
                .map_or(1.0, |angle| 0.02 + 0.98 * step(gain(Some(angle)) + 36.0, 4.0));
            let from_ellipse_centre =
                ellipse.map(|ellipse| radii_from_centre(ellipse, state.position));
            Path {
                reach: if in_sight { strength } else { 0.0 },
                in_sight,
                from_ellipse_centre,
                off_satellite,
                ..Path::default()
            }
        }
    }
}

/// Whether a place is too far off to be worth [`to`], even if the terminal then moved `slack`.
pub(crate) fn is_hopeless(
    victim: &Victim,
    station: &Station,
    state: &State,
    slack: Kilometres,
) -> bool {
    let (centre, reach) = match *victim {
        Victim::Ground { position, .. } => {
            let highest = if station.kind == StationKind::Aeronautical {
                CRUISING_ALTITUDE
            } else {
                height_of(station, state)
            };
            (position, 2.5 * (radio_horizon(highest) + radio_horizon(VICTIM_HEIGHT)))
        }
        Victim::Satellite { ellipse: Some(ellipse), .. } => {
            (ellipse.centre, 3.0 * ellipse.semi_major.0)
        }
        Victim::Satellite { ellipse: None, .. } => return false,
    };
    distance(centre, state.position).0 > reach + slack.0
}

fn height_of(station: &Station, state: &State) -> Metres {
    match station.kind {
        StationKind::Aeronautical => Metres(state.altitude.unwrap_or(CRUISING_ALTITUDE).0.max(5.0)),
        StationKind::Maritime => Metres(30.0),
        StationKind::Land => Metres(3.0),
    }
}

/// In kilometres, with the usual 4/3 Earth.
fn radio_horizon(height: Metres) -> f64 {
    4.12 * height.0.sqrt()
}

fn radii_from_centre(ellipse: Ellipse, place: Position) -> f64 {
    let turn = (bearing(ellipse.centre, place).0 - ellipse.orientation.0).to_radians();
    distance(ellipse.centre, place).0
        * (turn.cos() / ellipse.semi_major.0).hypot(turn.sin() / ellipse.semi_minor.0)
}

/// From 0 to 1 as `margin` passes zero, over a few `softness`.
pub(crate) fn step(margin: f64, softness: f64) -> f64 {
    1.0 / (1.0 + (-margin / softness).exp())
}

/// On a sphere, which is within half a percent and many times quicker than the ellipsoid.
fn distance(from: Position, to: Position) -> Kilometres {
    let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
    let across =
        from.lat.to_radians().cos() * to.lat.to_radians().cos() * haversine(to.lon - from.lon);
    Kilometres(2.0 * MEAN_RADIUS.0 * (haversine(to.lat - from.lat) + across).sqrt().min(1.0).asin())
}

fn bearing(from: Position, to: Position) -> Degrees {
    let ((sin_from, cos_from), (sin_to, cos_to)) =
        (from.lat.to_radians().sin_cos(), to.lat.to_radians().sin_cos());
    let (sin_east, cos_east) = (to.lon - from.lon).to_radians().sin_cos();
    Degrees(
        (sin_east * cos_to).atan2(cos_from * sin_to - sin_from * cos_to * cos_east).to_degrees(),
    )
}

//! Incidents in the simulated world, reported as a person would: late, roughly, and in part.

use fastrand::Rng;
use quietband_limits::StationKind;
use quietband_tracing::{Complaint, Ellipse, Period, Victim};
use quietband_units::{Band, Degrees, Kilometres, Megahertz, Position};

use crate::world::*;

/// The minutes that a reporter watches.
const WATCH: std::ops::Range<usize> = 60..300;

pub struct Incident {
    pub source: usize,
    pub complaint: Complaint,
    /// The victim, or the centre of the geolocation ellipse.
    pub place: Position,
}

pub fn draw(rng: &mut Rng, world: &World) -> Incident {
    let source_and_kind = |rng: &mut Rng| (rng.usize(..world.truths.len()), rng.u8(..4) == 0);
    loop {
        let (source, of_satellite) = source_and_kind(rng);
        // The victim is tried again, not the source, so that each kind of terminal keeps its share.
        if let Some(incident) = (0..20).find_map(|_| attempt(rng, world, source, of_satellite)) {
            return incident;
        }
    }
}

fn attempt(rng: &mut Rng, world: &World, source: usize, of_satellite: bool) -> Option<Incident> {
    let (truth, moment) = (&world.truths[source], rng.usize(WATCH));
    let frequency = truth.channel[moment]?;
    let farthest = if truth.kind == StationKind::Aeronautical { 250.0 } else { 60.0 };
    let victim = moved(truth.path[moment], between(rng, 0.0, 360.0), between(rng, 2.0, farthest));
    let (mast_km, threshold) = (between(rng, 0.02, 0.2), between(rng, -125.0, -112.0));
    let suffers = |minute: usize| {
        truth.channel[minute] == Some(frequency)
            && (of_satellite
                || truth.pfd_at(minute, victim, mast_km).is_some_and(|pfd| pfd > threshold))
    };

    // Up to three runs of interference are reported, and nothing after the last is watched.
    let minutes: Vec<_> = WATCH.collect();
    let runs = minutes
        .chunk_by(|one, next| suffers(*one) == suffers(*next))
        .filter(|run| suffers(run[0]) && run.len() >= 5);
    let runs: Vec<_> = runs.take(rng.usize(1..=3)).collect();
    let last = *runs.last()?.last()?;
    let clock = noise(rng, 1.0);
    let mut noticed = |minute: usize| time(minute as f64 + clock + noise(rng, 0.5));
    let periods = runs
        .iter()
        .map(|run| Period {
            start: noticed(run[0]),
            end: Some(run[run.len() - 1] + 1).filter(|end| *end < WATCH.end).map(&mut noticed),
        })
        .collect();
    let measured = runs[0][rng.usize(..runs[0].len())];

    let (place, victim) = if of_satellite {
        let (major, orientation) = (between(rng, 15.0, 60.0), between(rng, 0.0, 180.0));
        let minor = major * between(rng, 0.2, 0.6);
        let along = moved(truth.path[measured], orientation, noise(rng, major / 2.45));
        let centre = moved(along, orientation + 90.0, noise(rng, minor / 2.45));
        let ellipse = Ellipse {
            centre,
            semi_major: Kilometres(major),
            semi_minor: Kilometres(minor),
            orientation: Degrees(orientation),
        };
        (
            centre,
            Victim::Satellite {
                longitude: Some(Degrees(truth.satellite + between(rng, 2.0, 6.0))),
                ellipse: Some(ellipse),
            },
        )
    } else {
        let bearing = (course(victim, truth.path[measured]) + noise(rng, 4.0)).rem_euclid(360.0);
        let pfd = truth.pfd_at(measured, victim, mast_km)? + noise(rng, 4.0);
        let bearings = Vec::from_iter((rng.u8(..10) < 7).then_some(Degrees(bearing)));
        (
            victim,
            Victim::Ground { position: victim, bearings, pfd: (rng.u8(..10) < 7).then_some(pfd) },
        )
    };
    let band = Band::around(Megahertz(frequency + noise(rng, 0.3)), Megahertz(CHANNEL_MHZ / 2.0));
    let made_at = time((last + 8).min(WATCH.end) as f64);
    Some(Incident { source, complaint: Complaint { victim, band, periods, made_at }, place })
}

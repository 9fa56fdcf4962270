//! How much better one terminal explains a complaint than an unknown source would. Each kind of
//! evidence gives a factor, and none gives zero, since any one of them can be mistaken.

use std::f64::consts::TAU;

use quietband_geography::wrap_degrees;
use quietband_limits::StationKind;
use quietband_units::{Decibels, Degrees, Kilometres};

use crate::{
    Complaint, Log, Reason, Victim,
    complaint::{Edge, Samples},
    edge,
    log::Minutes,
    path::{self, Path, step},
};

/// The weight of a terminal that is merely on the air and within reach.
const WITHIN_REACH: f64 = 0.2;
/// For doing nothing that explains a start or an end.
const EDGE_MISSED: f64 = 0.01;
const FIRST_EDGE_MISSED: f64 = 0.6;
/// For a reported period in which it was silent.
const PERIOD_MISSED: f64 = 0.0005;
/// How far a terminal counts as transmitting in a gap of its log.
const IN_A_GAP: f64 = 0.3;
const BEARING_ERROR: Degrees = Degrees(4.5);
const LEVEL_ERROR: Decibels = Decibels(6.0);
/// The levels that an unknown source might cause.
const LEVEL_RANGE: Decibels = Decibels(50.0);
/// The share of measurements that are simply wrong.
const BLUNDERS: f64 = 0.02;
/// For lying at the very centre of a geolocation ellipse, and far outside it.
const AT_ELLIPSE_CENTRE: f64 = 60.0;
const FAR_FROM_ELLIPSE: f64 = 1e-4;

/// The terminal at one sampled instant.
#[derive(Clone, Copy)]
struct Glimpse {
    on_air: Option<f64>,
    path: Option<Path>,
}

impl Glimpse {
    fn sending(&self) -> f64 {
        self.on_air.unwrap_or(IN_A_GAP)
    }
}

/// The terminal where the interference began or ended.
struct AtEdge {
    /// How well what it did explains that moment.
    explains: f64,
    outside: Vec<Glimpse>,
    is_first: bool,
}

/// `None` when the log says nothing of the reported periods.
pub(crate) fn terminal(
    complaint: &Complaint,
    samples: &Samples,
    log: &Log,
) -> Option<(f64, Vec<Reason>)> {
    let (victim, station, band) = (&complaint.victim, &log.station, complaint.band);
    let bounds =
        || samples.during.iter().filter_map(|period| Some((*period.first()?, *period.last()?)));
    let (first_seen, state) =
        samples.during.iter().flatten().find_map(|&time| Some((time, log.at(time, band)?)))?;
    let longest_wait = bounds()
        .fold(0.0, |longest: f64, (from, to)| longest.max(first_seen - from).max(to - first_seen));
    let km_per_minute = if station.kind == StationKind::Aeronautical { 20.0 } else { 2.5 };
    if !bounds().any(|(from, to)| log.may_have_sent(from, to, band))
        || path::is_hopeless(victim, station, &state, Kilometres(longest_wait * km_per_minute))
    {
        return Some((0.0, Vec::new()));
    }

    let glimpses = |stretch: &[Minutes]| -> Vec<Glimpse> {
        let states = stretch.iter().map(|&time| log.at(time, band));
        states
            .map(|state| Glimpse {
                on_air: state.and_then(|it| it.on_air),
                path: state.map(|it| path::to(victim, station, &it)),
            })
            .collect()
    };
    let during: Vec<_> = samples.during.iter().map(|period| glimpses(period)).collect();
    let sending = during.iter().flatten().filter(|glimpse| glimpse.sending() > 0.0);
    let paths: Vec<_> = sending.filter_map(|glimpse| glimpse.path).collect();
    // It must have been within reach throughout, so this is a geometric mean.
    let reach = mean(paths.iter().map(|path| path.reach.max(1e-12).ln())).map_or(0.0, f64::exp);
    if reach < 1e-9 {
        return Some((0.0, Vec::new()));
    }
    let at_edge = |it: &Edge| {
        let inwards = if it.is_start { 1.0 } else { -1.0 };
        let sides = glimpses(&[it.at + inwards, it.at - inwards]);
        let moved = sides[0].path.zip(sides[1].path);
        let moved = moved.map_or(0.0, |(inside, outside)| edge::by_moving(&inside, &outside));
        AtEdge {
            explains: edge::by_switching(it, log, band) + moved * sides[0].sending(),
            outside: glimpses(&it.outside),
            is_first: it.is_first,
        }
    };
    let edges: Vec<_> = samples.edges.iter().map(at_edge).collect();

    let mut reasons = Vec::new();
    let weight = WITHIN_REACH
        * reach
        * timing(&during, &edges, &paths, &mut reasons)
        * geometry(victim, &paths, &mut reasons);
    Some((weight, reasons))
}

/// On the air through each period, and not heard on the other side of each edge.
fn timing(
    during: &[Vec<Glimpse>],
    edges: &[AtEdge],
    reported: &[Path],
    reasons: &mut Vec<Reason>,
) -> f64 {
    let periods = during.iter().map(|period| {
        let share = mean(period.iter().map(Glimpse::sending)).unwrap_or(IN_A_GAP);
        let logged = mean(period.iter().filter_map(|glimpse| glimpse.on_air));
        let silences = period.iter().filter(|glimpse| glimpse.on_air == Some(0.0)).count() as f64;
        // A terminal tends to carry on as it was, so a gap counts little once part is logged.
        PERIOD_MISSED + share.sqrt() * logged.unwrap_or(IN_A_GAP).sqrt() * (-silences).exp()
    });

    // The victim's threshold and horizon are unknown. But wherever the terminal was as near and as
    // strong as at some reported moment, it would have been heard.
    let weakest = reported.iter().filter_map(|path| path.pfd).fold(f64::INFINITY, f64::min);
    let farthest = reported.iter().filter_map(|path| Some(path.distance?.0)).fold(0.0, f64::max);
    let audible = |glimpse: &Glimpse| match glimpse.path {
        Some(Path { pfd: Some(pfd), distance: Some(km), .. }) => {
            step(pfd - weakest, 0.8) * step(farthest * 1.01 - km.0, farthest * 0.01 + 0.01).max(0.4)
        }
        _ => 1.0,
    };
    let heard = |glimpse: &Glimpse| Some(glimpse.on_air? * audible(glimpse));
    let by_edge = edges.iter().map(|AtEdge { explains, outside, is_first }| {
        let unheard = 1.0 - mean(outside.iter().filter_map(heard)).unwrap_or(0.0);
        if *is_first {
            FIRST_EDGE_MISSED + explains * unheard
        } else {
            EDGE_MISSED + explains * unheard.powi(2)
        }
    });

    let glimpses = || during.iter().flatten();
    reasons.extend(mean(glimpses().filter_map(|glimpse| glimpse.on_air)).map(Reason::OnAir));
    let outside = edges.iter().flat_map(|edge| &edge.outside);
    reasons
        .extend(mean(outside.filter_map(|it| Some(1.0 - it.on_air?))).map(Reason::QuietOtherwise));
    let unlogged = mean(glimpses().map(|glimpse| f64::from(u8::from(glimpse.on_air.is_none()))));
    reasons.extend(unlogged.filter(|share| *share > 0.0).map(Reason::LogGap));
    // Summed as logarithms and bounded, so that a hundred periods neither overflow nor vanish.
    periods.chain(by_edge).map(f64::ln).sum::<f64>().clamp(-60.0, 60.0).exp()
}

/// In the right place. A measurement may have been taken at any moment of the periods.
fn geometry(victim: &Victim, paths: &[Path], reasons: &mut Vec<Reason>) -> f64 {
    let all = |value: fn(&Path) -> Option<f64>| paths.iter().filter_map(value).collect::<Vec<_>>();
    reasons.extend(
        least(all(|path| Some(path.distance?.0))).map(|km| Reason::Distance(Kilometres(km))),
    );
    reasons.extend(paths.iter().all(|path| !path.in_sight).then_some(Reason::BeyondHorizon));
    match victim {
        Victim::Ground { bearings, pfd, .. } => {
            let seen = all(|path| Some(path.bearing?.0));
            let misses = |reported: &Degrees| {
                seen.iter().map(|seen| wrap_degrees(seen - reported.0)).collect::<Vec<_>>()
            };
            let nearest = bearings.iter().filter_map(|reported| least(misses(reported)));
            reasons.extend(
                mean(nearest.map(f64::abs)).map(|degrees| Reason::OffBearing(Degrees(degrees))),
            );
            // Several bearings from one antenna share its error, so together they count as one.
            let by_bearing = mean(
                bearings.iter().map(|reported| fit(&misses(reported), BEARING_ERROR.0, 360.0)),
            );

            let excesses = pfd.map(|measured| {
                all(|path| path.pfd)
                    .iter()
                    .map(|predicted| measured - predicted)
                    .collect::<Vec<_>>()
            });
            reasons.extend(
                excesses
                    .clone()
                    .and_then(least)
                    .map(|excess| Reason::LevelAbovePrediction(Decibels(excess))),
            );
            by_bearing.unwrap_or(1.0)
                * excesses.map_or(1.0, |excesses| fit(&excesses, LEVEL_ERROR.0, LEVEL_RANGE.0))
        }
        Victim::Satellite { .. } => {
            /// A normal spread in the plane holds 95 % within this many deviations.
            const EDGE_IN_DEVIATIONS: f64 = 2.448;
            let radii = all(|path| path.from_ellipse_centre);
            reasons.extend(least(radii.clone()).map(Reason::FromEllipseCentre));
            reasons.extend(
                least(all(|path| Some(path.off_satellite?.0)))
                    .map(|angle| Reason::OffSatellite(Degrees(angle))),
            );
            mean(radii.iter().map(|radius| bell(radius * EDGE_IN_DEVIATIONS)))
                .map_or(1.0, |fit| FAR_FROM_ELLIPSE + AT_ELLIPSE_CENTRE * fit)
        }
    }
}

/// How much likelier a measurement is, given these possible errors, than one drawn from `range`.
fn fit(errors: &[f64], deviation: f64, range: f64) -> f64 {
    let density = mean(errors.iter().map(|error| bell(error / deviation))).unwrap_or(0.0)
        / (deviation * TAU.sqrt());
    BLUNDERS + (1.0 - BLUNDERS) * density * range
}

fn bell(deviations: f64) -> f64 {
    (-deviations * deviations / 2.0).exp()
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

/// The value nearest to zero.
fn least(values: Vec<f64>) -> Option<f64> {
    values.into_iter().min_by(|one, other| one.abs().total_cmp(&other.abs()))
}

use chrono::{DateTime, Utc};
use quietband_units::{Band, Degrees, Kilometres, Position};

use crate::log::{Minutes, minutes};

/// How far the reporter's clock, or its noticing, may be off.
const CLOCK_DOUBT: Minutes = 2.5;
/// How long before and after a period the reporter is taken to have had a clean link.
pub(crate) const WATCHED: Minutes = 20.0;
/// One sample a minute, within these bounds for each stretch.
const SAMPLES: (f64, f64) = (6.0, 120.0);

/// What was observed.
#[derive(Clone, Debug, PartialEq)]
pub struct Complaint {
    pub victim: Victim,
    pub band: Band,
    pub periods: Vec<Period>,
    /// When it was made. A period without an end lasted until then, and nothing later is known.
    pub made_at: DateTime<Utc>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Period {
    pub start: DateTime<Utc>,
    pub end: Option<DateTime<Utc>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Victim {
    Ground {
        position: Position,
        /// Towards the source, from true north.
        bearings: Vec<Degrees>,
        /// The measured power flux-density of the whole emission, in dB(W/m²).
        pfd: Option<f64>,
    },
    Satellite {
        longitude: Option<Degrees>,
        ellipse: Option<Ellipse>,
    },
}

/// Where geolocation puts the source, nineteen times in twenty.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ellipse {
    pub centre: Position,
    pub semi_major: Kilometres,
    pub semi_minor: Kilometres,
    pub orientation: Degrees,
}

/// The instants at which each log is looked at.
pub(crate) struct Samples {
    /// For each reported period.
    pub during: Vec<Vec<Minutes>>,
    pub edges: Vec<Edge>,
}

/// A moment at which the interference began or ended.
pub(crate) struct Edge {
    pub at: Minutes,
    pub is_start: bool,
    /// The clean time before a start, or after an end.
    pub outside: Vec<Minutes>,
    /// The very first start may only be when the reporter began to look.
    pub is_first: bool,
}

impl Complaint {
    pub(crate) fn samples(&self) -> Samples {
        let made_at = minutes(self.made_at);
        let bounds = |period: &Period| {
            (minutes(period.start), period.end.map_or(made_at, minutes).max(minutes(period.start)))
        };
        let periods: Vec<_> = self.periods.iter().map(bounds).collect();
        let is_clean = |time: &Minutes| {
            *time < made_at
                && periods
                    .iter()
                    .all(|(start, end)| !(start - CLOCK_DOUBT..=end + CLOCK_DOUBT).contains(time))
        };
        let (mut during, mut edges) = (Vec::new(), Vec::new());
        for &(start, end) in &periods {
            let inset = CLOCK_DOUBT.min((end - start) / 3.0);
            during.push(spread(start + inset, end - inset));
            for (at, is_start, beyond) in [(start, true, -WATCHED), (end, false, WATCHED)] {
                let outside: Vec<_> =
                    spread(at, at + beyond).into_iter().filter(is_clean).collect();
                let is_first = outside
                    .first()
                    .is_some_and(|time| periods.iter().all(|(start, _)| time < start));
                edges.extend((!outside.is_empty()).then_some(Edge {
                    at,
                    is_start,
                    outside,
                    is_first,
                }));
            }
        }
        Samples { during, edges }
    }
}

fn spread(from: Minutes, to: Minutes) -> Vec<Minutes> {
    let count = (to - from).abs().ceil().clamp(SAMPLES.0, SAMPLES.1);
    (0..count as u8).map(|step| from + (to - from) * (f64::from(step) + 0.5) / count).collect()
}

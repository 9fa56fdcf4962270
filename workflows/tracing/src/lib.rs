//! Which terminal was it? Given a complaint and the terminals' logs, this ranks those that could
//! have caused it, and says why.
//!
//! Each terminal is weighed by how well it explains the times, the bearings and the level, against
//! the possibility that the source is in none of the logs. So a poor best match stays a poor match.
//! A terminal that kept to the Resolution's limits can still be the source (resolves 1.2.4).
//!
//! There is no I/O and no clock here, and no wording: reasons are data, for any language.

mod activity;
mod complaint;
mod edge;
mod log;
mod path;
mod search;
mod weigh;

pub use complaint::{Complaint, Ellipse, Period, Victim};
pub use log::Log;
use quietband_units::{Decibels, Degrees, Kilometres};
pub use search::Stretch;

/// The weight of "the source is in none of these logs".
const ABSENT_SOURCE: f64 = 1.0;
/// Terminals that weigh less than this are not worth a line.
const NEGLIGIBLE: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct Tracing {
    /// The likeliest first.
    pub suspects: Vec<Suspect>,
    /// The share of belief that goes to a source outside the logs.
    pub unexplained: f64,
    /// The logs that say nothing of the reported periods. They are not cleared.
    pub without_data: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Suspect {
    /// Its place among the logs that were given.
    pub log: usize,
    /// Its share of belief, from 0 to 1. This ranks; it is not a calibrated probability.
    pub share: f64,
    pub reasons: Vec<Reason>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    Unlikely,
    Possible,
    Likely,
}

impl Suspect {
    pub fn confidence(&self) -> Confidence {
        match self.share {
            0.8.. => Confidence::Likely,
            0.1.. => Confidence::Possible,
            _ => Confidence::Unlikely,
        }
    }
}

/// Something that counts for a suspect or against it. Shares run from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reason {
    /// It transmitted on the frequency for this share of the reported time that its log covers.
    OnAir(f64),
    /// It was silent or elsewhere in frequency for this share of the time just before and after.
    QuietOtherwise(f64),
    /// Its log does not cover this share of the reported time.
    LogGap(f64),
    /// It came this near to a victim on the ground.
    Distance(Kilometres),
    /// It was probably below the victim's radio horizon.
    BeyondHorizon,
    /// At best, it lay this far off the reported bearings.
    OffBearing(Degrees),
    /// The measured level is this much above what it would cause.
    LevelAbovePrediction(Decibels),
    /// Its distance from the centre of the geolocation ellipse, where the edge is 1.
    FromEllipseCentre(f64),
    /// Its antenna pointed this far from the victim satellite.
    OffSatellite(Degrees),
}

pub fn trace<'a>(complaint: &Complaint, logs: impl IntoIterator<Item = &'a Log>) -> Tracing {
    let samples = complaint.samples();
    let (mut suspects, mut without_data) = (Vec::new(), Vec::new());
    for (index, log) in logs.into_iter().enumerate() {
        match weigh::terminal(complaint, &samples, log) {
            None => without_data.push(index),
            Some((weight, reasons)) if weight >= NEGLIGIBLE => {
                suspects.push(Suspect { log: index, share: weight, reasons })
            }
            Some(_) => {}
        }
    }
    let total = ABSENT_SOURCE + suspects.iter().map(|suspect| suspect.share).sum::<f64>();
    suspects.iter_mut().for_each(|suspect| suspect.share /= total);
    suspects.sort_by(|one, other| other.share.total_cmp(&one.share));
    Tracing { suspects, unexplained: ABSENT_SOURCE / total, without_data }
}

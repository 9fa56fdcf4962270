//! How well a terminal explains the moment at which the interference began or ended: by switching
//! just then, or by moving within reach or out of it just then.

use quietband_units::Band;

use crate::{
    Log,
    complaint::Edge,
    log::Minutes,
    path::{Path, step},
};

/// The spread of a reported time: the reporter's clock, the log's, and the noticing.
const TIME_ERROR: Minutes = 1.5;
/// An unknown source starts or stops about once in so long.
const USUAL_SPELL: Minutes = 40.0;
/// Two fixes this far apart no longer tell what happened between them.
const BLIND_GAP: Minutes = 60.0;
/// A logistic step of this softness is close to a normal distribution of deviation 1.
const NORMAL: f64 = 0.6;

/// Against an unknown source, which has 1. The nearer two fixes pin the switch, the more it counts.
pub(crate) fn by_switching(edge: &Edge, log: &Log, band: Band) -> f64 {
    let reach = 5.0 * TIME_ERROR;
    let before = |time: Minutes| step((time - edge.at) / TIME_ERROR, NORMAL);
    let (mut logged, mut weight) = (0.0, 0.0);
    for [(from, was_on), (to, is_on)] in log.steps(edge.at - reach, edge.at + reach, band) {
        let (chance, gap) = (before(to) - before(from), to - from);
        let switched = was_on != is_on && is_on == edge.is_start;
        logged += chance;
        weight +=
            chance * if switched { USUAL_SPELL / gap } else { (gap / BLIND_GAP).powi(2).min(1.0) };
    }
    weight + (1.0 - logged)
}

/// On the same scale, from its paths a minute inside the period and a minute outside. Neither the
/// victim's threshold nor its horizon is known, so each has a chance of lying between the two.
pub(crate) fn by_moving(inside: &Path, outside: &Path) -> f64 {
    let crossing = |margin: fn(&Path) -> Option<f64>| {
        let margins = margin(inside).zip(margin(outside));
        margins.map_or(0.0, |(inside, outside)| {
            (step(inside, NORMAL) - step(outside, NORMAL)).max(0.0)
        })
    };
    USUAL_SPELL * (crossing(|it| it.level_margin) + crossing(|it| it.horizon_margin)) / 2.0
}

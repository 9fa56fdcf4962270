//! The annex to Resolution 156: the off-axis density towards the GSO arc, in 29.5–30 GHz.

use quietband_units::{Degrees, Megahertz, Metres};

use crate::{
    Curve, Finding, Provision, Reason, Unit,
    annex1::TightestAngle,
    assessor::Moment,
    masks::{RESOLUTION_156, RESOLUTION_156_FROM},
};

/// Resolves 1.1: the mask binds only where no coordination agreement covers the emission.
pub(crate) fn check(moment: &Moment) -> Option<Finding> {
    let agreed = Vec::from_iter(moment.conditions.coordination_agreements.iter().map(|it| it.band));
    let lacking = |reason| Finding::lacking(Provision::Resolution156Mask, reason);
    (!moment.band.is_covered_by(&agreed)).then(|| judge(moment).unwrap_or_else(lacking))
}

fn judge(moment: &Moment) -> Result<Finding, Reason> {
    let (look, density, pattern) =
        moment.aim(moment.fix.altitude.unwrap_or(Metres(0.0)), Megahertz(0.04))?;
    // The mask's angle runs from the line to the satellite, so a pointing error counts.
    let error =
        moment.fix.pointing_error.or(moment.station.antenna.pointing_accuracy).unwrap_or_default();
    let mispointed = turned(pattern, error.0.abs());
    let tightest = TightestAngle::under(
        mispointed.as_ref().unwrap_or(pattern),
        &RESOLUTION_156,
        RESOLUTION_156_FROM,
    );
    let limit = tightest.limit.0 + allowance(look.elevation());
    Ok(Finding::measured(
        Provision::Resolution156Mask,
        density.0 + tightest.gain.0,
        limit,
        Unit::DbwPer40Khz,
    ))
}

/// The pattern on the side towards which the antenna is mispointed.
fn turned(pattern: &Curve, error: f64) -> Option<Curve> {
    let moved = pattern.points().iter().map(|&[angle, gain]| [angle + error, gain]);
    let last = [180.0, pattern.at(Degrees(180.0 - error)).0];
    let points = Vec::from_iter(moved.filter(|point| point[0] < 180.0).chain([last]));
    Curve::new(points).ok()
}

/// Note 5, in dB.
fn allowance(elevation: Degrees) -> f64 {
    (3.0 - 0.1 * elevation.0).clamp(0.0, 2.5)
}

//! Annex 1: protection of non-GSO FSS systems in 27.5–28.6 GHz.

use std::f64::consts::LN_10;

use quietband_units::{Band, Dbw, Decibels, Degrees, Megahertz};

use crate::{
    Curve, Emission, Finding, Provision, Reason, Unit, Verdict,
    masks::{OFF_AXIS, OFF_AXIS_FROM, Piece},
};

pub const BAND: Band = Band::new(27_500.0, 28_600.0);
const REFERENCE_BANDWIDTH: Megahertz = Megahertz(0.04);

/// The angle at which a pattern comes nearest to the mask of a), whatever the power.
///
/// A pattern is the same all round its axis, so each angle occurs outside 3° of the GSO arc.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TightestAngle {
    pub angle: Degrees,
    pub gain: Decibels,
    pub limit: Dbw,
}

impl TightestAngle {
    pub fn of(pattern: &Curve) -> Self {
        Self::under(pattern, &OFF_AXIS, OFF_AXIS_FROM)
    }

    pub(crate) fn under(pattern: &Curve, mask: &[Piece], start: Degrees) -> Self {
        let mut tightest = Self { angle: start, gain: Decibels(0.0), limit: Dbw(f64::MAX) };
        let mut from = start.0;
        for piece in mask {
            // A straight stretch of pattern is nearest to the mask at an end, or where the two
            // are parallel.
            let stretches = pattern.points().windows(2).flat_map(|ends| {
                let slope = (ends[1][1] - ends[0][1]) / (ends[1][0] - ends[0][0]);
                [ends[0][0], ends[1][0], piece.slope / (slope * LN_10)]
            });
            let within = stretches.filter(|angle| (from..piece.up_to).contains(angle));
            for angle in within.chain([from, piece.up_to]).map(Degrees) {
                let here = Self { angle, gain: pattern.at(angle), limit: Dbw(piece.at(angle.0)) };
                if here.limit.0 - here.gain.0 < tightest.limit.0 - tightest.gain.0 {
                    tightest = here;
                }
            }
            from = piece.up_to;
        }
        tightest
    }

    /// Whether an emission stays under the mask, whose figures are also those of No. 22.32.
    pub(crate) fn admits(self, emission: &Emission) -> Option<bool> {
        Some(emission.eirp_in(REFERENCE_BANDWIDTH)?.0 + self.gain.0 <= self.limit.0)
    }
}

/// Annex 1 b): 55 dBW up to 100 MHz, and more in proportion above.
pub fn on_axis_limit(bandwidth: Megahertz) -> Dbw {
    Dbw(55.0 + 10.0 * (bandwidth.0 / 100.0).max(1.0).log10())
}

/// The finding under a) if the mask is met, and otherwise under b). `None` outside the band.
pub fn check(emission: &Emission, tightest: Option<TightestAngle>) -> Option<Finding> {
    if !emission.band().overlaps(BAND) {
        return None;
    }
    let (Some(eirp), Some(density)) = (emission.eirp, emission.eirp_in(REFERENCE_BANDWIDTH)) else {
        return Some(Finding::lacking(Provision::OffAxisDensity, Reason::NoEirp));
    };
    let off_axis = tightest.map(|TightestAngle { gain, limit, .. }| {
        Finding::measured(Provision::OffAxisDensity, density.0 + gain.0, limit.0, Unit::DbwPer40Khz)
    });
    let limit = on_axis_limit(emission.bandwidth);
    let on_axis = Finding::measured(Provision::OnAxisEirp, eirp.0, limit.0, Unit::Dbw);
    Some(match off_axis {
        Some(met) if met.verdict == Verdict::Clear => met,
        // Either condition is enough, so only a station above the cap needs its pattern.
        None if on_axis.verdict == Verdict::Breach => {
            Finding::lacking(Provision::OffAxisDensity, Reason::NoPattern)
        }
        _ => on_axis,
    })
}

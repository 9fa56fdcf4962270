//! Resolves 1.1.1 and 1.1.3: the limits that a network has filed, or agreed with another.

use quietband_units::{Band, Dbw, Decibels, Degrees, Megahertz};

use crate::{Curve, Emission, Finding, Provision, Reason, Unit, Verdict, assessor::Moment};

/// A figure that equals its limit may pass it by this much in floating point.
const ROUNDING: f64 = 1e-9;

/// A limit that is left out does not bind.
#[derive(Clone, Debug, PartialEq)]
pub struct Envelope {
    pub band: Band,
    pub bandwidth: Option<Megahertz>,
    /// On axis.
    pub eirp: Option<Dbw>,
    /// Into the antenna, in 1 MHz.
    pub power_density: Option<Dbw>,
    /// In dB(W/40 kHz), against the angle off axis.
    pub off_axis_density: Option<Curve>,
}

/// A figure over its limit. Its unit says which.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Excess {
    /// Or the input that it lacks.
    pub value: Result<f64, Reason>,
    pub limit: f64,
    pub unit: Unit,
}

impl Envelope {
    /// A limit whose figure is not known is listed too, so that it never passes unseen.
    pub fn excesses(
        &self,
        emission: &Emission,
        pattern: Option<&Curve>,
        gain: Option<Decibels>,
    ) -> Vec<Excess> {
        let eirp_in =
            |reference| emission.eirp_in(Megahertz(reference)).map(|it| it.0).ok_or(Reason::NoEirp);
        let into_antenna =
            eirp_in(1.0).and_then(|eirp| Ok(eirp - gain.ok_or(Reason::NoPeakGain)?.0));
        let figures = [
            (Ok(emission.bandwidth.0), self.bandwidth.map(|it| it.0), Unit::Megahertz),
            (eirp_in(f64::INFINITY), self.eirp.map(|it| it.0), Unit::Dbw),
            (into_antenna, self.power_density.map(|it| it.0), Unit::DbwPer1Mhz),
        ];
        let off_axis =
            self.off_axis_density.as_ref().map(|mask| off_axis(eirp_in(0.04), pattern, mask));
        let all = figures
            .into_iter()
            .filter_map(|(value, limit, unit)| Some(Excess { value, limit: limit?, unit }));
        all.chain(off_axis)
            .filter(|it| !it.value.is_ok_and(|value| value <= it.limit + ROUNDING))
            .collect()
    }

    fn judge(&self, moment: &Moment, provision: Provision) -> Finding {
        let (pattern, gain) =
            (moment.station.antenna.pattern.as_ref(), moment.conditions.peak_gain);
        let findings =
            self.excesses(&moment.emission, pattern, gain).into_iter().map(|it| match it.value {
                Ok(value) => Finding::measured(provision, value, it.limit, it.unit),
                Err(reason) => Finding::lacking(provision, reason),
            });
        findings.min_by(Finding::gravest_first).unwrap_or(Finding::new(provision, Verdict::Clear))
    }
}

/// The density and its limit where they come nearest, which is at a corner of one of the curves.
fn off_axis(on_axis: Result<f64, Reason>, pattern: Option<&Curve>, mask: &Curve) -> Excess {
    let [from, first_limit] = mask.points()[0];
    let headroom = |pattern: &Curve, angle| mask.at(angle).0 - pattern.at(angle).0;
    let tightest = pattern.and_then(|pattern| {
        let corners = mask.points().iter().chain(pattern.points()).filter(|point| point[0] >= from);
        let angles = corners.map(|point| Degrees(point[0]));
        Some((
            pattern,
            angles.min_by(|&a, &b| headroom(pattern, a).total_cmp(&headroom(pattern, b)))?,
        ))
    });
    let value = on_axis.and_then(|level| {
        Ok(level + tightest.map(|(it, angle)| it.at(angle)).ok_or(Reason::NoPattern)?.0)
    });
    Excess {
        value,
        limit: tightest.map_or(first_limit, |(_, angle)| mask.at(angle).0),
        unit: Unit::DbwPer40Khz,
    }
}

/// `None` if the network has filed no typical station.
pub(crate) fn check_typical(moment: &Moment) -> Option<Finding> {
    let findings =
        moment.conditions.typical_stations.iter().map(|it| match it.band.contains(moment.band) {
            true => it.judge(moment, Provision::Envelope),
            false => Finding::new(Provision::Envelope, Verdict::Breach)
                .because(Reason::OutsideEnvelopeBand),
        });
    findings.max_by(Finding::gravest_first)
}

/// `None` if no agreement bears on the emission.
pub(crate) fn check_coordinated(moment: &Moment) -> Option<Finding> {
    let binding =
        moment.conditions.coordination_agreements.iter().filter(|it| it.band.overlaps(moment.band));
    binding
        .map(|it| it.judge(moment, Provision::CoordinationAgreement))
        .min_by(Finding::gravest_first)
}

//! What binds one terminal beside the Resolutions' own limits: its filing, and its orders.

use chrono::{DateTime, Utc};
use quietband_geography::distance;
use quietband_units::{Band, Dbw, Decibels, Degrees, Fix, Kilometres, Metres, Position};

use crate::{
    Emission, Envelope, Finding, Look, Provision, Reason, Unit, Verdict, assessor::Moment,
};

/// No. 21.14.
pub const LEAST_ELEVATION: Degrees = Degrees(3.0);

/// The default is a terminal of a geostationary network, with nothing filed and nothing ordered.
#[derive(Clone, Debug, Default)]
pub struct Conditions {
    pub is_non_geostationary: bool,
    /// One of them must hold each emission (resolves 1.1.1).
    pub typical_stations: Vec<Envelope>,
    /// Each binds every emission that overlaps its band (resolves 1.1.3).
    pub coordination_agreements: Vec<Envelope>,
    /// The most that was filed for the terminal's type. Without it, the station's own.
    pub filed_eirp: Option<Dbw>,
    pub lowest_elevation: Option<Degrees>,
    /// In dBi.
    pub peak_gain: Option<Decibels>,
    /// Whether the Bureau has published an unfavourable finding on its type (resolves 1.1.5).
    pub is_unfavourable: bool,
    pub orders: Vec<Order>,
    /// Whether the fixes are a plan, so that the station's own emission is certain. A log may
    /// leave out what a terminal has changed in order to obey.
    pub is_plan: bool,
}

/// An order to a terminal (resolves 5.2).
#[derive(Clone, Debug, PartialEq)]
pub struct Order {
    pub demand: Demand,
    pub from: Option<DateTime<Utc>>,
    /// The first moment at which it no longer holds.
    pub until: Option<DateTime<Utc>>,
    /// Repeated in each finding against it.
    pub reference: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Demand {
    Silence,
    MostEirp(Dbw),
    Avoid(Band),
    KeepOut { centre: Position, radius: Kilometres },
}

impl Order {
    /// `None` if it is obeyed. It is a breach only if the fix itself shows that, or is a plan.
    pub fn judge(&self, fix: &Fix, emission: &Emission, is_plan: bool) -> Option<Finding> {
        let holds = self.from.is_none_or(|from| from <= fix.time)
            && self.until.is_none_or(|end| fix.time < end);
        if !holds || fix.transmitting == Some(false) {
            return None;
        }
        let breach = Finding::new(Provision::Order, Verdict::Breach);
        let measured = |value, limit, unit| Finding::measured(Provision::Order, value, limit, unit);
        let (finding, is_stated) = match (self.demand, emission.eirp) {
            (Demand::Silence, _) => (breach, true),
            (Demand::MostEirp(_), None) => (breach.uncertain(Reason::NoEirp), true),
            (Demand::MostEirp(most), Some(eirp)) => {
                (measured(eirp.0, most.0, Unit::Dbw), fix.eirp.is_some())
            }
            (Demand::Avoid(band), _) => {
                (emission.band().overlaps(band).then_some(breach)?, fix.frequency.is_some())
            }
            (Demand::KeepOut { centre, radius }, _) => {
                (measured(distance(centre, fix.position).0, radius.0, Unit::Kilometres), true)
            }
        };
        let finding = Finding { relied_on: self.reference.clone(), ..finding };
        match finding.verdict {
            Verdict::Clear => None,
            _ if is_plan || is_stated && fix.transmitting.is_some() => Some(finding),
            _ => Some(finding.uncertain(Reason::NotReported)),
        }
    }
}

/// These hold in any band. Each gives a finding only if it is not known to be met.
pub(crate) fn check(moment: &Moment, findings: &mut Vec<Finding>) {
    let Moment { conditions, fix, emission, station, .. } = moment;
    let power = fix.eirp.map(|eirp| match conditions.filed_eirp.or(station.emission.eirp) {
        Some(filed) => {
            Finding::measured(Provision::FiledCharacteristics, eirp.0, filed.0, Unit::Dbw)
        }
        None => Finding::not_checked(Provision::FiledCharacteristics, Reason::NoFiledEirp),
    });
    let unmet =
        elevation(moment).into_iter().chain(power).filter(|it| it.verdict != Verdict::Clear);
    findings.extend(unmet);
    findings.extend(
        conditions.is_unfavourable.then(|| Finding::new(Provision::BureauFinding, Verdict::Breach)),
    );
    findings.extend(
        conditions.orders.iter().filter_map(|it| it.judge(fix, emission, conditions.is_plan)),
    );
}

fn elevation(moment: &Moment) -> Option<Finding> {
    // The limits of such a network are already uncertain.
    if moment.conditions.is_non_geostationary {
        return None;
    }
    let angle = match moment.look(moment.fix.altitude.unwrap_or(Metres(0.0))) {
        Ok(look) => Look::elevation(&look),
        Err(reason) => return Some(Finding::lacking(Provision::Elevation, reason)),
    };
    let (provision, least) = match moment.conditions.lowest_elevation {
        Some(filed) if angle >= LEAST_ELEVATION => (Provision::FiledCharacteristics, filed),
        _ => (Provision::Elevation, LEAST_ELEVATION),
    };
    Some(Finding::measured(provision, angle.0, least.0, Unit::DegreesOfElevation))
}

//! Annex 2: advice on protecting non-GSO MSS feeder links in 29.1–29.5 GHz.

use quietband_geography::{Holder, distance};
use quietband_units::{Band, Dbw, Kilometres, Megahertz};
use serde::{Deserialize, Serialize};

use crate::{
    Emission, FeederLink, Finding, Provision, Reason, Terms, Unit, Verdict, annex1::TightestAngle,
    assessor::Moment,
};

pub const BAND: Band = Band::new(29_100.0, 29_500.0);
/// Part B: no operation this near, until coordination is agreed.
pub const CLASS_B_ZONE: Kilometres = Kilometres(500.0);
/// Part C: no operation this near.
pub const CLASS_C_ZONE: Kilometres = Kilometres(725.0);
/// Part C: no harmful interference out to here.
pub const CLASS_C_CONDITION: Kilometres = Kilometres(1450.0);

/// The parameters of Tables 1 and 2 that an emission does not show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Declaration {
    /// Whether the off-axis density meets No. 22.32.
    pub meets_22_32: Option<bool>,
    /// The carrier's burst duty cycle, averaged over 30 seconds.
    pub duty_cycle_percent: Option<f64>,
    /// ESIM that transmit in one satellite beam, in a channel of 15 MHz.
    pub terminals_per_channel: Option<u32>,
}

impl Declaration {
    /// Where there is a pattern, No. 22.32 is computed from it. A declaration that the rule is not
    /// met still stands, since it may allow for terminals that share the frequency (No. 22.35).
    pub fn checked(self, emission: &Emission, tightest: Option<TightestAngle>) -> Self {
        let computed = tightest.and_then(|it| it.admits(emission));
        let meets_22_32 =
            computed.map(|met| met && self.meets_22_32 != Some(false)).or(self.meets_22_32);
        Self { meets_22_32, ..self }
    }
}

/// The part of Annex 2 that applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Class {
    A,
    B,
    C,
}

/// `None` when a missing parameter could change the class.
pub fn class(emission: &Emission, declared: &Declaration) -> Option<Class> {
    let density = emission.eirp_in(Megahertz(1.0));
    let meets = |most_density: Dbw, most_terminals: u32, duty_cycle: Option<bool>| {
        let rows = [
            density.map(|density| density <= most_density),
            declared.meets_22_32,
            duty_cycle,
            declared.terminals_per_channel.map(|terminals| terminals <= most_terminals),
        ];
        let failed = rows.contains(&Some(false));
        (failed || !rows.contains(&None)).then_some(!failed)
    };
    let table_1 = meets(Dbw(35.5), 6, declared.duty_cycle_percent.map(|percent| percent <= 10.0));
    let table_2 = meets(Dbw(50.0), 12, Some(true));
    Some(match (table_1?, table_2?) {
        (true, _) => Class::A,
        (false, true) => Class::B,
        (false, false) => Class::C,
    })
}

/// One finding for each feeder link within 1,450 km that uses the same frequencies.
pub(crate) fn check(moment: &Moment, findings: &mut Vec<Finding>) {
    let Some(shared) = moment.band.intersection(BAND) else { return };
    let Some(links) = &moment.facts.feeder_links else {
        return findings.push(Finding::not_checked(Provision::FeederLinks, Reason::NoFeederLinks));
    };
    for link in links.iter().filter(|link| link.bands.iter().any(|band| band.overlaps(shared))) {
        let apart = distance(moment.fix.position, link.position);
        if apart <= CLASS_C_CONDITION {
            let holder = Holder::Administration(link.administration);
            findings.push(advise(moment, link, apart).at(link.position).towards(holder));
        }
    }
}

fn advise(moment: &Moment, link: &FeederLink, apart: Kilometres) -> Finding {
    let declared = moment.station.annex2.checked(&moment.emission, moment.tightest);
    let Some(class) = class(&moment.emission, &declared) else {
        return Finding::not_checked(Provision::FeederLinks, Reason::NoAnnex2Class);
    };
    let holder = Holder::Administration(link.administration);
    // Only Part B ends its zone with a coordination agreement.
    let agreement =
        moment.agreement(holder, Terms::FeederLinkCoordination).filter(|_| class == Class::B);
    let (zone, advice) = match class {
        Class::B if agreement.is_none() => {
            (CLASS_B_ZONE, (apart < CLASS_B_ZONE).then_some(Reason::ClassBZone))
        }
        Class::A | Class::B => (Kilometres(0.0), None),
        Class::C if apart < CLASS_C_ZONE => (CLASS_C_ZONE, Some(Reason::ClassCZone)),
        Class::C => (CLASS_C_ZONE, Some(Reason::ClassCCondition)),
    };
    let finding = Finding::measured(Provision::FeederLinks, apart.0, zone.0, Unit::Kilometres);
    match advice {
        Some(reason) => Finding { verdict: Verdict::Advisory, ..finding.because(reason) },
        None => finding.under(agreement),
    }
}

//! How a case ends, and how it begins again. Both are the reporter's word alone.

use quietband_schema::{
    Time,
    case::{Case, Outcome, ProtectedService},
    event::CaseEvent,
    log::SealedText,
    reason,
    refusal::Refusal,
    report::VictimService,
    units::{Band, Megahertz},
};

use super::{decide::join, open_inquiries, tracing::persist};
use crate::{Moment, checks::Checks, sources::band_of};

#[derive(Clone, Debug)]
pub struct Ending {
    pub outcome: Outcome,
    pub source: Option<ProtectedService>,
    /// As the report gives it.
    pub victim: Option<VictimService>,
    pub remarks: Option<SealedText>,
}

pub(super) fn resolve(
    case: &Case,
    Ending { outcome, source, victim, remarks }: Ending,
) -> Result<Vec<CaseEvent>, Refusal> {
    let mut checks = Checks::default();
    match (outcome, source) {
        (Outcome::NoProtection, _) if victim != Some(VictimService::Esim) => {
            checks.fault("outcome", reason!("victim-not-an-esim"))
        }
        (Outcome::NoProtection, None) => checks.fault("source", reason!("required")),
        (Outcome::NoProtection, Some(source)) => {
            let band = unprotected_band(source);
            checks.ensure(
                band.overlaps(band_of(&case.observation)),
                "source",
                reason!("source-outside-band", band = band),
            );
            checks.ensure(remarks.is_some(), "remarks", reason!("required"));
        }
        (_, source) => {
            checks.ensure(source.is_none(), "source", reason!("source-of-another-outcome"))
        }
    }
    checks.finish()?;
    Ok([CaseEvent::Resolved { outcome, source }].into_iter().chain(remark(remarks)).collect())
}

/// Resolves 1.1.8, 1.1.9 and 1.2.1.
fn unprotected_band(source: ProtectedService) -> Band {
    let (low, high) = match source {
        ProtectedService::NonGsoFixedSatellite => (17_800.0, 18_600.0),
        ProtectedService::BssFeederLink => (17_700.0, 18_400.0),
        ProtectedService::Terrestrial => (17_700.0, 19_700.0),
    };
    Band { low: Megahertz(low), high: Megahertz(high) }
}

/// Each party must acknowledge anew, and a terminal that is still silent is not the source this time.
pub(super) fn reopen(
    case: &Case,
    since: Time,
    remarks: Option<SealedText>,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    if case.resolution.is_none() {
        return Err(Refusal::conflict(reason!("case-is-open")));
    }
    if !(case.opened_at..=moment.now).contains(&since) {
        return Err(reason!("return-outside-case").at("since").into());
    }
    let mut events = vec![CaseEvent::Reopened { since }];
    events.extend(persist(case, None).unwrap_or_default().into_iter().chain(remark(remarks)));
    for inquiry in open_inquiries(case) {
        let bound = inquiry.parties.iter().filter(|party| party.acknowledge_by.is_some());
        events.extend(
            bound.map(|party| join(case, inquiry.network, party.organisation, party.role, moment)),
        );
    }
    Ok(events)
}

fn remark(remarks: Option<SealedText>) -> Option<CaseEvent> {
    remarks.map(|text| CaseEvent::RemarkAdded { network: None, esim: None, text })
}

//! Where a case stands and who owes what. Both are derived, so neither can drift from the facts.

use quietband_schema::{
    Time,
    case::{Case, CaseStatus, Duty, DutyKind, Inquiry, Mitigation, Party, PartyRole, Suspect},
    id::{NetworkId, OrganisationId},
};

use crate::access::sight::{answers_for, traces};

/// A case is only as far along as its least advanced terminal.
pub fn status(case: &Case) -> CaseStatus {
    let suspects = open_inquiries(case).flat_map(likely_sources);
    match suspects.map(|suspect| suspect.mitigation).min() {
        _ if case.resolution.is_some() => CaseStatus::Resolved,
        Some(Mitigation::Transmitting) => CaseStatus::Identified,
        Some(Mitigation::Ordered) => CaseStatus::Mitigating,
        Some(Mitigation::Restricted) => CaseStatus::Restricted,
        Some(Mitigation::Silenced) => CaseStatus::Silenced,
        None if open_inquiries(case).next().is_some() => CaseStatus::Tracing,
        None => CaseStatus::Triage,
    }
}

/// One duty of each kind for each party, those with the nearest deadline first. An open case
/// always has some.
pub fn duties(case: &Case) -> Vec<Duty> {
    let of_reporter = |kind| Duty { organisation: case.reporter, kind, due_at: None };
    let mut duties = match status(case) {
        CaseStatus::Resolved | CaseStatus::RuledOut => return Vec::new(),
        CaseStatus::Triage => vec![of_reporter(DutyKind::Triage)],
        CaseStatus::Restricted | CaseStatus::Silenced => vec![of_reporter(DutyKind::ConfirmResult)],
        CaseStatus::Tracing | CaseStatus::Identified | CaseStatus::Mitigating => Vec::new(),
    };
    duties.extend(awaited(case).map(|(_, party, due)| Duty {
        organisation: party.organisation,
        kind: DutyKind::Acknowledge,
        due_at: Some(due),
    }));
    for inquiry in open_inquiries(case) {
        duties.extend(inquiry.parties.iter().flat_map(|party| work_of(inquiry, party)));
        let unanswered = inquiry.mute_tests.iter().filter(|test| test.paused.is_none());
        duties.extend(unanswered.map(|_| of_reporter(DutyKind::AnswerMuteTest)));
    }
    duties.sort_by_key(|duty| (duty.organisation, duty.kind, duty.due_at));
    duties.dedup_by_key(|duty| (duty.organisation, duty.kind));
    duties.sort_by_key(|duty| (duty.due_at.is_none(), duty.due_at));
    duties
}

/// When an acknowledgement will next become late.
pub fn next_deadline(case: &Case) -> Option<Time> {
    awaited(case).filter(|(_, party, _)| !party.missed_deadline).map(|(.., due)| due).min()
}

/// The open inquiries in which an organisation is to find the source.
pub fn traced_by(case: &Case, organisation: OrganisationId) -> impl Iterator<Item = &Inquiry> {
    open_inquiries(case).filter(move |inquiry| traces(inquiry, organisation))
}

/// The named terminals, less those whose silence did not help.
pub fn likely_sources(inquiry: &Inquiry) -> impl Iterator<Item = &Suspect> {
    inquiry.suspects.iter().filter(|suspect| !suspect.silence_did_not_help)
}

fn work_of(inquiry: &Inquiry, party: &Party) -> Vec<Duty> {
    let duty = |kind, due_at| Duty { organisation: party.organisation, kind, due_at };
    let is_operator = party.role == PartyRole::Operator;
    if is_operator && likely_sources(inquiry).next().is_none() {
        return vec![duty(DutyKind::Trace, None)];
    }
    let own = likely_sources(inquiry).filter(|suspect| answers_for(party, suspect));
    own.filter_map(|suspect| match (suspect.mitigation, is_operator) {
        // Resolves 4.2 binds the administrations. The operator may act, but owes it only on order.
        (Mitigation::Transmitting, false) => Some(duty(DutyKind::RemoveInterference, None)),
        (Mitigation::Ordered, true) => Some(duty(DutyKind::CarryOutOrder, suspect.confirm_by)),
        _ => None,
    })
    .collect()
}

/// Those whose network has not been ruled out.
pub fn open_inquiries(case: &Case) -> impl Iterator<Item = &Inquiry> {
    case.inquiries.iter().filter(|inquiry| inquiry.ruled_out_at.is_none())
}

/// The parties whose acknowledgement is still awaited, and by when.
pub(super) fn awaited(case: &Case) -> impl Iterator<Item = (NetworkId, &Party, Time)> {
    open_inquiries(case).filter(|_| case.resolution.is_none()).flat_map(|inquiry| {
        let silent = inquiry.parties.iter().filter(|party| party.acknowledged_at.is_none());
        silent.filter_map(|party| Some((inquiry.network, party, party.acknowledge_by?)))
    })
}

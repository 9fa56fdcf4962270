//! Where a case stands and who owes what. Both are derived, so neither can drift from the facts.

use chrono::TimeDelta;
use quietband_schema::{
    Time,
    case::*,
    id::{NetworkId, OrganisationId},
};

use super::law;
use crate::access::sight::{self, answers_for, oversees, party_in, traces};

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
    let mut duties = Vec::from_iter(owed(case).map(|(_, duty)| duty));
    duties.sort_by_key(|duty| (duty.organisation, duty.kind, duty.due_at));
    duties.dedup_by_key(|duty| (duty.organisation, duty.kind));
    duties.sort_by_key(|duty| (duty.due_at.is_none(), duty.due_at));
    duties
}

/// Every duty, with the inquiry in which it is owed.
pub(super) fn owed(case: &Case) -> impl Iterator<Item = (Option<NetworkId>, Duty)> {
    let duty = |organisation, kind, due_at| Duty { organisation, kind, due_at };
    let (status, mut owed) = (status(case), Vec::new());
    if status == CaseStatus::Triage {
        owed.push((None, duty(case.reporter, DutyKind::Triage, None)));
    }
    owed.extend(awaited(case).map(|(network, party, due)| {
        (Some(network), duty(party.organisation, DutyKind::Acknowledge, Some(due)))
    }));
    let remedied_at =
        open_inquiries(case).flat_map(likely_sources).map(|suspect| suspect.since).max();
    let result_due = remedied_at.map(|at| at + TimeDelta::seconds(case.allowances.result_seconds));
    for inquiry in open_inquiries(case) {
        let mut own =
            Vec::from_iter(inquiry.parties.iter().flat_map(|party| work_of(case, inquiry, party)));
        if matches!(status, CaseStatus::Restricted | CaseStatus::Silenced)
            && likely_sources(inquiry).next().is_some()
        {
            own.push(duty(case.reporter, DutyKind::ConfirmResult, result_due));
        }
        if inquiry.mute_tests.iter().any(|test| test.paused.is_none()) {
            own.push(duty(case.reporter, DutyKind::AnswerMuteTest, None));
        }
        let by_law = sight::bureau(case).zip(law::owed_by_bureau(case, inquiry));
        own.extend(by_law.map(|(bureau, kind)| duty(bureau, kind, None)));
        owed.extend(own.into_iter().map(|duty| (Some(inquiry.network), duty)));
    }
    for request in case.information_requests.iter().filter(|it| it.answer.is_none()) {
        let is_still_in = |inquiry: &Inquiry| {
            Some(inquiry.network) == request.network
                && (oversees(case, request.to) || party_in(inquiry, request.to).is_some())
        };
        if request.network.is_none() || open_inquiries(case).any(is_still_in) {
            owed.push((
                request.network,
                duty(request.to, DutyKind::AnswerRequest, Some(request.due_at)),
            ));
        }
    }
    for request in case.assistance.iter().filter(|it| it.kind == AssistanceKind::Action) {
        match request.status {
            AssistanceStatus::Waiting => owed.push((
                request.network,
                duty(request.bureau, DutyKind::TakeUpRequest, request.take_up_by),
            )),
            AssistanceStatus::TakenUp => {
                owed.push((request.network, duty(request.bureau, DutyKind::Assist, None)))
            }
            AssistanceStatus::Referred | AssistanceStatus::Closed => {}
        }
    }
    owed.into_iter().filter(move |_| status != CaseStatus::Resolved)
}

/// The deadlines whose passing the case has yet to record as a lapse.
pub(super) fn lapses_ahead(case: &Case) -> impl Iterator<Item = (Lapse, Time)> {
    let mut known = case.lapses.clone();
    let timed = owed(case)
        .filter(|(_, duty)| !matches!(duty.kind, DutyKind::Acknowledge | DutyKind::CarryOutOrder));
    timed.filter_map(move |(network, duty)| {
        let (lapse, due_at) = (Lapse { network, duty }, duty.due_at?);
        (!known.contains(&lapse)).then(|| {
            known.push(lapse);
            (lapse, due_at)
        })
    })
}

/// When a duty will next become late.
pub fn next_deadline(case: &Case) -> Option<Time> {
    let acknowledgements =
        awaited(case).filter(|(_, party, _)| !party.missed_deadline).map(|(.., due)| due);
    let clocks = law::ahead(case).map(|(_, clock)| clock.due_at);
    acknowledgements.chain(lapses_ahead(case).map(|(_, due)| due)).chain(clocks).min()
}

/// The deadline since which the reporter has not said whether the remedy helped. That is no consent.
pub fn reporter_silent_since(case: &Case) -> Option<Time> {
    let mut results = owed(case).filter(|(_, duty)| duty.kind == DutyKind::ConfirmResult);
    results.find(|(_, duty)| case.lapses.iter().any(|lapse| lapse.duty == *duty))?.1.due_at
}

/// The open inquiries in which an organisation is to find the source.
pub fn traced_by(case: &Case, organisation: OrganisationId) -> impl Iterator<Item = &Inquiry> {
    open_inquiries(case).filter(move |inquiry| traces(inquiry, organisation))
}

/// The named terminals, less those whose silence did not help.
pub fn likely_sources(inquiry: &Inquiry) -> impl Iterator<Item = &Suspect> {
    inquiry.suspects.iter().filter(|suspect| !suspect.silence_did_not_help)
}

fn work_of(case: &Case, inquiry: &Inquiry, party: &Party) -> Vec<Duty> {
    let duty = |kind, due_at| Duty { organisation: party.organisation, kind, due_at };
    let is_operator = party.role == PartyRole::Operator;
    // Where a network has no operator, its notifying administration answers for it alone (resolves 5).
    let has_operator = inquiry.parties.iter().any(|it| it.role == PartyRole::Operator);
    let runs_it =
        is_operator || (!has_operator && party.role == PartyRole::NotifyingAdministration);
    if runs_it && likely_sources(inquiry).next().is_none() {
        return vec![duty(DutyKind::Trace, None)];
    }
    let own = likely_sources(inquiry).filter(|suspect| answers_for(party, suspect));
    own.filter_map(|suspect| match suspect.mitigation {
        // Resolves 4.2 binds the administrations. The operator may act, but owes it only on order.
        Mitigation::Transmitting if !is_operator => Some(duty(
            DutyKind::RemoveInterference,
            Some(
                suspect.since.max(party.joined_at)
                    + TimeDelta::seconds(case.allowances.remedy_seconds),
            ),
        )),
        Mitigation::Ordered if runs_it => Some(duty(DutyKind::CarryOutOrder, suspect.confirm_by)),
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

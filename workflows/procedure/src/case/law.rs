//! Which Resolution governs an inquiry, and the time limits that it sets for the Bureau's part.

use quietband_limits::resolutions::{self, RESOLUTION_169, Resolution};
use quietband_schema::{
    Time,
    case::{
        AssistanceStatus, Case, ClockKind, DutyKind, Inquiry, LegalClock, Mitigation, PartyRole,
    },
    event::CaseEvent,
    id::{InformationRequestId, NetworkId, OrganisationId},
    log::SealedText,
    report::Observation,
    table::network,
};

use super::{likely_sources, open_inquiries};
use crate::{access::sight, sources};

pub fn governing(inquiry: &Inquiry) -> &'static Resolution {
    inquiry.governed_by.and_then(resolutions::numbered).unwrap_or(&RESOLUTION_169)
}

/// By the network's orbit, and the reported frequency.
pub(super) fn applicable(network: &network::Model, observed: &Observation) -> &'static Resolution {
    resolutions::governing(network.orbit.is_geostationary(), sources::band_of(observed))
}

/// The clocks that still matter: those whose demand has not been met.
pub fn running<'a>(case: &'a Case, inquiry: &'a Inquiry) -> impl Iterator<Item = &'a LegalClock> {
    let is_open = case.resolution.is_none() && inquiry.ruled_out_at.is_none();
    inquiry.clocks.iter().filter(move |clock| {
        is_open
            && if clock.kind == ClockKind::Remedy {
                persists(inquiry)
            } else {
                lacks_list(case, inquiry)
            }
    })
}

fn persists(inquiry: &Inquiry) -> bool {
    likely_sources(inquiry).map(|it| it.mitigation).min() != Some(Mitigation::Silenced)
}

/// A refusal is no list.
fn lacks_list(case: &Case, inquiry: &Inquiry) -> bool {
    let asked_at = clock(inquiry, ClockKind::List).map(|it| it.started_at);
    let mut requests = case.information_requests.iter().filter(|it| {
        it.network == Some(inquiry.network)
            && Some(it.from) == sight::bureau(case)
            && Some(it.asked_at) == asked_at
    });
    requests.any(|it| it.answer.as_ref().is_none_or(|answer| answer.declined))
}

fn clock(inquiry: &Inquiry, kind: ClockKind) -> Option<&LegalClock> {
    inquiry.clocks.iter().find(|it| it.kind == kind)
}

fn notifier(inquiry: &Inquiry) -> Option<OrganisationId> {
    inquiry
        .parties
        .iter()
        .find(|it| it.role == PartyRole::NotifyingAdministration)
        .map(|it| it.organisation)
}

/// The open inquiries that a request to the Bureau is about.
fn within(case: &Case, only: Option<NetworkId>) -> impl Iterator<Item = &Inquiry> {
    open_inquiries(case)
        .filter(move |it| case.resolution.is_none() && only.is_none_or(|only| only == it.network))
}

/// Each clock starts once, so a second reminder gives no more time. Returns whom each is about.
pub(super) fn started_by_reminder(
    case: &Case,
    only: Option<NetworkId>,
    now: Time,
) -> Vec<(OrganisationId, CaseEvent)> {
    let mut started = Vec::new();
    for inquiry in within(case, only) {
        let Some((law, notifier)) = governing(inquiry).clocks.zip(notifier(inquiry)) else {
            continue;
        };
        let is_list_late =
            running(case, inquiry).any(|it| it.kind == ClockKind::List && it.due_at <= now);
        let clocks = [
            (ClockKind::Remedy, law.remedy, persists(inquiry)),
            (ClockKind::ListReminder, law.list_reminder, is_list_late),
        ];
        let new = clocks
            .into_iter()
            .filter(|&(kind, _, applies)| applies && clock(inquiry, kind).is_none());
        started.extend(new.map(|(clock, time, _)| {
            (
                notifier,
                CaseEvent::ClockStarted { network: inquiry.network, clock, due_at: now + time },
            )
        }));
    }
    started
}

/// The inquiries in which the Bureau can still ask for the list of authorizing administrations.
pub fn lists_to_ask_for(case: &Case, only: Option<NetworkId>) -> impl Iterator<Item = &Inquiry> {
    within(case, only)
        .filter(|it| governing(it).clocks.is_some() && clock(it, ClockKind::List).is_none())
}

pub(super) fn ask_for_lists(
    case: &Case,
    only: Option<NetworkId>,
    from: OrganisationId,
    text: &SealedText,
    now: Time,
) -> Vec<CaseEvent> {
    let requests = lists_to_ask_for(case, only).filter_map(|inquiry| {
        let (network, to, due_at) =
            (inquiry.network, notifier(inquiry)?, now + governing(inquiry).clocks?.list);
        let request = InformationRequestId::generate();
        Some([
            CaseEvent::InformationRequested {
                request,
                network: Some(network),
                from,
                to,
                due_at,
                text: text.clone(),
            },
            CaseEvent::ClockStarted { network, clock: ClockKind::List, due_at },
        ])
    });
    requests.flatten().collect()
}

/// The clocks whose end the case has yet to record.
pub(super) fn ahead(case: &Case) -> impl Iterator<Item = (NetworkId, &LegalClock)> {
    open_inquiries(case)
        .flat_map(|it| running(case, it).filter(|it| !it.expired).map(|clock| (it.network, clock)))
}

/// What the Bureau must do because a clock has run out.
pub(super) fn owed_by_bureau(case: &Case, inquiry: &Inquiry) -> Option<DutyKind> {
    let is_referred = case.assistance.iter().any(|it| {
        matches!(it.status, AssistanceStatus::Referred | AssistanceStatus::Closed)
            && it.network.is_none_or(|only| only == inquiry.network)
    }) && case.assistance.iter().all(|it| it.status != AssistanceStatus::TakenUp);
    let duties = running(case, inquiry).filter(|it| it.expired && !is_referred).filter_map(|it| {
        match it.kind {
            ClockKind::Remedy | ClockKind::ListReminder => Some(DutyKind::SubmitToBoard),
            ClockKind::List => {
                clock(inquiry, ClockKind::ListReminder).is_none().then_some(DutyKind::RemindOfList)
            }
        }
    });
    duties.max()
}

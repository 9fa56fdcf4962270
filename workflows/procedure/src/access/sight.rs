//! What each party knows of a case. The networks that are asked to trace are competitors, so each
//! sees its own inquiry alone, and nothing more once it is ruled out.

use std::collections::BTreeSet;

use quietband_schema::{
    case::{Case, CaseStatus, CaseView, Inquiry, Party, PartyRole, Suspect},
    event::CaseEvent,
    id::{NetworkId, OrganisationId},
    log::Audience,
    order::OrderAction,
    reason,
    refusal::Refusal,
};

use crate::{
    case::{duties, open_inquiries, status},
    order::Terminal,
};

/// The circle for whose eyes an event is.
pub fn audience(case: &Case, event: &CaseEvent) -> Audience {
    let openly = |network: Option<NetworkId>| network.map_or(Audience::Parties, Audience::Inquiry);
    let privately = |network: Option<NetworkId>| {
        network.map_or(Audience::Between(case.reporter), Audience::Inquiry)
    };
    match *event {
        CaseEvent::Opened { .. }
        | CaseEvent::ReportTakenIn { .. }
        | CaseEvent::Resolved { .. }
        | CaseEvent::Reopened { .. } => Audience::Parties,
        CaseEvent::StatementRecorded { network: Some(network), .. } => Audience::Inquiry(network),
        CaseEvent::StatementRecorded { correspondent, .. } if correspondent == case.reporter => {
            Audience::Involved
        }
        CaseEvent::StatementRecorded { correspondent, .. } => Audience::Between(correspondent),
        CaseEvent::TriageNeeded {} => privately(None),
        CaseEvent::NoteAdded { organisation, .. } => Audience::Organisations(vec![organisation]),
        CaseEvent::PartyReminded { organisation, .. } => Audience::Between(organisation),
        CaseEvent::MessagePosted { network, .. }
        | CaseEvent::AssistanceRequested { network, .. } => openly(network),
        CaseEvent::InformationRequested { network, .. } | CaseEvent::DutyLapsed { network, .. } => {
            privately(network)
        }
        CaseEvent::InformationGiven { request, .. }
        | CaseEvent::InformationDeclined { request, .. } => privately(
            case.information_requests.iter().find(|it| it.id == request).and_then(|it| it.network),
        ),
        CaseEvent::AssistanceAssigned { .. } | CaseEvent::DifficultyFlagged { .. } => {
            Audience::Organisations(Vec::from_iter(bureau(case)))
        }
        CaseEvent::AssistanceTakenUp { request }
        | CaseEvent::Recommended { request, .. }
        | CaseEvent::ReferredToBoard { request, .. }
        | CaseEvent::AssistanceClosed { request, .. } => {
            openly(case.assistance.iter().find(|it| it.id == request).and_then(|it| it.network))
        }
        CaseEvent::RemarkAdded { network: None, esim: None, .. } => Audience::Involved,
        CaseEvent::RemarkAdded { esim: Some(esim), .. }
        | CaseEvent::TerminalWithdrawn { esim, .. }
        | CaseEvent::InterferencePersists { esim, .. }
        | CaseEvent::TerminalIdentified { esim, .. }
        | CaseEvent::OrderBreached { esim, .. }
        | CaseEvent::MitigationChanged { esim, .. } => Audience::Terminal(esim),
        CaseEvent::TerminalSuspected { network, .. }
        | CaseEvent::SuspicionDropped { network, .. }
        | CaseEvent::TerminalRuledOut { network, .. } => Audience::Tracers(network),
        CaseEvent::NetworkAsked { network, .. }
        | CaseEvent::PartyJoined { network, .. }
        | CaseEvent::PartyReleased { network, .. }
        | CaseEvent::Acknowledged { network, .. }
        | CaseEvent::DeadlineSet { network, .. }
        | CaseEvent::DeadlineMissed { network, .. }
        | CaseEvent::ResolutionApplies { network, .. }
        | CaseEvent::ClockStarted { network, .. }
        | CaseEvent::ClockExpired { network, .. }
        | CaseEvent::NetworkNamed { network }
        | CaseEvent::NetworkRuledOut { network }
        | CaseEvent::MuteTestBegun { network, .. }
        | CaseEvent::MuteTestCutShort { network, .. }
        | CaseEvent::MuteTestAnswered { network, .. }
        | CaseEvent::OrderRequested { network, .. }
        | CaseEvent::DirectDealingSet { network, .. }
        | CaseEvent::ResponsibilityDenied { network, .. }
        | CaseEvent::RemarkAdded { network: Some(network), .. } => Audience::Inquiry(network),
    }
}

/// The circle for a terminal's orders in a case. One that has only been tested is not given away.
pub fn audience_of_orders(case: &Case, terminal: &Terminal) -> Audience {
    let mut named = case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
    let mut given =
        terminal.orders.iter().filter(|it| it.case_id == Some(case.id) && it.action.is_given());
    if named.any(|it| it.esim == terminal.esim)
        || given.any(|it| it.action != OrderAction::MuteTest)
    {
        Audience::Terminal(terminal.esim)
    } else {
        Audience::Tracers(terminal.network.id)
    }
}

/// The members of a circle, as the case now stands.
pub fn readers(case: &Case, audience: &Audience) -> BTreeSet<OrganisationId> {
    let admits = |inquiry: &Inquiry, party: &Party| match audience {
        Audience::Organisations(_) => false,
        Audience::Between(one) => party.organisation == *one,
        Audience::Parties => true,
        Audience::Involved => is_involved(inquiry),
        Audience::Inquiry(network) => inquiry.network == *network,
        Audience::Tracers(network) | Audience::Network(network) => {
            inquiry.network == *network && traces(inquiry, party.organisation)
        }
        Audience::Terminal(esim) => inquiry
            .suspects
            .iter()
            .any(|suspect| suspect.esim == *esim && answers_for(party, suspect)),
    };
    if let Audience::Organisations(organisations) = audience {
        return organisations.iter().copied().collect();
    }
    let open = open_inquiries(case);
    open.flat_map(|inquiry| inquiry.parties.iter().filter(|party| admits(inquiry, party)))
        .map(|party| party.organisation)
        .chain(overseers(case).filter(|_| !matches!(audience, Audience::Tracers(_))))
        .collect()
}

/// The Bureau, once a party has told it of the case.
pub fn bureau(case: &Case) -> Option<OrganisationId> {
    case.assistance.first().map(|request| request.bureau)
}

/// Those who see every inquiry: the reporter, and with it the Bureau.
pub fn overseers(case: &Case) -> impl Iterator<Item = OrganisationId> {
    [case.reporter].into_iter().chain(bureau(case))
}

pub fn oversees(case: &Case, organisation: OrganisationId) -> bool {
    overseers(case).any(|it| it == organisation)
}

pub fn party_in(inquiry: &Inquiry, organisation: OrganisationId) -> Option<&Party> {
    inquiry.parties.iter().find(|party| party.organisation == organisation)
}

/// Every organisation that has a view of the case.
pub fn viewers(case: &Case) -> BTreeSet<OrganisationId> {
    let parties = case.inquiries.iter().flat_map(|inquiry| &inquiry.parties);
    parties.map(|party| party.organisation).chain(overseers(case)).collect()
}

/// The case as one organisation may know it, or `None` if it is no party.
pub fn view(case: &Case, viewer: OrganisationId) -> Option<CaseView> {
    let mut seen = case.clone();
    let sees_all = oversees(case, viewer);
    if !sees_all {
        seen.inquiries.retain_mut(|inquiry| {
            let Some(party) = inquiry.parties.iter().find(|party| party.organisation == viewer)
            else {
                return false;
            };
            inquiry.suspects.retain(|suspect| answers_for(party, suspect));
            true
        });
        if seen.inquiries.is_empty() {
            return None;
        }
        let own = Vec::from_iter(last_open(&seen).map(|inquiry| Some(inquiry.network)));
        let is_own = |network| own.contains(&network);
        seen.information_requests.retain(|it| is_own(it.network));
        seen.lapses.retain(|it| is_own(it.network));
        seen.statements
            .retain(|it| is_own(it.network) || [viewer, case.reporter].contains(&it.correspondent));
        seen.assistance.retain(|it| it.network.is_none() || is_own(it.network));
    }
    for request in seen.assistance.iter_mut().filter(|it| it.bureau != viewer) {
        request.assignee = None;
    }
    for inquiry in seen.inquiries.iter_mut().filter(|inquiry| !traces(inquiry, viewer)) {
        inquiry.traced.retain(|traced| traced.authorized_by.contains(&viewer));
        inquiry.cleared.clear();
    }
    let sees_particulars = sees_all || last_open(&seen).any(is_involved);
    let ruled_out =
        !sees_all && seen.inquiries.iter().all(|inquiry| inquiry.ruled_out_at.is_some());
    let view =
        CaseView { status: status(&seen), duties: duties(&seen), sees_particulars, case: seen };
    Some(if ruled_out { closed(view) } else { view })
}

/// The same, for one that may have had a view. Whoever is released from its last open inquiry keeps that view.
pub fn next_view(old: Option<&CaseView>, case: &Case, viewer: OrganisationId) -> Option<CaseView> {
    let was_released = |new: &CaseView| {
        new.status == CaseStatus::RuledOut
            && old.is_some_and(|old| old.case.inquiries.len() > new.case.inquiries.len())
    };
    view(case, viewer).filter(|new| !was_released(new)).or_else(|| old.cloned().map(closed))
}

/// The open inquiries, or failing those the last to be ruled out. No other gives any sight.
fn last_open(seen: &Case) -> impl Iterator<Item = &Inquiry> {
    let last = seen.inquiries.iter().map(|it| it.ruled_out_at).max_by_key(|at| (at.is_none(), *at));
    seen.inquiries.iter().filter(move |it| Some(it.ruled_out_at) == last)
}

/// The last view of a party that is no longer concerned.
fn closed(mut view: CaseView) -> CaseView {
    view.case.resolution = None;
    CaseView { status: CaseStatus::RuledOut, duties: Vec::new(), ..view }
}

/// The case, for a party that would act in it. A last view still shows a standing that has ended.
pub fn to_act_in(view: CaseView) -> Result<Case, Refusal> {
    match view.status {
        CaseStatus::RuledOut => Err(Refusal::conflict(reason!("case-ruled-out"))),
        _ => Ok(view.case),
    }
}

/// Tracing is for a network's operator and its notifying administration (resolves 5.4).
pub fn traces(inquiry: &Inquiry, organisation: OrganisationId) -> bool {
    party_in(inquiry, organisation).is_some_and(is_of_the_network)
}

fn is_of_the_network(party: &Party) -> bool {
    matches!(party.role, PartyRole::Operator | PartyRole::NotifyingAdministration)
}

/// Any other party answers only for the terminals that it licensed.
pub fn answers_for(party: &Party, suspect: &Suspect) -> bool {
    is_of_the_network(party) || suspect.authorized_by.contains(&party.organisation)
}

fn is_involved(inquiry: &Inquiry) -> bool {
    inquiry.named_in_report || !inquiry.suspects.is_empty()
}

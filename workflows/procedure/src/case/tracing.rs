//! The search for the source: naming a terminal, taking it back, and ruling a network out.

use quietband_schema::{
    case::{Case, Inquiry, Mitigation, PartyRole},
    event::CaseEvent,
    id::{EsimId, OrganisationId},
    log::SealedText,
    reason,
    refusal::Refusal,
};

use super::{
    decide::{Lead, Terminal, acknowledgement, ask_or_triage, join},
    standing::{likely_sources, open_inquiries},
};
use crate::Moment;

pub(super) fn identify(
    case: &Case,
    inquiry: &Inquiry,
    me: OrganisationId,
    terminal: Terminal,
    remarks: Option<SealedText>,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    let Terminal { esim, network, name, mut authorized_by } = terminal;
    authorized_by.retain(|_| super::law::governing(inquiry).authorizers_owe_remedy);
    if inquiry.suspects.iter().any(|suspect| suspect.esim == esim) {
        return Err(Refusal::conflict(reason!("terminal-already-named")));
    }
    let mut events: Vec<_> = acknowledgement(inquiry, me).into_iter().collect();

    // Whoever was called in for a terminal that was only suspected must not see another.
    let named = inquiry.suspects.iter().flat_map(|it| &it.authorized_by).chain(&authorized_by);
    events.extend(released(inquiry, |authorizer| named.clone().all(|&it| it != authorizer)));

    let newcomers = newcomers(case, inquiry, &authorized_by, moment);
    events.push(CaseEvent::TerminalIdentified { network, esim, name, authorized_by });
    events.extend(remarks.map(|text| CaseEvent::RemarkAdded {
        network: Some(network),
        esim: Some(esim),
        text,
    }));
    events.extend(newcomers);
    Ok(events)
}

/// When the last network rules itself out, every other possible source is asked.
pub(super) fn rule_out(
    case: &Case,
    inquiry: &Inquiry,
    me: OrganisationId,
    remarks: SealedText,
    mut possible_sources: Vec<Lead>,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    if !inquiry.suspects.is_empty() {
        return Err(Refusal::conflict(reason!("network-has-suspect")));
    }
    let network = inquiry.network;
    let mut events: Vec<_> = acknowledgement(inquiry, me).into_iter().collect();
    events.push(CaseEvent::RemarkAdded { network: Some(network), esim: None, text: remarks });
    events.push(CaseEvent::NetworkRuledOut { network });
    if open_inquiries(case).all(|open| open.network == network) {
        possible_sources
            .retain(|lead| case.inquiries.iter().all(|asked| asked.network != lead.network.id));
        events.extend(ask_or_triage(case, possible_sources, moment));
    }
    Ok(events)
}

/// The remark comes first and the releases last, so that those who leave read why.
pub(super) fn withdraw(inquiry: &Inquiry, esim: EsimId, text: SealedText) -> Vec<CaseEvent> {
    let network = inquiry.network;
    let released = released_without(inquiry, esim);
    let remark = CaseEvent::RemarkAdded { network: Some(network), esim: Some(esim), text };
    [remark, CaseEvent::TerminalWithdrawn { network, esim }].into_iter().chain(released).collect()
}

pub(super) fn newcomers(
    case: &Case,
    inquiry: &Inquiry,
    authorizers: &[OrganisationId],
    moment: Moment,
) -> Vec<CaseEvent> {
    let is_new = |authorizer| inquiry.parties.iter().all(|it| it.organisation != authorizer);
    let role = PartyRole::AuthorizingAdministration;
    let new = authorizers.iter().copied().filter(|&authorizer| is_new(authorizer));
    new.map(|authorizer| join(case, inquiry.network, authorizer, role, moment)).collect()
}

/// The authorizing administrations that are parties for this terminal's sake alone.
pub(super) fn released_without(inquiry: &Inquiry, esim: EsimId) -> Vec<CaseEvent> {
    let named = inquiry.suspects.iter().map(|it| (it.esim, &it.authorized_by));
    let all = named.chain(inquiry.traced.iter().map(|it| (it.esim, &it.authorized_by)));
    released(inquiry, |authorizer| {
        let mut own = all.clone().filter(|(_, authorized_by)| authorized_by.contains(&authorizer));
        own.clone().next().is_some() && own.all(|(terminal, _)| terminal == esim)
    })
}

fn released(inquiry: &Inquiry, leaves: impl Fn(OrganisationId) -> bool) -> Vec<CaseEvent> {
    let authorizers =
        inquiry.parties.iter().filter(|party| party.role == PartyRole::AuthorizingAdministration);
    authorizers
        .filter(|party| leaves(party.organisation))
        .map(|it| CaseEvent::PartyReleased {
            network: inquiry.network,
            organisation: it.organisation,
        })
        .collect()
}

/// Every terminal that is silent stops counting as the source, so the search begins again.
pub(super) fn persist(case: &Case, remarks: Option<SealedText>) -> Result<Vec<CaseEvent>, Refusal> {
    let mut events = Vec::new();
    for inquiry in open_inquiries(case) {
        let silent =
            likely_sources(inquiry).filter(|suspect| suspect.mitigation == Mitigation::Silenced);
        events.extend(silent.map(|suspect| CaseEvent::InterferencePersists {
            network: inquiry.network,
            esim: suspect.esim,
        }));
    }
    if events.is_empty() {
        return Err(Refusal::conflict(reason!("terminal-not-silent")));
    }
    events.extend(remarks.map(|text| CaseEvent::RemarkAdded { network: None, esim: None, text }));
    Ok(events)
}

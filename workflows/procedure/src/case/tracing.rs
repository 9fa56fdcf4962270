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
use crate::{Moment, access::sight::answers_for};

pub(super) fn identify(
    case: &Case,
    inquiry: &Inquiry,
    me: OrganisationId,
    terminal: Terminal,
    remarks: Option<SealedText>,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    let Terminal { esim, network, name, authorized_by } = terminal;
    if inquiry.suspects.iter().any(|suspect| suspect.esim == esim) {
        return Err(Refusal::conflict(reason!("terminal-already-named")));
    }
    let mut events: Vec<_> = acknowledgement(inquiry, me).into_iter().collect();

    // Whoever was called in for the terminal that the report suspected must not see another.
    let mistaken = inquiry.parties.iter().filter(|party| {
        party.role == PartyRole::AuthorizingAdministration
            && inquiry.suspects.is_empty()
            && !authorized_by.contains(&party.organisation)
    });
    events.extend(
        mistaken
            .map(|party| CaseEvent::PartyReleased { network, organisation: party.organisation }),
    );

    let newcomers: Vec<_> = authorized_by
        .iter()
        .filter(|&&authorizer| inquiry.parties.iter().all(|party| party.organisation != authorizer))
        .map(|&authorizer| {
            join(case, network, authorizer, PartyRole::AuthorizingAdministration, moment)
        })
        .collect();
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
    let others = || inquiry.suspects.iter().filter(|suspect| suspect.esim != esim);
    let released = inquiry
        .parties
        .iter()
        .filter(|party| party.role == PartyRole::AuthorizingAdministration)
        .filter(|party| !others().any(|suspect| answers_for(party, suspect)))
        .map(|party| CaseEvent::PartyReleased { network, organisation: party.organisation });
    let remark = CaseEvent::RemarkAdded { network: Some(network), esim: Some(esim), text };
    [remark, CaseEvent::TerminalWithdrawn { network, esim }].into_iter().chain(released).collect()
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

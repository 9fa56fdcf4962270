//! What tracing means for a case: a likely source brings in those who answer for it.

use quietband_schema::{
    case::{Case, Inquiry, PartyRole, Traced},
    event::CaseEvent,
    id::{EsimId, NetworkId, OrganisationId},
    log::SealedText,
    reason,
    refusal::Refusal,
    table::network,
    tracking::{Confidence, Ranking},
};

use super::{
    decide::{acknowledgement, ask},
    evolve, likely_sources, open_inquiries,
    tracing::{newcomers, released_without},
};
use crate::Moment;

/// `likely` is the terminal that the ranking finds likely, if there is one. A terminal stays
/// suspected while it is at least possible, so that a ranking which wavers calls nobody in twice.
pub fn follow_ranking(
    case: &Case,
    network: network::Model,
    ranking: &Ranking,
    likely: Option<Traced>,
    moment: Moment,
) -> Vec<CaseEvent> {
    let id = network.id;
    let mut story = Story { case: case.clone(), events: Vec::new(), moment };
    if case.resolution.is_some() {
        return story.events;
    }
    if likely.is_some() && case.inquiries.iter().all(|inquiry| inquiry.network != id) {
        story.add(ask(case, network.into(), moment));
    }
    let is_possible = |esim| {
        ranking.suspects.iter().any(|it| it.esim == esim && it.confidence >= Confidence::Possible)
    };
    if let Some(inquiry) = story.searching(id)
        && let Some(Traced { esim, mut authorized_by }) = likely
        && !inquiry.cleared.contains(&esim)
        && inquiry.suspects.iter().all(|named| named.esim != esim)
        && inquiry.traced.iter().all(|traced| traced.esim != esim)
    {
        authorized_by.retain(|_| super::law::governing(inquiry).authorizers_owe_remedy);
        let joined = newcomers(case, inquiry, &authorized_by, moment);
        story.add([CaseEvent::TerminalSuspected { network: id, esim, authorized_by }]);
        story.add(joined);
    }
    while let Some(inquiry) = story.searching(id)
        && let Some(&Traced { esim, .. }) = inquiry.traced.iter().find(|it| !is_possible(it.esim))
    {
        let released = released_without(inquiry, esim);
        story.add([CaseEvent::SuspicionDropped { network: id, esim }]);
        story.add(released);
    }
    story.events
}

/// The terminal that a ranking finds likely. Shares add up to one at most, so there is no second.
pub fn likely_terminal(ranking: &Ranking) -> Option<EsimId> {
    ranking.suspects.first().filter(|it| it.confidence == Confidence::Likely).map(|it| it.esim)
}

/// Only a terminal's operator discloses its positions, and only once the terminal is named, since
/// they would give it away. Returns its network.
pub fn discloser(seen: &Case, me: OrganisationId, esim: EsimId) -> Result<NetworkId, Refusal> {
    let operates = |inquiry: &&Inquiry| {
        inquiry.parties.iter().any(|it| it.organisation == me && it.role == PartyRole::Operator)
    };
    let mut own = open_inquiries(seen).filter(operates).peekable();
    own.peek().ok_or_else(|| Refusal::forbidden(reason!("forbidden-not-operator")))?;
    let named = own.find(|inquiry| inquiry.suspects.iter().any(|it| it.esim == esim));
    Ok(named.ok_or_else(|| reason!("terminal-not-named").at("esim"))?.network)
}

pub(super) fn rule_out_terminal(
    inquiry: &Inquiry,
    me: OrganisationId,
    esim: EsimId,
    remarks: Option<SealedText>,
) -> Result<Vec<CaseEvent>, Refusal> {
    if inquiry.suspects.iter().any(|named| named.esim == esim) {
        return Err(Refusal::conflict(reason!("terminal-named-withdraw")));
    }
    if inquiry.cleared.contains(&esim) {
        return Err(Refusal::conflict(reason!("terminal-already-ruled-out")));
    }
    let ruled_out = CaseEvent::TerminalRuledOut { network: inquiry.network, esim, remarks };
    let events = acknowledgement(inquiry, me).into_iter().chain([ruled_out]);
    Ok(events.chain(released_without(inquiry, esim)).collect())
}

/// Events, each of which is decided on the case that the ones before it leave.
struct Story {
    case: Case,
    events: Vec<CaseEvent>,
    moment: Moment,
}

impl Story {
    fn add(&mut self, events: impl IntoIterator<Item = CaseEvent>) {
        for event in events {
            evolve(&mut self.case, &event, self.moment.now);
            self.events.push(event);
        }
    }

    /// A network's inquiry, for as long as it has no source to show.
    fn searching(&self, network: NetworkId) -> Option<&Inquiry> {
        open_inquiries(&self.case)
            .find(|inquiry| inquiry.network == network && likely_sources(inquiry).next().is_none())
    }
}

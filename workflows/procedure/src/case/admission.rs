//! Parties that are called in by another's word, and not by the search for the source.

use quietband_schema::{
    case::{Case, DirectDealing, Inquiry, PartyRole},
    event::CaseEvent,
    id::{NetworkId, OrganisationId},
    log::SealedText,
    reason,
    refusal::Refusal,
    registry::OrganisationKind,
    table::organisation,
};

use super::{decide::join, open_inquiries};
use crate::{
    Moment,
    access::sight::{oversees, party_in},
};

pub(super) fn add_party(
    seen: &Case,
    me: OrganisationId,
    network: NetworkId,
    newcomer: Option<organisation::Model>,
    text: SealedText,
    moment: Moment,
) -> Result<Vec<CaseEvent>, Refusal> {
    let inquiry = asked(seen, network)?;
    if !oversees(seen, me) && !has_notified(inquiry, me) {
        return Err(Refusal::forbidden(reason!("forbidden-not-either-side")));
    }
    let newcomer = newcomer.filter(|it| {
        it.kind == OrganisationKind::Administration && it.owner_id.is_none_or(|owner| owner == me)
    });
    let newcomer = newcomer.ok_or_else(|| reason!("choose-one").at("administration"))?.id;
    if newcomer == seen.reporter || party_in(inquiry, newcomer).is_some() {
        return Err(Refusal::conflict(reason!("already-a-party")));
    }
    let why = CaseEvent::RemarkAdded { network: Some(network), esim: None, text };
    Ok(vec![join(seen, network, newcomer, PartyRole::ConcernedAdministration, moment), why])
}

/// No. 15.26. The victim's operator is a party for as long as both administrations agree.
pub(super) fn set_direct_dealing(
    seen: &Case,
    me: OrganisationId,
    network: NetworkId,
    agreed: bool,
    operator: Option<organisation::Model>,
) -> Result<Vec<CaseEvent>, Refusal> {
    let inquiry = asked(seen, network)?;
    let (before, mut agreement) = (inquiry.direct_dealing, inquiry.direct_dealing);
    if me != seen.reporter && !has_notified(inquiry, me) {
        return Err(Refusal::forbidden(reason!("forbidden-not-either-side")));
    }
    if has_notified(inquiry, me) {
        agreement.notifier_agrees = agreed;
    }
    if me == seen.reporter {
        let is_outside =
            |id| party_in(inquiry, id).is_none_or(|it| it.role == PartyRole::VictimOperator);
        let own =
            operator.filter(|it| it.sponsor_id == Some(me) && is_outside(it.id)).map(|it| it.id);
        agreement.victim_operator =
            agreed.then(|| own.ok_or(reason!("operator-not-yours").at("operator"))).transpose()?;
    }
    if agreement == before {
        return Err(Refusal::conflict(reason!("nothing-changes")));
    }
    let admitted = |it: DirectDealing| it.victim_operator.filter(|_| it.notifier_agrees);
    let mut events = vec![CaseEvent::DirectDealingSet { network, agreement }];
    events.extend(
        admitted(before).map(|organisation| CaseEvent::PartyReleased { network, organisation }),
    );
    let (role, acknowledge_by) = (PartyRole::VictimOperator, None);
    events.extend(admitted(agreement).map(|organisation| CaseEvent::PartyJoined {
        network,
        organisation,
        role,
        acknowledge_by,
    }));
    Ok(events)
}

pub fn has_notified(inquiry: &Inquiry, me: OrganisationId) -> bool {
    party_in(inquiry, me).is_some_and(|party| party.role == PartyRole::NotifyingAdministration)
}

fn asked(seen: &Case, network: NetworkId) -> Result<&Inquiry, Refusal> {
    Ok(open_inquiries(seen)
        .find(|it| it.network == network)
        .ok_or(reason!("network-not-asked").at("network"))?)
}

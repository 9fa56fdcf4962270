//! Resolves 3. An authorization permits from its first day, but gives its grantor no sight or
//! control until the network's side accepts it.

use quietband_schema::{
    Time,
    actor::Actor,
    id::*,
    reason,
    refusal::Refusal,
    registry::*,
    table::{Document, authorization::Model, esim, network},
    units::Band,
};

use crate::{
    access::{self, Right},
    checks::{Checks, LONG_TEXT, SHORT_TEXT},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Accept,
    Suspend,
    Reinstate,
    Revoke,
}

/// It checks the input alone, not the grantor's right.
pub fn describe(
    input: GrantAuthorization,
    network: Option<&network::Model>,
    esim: Option<&esim::Model>,
    grantor: OrganisationId,
    now: Time,
) -> Result<Model, Refusal> {
    let mut checks = Checks::default();
    checks.ensure(network.is_some(), "network", reason!("network-unknown"));
    let on_network = input.esim.is_none() || esim.is_some_and(|it| it.network_id == input.network);
    checks.ensure(on_network, "esim", reason!("terminal-not-on-network"));
    let valid_from = checks.date("validFrom", input.valid_from).unwrap_or(now);
    let valid_until = checks.date("validUntil", input.valid_until);
    checks.ends_after("validUntil", valid_from, valid_until);
    let mut terms = input.terms;
    terms.reference = checks.text("terms.reference", terms.reference.as_deref(), SHORT_TEXT);
    terms.conditions = checks.text("terms.conditions", terms.conditions.as_deref(), LONG_TEXT);
    checks.bands("terms.bands", &mut terms.bands, &[Band::ESIM_UPLINK]);
    terms.kinds.sort();
    terms.kinds.dedup();
    checks.finish()?;
    Ok(Model {
        id: AuthorizationId::generate(),
        administration_id: grantor,
        network_id: input.network,
        esim_id: input.esim,
        status: AuthorizationStatus::Granted,
        valid_from,
        valid_until,
        accepted: false,
        terms: Document(terms),
    })
}

/// The network's side accepts; every other step is the grantor's.
pub fn take(
    step: Step,
    it: &Model,
    network: &network::Model,
    actor: &Actor,
) -> Result<Model, Refusal> {
    use AuthorizationStatus::*;
    Right::ManageFleet.check(actor)?;
    let (granted_it, owns) =
        (it.administration_id == actor.organisation, access::answers_for(actor, network));
    let status = match (step, it.status) {
        _ if !granted_it && !owns => return Err(Refusal::not_found()),
        (Step::Accept, _) if !owns => {
            return Err(Refusal::forbidden(reason!("forbidden-own-grant")));
        }
        (Step::Accept, Granted) => Accepted,
        (Step::Suspend | Step::Reinstate | Step::Revoke, _) if !granted_it => {
            return Err(Refusal::forbidden(reason!("forbidden-not-grantor")));
        }
        (Step::Suspend, Granted | Accepted) => Suspended,
        (Step::Reinstate, Suspended) if it.accepted => Accepted,
        (Step::Reinstate, Suspended) => Granted,
        (Step::Revoke, Granted | Accepted | Suspended) => Revoked,
        _ => return Err(Refusal::conflict(reason!("step-overtaken"))),
    };
    Ok(Model { status, accepted: it.accepted || status == Accepted, ..it.clone() })
}

pub fn covers(it: &Model, terminal: &esim::Model) -> bool {
    it.esim_id.is_none_or(|id| id == terminal.id)
        && (it.terms.kinds.is_empty() || it.terms.kinds.contains(&terminal.kind))
}

/// An administration that suspends a terminal still answers for it.
pub fn answers_for_terminals(it: &Model) -> bool {
    it.accepted && it.status != AuthorizationStatus::Revoked
}

/// The administrations whose accepted authorization covers a terminal at some time from `since`
/// to `until`.
pub fn authorizers(
    terminal: &esim::Model,
    of_its_network: &[Model],
    since: Time,
    until: Time,
) -> Vec<OrganisationId> {
    let mut authorizers: Vec<_> = of_its_network
        .iter()
        .filter(|it| answers_for_terminals(it) && covers(it, terminal))
        .filter(|it| it.valid_from <= until && it.valid_until.is_none_or(|end| since < end))
        .map(|it| it.administration_id)
        .collect();
    authorizers.sort();
    authorizers.dedup();
    authorizers
}

//! Resolves 3. An authorization permits from its first day. It gives its grantor sight and control
//! once the network's side accepts it, and before that wherever a terminal relies on it.

use std::collections::HashMap;

use quietband_geography::{Atlas, Holder, Presence, Site};
use quietband_limits::resolutions;
use quietband_schema::{
    Time,
    actor::Actor,
    id::*,
    reason,
    refusal::Refusal,
    registry::*,
    report::Observation,
    table::{Document, authorization::Model, esim, network},
    units::{Fix, ItuSymbol, Position},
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
    checks.bands("terms.bands", &mut terms.bands, &resolutions::uplinks(resolutions::ALL));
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

/// By the built-in map, so that no State gains control by drawing its own official area wider.
pub fn lies_in(state: ItuSymbol, place: Position) -> bool {
    let atlas = Atlas::built_in();
    let territory = atlas.territory(Holder::Administration(state));
    territory.is_some_and(|it| it.presence(&Site::new(place)) != Presence::Outside)
}

/// Whether the terminal was in the grantor's territory under it, accepted or not.
pub fn is_relied_on(it: &Model, grantor: ItuSymbol, terminal: &esim::Model, fix: &Fix) -> bool {
    matches!(it.status, AuthorizationStatus::Granted | AuthorizationStatus::Accepted)
        && covers(it, terminal)
        && it.valid_from <= fix.time
        && it.valid_until.is_none_or(|end| fix.time < end)
        && lies_in(grantor, fix.position)
}

/// The authorizing administrations that answer for a terminal in one case: its flag State, and
/// those whose authorization bears on that place, band and time. If that leaves none, all of them
/// do. `track` has its positions in the reported periods.
pub fn concerned(
    terminal: &esim::Model,
    of_its_network: &[Model],
    states: &HashMap<OrganisationId, ItuSymbol>,
    (observed, track): (&Observation, &[Fix]),
    now: Time,
) -> Vec<OrganisationId> {
    let began = observed.periods.iter().map(|it| it.start).min().unwrap_or(now).min(now);
    let band = crate::sources::band_of(observed);
    let is_concerned = |it: &&Model| {
        let Some(&state) = states.get(&it.administration_id) else { return false };
        let answers = !authorizers(terminal, std::slice::from_ref(it), began, now).is_empty();
        let has_band =
            it.terms.bands.is_empty() || it.terms.bands.iter().any(|it| it.overlaps(band));
        let was_there = |fix: &Fix| {
            answers && lies_in(state, fix.position) || is_relied_on(it, state, terminal, fix)
        };
        answers && terminal.flag.as_deref() == Some(state.as_str())
            || has_band
                && (answers && lies_in(state, observed.location) || track.iter().any(was_there))
    };
    let mut concerned =
        Vec::from_iter(of_its_network.iter().filter(is_concerned).map(|it| it.administration_id));
    concerned.sort();
    concerned.dedup();
    if concerned.is_empty() { authorizers(terminal, of_its_network, began, now) } else { concerned }
}

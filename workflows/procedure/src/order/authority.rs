//! Who may give an order.

use chrono::TimeDelta;
use quietband_schema::{
    Time,
    actor::Actor,
    case::Case,
    id::OrganisationId,
    order::OrderAction,
    reason,
    refusal::Refusal,
    table::{authorization, esim, network},
    units::{Fix, ItuSymbol},
};

use super::Terminal;
use crate::{
    access,
    case::open_inquiries,
    registry::authorization::{answers_for_terminals, authorizers, is_relied_on, lies_in},
};

/// An older position no longer says where a terminal is.
const POSITION_HOLDS: TimeDelta = TimeDelta::hours(2);

/// What gives an organisation a say over a terminal that is not its own.
#[derive(Clone, Debug, Default)]
pub struct Standing {
    /// The case that the order cites, as the organisation sees it.
    pub case: Option<Case>,
    /// Whether it holds an authorization for the terminal that is in force now, and accepted or relied on.
    pub authorized_it: bool,
    pub in_jurisdiction: bool,
}

/// The operator and the notifying administration can order any terminal of their network. An
/// authorizing administration can within its jurisdiction; and anywhere, even if its authorization
/// has ended since, where it owes the duty of resolves 4.2.
pub fn authority(
    terminal: &Terminal,
    issuer: OrganisationId,
    action: OrderAction,
    standing: &Standing,
) -> Result<(), Refusal> {
    let case = standing.case.as_ref();
    let inquiry =
        case.and_then(|case| open_inquiries(case).find(|it| it.network == terminal.network.id));
    let named = inquiry.and_then(|it| it.suspects.iter().find(|it| it.esim == terminal.esim));
    let owns = access::responsible_for(&terminal.network).contains(&issuer);
    if !(owns || standing.authorized_it || named.is_some()) {
        return Err(Refusal::not_found());
    }
    let owes = named.is_some_and(|it| it.authorized_by.contains(&issuer));
    if !(owns || owes || (standing.authorized_it && standing.in_jurisdiction)) {
        return Err(Refusal::forbidden(reason!("forbidden-order")));
    }
    has_operator(&terminal.network, "esim")?;
    // A mute test is how a network finds out which terminal to name.
    let is_test = action == OrderAction::MuteTest;
    match case {
        None if is_test => Err(reason!("mute-test-needs-case").at("case").into()),
        Some(_) if named.is_none() && !(is_test && owns && inquiry.is_some()) => {
            Err(reason!("order-terminal-not-named").at("esim").into())
        }
        Some(case) if case.resolution.is_some() => Err(Refusal::conflict(reason!("case-resolved"))),
        _ => Ok(()),
    }
}

/// Whether the caller could have a say over any of a network's terminals. `granted` are its own
/// authorizations on that network. Each terminal is then held to [`authority`].
pub fn fleet_authority(
    actor: &Actor,
    network: Option<&network::Model>,
    granted: &[authorization::Model],
    action: OrderAction,
) -> Result<(), Refusal> {
    let network = network.ok_or_else(|| reason!("network-unknown").at("network"))?;
    let authorized_any = granted.iter().any(answers_for_terminals);
    if !(access::answers_for(actor, network) || authorized_any) {
        return Err(Refusal::forbidden(reason!("forbidden-order")));
    }
    if action == OrderAction::MuteTest {
        return Err(reason!("mute-test-needs-case").at("action").into());
    }
    has_operator(network, "network")
}

/// Nobody else could confirm an order.
fn has_operator(network: &network::Model, field: &str) -> Result<(), Refusal> {
    network
        .operator_id
        .map(drop)
        .ok_or_else(|| reason!("network-without-operator").at(field).into())
}

/// Under the State's flag, or last seen in its territory.
pub fn in_jurisdiction(
    state: ItuSymbol,
    terminal: &esim::Model,
    last_seen: Option<Fix>,
    now: Time,
) -> bool {
    terminal.flag.as_deref() == Some(state.as_str())
        || last_seen
            .is_some_and(|fix| now - fix.time <= POSITION_HOLDS && lies_in(state, fix.position))
}

/// Whether a State holds an authorization for the terminal that is accepted, or that the terminal
/// relies on where it was last seen. `granted` are that State's own.
pub fn has_authorized(
    state: ItuSymbol,
    terminal: &esim::Model,
    granted: &[authorization::Model],
    last_seen: Option<Fix>,
    now: Time,
) -> bool {
    let here = last_seen
        .filter(|fix| now - fix.time <= POSITION_HOLDS)
        .map(|fix| Fix { time: now, ..fix });
    !authorizers(terminal, granted, now, now).is_empty()
        || here.is_some_and(|fix| granted.iter().any(|it| is_relied_on(it, state, terminal, &fix)))
}

//! Who may give whom an account or a token.

use chrono::TimeDelta;
use quietband_schema::{
    Time,
    account::{CreateToken, Role, TokenScope},
    actor::Actor,
    reason,
    refusal::{Reason, Refusal},
    registry::OrganisationKind,
    table::{account, network, organisation},
};

use crate::{
    access::{self, Right},
    checks::Checks,
};

/// NIST SP 800-63B: length is the only rule.
pub const SHORTEST_PASSWORD: usize = 12;
const LONGEST_PASSWORD: usize = 1_000;

const INVITATION_LIFE: TimeDelta = TimeDelta::days(7);

/// An invitation that has lapsed opens by no other door either: no reset link, no OpenID provider.
pub fn may_enter(account: &account::Model, now: Time) -> bool {
    account.joined_at.is_some() || now < account.invited_at + INVITATION_LIFE
}

pub fn password_fault(password: &str) -> Option<Reason> {
    match password.chars().count() {
        ..SHORTEST_PASSWORD => Some(reason!("password-too-short", limit = SHORTEST_PASSWORD)),
        SHORTEST_PASSWORD..=LONGEST_PASSWORD => None,
        _ => Some(reason!("too-long", limit = LONGEST_PASSWORD)),
    }
}

/// Whether the caller stands above an organisation: the Bureau above administrations, an
/// administration above its operators, and anybody above their correspondents.
pub fn sponsors(actor: &Actor, organisation: &organisation::Model) -> bool {
    match organisation.kind {
        OrganisationKind::Bureau => false,
        _ if organisation.owner_id.is_some() => organisation.owner_id == Some(actor.organisation),
        OrganisationKind::Administration => actor.kind == OrganisationKind::Bureau,
        OrganisationKind::Operator => organisation.sponsor_id == Some(actor.organisation),
    }
}

/// Managers staff their own organisation. A sponsor does so only until a manager has joined: if it
/// could add one later, it could act for the organisation.
pub fn may_staff(
    actor: &Actor,
    organisation: &organisation::Model,
    staff: &[account::Model],
) -> Result<(), Refusal> {
    Right::ManageOrganisation.check(actor)?;
    if actor.organisation == organisation.id {
        Ok(())
    } else if !sponsors(actor, organisation) {
        Err(Refusal::forbidden(reason!("forbidden-other-organisation")))
    } else if staff.iter().any(is_acting_manager) {
        Err(Refusal::forbidden(reason!("forbidden-has-manager")))
    } else {
        Ok(())
    }
}

/// An organisation is never left without someone to manage it.
pub fn may_lose_manager(leaving: &account::Model, staff: &[account::Model]) -> Result<(), Refusal> {
    let another = staff.iter().any(|other| other.id != leaving.id && is_acting_manager(other));
    if is_acting_manager(leaving) && !another {
        return Err(Refusal::conflict(reason!("last-manager")));
    }
    Ok(())
}

fn is_acting_manager(account: &account::Model) -> bool {
    account.role == Role::Manager && account.joined_at.is_some() && account.disabled_at.is_none()
}

/// Checks a request for a token, and returns its label. `networks` are those that were found,
/// and `at_latest` is when the program's token that asks will itself expire.
pub fn token_label(
    input: &CreateToken,
    networks: &[network::Model],
    actor: &Actor,
    at_latest: Option<Time>,
    now: Time,
) -> Result<String, Refusal> {
    let for_ncmc = input.scope == TokenScope::Ncmc;
    if for_ncmc { Right::ManageFleet } else { Right::ManageSelf }.check(actor)?;
    let mut checks = Checks::default();
    let label = checks.name("label", &input.label);
    let for_programs = for_ncmc || matches!(input.scope, TokenScope::Full | TokenScope::ReadOnly);
    checks.ensure(for_programs, "scope", reason!("token-scope"));
    checks.ensure(for_ncmc != input.networks.is_empty(), "networks", reason!("token-networks"));
    let own = |id| networks.iter().any(|it| it.id == id && access::carries_out_orders(actor, it));
    checks.ensure(
        input.networks.iter().copied().all(own),
        "networks",
        reason!("network-not-yours"),
    );
    let expires_at = checks.date("expiresAt", input.expires_at);
    checks.ensure(expires_at.is_none_or(|end| now < end), "expiresAt", reason!("time-in-past"));
    if let Some(limit) = at_latest.filter(|&limit| expires_at.is_none_or(|end| limit < end)) {
        checks.fault("expiresAt", reason!("token-outlives", time = limit.to_rfc3339()));
    }
    checks.finish().map(|()| label)
}

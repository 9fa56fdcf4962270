//! Who may do and see what. The API, the console, subscriptions and mail all ask here, and
//! whatever is not granted is denied.
//!
//! [`Right`] says which kinds of caller may attempt something. [`sight`] says what a party knows
//! of a case. The functions beside them say whose a thing is.

pub mod sight;

use quietband_schema::{
    account::Role,
    actor::{Actor, Agent},
    id::{NetworkId, OrganisationId},
    reason,
    refusal::Refusal,
    registry::OrganisationKind::{self, Administration, Bureau, Operator},
    table::{attachment, draft, network, token},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Right {
    /// The directory, and whatever the caller's organisation is a party to.
    Read,
    /// One's own profile and tokens.
    ManageSelf,
    DraftReports,
    FileReports,
    WorkOnCases,
    /// Take and confirm orders: an NCMC, or its operator's staff in its place.
    CarryOutOrders,
    ManageOrganisation,
    ManageContactPoints,
    RegisterAdministrations,
    /// Operators, networks and authorizations.
    RegisterAsAdministration,
    /// Terminals, NCMC tokens, and accepting authorizations.
    ManageFleet,
}

impl Right {
    /// The kinds of organisation whose people hold it, and whether only their managers do.
    fn holders(self) -> (&'static [OrganisationKind], Role) {
        const ANY: &[OrganisationKind] = &[Administration, Operator, Bureau];
        const PARTIES: &[OrganisationKind] = &[Administration, Operator];
        match self {
            Self::Read | Self::ManageSelf | Self::WorkOnCases => (ANY, Role::Member),
            Self::DraftReports => (PARTIES, Role::Member),
            Self::FileReports => (&[Administration], Role::Member),
            Self::CarryOutOrders => (&[Operator], Role::Member),
            Self::ManageOrganisation => (ANY, Role::Manager),
            Self::ManageContactPoints | Self::ManageFleet => (PARTIES, Role::Manager),
            Self::RegisterAdministrations => (&[Bureau], Role::Manager),
            Self::RegisterAsAdministration => (&[Administration], Role::Manager),
        }
    }

    pub fn check(self, actor: &Actor) -> Result<(), Refusal> {
        let (kinds, least_role) = self.holders();
        let reason = match actor.agent {
            Agent::Ncmc { .. } if self == Self::CarryOutOrders => return Ok(()),
            Agent::Ncmc { .. } | Agent::Paged { .. } => reason!("forbidden-scope"),
            Agent::Person { read_only: true, .. } if self != Self::Read => {
                reason!("forbidden-scope")
            }
            Agent::Person { .. } if !kinds.contains(&actor.kind) => match self {
                Self::FileReports => reason!("forbidden-filing"),
                _ => reason!("forbidden-organisation"),
            },
            Agent::Person { role: Role::Member, .. } if least_role == Role::Manager => {
                reason!("forbidden-role")
            }
            Agent::Person { .. } => return Ok(()),
        };
        Err(Refusal::forbidden(reason))
    }

    pub fn held_by(self, actor: &Actor) -> bool {
        self.check(actor).is_ok()
    }
}

/// The two organisations that are responsible for a network (resolves 5).
pub fn responsible_for(network: &network::Model) -> [OrganisationId; 2] {
    [network.operator_id, network.notifying_administration_id]
}

pub fn answers_for(actor: &Actor, network: &network::Model) -> bool {
    responsible_for(network).contains(&actor.organisation)
}

/// An NCMC sees the orders of its own networks only. `None` means no such restriction.
pub fn order_networks(actor: &Actor) -> Result<Option<&[NetworkId]>, Refusal> {
    match &actor.agent {
        Agent::Ncmc { networks } => Ok(Some(networks)),
        _ => Right::Read.check(actor).map(|()| None),
    }
}

/// Whether the caller speaks for a network's NCMC.
pub fn carries_out_orders(actor: &Actor, network: &network::Model) -> bool {
    match &actor.agent {
        Agent::Ncmc { networks } => networks.contains(&network.id),
        _ => Right::CarryOutOrders.held_by(actor) && actor.organisation == network.operator_id,
    }
}

pub fn sees_draft(actor: &Actor, draft: &draft::Model) -> bool {
    [draft.author_id, draft.holder_id].contains(&actor.organisation)
}

/// Whether a file is the caller's to read and attach, whatever report it belongs to.
pub fn holds_attachment(actor: &Actor, file: &attachment::Model) -> bool {
    file.organisation_id == actor.organisation || file.shared_with == Some(actor.organisation)
}

/// People manage their own tokens, and managers all of their organisation's.
pub fn manages_token(actor: &Actor, token: &token::Model) -> bool {
    token.organisation_id == actor.organisation
        && (actor.account() == Some(token.account_id) || Right::ManageOrganisation.held_by(actor))
}

/// The names of people stay within their organisation.
pub fn sees_people_of(actor: &Actor, organisation: OrganisationId) -> bool {
    actor.organisation == organisation
}

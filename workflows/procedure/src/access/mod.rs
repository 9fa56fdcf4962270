//! Who may do and see what. The API, the console, subscriptions and mail all ask here, and
//! whatever is not granted is denied.
//!
//! [`Right`] says which kinds of caller may attempt something. [`sight`] says what a party knows
//! of a case. The functions beside them say whose a thing is.

pub mod sight;
pub mod suspects;

use std::collections::BTreeSet;

use quietband_schema::{
    account::Role,
    actor::{Actor, Agent, Matter},
    id::{NetworkId, OrganisationId},
    paging::Desk,
    reason,
    refusal::Refusal,
    registry::{
        Envelope, EnvelopeKind,
        OrganisationKind::{self, Administration, Bureau, Operator},
        Sheet,
    },
    table::{
        agreement, attachment, authorization, call, draft, examination, network, organisation,
        token,
    },
};

use crate::registry::authorization::answers_for_terminals;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Right {
    /// The directory, and whatever the caller's organisation is a party to.
    Read,
    /// One's own profile and tokens.
    ManageSelf,
    UploadFiles,
    DraftReports,
    FileReports,
    WorkOnCases,
    /// Answer orders and send positions: an NCMC, or its operator's staff in its place.
    CarryOutOrders,
    ManageOrganisation,
    /// With them, the rotas, the steps of escalation and the webhooks.
    ManageContactPoints,
    RegisterAdministrations,
    /// Operators, networks, commitments, filings, and all that a State grants or declares.
    RegisterAsAdministration,
    /// Terminals and their types, NCMC tokens, accepting authorizations, and proposing agreements.
    ManageFleet,
    /// Record and publish the Bureau's findings.
    Examine,
    /// Import networks: an administration its own, and the Bureau the list of filings.
    ListNetworks,
    /// Learn which network serves a ship or an aircraft of any fleet.
    LookUpCarriers,
    /// With them, the networks that an organisation notes for itself.
    ManageCorrespondents,
}

impl Right {
    /// The kinds of organisation whose people hold it, and whether only their managers do.
    fn holders(self) -> (&'static [OrganisationKind], Role) {
        const ANY: &[OrganisationKind] = &[Administration, Operator, Bureau];
        const PARTIES: &[OrganisationKind] = &[Administration, Operator];
        match self {
            Self::Read | Self::ManageSelf | Self::WorkOnCases | Self::UploadFiles => {
                (ANY, Role::Member)
            }
            Self::DraftReports => (PARTIES, Role::Member),
            Self::FileReports => (&[Administration], Role::Member),
            Self::CarryOutOrders => (&[Operator], Role::Member),
            Self::ManageOrganisation => (ANY, Role::Manager),
            Self::ManageContactPoints | Self::ManageFleet | Self::ManageCorrespondents => {
                (PARTIES, Role::Manager)
            }
            Self::RegisterAdministrations | Self::Examine => (&[Bureau], Role::Manager),
            Self::ListNetworks => (&[Administration, Bureau], Role::Manager),
            Self::LookUpCarriers => (&[Administration, Bureau], Role::Member),
            Self::RegisterAsAdministration => (&[Administration], Role::Manager),
        }
    }

    pub fn check(self, actor: &Actor) -> Result<(), Refusal> {
        let (kinds, least_role) = self.holders();
        let reason = match actor.agent {
            Agent::Ncmc { .. } if matches!(self, Self::CarryOutOrders | Self::UploadFiles) => {
                return Ok(());
            }
            Agent::Ncmc { .. } | Agent::Paged { .. } => reason!("forbidden-scope"),
            _ if actor.is_guest && !self.is_for_guests() => reason!("forbidden-guest"),
            Agent::Person { read_only: true, .. }
                if ![Self::Read, Self::LookUpCarriers].contains(&self) =>
            {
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

    /// Only its owner vouches for a correspondent, so it can do nothing that others would see.
    fn is_for_guests(self) -> bool {
        use Right::*;
        matches!(
            self,
            Read | ManageSelf
                | UploadFiles
                | WorkOnCases
                | CarryOutOrders
                | ManageOrganisation
                | ManageContactPoints
                | ManageFleet
        )
    }

    /// Each row is then held to the right of its own command.
    pub fn to_import(sheet: Sheet) -> Self {
        match sheet {
            Sheet::Networks => Self::ListNetworks,
            Sheet::Terminals => Self::ManageFleet,
            Sheet::Authorizations => Self::RegisterAsAdministration,
            Sheet::Correspondents => Self::ManageCorrespondents,
        }
    }

    pub fn held_by(self, actor: &Actor) -> bool {
        self.check(actor).is_ok()
    }
}

/// The organisations that are responsible for a network (resolves 5).
pub fn responsible_for(network: &network::Model) -> BTreeSet<OrganisationId> {
    network.operator_id.into_iter().chain([network.notifying_administration_id]).collect()
}

/// Whether a reporter's case may ask a network. A note is for its owner's cases alone, and a
/// complaint that somebody has recorded reaches only that organisation's own networks.
pub fn may_be_asked(network: &network::Model, reporter: &organisation::Model) -> bool {
    let is_known_to = |reader| network.owner_id.is_none_or(|owner| owner == reader);
    match reporter.owner_id {
        Some(recorder) => is_known_to(recorder) && responsible_for(network).contains(&recorder),
        None => is_known_to(reporter.id),
    }
}

/// The State concerned, and the network's side.
pub fn sides_of(
    agreement: &agreement::Model,
    network: &network::Model,
) -> BTreeSet<OrganisationId> {
    responsible_for(network).into_iter().chain([agreement.grantor_id]).collect()
}

/// A network's filing is public, but its coordination agreements are for its own side and the Bureau.
fn sees_coordination(actor: &Actor, network: &network::Model) -> bool {
    actor.kind == Bureau || answers_for(actor, network)
}

pub fn envelopes_for<'a>(actor: &Actor, network: &'a network::Model) -> Vec<&'a Envelope> {
    let sees_all = sees_coordination(actor, network);
    network
        .envelopes
        .iter()
        .filter(|it| sees_all || it.kind == EnvelopeKind::TypicalEarthStation)
        .collect()
}

/// An examination as the caller may know it. Until a finding is published it is the Bureau's
/// alone, and only the network's side knows that there is a filing.
pub fn examination_for(
    actor: &Actor,
    mut it: examination::Model,
    network: &network::Model,
) -> Option<examination::Model> {
    if actor.kind != Bureau {
        it.draft.0 = None;
    }
    if sees_coordination(actor, network) {
        return Some(it);
    }
    for emission in &mut it.calculations.0.emissions {
        emission.excesses.retain(|excess| excess.kind == EnvelopeKind::TypicalEarthStation);
    }
    it.publication.is_some().then_some(it)
}

/// Where a fleet may transmit is for the network's side, and for its NCMC (resolves 5.3).
pub fn steers(actor: &Actor, network: &network::Model) -> bool {
    carries_out_orders(actor, network)
        || (Right::Read.held_by(actor) && answers_for(actor, network))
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
        _ => {
            Right::CarryOutOrders.held_by(actor) && Some(actor.organisation) == network.operator_id
        }
    }
}

/// The network that an input names, if the caller speaks for its NCMC.
pub fn controlled(
    actor: &Actor,
    network: Option<network::Model>,
) -> Result<network::Model, Refusal> {
    Right::CarryOutOrders.check(actor)?;
    let own = network.filter(|network| carries_out_orders(actor, network));
    Ok(own.ok_or_else(|| reason!("network-not-yours").at("network"))?)
}

/// Positions belong to the operator: not even its notifying administration sees them.
pub fn sees_positions(actor: &Actor, network: &network::Model) -> bool {
    Some(actor.organisation) == network.operator_id && steers(actor, network)
}

/// An operator is paged at the permanent contact point of each of its networks.
pub fn desk_at(network: &network::Model, organisation: OrganisationId) -> Desk {
    Desk {
        organisation,
        network: (Some(organisation) == network.operator_id).then_some(network.id),
    }
}

/// A network has no permanent contact point until it has an operator.
pub fn permanent_desk(network: &network::Model) -> Option<Desk> {
    Some(desk_at(network, network.operator_id?))
}

/// Resolves 5.4: the permanent contact point answers the administrations that answer for its
/// terminals. `granted` are the caller's own authorizations on the network.
pub fn may_request_urgently(
    actor: &Actor,
    network: &network::Model,
    granted: &[authorization::Model],
) -> bool {
    actor.organisation == network.notifying_administration_id
        || granted.iter().any(|it| it.network_id == network.id && answers_for_terminals(it))
}

/// Anyone at the desk answers a call, and so does whoever holds the link that was mailed about it.
pub fn answers(actor: &Actor, call: &call::Model) -> Result<(), Refusal> {
    match actor.agent {
        Agent::Paged { about, .. } if about == Matter::Call(call.id) => {}
        _ => Right::WorkOnCases.check(actor)?,
    }
    if actor.organisation == call.organisation_id {
        Ok(())
    } else {
        Err(Refusal::forbidden(reason!("forbidden-other-organisation")))
    }
}

pub fn sees_draft(actor: &Actor, draft: &draft::Model) -> bool {
    [draft.author_id, draft.holder_id].contains(&actor.organisation)
}

pub fn may_attach(actor: &Actor, file: &attachment::Model) -> bool {
    holds_attachment(actor, file) && !file.too_large_to_attach
}

/// Whether a file is the caller's to read, whatever report it belongs to.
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

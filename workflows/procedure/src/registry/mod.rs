//! What may be entered in the registries, and by whom.

pub mod agreement;
pub mod authorization;
pub mod calculations;
pub mod chronicle;
pub mod correspondents;
pub mod examination;
pub mod network;
pub mod permission;
pub mod terminal;
pub mod territory;
pub mod transmitter;
mod values;

pub use authorization::authorizers;
use quietband_schema::{
    Time,
    account::Language,
    actor::Actor,
    id::*,
    reason,
    refusal::Refusal,
    registry::*,
    table::{self, contact_point, organisation},
};
pub use values::symbol;

use crate::{
    access::Right,
    checks::{Checks, SHORT_TEXT},
    typed,
};

/// The Bureau's place in the column of symbols, which keeps it unique.
pub const BUREAU_SYMBOL: &str = "BR";

fn organisation(kind: OrganisationKind, name: String, symbol: Option<&str>) -> organisation::Model {
    organisation::Model {
        id: OrganisationId::generate(),
        kind,
        name,
        symbol: symbol.map(str::to_owned),
        sponsor_id: None,
        requires_second_factor: false,
        owner_id: None,
        correspondent: None,
    }
}

pub fn bureau() -> organisation::Model {
    organisation(
        OrganisationKind::Bureau,
        "Radiocommunication Bureau".to_owned(),
        Some(BUREAU_SYMBOL),
    )
}

pub fn administration(input: &RegisterAdministration) -> Result<organisation::Model, Refusal> {
    let mut checks = Checks::default();
    let symbol = checks.required("symbol", Some(&input.symbol), symbol);
    let name = checks.text("name", input.name.as_deref(), SHORT_TEXT);
    let symbol = checks.finish_with(symbol)?;
    let name = name.unwrap_or_else(|| symbol.name().to_owned());
    Ok(organisation(OrganisationKind::Administration, name, Some(symbol.as_str())))
}

pub fn operator(input: &RegisterOperator, sponsor: &Actor) -> Result<organisation::Model, Refusal> {
    Right::RegisterAsAdministration.check(sponsor)?;
    let mut checks = Checks::default();
    let name = checks.name("name", &input.name);
    checks.finish()?;
    let sponsor_id = Some(sponsor.organisation);
    Ok(organisation::Model { sponsor_id, ..organisation(OrganisationKind::Operator, name, None) })
}

/// One that hosts its own installation, and so has no sponsor there.
pub fn independent_operator(name: &str) -> Result<organisation::Model, Refusal> {
    let mut checks = Checks::default();
    let name = checks.name("operator", name);
    checks.finish().map(|()| organisation(OrganisationKind::Operator, name, None))
}

/// A contact point answers for the organisation that enters it, so nobody enters another's.
pub fn contact_point(
    input: &AddContactPoint,
    network: Option<&table::network::Model>,
    actor: &Actor,
    now: Time,
) -> Result<contact_point::Model, Refusal> {
    Right::ManageContactPoints.check(actor)?;
    let mut checks = Checks::default();
    if actor.kind == OrganisationKind::Operator {
        let own = network.is_some_and(|network| network.operator_id == Some(actor.organisation));
        checks.ensure(own, "network", reason!("network-not-yours"));
    } else {
        checks.ensure(input.network.is_none(), "network", reason!("contact-point-of-operator"));
    }
    let name = checks.name("name", &input.name);
    let email = checks.required("email", Some(&input.email), typed::email);
    let telephone = checks.optional("telephone", input.telephone.as_deref(), typed::telephone);
    Ok(contact_point::Model {
        email: checks.finish_with(email)?,
        id: ContactPointId::generate(),
        organisation_id: actor.organisation,
        network_id: input.network,
        name,
        telephone,
        language: input.language.unwrap_or(Language::En),
        added_at: now,
        removed_at: None,
    })
}

//! The pages of the standing facts.

pub mod agreements;
mod authorizations;
pub mod commitments;
mod debts;
pub mod directory;
mod esim_types;
mod examinations;
mod networks;
mod parts;
mod permission;
mod plot;
mod sheets;
pub mod terminals;
mod territories;

use axum::{
    Router,
    extract::DefaultBodyLimit,
    response::Redirect,
    routing::{get, post},
};
pub use debts::{debts, gaps_in_directory};
use quietband_language::message;
use quietband_schema::{event::RegistryEvent, registry::OrganisationKind};

use super::form;
use crate::{
    parts::{Detail, Place},
    web::User,
};

/// Their entries in the main navigation.
pub const PLACES: &[Place] = &[
    Place::for_parties(&["/terminals", "/esim-types"], message!("terminals")),
    Place::for_all(
        &[
            "/registries",
            "/authorizations",
            "/agreements",
            "/commitments",
            "/examinations",
            "/territories",
            "/sheets",
        ],
        message!("registries"),
    ),
    Place::for_all(&["/directory", "/networks"], message!("directory")),
];

pub fn routes(with_files: DefaultBodyLimit) -> Router {
    let carrying_files = Router::new()
        .route("/agreements/new", form(agreements::propose))
        .route("/agreements/{agreement}/accept", form(agreements::accept))
        .route("/agreements/{agreement}/amend", form(agreements::amend))
        .route("/territories/area", form(territories::set_area))
        .route("/sheets", form(sheets::import))
        .layer(with_files);
    Router::new()
        .route("/registries", get(first_tab))
        .route("/terminals", get(terminals::list))
        .route("/terminals/new", form(terminals::register))
        .route("/terminals/{esim}", get(terminals::show))
        .route("/terminals/{esim}/edit", form(terminals::update))
        .route("/terminals/{esim}/disable", form(terminals::disable))
        .route("/terminals/{esim}/may-transmit", get(permission::of_terminal))
        .route("/esim-types", get(esim_types::list))
        .route("/esim-types/new", form(esim_types::register))
        .route("/esim-types/{type}", get(esim_types::show))
        .route("/esim-types/{type}/file", form(examinations::submit))
        .route("/esim-types/{type}/area", get(permission::of_fleet))
        .route("/authorizations", get(authorizations::list))
        .route("/authorizations/new", form(authorizations::grant))
        .route("/authorizations/{authorization}", get(authorizations::show))
        .route("/authorizations/{authorization}/accept", form(authorizations::accept))
        .route("/authorizations/{authorization}/suspend", form(authorizations::suspend))
        .route("/authorizations/{authorization}/reinstate", form(authorizations::reinstate))
        .route("/authorizations/{authorization}/revoke", form(authorizations::revoke))
        .route("/agreements", get(agreements::list))
        .route("/agreements/{agreement}", get(agreements::show))
        .route("/agreements/{agreement}/refuse", form(agreements::refuse))
        .route("/agreements/{agreement}/end", form(agreements::end))
        .route("/commitments", get(commitments::list))
        .route("/commitments/new", form(commitments::make))
        .route("/commitments/{commitment}", form(commitments::show_or_withdraw))
        .route("/examinations", get(examinations::list))
        .route("/examinations/{examination}", get(examinations::show))
        .route("/examinations/{examination}/finding", form(examinations::conclude))
        .route("/examinations/{examination}/publish", form(examinations::publish))
        .route("/territories", get(territories::list))
        .route("/territories/services", form(territories::declare_services))
        .route("/territories/feeder-links/new", form(territories::add_feeder_link))
        .route("/territories/feeder-links/remove", post(territories::remove_feeder_link))
        .route("/territories/area/remove", form(territories::remove_area))
        .route("/territories/{administration}", get(territories::show))
        .route("/sheets/export", get(sheets::export))
        .route("/directory", get(directory::networks))
        .route("/directory/administrations", get(directory::administrations))
        .route("/directory/new-network", form(networks::register))
        .route("/networks/{network}", get(networks::show))
        .route("/networks/{network}/edit", form(networks::update))
        .route("/networks/{network}/envelopes/new", form(networks::add_envelope))
        .route("/networks/{network}/envelopes/remove", post(networks::remove_envelope))
        .merge(carrying_files)
}

async fn first_tab(user: User) -> Redirect {
    let is_bureau = user.organisation.kind == OrganisationKind::Bureau;
    Redirect::to(if is_bureau { "/examinations" } else { "/authorizations" })
}

/// What a timeline says of one of the registry's events.
pub fn details(user: &User, event: RegistryEvent) -> Vec<Detail> {
    use Detail::*;
    use RegistryEvent::*;
    match event {
        OrganisationRegistered { name, .. }
        | NetworkRegistered { name, .. }
        | CorrespondentSaved { name, .. }
        | EsimRegistered { name, .. }
        | EsimUpdated { name, .. }
        | EsimTypeRegistered { name, .. } => vec![Words(name)],
        AuthorizationGranted { network, .. }
        | NetworkUpdated { network, .. }
        | EnvelopesSet { network, .. }
        | CommitmentWithdrawn { network, .. }
        | FilingSubmitted { network, .. }
        | ContactPointAdded { network: Some(network), .. } => vec![Network(network)],
        AgreementProposed { network, grantor, kind, .. } => {
            vec![Words(user.label(kind)), Network(network), Organisation(grantor)]
        }
        AgreementClosed { status, .. } => vec![Words(user.label(status))],
        OfficialAreaSet { kind, .. } => vec![Words(user.label(kind))],
        CommitmentMade { network, kind, .. } => vec![Words(user.label(kind)), Network(network)],
        FindingRecorded { finding, .. } | FindingPublished { finding, .. } => {
            vec![Words(user.label(finding))]
        }
        ImportRun { sheet, .. } => vec![Words(user.label(sheet))],
        _ => vec![],
    }
}

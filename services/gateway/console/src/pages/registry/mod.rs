//! The pages of the standing facts.

mod authorizations;
mod debts;
pub mod directory;
pub mod terminals;

use axum::{Router, routing::get};
pub use debts::{debts, gaps_in_directory};
use quietband_language::message;
use quietband_schema::event::RegistryEvent;

use super::form;
use crate::parts::{Detail, Place};

/// Their entries in the main navigation.
pub const PLACES: &[Place] = &[
    Place::for_parties(&["/terminals"], message!("terminals")),
    Place::for_parties(&["/authorizations"], message!("authorizations")),
    Place::for_all(&["/directory"], message!("directory")),
];

pub fn routes() -> Router {
    Router::new()
        .route("/terminals", get(terminals::list))
        .route("/terminals/new", form(terminals::register))
        .route("/terminals/{esim}/disable", form(terminals::disable))
        .route("/authorizations", get(authorizations::list))
        .route("/authorizations/new", form(authorizations::grant))
        .route("/authorizations/{authorization}/accept", form(authorizations::accept))
        .route("/authorizations/{authorization}/revoke", form(authorizations::revoke))
        .route("/directory", get(directory::networks))
        .route("/directory/administrations", get(directory::administrations))
        .route("/directory/new-network", form(directory::register_network))
}

/// What a timeline says of one of the registry's events.
pub fn details(event: RegistryEvent) -> Vec<Detail> {
    use Detail::*;
    match event {
        RegistryEvent::OrganisationRegistered { name, .. }
        | RegistryEvent::NetworkRegistered { name, .. }
        | RegistryEvent::EsimRegistered { name, .. } => {
            vec![Words(name)]
        }
        RegistryEvent::AuthorizationGranted { network, .. }
        | RegistryEvent::ContactPointAdded { network: Some(network), .. } => {
            vec![Network(network)]
        }
        _ => vec![],
    }
}

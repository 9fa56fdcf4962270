//! The fictional parties of this crate's tests.

use quietband_schema::{
    account::Role,
    actor::{Actor, Agent, Credential},
    id::*,
    log::SealedText,
    policy::Policy,
    registry::{EsimKind, OrganisationKind},
    secret::Digest,
    table::{Document, esim, network},
};

use crate::Moment;

pub fn manager_of(kind: OrganisationKind) -> Actor {
    Actor {
        organisation: OrganisationId::generate(),
        kind,
        is_guest: false,
        credential: Credential::Token(TokenId::generate()),
        agent: Agent::Person {
            account: AccountId::generate(),
            role: Role::Manager,
            read_only: false,
        },
    }
}

pub fn administration() -> Actor {
    manager_of(OrganisationKind::Administration)
}

pub fn operator() -> Actor {
    manager_of(OrganisationKind::Operator)
}

pub fn network_of(operator: &Actor, notifier: &Actor) -> network::Model {
    network::Model {
        id: NetworkId::generate(),
        name: "EXAMPLESAT".into(),
        notifying_administration_id: notifier.organisation,
        operator_id: Some(operator.organisation),
        particulars: Default::default(),
        envelopes: Default::default(),
        owner_id: None,
        longitude_degrees: -30.0,
        orbit: Default::default(),
        bands: Document::default(),
    }
}

pub fn terminal_on(network: &network::Model, name: &str, kind: EsimKind) -> esim::Model {
    esim::Model {
        id: EsimId::generate(),
        network_id: network.id,
        name: name.to_owned(),
        kind,
        mmsi: None,
        imo_number: None,
        icao_address: None,
        type_id: None,
        flag: None,
        retired: false,
        search: String::new(),
    }
}

pub fn remark() -> Option<SealedText> {
    Some(SealedText { id: TextId::generate(), sha256: Digest::of(b"") })
}

pub fn noon() -> Moment {
    Moment { now: "2026-11-04T12:00:00Z".parse().unwrap(), deadlines: Policy::default().usual }
}

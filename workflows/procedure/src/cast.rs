//! The fictional parties of this crate's tests.

use quietband_schema::{
    account::Role,
    actor::{Actor, Agent, Credential},
    id::*,
    policy::Deadlines,
    registry::OrganisationKind,
};

use crate::Moment;

pub fn manager_of(kind: OrganisationKind) -> Actor {
    Actor {
        organisation: OrganisationId::generate(),
        kind,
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

pub fn noon() -> Moment {
    Moment { now: "2026-11-04T12:00:00Z".parse().unwrap(), deadlines: Deadlines::default() }
}

//! The standing facts, and the commands that change them. A change adds a version and leaves the
//! earlier ones, so that a case is judged by what was in force at its time.

mod agreement;
mod authorization;
mod correspondent;
mod examination;
mod network;
mod terminal;
mod territory;
mod transfer;

pub use agreement::*;
use async_graphql::InputObject;
pub use authorization::*;
pub use correspondent::*;
pub use examination::*;
pub use network::*;
use serde::{Deserialize, Serialize};
pub use terminal::*;
pub use territory::*;
pub use transfer::*;

use crate::{
    account::Language,
    id::{AttachmentId, ContactPointId, NetworkId, OrganisationId},
};

choice! {
    /// The three kinds of party.
    pub enum OrganisationKind {
        /// A Member State's administration.
        Administration,
        /// A satellite operator, sponsored by its notifying administration.
        Operator,
        /// The Radiocommunication Bureau.
        Bureau,
    }
}

/// A file that your organisation has sent to `/uploads`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, InputObject)]
#[graphql(name = "UploadInput")]
pub struct Upload {
    /// Its identifier.
    pub id: AttachmentId,
    /// Its hash, as the upload answered.
    pub sha256: String,
}

/// A Member State's administration.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RegisterAdministrationInput")]
pub struct RegisterAdministration {
    /// Its ITU symbol, such as `F` or `HOL`. These are not ISO codes.
    pub symbol: String,
    /// The State's short name by default.
    pub name: Option<String>,
}

/// An operator that your administration sponsors.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RegisterOperatorInput")]
pub struct RegisterOperator {
    /// The company's name.
    pub name: String,
}

/// Your organisation's rule on second factors.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RequireSecondFactorInput")]
pub struct RequireSecondFactor {
    /// Whether everyone must use an authenticator app to sign in to the console.
    pub required: bool,
}

/// An administration's contact point (resolves 4.1), or a network's permanent one (resolves 5.4).
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AddContactPointInput")]
pub struct AddContactPoint {
    /// An operator names one of its networks. An administration names none.
    pub network: Option<NetworkId>,
    /// The desk or the person.
    pub name: String,
    /// Where notices go.
    pub email: String,
    /// With its country code.
    pub telephone: Option<String>,
    /// The language of its notices; English by default.
    pub language: Option<Language>,
}

/// A contact point to remove.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RemoveContactPointInput")]
pub struct RemoveContactPoint {
    /// One of your organisation's.
    pub contact_point: ContactPointId,
}

commands! { Registry:
    RegisterAdministration -> OrganisationId,
    RegisterOperator -> OrganisationId,
    RequireSecondFactor -> OrganisationId,
    AddContactPoint -> ContactPointId,
    RemoveContactPoint -> ContactPointId,
}

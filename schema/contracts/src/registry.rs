//! The standing facts: organisations, networks, terminals, contact points and authorizations.

use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    account::Language,
    id::{AuthorizationId, ContactPointId, EsimId, NetworkId, OrganisationId},
    units::{Band, Degrees},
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

choice! {
    /// What carries a terminal.
    pub enum EsimKind {
        /// A ship.
        Maritime,
        /// An aircraft.
        Aeronautical,
        /// A vehicle.
        Land,
    }
}

choice! {
    /// Where an authorization stands.
    pub enum AuthorizationStatus {
        /// Granted by the administration. It gives no sight or control yet.
        Granted,
        /// Accepted by the operator or the notifying administration.
        Accepted,
        /// Taken back by the administration.
        Revoked,
    }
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

/// A geostationary network that your administration has notified.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RegisterNetworkInput")]
pub struct RegisterNetwork {
    /// Its name, as filed.
    pub name: String,
    /// One of your operators.
    pub operator: OrganisationId,
    /// The satellite's longitude, east positive.
    pub longitude: Degrees,
    /// The bands that its ESIM use. A network without bands is never asked to trace unless named.
    pub bands: Vec<Band>,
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

/// A terminal on one of your networks.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RegisterEsimInput")]
pub struct RegisterEsim {
    /// The network that it talks to.
    pub network: NetworkId,
    /// What your NCMC calls it. Unique within the network.
    pub name: String,
    /// What carries it.
    pub kind: EsimKind,
    /// The ship's MMSI: nine digits.
    pub mmsi: Option<String>,
    /// The ship's IMO number: seven digits.
    pub imo_number: Option<String>,
    /// The aircraft's ICAO address: six hexadecimal digits.
    pub icao_address: Option<String>,
}

/// Your administration's leave for a terminal or a fleet to operate (resolves 3).
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "GrantAuthorizationInput")]
pub struct GrantAuthorization {
    /// The network.
    pub network: NetworkId,
    /// One terminal; without it, the network's whole fleet.
    pub esim: Option<EsimId>,
    /// Now by default.
    pub valid_from: Option<Time>,
    /// Without one, it lasts until it is revoked.
    pub valid_until: Option<Time>,
}

/// An authorization to accept.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AcceptAuthorizationInput")]
pub struct AcceptAuthorization {
    /// One that was granted for your network.
    pub authorization: AuthorizationId,
}

/// An authorization to take back.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RevokeAuthorizationInput")]
pub struct RevokeAuthorization {
    /// One that your administration granted.
    pub authorization: AuthorizationId,
}

commands! {
    Registry:
    RegisterAdministration -> OrganisationId,
    RegisterOperator -> OrganisationId,
    RequireSecondFactor -> OrganisationId,
    RegisterNetwork -> NetworkId,
    AddContactPoint -> ContactPointId,
    RemoveContactPoint -> ContactPointId,
    RegisterEsim -> EsimId,
    GrantAuthorization -> AuthorizationId,
    AcceptAuthorization -> AuthorizationId,
    RevokeAuthorization -> AuthorizationId,
}

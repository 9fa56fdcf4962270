use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::EsimKind;
use crate::{
    Time,
    id::{AuthorizationId, EsimId, NetworkId},
    units::Band,
};

choice! {
    /// Where an authorization stands.
    pub enum AuthorizationStatus {
        /// Granted by the administration. It gives no sight or control yet.
        Granted,
        /// Accepted by the operator or the notifying administration.
        Accepted,
        /// It permits nothing until the administration reinstates it.
        Suspended,
        /// Taken back by the administration, for good.
        Revoked,
    }
}

/// What an authorization is limited to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "AuthorizationTermsInput")]
#[serde(rename_all = "camelCase")]
pub struct AuthorizationTerms {
    /// Your licence number.
    pub reference: Option<String>,
    /// None for every kind.
    #[graphql(default)]
    pub kinds: Vec<EsimKind>,
    /// None for the whole of 27.5–29.5 GHz.
    #[graphql(default)]
    pub bands: Vec<Band>,
    /// Whether it holds only while the network is recorded with a favourable finding (recognizing a).
    #[graphql(default)]
    pub recorded_network_only: bool,
    /// Other conditions, in words. They are shown, and not checked.
    pub conditions: Option<String>,
}

/// Your administration's leave for a terminal or a fleet to operate (resolves 3).
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "GrantAuthorizationInput")]
pub struct GrantAuthorization {
    /// The network.
    pub network: NetworkId,
    /// One terminal; without it, the network's whole fleet.
    pub esim: Option<EsimId>,
    /// Now by default. An earlier time shows as backdated.
    pub valid_from: Option<Time>,
    /// Without one, it lasts until it is revoked.
    pub valid_until: Option<Time>,
    /// What it is limited to.
    #[graphql(default)]
    pub terms: AuthorizationTerms,
}

/// An authorization to accept.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AcceptAuthorizationInput")]
pub struct AcceptAuthorization {
    /// One that was granted for your network.
    pub authorization: AuthorizationId,
}

/// An authorization to suspend from now on.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SuspendAuthorizationInput")]
pub struct SuspendAuthorization {
    /// One that your administration granted.
    pub authorization: AuthorizationId,
}

/// A suspension to end.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ReinstateAuthorizationInput")]
pub struct ReinstateAuthorization {
    /// One that your administration suspended.
    pub authorization: AuthorizationId,
}

/// An authorization to take back from now on.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RevokeAuthorizationInput")]
pub struct RevokeAuthorization {
    /// One that your administration granted.
    pub authorization: AuthorizationId,
}

commands! { Registry:
    GrantAuthorization -> AuthorizationId,
    AcceptAuthorization -> AuthorizationId,
    SuspendAuthorization -> AuthorizationId,
    ReinstateAuthorization -> AuthorizationId,
    RevokeAuthorization -> AuthorizationId,
}

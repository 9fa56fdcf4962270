//! People, their tokens, and the commands that manage both.

use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use crate::{
    Command, Service, Time,
    id::{AccountId, NetworkId, OrganisationId, TokenId},
    secret::Secret,
};

choice! {
    /// What a person may do within their organisation.
    pub enum Role {
        /// Works on cases, and also manages the organisation's people and registrations.
        Manager,
        /// Works on reports, cases and orders.
        Member,
    }
}

choice! {
    /// A language of the console, of error messages and of mail.
    pub enum Language {
        /// English.
        En,
        /// Spanish.
        Es,
        /// French.
        Fr,
    }
}

choice! {
    /// What a token can be used for.
    pub enum TokenScope {
        /// All that its owner may do.
        Full,
        /// Queries and subscriptions, as its owner.
        ReadOnly,
        /// Orders, positions and heartbeats, for the networks that it names.
        Ncmc,
        /// A browser that is signed in to the console. The API does not accept it.
        Session,
        /// A sign-in that still lacks its second factor. It gives no access.
        HalfSession,
        /// Marks a browser that has signed in before. It gives no access.
        KnownBrowser,
    }
}

choice! {
    /// A change to the way in which an account signs in.
    pub enum SignInChange {
        /// A password was chosen, reset or changed.
        PasswordSet,
        /// An authenticator app was enrolled.
        SecondFactorEnrolled,
        /// The authenticator app was removed.
        SecondFactorRemoved,
        /// A recovery code was spent.
        RecoveryCodeUsed,
        /// The account was tied to an identity at the OpenID provider.
        ProviderLinked,
        /// That tie was undone.
        ProviderUnlinked,
    }
}

/// A person to invite by mail.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "InviteAccountInput")]
pub struct InviteAccount {
    /// Your own by default. The Bureau names an administration, and an administration one of its
    /// operators, to give it a first manager.
    pub organisation: Option<OrganisationId>,
    /// The person's name.
    pub name: String,
    /// Where the invitation goes, and what they sign in with.
    pub email: String,
    /// What they may do.
    pub role: Role,
    /// The language of the invitation.
    pub language: Option<Language>,
}

/// A member's new role.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ChangeRoleInput")]
pub struct ChangeRole {
    /// The member.
    pub account: AccountId,
    /// What they may do from now on.
    pub role: Role,
}

/// An account to close.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DisableAccountInput")]
pub struct DisableAccount {
    /// The member who leaves, or the invitation to cancel.
    pub account: AccountId,
}

/// Your own name and preferences, in full.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "UpdateProfileInput")]
pub struct UpdateProfile {
    /// Your name.
    pub name: String,
    /// Without one, the console follows the browser and mail is in English.
    pub language: Option<Language>,
    /// An IANA zone, such as `Europe/Madrid`, shown beside UTC.
    pub time_zone: Option<String>,
}

/// A token for a program.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "CreateTokenInput")]
pub struct CreateToken {
    /// What it is for, so that you know which to revoke.
    pub label: String,
    /// `FULL`, `READ_ONLY` or `NCMC`.
    pub scope: TokenScope,
    /// For `NCMC`: the networks that the centre controls.
    #[graphql(default)]
    pub networks: Vec<NetworkId>,
    /// Without one, it lasts until it is revoked.
    pub expires_at: Option<Time>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct IssuedToken {
    pub id: TokenId,
    pub secret: Option<Secret>,
}

impl Command for CreateToken {
    const NAME: &'static str = "CreateToken";
    const OWNER: Service = Service::Gateway;
    type Output = IssuedToken;

    fn remembered(issued: &IssuedToken) -> IssuedToken {
        IssuedToken { id: issued.id, secret: None }
    }
}

/// A token or a sign-in to end.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RevokeTokenInput")]
pub struct RevokeToken {
    /// One of yours; for a manager, any of the organisation's.
    pub token: TokenId,
}

/// Your organisation's own OpenID provider. It replaces the one before.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetIdentityProviderInput")]
pub struct SetIdentityProvider {
    /// What the sign-in page calls it.
    pub name: String,
    /// Exactly as the provider writes it, such as `https://login.microsoftonline.com/TENANT/v2.0`.
    pub issuer: String,
    /// This installation's name at the provider.
    pub client_id: String,
    /// Its secret, unless it is a public client. It is never shown again.
    #[graphql(secret)]
    pub client_secret: Option<String>,
}

/// An organisation that no longer signs in through its own provider.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RemoveIdentityProviderInput")]
pub struct RemoveIdentityProvider {
    /// Your own.
    pub organisation: OrganisationId,
}

/// An account that is no longer to be opened by its identity at a provider.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "UnlinkProviderInput")]
pub struct UnlinkProvider {
    /// Yours; for a manager, any of the organisation's.
    pub account: AccountId,
}

commands! {
    Gateway:
    InviteAccount -> AccountId,
    ChangeRole -> AccountId,
    DisableAccount -> AccountId,
    UpdateProfile -> AccountId,
    RevokeToken -> TokenId,
    SetIdentityProvider -> OrganisationId,
    RemoveIdentityProvider -> OrganisationId,
    UnlinkProvider -> AccountId,
}

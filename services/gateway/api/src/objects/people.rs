use async_graphql::{Context, Object, Result, SimpleObject};
use quietband_gateway::sign_in::linked_issuer;
use quietband_schema::{
    Time,
    account::{Language, Role, TokenScope},
    actor::Actor,
    id::{AccountId, NetworkId, TokenId},
    table::{account, identity_provider, token},
};

use super::Organisation;
use crate::{batch, reader};

pub struct Viewer(pub Actor);

/// Whom a token stands for.
#[Object]
impl Viewer {
    /// The organisation for which it acts.
    async fn organisation(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.organisation).await
    }

    /// The Ed25519 key, in base 64, that signs orders. An NCMC pins it rather than asking each time.
    async fn order_key(&self, context: &Context<'_>) -> Result<Option<String>> {
        Ok(reader(context)?.order_key().await?)
    }

    /// Its owner. Null for an NCMC.
    async fn account(&self, context: &Context<'_>) -> Result<Option<Account>> {
        batch::maybe(context, self.0.account()).await
    }
}

node!(Account(account::Model), id);

/// A person.
#[Object]
impl Account {
    /// Their identifier, by which the audit log knows them.
    async fn id(&self) -> AccountId {
        self.0.id
    }

    /// Their name.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// What they sign in with.
    async fn email(&self) -> &str {
        &self.0.email
    }

    /// What they may do.
    async fn role(&self) -> Role {
        self.0.role
    }

    /// The language that they chose.
    async fn language(&self) -> Option<Language> {
        self.0.language
    }

    /// The IANA zone that they chose.
    async fn time_zone(&self) -> Option<&str> {
        self.0.time_zone.as_deref()
    }

    /// When they accepted their invitation.
    async fn joined_at(&self) -> Option<Time> {
        self.0.joined_at
    }

    /// When the account was closed.
    async fn disabled_at(&self) -> Option<Time> {
        self.0.disabled_at
    }

    /// Whether they have enrolled an authenticator app.
    async fn has_second_factor(&self) -> bool {
        self.0.second_factor.is_some()
    }

    /// The issuer of the OpenID provider that they have linked.
    async fn linked_issuer(&self) -> Option<&str> {
        linked_issuer(&self.0)
    }
}

answer!(IdentityProvider(identity_provider::Model));

fields! {
    /// Your organisation's own OpenID provider. Each person links it in the console.
    IdentityProvider |it| {
        /// What the sign-in page calls it.
        name: &str = &it.name;
        /// Its issuer.
        issuer: &str = &it.issuer;
        /// This installation's name there.
        client_id: &str = &it.client_id;
    }
}

node!(Token(token::Model), id);

/// A program's token, or a browser's sign-in.
#[Object]
impl Token {
    /// Its identifier, which is no secret.
    async fn id(&self) -> TokenId {
        self.0.id
    }

    /// What it is for.
    async fn label(&self) -> &str {
        &self.0.label
    }

    /// What it can do.
    async fn scope(&self) -> TokenScope {
        self.0.scope
    }

    /// An NCMC's networks.
    async fn network_ids(&self) -> &[NetworkId] {
        &self.0.networks
    }

    /// Who made it.
    async fn account(&self, context: &Context<'_>) -> Result<Account> {
        batch::one(context, self.0.account_id).await
    }

    /// When it was made.
    async fn created_at(&self) -> Time {
        self.0.created_at
    }

    /// When it lapses.
    async fn expires_at(&self) -> Option<Time> {
        self.0.expires_at
    }

    /// When it was revoked.
    async fn revoked_at(&self) -> Option<Time> {
        self.0.revoked_at
    }
}

/// A token that has just been made.
#[derive(SimpleObject)]
pub struct NewToken {
    /// The token.
    pub token: Token,
    /// What to send as `Authorization: Bearer`. Only its hash is stored, so it is shown once: a
    /// repeat with the same idempotency key gives null.
    pub secret: Option<String>,
}

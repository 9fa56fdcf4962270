//! Turns a secret or a credential into an [`Actor`], as things stand now.

use std::collections::HashSet;

use quietband_schema::{
    Time,
    account::{Role, TokenScope},
    actor::{Actor, Agent, Credential},
    id::{AccountId, LinkId, NetworkId, OrganisationId, TokenId},
    notice::{LinkPurpose, Recipient},
    refusal::Refusal,
    registry::OrganisationKind,
    secret::{Digest, Secret},
    table::{Document, account, contact_point, link, organisation, token},
};
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, FromQueryResult, JoinType, QueryFilter,
    QuerySelect, sea_query::Expr,
};

use crate::{Error, Result, Rows, Runtime, gathering::Gathering};

/// The scopes that the API accepts.
pub const API: &[TokenScope] = &[TokenScope::Full, TokenScope::ReadOnly, TokenScope::Ncmc];
/// The scope that the console accepts.
pub const CONSOLE: &[TokenScope] = &[TokenScope::Session];

/// However many requests pour in, with good tokens or bad, checking them takes no more connections.
pub(crate) const LOOKUPS_AT_ONCE: usize = 2;

pub(crate) type Bearers = Gathering<Digest, Result<Option<Bearer>, Refusal>>;

impl Runtime {
    pub async fn authenticate(&self, secret: &Secret, scopes: &[TokenScope]) -> Result<Actor> {
        let look_up = async |runtime: Self, digests: Vec<Digest>| {
            let wanted = token::Column::Digest.is_in(HashSet::<_>::from_iter(digests.clone()));
            let found = bearers(runtime.store.db(), wanted, runtime.clock.now()).await;
            let found = found.map_err(Error::into_refusal);
            let of = |digest| {
                let all = found.as_ref().map_err(Refusal::clone)?;
                Ok(all.iter().find(|it| it.digest == digest).cloned())
            };
            digests.into_iter().map(of).collect()
        };
        let bearer = self.together(&self.bearers, secret.digest(), look_up).await??;
        actor(bearer.filter(|it| scopes.contains(&it.scope)))
    }
}

pub async fn of_credential(
    db: &impl ConnectionTrait,
    credential: Credential,
    now: Time,
) -> Result<Actor> {
    match credential {
        Credential::Token(id) => actor(bearers(db, token::Column::Id.eq(id), now).await?.pop()),
        Credential::Link(id) => of_link(db, id, now).await,
    }
}

/// Tokens that are neither revoked nor expired.
pub fn token_in_force(now: Time) -> Condition {
    let unexpired: Expr = token::Column::ExpiresAt.gt(now);
    Condition::all()
        .add(token::Column::RevokedAt.is_null())
        .add(Condition::any().add(token::Column::ExpiresAt.is_null()).add(unexpired))
}

#[derive(Clone, FromQueryResult)]
pub(crate) struct Bearer {
    id: TokenId,
    digest: Digest,
    scope: TokenScope,
    networks: Document<Vec<NetworkId>>,
    account_id: AccountId,
    role: Role,
    disabled_at: Option<Time>,
    organisation_id: OrganisationId,
    kind: OrganisationKind,
    owner_id: Option<OrganisationId>,
}

async fn bearers(db: &impl ConnectionTrait, which: Expr, now: Time) -> Result<Vec<Bearer>> {
    use token::Column::*;
    let owner = token::Entity::belongs_to(account::Entity).from(AccountId).to(account::Column::Id);
    let holder = token::Entity::belongs_to(organisation::Entity)
        .from(OrganisationId)
        .to(organisation::Column::Id);
    let bearers = token::Entity::find()
        .select_only()
        .columns([Id, Digest, Scope, Networks, AccountId, OrganisationId])
        .columns([account::Column::Role, account::Column::DisabledAt])
        .columns([organisation::Column::Kind, organisation::Column::OwnerId])
        .join(JoinType::InnerJoin, owner.into())
        .join(JoinType::InnerJoin, holder.into())
        .filter(token_in_force(now).add(which));
    Ok(bearers.into_model().all(db).await?)
}

fn actor(bearer: Option<Bearer>) -> Result<Actor> {
    let bearer = bearer.ok_or_else(Refusal::unauthenticated)?;
    let agent = match bearer.scope {
        TokenScope::Ncmc => Agent::Ncmc { networks: bearer.networks.0 },
        TokenScope::Full | TokenScope::ReadOnly | TokenScope::Session
            if bearer.disabled_at.is_none() =>
        {
            let read_only = bearer.scope == TokenScope::ReadOnly;
            Agent::Person { account: bearer.account_id, role: bearer.role, read_only }
        }
        _ => return Err(Refusal::unauthenticated().into()),
    };
    let credential = Credential::Token(bearer.id);
    Ok(Actor {
        organisation: bearer.organisation_id,
        kind: bearer.kind,
        is_guest: bearer.owner_id.is_some(),
        credential,
        agent,
    })
}

/// A link dies with its recipient's place in the organisation.
async fn of_link(db: &impl ConnectionTrait, id: LinkId, now: Time) -> Result<Actor> {
    let link = db.find(link::Entity, id).await?.filter(|link| now < link.expires_at);
    let Some(LinkPurpose::Acknowledge { about, organisation, recipient }) =
        link.map(|link| link.purpose.0)
    else {
        return Err(Refusal::unauthenticated().into());
    };
    let left_at = match recipient {
        Recipient::ContactPoint(id) => db.get(contact_point::Entity, id).await?.removed_at,
        Recipient::Account(id) => db.get(account::Entity, id).await?.disabled_at,
    };
    if left_at.is_some() {
        return Err(Refusal::unauthenticated().into());
    }
    let organisation::Model { kind, owner_id, .. } =
        db.get(organisation::Entity, organisation).await?;
    Ok(Actor {
        organisation,
        kind,
        is_guest: owner_id.is_some(),
        credential: Credential::Link(id),
        agent: Agent::Paged { about, recipient },
    })
}

//! Turns a secret or a credential into an [`Actor`], as things stand now.

use quietband_schema::{
    Time,
    account::{Role, TokenScope},
    actor::{Actor, Agent, Credential},
    id::{AccountId, LinkId, NetworkId, OrganisationId, TokenId},
    notice::{LinkPurpose, Recipient},
    refusal::Refusal,
    registry::OrganisationKind,
    secret::Secret,
    table::{Document, account, contact_point, link, organisation, token},
};
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, FromQueryResult, JoinType, QueryFilter,
    QuerySelect, sea_query::Expr,
};

use crate::{Result, Rows};

/// The scopes that the API accepts.
pub const API: &[TokenScope] = &[TokenScope::Full, TokenScope::ReadOnly, TokenScope::Ncmc];
/// The scope that the console accepts.
pub const CONSOLE: &[TokenScope] = &[TokenScope::Session];

pub async fn of_secret(
    db: &impl ConnectionTrait,
    secret: &Secret,
    scopes: &[TokenScope],
    now: Time,
) -> Result<Actor> {
    let accepted = token::Column::Scope.is_in(scopes.iter().copied());
    of_token(db, Condition::all().add(token::Column::Digest.eq(secret.digest())).add(accepted), now)
        .await
}

pub async fn of_credential(
    db: &impl ConnectionTrait,
    credential: Credential,
    now: Time,
) -> Result<Actor> {
    match credential {
        Credential::Token(id) => {
            of_token(db, Condition::all().add(token::Column::Id.eq(id)), now).await
        }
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

#[derive(FromQueryResult)]
struct Bearer {
    id: TokenId,
    scope: TokenScope,
    networks: Document<Vec<NetworkId>>,
    account_id: AccountId,
    role: Role,
    disabled_at: Option<Time>,
    organisation_id: OrganisationId,
    kind: OrganisationKind,
}

async fn of_token(db: &impl ConnectionTrait, which: Condition, now: Time) -> Result<Actor> {
    use token::Column::*;
    let owner = token::Entity::belongs_to(account::Entity).from(AccountId).to(account::Column::Id);
    let holder = token::Entity::belongs_to(organisation::Entity)
        .from(OrganisationId)
        .to(organisation::Column::Id);
    let bearer = token::Entity::find()
        .select_only()
        .columns([Id, Scope, Networks, AccountId, OrganisationId])
        .columns([account::Column::Role, account::Column::DisabledAt])
        .column(organisation::Column::Kind)
        .join(JoinType::InnerJoin, owner.into())
        .join(JoinType::InnerJoin, holder.into())
        .filter(which.add(token_in_force(now)))
        .into_model::<Bearer>()
        .one(db)
        .await?
        .ok_or_else(Refusal::unauthenticated)?;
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
    Ok(Actor { organisation: bearer.organisation_id, kind: bearer.kind, credential, agent })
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
    let kind = db.get(organisation::Entity, organisation).await?.kind;
    Ok(Actor {
        organisation,
        kind,
        credential: Credential::Link(id),
        agent: Agent::Paged { about, recipient },
    })
}

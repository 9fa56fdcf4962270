use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    account::{CreateToken, IssuedToken, RevokeToken, TokenScope},
    actor::{Actor, Credential},
    event::AccountEvent,
    id::TokenId,
    refusal::Refusal,
    secret::Secret,
    table::{Document, account, network, token},
};
use quietband_workflows::{
    access::{self, Right},
    account::token_label,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::accounts;

pub async fn create(work: &mut Work, actor: &Actor, mut input: CreateToken) -> Result<IssuedToken> {
    let owner = accounts::own_account(work, actor).await?;
    let networks = network::Entity::find()
        .filter(network::Column::OperatorId.eq(actor.organisation))
        .all(work.db())
        .await?;
    let Credential::Token(asking) = actor.credential else {
        return Err(Refusal::unauthenticated().into());
    };
    let asking = work.get(token::Entity, asking).await?;
    let at_latest = asking.expires_at.filter(|_| asking.scope != TokenScope::Session);
    input.label = token_label(&input, &networks, actor, at_latest, work.now)?;
    let (id, secret) = issue(work, &owner, input).await?;
    Ok(IssuedToken { id, secret: Some(secret) })
}

/// Stores a token that has already been allowed, and returns its secret, which is kept nowhere.
pub async fn issue(
    work: &mut Work,
    owner: &account::Model,
    wanted: CreateToken,
) -> Result<(TokenId, Secret)> {
    let CreateToken { label, scope, networks, expires_at } = wanted;
    let (id, secret) = (TokenId::generate(), Secret::generate());
    let event = match scope {
        TokenScope::Session => Some(AccountEvent::SignedIn { account: owner.id, token: id }),
        TokenScope::HalfSession | TokenScope::KnownBrowser => None,
        TokenScope::Full | TokenScope::ReadOnly | TokenScope::Ncmc => {
            Some(AccountEvent::TokenCreated { token: id, scope, networks: networks.clone() })
        }
    };
    if let Some(event) = event {
        work.record(NewEntry::among([owner.organisation_id], event));
    }
    let row = token::Model {
        id,
        digest: secret.digest(),
        organisation_id: owner.organisation_id,
        account_id: owner.id,
        scope,
        networks: Document(networks),
        label,
        created_at: work.now,
        expires_at,
        revoked_at: None,
    };
    work.insert(row).await?;
    Ok((id, secret))
}

pub async fn revoke(work: &mut Work, actor: &Actor, input: RevokeToken) -> Result<TokenId> {
    Right::ManageSelf.check(actor)?;
    let found = work.find(token::Entity, input.token).await?;
    end(
        work,
        found.filter(|found| access::manages_token(actor, found)).ok_or_else(Refusal::not_found)?,
    )
    .await?;
    Ok(input.token)
}

pub async fn end(work: &mut Work, token: token::Model) -> Result<()> {
    if token.revoked_at.is_some() {
        return Ok(());
    }
    if token.scope != TokenScope::HalfSession {
        work.record(NewEntry::among(
            [token.organisation_id],
            AccountEvent::TokenRevoked { token: token.id },
        ));
    }
    work.update(token::Model { revoked_at: Some(work.now), ..token }).await
}

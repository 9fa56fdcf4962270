//! Ties accounts to identities at OpenID providers. A provider vouches for a person who already has
//! an account here; it never creates one.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    account::{SignInChange, UnlinkProvider},
    actor::Actor,
    id::{AccountId, LinkId},
    reason,
    refusal::{ErrorCode, Refusal},
    secret::Secret,
    table::{
        account::{self, Column},
        identity_provider,
    },
};
use quietband_workflows::{access::Right, account::may_enter};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

use super::{Admission, Identity, Visitor, links::spent, store_change};
use crate::{Gateway, accounts};

/// The issuer of the identity that opens an account.
pub fn linked_issuer(account: &account::Model) -> Option<&str> {
    Some(account.provider_identity.as_ref()?.split_once(' ')?.0)
}

impl Gateway {
    pub async fn sign_in_by_provider(
        &self,
        identity: &Identity,
        visitor: &Visitor,
    ) -> Result<Admission> {
        let linked = holder_of(self.runtime.store.db(), identity).await?;
        if let Some(account) = linked.filter(|it| vouches_for(identity, it)) {
            return self.let_in(account.id, visitor).await;
        }
        let unknown = || Refusal::new(ErrorCode::Unauthenticated, reason!("provider-no-account"));
        let account = self.found_by_address(identity).await?.ok_or_else(unknown)?;
        let (mut work, account) = self.work_on(account.id).await?;
        let account = link(&mut work, account, identity).await?;
        let admission = self.past_first_factor(&mut work, account, visitor).await?;
        work.commit().await.map(|()| admission)
    }

    /// For somebody who is signed in.
    pub async fn link_provider(&self, actor: &Actor, identity: &Identity) -> Result<()> {
        Right::ManageSelf.check(actor)?;
        let (mut work, account) =
            self.work_on(actor.account().ok_or_else(Refusal::unauthenticated)?).await?;
        link(&mut work, account, identity).await?;
        work.commit().await
    }

    /// In place of choosing a password. The link is spent, and the second factor is still asked for.
    pub async fn accept_by_provider(
        &self,
        key: &Secret,
        identity: &Identity,
        visitor: &Visitor,
    ) -> Result<Admission> {
        let invitee = self.invitee(key).await?;
        let (mut work, account) = self.work_on(invitee.id).await?;
        if account.links_valid_after != invitee.links_valid_after {
            return Err(spent());
        }
        let account = account::Model { links_valid_after: LinkId::generate(), ..account };
        let account = link(&mut work, account, identity).await?;
        let admission = self.past_first_factor(&mut work, account, visitor).await?;
        work.commit().await.map(|()| admission)
    }

    /// Only the installation's provider is believed about addresses, and it displaces no identity
    /// that still works.
    async fn found_by_address(&self, identity: &Identity) -> Result<Option<account::Model>> {
        let (db, provider) = (self.runtime.store.db(), &identity.provider);
        if provider.owner.is_some() {
            return Ok(None);
        }
        let email = identity.verified_email().await.unwrap_or_default();
        let Some(account) = accounts::by_email(db, &email).await? else { return Ok(None) };
        let own = db.find(identity_provider::Entity, account.organisation_id).await?;
        let is_taken = linked_issuer(&account)
            .is_some_and(|it| it == provider.issuer || own.is_some_and(|own| own.issuer == it));
        Ok((!is_taken && may_enter(&account, self.runtime.clock.now())).then_some(account))
    }
}

pub async fn unlink(work: &mut Work, actor: &Actor, input: UnlinkProvider) -> Result<AccountId> {
    let is_own = actor.account() == Some(input.account);
    if is_own { Right::ManageSelf } else { Right::ManageOrganisation }.check(actor)?;
    let account = accounts::locked(work, input.account).await?;
    if account.organisation_id != actor.organisation {
        return Err(Refusal::not_found().into());
    }
    let account = account::Model { provider_identity: None, ..account };
    store_change(work, account, SignInChange::ProviderUnlinked).await.map(|()| input.account)
}

async fn link(
    work: &mut Work,
    account: account::Model,
    identity: &Identity,
) -> Result<account::Model> {
    if !vouches_for(identity, &account) {
        return Err(Refusal::forbidden(reason!("provider-of-another")).into());
    }
    work.lock_name(&identity.key()).await?;
    if holder_of(work.db(), identity).await?.is_some_and(|other| other.id != account.id) {
        return Err(Refusal::conflict(reason!("identity-taken")).into());
    }
    let account = account::Model { provider_identity: Some(identity.key()), ..account };
    store_change(work, account.clone(), SignInChange::ProviderLinked).await.map(|()| account)
}

fn vouches_for(identity: &Identity, account: &account::Model) -> bool {
    identity.provider.organisation().is_none_or(|own| own == account.organisation_id)
}

async fn holder_of(
    db: &impl ConnectionTrait,
    identity: &Identity,
) -> Result<Option<account::Model>> {
    let linked = account::Entity::find()
        .filter(Column::ProviderIdentity.eq(identity.key()))
        .filter(Column::DisabledAt.is_null());
    Ok(linked.one(db).await?)
}

use anyhow::Context;
use argon2::{
    Argon2,
    password_hash::{PasswordHasher, PasswordVerifier, phc::PasswordHash},
};
use quietband_runtime::{Result, Rows, Work, identity::token_in_force};
use quietband_schema::{
    account::{SignInChange, TokenScope},
    actor::{Actor, Credential},
    id::LinkId,
    reason,
    refusal::{ErrorCode, Refusal},
    secret::Secret,
    table::{account, token},
};
use quietband_workflows::account::password_fault;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{Admission, Source, Visitor, store_change};
use crate::{Gateway, accounts, tokens};

impl Gateway {
    pub async fn sign_in(
        &self,
        email: &str,
        password: Secret,
        visitor: &Visitor,
    ) -> Result<Admission> {
        let db = self.runtime.store.db();
        let account = accounts::by_email(db, email).await?;
        let mark =
            self.token_of(visitor.browser_mark.as_ref(), TokenScope::KnownBrowser, db).await?;
        let source = match mark.zip(account.as_ref()) {
            Some((mark, account)) if mark.account_id == account.id => Source::Browser(mark.id),
            _ => visitor.source(),
        };
        if !self.doors.passwords.admit(source.clone(), self.runtime.clock.now()) {
            return Err(Refusal::over_limit(reason!("limit-sign-in")).into());
        }
        let matches =
            self.verify(password, account.as_ref().and_then(|it| it.password_hash.clone())).await?;
        let wrong = || Refusal::new(ErrorCode::Unauthenticated, reason!("sign-in-wrong"));
        let account = account.filter(|_| matches).ok_or_else(wrong)?;
        self.doors.passwords.refund(&source);
        self.let_in(account.id, visitor).await
    }

    /// Ends the account's other sign-ins.
    pub async fn change_password(&self, actor: &Actor, current: Secret, new: Secret) -> Result<()> {
        let id = actor.account().ok_or_else(Refusal::unauthenticated)?;
        self.count_proof(id)?;
        let stored = self.runtime.store.db().get(account::Entity, id).await?.password_hash;
        if !self.verify(current, stored).await? {
            return Err(reason!("password-wrong").at("current").into());
        }
        self.doors.proofs.refund(&id);
        let hash = self.hash_new(new).await?;
        let (mut work, account) = self.work_on(id).await?;
        replace_password(&mut work, account, hash, Some(actor.credential)).await?;
        work.commit().await
    }

    pub(super) async fn hash_new(&self, password: Secret) -> Result<String> {
        if let Some(fault) = password_fault(password.reveal()) {
            return Err(fault.at("password").into());
        }
        self.slowly(move || hash(&password)).await?
    }

    /// Takes as long without a stored hash as with one.
    async fn verify(&self, password: Secret, stored: Option<String>) -> Result<bool> {
        self.slowly(move || match stored.as_deref().map(PasswordHash::new) {
            Some(Ok(stored)) => {
                Argon2::default().verify_password(password.reveal().as_bytes(), &stored).is_ok()
            }
            _ => hash(&password).is_ok_and(|_| false),
        })
        .await
    }

    async fn slowly<T: Send + 'static>(
        &self,
        compute: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T> {
        let _turn = self.doors.hashing.acquire().await;
        Ok(tokio::task::spawn_blocking(compute).await.context("hashing a password")?)
    }
}

fn hash(password: &Secret) -> Result<String> {
    let hashed = Argon2::default().hash_password(password.reveal().as_bytes());
    Ok(hashed.map_err(|error| anyhow::anyhow!("hashing a password: {error}"))?.to_string())
}

/// Whoever knew the old password, or holds a link that was mailed earlier, is shut out.
pub(super) async fn replace_password(
    work: &mut Work,
    account: account::Model,
    hash: String,
    keep: Option<Credential>,
) -> Result<()> {
    let sign_ins = token::Entity::find()
        .filter(token::Column::AccountId.eq(account.id))
        .filter(token::Column::Scope.is_in([TokenScope::Session, TokenScope::HalfSession]))
        .filter(token_in_force(work.now))
        .all(work.db())
        .await?;
    for sign_in in
        sign_ins.into_iter().filter(|sign_in| Some(Credential::Token(sign_in.id)) != keep)
    {
        tokens::end(work, sign_in).await?;
    }
    let account = account::Model {
        password_hash: Some(hash),
        links_valid_after: LinkId::generate(),
        ..account
    };
    store_change(work, account, SignInChange::PasswordSet).await
}

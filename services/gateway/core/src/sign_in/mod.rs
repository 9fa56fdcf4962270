//! Signing in to the console.
//!
//! No answer, and no difference in time, says whether an address has an account. Failures are
//! counted against where they come from, never against the account, so nobody can lock a contact
//! point out; and a browser that has signed in before has a count of its own, so not even someone
//! behind the same address can.

pub(crate) mod identities;
mod links;
mod password;
mod provider;
pub(crate) mod providers;
mod second_factor;

use std::net::IpAddr;

use chrono::TimeDelta;
pub use identities::linked_issuer;
pub use links::PagedAbout;
pub use provider::{Identity, Provider, ProviderVisit};
pub use providers::Providers;
use quietband_runtime::{Result, Work, identity::token_in_force};
use quietband_schema::{
    Service,
    account::{CreateToken, SignInChange, TokenScope},
    event::AccountEvent,
    id::{AccountId, TokenId},
    log::Author,
    secret::Secret,
    table::{account, token},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
pub use second_factor::Enrolment;
use tokio::sync::Semaphore;

use crate::{Gateway, accounts, throttle::Throttle, tokens};

pub const SESSION_LIFE: TimeDelta = TimeDelta::days(14);
pub const HALF_SESSION_LIFE: TimeDelta = TimeDelta::minutes(10);
pub const KNOWN_BROWSER_LIFE: TimeDelta = TimeDelta::days(365);

/// Someone who is not signed in yet.
#[derive(Clone, Debug)]
pub struct Visitor {
    pub address: IpAddr,
    /// The mark that an earlier sign-in left in this browser.
    pub browser_mark: Option<Secret>,
    /// How the sign-in is listed, for its owner to recognise.
    pub browser_name: String,
}

#[derive(Debug)]
pub enum Admission {
    SignedIn { session: Secret, browser_mark: Option<Secret> },
    NeedsSecondFactor { half_session: Secret },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Source {
    Address(IpAddr),
    Browser(TokenId),
}

/// The limits on guessing.
pub(crate) struct Doors {
    passwords: Throttle<Source>,
    /// Counted for each account, but only against someone who is already past its password.
    proofs: Throttle<AccountId>,
    reset_requests: Throttle<Source>,
    reset_mails: Throttle<AccountId>,
    /// Each hash takes 19 MiB.
    hashing: Semaphore,
}

impl Default for Doors {
    fn default() -> Self {
        Self {
            passwords: Throttle::new(TimeDelta::minutes(1), 10),
            proofs: Throttle::new(TimeDelta::minutes(2), 5),
            reset_requests: Throttle::new(TimeDelta::minutes(1), 10),
            reset_mails: Throttle::new(TimeDelta::minutes(20), 3),
            hashing: Semaphore::new(2),
        }
    }
}

impl Visitor {
    /// One subscriber commonly has a whole IPv6 /64.
    fn source(&self) -> Source {
        Source::Address(match self.address.to_canonical() {
            IpAddr::V6(address) => IpAddr::V6((address.to_bits() >> 64 << 64).into()),
            address => address,
        })
    }
}

impl Gateway {
    /// Signs in an account whose first factor the caller has checked.
    pub async fn let_in(&self, id: AccountId, visitor: &Visitor) -> Result<Admission> {
        let (mut work, account) = self.work_on(id).await?;
        let admission = self.past_first_factor(&mut work, account, visitor).await?;
        work.commit().await?;
        Ok(admission)
    }

    /// Work that is attributed to the account itself.
    async fn work_on(&self, id: AccountId) -> Result<(Work, account::Model)> {
        let mut work = self.runtime.begin(Service::Gateway).await?;
        let account = accounts::locked(&mut work, id).await?;
        work.author = Author {
            organisation: Some(account.organisation_id),
            account: Some(id),
            ..Author::default()
        };
        Ok((work, account))
    }

    async fn past_first_factor(
        &self,
        work: &mut Work,
        account: account::Model,
        visitor: &Visitor,
    ) -> Result<Admission> {
        if account.second_factor.is_none() {
            return self.past_every_factor(work, account, visitor).await;
        }
        let half_session =
            browser_token(work, &account, visitor, TokenScope::HalfSession, HALF_SESSION_LIFE)
                .await?;
        Ok(Admission::NeedsSecondFactor { half_session })
    }

    async fn past_every_factor(
        &self,
        work: &mut Work,
        account: account::Model,
        visitor: &Visitor,
    ) -> Result<Admission> {
        let account = accounts::mark_joined(work, account.id).await?;
        let session =
            browser_token(work, &account, visitor, TokenScope::Session, SESSION_LIFE).await?;
        let mark = self
            .token_of(visitor.browser_mark.as_ref(), TokenScope::KnownBrowser, work.db())
            .await?;
        let browser_mark = match mark {
            Some(mark) if mark.account_id == account.id => None,
            _ => Some(
                browser_token(
                    work,
                    &account,
                    visitor,
                    TokenScope::KnownBrowser,
                    KNOWN_BROWSER_LIFE,
                )
                .await?,
            ),
        };
        Ok(Admission::SignedIn { session, browser_mark })
    }

    async fn token_of(
        &self,
        secret: Option<&Secret>,
        scope: TokenScope,
        db: &impl sea_orm::ConnectionTrait,
    ) -> Result<Option<token::Model>> {
        let Some(secret) = secret else { return Ok(None) };
        let matching = token::Entity::find()
            .filter(token::Column::Digest.eq(secret.digest()))
            .filter(token::Column::Scope.eq(scope));
        Ok(matching.filter(token_in_force(self.runtime.clock.now())).one(db).await?)
    }
}

async fn browser_token(
    work: &mut Work,
    owner: &account::Model,
    visitor: &Visitor,
    scope: TokenScope,
    life: TimeDelta,
) -> Result<Secret> {
    let wanted = CreateToken {
        label: visitor.browser_name.clone(),
        scope,
        networks: Vec::new(),
        expires_at: Some(work.now + life),
    };
    Ok(tokens::issue(work, owner, wanted).await?.1)
}

async fn store_change(
    work: &mut Work,
    account: account::Model,
    change: SignInChange,
) -> Result<()> {
    let event = AccountEvent::SignInChanged { account: account.id, change };
    accounts::store(work, account, event).await.map(drop)
}

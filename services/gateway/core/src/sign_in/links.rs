//! What a mailed link lets its holder do. Looking at one changes nothing, since mail scanners do.

use quietband_runtime::{Error, NewEntry, Result, Rows, identity};
use quietband_schema::{
    Service,
    actor::{Actor, Credential, Matter},
    case::CaseView,
    event::AccountEvent,
    notice::LinkPurpose,
    reason,
    refusal::{ErrorCode, Refusal},
    secret::Secret,
    table::{account, call, case_view, link},
};
use quietband_workflows::account::may_enter;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{Admission, Visitor, password::replace_password};
use crate::{Gateway, accounts};

pub enum PagedAbout {
    /// As the paged organisation sees it.
    Case(Box<CaseView>),
    Call(Box<call::Model>),
}

impl Gateway {
    /// The caller that an acknowledgement link stands for, and what they were paged about.
    pub async fn paged(&self, key: &Secret) -> Result<(Actor, PagedAbout)> {
        let (db, link) = (self.runtime.store.db(), self.link(key).await?);
        let LinkPurpose::Acknowledge { about, organisation, .. } = *link.purpose else {
            return Err(spent());
        };
        let actor =
            match identity::of_credential(db, Credential::Link(link.id), self.runtime.clock.now())
                .await
            {
                Err(Error::Refused(_)) => return Err(spent()),
                actor => actor?,
            };
        let about = match about {
            Matter::Case(case) => PagedAbout::Case(
                db.get(case_view::Entity, (organisation, case)).await?.view.0.into(),
            ),
            Matter::Call(call) => PagedAbout::Call(db.get(call::Entity, call).await?.into()),
        };
        Ok((actor, about))
    }

    /// The account whose password an invitation or a reset link sets.
    pub async fn invitee(&self, key: &Secret) -> Result<account::Model> {
        let link = self.link(key).await?;
        let LinkPurpose::SetPassword { account } = *link.purpose else { return Err(spent()) };
        let account = self.runtime.store.db().get(account::Entity, account).await?;
        if account.disabled_at.is_some() || link.id < account.links_valid_after {
            return Err(spent());
        }
        Ok(account)
    }

    /// A link stands in for the password, never for the second factor.
    pub async fn set_password(
        &self,
        key: &Secret,
        password: Secret,
        visitor: &Visitor,
    ) -> Result<Admission> {
        let invitee = self.invitee(key).await?;
        let hash = self.hash_new(password).await?;
        let (mut work, account) = self.work_on(invitee.id).await?;
        if account.links_valid_after != invitee.links_valid_after {
            return Err(spent());
        }
        replace_password(&mut work, account.clone(), hash, None).await?;
        let admission = self.past_first_factor(&mut work, account, visitor).await?;
        work.commit().await?;
        Ok(admission)
    }

    /// Answers before it looks, so that the time taken says nothing.
    pub fn request_reset(&self, email: String, visitor: &Visitor) -> Result<(), Refusal> {
        if !self.doors.reset_requests.admit(visitor.source(), self.runtime.clock.now()) {
            return Err(Refusal::over_limit(reason!("limit-sign-in")));
        }
        let gateway = self.clone();
        self.runtime.spawn(async move {
            gateway.record_reset_request(&email).await.map_err(Error::into_refusal)
        });
        Ok(())
    }

    async fn record_reset_request(&self, email: &str) -> Result<()> {
        let Some(account) = accounts::by_email(self.runtime.store.db(), email).await? else {
            return Ok(());
        };
        let now = self.runtime.clock.now();
        if !may_enter(&account, now) || !self.doors.reset_mails.admit(account.id, now) {
            return Ok(());
        }
        let mut work = self.runtime.begin(Service::Gateway).await?;
        work.record(NewEntry::among(
            [account.organisation_id],
            AccountEvent::ResetRequested { account: account.id },
        ));
        work.commit().await
    }

    async fn link(&self, key: &Secret) -> Result<link::Model> {
        let found = link::Entity::find()
            .filter(link::Column::Digest.eq(key.digest()))
            .one(self.runtime.store.db())
            .await?;
        found.filter(|link| self.runtime.clock.now() < link.expires_at).ok_or_else(spent)
    }
}

pub(super) fn spent() -> Error {
    Refusal::new(ErrorCode::NotFound, reason!("link-spent")).into()
}

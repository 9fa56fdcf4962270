//! The numbers of the caller's colleagues. No code is ever read here.

use quietband_runtime::Result;
use quietband_schema::{
    Time,
    notice::Recipient,
    refusal::Refusal,
    table::{cap_reached, telephone},
};
use quietband_workflows::paging::telephone::open_challenge;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::Reader;

#[derive(Clone, Debug)]
pub struct SeenTelephone {
    pub person: Recipient,
    pub number: Option<String>,
    /// While its code can be entered.
    pub unconfirmed: Option<String>,
}

impl Reader {
    /// Of those who have one, or are confirming one.
    pub async fn telephones(&self) -> Result<Vec<SeenTelephone>> {
        let people = self.people().await?.into_iter().map(|it| it.id);
        let rows = telephone::Entity::find()
            .filter(telephone::Column::Recipient.is_in(people))
            .order_by_asc(telephone::Column::Recipient);
        let seen = rows.all(self.db()).await?.into_iter().map(|row| SeenTelephone {
            person: row.recipient,
            unconfirmed: open_challenge(&row, self.now()).map(|it| it.number.clone()),
            number: row.number,
        });
        Ok(seen.filter(|it| it.number.is_some() || it.unconfirmed.is_some()).collect())
    }

    pub async fn telephone(&self, person: Recipient) -> Result<SeenTelephone> {
        let found = self.telephones().await?.into_iter().find(|it| it.person == person);
        Ok(found.ok_or_else(Refusal::not_found)?)
    }

    /// Until when the caller's organisation gets no SMS or voice calls, since a cap was reached.
    pub async fn telephones_capped_until(&self) -> Result<Option<Time>> {
        let (me, today) = (self.me()?, self.gateway.runtime.telephone_caps_reached().await?);
        let binds = |it: &cap_reached::Model| it.is_shared || it.organisation_id == me;
        Ok(today.into_iter().find(binds).map(|it| it.until))
    }
}

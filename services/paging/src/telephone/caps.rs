//! Bounds what the telephone service can cost in a day.

use chrono::{NaiveTime, TimeDelta};
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    Time,
    event::DeskEvent,
    notice::Notice,
    table::{cap_reached, page, telephone_charge},
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};

use crate::queue::{Cause, Staff, Whom};

/// SMS and voice calls together, from midnight in UTC.
#[derive(Clone, Copy, Debug)]
pub struct Caps {
    pub installation: u64,
    /// So that no organisation can use up what the others need.
    pub organisation: u64,
}

impl Caps {
    /// Whether the page may go. It counts once, however often it is tried. The alarm is raised as
    /// soon as nothing is left, and so before a page is held back.
    pub(super) async fn charge(self, work: &mut Work, page: &page::Model) -> Result<bool> {
        use telephone_charge::{Column, Entity, Model};
        work.lock_name("telephone caps").await?;
        if work.find(Entity, page.id).await?.is_some() {
            return Ok(true);
        }
        let (page_id, organisation_id) = (page.id, page.organisation_id);
        let midnight = work.now.date_naive().and_time(NaiveTime::MIN).and_utc();
        Entity::delete_many().filter(Column::At.lt(midnight)).exec(work.db()).await?;
        let own = Entity::find().filter(Column::OrganisationId.eq(organisation_id));
        let shared_left = self.installation.saturating_sub(Entity::find().count(work.db()).await?);
        let left = self.organisation.saturating_sub(own.count(work.db()).await?).min(shared_left);
        if left > 0 {
            work.insert(Model { page_id, organisation_id, at: work.now }).await?;
        }
        if left <= 1 {
            raise_alarm(work, page, midnight + TimeDelta::days(1), shared_left == left).await?;
        }
        Ok(left > 0)
    }
}

async fn raise_alarm(work: &mut Work, page: &page::Model, until: Time, shared: bool) -> Result<()> {
    let organisation_id = page.organisation_id;
    if work.find(cap_reached::Entity, organisation_id).await?.is_some_and(|it| it.until == until) {
        return Ok(());
    }
    tracing::warn!(%organisation_id, shared, "today's cap on SMS and voice calls has been reached");
    work.put(vec![cap_reached::Model { organisation_id, until, is_shared: shared }]).await?;
    let event = DeskEvent::TelephoneCapReached { until, shared };
    let entry = work.record(NewEntry::among([organisation_id], event));
    let cause = Cause::new(Notice::TelephoneCapReached, entry, work.now);
    Staff::at(work, page.desk()).await?.page(work, cause, &Whom::MANAGERS).await.map(drop)
}

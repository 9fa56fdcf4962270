//! Counts the work that should have been done by now. It reads rows alone, so any process sees
//! that another has stopped.

use chrono::{TimeDelta, Utc};
use quietband_schema::{
    Service, Time,
    notice::PageStatus,
    table::{alarm, inbox, log_entry, outbox, page, timer, unsealed},
};
use sea_orm::{
    ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QuerySelect, QueryTrait, Select,
    sea_query::{Expr, ExprTrait},
};
use uuid::Uuid;

use crate::{Result, Runtime};

/// Many times what a service that runs ever needs.
const GRACE: TimeDelta = TimeDelta::minutes(1);

/// How far back the log is searched for events that a service has missed.
const LATELY: TimeDelta = TimeDelta::days(1);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Overdue {
    /// Deadlines and steps of escalation that no service has dealt with.
    pub timers: u64,
    /// Pages that nobody has tried to send.
    pub pages: u64,
    /// Events that have not reached the bus or their service, and so have paged nobody.
    pub messages: u64,
    /// Entries of the log that have not been sealed.
    pub entries: u64,
}

impl Runtime {
    pub async fn overdue(&self) -> Result<Overdue> {
        let (db, late) = (self.store.db(), self.clock.now() - GRACE);
        let untried = page::Entity::find()
            .filter(page::Column::Status.eq(PageStatus::Pending))
            .filter(page::Column::NextAttemptAt.lt(late));
        let unheard = alarm::Entity::find().filter(alarm::Column::DueAt.lt(late));
        let old = first_id_at(Utc::now() - GRACE);
        let (unsent, waiting) = (outbox::Column::Id.lt(old), unsealed::Column::EntryId.lt(old));
        let mut unseen = 0;
        for &service in Service::ALL.iter().filter(|it| !it.subscriptions().is_empty()) {
            let missed =
                unseen_by(service, Utc::now() - LATELY).filter(log_entry::Column::Id.lt(old));
            unseen += missed.count(db).await?;
        }
        Ok(Overdue {
            timers: timer::Entity::find().filter(timer::Column::DueAt.lt(late)).count(db).await?
                + unheard.count(db).await?,
            pages: untried.count(db).await?,
            messages: Ord::max(unseen, outbox::Entity::find().filter(unsent).count(db).await?),
            entries: unsealed::Entity::find().filter(waiting).count(db).await?,
        })
    }
}

/// Identifiers are made by the system's clock, and sort by it.
pub fn first_id_at(time: Time) -> Uuid {
    let millis = time.timestamp_millis().cast_unsigned();
    uuid::Builder::from_unix_timestamp_millis(millis, &[0; 10]).into_uuid()
}

/// The entries since a time that a service takes, and that have not had their effect there.
pub(crate) fn unseen_by(service: Service, since: Time) -> Select<log_entry::Entity> {
    use log_entry::{Column, Entity};
    let seen = inbox::Entity::find()
        .select_only()
        .column(inbox::Column::Service)
        .filter(inbox::Column::Service.eq(service))
        .filter(inbox::Column::MessageId.into_expr().equals((Entity, Column::Id)));
    Entity::find()
        .filter(Column::Id.gt(first_id_at(since)))
        .filter(Column::EventType.is_in(service.subscriptions().iter().copied()))
        .filter(Expr::not_exists(seen.into_query()))
}

//! Counts the work that should have been done by now. It reads rows alone, so any process sees
//! that another has stopped.

use chrono::{TimeDelta, Utc};
use quietband_schema::{
    Time,
    id::MessageId,
    notice::PageStatus,
    table::{alarm, outbox, page, timer, unsealed},
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};

use crate::{Result, Runtime};

/// Many times what a service that runs ever needs.
const GRACE: TimeDelta = TimeDelta::minutes(1);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Overdue {
    /// Deadlines and steps of escalation that no service has dealt with.
    pub timers: u64,
    /// Pages that nobody has tried to send.
    pub pages: u64,
    /// Events that have not reached the bus, and so have paged nobody.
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
        let old = first_message_at(Utc::now() - GRACE);
        let (unsent, waiting) = (outbox::Column::Id.lt(old), unsealed::Column::EntryId.lt(old));
        Ok(Overdue {
            timers: timer::Entity::find().filter(timer::Column::DueAt.lt(late)).count(db).await?
                + unheard.count(db).await?,
            pages: untried.count(db).await?,
            messages: outbox::Entity::find().filter(unsent).count(db).await?,
            entries: unsealed::Entity::find().filter(waiting).count(db).await?,
        })
    }
}

/// Identifiers are made by the system's clock, and sort by it.
pub(crate) fn first_message_at(time: Time) -> MessageId {
    let millis = time.timestamp_millis().cast_unsigned();
    uuid::Builder::from_unix_timestamp_millis(millis, &[0; 10]).into_uuid().into()
}

//! How the whole installation is doing. It reads rows alone, so any process can tell.

use std::time::Duration;

use chrono::Utc;
use quietband_schema::{
    case::PartyRole,
    notice::PageStatus,
    table::{acknowledgement, cap_reached, case_view, outbox, page, parked},
};
use sea_orm::{
    ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
    sea_query::{Expr, ExprTrait},
};
use uuid::Uuid;

use crate::{Overdue, Result, Runtime};

pub struct Figures {
    pub overdue: Overdue,
    pub in_outbox: u64,
    /// The age of the oldest message there.
    pub outbox_lag: Duration,
    pub parked: u64,
    /// Pages whose last attempt failed, and that will be tried again.
    pub deferred_pages: u64,
    /// Organisations whose telephones ring no more today.
    pub telephone_caps_reached: usize,
    /// For each case, the parties that owe something and are past its deadline.
    pub late_parties: u64,
    pub acknowledgements: Vec<Acknowledgements>,
}

/// Those of one role that took from `minute` whole minutes, to just under the next.
pub struct Acknowledgements {
    pub role: PartyRole,
    pub minute: i64,
    pub count: i64,
    pub seconds: i64,
}

impl Runtime {
    pub async fn figures(&self) -> Result<Figures> {
        let db = self.store.db();
        let oldest = outbox::Entity::find().order_by_asc(outbox::Column::Id).one(db).await?;
        let deferred = page::Entity::find()
            .filter(page::Column::Status.eq(PageStatus::Pending))
            .filter(page::Column::LastError.is_not_null());
        let late = case_view::Entity::find().filter(case_view::Column::DueAt.lt(self.clock.now()));
        Ok(Figures {
            overdue: self.overdue().await?,
            in_outbox: outbox::Entity::find().count(db).await?,
            outbox_lag: oldest.and_then(|it| age(it.id.into())).unwrap_or_default(),
            parked: parked::Entity::find().count(db).await?,
            deferred_pages: deferred.count(db).await?,
            telephone_caps_reached: self.telephone_caps_reached().await?.len(),
            late_parties: late.count(db).await?,
            acknowledgements: self.acknowledgements().await?,
        })
    }

    pub async fn telephone_caps_reached(&self) -> Result<Vec<cap_reached::Model>> {
        let today = cap_reached::Column::Until.gt(self.clock.now());
        Ok(cap_reached::Entity::find().filter(today).all(self.store.db()).await?)
    }

    async fn acknowledgements(&self) -> Result<Vec<Acknowledgements>> {
        use acknowledgement::Column;
        let minute = || Expr::cust("seconds / 60");
        let rows = acknowledgement::Entity::find()
            .select_only()
            .column(Column::Role)
            .expr(minute())
            .expr(Column::Seconds.count())
            .expr(Column::Seconds.sum().cast_as("BIGINT"))
            .group_by(Column::Role)
            .group_by(minute());
        let rows = rows.into_tuple().all(self.store.db()).await?.into_iter();
        Ok(Vec::from_iter(rows.map(|(role, minute, count, seconds)| Acknowledgements {
            role,
            minute,
            count,
            seconds,
        })))
    }
}

/// Identifiers are made by the system's clock.
fn age(id: Uuid) -> Option<Duration> {
    let (seconds, nanos) = id.get_timestamp()?.to_unix();
    (Utc::now() - quietband_schema::Time::from_timestamp(seconds.cast_signed(), nanos)?)
        .to_std()
        .ok()
}

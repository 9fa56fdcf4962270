use chrono::TimeDelta;
use quietband_runtime::Result;
use quietband_schema::{Time, reason, refusal::Refusal};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, Order, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    Select,
};
use uuid::Uuid;

use super::Reader;

/// Which rows of a list are wanted. A cursor is a row's identifier, so a page costs the same
/// however deep it lies.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub rows: u64,
    pub after: Option<Uuid>,
    pub oldest_first: bool,
}

impl Window {
    /// For lists that are short by nature, such as the directory or one organisation's people.
    pub const ALL: Self = Self { rows: 10_000, after: None, oldest_first: false };

    pub fn newest(rows: u64) -> Self {
        Self { rows, after: None, oldest_first: false }
    }

    pub fn oldest(rows: u64) -> Self {
        Self { oldest_first: true, ..Self::newest(rows) }
    }

    /// Starts after the row that a cursor names.
    pub fn after(self, cursor: Option<&str>) -> Result<Self, Refusal> {
        let read = |cursor: &str| {
            let digits = cursor.rsplit('_').next().unwrap_or_default();
            Uuid::try_parse(digits).map_err(|_| reason!("cursor-malformed").at("after"))
        };
        Ok(Self { after: cursor.map(read).transpose()?, ..self })
    }
}

#[derive(Debug)]
pub struct Page<T> {
    pub rows: Vec<T>,
    pub has_more: bool,
}

impl<T> Page<T> {
    /// A page of a short list that is already in memory, and in order.
    pub fn out_of<K: Into<Uuid>>(mut rows: Vec<T>, key: impl Fn(&T) -> K, window: Window) -> Self {
        if let Some(after) = window.after {
            let last_seen = rows.iter().position(|row| key(row).into() == after);
            rows.drain(..last_seen.map_or(rows.len(), |index| index + 1));
        }
        Self::cut(rows, window)
    }

    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> Page<U> {
        Page { rows: self.rows.into_iter().map(convert).collect(), has_more: self.has_more }
    }

    /// The window that follows the one which gave this page, unless it was the last.
    pub fn next<K: Into<Uuid>>(&self, this: Window, key: impl Fn(&T) -> K) -> Option<Window> {
        self.rows
            .last()
            .filter(|_| self.has_more)
            .map(|last| Window { after: Some(key(last).into()), ..this })
    }

    fn cut(mut rows: Vec<T>, window: Window) -> Self {
        let has_more = rows.len() as u64 > window.rows;
        rows.truncate(window.rows as usize);
        Self { rows, has_more }
    }
}

/// The condition that a time lies in a filter's range. A bound beyond what the stores can hold is
/// moved to the edge of that.
pub(super) fn within(
    column: impl ColumnTrait,
    since: Option<Time>,
    until: Option<Time>,
) -> Condition {
    const END_OF_9999: i64 = 253_402_300_799;
    let storable = |time: Time| {
        time.clamp(Time::UNIX_EPOCH, Time::UNIX_EPOCH + TimeDelta::seconds(END_OF_9999))
    };
    Condition::all()
        .add_option(since.map(|since| column.gte(storable(since))))
        .add_option(until.map(|until| column.lt(storable(until))))
}

impl Reader {
    pub(super) async fn page<E: EntityTrait>(
        &self,
        rows: Select<E>,
        key: impl ColumnTrait,
        window: Window,
    ) -> Result<Page<E::Model>> {
        let beyond = |after| if window.oldest_first { key.gt(after) } else { key.lt(after) };
        let rows = rows
            .apply_if(window.after, |rows, after| rows.filter(beyond(after)))
            .order_by(key, if window.oldest_first { Order::Asc } else { Order::Desc })
            .limit(window.rows + 1)
            .all(self.db())
            .await?;
        Ok(Page::cut(rows, window))
    }
}

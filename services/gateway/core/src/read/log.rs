use async_graphql::InputObject;
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    event::Event,
    id::{CaseId, EntryId, OrganisationId, TextId},
    reason,
    refusal::Refusal,
    table::{
        log_entry::{Column, Entity, Model},
        log_reader, text,
    },
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, JoinType, QueryFilter, QuerySelect, Select};

use super::{Page, Reader, Window, page::within};

/// Which entries to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
#[graphql(name = "AuditLogFilter")]
pub struct LogFilter {
    /// Of this case.
    pub case: Option<CaseId>,
    /// Of any of these types, such as `order.confirmed`.
    pub types: Option<Vec<String>>,
    /// Caused by this organisation.
    pub organisation: Option<OrganisationId>,
    /// At or after this time.
    pub since: Option<Time>,
    /// Before this time.
    pub until: Option<Time>,
}

impl Reader {
    pub async fn entry(&self, id: EntryId) -> Result<Model> {
        Ok(self
            .readable()?
            .filter(Column::Id.eq(id))
            .one(self.db())
            .await?
            .ok_or_else(Refusal::not_found)?)
    }

    pub async fn log(&self, filter: LogFilter, window: Window) -> Result<Page<Model>> {
        let readable = self.readable()?;
        if let Some(unknown) = filter
            .types
            .iter()
            .flatten()
            .find(|name| Event::type_names().all(|known| known != *name))
        {
            return Err(reason!("event-type-unknown", name = unknown).at("filter.types").into());
        }
        let conditions = Condition::all()
            .add_option(filter.case.map(|case| log_reader::Column::CaseId.eq(case)))
            .add_option(filter.types.map(|types| Column::EventType.is_in(types)))
            .add_option(filter.organisation.map(|author| Column::OrganisationId.eq(author)))
            .add(within(Column::At, filter.since, filter.until));
        self.page(readable.filter(conditions), log_reader::Column::EntryId, window).await
    }

    /// Every entry that the filter matches, the oldest first.
    pub async fn whole_log(&self, filter: LogFilter) -> Result<Vec<Model>> {
        let (mut entries, mut window) = (Vec::new(), Some(Window::oldest(1_000)));
        while let Some(this) = window {
            let page = self.log(filter.clone(), this).await?;
            window = page.next(this, |row| row.id);
            entries.extend(page.rows);
        }
        Ok(entries)
    }

    /// The free text of entries or orders that the caller may read.
    pub async fn texts_named(&self, ids: &[TextId]) -> Result<Vec<text::Model>> {
        self.referred_to(text::Entity, text::Column::Id, ids).await
    }

    fn readable(&self) -> Result<Select<Entity>> {
        let readers =
            Entity::belongs_to(log_reader::Entity).from(Column::Id).to(log_reader::Column::EntryId);
        Ok(Entity::find()
            .join(JoinType::InnerJoin, readers.into())
            .filter(log_reader::Column::OrganisationId.eq(self.me()?)))
    }
}

use async_graphql::InputObject;
use quietband_runtime::Result;
use quietband_schema::{
    id::{CallId, CaseId, PageId},
    notice::PageStatus,
    paging::CallKind,
    table::{attempt, call, page},
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, Select};

use crate::read::{Page, Reader, Window};

/// Which calls to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct CallFilter {
    /// Any of these.
    pub kind: Option<Vec<CallKind>>,
    /// About this case.
    pub case: Option<CaseId>,
    /// Only those that are still paging one of your desks.
    #[graphql(default)]
    pub ringing: bool,
}

/// Which pages to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct PageFilter {
    /// About this case.
    pub case: Option<CaseId>,
    /// Sent for this call.
    pub call: Option<CallId>,
    /// With any of these statuses.
    pub status: Option<Vec<PageStatus>>,
}

impl Reader {
    pub async fn call(&self, id: CallId) -> Result<call::Model> {
        self.only(self.known_calls()?.filter(call::Column::Id.eq(id))).await
    }

    pub async fn calls(&self, filter: CallFilter, window: Window) -> Result<Page<call::Model>> {
        use call::Column;
        let ringing = Condition::all()
            .add(Column::OrganisationId.eq(self.me()?))
            .add(Column::DueAt.is_not_null());
        let conditions = Condition::all()
            .add_option(filter.kind.map(|wanted| Column::Kind.is_in(wanted)))
            .add_option(filter.case.map(|case| Column::CaseId.eq(case)))
            .add_option(filter.ringing.then_some(ringing));
        self.page(self.known_calls()?.filter(conditions), Column::Id, window).await
    }

    /// Those to the caller's own people.
    pub async fn pages(&self, filter: PageFilter, window: Window) -> Result<Page<page::Model>> {
        use page::Column;
        let conditions = Condition::all()
            .add(Column::OrganisationId.eq(self.me()?))
            .add_option(filter.case.map(|case| Column::CaseId.eq(case)))
            .add_option(filter.call.map(|call| Column::CallId.eq(call)))
            .add_option(filter.status.map(|wanted| Column::Status.is_in(wanted)));
        self.page(page::Entity::find().filter(conditions), Column::Id, window).await
    }

    /// Of pages that the caller may see, the oldest first.
    pub async fn attempts_of(&self, pages: &[PageId]) -> Result<Vec<attempt::Model>> {
        let mut attempts =
            self.referred_to(attempt::Entity, attempt::Column::PageId, pages).await?;
        attempts.sort_by_key(|it| (it.at, it.id));
        Ok(attempts)
    }

    /// How a desk is paged about a case is its own affair: the other parties see the case.
    fn known_calls(&self) -> Result<Select<call::Entity>> {
        use call::Column;
        let open_to_me = Condition::any()
            .add(Column::Kind.ne(CallKind::Case))
            .add(Column::OrganisationId.eq(self.me()?));
        Ok(self.joined_to_entry(call::Entity, Column::EntryId).filter(open_to_me))
    }
}

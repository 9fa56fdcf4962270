use async_graphql::InputObject;
use quietband_runtime::Result;
use quietband_schema::{
    case::{Assistance, AssistanceStatus},
    id::{AssistanceId, CaseId},
    table::assistance_request::{Column, Entity, Model},
};
use sea_orm::{ColumnTrait, Condition, QueryFilter, Select, sea_query::ExprTrait};

use super::{Page, Reader, Window};

/// Which requests to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
#[graphql(name = "AssistanceRequestFilter")]
pub struct AssistanceFilter {
    /// Any of these.
    pub status: Option<Vec<AssistanceStatus>>,
    /// In this case.
    pub case: Option<CaseId>,
}

#[derive(Clone, Copy, Debug)]
pub struct SeenAssistance {
    pub case: CaseId,
    pub request: Assistance,
}

impl Reader {
    pub async fn assistance_request(&self, id: AssistanceId) -> Result<SeenAssistance> {
        Ok(self.seen_assistance(self.only(self.known_requests()?.filter(Column::Id.eq(id))).await?))
    }

    pub async fn assistance_requests(
        &self,
        filter: AssistanceFilter,
        window: Window,
    ) -> Result<Page<SeenAssistance>> {
        let conditions = Condition::all()
            .add_option(filter.status.map(|wanted| Column::Status.is_in(wanted)))
            .add_option(filter.case.map(|case| Column::CaseId.eq(case)));
        let page = self.page(self.known_requests()?.filter(conditions), Column::Id, window).await?;
        Ok(page.map(|row| self.seen_assistance(row)))
    }

    fn known_requests(&self) -> Result<Select<Entity>> {
        self.me()?;
        let heard_of = self.joined_to_entry(Entity, Column::EntryId);
        Ok(heard_of.filter(self.has_left(Column::CaseId).not()))
    }

    fn seen_assistance(&self, row: Model) -> SeenAssistance {
        let assignee =
            row.request.assignee.filter(|_| row.request.bureau == self.actor.organisation);
        SeenAssistance { case: row.case_id, request: Assistance { assignee, ..row.request.0 } }
    }
}

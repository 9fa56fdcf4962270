use async_graphql::InputObject;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    case::CaseStatus,
    id::CaseId,
    report::Suspicion,
    table::{
        case_view::{Column, Entity, Model},
        esim, further_report, report, suspected_in,
    },
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, JoinType, Order, QueryFilter, QueryOrder, QuerySelect,
    QueryTrait,
    sea_query::{Expr, ExprTrait, NullOrdering},
};

use super::{Page, Reader, Window, mentions, page::within};

/// Which cases to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct CaseFilter {
    /// Any of these.
    pub status: Option<Vec<CaseStatus>>,
    /// Whether your organisation owes something in the case.
    pub owing: Option<bool>,
    /// Part of the reference of a case or of any of its reports, or of the name or identifier of a network, terminal or victim.
    pub search: Option<String>,
    /// Opened at or after this time.
    pub since: Option<Time>,
    /// Opened before this time.
    pub until: Option<Time>,
}

impl Reader {
    pub async fn case(&self, id: CaseId) -> Result<Model> {
        self.db().get(Entity, (self.me()?, id)).await
    }

    /// Those of these cases to which the caller is a party.
    pub async fn cases_among(&self, ids: &[CaseId]) -> Result<Vec<Model>> {
        let own = Entity::find().filter(Column::OrganisationId.eq(self.me()?));
        Ok(own.filter(Column::CaseId.is_in(ids.iter().copied())).all(self.db()).await?)
    }

    pub async fn cases(&self, filter: CaseFilter, window: Window) -> Result<Page<Model>> {
        let conditions = Condition::all()
            .add(Column::OrganisationId.eq(self.me()?))
            .add_option(filter.status.map(|wanted| Column::Status.is_in(wanted)))
            .add_option(filter.owing.map(|owing| Column::Owes.eq(owing)))
            .add_option(filter.search.as_deref().map(search))
            .add(within(Column::OpenedAt, filter.since, filter.until));
        self.page(Entity::find().filter(conditions), Column::CaseId, window).await
    }

    /// Whether the caller has been ruled out of the case that another table's column names.
    pub(super) fn has_left(&self, case: impl ColumnTrait) -> Expr {
        let left = Entity::find()
            .select_only()
            .column(Column::CaseId)
            .filter(Column::OrganisationId.eq(self.actor.organisation))
            .filter(Column::CaseId.into_expr().eq(case.into_expr()))
            .filter(Column::Status.eq(CaseStatus::RuledOut));
        Expr::exists(left.into_query())
    }

    /// The caller's own terminals to which a report's identifiers point.
    pub async fn suspected_terminals(&self, suspicion: &Suspicion) -> Result<Vec<esim::Model>> {
        let Some(identified) = suspected_in(suspicion) else { return Ok(Vec::new()) };
        let own = self.own_fleet()?.filter(identified);
        Ok(own.order_by_asc(esim::Column::Id).all(self.db()).await?)
    }

    /// The cases in which the caller owes something, the most overdue first.
    pub async fn cases_owing(&self, most: u64) -> Result<Vec<Model>> {
        let owing = Entity::find()
            .filter(Column::OrganisationId.eq(self.me()?))
            .filter(Column::Owes.eq(true));
        let by_urgency = owing.order_by_with_nulls(Column::DueAt, Order::Asc, NullOrdering::Last);
        Ok(by_urgency.order_by_asc(Column::CaseId).limit(most).all(self.db()).await?)
    }
}

/// A report is searched only as far as the caller may read it, and its particulars only by those
/// who may read them as they are now.
fn search(typed: &str) -> Condition {
    let has_left = Column::Status.eq(CaseStatus::RuledOut);
    let sees_particulars = Column::SeesParticulars.eq(true).and(has_left.clone().not());
    let in_particulars = mentions(report::Column::Search, typed);
    let first = report::Entity::find().select_only().column(report::Column::Id);
    let first = first.filter(in_particulars.clone()).into_query();

    let was_seen =
        has_left.not().or(report::Column::FiledAt.into_expr().lte(Column::UpdatedAt.into_expr()));
    let further = further_report::Entity::find()
        .select_only()
        .column(further_report::Column::CaseId)
        .join(
            JoinType::InnerJoin,
            further_report::Entity::belongs_to(report::Entity)
                .from(further_report::Column::ReportId)
                .to(report::Column::Id)
                .into(),
        )
        .filter(further_report::Column::CaseId.into_expr().eq(Column::CaseId.into_expr()))
        .filter(
            (mentions(report::Column::Reference, typed).and(was_seen))
                .or(in_particulars.and(sees_particulars.clone())),
        );
    Condition::any()
        .add(mentions(Column::Search, typed))
        .add(sees_particulars.and(Column::CaseId.in_subquery(first)))
        .add(Expr::exists(further.into_query()))
}

//! Cases that bear on each other. Each is one that the caller is a party to already.

use quietband_runtime::Result;
use quietband_schema::{
    case::{CaseStatus, CaseView},
    id::{CaseId, EsimId},
    table::{
        case_link,
        case_view::{Column, Entity, Model},
        named_terminal,
    },
};
use quietband_workflows::case::likeness;
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, sea_query::ExprTrait,
};

use super::Reader;

/// The newest cases on a channel that are compared.
const MOST_COMPARED: u64 = 100;
const MOST_OFFERED: usize = 10;

impl Reader {
    pub async fn linked_cases(&self, case: CaseId) -> Result<Vec<Model>> {
        let links = case_link::Entity::find()
            .filter(case_link::Column::CaseId.eq(case))
            .filter(self.has_left(case_link::Column::CaseId).not())
            .filter(self.has_left(case_link::Column::OtherId).not())
            .all(self.db())
            .await?;
        self.cases_among(&Vec::from_iter(links.iter().map(|link| link.other_id))).await
    }

    /// Other administrations' cases that may have the same source, and are not linked yet.
    pub async fn similar_cases(&self, view: &CaseView) -> Result<Vec<Model>> {
        if view.status == CaseStatus::RuledOut {
            return Ok(Vec::new());
        }
        let seen = &view.case;
        let (channel, linked) =
            (likeness::channel(&seen.observation), self.linked_cases(seen.id).await?);
        let on_channel = Entity::find()
            .filter(Column::OrganisationId.eq(self.me()?))
            .filter(Column::FrequencyMhz.between(channel.low.0, channel.high.0))
            .filter(Column::Status.ne(CaseStatus::RuledOut))
            .filter(Column::CaseId.is_not_in(linked.iter().map(|it| it.case_id)));
        let candidates =
            on_channel.order_by_desc(Column::CaseId).limit(MOST_COMPARED).all(self.db()).await?;
        Ok(candidates
            .into_iter()
            .filter(|it| likeness::resembles(seen, &it.view.case))
            .take(MOST_OFFERED)
            .collect())
    }

    /// Each of the caller's cases in which one of these terminals is named.
    pub async fn namings_of(&self, terminals: &[EsimId]) -> Result<Vec<named_terminal::Model>> {
        let own = named_terminal::Entity::find()
            .filter(named_terminal::Column::OrganisationId.eq(self.me()?));
        Ok(own
            .filter(named_terminal::Column::EsimId.is_in(terminals.iter().copied()))
            .all(self.db())
            .await?)
    }
}

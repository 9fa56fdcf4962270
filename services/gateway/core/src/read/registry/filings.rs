//! What notifying administrations have told the Bureau, and what it has found.

use async_graphql::InputObject;
use quietband_records::as_of;
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    id::{CommitmentId, ExaminationId, NetworkId},
    refusal::Refusal,
    registry::CommitmentKind,
    table::{commitment, examination, network},
};
use quietband_workflows::{
    access,
    registry::{examination::is_unexamined_aircraft, network::missing_commitments},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
};

use super::Version;
use crate::read::{Page, Reader, Window};

/// Which commitments to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct CommitmentFilter {
    /// For this network.
    pub network: Option<NetworkId>,
    /// As they stood at this time; by default, as they stand.
    pub as_of: Option<Time>,
}

/// Which examinations to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct ExaminationFilter {
    /// Of this network's filings.
    pub network: Option<NetworkId>,
    /// As they stood at this time; by default, as they stand.
    pub as_of: Option<Time>,
}

impl Reader {
    pub async fn commitments(
        &self,
        filter: CommitmentFilter,
        window: Window,
    ) -> Result<Page<commitment::Model>> {
        use commitment::{Column, Entity};
        self.me()?;
        let conditions =
            Condition::all().add_option(filter.network.map(|it| Column::NetworkId.eq(it)));
        self.page_as_of(Entity::find().filter(conditions), Column::Id, filter.as_of, window, Some)
            .await
    }

    pub async fn commitment(&self, id: CommitmentId) -> Result<commitment::Model> {
        self.me()?;
        self.only(commitment::Entity::find_by_id(id)).await
    }

    /// Each network that lacks any, by name.
    pub async fn missing_commitments(
        &self,
        at: Option<Time>,
    ) -> Result<Vec<(network::Model, Vec<CommitmentKind>)>> {
        let filings = self
            .examinations(ExaminationFilter { network: None, as_of: at }, Window::ALL)
            .await?
            .rows;
        let made = as_of(self.db(), commitment::Entity::find().all(self.db()).await?, at).await?;
        let networks = network::Entity::registered()
            .order_by_asc(network::Column::Name)
            .all(self.db())
            .await?;
        let lacking = |network: network::Model| {
            let made: Vec<_> =
                made.iter().filter(|it| it.network_id == network.id).cloned().collect();
            let has_aircraft =
                filings.iter().any(|it| it.network_id == network.id && is_unexamined_aircraft(it));
            let missing = missing_commitments(&network, &made, has_aircraft);
            (!missing.is_empty()).then_some((network, missing))
        };
        Ok(as_of(self.db(), networks, at).await?.into_iter().filter_map(lacking).collect())
    }

    pub async fn examinations(
        &self,
        filter: ExaminationFilter,
        window: Window,
    ) -> Result<Page<examination::Model>> {
        use examination::{Column, Entity};
        self.me()?;
        let rows = Entity::find()
            .filter(Condition::all().add_option(filter.network.map(|it| Column::NetworkId.eq(it))));
        let filers = network::Column::Id
            .in_subquery(rows.clone().select_only().column(Column::NetworkId).into_query());
        let networks = network::Entity::registered().filter(filers).all(self.db()).await?;
        let seen = |it: examination::Model| {
            let network = networks.iter().find(|network| network.id == it.network_id)?;
            access::examination_for(&self.actor, it, network)
        };
        self.page_as_of(rows, Column::Id, filter.as_of, window, seen).await
    }

    pub async fn examination(&self, id: ExaminationId) -> Result<examination::Model> {
        self.me()?;
        let it = self.only(examination::Entity::find_by_id(id)).await?;
        let network = self.network(it.network_id).await?;
        Ok(access::examination_for(&self.actor, it, &network).ok_or_else(Refusal::not_found)?)
    }

    /// Without the versions that would only betray that the Bureau has a finding in draft.
    pub async fn examination_history(
        &self,
        it: &examination::Model,
    ) -> Result<Vec<Version<examination::Model>>> {
        let network = self.network(it.network_id).await?;
        let seen = |version: Version<examination::Model>| {
            let had_draft = version.state.draft.is_some();
            let state = access::examination_for(&self.actor, version.state, &network)?;
            (state.draft.is_some() == had_draft).then_some(Version { state, ..version })
        };
        Ok(self.history(it).await?.into_iter().filter_map(seen).collect())
    }
}

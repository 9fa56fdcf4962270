//! Positions are the operator's alone. A finding is for whoever may read the entry that opened it.

use async_graphql::InputObject;
use chrono::TimeDelta;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    id::{EsimId, FindingId, NetworkId, PositionFileId},
    refusal::Refusal,
    table::{disable_policy, esim, finding, ncmc_agent, network, position, position_file},
    units::{Fix, Provision, Verdict},
};
use quietband_workflows::access;
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, Select};
use uuid::Uuid;

use super::{Page, Reader, Window, page::within};

#[derive(Clone, Debug, Default)]
pub struct FindingFilter {
    pub verdict: Option<Vec<Verdict>>,
    pub provision: Option<Provision>,
    pub esim: Option<EsimId>,
    pub network: Option<NetworkId>,
    pub since: Option<Time>,
    pub until: Option<Time>,
}

/// Which positions to list. Every condition given must hold.
#[derive(Clone, Copy, Debug, InputObject)]
pub struct PositionFilter {
    /// One of the terminals that you operate.
    pub esim: EsimId,
    /// At or after this time.
    pub since: Option<Time>,
    /// Before this time.
    pub until: Option<Time>,
}

/// A network's NCMC, as its own side sees it.
#[derive(Clone, Debug)]
pub struct ControlCentre {
    pub network: network::Model,
    /// `None` if it has never sent a heartbeat.
    pub agent: Option<ncmc_agent::Model>,
    pub disables_for: Vec<Provision>,
}

/// A position has no identifier, so its cursor holds its time.
pub fn position_cursor(time: Time) -> Uuid {
    Uuid::from_u64_pair(0, time.timestamp_micros().cast_unsigned())
}

impl Reader {
    pub async fn finding(&self, id: FindingId) -> Result<finding::Model> {
        self.only(self.visible_findings()?.filter(finding::Column::Id.eq(id))).await
    }

    /// The State that a finding concerns, if it cannot see it and the caller could show it.
    pub async fn state_to_tell(
        &self,
        it: &finding::Model,
    ) -> Result<Option<quietband_schema::table::organisation::Model>> {
        use quietband_schema::table::{log_reader, organisation};
        let network = self.db().get(network::Entity, it.network_id).await?;
        let states = organisation::Entity::registered()
            .filter(organisation::Column::Symbol.is_in(it.administration.clone()));
        let Some(state) = states.one(self.db()).await? else { return Ok(None) };
        let sees_it = self.db().find(log_reader::Entity, (state.id, it.entry_id)).await?.is_some();
        Ok((!sees_it && access::answers_for(&self.actor, &network)).then_some(state))
    }

    pub async fn findings(
        &self,
        filter: FindingFilter,
        window: Window,
    ) -> Result<Page<finding::Model>> {
        use finding::Column;
        let conditions = Condition::all()
            .add(Column::MergedInto.is_null())
            .add_option(filter.verdict.map(|wanted| Column::Verdict.is_in(wanted)))
            .add_option(filter.provision.map(|provision| Column::Provision.eq(provision)))
            .add_option(filter.esim.map(|esim| Column::EsimId.eq(esim)))
            .add_option(filter.network.map(|network| Column::NetworkId.eq(network)))
            .add(within(Column::LastAt, filter.since, None))
            .add(within(Column::FirstAt, None, filter.until));
        self.page(self.visible_findings()?.filter(conditions), Column::Id, window).await
    }

    pub async fn positions(&self, filter: PositionFilter, window: Window) -> Result<Page<Fix>> {
        use position::Column;
        let operated = self.operated_networks().await?;
        let terminal = self.db().find(esim::Entity, filter.esim).await?;
        terminal.filter(|it| operated.contains(&it.network_id)).ok_or_else(Refusal::not_found)?;
        let after = window
            .after
            .and_then(|it| Time::from_timestamp_micros(it.as_u64_pair().1.cast_signed()));
        let beyond = if window.oldest_first {
            let next = after.and_then(|time| time.checked_add_signed(TimeDelta::microseconds(1)));
            within(Column::Time, next, None)
        } else {
            within(Column::Time, None, after)
        };
        let rows = position::Entity::find()
            .filter(Column::EsimId.eq(filter.esim))
            .filter(within(Column::Time, filter.since, filter.until))
            .filter(beyond);
        let Page { rows, has_more } =
            self.page(rows, Column::Time, Window { after: None, ..window }).await?;
        Ok(Page { rows: rows.iter().map(position::Model::fix).collect(), has_more })
    }

    pub async fn position_file(&self, id: PositionFileId) -> Result<position_file::Model> {
        self.only(self.own_position_files().await?.filter(position_file::Column::Id.eq(id))).await
    }

    pub async fn position_files(&self, window: Window) -> Result<Page<position_file::Model>> {
        self.page(self.own_position_files().await?, position_file::Column::Id, window).await
    }

    /// Those of the caller's networks that have an operator, or an NCMC's own.
    pub async fn control_centres(&self) -> Result<Vec<ControlCentre>> {
        let mut centres = Vec::new();
        for network in self.steered_networks().await? {
            let policy = self.db().find(disable_policy::Entity, network.id).await?;
            centres.push(ControlCentre {
                agent: self.db().find(ncmc_agent::Entity, network.id).await?,
                disables_for: policy.map(|it| it.provisions.0).unwrap_or_default(),
                network,
            });
        }
        Ok(centres)
    }

    pub async fn control_centre(&self, network: NetworkId) -> Result<ControlCentre> {
        let found = self.control_centres().await?.into_iter().find(|it| it.network.id == network);
        Ok(found.ok_or_else(Refusal::not_found)?)
    }

    /// Those whose positions are the caller's.
    pub(super) async fn operated_networks(&self) -> Result<Vec<NetworkId>> {
        let own = self.steered_networks().await?.into_iter();
        Ok(own.filter(|it| access::sees_positions(&self.actor, it)).map(|it| it.id).collect())
    }

    async fn steered_networks(&self) -> Result<Vec<network::Model>> {
        use network::Column;
        let own = match access::order_networks(&self.actor)? {
            Some(own) => Column::Id.is_in(own.iter().copied()),
            None => Column::Id.in_subquery(self.own_networks()?),
        };
        let run = network::Entity::find().filter(own).filter(Column::OperatorId.is_not_null());
        Ok(run.order_by_asc(Column::Name).all(self.db()).await?)
    }

    async fn own_position_files(&self) -> Result<Select<position_file::Entity>> {
        let own = position_file::Column::NetworkId.is_in(self.operated_networks().await?);
        Ok(position_file::Entity::find().filter(own))
    }

    fn visible_findings(&self) -> Result<Select<finding::Entity>> {
        use finding::{Column, Entity};
        self.by_entry(Entity, Column::EntryId, Column::NetworkId)
    }
}

//! An authorizing administration sees a terminal in its cases and its authorizations, never a fleet.

use async_graphql::InputObject;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    id::{CaseId, EsimId, EsimTypeId, NetworkId},
    registry::{EsimKind, OrganisationKind},
    table::{esim, esim_type, examination},
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select};

use crate::read::{Page, Reader, Window, mentions};

/// Which terminals to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct EsimFilter {
    /// On this network.
    pub network: Option<NetworkId>,
    /// Of this kind.
    pub kind: Option<EsimKind>,
    /// Part of a present name, MMSI, IMO number or ICAO address.
    pub search: Option<String>,
    /// As they stood at this time; by default, as they stand.
    pub as_of: Option<Time>,
}

/// Which types to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct EsimTypeFilter {
    /// On this network.
    pub network: Option<NetworkId>,
    /// Registered by this time.
    pub as_of: Option<Time>,
}

impl Reader {
    pub async fn esims(&self, filter: EsimFilter, window: Window) -> Result<Page<esim::Model>> {
        use esim::Column;
        let conditions = Condition::all()
            .add_option(filter.network.map(|network| Column::NetworkId.eq(network)))
            .add_option(filter.search.map(|typed| mentions(Column::Search, &typed)));
        let wanted = |it: esim::Model| filter.kind.is_none_or(|kind| kind == it.kind).then_some(it);
        self.page_as_of(
            self.own_fleet()?.filter(conditions),
            Column::Id,
            filter.as_of,
            window,
            wanted,
        )
        .await
    }

    pub async fn own_esim(&self, id: EsimId) -> Result<esim::Model> {
        self.only(self.own_fleet()?.filter(esim::Column::Id.eq(id))).await
    }

    /// A terminal of the caller's own, one that it has authorized, or one that is named in its case.
    pub async fn known_esim(&self, id: EsimId, case: Option<CaseId>) -> Result<esim::Model> {
        let (me, terminal) = (self.me()?, self.db().get(esim::Entity, id).await?);
        let views = self.cases_among(case.as_slice()).await?;
        let inquiries = views.iter().flat_map(|row| &row.view.case.inquiries);
        let is_named = inquiries.flat_map(|it| &it.suspects).any(|it| it.esim == id);
        if is_named
            || quietband_records::standing_over(self.db(), &terminal, me, self.now())
                .await?
                .authorized_it
        {
            return Ok(terminal);
        }
        self.own_esim(id).await
    }

    /// The terminals that a case, an order or an accepted authorization of the caller's refers to.
    pub async fn esims_named(&self, ids: &[EsimId]) -> Result<Vec<esim::Model>> {
        self.referred_to(esim::Entity, esim::Column::Id, ids).await
    }

    pub async fn esim_types(
        &self,
        filter: EsimTypeFilter,
        window: Window,
    ) -> Result<Page<esim_type::Model>> {
        use esim_type::Column;
        let conditions = Condition::all()
            .add_option(filter.network.map(|network| Column::NetworkId.eq(network)));
        self.page_as_of(
            self.visible_types()?.filter(conditions),
            Column::Id,
            filter.as_of,
            window,
            Some,
        )
        .await
    }

    pub async fn esim_type(&self, id: EsimTypeId) -> Result<esim_type::Model> {
        self.only(self.visible_types()?.filter(esim_type::Column::Id.eq(id))).await
    }

    /// Those of them that the caller may see.
    pub async fn esim_types_among(&self, ids: &[EsimTypeId]) -> Result<Vec<esim_type::Model>> {
        if ids.is_empty() {
            return Ok(Vec::new());
        }
        let among = esim_type::Column::Id.is_in(ids.iter().copied());
        Ok(self.visible_types()?.filter(among).all(self.db()).await?)
    }

    pub(in crate::read) fn own_fleet(&self) -> Result<Select<esim::Entity>> {
        Ok(esim::Entity::find().filter(esim::Column::NetworkId.in_subquery(self.own_networks()?)))
    }

    /// The Bureau sees a type once it is filed.
    pub(super) fn visible_types(&self) -> Result<Select<esim_type::Entity>> {
        use esim_type::Column;
        let filed = examination::Entity::find().select_only().column(examination::Column::TypeId);
        let is_bureau = self.actor.kind == OrganisationKind::Bureau;
        let visible = Condition::any()
            .add(Column::NetworkId.in_subquery(self.own_networks()?))
            .add_option(is_bureau.then(|| Column::Id.in_subquery(filed.into_query())));
        Ok(esim_type::Entity::find().filter(visible))
    }
}

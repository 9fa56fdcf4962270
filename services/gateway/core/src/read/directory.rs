//! The registries. Organisations, networks and contact points are open to all who are signed in;
//! terminals and authorizations only to those whom they concern.

use async_graphql::InputObject;
use quietband_runtime::Result;
use quietband_schema::{
    id::{AuthorizationId, ContactPointId, EsimId, NetworkId, OrganisationId},
    refusal::Refusal,
    registry::{AuthorizationStatus, EsimKind, OrganisationKind},
    table::{authorization, contact_point, esim, network, organisation},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select,
    sea_query::SelectStatement,
};

use super::{Page, Reader, Window, mentions};

/// Which organisations to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct OrganisationFilter {
    /// Of this kind.
    pub kind: Option<OrganisationKind>,
    /// Operators that this administration sponsors.
    pub sponsor: Option<OrganisationId>,
    /// Part of a name or a symbol.
    pub search: Option<String>,
}

/// Which networks to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct NetworkFilter {
    /// Operated or notified by this organisation.
    pub organisation: Option<OrganisationId>,
    /// Part of a name.
    pub search: Option<String>,
}

/// Which contact points to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct ContactPointFilter {
    /// Of this organisation.
    pub organisation: Option<OrganisationId>,
    /// Permanent contact points of this network.
    pub network: Option<NetworkId>,
}

/// Which terminals to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct EsimFilter {
    /// On this network.
    pub network: Option<NetworkId>,
    /// Of this kind.
    pub kind: Option<EsimKind>,
    /// Part of a name, an MMSI, an IMO number or an ICAO address.
    pub search: Option<String>,
}

/// Which authorizations to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct AuthorizationFilter {
    /// For this network.
    pub network: Option<NetworkId>,
    /// With this status.
    pub status: Option<AuthorizationStatus>,
}

impl Reader {
    pub async fn organisations(
        &self,
        filter: OrganisationFilter,
        window: Window,
    ) -> Result<Page<organisation::Model>> {
        use organisation::Column;
        self.me()?;
        let search = |typed: String| {
            Condition::any()
                .add(mentions(Column::Name, &typed))
                .add(mentions(Column::Symbol, &typed))
        };
        let conditions = Condition::all()
            .add_option(filter.kind.map(|kind| Column::Kind.eq(kind)))
            .add_option(filter.sponsor.map(|sponsor| Column::SponsorId.eq(sponsor)))
            .add_option(filter.search.map(search));
        self.page(organisation::Entity::find().filter(conditions), Column::Id, window).await
    }

    pub async fn networks(
        &self,
        filter: NetworkFilter,
        window: Window,
    ) -> Result<Page<network::Model>> {
        self.me()?;
        let conditions = Condition::all()
            .add_option(filter.organisation.map(answered_for_by))
            .add_option(filter.search.map(|typed| mentions(network::Column::Name, &typed)));
        self.page(network::Entity::find().filter(conditions), network::Column::Id, window).await
    }

    pub async fn contact_points(
        &self,
        filter: ContactPointFilter,
        window: Window,
    ) -> Result<Page<contact_point::Model>> {
        use contact_point::Column;
        let conditions = Condition::all()
            .add_option(
                filter.organisation.map(|organisation| Column::OrganisationId.eq(organisation)),
            )
            .add_option(filter.network.map(|network| Column::NetworkId.eq(network)));
        self.page(self.current_contact_points()?.filter(conditions), Column::Id, window).await
    }

    pub async fn contact_point(&self, id: ContactPointId) -> Result<contact_point::Model> {
        let found = self
            .current_contact_points()?
            .filter(contact_point::Column::Id.eq(id))
            .one(self.db())
            .await?;
        Ok(found.ok_or_else(Refusal::not_found)?)
    }

    pub async fn contact_points_of(
        &self,
        organisations: &[OrganisationId],
    ) -> Result<Vec<contact_point::Model>> {
        let theirs = contact_point::Column::OrganisationId.is_in(organisations.iter().copied());
        Ok(self.current_contact_points()?.filter(theirs).all(self.db()).await?)
    }

    /// Those of the caller's own networks. An authorizing administration sees a terminal in its
    /// cases and its authorizations, never a whole fleet.
    pub async fn esims(&self, filter: EsimFilter, window: Window) -> Result<Page<esim::Model>> {
        use esim::Column;
        let conditions = Condition::all()
            .add(Column::NetworkId.in_subquery(self.own_networks()?))
            .add_option(filter.network.map(|network| Column::NetworkId.eq(network)))
            .add_option(filter.kind.map(|kind| Column::Kind.eq(kind)))
            .add_option(filter.search.map(|typed| mentions(Column::Search, &typed)));
        self.page(esim::Entity::find().filter(conditions), Column::Id, window).await
    }

    pub async fn own_esim(&self, id: EsimId) -> Result<esim::Model> {
        let own = esim::Entity::find_by_id(id)
            .filter(esim::Column::NetworkId.in_subquery(self.own_networks()?));
        Ok(own.one(self.db()).await?.ok_or_else(Refusal::not_found)?)
    }

    pub async fn authorizations(
        &self,
        filter: AuthorizationFilter,
        window: Window,
    ) -> Result<Page<authorization::Model>> {
        use authorization::Column;
        let conditions = Condition::all()
            .add_option(filter.network.map(|network| Column::NetworkId.eq(network)))
            .add_option(filter.status.map(|status| Column::Status.eq(status)));
        self.page(self.visible_authorizations()?.filter(conditions), Column::Id, window).await
    }

    pub async fn authorization(&self, id: AuthorizationId) -> Result<authorization::Model> {
        let found = self
            .visible_authorizations()?
            .filter(authorization::Column::Id.eq(id))
            .one(self.db())
            .await?;
        Ok(found.ok_or_else(Refusal::not_found)?)
    }

    pub async fn organisations_named(
        &self,
        ids: &[OrganisationId],
    ) -> Result<Vec<organisation::Model>> {
        self.referred_to(organisation::Entity, organisation::Column::Id, ids).await
    }

    pub async fn networks_named(&self, ids: &[NetworkId]) -> Result<Vec<network::Model>> {
        self.referred_to(network::Entity, network::Column::Id, ids).await
    }

    /// The terminals that a case, an order or an accepted authorization of the caller's refers to.
    pub async fn esims_named(&self, ids: &[EsimId]) -> Result<Vec<esim::Model>> {
        self.referred_to(esim::Entity, esim::Column::Id, ids).await
    }

    fn current_contact_points(&self) -> Result<Select<contact_point::Entity>> {
        self.me()?;
        Ok(contact_point::Entity::find().filter(contact_point::Column::RemovedAt.is_null()))
    }

    fn visible_authorizations(&self) -> Result<Select<authorization::Entity>> {
        use authorization::Column;
        let own = Condition::any()
            .add(Column::AdministrationId.eq(self.me()?))
            .add(Column::NetworkId.in_subquery(self.own_networks()?));
        Ok(authorization::Entity::find().filter(own))
    }

    fn own_networks(&self) -> Result<SelectStatement> {
        Ok(network::Entity::find()
            .select_only()
            .column(network::Column::Id)
            .filter(answered_for_by(self.me()?))
            .into_query())
    }
}

fn answered_for_by(organisation: OrganisationId) -> Condition {
    use network::Column;
    Condition::any()
        .add(Column::OperatorId.eq(organisation))
        .add(Column::NotifyingAdministrationId.eq(organisation))
}

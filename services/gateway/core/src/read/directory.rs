//! Organisations, networks and contact points, which are open to all who are signed in.

use async_graphql::InputObject;
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    id::{ContactPointId, NetworkId, OrganisationId},
    refusal::Refusal,
    registry::OrganisationKind,
    table::{self, contact_point, esim, network, organisation},
};
use quietband_workflows::{access::Right, registry::authorizers, typed};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, QueryTrait, Select,
    sea_query::SelectStatement,
};

/// More networks than this are a list to browse, not an answer.
const MOST_CALLEES: u64 = 20;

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
    /// As they stood at this time; by default, as they stand.
    pub as_of: Option<Time>,
}

/// Which contact points to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct ContactPointFilter {
    /// Of this organisation.
    pub organisation: Option<OrganisationId>,
    /// Permanent contact points of this network.
    pub network: Option<NetworkId>,
    /// Those that stood at this time; by default, the present ones.
    pub as_of: Option<Time>,
}

/// Who answers for a ship, an aircraft or a network. It says nothing of any terminal.
#[derive(Clone, Debug)]
pub struct Callee {
    pub network: network::Model,
    /// Those whose accepted authorization covers the ship or the aircraft now.
    pub authorizers: Vec<OrganisationId>,
}

impl Reader {
    /// By a whole MMSI, IMO number or ICAO address, or by part of a network's name. An operator
    /// finds only its own terminals so, since it could otherwise list a competitor's customers.
    pub async fn whom_to_call(&self, sought: &str) -> Result<Vec<Callee>> {
        use esim::Column;
        let (own, now) = (self.own_networks()?, self.now());
        let mut callees = Vec::new();
        if let Some(number) = typed::carrier(sought) {
            let columns = [Column::Mmsi, Column::ImoNumber, Column::IcaoAddress];
            let is_it =
                columns.iter().fold(Condition::any(), |any, column| any.add(column.eq(&number)));
            let reach = (!Right::LookUpCarriers.held_by(&self.actor))
                .then(|| Column::NetworkId.in_subquery(own));
            let known =
                network::Entity::known_to(self.me()?).select_only().column(network::Column::Id);
            let terminals = esim::Entity::find()
                .filter(is_it)
                .filter(Column::NetworkId.in_subquery(known.into_query()))
                .filter(Condition::all().add(Column::Retired.eq(false)).add_option(reach))
                .limit(MOST_CALLEES);
            for terminal in terminals.all(self.db()).await? {
                let granted = table::authorizations_of(&terminal).all(self.db()).await?;
                let network = self.network(terminal.network_id).await?;
                callees.push(Callee {
                    network,
                    authorizers: authorizers(&terminal, &granted, now, now),
                });
            }
        }
        if !sought.trim().is_empty() {
            let named =
                NetworkFilter { search: Some(sought.to_owned()), ..NetworkFilter::default() };
            let networks = self.networks(named, Window::oldest(MOST_CALLEES)).await?.rows;
            callees.extend(
                networks.into_iter().map(|network| Callee { network, authorizers: Vec::new() }),
            );
        }
        Ok(callees)
    }

    pub async fn network(&self, id: NetworkId) -> Result<network::Model> {
        self.only(network::Entity::known_to(self.me()?).filter(network::Column::Id.eq(id))).await
    }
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
        self.page(organisation::Entity::registered().filter(conditions), Column::Id, window).await
    }

    pub async fn networks(
        &self,
        filter: NetworkFilter,
        window: Window,
    ) -> Result<Page<network::Model>> {
        let known = network::Entity::known_to(self.me()?);
        let conditions = Condition::all()
            .add_option(filter.organisation.map(answered_for_by))
            .add_option(filter.search.map(|typed| mentions(network::Column::Name, &typed)));
        let rows = known.filter(conditions);
        self.page_as_of(rows, network::Column::Id, filter.as_of, window, Some).await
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
        let (present, all) = (self.current_contact_points()?, self.listed_contact_points()?);
        let rows = filter.as_of.map_or(present, |at| {
            let stood =
                Condition::any().add(Column::RemovedAt.is_null()).add(Column::RemovedAt.gt(at));
            all.filter(Column::AddedAt.lte(at)).filter(stood)
        });
        self.page(rows.filter(conditions), Column::Id, window).await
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

    pub async fn organisations_named(
        &self,
        ids: &[OrganisationId],
    ) -> Result<Vec<organisation::Model>> {
        self.referred_to(organisation::Entity, organisation::Column::Id, ids).await
    }

    pub async fn networks_named(&self, ids: &[NetworkId]) -> Result<Vec<network::Model>> {
        self.referred_to(network::Entity, network::Column::Id, ids).await
    }

    fn current_contact_points(&self) -> Result<Select<contact_point::Entity>> {
        Ok(self.listed_contact_points()?.filter(contact_point::Column::RemovedAt.is_null()))
    }

    /// Those of a correspondent that signs in are for itself and for its owner.
    fn listed_contact_points(&self) -> Result<Select<contact_point::Entity>> {
        use organisation::Column::{Id, OwnerId};
        let (me, all) = (self.me()?, organisation::Entity::find().select_only().column(Id));
        let others = all.filter(OwnerId.ne(me)).filter(Id.ne(me)).into_query();
        Ok(contact_point::Entity::find()
            .filter(contact_point::Column::OrganisationId.not_in_subquery(others)))
    }

    pub(super) fn own_networks(&self) -> Result<SelectStatement> {
        Ok(networks_of(self.me()?))
    }
}

pub(super) fn networks_of(organisation: OrganisationId) -> SelectStatement {
    let all = network::Entity::find().select_only().column(network::Column::Id);
    all.filter(answered_for_by(organisation)).into_query()
}

fn answered_for_by(organisation: OrganisationId) -> Condition {
    use network::Column;
    Condition::any()
        .add(Column::OperatorId.eq(organisation))
        .add(Column::NotifyingAdministrationId.eq(organisation))
}

use async_graphql::InputObject;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    event::Event,
    id::{CaseId, EntryId, EsimId, FleetOrderId, NetworkId, OrderId, OrganisationId},
    order::{OrderAction, OrderStatus},
    refusal::Refusal,
    table::{
        fleet_order, log_entry,
        order::{Column, Entity, Model},
        order_key,
    },
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select,
    sea_query::ExprTrait,
};

use super::{Page, Reader, Window, directory::networks_of};

/// Which orders to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct OrderFilter {
    /// Any of these. An NCMC's work is `[ISSUED, DELIVERED]`.
    pub status: Option<Vec<OrderStatus>>,
    /// With this action.
    pub action: Option<OrderAction>,
    /// In this case.
    pub case: Option<CaseId>,
    /// For this terminal.
    pub esim: Option<EsimId>,
    /// On this network.
    pub network: Option<NetworkId>,
    /// Part of this fleet order.
    pub fleet_order: Option<FleetOrderId>,
    /// Whether it binds its terminal now, and so can be lifted.
    pub binds: Option<bool>,
    /// Issued by this organisation.
    pub issuer: Option<OrganisationId>,
}

impl Reader {
    pub async fn order(&self, id: OrderId) -> Result<Model> {
        Ok(self
            .visible_orders()?
            .filter(Column::Id.eq(id))
            .one(self.db())
            .await?
            .ok_or_else(Refusal::not_found)?)
    }

    pub async fn orders(&self, filter: OrderFilter, window: Window) -> Result<Page<Model>> {
        let binding = Condition::all().add(Column::Action.is_in(OrderAction::GIVEN)).add(
            Column::Status.is_in(OrderStatus::PENDING.into_iter().chain([OrderStatus::Confirmed])),
        );
        let conditions = Condition::all()
            .add_option(filter.binds.map(|binds| if binds { binding } else { binding.not() }))
            .add_option(filter.fleet_order.map(|id| Column::FleetOrderId.eq(id)))
            .add_option(filter.status.map(|wanted| Column::Status.is_in(wanted)))
            .add_option(filter.action.map(|action| Column::Action.eq(action)))
            .add_option(filter.case.map(|case| Column::CaseId.eq(case)))
            .add_option(filter.esim.map(|esim| Column::EsimId.eq(esim)))
            .add_option(filter.network.map(|network| Column::NetworkId.eq(network)))
            .add_option(filter.issuer.map(|issuer| Column::IssuerId.eq(issuer)));
        self.page(self.visible_orders()?.filter(conditions), Column::Id, window).await
    }

    pub async fn orders_in(&self, cases: &[CaseId]) -> Result<Vec<Model>> {
        let orders = self.visible_orders()?.filter(Column::CaseId.is_in(cases.iter().copied()));
        Ok(orders.order_by_asc(Column::Id).all(self.db()).await?)
    }

    /// The order that an entry is about, if the caller may see it.
    pub async fn order_in_entry(&self, entry: EntryId) -> Result<Option<Model>> {
        let Event::Order(event) = self.db().get(log_entry::Entity, entry).await?.entry.0.event
        else {
            return Ok(None);
        };
        Ok(self.visible_orders()?.filter(Column::Id.eq(event.subject().0)).one(self.db()).await?)
    }

    pub async fn fleet_order(&self, id: FleetOrderId) -> Result<fleet_order::Model> {
        self.only(self.visible_fleet_orders()?.filter(fleet_order::Column::Id.eq(id))).await
    }

    pub async fn fleet_orders(&self, window: Window) -> Result<Page<fleet_order::Model>> {
        self.page(self.visible_fleet_orders()?, fleet_order::Column::Id, window).await
    }

    /// How many of the orders that a fleet order gave are at each stage.
    pub async fn fleet_order_counts(&self, id: FleetOrderId) -> Result<Vec<(OrderStatus, i64)>> {
        let given = self
            .visible_orders()?
            .filter(Column::FleetOrderId.eq(id))
            .filter(Column::Action.is_in(OrderAction::GIVEN));
        let counts = given
            .select_only()
            .column(Column::Status)
            .expr(Column::Id.count())
            .group_by(Column::Status);
        let mut counts = counts.into_tuple().all(self.db()).await?;
        counts.sort();
        Ok(counts)
    }

    /// The public key that signs orders now. There is none until `mitigation` has first started.
    pub async fn order_key(&self) -> Result<Option<String>> {
        let newest = order_key::Entity::find()
            .order_by_desc(order_key::Column::Number)
            .one(self.db())
            .await?;
        Ok(newest.map(|key| key.public_key))
    }

    /// An order is for whoever may read the entry that issued it, and would read the next.
    fn visible_orders(&self) -> Result<Select<Entity>> {
        let me = self.actor.organisation;
        let follows_it = Condition::any()
            .add(self.has_left(Column::CaseId).not())
            .add(Column::IssuerId.eq(me))
            .add(Column::NetworkId.in_subquery(networks_of(me)));
        Ok(self.by_entry(Entity, Column::EntryId, Column::NetworkId)?.filter(follows_it))
    }

    fn visible_fleet_orders(&self) -> Result<Select<fleet_order::Entity>> {
        use fleet_order::{Column, Entity};
        self.by_entry(Entity, Column::EntryId, Column::NetworkId)
    }
}

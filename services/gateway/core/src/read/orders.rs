use async_graphql::InputObject;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    event::Event,
    id::{CaseId, EntryId, EsimId, NetworkId, OrderId, OrganisationId},
    order::{OrderAction, OrderStatus},
    refusal::Refusal,
    table::{
        log_entry, log_reader,
        order::{Column, Entity, Model},
        order_key,
    },
};
use quietband_workflows::access;
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, JoinType, QueryFilter, QueryOrder, QuerySelect, Select,
};

use super::{Page, Reader, Window};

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
        let conditions = Condition::all()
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

    /// The public key that signs orders now. There is none until `mitigation` has first started.
    pub async fn order_key(&self) -> Result<Option<String>> {
        let newest = order_key::Entity::find()
            .order_by_desc(order_key::Column::Number)
            .one(self.db())
            .await?;
        Ok(newest.map(|key| key.public_key))
    }

    /// An order is for whoever may read the entry that issued it.
    fn visible_orders(&self) -> Result<Select<Entity>> {
        let networks = access::order_networks(&self.actor)?;
        let readers = Entity::belongs_to(log_reader::Entity)
            .from(Column::EntryId)
            .to(log_reader::Column::EntryId);
        let conditions = Condition::all()
            .add(log_reader::Column::OrganisationId.eq(self.actor.organisation))
            .add_option(networks.map(|own| Column::NetworkId.is_in(own.iter().copied())));
        Ok(Entity::find().join(JoinType::InnerJoin, readers.into()).filter(conditions))
    }
}

use async_graphql::{Context, Object, Result};
use quietband_schema::{
    Time,
    id::*,
    order::{OrderAction, OrderStatus, OrderTerms},
    refusal::Refusal,
    signed_order::SignedOrder,
    table::{fleet_order, order, text},
};

use super::{Esim, Organisation};
use crate::batch;

node!(Order(order::Model), id);

/// An order to a terminal's NCMC (resolves 5.2).
#[Object]
impl Order {
    /// Its identifier.
    async fn id(&self) -> OrderId {
        self.0.id
    }

    /// The terminal.
    async fn esim(&self, context: &Context<'_>) -> Result<Esim> {
        batch::one(context, self.0.esim_id).await
    }

    /// Its number among the terminal's orders. Never apply an order after a higher one.
    async fn sequence(&self) -> i32 {
        self.0.sequence
    }

    /// What the NCMC must do.
    async fn action(&self) -> OrderAction {
        self.0.action
    }

    /// The action's figure; for `END_RESTRICTION`, that of the restriction.
    async fn terms(&self) -> OrderTerms {
        *self.0.terms
    }

    /// The restriction that it ends.
    async fn ends_id(&self) -> Option<OrderId> {
        self.0.ends_id
    }

    /// The fleet order of which it is a part.
    async fn fleet_order_id(&self) -> Option<FleetOrderId> {
        self.0.fleet_order_id
    }

    /// The finding that called for it, if it was given automatically.
    async fn finding_id(&self) -> Option<FindingId> {
        self.0.finding_id
    }

    /// The order under the installation's signature.
    async fn signed(&self) -> Result<&SignedOrder> {
        Ok(self.0.signed.as_deref().ok_or_else(Refusal::unavailable)?)
    }

    /// Where it stands.
    async fn status(&self) -> OrderStatus {
        self.0.status
    }

    /// The case in which it was given.
    async fn case_id(&self) -> Option<CaseId> {
        self.0.case_id
    }

    /// Who gave it.
    async fn issuer(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.issuer_id).await
    }

    /// Why.
    async fn remarks(&self, context: &Context<'_>) -> Result<Option<String>> {
        text(context, self.0.remarks_id).await
    }

    /// When it was given.
    async fn issued_at(&self) -> Time {
        self.0.issued_at
    }

    /// The NCMC's deadline, by this installation's policy.
    async fn confirm_by(&self) -> Time {
        self.0.confirm_by
    }

    /// Whether that deadline passed without a confirmation.
    async fn missed_deadline(&self) -> bool {
        self.0.missed_deadline
    }

    /// When the NCMC took it.
    async fn delivered_at(&self) -> Option<Time> {
        self.0.delivered_at
    }

    /// When the NCMC confirmed it.
    async fn confirmed_at(&self) -> Option<Time> {
        self.0.confirmed_at
    }

    /// When the NCMC refused it.
    async fn refused_at(&self) -> Option<Time> {
        self.0.refused_at
    }

    /// Why the NCMC refused it.
    async fn refusal(&self, context: &Context<'_>) -> Result<Option<String>> {
        text(context, self.0.refusal_id).await
    }

    /// When its issuer lifted it, or its mute test ended.
    async fn lifted_at(&self) -> Option<Time> {
        self.0.lifted_at
    }
}

node!(FleetOrder(fleet_order::Model), id);

fields! {
    /// An order for many terminals. Each has an order of its own: list them with `orders`.
    FleetOrder |it| {
        /// Its identifier.
        id: FleetOrderId = it.id;
        /// The network.
        network_id: NetworkId = it.network_id;
        /// The type to which it is limited.
        esim_type_id: Option<EsimTypeId> = it.type_id;
        /// What the NCMC must do.
        action: OrderAction = it.action;
        /// The action's figure.
        terms: OrderTerms = *it.terms;
        /// When it was given.
        issued_at: Time = it.issued_at;
        /// When its issuer lifted it.
        lifted_at: Option<Time> = it.lifted_at;
        /// The NCMC's deadline. Null while terminals are still being given their orders.
        confirm_by: Option<Time> = it.confirm_by;
        /// Whether any of those orders was refused, or unconfirmed, at that deadline.
        missed_deadline: bool = it.missed_deadline;
    }

    /// Who gave it.
    async fn issuer(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.issuer_id).await
    }

    /// Why.
    async fn remarks(&self, context: &Context<'_>) -> Result<Option<String>> {
        text(context, self.0.remarks.as_ref().map(|sealed| sealed.id)).await
    }
}

async fn text(context: &Context<'_>, id: Option<TextId>) -> Result<Option<String>> {
    let text: Option<text::Model> = batch::maybe(context, id).await?;
    Ok(text.map(|text| text.body))
}

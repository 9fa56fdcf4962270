use async_graphql::{Context, Object, Result};
use quietband_schema::{
    Time,
    id::{CaseId, OrderId},
    order::{OrderAction, OrderStatus},
    refusal::Refusal,
    signed_order::SignedOrder,
    table::{order, text},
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
        let text: Option<text::Model> = batch::maybe(context, self.0.remarks_id).await?;
        Ok(text.map(|text| text.body))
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

    /// When its issuer lifted it.
    async fn lifted_at(&self) -> Option<Time> {
        self.0.lifted_at
    }
}

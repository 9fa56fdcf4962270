//! Stands in for the operator's control centre: it takes each order, and confirms it a moment later.

use std::{future::pending, time::Duration};

use quietband_runtime::{Error, POLL, Result, Runtime};
use quietband_schema::{
    order::{ConfirmOrder, OrderStatus, TakeOrder},
    secret::Secret,
    table::order,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::world::Stage;

pub async fn simulate(runtime: Runtime, token: Secret, reaction: Duration) {
    let stage = Stage(runtime.clone());
    while runtime.idle(POLL, pending::<()>()).await {
        if let Err(error) = carry_out_pending(&stage, &token, reaction).await {
            tracing::warn!(%error, "the simulated NCMC will try again");
        }
    }
}

pub(super) async fn carry_out_pending(
    stage: &Stage,
    token: &Secret,
    reaction: Duration,
) -> Result<()> {
    let pending = order::Entity::find().filter(order::Column::Status.is_in(OrderStatus::PENDING));
    for order in pending.order_by_asc(order::Column::Id).all(stage.0.store.db()).await? {
        let outcome = if order.issued_at + reaction <= stage.0.clock.now() {
            stage.act(token, ConfirmOrder { order: order.id }).await
        } else {
            stage.act(token, TakeOrder { order: order.id }).await
        };
        // Another network's order, or one that was lifted meanwhile, is refused and left alone.
        if !matches!(outcome, Err(Error::Refused(_))) {
            outcome?;
        }
    }
    Ok(())
}

//! Stands in for the operator's control centre: it sends its ships' positions, takes each order,
//! and confirms it a moment later.

use std::{future::pending, time::Duration};

use quietband_runtime::{Error, POLL, Result, Runtime};
use quietband_schema::{
    Time,
    order::{ConfirmOrder, OrderStatus, TakeOrder},
    secret::Secret,
    table::order,
};
use quietband_workflows::order::binds;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{
    voyages::{self, Fleet},
    world::Stage,
};

pub async fn simulate(runtime: Runtime, fleet: Fleet, reaction: Duration) {
    let (stage, mut reported) = (Stage(runtime.clone()), Time::UNIX_EPOCH);
    loop {
        let now = runtime.clock.now();
        let round = async {
            if now - reported >= voyages::BETWEEN_FIXES {
                report_positions(&stage, &fleet, reported).await?;
                reported = now;
            }
            carry_out_pending(&stage, &fleet.ncmc, reaction).await
        };
        if let Err(error) = round.await {
            tracing::warn!(%error, "the simulated NCMC will try again");
        }
        if !runtime.idle(POLL, pending::<()>()).await {
            return;
        }
    }
}

/// A ship that has been ordered anything at all keeps silent.
pub(super) async fn report_positions(stage: &Stage, fleet: &Fleet, since: Time) -> Result<()> {
    let confirmed = order::Entity::find().filter(order::Column::Status.eq(OrderStatus::Confirmed));
    let confirmed = confirmed.all(stage.0.store.db()).await?;
    let mut batch = fleet.positions(since, stage.0.clock.now());
    for fix in &mut batch.positions {
        let holds = |order: &order::Model| {
            binds(order) && order.esim_id.to_string() == fix.terminal && order.issued_at <= fix.time
        };
        fix.transmitting = Some(!confirmed.iter().any(holds));
    }
    stage.act(&fleet.ncmc, batch).await.map(drop)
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

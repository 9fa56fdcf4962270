//! Moves messages from the outbox to the bus. A row goes only once the bus has it for certain.

use std::{future::pending, time::Duration};

use quietband_schema::table::outbox;
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect,
    sea_query::{LockBehavior, LockType},
};

use crate::{POLL, Result, Runtime};

const BATCH: usize = 256;
/// A pass costs the database and the broker a sync each, however few messages it carries.
const BETWEEN_PASSES: Duration = Duration::from_millis(20);

pub(crate) async fn run(runtime: Runtime) {
    loop {
        let go_on = match pass(&runtime).await {
            Ok(0) => runtime.idle(POLL, runtime.outbox_filled.notified()).await,
            Ok(..BATCH) if runtime.amqp.is_some() => {
                runtime.idle(BETWEEN_PASSES, pending::<()>()).await
                    && runtime.idle(POLL, runtime.outbox_filled.notified()).await
            }
            Ok(_) => !runtime.stopping.is_cancelled(),
            Err(error) => {
                tracing::warn!(%error, "the relay will try again");
                runtime.idle(POLL, pending::<()>()).await
            }
        };
        if !go_on {
            return;
        }
    }
}

/// Relays the oldest messages, and counts them.
async fn pass(runtime: &Runtime) -> Result<usize> {
    if runtime.amqp.as_ref().is_some_and(|amqp| !amqp.is_connected()) {
        return Ok(0);
    }
    let oldest = outbox::Entity::find().order_by_asc(outbox::Column::Id).limit(BATCH as u64);
    // Row locks keep replicas off each other's batch. SQLite has one writer, which the consumers
    // of this very batch need, so there nothing may be held while they run.
    let (claim, batch) = if runtime.store.is_concurrent() {
        let claim = runtime.store.begin().await?;
        let batch = oldest
            .lock_with_behavior(LockType::Update, LockBehavior::SkipLocked)
            .all(&claim)
            .await?;
        (Some(claim), batch)
    } else {
        (None, oldest.all(runtime.store.db()).await?)
    };
    if batch.is_empty() {
        return Ok(0);
    }
    let taken = runtime.publish(&batch).await?;
    let count = taken.len();
    let db = match claim {
        Some(claim) => claim,
        None => runtime.store.begin().await?,
    };
    outbox::Entity::delete_many().filter(outbox::Column::Id.is_in(taken)).exec(&db).await?;
    db.commit().await?;
    Ok(count)
}

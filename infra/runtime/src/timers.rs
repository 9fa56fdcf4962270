//! Turns each timer that is due into a message for its service, which then gets the same
//! guarantees as any other.

use chrono::TimeDelta;
use futures::TryFutureExt;
use quietband_schema::{
    id::MessageId,
    table::{alarm, idempotency_key, inbox, timer},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

use crate::{POLL, Result, Rows, Runtime, message::Alarm, watchdog::first_id_at};

const BATCH: u64 = 256;

/// Far longer than any broker holds a duplicate.
pub(crate) const REMEMBER_MESSAGES: TimeDelta = TimeDelta::days(90);

pub(crate) async fn run(runtime: Runtime) {
    let mut jumps = runtime.clock.jumps();
    let mut next_sweep = runtime.clock.now();
    loop {
        if runtime.clock.now() >= next_sweep {
            next_sweep = runtime.clock.now() + TimeDelta::days(1);
            // Apart, so that no deadline waits for it or fails with it.
            runtime.spawn(forget_old_messages(runtime.clone()).inspect_err(|error| {
                tracing::warn!(%error, "old messages will be forgotten tomorrow");
            }));
        }
        match tick(&runtime).await {
            Ok(0) => {}
            Ok(_) => continue,
            Err(error) => tracing::warn!(%error, "the timers will try again"),
        }
        let woken = async {
            tokio::select! {
                () = runtime.timer_due.notified() => {}
                _ = jumps.changed() => {}
            }
        };
        if !runtime.idle(POLL, woken).await {
            return;
        }
    }
}

async fn tick(runtime: &Runtime) -> Result<usize> {
    let due = timer::Entity::find()
        .filter(timer::Column::DueAt.lte(runtime.clock.now()))
        .filter(timer::Column::Service.is_in(runtime.routers.keys().copied()))
        .order_by_asc(timer::Column::DueAt)
        .limit(BATCH)
        .all(runtime.store.db())
        .await?;
    if due.is_empty() {
        return Ok(0);
    }
    let db = runtime.store.begin().await?;
    let mut alarms = Vec::new();
    for &timer::Model { subject, service, due_at } in &due {
        // Whichever replica deletes the row raises the alarm. A timer that was moved since is
        // deleted too: its service sets it again when it looks.
        if db.delete(timer::Entity, (subject, service)).await? {
            alarms.push(alarm::Model { id: MessageId::generate(), subject, service, due_at });
        }
    }
    db.insert_all(alarms.iter().map(Alarm::message).collect::<Result<_, _>>()?).await?;
    db.insert_all(alarms).await?;
    db.commit().await?;
    runtime.outbox_filled.notify_one();
    Ok(due.len())
}

async fn forget_old_messages(runtime: Runtime) -> Result<()> {
    let oldest_kept = first_id_at(chrono::Utc::now() - REMEMBER_MESSAGES);
    let db = runtime.store.begin().await?;
    inbox::Entity::delete_many().filter(inbox::Column::MessageId.lt(oldest_kept)).exec(&db).await?;
    let spent = idempotency_key::Column::ForgetAt.lt(chrono::Utc::now());
    idempotency_key::Entity::delete_many().filter(spent).exec(&db).await?;
    Ok(db.commit().await?)
}

//! Forgets old positions, except those around an open case and those that any case relies on.

use chrono::TimeDelta;
use quietband_runtime::{POLL, Result, Runtime};
use quietband_schema::{
    Service, Time,
    id::EsimId,
    table::{esim, kept_track, position, watch},
};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::{Expr, ExprTrait},
};

const EVERY: TimeDelta = TimeDelta::hours(1);
/// In one transaction, so that no other work waits long for the database.
const TERMINALS_AT_ONCE: usize = 50;

pub async fn run(runtime: Runtime, retention: TimeDelta) {
    let (mut jumps, mut next) = (runtime.clock.jumps(), runtime.clock.now());
    loop {
        let now = runtime.clock.now();
        if now >= next {
            match sweep(&runtime, now - retention).await {
                Ok(()) => next = now + EVERY,
                Err(error) => tracing::warn!(%error, "old positions will be swept later"),
            }
        }
        if !runtime.idle(60 * POLL, jumps.changed()).await {
            return;
        }
    }
}

async fn sweep(runtime: &Runtime, oldest_kept: Time) -> Result<()> {
    let terminals = esim::Entity::find().select_only().column(esim::Column::Id);
    let terminals: Vec<EsimId> = terminals.into_tuple().all(runtime.store.db()).await?;
    let time = || position::Column::Time.into_expr();
    let relied_on = kept_track::Entity::find()
        .filter(kept_track::Column::EsimId.into_expr().eq(position::Column::EsimId.into_expr()))
        .filter(time().between(
            kept_track::Column::FirstAt.into_expr(),
            kept_track::Column::LastAt.into_expr(),
        ));
    let watched = watch::Entity::find().filter(
        time().between(watch::Column::FirstAt.into_expr(), watch::Column::LastAt.into_expr()),
    );
    for some in terminals.chunks(TERMINALS_AT_ONCE).take_while(|_| !runtime.is_stopping()) {
        let work = runtime.begin(Service::Tracking).await?;
        position::Entity::delete_many()
            .filter(position::Column::EsimId.is_in(some.iter().copied()))
            .filter(position::Column::Time.lt(oldest_kept))
            .filter(Expr::exists(relied_on.clone().into_query()).not())
            .filter(Expr::exists(watched.clone().into_query()).not())
            .exec(work.db())
            .await?;
        work.commit().await?;
    }
    Ok(())
}

//! Removes the pieces of uploads that a crash or an outage cut short.

use std::time::Duration;

use chrono::{TimeDelta, Utc};
use quietband_runtime::{Result, Runtime, first_id_at};
use quietband_schema::{
    Service,
    table::{attachment, attachment_piece},
};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QuerySelect, QueryTrait,
    sea_query::{Expr, ExprTrait},
};

const EVERY: Duration = Duration::from_secs(3_600);
const LONGEST_UPLOAD: TimeDelta = TimeDelta::days(1);

pub async fn sweep_uploads(runtime: Runtime) {
    loop {
        if let Err(error) = sweep(&runtime).await {
            tracing::warn!(%error, "unfinished uploads will be removed later");
        }
        if !runtime.idle(EVERY, std::future::pending::<()>()).await {
            return;
        }
    }
}

async fn sweep(runtime: &Runtime) -> Result<()> {
    use attachment_piece::{Column, Entity};
    let its_file = attachment::Column::Id.into_expr().equals((Entity, Column::AttachmentId));
    let finished =
        attachment::Entity::find().select_only().column(attachment::Column::Id).filter(its_file);
    let abandoned = Entity::delete_many()
        .filter(Column::AttachmentId.lt(first_id_at(Utc::now() - LONGEST_UPLOAD)))
        .filter(Expr::not_exists(finished.into_query()));
    let work = runtime.begin(Service::Gateway).await?;
    abandoned.exec(work.db()).await?;
    work.commit().await
}

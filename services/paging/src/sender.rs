//! Sends the pages that are due, several at once, and records what became of each.

use std::sync::Arc;

use chrono::TimeDelta;
use quietband_runtime::{POLL, Result, Rows, Runtime};
use quietband_schema::{
    Service,
    event::PageEvent,
    notice::PageStatus,
    table::page::{self, Column},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, sea_query::Expr};
use tokio::sync::Semaphore;
use tracing::{Instrument, field};

use crate::{Paging, letter, post::Undelivered, summon};

const AT_ONCE: usize = 8;
/// How long a replica has a page to itself. It is longer than any attempt can take.
const LEASE: TimeDelta = TimeDelta::seconds(90);
const LONGEST_WAIT: TimeDelta = TimeDelta::minutes(10);
/// With the waits between them, about a day.
const MOST_ATTEMPTS: i32 = 150;

pub async fn run(runtime: Runtime, paging: Paging) {
    let (paging, slots) = (Arc::new(paging), Arc::new(Semaphore::new(AT_ONCE)));
    let mut jumps = runtime.clock.jumps();
    loop {
        if let Err(error) = start_due(&runtime, &paging, &slots).await {
            tracing::warn!(%error, "cannot look for pages to send");
        }
        let woken = async {
            tokio::select! {
                () = paging.pages_waiting.notified() => {}
                _ = jumps.changed() => {}
            }
        };
        if !runtime.idle(POLL, woken).await {
            return;
        }
    }
}

async fn start_due(runtime: &Runtime, paging: &Arc<Paging>, slots: &Arc<Semaphore>) -> Result<()> {
    let due = page::Entity::find()
        .filter(Column::Status.eq(PageStatus::Pending))
        .filter(Column::NextAttemptAt.lte(runtime.clock.now()))
        .order_by_asc(Column::NextAttemptAt)
        .limit(slots.available_permits() as u64)
        .all(runtime.store.db())
        .await?;
    for page in due {
        let Ok(slot) = slots.clone().try_acquire_owned() else { break };
        let Some(page) = claim(runtime, page).await? else { continue };
        let span =
            tracing::info_span!("page", id = %page.id, case = page.case_id.map(field::display));
        let (sender, paging) = (runtime.clone(), paging.clone());
        let task = async move {
            if let Err(error) = attempt(&sender, &paging, page).await {
                tracing::warn!(%error, "the page will be tried again when its lease ends");
            }
            drop(slot);
            paging.pages_waiting.notify_one();
        };
        runtime.spawn(task.instrument(span));
    }
    Ok(())
}

/// Counts the attempt and takes the lease, unless another replica just did.
async fn claim(runtime: &Runtime, page: page::Model) -> Result<Option<page::Model>> {
    let work = runtime.begin(Service::Paging).await?;
    let attempts = page.attempts + 1;
    let claimed = page::Entity::update_many()
        .col_expr(Column::Attempts, Expr::value(attempts))
        .col_expr(Column::NextAttemptAt, Expr::value(work.now + LEASE))
        .filter(Column::Id.eq(page.id))
        .filter(Column::Attempts.eq(page.attempts))
        .exec(work.db())
        .await?;
    work.commit().await?;
    Ok((claimed.rows_affected == 1).then_some(page::Model { attempts, ..page }))
}

async fn attempt(runtime: &Runtime, paging: &Paging, page: page::Model) -> Result<()> {
    let work = runtime.begin(Service::Paging).await?;
    let letter = letter::write(&work, &page, &paging.public_url).await?;
    work.commit().await?;

    let (status, last_error) = match letter {
        None => (PageStatus::Dropped, None),
        Some(letter) => match paging.post.send(letter).await {
            Ok(()) => (PageStatus::Sent, None),
            Err(Undelivered { cause, for_good }) => {
                tracing::warn!(
                    cause,
                    for_good,
                    attempts = page.attempts,
                    "a mail was not accepted"
                );
                let gives_up = for_good || page.attempts >= MOST_ATTEMPTS;
                (if gives_up { PageStatus::Failed } else { PageStatus::Pending }, Some(cause))
            }
        },
    };

    let mut work = runtime.begin(Service::Paging).await?;
    let (id, notice, organisation, recipient) =
        (page.id, page.notice, page.organisation_id, *page.recipient);
    let event = match status {
        PageStatus::Sent => Some(PageEvent::Sent { page: id, notice, organisation, recipient }),
        PageStatus::Failed => Some(PageEvent::Failed { page: id, notice, organisation, recipient }),
        PageStatus::Pending | PageStatus::Dropped => None,
    };
    if let Some(event) = event {
        summon::record(&mut work, page.case_id, organisation, event).await?;
    }
    let next_attempt_at = work.now + wait_after(page.attempts);
    work.update(page::Model { status, last_error, next_attempt_at, ..page }).await?;
    work.commit().await
}

fn wait_after(attempts: i32) -> TimeDelta {
    TimeDelta::seconds(2_i64.pow(attempts.clamp(1, 10).unsigned_abs())).min(LONGEST_WAIT)
}

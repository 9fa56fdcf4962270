//! Sends the pages that are due. Each mail domain and each webhook is a lane with a few places of
//! its own, so one that is slow delays no page but its own.

use std::{
    collections::HashMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use quietband_runtime::{POLL, Result, Rows, Runtime};
use quietband_schema::{
    Service,
    notice::PageStatus,
    table::{
        page::{self, Column},
        webhook,
    },
};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select, sea_query::Expr,
};
use tracing::{Instrument, field};

use crate::{Paging, letter, outcome};

const PLACES_IN_A_LANE: usize = 8;
const LOOKED_AT_ONCE: u64 = 64;
const MOST_IN_A_BUNDLE: u64 = 50;
/// A replica has a page to itself for twice as long as an attempt may take, and this much more.
const LEASE_MARGIN: Duration = Duration::from_secs(5);

/// How many pages are under way in each lane.
#[derive(Clone, Default)]
struct Lanes(Arc<Mutex<HashMap<String, usize>>>);

/// Given up when it is dropped.
struct Place(Lanes, String);

impl Lanes {
    fn counts(&self) -> MutexGuard<'_, HashMap<String, usize>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn full(&self) -> Vec<String> {
        let counts = self.counts();
        counts
            .iter()
            .filter(|(_, count)| **count >= PLACES_IN_A_LANE)
            .map(|(lane, _)| lane.clone())
            .collect()
    }

    fn enter(&self, lane: &str) -> Option<Place> {
        let mut counts = self.counts();
        let count = counts.entry(lane.to_owned()).or_default();
        (*count < PLACES_IN_A_LANE).then(|| {
            *count += 1;
            Place(self.clone(), lane.to_owned())
        })
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        self.0.counts().retain(|lane, count| {
            *count -= usize::from(*lane == self.1);
            *count > 0
        });
    }
}

pub async fn run(runtime: Runtime, paging: Paging) {
    let (lanes, mut jumps) = (Lanes::default(), runtime.clock.jumps());
    loop {
        match start_due(&runtime, &paging, &lanes).await {
            Ok(LOOKED_AT_ONCE) if !runtime.is_stopping() => continue,
            Ok(_) => {}
            Err(error) => tracing::warn!(%error, "cannot look for pages to send"),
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

fn due(runtime: &Runtime) -> Select<page::Entity> {
    page::Entity::find()
        .filter(Column::Status.eq(PageStatus::Pending))
        .filter(Column::NextAttemptAt.lte(runtime.clock.now()))
        .order_by_asc(Column::NextAttemptAt)
        .order_by_asc(Column::Id)
}

/// Counts the pages that it looked at.
async fn start_due(runtime: &Runtime, paging: &Paging, lanes: &Lanes) -> Result<u64> {
    let waiting = due(runtime).filter(Column::Lane.is_not_in(lanes.full())).limit(LOOKED_AT_ONCE);
    let waiting = waiting.all(runtime.store.db()).await?;
    for page in &waiting {
        let Some(place) = lanes.enter(&page.lane) else { continue };
        let pages = claim(runtime, page, 2 * paging.settings.timeout + LEASE_MARGIN).await?;
        if pages.is_empty() {
            continue;
        }
        let span =
            tracing::info_span!("page", id = %page.id, case = page.case_id.map(field::display));
        let (sender, paging) = (runtime.clone(), paging.clone());
        let task = async move {
            if let Err(error) = attempt(&sender, &paging, pages).await {
                tracing::warn!(%error, "the page will be tried again when its lease ends");
            }
            drop(place);
            paging.pages_waiting.notify_one();
        };
        runtime.spawn(task.instrument(span));
    }
    Ok(waiting.len() as u64)
}

/// Counts the attempt and takes the lease, of a page or of its whole bundle. What another replica
/// has just taken is left out.
async fn claim(runtime: &Runtime, page: &page::Model, lease: Duration) -> Result<Vec<page::Model>> {
    let work = runtime.begin(Service::Paging).await?;
    let mut wanted = vec![page.clone()];
    if page.bundled {
        let bundle = due(runtime)
            .filter(Column::Bundled.eq(true))
            .filter(Column::Recipient.eq(page.recipient))
            .filter(Column::Notice.eq(page.notice))
            .filter(Column::Lane.eq(&page.lane));
        wanted = bundle.limit(MOST_IN_A_BUNDLE).all(work.db()).await?;
    }
    let mut claimed = Vec::new();
    for page in wanted {
        let (attempts, next_attempt_at) = (page.attempts + 1, work.now + lease);
        let taken = page::Entity::update_many()
            .col_expr(Column::Attempts, Expr::value(attempts))
            .col_expr(Column::NextAttemptAt, Expr::value(next_attempt_at))
            .col_expr(Column::LastError, Expr::value(None::<String>))
            .filter(Column::Id.eq(page.id))
            .filter(Column::Attempts.eq(page.attempts));
        if taken.exec(work.db()).await?.rows_affected == 1 {
            claimed.push(page::Model { attempts, next_attempt_at, last_error: None, ..page });
        }
    }
    work.commit().await.map(|()| claimed)
}

async fn attempt(runtime: &Runtime, paging: &Paging, pages: Vec<page::Model>) -> Result<()> {
    let settings = &paging.settings;
    let work = runtime.begin(Service::Paging).await?;
    let (letter, pages) = letter::write(&work, pages, settings).await?;
    let hook = work.follow(webhook::Entity, pages.first().and_then(|page| page.webhook_id)).await?;
    work.commit().await?;

    let Some(letter) = letter else { return Ok(()) };
    let delivery = match &hook {
        Some(hook) => settings.hooks.send(hook, &letter, settings.timeout).await,
        None => settings.post.send(&letter, settings.timeout).await,
    };
    if let Err(undelivered) = &delivery {
        tracing::warn!(
            cause = undelivered.cause,
            for_good = undelivered.for_good,
            "a page was not accepted"
        );
    }
    let mut work = runtime.begin(Service::Paging).await?;
    outcome::of_attempt(&mut work, &pages, delivery).await?;
    work.commit().await
}

//! Sends the pages that are due.

use std::{future::pending, sync::Arc, time::Duration};

use quietband_runtime::{POLL, Result, Rows, Runtime, Work};
use quietband_schema::{
    Service, Time,
    notice::{Channel, PageStatus},
    table::{
        page::{self, Column},
        webhook,
    },
};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, Select,
    sea_query::{Expr, ExprTrait},
};
use tracing::{Instrument, field};

use crate::{
    Paging, Settings, hook,
    lanes::Lanes,
    letters,
    notification::{self, Notification},
    outcome::{self, Undelivered},
    post::{Permit, Quota},
    telephone,
};

const BY_MAIL: [Channel; 2] = [Channel::Mail, Channel::Letter];
const LOOKED_AT_ONCE: u64 = 64;
const BETWEEN_LOOKS: Duration = Duration::from_millis(20);
const MOST_IN_A_BUNDLE: u64 = 50;
/// A replica has a page to itself for twice as long as an attempt may take, and this much more.
const LEASE_MARGIN: Duration = Duration::from_secs(5);

pub async fn run(runtime: Runtime, paging: Paging) {
    let (lanes, mut jumps) = (Lanes::new(paging.pages_waiting.clone()), runtime.clock.jumps());
    let quota =
        Quota::new(paging.settings.relay, runtime.clock.clone(), paging.pages_waiting.clone());
    loop {
        match start_due(&runtime, &paging, &lanes, &quota).await {
            Ok(true) if !runtime.is_stopping() => continue,
            Ok(_) => {}
            Err(error) => tracing::warn!(%error, "cannot look for pages to send"),
        }
        let woken = async {
            tokio::select! {
                () = paging.pages_waiting.notified() => {}
                _ = jumps.changed() => {}
            }
        };
        if !(runtime.idle(BETWEEN_LOOKS, pending::<()>()).await && runtime.idle(POLL, woken).await)
        {
            return;
        }
    }
}

fn due(now: Time) -> Select<page::Entity> {
    page::Entity::find()
        .filter(Column::Status.eq(PageStatus::Pending))
        .filter(Column::NextAttemptAt.lte(now))
        .order_by_asc(Column::Priority)
        .order_by_asc(Column::NextAttemptAt)
        .order_by_asc(Column::Id)
}

/// Whether more may be waiting.
async fn start_due(
    runtime: &Runtime,
    paging: &Paging,
    lanes: &Lanes,
    quota: &Arc<Quota>,
) -> Result<bool> {
    let (full, in_line) = lanes.state();
    let waiting = due(runtime.clock.now())
        .filter(Column::Lane.is_not_in(full))
        .filter(Column::Channel.is_not_in(BY_MAIL).or(Column::Priority.lte(quota.room())))
        .limit(LOOKED_AT_ONCE + in_line);
    let waiting = waiting.all(runtime.store.db()).await?;
    let has_more = waiting.len() as u64 == LOOKED_AT_ONCE + in_line;
    for page in waiting {
        let Some(mut ticket) = lanes.join(&page) else { continue };
        let is_mail = BY_MAIL.contains(&page.channel);
        let permit = is_mail.then(|| quota.admit(page.priority)).flatten();
        if is_mail && permit.is_none() {
            continue;
        }
        let span =
            tracing::info_span!("page", id = %page.id, case = page.case_id.map(field::display));
        let (sender, paging) = (runtime.clone(), paging.clone());
        let task = async move {
            ticket.wait_for_a_place().await;
            if !sender.is_stopping()
                && let Err(error) = attempt(&sender, &paging, &page, permit).await
            {
                tracing::warn!(%error, "the page will be tried again");
                // It may have no lease, and so be due at once.
                sender.idle(POLL, pending::<()>()).await;
            }
        };
        runtime.spawn(task.instrument(span));
    }
    Ok(has_more)
}

/// Counts the attempt and takes the lease, of a page or of its whole bundle. What another replica
/// has just taken is left out.
async fn claim(work: &Work, page: &page::Model, lease: Duration) -> Result<Vec<page::Model>> {
    let mut wanted = vec![page.clone()];
    if page.bundled {
        let bundle = due(work.now)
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
            .filter(Column::Status.eq(PageStatus::Pending))
            .filter(Column::Attempts.eq(page.attempts));
        if taken.exec(work.db()).await?.rows_affected == 1 {
            claimed.push(page::Model { attempts, next_attempt_at, last_error: None, ..page });
        }
    }
    Ok(claimed)
}

/// All that is needed to send a page without the database.
enum Route<'a> {
    Mail(Notification),
    Hook(Notification, webhook::Model),
    Telephone(Result<telephone::Request<'a>, Undelivered>),
    Letter(Box<letters::Outgoing>),
}

/// With the pages that it covers. `None` if none is left to send.
async fn prepare<'a>(
    work: &mut Work,
    settings: &'a Settings,
    claimed: Vec<page::Model>,
) -> Result<Option<(Route<'a>, Vec<page::Model>)>> {
    if let Some(page) = claimed.first().filter(|it| it.channel == Channel::Letter) {
        return Ok(Some((Route::Letter(letters::load(work, page).await?.into()), claimed)));
    }
    let (worded, pages) = notification::write(work, claimed, settings).await?;
    let (Some(worded), Some(lead)) = (worded, pages.first()) else { return Ok(None) };
    let route = match work.follow(webhook::Entity, lead.webhook_id).await? {
        Some(hook) => Route::Hook(worded, hook),
        None if lead.channel == Channel::Mail => Route::Mail(worded),
        None => Route::Telephone(telephone::prepare(work, settings, lead, &worded).await?),
    };
    Ok(Some((route, pages)))
}

async fn attempt(
    runtime: &Runtime,
    paging: &Paging,
    page: &page::Model,
    mut permit: Option<Permit>,
) -> Result<()> {
    let turn = paging.turns_to_write.acquire().await;
    let (settings, mut work) = (&paging.settings, runtime.begin(Service::Paging).await?);
    let (timeout, lease) = (settings.timeout, 2 * settings.timeout + LEASE_MARGIN);
    let claimed = claim(&work, page, lease).await?;
    let prepared = match prepare(&mut work, settings, claimed).await {
        Ok(prepared) => prepared,
        Err(error) => {
            drop(work);
            // Without its lease, a page that cannot be worded would be tried without pause.
            let work = runtime.begin(Service::Paging).await?;
            claim(&work, page, lease).await?;
            return work.commit().await.and(Err(error));
        }
    };
    work.commit().await?;
    drop(turn);

    let Some((route, pages)) = prepared else { return Ok(()) };
    permit.iter_mut().for_each(Permit::spend);
    let delivery = match route {
        Route::Mail(worded) => settings.post.send(&worded, timeout).await,
        Route::Letter(letter) => settings.post.send_letter(*letter, timeout).await,
        Route::Hook(worded, hook) => hook::send(&settings.outbound, &hook, &worded, timeout).await,
        Route::Telephone(Ok(request)) => request.send(timeout).await,
        Route::Telephone(Err(undelivered)) => Err(undelivered),
    };
    drop(permit);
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

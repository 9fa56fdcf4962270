//! The `paging` service: resolves 5.4. It turns events into pages, climbs each desk's steps until
//! somebody answers, sends each page until it is accepted, and sorts the mail that comes back.
//!
//! A step is a row's change under a lock, so none is lost or taken twice. A page can be repeated in
//! one case: when the other side accepts it and that is not recorded, because the process dies or
//! the answer never arrives. The repeat has the same Message-ID, `webhook-id` or code.

mod calls;
mod desks;
mod hook;
mod inbox;
mod lanes;
mod letters;
mod notification;
mod outcome;
mod pager_duty;
mod post;
mod queue;
mod sender;
mod summon;
mod telephone;
mod watchdog;
mod webhooks;

use std::{sync::Arc, time::Duration};

use chrono::TimeDelta;
pub use inbox::{Imap, keep as keep_mail, upgrade};
pub use notification::password_link;
pub use post::{Dkim, Grant, OAuth, Post, RelayLimits, Server as MailServer};
use quietband_outbound::Outbound;
use quietband_runtime::{Result, Router, Rows, Runtime, Work};
use quietband_schema::{
    Service,
    table::{call, callback, desk},
};
pub use telephone::{Caps, Twilio};
use tokio::sync::{Notify, Semaphore};
use url::Url;
use uuid::Uuid;

/// However many lanes are busy, no more transactions than this stand before a new report.
const NOTIFICATIONS_AT_ONCE: usize = 6;

pub struct Settings {
    pub post: Post,
    pub relay: RelayLimits,
    /// Gives the tokens of `post` and `imap`.
    pub oauth: Option<Arc<OAuth>>,
    pub outbound: Outbound,
    pub twilio: Option<Twilio>,
    /// Where the links in a page lead.
    pub public_url: Url,
    /// For one attempt to deliver a page.
    pub timeout: Duration,
    pub burst: Burst,
    pub imap: Option<Imap>,
    /// Called once a minute while nothing is overdue.
    pub watchdog_url: Option<Url>,
}

/// One person gets `pages` of a kind at once within `window`. Any more come as one, at its end.
#[derive(Clone, Copy, Debug)]
pub struct Burst {
    /// 0 bundles nothing.
    pub pages: u64,
    pub window: TimeDelta,
}

#[derive(Clone)]
pub struct Paging {
    settings: Arc<Settings>,
    pages_waiting: Arc<Notify>,
    turns_to_write: Arc<Semaphore>,
}

impl Paging {
    pub fn new(settings: Settings) -> Self {
        Self {
            settings: Arc::new(settings),
            pages_waiting: Arc::default(),
            turns_to_write: Arc::new(Semaphore::new(NOTIFICATIONS_AT_ONCE)),
        }
    }

    pub fn router(&self) -> Router {
        Router::new(Service::Paging)
            .equipped_with(self.clone())
            .command(desks::set_rota)
            .command(desks::add_override)
            .command(desks::remove_override)
            .command(desks::set_escalation)
            .command(desks::reset_feed)
            .command(calls::request_urgently)
            .command(calls::start_drill)
            .command(calls::answer)
            .command(webhooks::add)
            .command(webhooks::add_pager_duty)
            .command(telephone::set)
            .command(telephone::confirm)
            .command(telephone::remove)
            .command(webhooks::remove)
            .command(outcome::clear_bounce)
            .command(inbox::place)
            .command(inbox::discard)
            .on_entry(|work, entry| Box::pin(summon::for_entry(work, entry)))
            .on_timer(|work, subject| Box::pin(on_timer(work, subject)))
    }

    pub fn start(self, runtime: &Runtime) {
        if let Some(oauth) = &self.settings.oauth {
            oauth.attach(runtime.store.clone(), runtime.clock.clone());
        }
        if let Some(imap) = self.settings.imap.clone() {
            runtime.spawn(imap.run(runtime.clone()));
        }
        if let Some(url) = self.settings.watchdog_url.clone() {
            runtime.spawn(watchdog::run(runtime.clone(), url));
        }
        runtime.spawn(sender::run(runtime.clone(), self));
    }
}

async fn on_timer(work: &mut Work, subject: Uuid) -> Result<()> {
    if let Some(call) = work.find(call::Entity, subject.into()).await? {
        let call = calls::lock(work, &call).await?;
        return calls::look(work, call).await;
    }
    if work.find(desk::Entity, subject.into()).await?.is_some() {
        return desks::look_again(work, subject.into()).await;
    }
    if work.find(callback::Entity, subject.into()).await?.is_some() {
        return telephone::follow_callback(work, subject.into()).await;
    }
    inbox::sort(work, subject.into()).await
}

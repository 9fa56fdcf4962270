//! The `gateway` service, less its two faces. The GraphQL API and the console both go through
//! this crate, so they share every command, every read and every access check.
//!
//! It writes accounts, tokens, drafts, reports, letters and attachments. Filing a report needs only this
//! crate and the database.

mod accounts;
mod attachments;
mod complaints;
mod crowd;
mod drafts;
pub mod export;
mod leftovers;
pub mod letters;
mod map;
pub mod questions;
pub mod read;
pub mod report_text;
mod reports;
pub mod sign_in;
mod throttle;
mod tokens;
pub mod web;

use std::{net::IpAddr, sync::Arc};

pub use accounts::{appoint_manager, mark_joined};
pub use attachments::Purpose;
use chrono::TimeDelta;
pub use crowd::{Crowd, Line, Place};
pub use leftovers::sweep_uploads;
pub use map::incident;
use quietband_outbound::Outbound;
use quietband_runtime::{Result, Router, Runtime, Work, aside};
use quietband_schema::{
    Command, Service,
    actor::{Actor, Credential},
    event::{Event, LetterEvent, MailEvent},
    log::Entry,
    reason,
    refusal::Refusal,
    table::organisation,
};
pub use read::Reader;
use throttle::Throttle;
pub use tokens::issue as issue_token;
use tokio::sync::Semaphore;
use tokio_util::sync::CancellationToken;
pub use web::ClientAddress;

pub fn router(outbound: Arc<Outbound>) -> Router {
    Router::new(Service::Gateway)
        .equipped_with(outbound)
        .command_in_convoys(reports::file)
        .command(reports::amend)
        .command(drafts::save)
        .command(drafts::submit)
        .command(drafts::file)
        .command(drafts::discard)
        .command(accounts::invite)
        .command(accounts::change_role)
        .command(accounts::disable)
        .command(accounts::update_profile)
        .command(sign_in::providers::set)
        .command(sign_in::providers::remove)
        .command(sign_in::identities::unlink)
        .command(tokens::create)
        .command(tokens::revoke)
        .command(complaints::record)
        .command(letters::write)
        .command(letters::send)
        .command(letters::discard)
        .command(letters::accept_file)
        .on_entry(|work, entry| Box::pin(react(work, entry)))
}

async fn react(work: &mut Work, entry: Entry) -> Result<()> {
    match (entry.event, entry.case) {
        (Event::Mail(MailEvent::Drafted { mail, organisation, draft }), _) => {
            complaints::draft(work, draft, organisation, None, Some(mail)).await
        }
        (Event::Letter(LetterEvent::ReminderDue { from, to, automatic: true }), Some(case)) => {
            letters::remind(work, case, from, to).await
        }
        _ => Ok(()),
    }
}

/// Calculates what can take seconds. Such work takes turns, so that reports keep coming in
/// meanwhile, and a turn lasts even if its caller hangs up.
pub async fn in_turn<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    static TURN: Semaphore = Semaphore::const_new(1);
    let turn = TURN.acquire().await.map_err(anyhow::Error::from)?;
    aside(move || (work(), drop(turn)).0).await
}

/// Past one of these, the answer is quick and names the limit.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub request_bytes: usize,
    pub depth: usize,
    pub complexity: usize,
    pub page_rows: u64,
    pub attachment_bytes: usize,
    pub position_log_bytes: usize,
    pub requests_in_hand: usize,
    /// For each token, or each address without one; 0 for no limit.
    pub requests_per_second: u32,
    pub request_burst: u32,
}

/// Whom a request is counted against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Caller {
    Known(Credential),
    Anonymous(IpAddr),
}

#[derive(Clone)]
pub struct Gateway {
    pub runtime: Runtime,
    pub limits: Limits,
    /// Cancelled when the server stops, to end the streams that would keep it waiting.
    pub closing: CancellationToken,
    pub crowd: Arc<Crowd>,
    requests: Option<Arc<Throttle<Caller>>>,
    doors: Arc<sign_in::Doors>,
}

impl Gateway {
    pub fn new(runtime: Runtime, limits: Limits) -> Self {
        let interval = 1_000_000_000_u32.checked_div(limits.requests_per_second);
        let requests = interval
            .map(|nanos| Throttle::new(TimeDelta::nanoseconds(nanos.into()), limits.request_burst));
        Self {
            runtime,
            limits,
            closing: CancellationToken::new(),
            crowd: Crowd::new(limits.requests_in_hand),
            requests: requests.map(Arc::new),
            doors: Arc::default(),
        }
    }

    /// Counts a request against the rate limit.
    pub fn admit(&self, caller: Caller) -> Result<(), Refusal> {
        match &self.requests {
            Some(requests) if !requests.admit(caller, self.runtime.clock.now()) => Err(
                Refusal::over_limit(reason!("limit-rate", limit = self.limits.requests_per_second)),
            ),
            _ => Ok(()),
        }
    }

    pub async fn send<C: Command>(
        &self,
        actor: &Actor,
        command: C,
        key: Option<String>,
    ) -> Result<C::Output> {
        self.runtime.send(actor.credential, command, key).await
    }

    /// Whether nobody has founded the installation yet.
    pub async fn is_empty(&self) -> Result<bool> {
        Ok(organisation::Entity::registered().one(self.runtime.store.db()).await?.is_none())
    }

    pub fn reader(&self, actor: Actor) -> Reader {
        Reader { gateway: self.clone(), actor }
    }
}

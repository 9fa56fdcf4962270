//! What every service runs on. A service is a [`Router`] of plain functions; this crate calls each
//! inside one transaction ([`Work`]) and promises that:
//!
//! - a change, its log entries and its messages commit together or not at all;
//! - a message has its effect once, though it may arrive often and in any order;
//! - a command with an idempotency key has its effect once, and never after its deadline;
//! - a deadline is a row, and fires after a restart.

mod bus;
mod clock;
mod command;
mod consume;
mod convoy;
mod error;
mod figures;
mod gathering;
pub mod identity;
mod message;
pub mod parked;
mod redeliver;
mod relay;
mod router;
mod store;
mod timers;
mod watchdog;
mod work;

use std::{collections::BTreeMap, ops::Deref, sync::Arc, time::Duration};

pub use bus::Broker;
pub use clock::Clock;
pub use error::{Error, Result};
pub use figures::{Acknowledgements, Figures};
pub use message::{Change, Live};
use quietband_schema::{Service, Time, policy::Policy};
pub use redeliver::redeliver;
pub use router::Router;
pub use store::{Location, Row, Rows, Store};
use tokio::sync::{Notify, broadcast};
use tokio_util::{sync::CancellationToken, task::TaskTracker};
pub use watchdog::{Overdue, first_id_at};
pub use work::{NewEntry, Work};

/// How often a loop looks for rows that another process wrote.
pub const POLL: Duration = Duration::from_secs(1);

/// How long work in hand may take to finish at shutdown. What is cut short is delivered again.
const GRACE: Duration = Duration::from_secs(10);

/// Calculates on a thread where that holds no other task up.
pub async fn aside<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    Ok(tokio::task::spawn_blocking(work).await?)
}

#[derive(Clone, Debug)]
pub struct Settings {
    pub clock: Clock,
    pub policy: Policy,
    /// Without one, messages stay within the process, which must then run every service.
    pub broker: Option<Broker>,
    /// How long a command may take before the answer is `UNAVAILABLE`.
    pub command_timeout: Duration,
}

/// One process's share of an installation.
#[derive(Clone)]
pub struct Runtime(Arc<Shared>);

pub struct Shared {
    pub store: Store,
    pub clock: Clock,
    pub policy: Policy,
    pub command_timeout: Duration,
    running_since: Time,
    routers: BTreeMap<Service, Router>,
    amqp: Option<bus::Amqp>,
    bearers: Arc<identity::Bearers>,
    outbox_filled: Notify,
    timer_due: Arc<Notify>,
    live: broadcast::Sender<Live>,
    stopping: CancellationToken,
    tasks: TaskTracker,
}

impl Deref for Runtime {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

/// What `/readyz` reports.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Readiness {
    pub database: bool,
    /// Whether this process's consumers are attached; `None` in the embedded form.
    pub broker: Option<bool>,
}

impl Runtime {
    /// A runtime that can already carry out its own services' commands, but moves no message.
    pub fn new(store: Store, settings: Settings, routers: Vec<Router>) -> Self {
        Self(Arc::new(Shared {
            store,
            running_since: settings.clock.now(),
            clock: settings.clock,
            policy: settings.policy,
            command_timeout: settings.command_timeout,
            routers: routers.into_iter().map(|router| (router.service, router)).collect(),
            amqp: settings.broker.map(bus::Amqp::new),
            bearers: identity::Bearers::new(identity::LOOKUPS_AT_ONCE),
            outbox_filled: Notify::new(),
            timer_due: Arc::default(),
            live: broadcast::channel(1024).0,
            stopping: CancellationToken::new(),
            tasks: TaskTracker::new(),
        }))
    }

    /// Starts the relay, the timers and the consumers. It does not wait for the broker.
    pub fn start(&self) {
        self.spawn(relay::run(self.clone()));
        self.spawn(timers::run(self.clone()));
        self.spawn(bus::keep_connected(self.clone()));
    }

    /// Runs a task that [`Self::stop`] waits for.
    pub fn spawn<T: Send + 'static>(
        &self,
        task: impl Future<Output = T> + Send + 'static,
    ) -> tokio::task::JoinHandle<T> {
        self.tasks.spawn(task)
    }

    /// Waits for `wake` or `longest`, whichever comes first. False means that it is time to stop.
    pub async fn idle(&self, longest: Duration, wake: impl Future) -> bool {
        let waited = self.stopping.run_until_cancelled(tokio::time::timeout(longest, wake));
        waited.await.is_some() && !self.stopping.is_cancelled()
    }

    pub fn is_stopping(&self) -> bool {
        self.stopping.is_cancelled()
    }

    /// Takes no more work, and lets what is in hand finish.
    pub async fn stop(&self) {
        self.stopping.cancel();
        self.tasks.close();
        if tokio::time::timeout(GRACE, self.tasks.wait()).await.is_err() {
            tracing::warn!(tasks = self.tasks.len(), "stopping with work unfinished");
        }
    }

    /// News of what commits from now on, anywhere in the installation.
    pub fn live(&self) -> broadcast::Receiver<Live> {
        self.live.subscribe()
    }

    pub async fn readiness(&self) -> Readiness {
        let ping = tokio::time::timeout(2 * POLL, self.store.db().ping()).await;
        Readiness {
            database: matches!(ping, Ok(Ok(()))),
            broker: self.amqp.as_ref().map(bus::Amqp::is_connected),
        }
    }
}

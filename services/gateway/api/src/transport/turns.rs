//! Parsed, a request takes many times its size, and keeps a thread busy. So large ones take turns.

use std::time::Duration;

use quietband_schema::{actor::Actor, refusal::Refusal, registry::OrganisationKind};
use tokio::{
    sync::{Semaphore, SemaphorePermit},
    time::timeout,
};

pub const LARGE_REQUEST_BYTES: usize = 32 << 10;
const AT_ONCE: usize = 2;

pub struct Turns {
    /// Apart, since it is they who send positions without pause.
    operators: Semaphore,
    others: Semaphore,
}

impl Turns {
    pub fn new() -> Self {
        Self { operators: Semaphore::new(AT_ONCE), others: Semaphore::new(AT_ONCE) }
    }

    /// `None` for a request that needs none.
    pub async fn wait(
        &self,
        actor: Option<&Actor>,
        bytes: usize,
        patience: Duration,
    ) -> Result<Option<SemaphorePermit<'_>>, Refusal> {
        if bytes <= LARGE_REQUEST_BYTES {
            return Ok(None);
        }
        let line = match actor.ok_or_else(Refusal::unauthenticated)?.kind {
            OrganisationKind::Operator => &self.operators,
            _ => &self.others,
        };
        timeout(patience, line.acquire()).await.map(Result::ok).map_err(|_| Refusal::unavailable())
    }
}

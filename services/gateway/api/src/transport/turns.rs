//! Parsed, a request takes many times its size, and keeps a thread busy. So large ones take turns.

use quietband_gateway::{Gateway, Line, Place};
use quietband_schema::{actor::Actor, refusal::Refusal, registry::OrganisationKind};
use tokio::{
    sync::{Semaphore, SemaphorePermit},
    time::timeout,
};

pub const LARGE_REQUEST_BYTES: usize = 32 << 10;
const AT_ONCE: usize = 2;

pub struct Turns {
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
        gateway: &Gateway,
        actor: Option<&Actor>,
        bytes: usize,
    ) -> Result<Option<(Place, SemaphorePermit<'_>)>, Refusal> {
        if bytes <= LARGE_REQUEST_BYTES {
            return Ok(None);
        }
        let actor = actor.ok_or_else(Refusal::unauthenticated)?;
        let (line, turns) = match actor.kind {
            OrganisationKind::Operator => (Line::Operators, &self.operators),
            _ => (Line::Others, &self.others),
        };
        let place = gateway.crowd.join(line, actor.organisation)?;
        match timeout(gateway.runtime.command_timeout, turns.acquire()).await {
            Ok(Ok(turn)) => Ok(Some((place, turn))),
            _ => Err(Refusal::unavailable()),
        }
    }
}

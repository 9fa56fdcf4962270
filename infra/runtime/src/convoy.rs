//! Lets commands that arrive together share one transaction, and so one sync of the disk.
//!
//! A convoy expects every key to be new and every command to succeed. If it is wrong, nothing of it
//! is stored, and each command runs alone. So no caller can tell that it had company.

use std::{
    collections::{HashMap, hash_map::Entry},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use quietband_schema::Service;
use serde_json::Value;
use tokio::sync::{Semaphore, oneshot};

use crate::{
    Result, Runtime, Work,
    command::{Envelope, Reply},
    identity,
};

/// One gathers its rows while the other waits for the disk.
const UNDER_WAY: usize = 2;
const LONGEST: usize = 32;

pub(crate) struct Convoys {
    waiting: Mutex<Vec<Traveller>>,
    turns: Semaphore,
}

struct Traveller {
    envelope: Arc<Envelope>,
    /// `None` sends it on alone.
    reply: oneshot::Sender<Option<Reply>>,
}

impl Convoys {
    pub fn new() -> Arc<Self> {
        Arc::new(Self { waiting: Mutex::default(), turns: Semaphore::new(UNDER_WAY) })
    }

    fn waiting(&self) -> MutexGuard<'_, Vec<Traveller>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn next(&self) -> Vec<Traveller> {
        let mut waiting = self.waiting();
        waiting.retain(|it| !it.reply.is_closed());
        let count = waiting.len().min(LONGEST);
        waiting.drain(..count).collect()
    }
}

impl Runtime {
    /// `None` if the command has had no effect, and must run alone.
    pub(crate) async fn in_convoy(
        &self,
        service: Service,
        convoys: &Arc<Convoys>,
        envelope: Arc<Envelope>,
    ) -> Option<Reply> {
        let (reply, answer) = oneshot::channel();
        convoys.waiting().push(Traveller { envelope, reply });
        let (runtime, convoys) = (self.clone(), convoys.clone());
        // By its turn, an earlier convoy may have taken this command along.
        self.spawn(async move {
            let _turn = convoys.turns.acquire().await;
            let travellers = convoys.next();
            let mut replies = runtime.carry(service, &travellers).await.into_iter();
            for traveller in travellers {
                // Its caller may have given up.
                let _ = traveller.reply.send(replies.next());
            }
        });
        answer
            .await
            .unwrap_or_else(|panic| Some(Err(crate::Error::Defect(panic.into()).into_refusal())))
    }

    /// A reply for each, or none at all.
    async fn carry(&self, service: Service, travellers: &[Traveller]) -> Vec<Reply> {
        if travellers.is_empty() {
            return Vec::new();
        }
        let Ok((work, outputs)) = self.prepare(service, travellers).await else {
            return Vec::new();
        };
        match work.commit().await {
            Ok(()) => outputs.into_iter().map(Ok).collect(),
            // A commit that seems to fail may have happened, so nothing may run again.
            Err(error) => vec![Err(error.into_refusal()); outputs.len()],
        }
    }

    async fn prepare(
        &self,
        service: Service,
        travellers: &[Traveller],
    ) -> Result<(Work, Vec<Value>)> {
        let mut work = self.begin(service).await?;
        let (mut actors, mut outputs) = (HashMap::new(), Vec::new());
        for Traveller { envelope, .. } in travellers {
            let actor = match actors.entry(envelope.credential) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(
                    identity::of_credential(work.db(), envelope.credential, work.now).await?,
                ),
            };
            let answer = self.handle(service, &mut work, actor, envelope).await?;
            if let Some(claim) = envelope.claim(actor, answer.remembered) {
                work.insert_at_commit(claim);
            }
            outputs.push(answer.first);
        }
        work.flush().await?;
        travellers.iter().try_for_each(|it| it.envelope.check_deadline())?;
        Ok((work, outputs))
    }
}

//! Lets commands that arrive together share one transaction, and so one sync of the disk.
//!
//! A convoy expects every key to be new and every command to succeed. If it is wrong, nothing of it
//! is stored, and each command runs alone. So no caller can tell that it had company.

use std::{
    collections::{HashMap, hash_map::Entry},
    sync::Arc,
};

use quietband_schema::Service;
use serde_json::Value;

use crate::{
    Result, Runtime, Work,
    command::{Envelope, Reply},
    gathering::Gathering,
    identity,
};

/// One gathers its rows while the other waits for the disk.
pub(crate) const UNDER_WAY: usize = 2;

pub(crate) type Convoys = Gathering<Arc<Envelope>, Option<Reply>>;

impl Runtime {
    /// `None` if the command has had no effect, and must run alone.
    pub(crate) async fn in_convoy(
        &self,
        service: Service,
        convoys: &Arc<Convoys>,
        envelope: Arc<Envelope>,
    ) -> Option<Reply> {
        let carry = move |runtime: Self, convoy| runtime.carry(service, convoy);
        let reply = self.together(convoys, envelope, carry).await;
        reply.unwrap_or_else(|error| Some(Err(error.into_refusal())))
    }

    async fn carry(self, service: Service, convoy: Vec<Arc<Envelope>>) -> Vec<Option<Reply>> {
        let Ok((work, outputs)) = self.prepare(service, &convoy).await else {
            return vec![None; convoy.len()];
        };
        match work.commit().await {
            Ok(()) => outputs.into_iter().map(|output| Some(Ok(output))).collect(),
            // A commit that seems to fail may have happened, so nothing may run again.
            Err(error) => vec![Some(Err(error.into_refusal())); convoy.len()],
        }
    }

    async fn prepare(
        &self,
        service: Service,
        convoy: &[Arc<Envelope>],
    ) -> Result<(Work, Vec<Value>)> {
        let mut work = self.begin(service).await?;
        let (mut actors, mut outputs) = (HashMap::new(), Vec::new());
        for envelope in convoy {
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
        convoy.iter().try_for_each(|envelope| envelope.check_deadline())?;
        Ok((work, outputs))
    }
}

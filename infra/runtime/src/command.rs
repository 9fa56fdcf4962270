//! Carries a command to its service, runs it there at most once, and brings back the reply.

use std::sync::Arc;

use anyhow::Context;
use chrono::{TimeDelta, Utc};
use quietband_schema::{
    Command, Service, Time,
    actor::{Actor, Credential},
    id::MessageId,
    reason,
    refusal::{Problem, Refusal},
    secret::Digest,
    table::idempotency_key,
};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use tracing::Instrument;

use crate::{Error, Result, Rows, Runtime, Work, identity, router::Answer};

const LONGEST_KEY: usize = 200;
const TRIES_AFTER_A_RACE: usize = 2;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Envelope {
    pub id: MessageId,
    pub command: String,
    pub input: Value,
    pub credential: Credential,
    pub key: Option<String>,
    /// By the system's clock. Past it the caller has been told `UNAVAILABLE`.
    pub expires_at: Time,
}

pub(crate) type Reply = Result<Value, Refusal>;

impl Runtime {
    /// Has the owning service carry out a command: directly if it is in this process, and
    /// otherwise over the bus.
    pub async fn send<C: Command>(
        &self,
        credential: Credential,
        command: C,
        key: Option<String>,
    ) -> Result<C::Output> {
        let input = serde_json::to_value(command)?;
        if let Some(field) = field_with_nul(&input) {
            return Err(reason!("control-character").at(field.trim_end_matches('.')).into());
        }
        if key
            .as_ref()
            .is_some_and(|key| key.is_empty() || key.len() > LONGEST_KEY || key.contains('\0'))
        {
            return Err(Problem {
                field: None,
                reason: reason!("key-malformed", limit = LONGEST_KEY),
            }
            .into());
        }
        let expires_at = Utc::now() + self.command_timeout;
        let envelope = Envelope {
            id: MessageId::generate(),
            command: C::NAME.to_owned(),
            input,
            credential,
            key,
            expires_at,
        };
        let reply =
            tokio::time::timeout(self.command_timeout, self.dispatch(C::OWNER, envelope)).await;
        let output = reply.unwrap_or_else(|_| Err(Refusal::unavailable()))?;
        Ok(serde_json::from_value(output)?)
    }

    async fn dispatch(&self, service: Service, mut envelope: Envelope) -> Reply {
        match &self.amqp {
            Some(amqp) if !self.routers.contains_key(&service) => {
                // The broker may deliver it twice.
                envelope.key.get_or_insert_with(|| envelope.id.to_string());
                amqp.request(service, &envelope, self.command_timeout).await
            }
            _ => self.execute(service, envelope).await,
        }
    }

    pub(crate) async fn execute(&self, service: Service, envelope: Envelope) -> Reply {
        let router = self.routers.get(&service).ok_or_else(Refusal::unavailable)?;
        let envelope = Arc::new(envelope);
        if let Some(convoys) = router.convoys.get(&*envelope.command)
            && let Some(reply) = self.in_convoy(service, convoys, envelope.clone()).await
        {
            return reply;
        }
        let turn = router.turns.clone().acquire_owned().await;
        let span = tracing::info_span!("command", command = envelope.command, id = %envelope.id);
        let runtime = self.clone();
        // In a task of its own, so that neither a caller who hangs up nor a panic leaves a
        // transaction half done.
        let task = async move {
            let mut outcome = runtime.attempt(service, &envelope).await;
            for _ in 0..TRIES_AFTER_A_RACE {
                if outcome.as_ref().is_err_and(Error::is_lost_race) {
                    outcome = runtime.attempt(service, &envelope).await;
                }
            }
            drop(turn);
            outcome.map_err(Error::into_refusal)
        };
        let finished = self.spawn(task.instrument(span)).await;
        finished.map_err(|panic| Error::from(panic).into_refusal())?
    }

    async fn attempt(&self, service: Service, envelope: &Envelope) -> Result<Value> {
        let mut work = self.begin(service).await?;
        let actor = identity::of_credential(work.db(), envelope.credential, work.now).await?;

        // The key is claimed first. A concurrent twin waits on that row, then repeats our answer.
        let claim = envelope.claim(&actor, String::new());
        if let Some(claim) = &claim
            && work.insert_new(vec![claim.clone()]).await? == 0
        {
            let key = (claim.organisation_id, claim.command.clone(), claim.key.clone());
            let earlier = work.get(idempotency_key::Entity, key).await?;
            if earlier.input_digest != claim.input_digest {
                return Err(Refusal::conflict(reason!("key-reused")).into());
            }
            return Ok(serde_json::from_str(&earlier.output)?);
        }

        let answer = self.handle(service, &mut work, &actor, envelope).await?;
        if let Some(claim) = claim {
            work.update(idempotency_key::Model { output: answer.remembered, ..claim }).await?;
        }
        work.flush().await?;
        envelope.check_deadline()?;
        work.commit().await?;
        Ok(answer.first)
    }

    pub(crate) async fn handle(
        &self,
        service: Service,
        work: &mut Work,
        actor: &Actor,
        envelope: &Envelope,
    ) -> Result<Answer> {
        let handler =
            self.routers.get(&service).and_then(|router| router.commands.get(&*envelope.command));
        let handler =
            handler.with_context(|| format!("{service} has no command {}", envelope.command))?;
        work.author = actor.into();
        handler(work, actor, &envelope.input).await
    }
}

impl Envelope {
    pub fn claim(&self, actor: &Actor, output: String) -> Option<idempotency_key::Model> {
        let key = self.key.clone()?;
        Some(idempotency_key::Model {
            organisation_id: actor.organisation,
            command: self.command.clone(),
            // A key that only guards against the broker is of no use once the command has expired.
            forget_at: (key == self.id.to_string()).then_some(self.expires_at + TimeDelta::days(1)),
            key,
            input_digest: Digest::of(self.input.to_string().as_bytes()),
            output,
        })
    }

    pub fn check_deadline(&self) -> Result<(), Refusal> {
        if Utc::now() > self.expires_at { Err(Refusal::unavailable()) } else { Ok(()) }
    }
}

/// PostgreSQL cannot hold NUL, so no text of any command may. The path ends in a dot.
fn field_with_nul(value: &Value) -> Option<String> {
    let within =
        |name: &dyn std::fmt::Display, value| Some(format!("{name}.{}", field_with_nul(value)?));
    match value {
        Value::String(text) => text.contains('\0').then(String::new),
        Value::Array(items) => {
            items.iter().enumerate().find_map(|(index, item)| within(&index, item))
        }
        Value::Object(fields) => fields.iter().find_map(|(name, field)| within(name, field)),
        _ => None,
    }
}

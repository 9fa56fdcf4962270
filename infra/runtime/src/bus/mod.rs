//! The bus: RabbitMQ, or in the embedded form a direct call to each receiving service.

mod amqp;
mod session;
mod topology;

use std::sync::Arc;

pub(crate) use amqp::Amqp;
use quietband_schema::{id::MessageId, table::outbox};
pub(crate) use session::keep_connected;
pub use topology::Broker;

use crate::{Change, Live, Result, Runtime, message};

impl Runtime {
    /// Returns the messages that the outbox may now forget.
    pub(crate) async fn publish(&self, batch: &[outbox::Model]) -> Result<Vec<MessageId>> {
        if let Some(amqp) = &self.amqp {
            amqp.publish(batch).await?;
            return Ok(batch.iter().map(|message| message.id).collect());
        }
        // With no broker, the outbox is the queue: a row stays until every receiver is done.
        let mut consumed = Vec::new();
        for message in batch {
            for service in message::receivers(&message.topic) {
                if self.consume(service, message.body.as_bytes()).await.is_err() {
                    return Ok(consumed);
                }
            }
            consumed.push(message.id);
        }
        Ok(consumed)
    }

    /// Tells every gateway what has just committed, without waiting and without a guarantee.
    pub(crate) fn announce(&self, changes: Vec<Change>) {
        match &self.amqp {
            Some(amqp) => amqp.announce(changes),
            None => self.tell_listeners(changes),
        }
    }

    fn tell_listeners(&self, changes: Vec<Change>) {
        for change in changes {
            // An error only means that nobody is listening.
            let _ = self.live.send(Live::Changed(Arc::new(change)));
        }
    }
}

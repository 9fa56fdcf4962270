//! Publishing to RabbitMQ, over whichever connection [`super::session`] has up.

use std::{collections::HashMap, sync::Mutex, time::Duration};

use anyhow::{Context, bail, ensure};
use lapin::{
    BasicProperties, Channel, Confirmation, PublisherConfirm, options::BasicPublishOptions,
    types::ShortString,
};
use quietband_schema::{Service, refusal::Refusal, table::outbox};
use tokio::sync::{mpsc, oneshot, watch};

use super::Broker;
use crate::{
    Change,
    command::{Envelope, Reply},
    message,
};

const CONFIRM_TIMEOUT: Duration = Duration::from_secs(10);
const PERSISTENT: u8 = 2;

pub(crate) struct Amqp {
    pub(super) broker: Broker,
    pub(super) link: watch::Sender<Option<Link>>,
    /// Commands in flight, by their identifier.
    waiting: Mutex<HashMap<String, oneshot::Sender<Reply>>>,
}

/// A connection that is up.
#[derive(Clone)]
pub(super) struct Link {
    /// In confirm mode.
    pub publisher: Channel,
    pub reply_queue: Option<ShortString>,
    pub news: mpsc::Sender<Vec<Change>>,
}

impl Amqp {
    pub fn new(broker: Broker) -> Self {
        Self { broker, link: watch::Sender::new(None), waiting: Mutex::default() }
    }

    pub fn is_connected(&self) -> bool {
        self.link.borrow().is_some()
    }

    /// Succeeds only when the broker has confirmed every message, and routed each that has a
    /// receiver. Any failure drops the connection, so that the topology is declared again.
    pub async fn publish(&self, batch: &[outbox::Model]) -> anyhow::Result<()> {
        let link = self.link.borrow().clone().context("the broker is away")?;
        let publish_all = async {
            let mut confirms = Vec::new();
            for message in batch {
                let mandatory = message::receivers(&message.topic).next().is_some();
                let properties = json()
                    .with_delivery_mode(PERSISTENT)
                    .with_message_id(message.id.to_string().into());
                let address = (self.broker.events_exchange(), message.topic.as_str().into());
                confirms.push(
                    send(&link.publisher, address, mandatory, message.body.as_bytes(), properties)
                        .await?,
                );
            }
            for confirm in confirms {
                routed(confirm).await?;
            }
            anyhow::Ok(())
        };
        let outcome = tokio::time::timeout(CONFIRM_TIMEOUT, publish_all)
            .await
            .context("no confirmation came");
        outcome.flatten().inspect_err(|_| drop(self.link.send_replace(None)))
    }

    /// Sends a command and waits for its reply. The caller sets the limit on waiting.
    pub async fn request(
        &self,
        service: Service,
        envelope: &Envelope,
        lifetime: Duration,
    ) -> Reply {
        let id = envelope.id.to_string();
        let (sender, reply) = oneshot::channel();
        if let Ok(mut waiting) = self.waiting.lock() {
            waiting.retain(|_, caller| !caller.is_closed());
            waiting.insert(id.clone(), sender);
        }
        let exchange = async {
            let Some(Link { publisher, reply_queue: Some(reply_queue), .. }) =
                self.link.borrow().clone()
            else {
                bail!("the broker is away");
            };
            let properties = json()
                .with_correlation_id(id.into())
                .with_reply_to(reply_queue)
                .with_expiration(lifetime.as_millis().to_string().into());
            let address = ("".into(), self.broker.commands_queue(service));
            routed(
                send(&publisher, address, true, &serde_json::to_vec(envelope)?, properties).await?,
            )
            .await?;
            reply.await.context("the connection was lost")
        };
        exchange.await.unwrap_or_else(|error| {
            tracing::warn!(%error, %service, command = envelope.command, "a command got no reply");
            Err(Refusal::unavailable())
        })
    }

    pub(super) fn hand_over(&self, id: &str, reply: Reply) {
        if let Some(caller) = self.waiting.lock().ok().and_then(|mut waiting| waiting.remove(id)) {
            // The caller may have given up.
            let _ = caller.send(reply);
        }
    }

    /// Replies were bound for a queue that ended with the connection, so nobody need wait.
    pub(super) fn disconnected(&self) {
        self.link.send_replace(None);
        if let Ok(mut waiting) = self.waiting.lock() {
            waiting.clear();
        }
    }

    pub fn announce(&self, changes: Vec<Change>) {
        if let Some(link) = &*self.link.borrow() {
            // News is dropped rather than made to delay a commit.
            let _ = link.news.try_send(changes);
        }
    }
}

pub(super) fn json() -> BasicProperties {
    BasicProperties::default().with_content_type("application/json".into())
}

pub(super) async fn send(
    channel: &Channel,
    (exchange, routing_key): (ShortString, ShortString),
    mandatory: bool,
    body: &[u8],
    properties: BasicProperties,
) -> lapin::Result<PublisherConfirm> {
    let options = BasicPublishOptions { mandatory, ..Default::default() };
    channel.basic_publish(exchange, routing_key, options, body, properties).await
}

/// An acknowledgement that brings the message back means that no queue took it.
async fn routed(confirm: PublisherConfirm) -> anyhow::Result<()> {
    ensure!(
        matches!(confirm.await?, Confirmation::Ack(None)),
        "the broker did not route a message"
    );
    Ok(())
}

//! The exchanges and queues. Every process declares all of them, so that a message waits for a
//! service that has never yet started.

use std::fmt;

use lapin::{
    Channel, ExchangeKind,
    options::{ExchangeDeclareOptions, QueueBindOptions, QueueDeclareOptions},
    types::{AMQPValue, FieldTable, ShortString},
    uri::AMQPUri,
};
use quietband_schema::Service;

use crate::message::direct_topic;

/// Deliveries that ended in a crash or a lost connection, before the broker sets a message aside.
/// Ordinary failures never count: the consumer retries and parks those itself.
const DELIVERY_LIMIT: i32 = 20;

/// News that a slow gateway may fall behind by.
const LIVE_BACKLOG: i32 = 10_000;

#[derive(Clone)]
pub struct Broker {
    /// The nodes of one cluster.
    pub(super) nodes: Vec<AMQPUri>,
    /// Starts every name, so that installations can share a broker.
    prefix: String,
}

/// A node's URL holds a password.
impl fmt::Debug for Broker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Broker").field("prefix", &self.prefix).finish_non_exhaustive()
    }
}

impl Broker {
    pub fn new(urls: &[String], prefix: String) -> Result<Self, &'static str> {
        let nodes = urls.iter().map(|url| url.trim().parse().ok()).collect::<Option<_>>();
        Ok(Self { nodes: nodes.ok_or("expected amqp://USER:PASSWORD@HOST:PORT/VHOST")?, prefix })
    }

    pub(super) fn events_exchange(&self) -> ShortString {
        format!("{}.events", self.prefix).into()
    }

    pub(super) fn live_exchange(&self) -> ShortString {
        format!("{}.live", self.prefix).into()
    }

    pub(super) fn events_queue(&self, service: Service) -> ShortString {
        format!("{}.{service}", self.prefix).into()
    }

    /// Apart from events, so that a backlog of those delays no caller.
    pub(super) fn commands_queue(&self, service: Service) -> ShortString {
        format!("{}.{service}.commands", self.prefix).into()
    }

    pub(super) fn dead_queue(&self, service: Service) -> ShortString {
        format!("{}.{service}.dead", self.prefix).into()
    }

    pub(super) async fn declare(&self, channel: &Channel) -> lapin::Result<()> {
        let durable = ExchangeDeclareOptions { durable: true, ..Default::default() };
        for (exchange, kind) in [
            (self.events_exchange(), ExchangeKind::Topic),
            (self.live_exchange(), ExchangeKind::Fanout),
        ] {
            channel.exchange_declare(exchange, kind, durable, FieldTable::default()).await?;
        }
        // `audit` reads the log itself, so that it seals while the broker is away.
        for &service in Service::ALL.iter().filter(|&&service| service != Service::Audit) {
            // Only a gateway sends commands, and it carries out its own.
            if service != Service::Gateway {
                quorum_queue(channel, self.commands_queue(service), []).await?;
            }
            quorum_queue(channel, self.dead_queue(service), []).await?;
            let never_dropped = [
                ("x-delivery-limit", AMQPValue::LongInt(DELIVERY_LIMIT)),
                ("x-dead-letter-exchange", text("")),
                ("x-dead-letter-routing-key", text(self.dead_queue(service).as_str())),
                ("x-dead-letter-strategy", text("at-least-once")),
                ("x-overflow", text("reject-publish")),
            ];
            quorum_queue(channel, self.events_queue(service), never_dropped).await?;
            let topics = service.subscriptions().iter().map(|&topic| topic.to_owned());
            for topic in topics.chain([direct_topic(service)]) {
                bind(channel, self.events_queue(service), self.events_exchange(), &topic).await?;
            }
        }
        Ok(())
    }

    /// A queue for one connection's replies, and one for its live news. Both end with it.
    pub(super) async fn declare_private(
        &self,
        channel: &Channel,
    ) -> lapin::Result<[ShortString; 2]> {
        let exclusive = QueueDeclareOptions { exclusive: true, ..Default::default() };
        let replies = channel.queue_declare("".into(), exclusive, FieldTable::default()).await?;
        let bounded = table([("x-max-length", AMQPValue::LongInt(LIVE_BACKLOG))]);
        let live = channel.queue_declare("".into(), exclusive, bounded).await?;
        bind(channel, live.name().clone(), self.live_exchange(), "").await?;
        Ok([replies.name().clone(), live.name().clone()])
    }
}

type Argument = (&'static str, AMQPValue);

async fn quorum_queue<const N: usize>(
    channel: &Channel,
    name: ShortString,
    arguments: [Argument; N],
) -> lapin::Result<()> {
    let arguments = table(arguments.into_iter().chain([("x-queue-type", text("quorum"))]));
    let durable = QueueDeclareOptions { durable: true, ..Default::default() };
    channel.queue_declare(name, durable, arguments).await.map(drop)
}

async fn bind(
    channel: &Channel,
    queue: ShortString,
    exchange: ShortString,
    topic: &str,
) -> lapin::Result<()> {
    channel
        .queue_bind(
            queue,
            exchange,
            topic.into(),
            QueueBindOptions::default(),
            FieldTable::default(),
        )
        .await
}

fn table(arguments: impl IntoIterator<Item = Argument>) -> FieldTable {
    let mut table = FieldTable::default();
    for (name, value) in arguments {
        table.insert(name.into(), value);
    }
    table
}

fn text(value: &str) -> AMQPValue {
    AMQPValue::LongString(value.into())
}

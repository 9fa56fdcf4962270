//! Keeps one connection to RabbitMQ, with its topology and consumers. When any part fails, all of
//! it is built again, on the next node, so a process is never connected but deaf.

use std::{collections::HashSet, future::pending, time::Duration};

use anyhow::{Context, anyhow};
use chrono::Utc;
use futures::{FutureExt, StreamExt, TryStreamExt, future::BoxFuture};
use lapin::{
    Channel, Connection, ConnectionProperties,
    message::Delivery,
    options::{BasicAckOptions, BasicConsumeOptions, BasicQosOptions, ConfirmSelectOptions},
    types::{FieldTable, ShortString},
    uri::AMQPUri,
};
use quietband_schema::Service;
use tokio::{sync::mpsc, time::timeout};

use super::{
    Broker,
    amqp::{Amqp, Link, json, send},
};
use crate::{Change, Live, POLL, Runtime, command::Envelope};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(20);
const HEARTBEAT_SECONDS: u16 = 10;
/// Messages that one queue's consumer works on at once.
const CONCURRENCY: u16 = 6;
const PREFETCH: u16 = 32;
/// After some news has gone, more gathers for so long.
const BETWEEN_NEWS: Duration = Duration::from_millis(50);

/// Runs until the process stops (`Ok`) or the connection fails.
type Duty<'a> = BoxFuture<'a, anyhow::Result<()>>;

pub(crate) async fn keep_connected(runtime: Runtime) {
    let Some(amqp) = &runtime.amqp else { return };
    let mut complaints = HashSet::new();
    for node in amqp.broker.nodes.iter().cycle() {
        let outcome = session(&runtime, amqp, node, &mut complaints).await;
        amqp.disconnected();
        if let Err(error) = outcome.map_err(|error| format!("{error:#}"))
            && complaints.insert(error.clone())
        {
            tracing::warn!(error, "no connection to the broker; trying again every second");
        }
        if !runtime.idle(POLL, pending::<()>()).await {
            return;
        }
    }
}

async fn session(
    runtime: &Runtime,
    amqp: &Amqp,
    node: &AMQPUri,
    complaints: &mut HashSet<String>,
) -> anyhow::Result<()> {
    let connecting = timeout(CONNECT_TIMEOUT, connect(node.clone()));
    let Some(connection) = runtime.stopping.run_until_cancelled(connecting).await else {
        return Ok(());
    };
    let connection = connection.context("connecting timed out")??;
    let outcome = async {
        let (link, duties) = timeout(CONNECT_TIMEOUT, attach(runtime, amqp, &connection)).await??;
        amqp.link.send_replace(Some(link));
        complaints.clear();
        tracing::info!("connected to the broker");
        runtime.outbox_filled.notify_one();
        let _ = runtime.live.send(Live::Gap);

        let mut link = amqp.link.subscribe();
        tokio::select! {
            outcome = futures::future::try_join_all(duties) => outcome.map(drop),
            _ = link.wait_for(Option::is_none) => Err(anyhow!("publishing failed")),
        }
    }
    .await;
    // It may be closed already, or hung.
    let _ = timeout(POLL, connection.close(200, "".into())).await;
    outcome
}

impl Broker {
    /// Signs in at each, in their order, and declares nothing.
    pub fn try_each_node(&self) -> impl Iterator<Item = impl Future<Output = anyhow::Result<()>>> {
        let try_node = async |node| Ok(connect(node).await?.close(200, "".into()).await?);
        self.nodes.iter().cloned().map(try_node)
    }
}

async fn connect(mut uri: AMQPUri) -> anyhow::Result<Connection> {
    uri.query.heartbeat.get_or_insert(HEARTBEAT_SECONDS);
    let properties = ConnectionProperties::default().with_connection_name("quietband".into());
    Ok(Connection::connect_uri(uri, properties).await?)
}

async fn attach<'a>(
    runtime: &'a Runtime,
    amqp: &'a Amqp,
    connection: &Connection,
) -> anyhow::Result<(Link, Vec<Duty<'a>>)> {
    let broker = &amqp.broker;
    let publisher = connection.create_channel().await?;
    broker.declare(&publisher).await?;
    publisher.confirm_select(ConfirmSelectOptions::default()).await?;
    let unconfirmed = connection.create_channel().await?;

    let (news, to_announce) = mpsc::channel(1024);
    let mut duties = vec![announce(runtime, amqp, unconfirmed.clone(), to_announce).boxed()];
    let mut reply_queue = None;
    let from = |queue| Source { runtime, connection, queue };
    for &service in runtime.routers.keys() {
        if service == Service::Gateway {
            let [replies, live] = broker.declare_private(&unconfirmed).await?;
            reply_queue = Some(replies.clone());
            duties.push(from(replies).listen(move |reply| take_reply(amqp, reply)).await?);
            duties.push(from(live).listen(move |news| take_news(runtime, news)).await?);
        } else {
            let replier = unconfirmed.clone();
            let on_command = move |command| answer(runtime, service, replier.clone(), command);
            duties.push(from(broker.commands_queue(service)).work(on_command).await?);
        }
        let on_event = move |event: Delivery| async move {
            Ok(runtime.consume(service, &event.data).await.is_ok().then_some(event))
        };
        duties.push(from(broker.events_queue(service)).work(on_event).await?);
        let on_dead = move |dead: Delivery| async move {
            let cause = "delivered too often without an answer";
            Ok(runtime.park(service, &dead.data, cause).await.is_ok().then_some(dead))
        };
        duties.push(from(broker.dead_queue(service)).work(on_dead).await?);
    }
    Ok((Link { publisher, reply_queue, news }, duties))
}

struct Source<'a, 'c> {
    runtime: &'a Runtime,
    connection: &'c Connection,
    queue: ShortString,
}

impl<'a> Source<'a, '_> {
    /// Acknowledges each delivery that `handle` gives back.
    async fn work<F>(self, handle: impl Fn(Delivery) -> F + Send + 'a) -> lapin::Result<Duty<'a>>
    where
        F: Future<Output = anyhow::Result<Option<Delivery>>> + Send + 'a,
    {
        self.consume(false, CONCURRENCY, move |delivery| {
            let handled = handle(delivery);
            async move {
                if let Some(done) = handled.await? {
                    done.ack(BasicAckOptions::default()).await?;
                }
                Ok(())
            }
        })
        .await
    }

    /// For what is worthless if late, and so never acknowledged.
    async fn listen(self, handle: impl Fn(&Delivery) + Send + 'a) -> lapin::Result<Duty<'a>> {
        self.consume(true, 1, move |delivery| {
            handle(&delivery);
            std::future::ready(Ok(()))
        })
        .await
    }

    async fn consume<F>(
        self,
        no_ack: bool,
        concurrency: u16,
        handle: impl Fn(Delivery) -> F + Send + 'a,
    ) -> lapin::Result<Duty<'a>>
    where
        F: Future<Output = anyhow::Result<()>> + Send + 'a,
    {
        let Self { runtime, connection, queue } = self;
        let channel = connection.create_channel().await?;
        channel.basic_qos(PREFETCH, BasicQosOptions::default()).await?;
        let options = BasicConsumeOptions { no_ack, ..Default::default() };
        let deliveries =
            channel.basic_consume(queue.clone(), "".into(), options, FieldTable::default()).await?;
        Ok(async move {
            let deliveries = deliveries.take_until(runtime.stopping.cancelled()).err_into();
            deliveries.try_for_each_concurrent(usize::from(concurrency), handle).await?;
            drop(channel);
            anyhow::ensure!(
                runtime.stopping.is_cancelled(),
                "the broker cancelled the consumer of {queue}"
            );
            Ok(())
        }
        .boxed())
    }
}

async fn answer(
    runtime: &Runtime,
    service: Service,
    replier: Channel,
    command: Delivery,
) -> anyhow::Result<Option<Delivery>> {
    match (serde_json::from_slice::<Envelope>(&command.data), command.properties.reply_to()) {
        (Ok(envelope), Some(reply_to)) if Utc::now() < envelope.expires_at => {
            let properties = json().with_correlation_id(envelope.id.to_string().into());
            let reply = serde_json::to_vec(&runtime.execute(service, envelope).await)?;
            send(&replier, ("".into(), reply_to.clone()), false, &reply, properties).await?;
        }
        _ => tracing::warn!(%service, "dropped a command that had expired or was unreadable"),
    }
    Ok(Some(command))
}

fn take_reply(amqp: &Amqp, reply: &Delivery) {
    if let (Some(id), Ok(body)) =
        (reply.properties.correlation_id(), serde_json::from_slice(&reply.data))
    {
        amqp.hand_over(id.as_str(), body);
    }
}

fn take_news(runtime: &Runtime, news: &Delivery) {
    runtime.tell_listeners(serde_json::from_slice(&news.data).unwrap_or_default());
}

/// Publishes whatever news has gathered as one message.
async fn announce(
    runtime: &Runtime,
    amqp: &Amqp,
    channel: Channel,
    mut news: mpsc::Receiver<Vec<Change>>,
) -> anyhow::Result<()> {
    let mut gathered = Vec::new();
    while runtime
        .stopping
        .run_until_cancelled(news.recv_many(&mut gathered, news.max_capacity()))
        .await
        .is_some_and(|count| count > 0)
    {
        let body = serde_json::to_vec(&gathered.drain(..).flatten().collect::<Vec<_>>())?;
        send(&channel, (amqp.broker.live_exchange(), "".into()), false, &body, json()).await?;
        tokio::time::sleep(BETWEEN_NEWS).await;
    }
    Ok(())
}

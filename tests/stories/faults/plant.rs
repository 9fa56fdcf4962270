//! The servers and processes, and how each is broken and mended.

use std::{
    collections::BTreeSet,
    fs,
    os::unix::fs::PermissionsExt,
    process::Command,
    sync::Arc,
    time::{Duration, Instant},
};

use chrono::Utc;
use futures::future::join_all;
use lapin::{Channel, Connection, options::QueueDeclareOptions};
use quietband_runtime::{first_id_at, parked};
use quietband_schema::{
    Service,
    notice::PageStatus,
    table::{attempt, page},
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};
use tempfile::TempDir;

use super::{Fault, load::LONGEST_OUTAGE};
use crate::harness::*;

const PREFIX: &str = "faults";

pub struct Servers {
    postgres: Arc<OwnServer>,
    cluster: Arc<OwnServer>,
    nodes: Vec<String>,
    _folder: TempDir,
}

impl Servers {
    pub async fn start() -> (Self, Installation) {
        let folder = TempDir::new().unwrap();
        fs::set_permissions(&folder, fs::Permissions::from_mode(0o711)).unwrap();
        let [postgres, cluster] =
            ["postgres", "cluster"].map(|kind| Arc::new(OwnServer(kind, folder.path().join(kind))));
        let mut site = Site::prepare(Stack::Distributed).await;
        site.take("--amqp-url");
        site.set("--database-url", &postgres.start());
        for (option, value) in [
            ("--amqp-prefix", PREFIX),
            ("--page-burst", "0"),
            ("--contact-point-deadline", "24h"),
            ("--safety-contact-point-deadline", "3s"),
            ("--delivery-timeout", "4s"),
            ("--database-connections", "8"),
        ] {
            site.set(option, value);
        }
        let nodes = cluster.start().split(',').map(str::to_owned).collect();
        (Self { postgres, cluster, nodes, _folder: folder }, Installation::unserved(site).await)
    }

    async fn channel(&self) -> (Connection, Channel) {
        let connection = Connection::connect(&self.nodes[0], Default::default()).await.unwrap();
        let channel = connection.create_channel().await.unwrap();
        (connection, channel)
    }
}

pub struct Plant<'a> {
    servers: &'a Servers,
    it: &'a Installation,
    /// Two for each service, in the order of [`Service::ALL`].
    addresses: Vec<String>,
    replicas: Vec<Program>,
    poison: BTreeSet<Vec<u8>>,
}

impl<'a> Plant<'a> {
    pub async fn start(servers: &'a Servers, it: &'a Installation) -> Self {
        let mut addresses = vec![it.address().to_owned()];
        while addresses.len() < 2 * Service::ALL.len() {
            addresses.extend(Some(free_address()).filter(|new| !addresses.contains(new)));
        }
        let mut plant =
            Self { servers, it, addresses, replicas: Vec::new(), poison: BTreeSet::new() };
        plant.replicas =
            join_all((0..plant.addresses.len()).map(|number| plant.serve(number))).await;
        plant
    }

    /// They start on different nodes, so that every node has some to lose.
    async fn serve(&self, number: usize) -> Program {
        let mut nodes = self.servers.nodes.clone();
        nodes.rotate_left(number % 3);
        let (service, nodes) = (Service::ALL[number / 2], nodes.join(","));
        serve_at(self.it, &[service], &self.addresses[number], &["--amqp-url", &nodes]).await
    }

    pub fn gateways(&self) -> Vec<String> {
        self.addresses[..2].iter().map(|address| format!("http://{address}")).collect()
    }

    /// Breaks something, leaves it so until `a_while` is over, and mends it.
    pub async fn suffer(&mut self, fault: Fault, dice: &mut fastrand::Rng, a_while: impl Future) {
        let Servers { postgres, cluster, .. } = self.servers;
        match fault {
            Fault::Kill(service) => {
                let number = 2 * Service::ALL.iter().position(|it| *it == service).unwrap()
                    + dice.usize(..2);
                expect_sound(&mut self.replicas[number]);
                self.replicas[number].kill();
                a_while.await;
                self.replicas[number] = self.serve(number).await;
            }
            Fault::RestartPostgres | Fault::RestartRabbitMq => {
                let server =
                    if matches!(fault, Fault::RestartPostgres) { postgres } else { cluster };
                aside(server, OwnServer::stop).await;
                wait_for_readiness(&self.it.url, 503).await;
                a_while.await;
                aside(server, OwnServer::start).await;
            }
            Fault::LoseBrokerNode => {
                let before = self.time_a_new_case().await;
                let node =
                    fs::read_to_string(cluster.1.join(format!("{}/broker.pid", dice.u8(1..=3))))
                        .unwrap();
                output_of(Command::new("kill").args(["-s", "KILL", node.trim()]));
                // The two that are left must be enough.
                let after = self.time_a_new_case().await;
                eprintln!("A new case was paged in {before:.1?} before, and {after:.1?} after.");
                self.until_ready().await;
                aside(cluster, OwnServer::start).await;
            }
            Fault::StallSmtp => {
                let smtp = self.it.site.smtp.as_ref().unwrap();
                smtp.signal("STOP");
                self.until_one_more_failure().await;
                smtp.signal("CONT");
            }
            Fault::Poison => {
                self.publish_poison(Vec::from_iter(
                    [0xff].into_iter().chain(dice.u64(..).to_be_bytes()),
                ))
                .await
            }
        }
        self.until_ready().await;
    }

    async fn until_ready(&self) {
        for address in &self.addresses {
            wait_for_readiness(&format!("http://{address}"), 200).await;
        }
    }

    /// From now until a case that is reported from now on has been paged.
    async fn time_a_new_case(&self) -> Duration {
        let (began, db) = (Instant::now(), self.it.store.db());
        let sent = page::Entity::find()
            .filter(page::Column::CaseId.gt(first_id_at(Utc::now())))
            .filter(page::Column::Status.eq(PageStatus::Sent));
        until_within(LONGEST_OUTAGE, "a page", async || sent.clone().one(db).await.ok()?).await;
        began.elapsed()
    }

    async fn until_one_more_failure(&self) {
        let failures = attempt::Entity::find().filter(attempt::Column::Detail.is_not_null());
        let count = async || failures.clone().count(self.it.store.db()).await.ok();
        let before = until("the database", async || count().await).await;
        until("an attempt to send a page", async || count().await.filter(|now| *now > before))
            .await;
    }

    async fn publish_poison(&mut self, body: Vec<u8>) {
        let ((_connection, channel), exchange) =
            (self.servers.channel().await, format!("{PREFIX}.events"));
        channel.confirm_select(Default::default()).await.unwrap();
        let sent = channel.basic_publish(
            exchange.into(),
            "report.filed".into(),
            Default::default(),
            &body,
            Default::default(),
        );
        assert!(sent.await.unwrap().await.unwrap().is_ack());
        self.poison.insert(body);
    }

    pub async fn expect_empty_queues_and_only_poison_parked(&self) {
        let (_connection, channel) = self.servers.channel().await;
        let only_look = QueueDeclareOptions { passive: true, ..Default::default() };
        for service in Service::ALL.iter().filter(|it| **it != Service::Audit) {
            let kinds = if *service == Service::Gateway {
                &["", ".dead"][..]
            } else {
                &["", ".dead", ".commands"]
            };
            for name in kinds.iter().map(|kind| format!("{PREFIX}.{service}{kind}")) {
                let look = async || {
                    channel.queue_declare(name.as_str().into(), only_look, Default::default()).await
                };
                until(&name, async || {
                    Some(look().await.unwrap()).filter(|it| it.message_count() == 0)
                })
                .await;
            }
        }
        let parked = parked::list(&self.it.store).await.unwrap();
        assert_eq!(
            BTreeSet::from_iter(parked.iter().map(|it| it.body.clone())),
            self.poison,
            "{parked:?}"
        );
    }

    pub async fn stop(mut self) {
        for replica in &mut self.replicas {
            expect_sound(replica);
        }
        for status in join_all(self.replicas.iter_mut().map(Program::terminate)).await {
            assert!(status.success());
        }
    }
}

fn expect_sound(replica: &mut Program) {
    let log = replica.log();
    assert!(replica.is_running() && !log.contains("panicked") && !log.contains("guest:guest"));
    for line in log.lines().filter(|line| line.contains(r#""level":"ERROR""#)) {
        assert!(line.contains(r#""cause":"unreadable"#), "only poison is an error: {line}");
    }
}

/// So that the load goes on meanwhile.
async fn aside<T: Send + 'static>(server: &Arc<OwnServer>, act: fn(&OwnServer) -> T) {
    let server = server.clone();
    tokio::task::spawn_blocking(move || act(&server)).await.unwrap();
}

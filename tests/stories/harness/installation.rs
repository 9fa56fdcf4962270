//! An installation inside the test's own process, on a clock that the test moves.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};

use chrono::TimeDelta;
use quietband::{
    Process,
    demo::{World, settle},
};
use quietband_gateway::Gateway;
use quietband_runtime::{Clock, Store, parked};
use quietband_schema::{
    Service,
    event::Event,
    secret::Secret,
    table::{case, log_entry},
};
use quietband_workflows::case::replay;
use sea_orm::{EntityTrait, QueryOrder};
use tracing_subscriber::util::SubscriberInitExt;

use super::{Mail, PATIENCE, Party, Site, Stack, Value, free_address, json, until};

pub struct Installation {
    pub site: Site,
    pub url: String,
    pub clock: Clock,
    pub store: Store,
    pub world: World,
    pub reporter: Party,
    pub authorizer: Party,
    pub notifier: Party,
    pub operator: Party,
    pub ncmc: Party,
    pub competitor: Party,
    pub bureau: Party,
    pub outsider: Party,
    stack: Stack,
    processes: BTreeMap<Service, Process>,
    errors: Errors,
}

pub async fn tell(stack: Stack, options: &[&str], story: impl AsyncFnOnce(&mut Installation)) {
    // The test's runtime has one thread, so this hears every task of this story and of no other.
    let errors = Errors::default();
    let writer = errors.clone();
    let _logging = tracing_subscriber::fmt()
        .with_env_filter("error,lapin=off")
        .with_writer(move || writer.clone())
        .set_default();

    let site = Site::prepare(stack).await;
    let mut it = Installation::seed(site, stack, errors).await;
    for (option, value) in options.iter().filter_map(|option| option.split_once('=')) {
        it.site.set(option, value);
    }
    for &service in it.services() {
        it.start(service).await;
    }
    it.mail().await;

    story(&mut it).await;

    it.settle().await;
    assert_eq!(parked::list(&it.store).await.unwrap(), []);
    assert_eq!(it.take_logged_errors(), "");
    it.expect_cases_to_follow_from_the_log().await;
    for &service in it.services() {
        it.stop(service).await;
    }
    it.store.close().await.unwrap();
}

impl Installation {
    /// The demo's world with no case in it, for the test to serve with processes of its own.
    pub async fn unserved(site: Site) -> Self {
        Self::seed(site, Stack::Distributed, Errors::default()).await
    }

    async fn seed(mut site: Site, stack: Stack, errors: Errors) -> Self {
        let (url, clock) = (format!("http://{}", free_address()), Clock::default());
        site.set("--public-url", &url);
        let store = site.server(&[]).storage.open().await.unwrap();
        let world = World::seed(&store, &clock).await.unwrap();
        let (cast, party) = (&world.cast, |token: &Secret| Party::new(&url, token));
        Self {
            reporter: party(&cast.reporter.token),
            authorizer: party(&cast.authorizer.token),
            notifier: party(&cast.notifier.token),
            operator: party(&cast.operator.token),
            ncmc: party(&world.ncmc),
            competitor: party(&cast.competitor.token),
            bureau: party(&cast.bureau.token),
            outsider: party(&cast.outsider.token),
            processes: BTreeMap::new(),
            site,
            url,
            clock,
            store,
            world,
            stack,
            errors,
        }
    }

    pub fn gateway(&self) -> &Gateway {
        &self.processes[&Service::Gateway].gateway
    }

    pub fn address(&self) -> &str {
        self.url.trim_start_matches("http://")
    }

    /// One for each process. In the embedded form, the gateway's holds them all.
    pub fn services(&self) -> &'static [Service] {
        if self.stack == Stack::Embedded { &[Service::Gateway] } else { Service::ALL }
    }

    pub async fn start(&mut self, service: Service) {
        let listen = ["--listen", self.address()];
        let mut options = self.site.server(if service == Service::Gateway { &listen } else { &[] });
        if self.site.get("--command-timeout").is_none() {
            options.limits.command_timeout = PATIENCE;
        }
        let services = if self.stack == Stack::Embedded { vec![] } else { vec![service] };
        let process = Process::start(&options, &services, self.clock.clone()).await.unwrap();
        let runtime = &process.gateway.runtime;
        until("the broker", async || {
            (runtime.readiness().await.broker != Some(false)).then_some(())
        })
        .await;
        self.processes.insert(service, process);
    }

    pub async fn stop(&mut self, service: Service) {
        self.processes.remove(&service).unwrap().stop().await.unwrap();
    }

    /// Moves the clock while nothing runs.
    pub async fn stop_for(&mut self, time: TimeDelta) {
        for &service in self.services() {
            self.stop(service).await;
        }
        self.clock.advance(time);
        for &service in self.services() {
            self.start(service).await;
        }
    }

    pub async fn settle(&self) {
        settle(&self.store, &self.clock).await.unwrap();
    }

    pub async fn advance(&self, by: TimeDelta) {
        self.settle().await;
        self.clock.advance(by);
        self.settle().await;
    }

    /// All the mail since the last call, once no more is on its way.
    pub async fn mail(&self) -> Vec<Mail> {
        self.settle().await;
        self.site.mailbox.take_new()
    }

    /// Expects exactly this mail since the last call, each as "local part: subject".
    pub async fn expect_mail(&self, expected: &[&str]) -> Vec<Mail> {
        until("the mail", async || (self.site.mailbox.count_new() >= expected.len()).then_some(()))
            .await;
        let mail = self.mail().await;
        let mut expected = expected.to_vec();
        expected.sort_unstable();
        assert_eq!(mail.iter().map(Mail::summary).collect::<Vec<_>>(), expected);
        mail
    }

    /// Takes a mail in, and waits until it has been sorted.
    pub async fn deliver(&self, mail: impl Into<Vec<u8>>) -> Value {
        let id = quietband_paging::keep_mail(&self.gateway().runtime, mail.into(), 1 << 20)
            .await
            .unwrap();
        self.settle().await;
        json!(id)
    }

    async fn expect_cases_to_follow_from_the_log(&self) {
        let log = log_entry::Entity::find()
            .order_by_asc(log_entry::Column::Id)
            .all(self.store.db())
            .await
            .unwrap();
        for stored in case::Entity::find().all(self.store.db()).await.unwrap() {
            let events = log.iter().filter(|row| row.case_id == Some(stored.id)).filter_map(
                |row| match &row.entry.event {
                    Event::Case(event) => Some((event, row.entry.at)),
                    _ => None,
                },
            );
            assert_eq!(replay(events), Some(stored.state.0));
        }
    }

    pub fn take_logged_errors(&self) -> String {
        String::from_utf8(std::mem::take(&mut self.errors.0.lock().unwrap())).unwrap()
    }

    pub fn party(&self, token: &Value) -> Party {
        Party::new(&self.url, &token.as_str().unwrap().into())
    }

    /// Somebody who has only been invited, with a token of their own.
    pub async fn party_of(&self, account: Value) -> Party {
        let mut work = self.gateway().runtime.begin(Service::Gateway).await.unwrap();
        let token = quietband::token_for(&mut work, serde_json::from_value(account).unwrap())
            .await
            .unwrap();
        work.commit().await.unwrap();
        Party::new(&self.url, &token)
    }

    /// The example report, for a case of its own, with some of its top-level fields replaced.
    pub fn report(&self, changes: Value) -> Value {
        let mut report = self.world.example_report(self.clock.now());
        report["separateCase"] = json!(true);
        report.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
        report
    }

    /// Files a report as the reporter, and returns the identifier of its case.
    pub async fn open_case(&self, changes: Value) -> Value {
        let report = self.reporter.act("fileReport", self.report(changes)).await;
        self.settle().await;
        let query = "query ($id: ID!) { report(id: $id) { case { id } } }";
        self.reporter.ask(query, json!({ "id": report })).await["case"]["id"].take()
    }

    /// A case that names no network, in which the operator has named its ship.
    pub async fn traced_case(&self) -> Value {
        let case = self.open_case(json!({ "suspect": {} })).await;
        self.operator
            .act("identifyTerminal", json!({ "case": case, "esim": self.world.ship }))
            .await;
        self.settle().await;
        case
    }

    /// A traced case whose terminal the notifying administration has silenced.
    pub async fn silenced_case(&self) -> Value {
        let case = self.traced_case().await;
        let order = self.notifier.act("issueOrder", self.disable_ship(&case)).await;
        self.settle().await;
        self.ncmc.act("confirmOrder", json!({ "order": order })).await;
        self.settle().await;
        case
    }

    pub fn disable_ship(&self, case: &Value) -> Value {
        json!({ "case": case, "esim": self.world.ship, "action": "DISABLE_TRANSMISSION" })
    }
}

#[derive(Clone, Default)]
struct Errors(Arc<Mutex<Vec<u8>>>);

impl std::io::Write for Errors {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().unwrap().write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

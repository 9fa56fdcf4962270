//! The parties, who try again with the same key until they have an answer.

use std::{cell::Cell, time::Duration};

use futures::{StreamExt, stream};
use quietband::demo::Client;
use tokio::{
    sync::watch,
    time::{MissedTickBehavior, interval, timeout},
};

use crate::harness::*;

/// One report in so many is of a safety service, and is left unanswered until it is escalated.
const SAFETY_EVERY: usize = 50;
pub const LONGEST_OUTAGE: Duration = Duration::from_secs(300);

pub struct Load<'a> {
    pub it: &'a Installation,
    pub gateways: Vec<String>,
    /// Counts the reports that have been sent, answered or not.
    pub begun: watch::Sender<usize>,
    pub enough: Cell<bool>,
}

pub struct Receipt {
    pub report: String,
    pub was_escalated: bool,
}

impl Load<'_> {
    pub async fn has_begun(&self, count: usize) {
        self.begun.subscribe().wait_for(|begun| *begun >= count).await.unwrap();
    }

    /// Resolves once a few more reports have been sent, counted from when it is first awaited.
    pub async fn goes_on(&self) {
        let so_far = *self.begun.borrow();
        self.has_begun(so_far + 2).await;
    }

    pub async fn reports(&self, pause: Duration) -> Vec<Receipt> {
        let reporter = self.clients(&self.it.reporter);
        let each = self.ticks(pause).enumerate().map(|(number, ())| {
            self.begun.send_replace(number + 1);
            self.report(&reporter, number)
        });
        each.buffer_unordered(usize::MAX).collect().await
    }

    async fn report(&self, reporter: &[Client], number: usize) -> Receipt {
        let was_escalated = number % SAFETY_EVERY == 5;
        let mut input = self.it.report(json!({}));
        input["victim"]["safetyService"] = json!(was_escalated);
        let id = act(reporter, "fileReport", input, number).await;
        if was_escalated {
            let query = "query ($id: ID!) { report(id: $id) { case { id } } }";
            let case = insist(reporter, query, json!({ "id": id }), |it| !it["case"].is_null())
                .await["case"]["id"]
                .take();
            let query = "query ($id: ID) { pages(filter: { case: $id }, first: 200) { nodes { notice status } } }";
            let escalation = json!({ "notice": "ESCALATION", "status": "SENT" });
            insist(&self.clients(&self.it.notifier), query, json!({ "id": case }), |it| {
                nodes(it).contains(&escalation)
            })
            .await;
            act(reporter, "resolveCase", json!({ "case": case, "outcome": "WITHDRAWN" }), number)
                .await;
        }
        Receipt { report: id.as_str().unwrap().to_owned(), was_escalated }
    }

    /// Silences the ship and frees it, again and again. Returns what its agent should have applied.
    pub async fn orders(&self) -> Vec<String> {
        let (notifier, mut given) = (self.clients(&self.it.notifier), Vec::new());
        let pending = "{ orders(filter: { status: [ISSUED, DELIVERED] }) { nodes { id } } }";
        let confirmed = || insist(&notifier, pending, Value::Null, |it| nodes(it).is_empty());
        let mut ticks = std::pin::pin!(self.ticks(Duration::from_secs(3)));
        while ticks.next().await.is_some() {
            let number = given.len() + 1;
            let order =
                act(&notifier, "issueOrder", self.it.disable_ship(&Value::Null), number).await;
            confirmed().await;
            act(&notifier, "liftOrder", json!({ "order": order }), number).await;
            confirmed().await;
            given.extend([
                format!("{number} DISABLE_TRANSMISSION"),
                format!("{} ENABLE_TRANSMISSION", number + 1),
            ]);
        }
        given
    }

    fn ticks(&self, pause: Duration) -> impl futures::Stream<Item = ()> {
        let mut ticks = interval(pause);
        ticks.set_missed_tick_behavior(MissedTickBehavior::Skip);
        stream::poll_fn(move |context| {
            ticks.poll_tick(context).map(|_| (!self.enough.get()).then_some(()))
        })
    }

    fn clients(&self, party: &Party) -> Vec<Client> {
        self.gateways.iter().map(|url| Client::new(url, &party.token.as_str().into())).collect()
    }
}

/// `number` makes its key, and chooses the gateway that is tried first.
async fn act(gateways: &[Client], mutation: &str, input: Value, number: usize) -> Value {
    let keyed = format!("$input, idempotencyKey: \"{number}\")");
    let (query, mut gateways) =
        (Client::mutation(mutation, "{ id }").replace("$input)", &keyed), gateways.to_vec());
    gateways.rotate_left(number % 2);
    insist(&gateways, &query, json!({ "input": input }), |_| true).await["id"].take()
}

/// Asks each gateway in turn, until one gives the answer that is wanted. None may refuse.
async fn insist(
    gateways: &[Client],
    query: &str,
    variables: Value,
    wanted: impl Fn(&Value) -> bool,
) -> Value {
    let asking = async {
        let mut ticks = interval(Duration::from_millis(250));
        ticks.set_missed_tick_behavior(MissedTickBehavior::Delay);
        for gateway in gateways.iter().cycle() {
            ticks.tick().await;
            let Ok(response) = gateway.send(query, variables.clone()).await else { continue };
            if let Some(errors) = response.get("errors") {
                assert_eq!(errors[0]["extensions"]["code"], "UNAVAILABLE", "{query}: {errors}");
            } else if let Some(answer) =
                response["data"].as_object().unwrap().values().find(|it| wanted(it))
            {
                return answer.clone();
            }
        }
        unreachable!()
    };
    timeout(LONGEST_OUTAGE, asking)
        .await
        .unwrap_or_else(|_| panic!("asked in vain: {query} {variables}"))
}

//! The scenes for desks, calls and mail.

use chrono::TimeDelta;
use quietband_runtime::Rows;
use quietband_schema::{
    Service,
    id::EntryId,
    notice::Recipient,
    paging::Challenge,
    secret::legible_code,
    table::{Document, bounce, telephone},
};

use super::scene::Scene;
use crate::{
    harness::*,
    paging::{add_webhook, desk},
};

pub async fn to_read(it: &Installation, operation: &str) -> Option<Scene> {
    let by_id = format!("query ($id: ID!) {{ {operation}(id: $id) {{ id }} }}");
    let listed = format!("{{ {operation} {{ nodes {{ id }} }} }}");
    let (query, sought) = match operation {
        "desks" => ("{ desks { id } }".to_owned(), desk(it)),
        "previewRota" => (
            "query ($id: ID!) { previewRota(input: { desk: $id, layers: [] }) { id } }".to_owned(),
            desk(it),
        ),
        "telephones" => {
            challenge(it).await;
            ("{ telephones { person } }".to_owned(), json!(it.world.cast.operator.account))
        }
        "call" => (by_id, call(it).await),
        "calls" => (listed, call(it).await),
        "mail" => (by_id, mail(it).await),
        "mails" => (listed, mail(it).await),
        "pages" => (listed.clone(), it.operator.get(&listed).await["nodes"][0]["id"].take()),
        _ => return None,
    };
    Some(Scene { query, variables: json!({ "id": sought }), sought: sought.as_str()?.to_owned() })
}

pub async fn input_of(it: &Installation, mutation: &str) -> Option<Value> {
    let (desk, manager) = (desk(it), it.world.cast.operator.account);
    // Far ahead, so that the other scenes' pages go where they did.
    let standing_in = json!({ "desk": desk, "member": manager, "from": "2100-01-01T00:00:00Z", "until": "2100-01-02T00:00:00Z" });
    // The installation's own probe, which refuses a POST.
    let hook = format!("{}/healthz", it.url);
    Some(match mutation {
        "requestUrgently" => json!({ "network": it.world.network, "text": "Call us." }),
        "startDrill" | "resetRotaFeed" => json!({ "desk": desk }),
        "answerCall" => json!({ "call": call(it).await }),
        "setRota" => json!({ "desk": desk, "layers": [] }),
        "setEscalation" => json!({ "desk": desk, "steps": [] }),
        "addOverride" => standing_in,
        "removeOverride" => {
            let add = "mutation ($input: AddOverrideInput!) { addOverride(input: $input) { overrides { id } } }";
            let added = it.operator.ask(add, json!({ "input": standing_in })).await;
            json!({ "desk": desk, "id": added["overrides"][0]["id"] })
        }
        "addWebhook" => json!({ "desk": desk, "url": hook }),
        "addPagerDuty" => json!({ "desk": desk, "url": hook, "integrationKey": "0".repeat(32) }),
        "setTelephone" => json!({ "person": challenge(it).await, "number": "+12025550169" }),
        "confirmTelephone" => json!({ "person": challenge(it).await, "code": "000169" }),
        "removeTelephone" => json!({ "person": challenge(it).await }),
        "removeWebhook" => json!({ "webhook": add_webhook(it, &hook).await["webhook"]["id"] }),
        "clearBounce" => {
            let work = it.gateway().runtime.begin(Service::Paging).await.unwrap();
            let (recipient, organisation_id) =
                (Recipient::Account(manager), it.world.cast.operator.organisation);
            work.put(vec![bounce::Model { recipient, organisation_id, bounced_at: work.now }])
                .await
                .unwrap();
            work.commit().await.unwrap();
            json!({ "recipient": manager })
        }
        "placeMail" => json!({ "mail": mail(it).await, "case": it.traced_case().await }),
        "discardMail" => json!({ "mail": mail(it).await }),
        _ => return None,
    })
}

/// The operator's manager has been sent a code.
async fn challenge(it: &Installation) -> Recipient {
    let (operator, expires_at) = (&it.world.cast.operator, it.clock.now() + TimeDelta::minutes(15));
    let (number, code, entry) = ("+12025550169".to_owned(), "000169".into(), EntryId::UNKNOWN);
    let row = telephone::Model {
        recipient: Recipient::Account(operator.account),
        organisation_id: operator.organisation,
        number: None,
        challenge: Some(Document(Challenge { number, code, entry, expires_at, wrong_tries: 0 })),
        codes_sent: Document::default(),
    };
    let db = it.store.begin().await.unwrap();
    db.put(vec![row.clone()]).await.unwrap();
    db.commit().await.unwrap();
    row.recipient
}

async fn call(it: &Installation) -> Value {
    it.authorizer
        .act("requestUrgently", json!({ "network": it.world.network, "text": "Call us." }))
        .await
}

async fn mail(it: &Installation) -> Value {
    it.deliver(format!("From: operator@example.org\nSubject: {}\n\nA note.", legible_code::<8>()))
        .await
}

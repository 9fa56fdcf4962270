//! Somebody always answers. Each fault that users of other on-call and ticket systems report is a
//! story here.

mod calls;
mod escalation;
mod hosted_mail;
mod pager_duty;
mod peers;
mod quotations;
mod real_mail;
mod replies;
mod rotas;
mod telephones;

use quietband_schema::paging::Desk;

use crate::harness::*;

const NEW_CASE: &str = "Interference reported: please acknowledge";

/// The permanent contact point of the operator's network.
pub fn desk(it: &Installation) -> Value {
    json!(
        Desk { organisation: it.world.cast.operator.organisation, network: Some(it.world.network) }
            .id()
    )
}

pub async fn add_webhook(it: &Installation, url: &str) -> Value {
    let add = "mutation ($input: AddWebhookInput!) { addWebhook(input: $input) { secret webhook { id } } }";
    it.operator.ask(add, json!({ "input": { "desk": desk(it), "url": url } })).await
}

/// A member of the operator, who is mailed at NAME@example.org.
async fn colleague(it: &Installation, name: &str) -> Value {
    let invitation =
        json!({ "name": name, "email": format!("{name}@example.org"), "role": "MEMBER" });
    let account = it.operator.act("inviteAccount", invitation).await;
    it.mail().await;
    account
}

fn step(person: &Value, minutes: u32) -> Value {
    json!({ "target": "PERSON", "person": person, "waitMinutes": minutes })
}

/// A case in which only the operator has yet to acknowledge, and its one notice.
async fn case_for_operator(it: &Installation, changes: Value) -> (Value, Mail) {
    let case = it.open_case(changes).await;
    for party in [&it.notifier, &it.authorizer] {
        party.act("acknowledgeCase", json!({ "case": case })).await;
    }
    let mut mail = it.mail().await;
    mail.retain(|mail| {
        !["notifier.desk@", "authorizer.desk@"].iter().any(|other| mail.to.starts_with(other))
    });
    assert!(mail.len() == 1 && mail[0].subject.ends_with(NEW_CASE), "{mail:#?}");
    (case, mail.remove(0))
}

async fn has_acknowledged(it: &Installation, case: &Value) -> bool {
    let parties = it.operator.case(case, "inquiries { parties { role acknowledgedAt } }").await;
    nodes(&parties["inquiries"][0]["parties"])
        .iter()
        .any(|it| it["role"] == "OPERATOR" && it["acknowledgedAt"].is_string())
}

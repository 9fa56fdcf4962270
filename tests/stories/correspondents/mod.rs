//! Parties that never sign in: their letters, and what is recorded of them.

pub mod alone;
mod letters;
mod notes;
mod statements;

use chrono::TimeDelta;

use crate::harness::*;

const NOC: &str = "noc@austral.example.org";
const MINISTRY: &str = "espectro@argentina.example.org";

/// A case about a network that only its reporter has noted.
pub struct Noted {
    pub case: Value,
    pub network: Value,
    pub operator: Value,
    pub administration: Value,
}

pub fn austral() -> Value {
    json!({
        "name": "AUSTRAL-20W", "longitude": -20, "administration": "ARG",
        "administrationEmail": MINISTRY, "operator": "Austral (fictional)", "operatorEmail": NOC,
    })
}

impl Noted {
    pub async fn open(it: &Installation) -> Self {
        let network = it.reporter.act("noteNetwork", austral()).await;
        let case = it.open_case(json!({ "suspect": { "network": network } })).await;
        let operator = correspondent(&it.reporter, "Austral (fictional)").await;
        Self {
            case,
            network,
            operator,
            administration: correspondent(&it.reporter, "Argentina").await,
        }
    }

    pub fn letter(&self, to: &Value, kind: &str) -> Value {
        json!({ "case": self.case, "to": to, "kind": kind, "send": true })
    }

    /// The operator's copy of the report.
    async fn report(&self, it: &Installation) -> Mail {
        it.mail().await;
        it.reporter.act("writeLetter", self.letter(&self.operator, "REPORT")).await;
        only(it.mail().await)
    }

    /// After a telephone call with the operator.
    pub fn statement(&self, said: &str, more: Value) -> Value {
        let text = "Their duty engineer, by telephone.";
        with(
            json!({ "case": self.case, "correspondent": self.operator, "said": said, "text": text }),
            more,
        )
    }

    async fn record(&self, it: &Installation, said: &str, more: Value) -> Value {
        it.reporter.act("recordStatement", self.statement(said, more)).await;
        it.settle().await;
        it.reporter.status(&self.case).await
    }
}

pub async fn correspondent(owner: &Party, name: &str) -> Value {
    let all = owner.get("{ correspondents { id name } }").await;
    let found = nodes(&all).iter().find(|it| it["name"] == name);
    found.unwrap_or_else(|| panic!("no {name} in {all}"))["id"].clone()
}

fn with(mut input: Value, more: Value) -> Value {
    input.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    input
}

fn only(mut mail: Vec<Mail>) -> Mail {
    assert_eq!(mail.len(), 1, "{:?}", Vec::from_iter(mail.iter().map(Mail::summary)));
    mail.remove(0)
}

fn ship() -> Value {
    json!({ "terminal": { "name": "MV Pampero", "kind": "MARITIME", "identifier": "999000777" } })
}

/// Each as "name KIND", with "due" if it has a deadline.
async fn duties(party: &Party, case: &Value) -> Vec<String> {
    let seen = party.case(case, "duties { organisation { name } kind dueAt }").await;
    let line = |it: &Value| {
        let [name, kind] =
            [&it["organisation"]["name"], &it["kind"]].map(|it| it.as_str().unwrap());
        format!("{name} {kind}{}", if it["dueAt"].is_null() { "" } else { " due" })
    };
    let mut lines = Vec::from_iter(nodes(&seen["duties"]).iter().map(line));
    lines.sort();
    lines
}

fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

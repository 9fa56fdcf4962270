//! The scenes for correspondents and letters, which are all the reporter's.

use super::scene::Scene;
use crate::{
    correspondents::{Noted, austral, correspondent},
    harness::*,
};

pub async fn to_read(it: &Installation, operation: &str) -> Option<Scene> {
    let (query, variables, sought) = match operation {
        "correspondents" => {
            ("{ correspondents { id } }", json!({}), Noted::open(it).await.operator)
        }
        "letter" => {
            let id = draft(it).await;
            ("query ($id: ID!) { letter(id: $id) { id } }", json!({ "id": id }), id)
        }
        "letterTemplate" => {
            let Noted { case, operator, .. } = Noted::open(it).await;
            let query = "query ($case: ID!, $to: ID!) { letterTemplate(case: $case, to: $to, kind: REPORT) { subject } }";
            (query, json!({ "case": case, "to": operator }), json!("subject"))
        }
        _ => return None,
    };
    Some(Scene { query: query.to_owned(), variables, sought: sought.as_str()?.to_owned() })
}

pub async fn input_of(it: &Installation, mutation: &str) -> Option<Value> {
    let name = quietband_schema::secret::legible_code::<8>();
    Some(match mutation {
        "saveCorrespondent" => {
            it.reporter.act("noteNetwork", austral()).await;
            let own = correspondent(&it.reporter, "Argentina").await;
            json!({ "correspondent": own, "kind": "ADMINISTRATION", "symbol": "ARG", "postalAddress": name })
        }
        "noteNetwork" => json!({ "name": name, "longitude": 100, "administration": "ARG" }),
        "recordStatement" => Noted::open(it).await.statement("ACKNOWLEDGED", json!({})),
        "writeLetter" => {
            let noted = Noted::open(it).await;
            noted.letter(&noted.operator, "REPORT")
        }
        "sendLetter" | "discardLetter" => json!({ "letter": draft(it).await }),
        "draftComplaint" => json!({ "administration": "CHL" }),
        "acceptOffer" => json!({ "mail": offer(it).await }),
        _ => return None,
    })
}

async fn draft(it: &Installation) -> Value {
    let Noted { case, operator, .. } = Noted::open(it).await;
    it.reporter.act("writeLetter", json!({ "case": case, "to": operator, "kind": "REPORT" })).await
}

/// The operator's acknowledgement, in a data file that comes in answer to the report.
async fn offer(it: &Installation) -> Value {
    let noted = Noted::open(it).await;
    it.mail().await;
    it.reporter.act("writeLetter", noted.letter(&noted.operator, "REPORT")).await;
    let letter = it.mail().await.remove(0);
    let content = json!({
        "id": noted.case, "kind": "ANSWER", "writtenAt": it.clock.now(), "language": "EN",
        "from": { "kind": "OPERATOR", "name": "Austral (fictional)" }, "to": { "kind": "ADMINISTRATION", "name": "Spain" },
        "ourReference": "TT-9", "yourReference": it.reporter.case(&noted.case, "reference").await["reference"],
        "statement": { "said": "ACKNOWLEDGED" },
    });
    let file = second_opinion(&["sign_data_file", &content.to_string()]);
    it.deliver(crate::correspondents::alone::mail_with(
        &letter.to,
        &letter.subject,
        file.as_bytes(),
    ))
    .await
}

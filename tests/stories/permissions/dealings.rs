//! The scenes for correspondence, the Bureau and the log's proofs.

use super::scene::Scene;
use crate::harness::*;

pub async fn to_read(it: &Installation, operation: &str) -> Option<Scene> {
    let (query, variables, sought) = match operation {
        "assistanceRequests" => {
            ("{ assistanceRequests { nodes { id } } }", json!({}), plea(it).await)
        }
        "periodReport" => ("{ periodReport { figures { cases } } }", json!({}), json!("cases")),
        "checkpoint" => ("{ checkpoint { note } }", json!({}), json!("note")),
        "consistencyProof" => {
            ("{ consistencyProof(earlierSize: 1, treeSize: 2) }", json!({}), json!("="))
        }
        "inclusionProof" => {
            let first = "query ($id: ID) { auditLog(filter: { case: $id }) { nodes { id } } }";
            let entry = it.reporter.ask(first, json!({ "id": it.traced_case().await })).await["nodes"][0]["id"].take();
            let query = "query ($entry: ID!, $size: Int!) { inclusionProof(entry: $entry, treeSize: $size) { index } }";
            (query, json!({ "entry": entry, "size": sealed(it).await.size }), json!("index"))
        }
        _ => return None,
    };
    Some(Scene { query: query.to_owned(), variables, sought: sought.as_str()?.to_owned() })
}

pub async fn input_of(it: &Installation, mutation: &str) -> Option<Value> {
    let (cast, network) = (&it.world.cast, it.world.network);
    let question = async || json!({ "case": it.traced_case().await, "to": cast.authorizer.organisation, "text": "Why?" });
    Some(match mutation {
        "postMessage" => json!({ "case": it.traced_case().await, "text": "Hello." }),
        "requestInformation" => question().await,
        "answerInformationRequest" => {
            let case = it.reporter.act("requestInformation", question().await).await;
            let request =
                it.reporter.case(&case, "informationRequests { id }").await["informationRequests"]
                    [0]["id"]
                    .take();
            json!({ "case": case, "request": request, "text": "Because." })
        }
        "addParty" => {
            json!({ "case": it.traced_case().await, "network": network, "administration": cast.outsider.organisation, "remarks": "Its coast." })
        }
        "setDirectDealing" => {
            let victim = it
                .reporter
                .act(
                    "registerOperator",
                    json!({ "name": quietband_schema::secret::legible_code::<8>() }),
                )
                .await;
            json!({ "case": it.traced_case().await, "network": network, "agreed": true, "operator": victim })
        }
        "linkCases" => json!({ "case": it.traced_case().await, "other": it.traced_case().await }),
        "requestAssistance" => {
            json!({ "case": it.traced_case().await, "kind": "ACTION", "text": "Help." })
        }
        "actOnAssistance" => json!({ "request": plea(it).await, "step": "ASSIGN" }),
        "amendReport" => {
            let report = it.reporter.case(&it.traced_case().await, "report { id }").await["report"]
                ["id"]
                .take();
            json!({ "id": report, "report": it.report(json!({ "suspect": {}, "nature": "Worse." })) })
        }
        "reopenCase" => {
            let case = it
                .reporter
                .act(
                    "resolveCase",
                    json!({ "case": it.traced_case().await, "outcome": "ELIMINATED" }),
                )
                .await;
            json!({ "case": case, "since": it.clock.now() })
        }
        _ => return None,
    })
}

async fn plea(it: &Installation) -> Value {
    it.reporter
        .act(
            "requestAssistance",
            json!({ "case": it.traced_case().await, "kind": "ACTION", "text": "Help." }),
        )
        .await
}

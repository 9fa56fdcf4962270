//! Tries every operation of the schema as every kind of caller, and holds the outcome to the
//! committed table. An operation that `scene` cannot set up fails the test, as does a mutation that
//! succeeds without a log entry, or is refused and leaves one.

mod correspondents;
mod dealings;
mod paging;
mod registries;
mod scene;
mod tracking;

use std::fmt::Write;

use quietband_schema::table::log_entry;
use scene::Scene;
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};

use crate::harness::*;

const PREFACE: &str = "\
# Permissions

What each caller gets from each operation. A test makes every one of these calls, and fails when
the outcome differs from this file.

The scene is a case that names no network. The **operator** and its **competitor** were asked to
trace it; the operator named its ship, which the **authorizer** licensed; the **notifier** filed the
operator's network and gave the order. The **outsider** is an administration that is party to
nothing. All are managers, except the **members** of the reporter and of the operator.
**Read-only** is a token of the reporter, and **NCMC** one of the operator. Drafts, contact points,
accounts and tokens that are acted on are the operator's, except that `fileDraft` acts on a draft
that was submitted to the notifier. Agreements are between the operator's network and the authorizer; the
examination is not yet published; `whomToCall` seeks the operator's ship; and the sheet that is imported or
exported is the operator's fleet. Positions and findings are the ship's, the track to import is the operator's
upload, and the fleet order is the notifier's. The desk, its pages, the telephone, the sign-in service that is read or removed, and the quarantined mail are the operator's, and the call is the
authorizer's urgent request. The request for information goes from the reporter to the authorizer, and that to the Bureau comes from the reporter.
The correspondents, the letters and the mail with a data file are the reporter's.

**yes**: done, or shown. **no**: `FORBIDDEN`. **hidden**: `NOT_FOUND`, or absent from the list.
**invalid**: the input names something that is not the caller's. Without a token, every operation
is `UNAUTHENTICATED`.
";

/// Positions and heartbeats are not log entries. What follows from them is.
const UNLOGGED: [&str; 2] = ["sendPositions", "sendHeartbeat"];

embedded!(every_operation_gives_every_caller_what_the_committed_table_says with ["--rate-limit=0", "--allow-webhooks-to=127.0.0.1"]);

async fn every_operation_gives_every_caller_what_the_committed_table_says(it: &mut Installation) {
    Twilio::serve(it).await;
    let callers = scene::callers(it).await;
    let mut table = PREFACE.to_owned();
    for kind in ["Query", "Subscription", "Mutation"] {
        let names: Vec<_> = callers.iter().map(|(name, _)| *name).collect();
        writeln!(
            table,
            "\n| {kind} | {} |\n|{}",
            names.join(" | "),
            "---|".repeat(names.len() + 1)
        )
        .unwrap();
        let fields = it
            .reporter
            .get(&format!("{{ __type(name: \"{kind}\") {{ fields {{ name }} }} }}"))
            .await;
        for operation in column(&fields["fields"], "/name") {
            let mut scene = Scene::set(it, &operation).await;
            if kind != "Subscription" {
                let request = http()
                    .post(format!("{}/graphql", it.url))
                    .json(&json!({ "query": scene.query, "variables": scene.variables }));
                let response: Value = request.send().await.unwrap().json().await.unwrap();
                assert_eq!(
                    response["errors"][0]["extensions"]["code"], "UNAUTHENTICATED",
                    "{operation}"
                );
            }
            let mut cells = Vec::new();
            for (_, caller) in &callers {
                let cell = match kind {
                    "Query" => outcome(
                        &caller.send(&scene.query, scene.variables.clone()).await,
                        &scene.sought,
                    ),
                    "Subscription" => listen(it, caller, &scene).await,
                    _ => mutate(it, caller, &scene).await,
                };
                if kind == "Mutation" && cell == "yes" {
                    scene = Scene::set(it, &operation).await;
                }
                cells.push(cell);
            }
            assert!(cells.contains(&"yes"), "nobody can use {operation}");
            writeln!(table, "| `{operation}` | {} |", cells.join(" | ").replace("yes", "**yes**"))
                .unwrap();
        }
    }
    assert_committed("schema/permissions.md", &table);
}

fn outcome(response: &Value, sought: &str) -> &'static str {
    match response["errors"][0]["extensions"]["code"].as_str() {
        None if response["data"].to_string().contains(sought) => "yes",
        None | Some("NOT_FOUND") => "hidden",
        Some("FORBIDDEN") => "no",
        Some("INVALID_INPUT") if response["errors"][0]["path"].is_array() => "invalid",
        _ => panic!("the scene is wrong: {response}"),
    }
}

async fn mutate(it: &Installation, caller: &Party, scene: &Scene) -> &'static str {
    let entries = async || {
        it.settle().await;
        // Deadlines of earlier scenes fall due meanwhile, and those entries have no author.
        let authored = log_entry::Column::OrganisationId.is_not_null();
        log_entry::Entity::find().filter(authored).count(it.store.db()).await.unwrap()
    };
    let before = entries().await;
    let cell = outcome(&caller.send(&scene.query, scene.variables.clone()).await, "");
    let logged = entries().await > before;
    let may_go_unlogged = UNLOGGED.iter().any(|mutation| scene.query.contains(mutation));
    assert!(
        logged == (cell == "yes") || (may_go_unlogged && !logged),
        "{} was {cell}, and the log disagrees",
        scene.query
    );
    cell
}

/// Gives and lifts an order while the caller listens. Revoking its token then ends the stream, so
/// silence needs no waiting out.
async fn listen(it: &Installation, caller: &Party, scene: &Scene) -> &'static str {
    let (twin, token) = scene::twin_of(it, caller).await;
    let mut socket = twin.subscribe(&scene.query, scene.variables.clone()).await;
    let order = it.authorizer.act("issueOrder", it.disable_ship(&json!(scene.sought))).await;
    it.settle().await;
    it.authorizer.act("liftOrder", json!({ "order": order })).await;
    it.settle().await;
    scene::revoke(it, token).await;

    let first = socket.next().await;
    if first["errors"][0]["extensions"]["code"] == "UNAUTHENTICATED" {
        "hidden"
    } else {
        outcome(&first, &scene.sought)
    }
}

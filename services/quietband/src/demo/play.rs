//! One incident from report to silence, through nothing but the public API.

use std::fmt::Write;

use anyhow::{Context, bail, ensure};
use quietband_schema::{Time, secret::Secret};
use serde_json::{Value, json};

use super::World;

/// A GraphQL client with one token.
#[derive(Clone)]
pub struct Client {
    http: reqwest::Client,
    endpoint: String,
    token: Secret,
}

impl Client {
    pub fn new(url: &str, token: &Secret) -> Self {
        // The server is this machine's own, so no proxy and no certificate has a part in it.
        let http =
            reqwest::Client::builder().no_proxy().tls_certs_only([]).build().unwrap_or_default();
        Self { http, endpoint: format!("{url}/graphql"), token: token.clone() }
    }

    /// The whole response, with its errors.
    pub async fn send(&self, query: &str, variables: Value) -> reqwest::Result<Value> {
        let body = json!({ "query": query, "variables": variables });
        self.http
            .post(&self.endpoint)
            .bearer_auth(self.token.reveal())
            .json(&body)
            .send()
            .await?
            .json()
            .await
    }

    /// The value of the operation's one field.
    pub async fn ask(&self, query: &str, variables: Value) -> anyhow::Result<Value> {
        let response = self.send(query, variables).await?;
        if let Some(errors) = response.get("errors") {
            bail!("{query} failed: {errors}");
        }
        response["data"]
            .as_object()
            .and_then(|data| data.values().next())
            .cloned()
            .context("no data")
    }

    /// Runs a mutation, and returns the identifier of its result.
    pub async fn act(&self, mutation: &str, input: Value) -> anyhow::Result<Value> {
        Ok(self.ask(&Self::mutation(mutation, "{ id }"), json!({ "input": input })).await?["id"]
            .take())
    }

    /// The document for a mutation that takes `$input`, whose type is named after it.
    pub fn mutation(name: &str, selection: &str) -> String {
        let (initial, rest) = name.split_at(1);
        let kind =
            if name == "fileReport" { "Report".to_owned() } else { initial.to_uppercase() + rest };
        format!("mutation ($input: {kind}Input!) {{ {name}(input: $input) {selection} }}")
    }
}

/// Returns the case's identifier. `pause` comes between the steps, so that each party has had its
/// mail before the next one acts.
pub async fn play(
    url: &str,
    world: &World,
    now: Time,
    pause: impl AsyncFn() -> anyhow::Result<()>,
) -> anyhow::Result<Value> {
    let cast = &world.cast;
    let [reporter, operator, notifier, authorizer, ncmc] = [
        &cast.reporter.token,
        &cast.operator.token,
        &cast.notifier.token,
        &cast.authorizer.token,
        &world.ncmc,
    ]
    .map(|token| Client::new(url, token));
    let step = async |party: &Client, mutation, input| {
        let id = party.act(mutation, input).await?;
        pause().await.map(|()| id)
    };
    let carry_out_orders = async |case: &Value| {
        let pending = "query ($case: ID!) { orders(filter: { case: $case, status: [ISSUED] }) { nodes { id } } }";
        for order in ncmc.ask(pending, json!({ "case": case })).await?["nodes"]
            .as_array()
            .into_iter()
            .flatten()
        {
            step(&ncmc, "takeOrder", json!({ "order": order["id"] })).await?;
            step(&ncmc, "confirmOrder", json!({ "order": order["id"] })).await?;
        }
        anyhow::Ok(())
    };

    let positions = json!({ "input": world.positions(Time::UNIX_EPOCH, now) });
    ncmc.ask(&Client::mutation("sendPositions", "{ stored }"), positions).await?;
    pause().await?;
    let mut report = world.traceable_report(now);
    (report["suspect"], report["separateCase"]) = (json!({}), json!(true));
    let report = step(&reporter, "fileReport", report).await?;
    let opened = "query ($id: ID!) { report(id: $id) { case { id } } }";
    let case = reporter.ask(opened, json!({ "id": report })).await?["case"]["id"].take();

    step(&operator, "acknowledgeCase", json!({ "case": case })).await?;
    let esim = suspects(&operator, &case).await?[0]["id"].clone();
    ensure!(esim.is_string(), "tracing points to no terminal");
    let remarks = "Its transmit log matches both periods.";
    step(&operator, "identifyTerminal", json!({ "case": case, "esim": esim, "remarks": remarks }))
        .await?;
    step(&operator, "discloseEvidence", json!({ "case": case, "esim": esim })).await?;

    step(&notifier, "acknowledgeCase", json!({ "case": case })).await?;
    step(&authorizer, "acknowledgeCase", json!({ "case": case })).await?;
    let disable = json!({ "case": case, "esim": esim, "action": "DISABLE_TRANSMISSION" });
    let order = step(&authorizer, "issueOrder", disable).await?;
    carry_out_orders(&case).await?;

    let remarks = "The link is clean again.";
    step(
        &reporter,
        "resolveCase",
        json!({ "case": case, "outcome": "ELIMINATED", "remarks": remarks }),
    )
    .await?;
    step(&authorizer, "liftOrder", json!({ "order": order })).await?;
    carry_out_orders(&case).await?;
    Ok(case)
}

async fn suspects(operator: &Client, case: &Value) -> anyhow::Result<Value> {
    let query = "query ($id: ID!) { case(id: $id) { suspects { nodes { id esim { name } confidence reasons } } } }";
    Ok(operator.ask(query, json!({ "id": case })).await?["suspects"]["nodes"].take())
}

/// What tracing showed the operator.
pub async fn ranking(operator: &Client, case: &Value) -> anyhow::Result<String> {
    let mut lines =
        "The report named no network. Tracing showed its operator these (fictional):\n\n"
            .to_owned();
    for suspect in suspects(operator, case).await?.as_array().into_iter().flatten() {
        writeln!(lines, "{}: {}", text(&suspect["esim"]["name"]), text(&suspect["confidence"]))?;
        for reason in suspect["reasons"].as_array().into_iter().flatten() {
            writeln!(lines, "  {}", text(reason))?;
        }
    }
    Ok(lines)
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// The case's log as its reporter reads it, and then its status.
pub async fn timeline(reporter: &Client, case: &Value) -> anyhow::Result<String> {
    let variables = json!({ "id": case });
    let log = "query ($id: ID!) { auditLog(filter: { case: $id }, first: 200) { nodes { at type organisation { name } recordedFrom { name } event text } } }";
    let log = reporter.ask(log, variables.clone()).await?;
    let directory =
        reporter.ask("{ organisations(first: 200) { nodes { id name } } }", Value::Null).await?;
    let correspondents = reporter.ask("{ correspondents { id name } }", Value::Null).await?;
    let case =
        reporter.ask("query ($id: ID!) { case(id: $id) { reference status } }", variables).await?;

    let mut lines =
        format!("Case {} (fictional), as the audit log has it:\n\n", text(&case["reference"]));
    for entry in log["nodes"].as_array().into_iter().flatten() {
        let event = &entry["event"];
        let mut known = [&directory["nodes"], &correspondents]
            .into_iter()
            .filter_map(Value::as_array)
            .flatten();
        let concerned =
            known.find(|it| it["id"] == event["organisation"] || it["id"] == event["to"]);
        let concerned = concerned.map_or(&Value::Null, |it| &it["name"]);
        let (author, source) =
            (&entry["organisation"]["name"], entry["recordedFrom"]["name"].as_str());
        let author = &source.map_or(author.clone(), |it| {
            json!(format!("according to {it}, recorded by {}", text(author)))
        });
        // A letter is too long for a line, and a mail's first says enough.
        let words = json!(
            entry["text"]
                .as_str()
                .filter(|_| entry["type"] != "letter.issued")
                .and_then(|it| it.lines().next())
        );
        let details = [author, if concerned == author { &Value::Null } else { concerned }]
            .into_iter()
            .chain(
                ["name", "role", "notice", "action", "mitigation", "outcome", "kind", "said"]
                    .map(|field| &event[field]),
            )
            .chain([&words]);
        let details: Vec<_> = details.filter_map(Value::as_str).collect();
        let at = text(&entry["at"]).parse::<Time>()?.format("%H:%M:%S%.3f");
        writeln!(
            lines,
            "{}",
            format!("{at}  {:<25} {}", text(&entry["type"]), details.join(", ")).trim_end()
        )?;
    }
    writeln!(lines, "\nStatus: {}", text(&case["status"]))?;
    Ok(lines)
}

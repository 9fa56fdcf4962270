use futures::future::join_all;
use quietband_schema::secret::Digest;

use crate::harness::*;

on_both_stacks! {
    a_faulty_report_gets_every_fault_and_stores_nothing,
    fifty_calls_with_one_key_make_one_report,
    reports_and_the_log_are_paged_and_filtered,
    an_operator_drafts_and_its_administration_files,
}

embedded! {
    a_key_belongs_to_one_organisation_and_one_input,
    a_file_past_the_limit_is_refused_and_leaves_nothing with ["--max-attachment-bytes=1200000"],
}

pub const FILE: &str = "mutation ($input: ReportInput!, $key: String) {
    fileReport(input: $input, idempotencyKey: $key) { id reference case { id } }
}";

async fn faults(it: &Installation, changes: Value) -> Vec<String> {
    let response = it.reporter.send(FILE, json!({ "input": it.report(changes) })).await;
    assert!(
        column(&response["errors"], "/extensions/code").iter().all(|code| code == "INVALID_INPUT")
    );
    let mut fields = column(&response["errors"], "/extensions/field");
    fields.sort();
    fields
}

async fn a_faulty_report_gets_every_fault_and_stores_nothing(it: &mut Installation) {
    let log = async || it.reporter.get("{ auditLog(first: 200) { nodes { id } } }").await;
    let before = log().await;

    let values = json!({
        "victim": {},
        "frequency": "loud",
        "periods": [{ "start": "2020-01-02T00:00:00Z", "end": "2020-01-01T00:00:00Z" }],
        "suspect": { "network": "net_0", "mmsi": "12" },
    });
    assert_eq!(
        faults(it, values).await,
        [
            "input.frequency",
            "input.periods.0.end",
            "input.suspect.mmsi",
            "input.suspect.network",
            "input.victim.location"
        ]
    );
    let types = json!({ "frequency": 28.25, "colour": "red", "victim": { "service": "RADAR" } });
    assert_eq!(
        faults(it, types).await,
        ["input.colour", "input.frequency", "input.victim.service"]
    );
    assert_eq!(faults(it, json!({ "victim": { "name": "a\u{0}b" } })).await, ["input.victim.name"]);

    assert_eq!(it.reporter.get("{ reports { nodes { id } } }").await["nodes"], json!([]));
    assert_eq!(log().await, before);
}

async fn fifty_calls_with_one_key_make_one_report(it: &mut Installation) {
    let variables = json!({ "input": it.report(json!({})), "key": "once" });

    let receipts = join_all((0..50).map(|_| it.reporter.ask(FILE, variables.clone()))).await;

    assert!(receipts.iter().all(|receipt| receipt["id"] == receipts[0]["id"]));
    it.expect_mail(&crate::incident::OPENED).await;
    assert_eq!(nodes(&it.reporter.get("{ reports { nodes { id } } }").await).len(), 1);
    assert_eq!(nodes(&it.reporter.get("{ cases { nodes { id } } }").await).len(), 1);
}

async fn a_key_belongs_to_one_organisation_and_one_input(it: &mut Installation) {
    let call = |changes| json!({ "input": it.report(changes), "key": "k" });
    it.reporter.send(FILE, call(json!({ "frequency": "loud" }))).await;
    let first = it.reporter.ask(FILE, call(json!({}))).await;

    let other_input = it.reporter.send(FILE, call(json!({ "frequency": "29 GHz" }))).await;
    assert_eq!(other_input["errors"][0]["extensions"]["code"], "CONFLICT");
    assert_ne!(it.outsider.ask(FILE, call(json!({}))).await["id"], first["id"]);
}

async fn reports_and_the_log_are_paged_and_filtered(it: &mut Installation) {
    let mut filed = Vec::new();
    let mut midway = it.clock.now();
    for number in 0..5 {
        if number == 3 {
            midway = it.clock.now();
        }
        let victim =
            json!({ "victim": { "name": format!("Línea {number}0%"), "location": "43 N 8 W" } });
        filed.insert(0, it.reporter.act("fileReport", it.report(victim)).await);
    }
    it.settle().await;

    let query = "query ($after: String) { reports(first: 2, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } }";
    let (mut listed, mut page) = (Vec::new(), json!({ "pageInfo": { "hasNextPage": true } }));
    while page["pageInfo"]["hasNextPage"] == true {
        page = it.reporter.ask(query, json!({ "after": page["pageInfo"]["endCursor"] })).await;
        listed.extend(column(&page, "/id"));
    }
    assert_eq!(listed, filed);

    let count = async |list: &str, kind: &str, filter: Value| {
        let query = format!(
            "query ($filter: {kind}Filter!) {{ {list}(filter: $filter) {{ nodes {{ id }} }} }}"
        );
        nodes(&it.reporter.ask(&query, json!({ "filter": filter })).await).len()
    };
    let cast = &it.world.cast;
    assert_eq!(count("cases", "Case", json!({ "search": "LÍNEA 30%" })).await, 1);
    assert_eq!(count("cases", "Case", json!({ "search": "l_nea\u{0}" })).await, 0);
    assert_eq!(
        count("cases", "Case", json!({ "search": "examplesat", "status": ["TRACING"] })).await,
        5
    );
    assert_eq!(count("reports", "Report", json!({ "since": midway })).await, 2);
    assert_eq!(
        count(
            "cases",
            "Case",
            json!({ "since": "-5000-01-01T00:00:00Z", "until": "+20000-01-01T00:00:00Z" })
        )
        .await,
        5
    );
    assert_eq!(
        count("auditLog", "AuditLog", json!({ "types": ["report.filed"], "until": midway })).await,
        3
    );
    assert_eq!(
        count(
            "auditLog",
            "AuditLog",
            json!({ "organisation": cast.reporter.organisation, "since": midway })
        )
        .await,
        2
    );
}

embedded!(an_operator_hears_when_its_draft_is_discarded);

async fn an_operator_hears_when_its_draft_is_discarded(it: &mut Installation) {
    let draft = it.operator.act("saveDraft", json!({ "report": it.report(json!({})) })).await;
    it.operator.act("submitDraft", json!({ "draft": draft })).await;
    it.mail().await;

    let discard = "mutation ($id: ID!) { discardDraft(input: { draft: $id }) }";
    it.notifier.ask(discard, json!({ "id": draft })).await;

    it.expect_mail(&["operator: Your draft has been discarded"]).await;
}

async fn an_operator_drafts_and_its_administration_files(it: &mut Installation) {
    let bytes: Vec<u8> = (0..1_300_000_u32).map(|n| (n % 251) as u8).collect();
    let (status, file) = it.operator.upload("spectrum.html", bytes.clone()).await;
    assert_eq!((status, file["sha256"].as_str()), (201, Some(Digest::of(&bytes).as_str())));

    let draft = it.operator.act("saveDraft", json!({ "report": { "frequency": "28 GHz" } })).await;
    assert_eq!(
        it.operator.refused("submitDraft", json!({ "draft": draft })).await,
        "INVALID_INPUT required"
    );
    let report = it.report(json!({ "suspect": { "network": it.world.competing_network }, "attachments": [file["id"]] }));
    it.operator.act("saveDraft", json!({ "draft": draft, "report": report })).await;
    assert_eq!(it.notifier.download(&file["id"]).await.status(), 404);

    it.operator.act("submitDraft", json!({ "draft": draft })).await;
    it.expect_mail(&["notifier.desk: An operator asks you to file a report"]).await;
    assert_eq!(
        it.operator.refused("saveDraft", json!({ "draft": draft, "report": {} })).await,
        "CONFLICT draft-submitted"
    );
    assert_eq!(
        it.notifier.refused("fileDraft", json!({ "draft": draft, "revision": 1 })).await,
        "CONFLICT draft-changed"
    );
    let file_it =
        async || it.notifier.act("fileDraft", json!({ "draft": draft, "revision": 2 })).await;
    let (once, twice) = tokio::join!(file_it(), file_it());
    assert_eq!(once, twice);

    let mail = it.mail().await;
    assert_eq!(mail.iter().filter(|mail| mail.subject == "Your draft has been filed").count(), 1);
    let download = it.competitor.download(&file["id"]).await;
    assert_eq!(download.headers()["content-type"], "application/octet-stream");
    assert!(download.headers()["content-disposition"].to_str().unwrap().starts_with("attachment;"));
    assert!(download.bytes().await.unwrap() == bytes);
    assert_eq!(it.outsider.download(&file["id"]).await.status(), 404);
}

async fn a_file_past_the_limit_is_refused_and_leaves_nothing(it: &mut Installation) {
    use quietband_schema::table::attachment_piece;
    use sea_orm::EntityTrait;

    let (status, answer) = it.reporter.upload("big.bin", vec![0; 1_200_001]).await;
    assert_eq!(
        (status, &answer["errors"][0]["message"]),
        (413, &json!("A file can have at most 1200000 bytes."))
    );
    until("the pieces to go", async || {
        attachment_piece::Entity::find().one(it.store.db()).await.unwrap().is_none().then_some(())
    })
    .await;
    assert_eq!(it.reporter.upload("big.bin", vec![0; 1_200_000]).await.0, 201);
}

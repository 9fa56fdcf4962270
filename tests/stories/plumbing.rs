//! The runtime's promises, under the faults that they are for.

use chrono::{TimeDelta, Utc};
use futures::future::join_all;
use quietband_runtime::{Rows, first_id_at, parked};
use quietband_schema::{
    Service,
    id::{AttachmentId, EntryId, MessageId, ReportId},
    migration::MIGRATIONS,
    notice::PageStatus,
    table::{attachment, attachment_piece, log_entry, outbox, page},
};
use sea_orm::{ConnectionTrait, EntityTrait};

use crate::{harness::*, incident::OPENED};

on_both_stacks! {
    events_that_arrive_again_and_backwards_change_nothing,
    a_message_that_keeps_failing_is_parked_and_can_be_replayed,
    an_older_program_refuses_a_newer_database,
    reports_that_arrive_together_are_each_answered_as_if_alone,
    the_pieces_of_an_upload_that_a_crash_cut_short_are_removed,
}

async fn publish(it: &Installation, topic: &str, body: String) {
    let db = it.store.begin().await.unwrap();
    db.insert(outbox::Model { id: MessageId::generate(), topic: topic.to_owned(), body })
        .await
        .unwrap();
    db.commit().await.unwrap();
}

async fn sql(it: &Installation, statement: &str) {
    let db = it.store.begin().await.unwrap();
    db.execute_unprepared(statement).await.unwrap();
    db.commit().await.unwrap();
}

async fn events_that_arrive_again_and_backwards_change_nothing(it: &mut Installation) {
    let case = it.traced_case().await;
    let order = it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    it.ncmc.act("confirmOrder", json!({ "order": order })).await;
    it.mail().await;
    let steps = it.reporter.steps(&case).await;

    for row in log_entry::Entity::find().all(it.store.db()).await.unwrap().into_iter().rev() {
        publish(it, &row.event_type, row.entry.to_json()).await;
    }

    // A new report queues behind them all.
    it.open_case(json!({})).await;
    it.expect_mail(&OPENED).await;
    assert_eq!(it.reporter.steps(&case).await, steps);
    assert_eq!(it.reporter.status(&case).await, "SILENCED");
}

async fn a_message_that_keeps_failing_is_parked_and_can_be_replayed(it: &mut Installation) {
    // The error is logged after the row is stored.
    let next_parked = async || {
        until("parking", async || {
            it.take_logged_errors().contains("parked a message").then_some(())
        })
        .await;
        parked::list(&it.store).await.unwrap()
    };
    publish(it, "report.filed", "no JSON".to_owned()).await;
    let [poison] = &next_parked().await[..] else { unreachable!() };
    assert_eq!((poison.service, &poison.body[..]), (Service::Cases, &b"no JSON"[..]));
    let storage = ["--data", "--database-url"]
        .map(|option| it.site.get(option).map(|value| format!(" {option} {value}")));
    let storage = String::from_iter(storage.into_iter().flatten());
    let host = async |words: &str| run(&format!("parked {words}{storage}")).await;
    let listed: Value = serde_json::from_str(&host("list").await.1).unwrap();
    assert_eq!((&listed["id"], &listed["body"]), (&json!(poison.id), &json!("no JSON")));
    assert_eq!(host(&format!("discard {}", poison.id)).await, (0, String::new()));

    sql(it, "ALTER TABLE cases RENAME TO out_of_order").await;
    let report = it.reporter.act("fileReport", it.report(json!({}))).await;
    let [failed] = &next_parked().await[..] else { unreachable!() };
    let entry: Value = serde_json::from_slice(&failed.body).unwrap();
    assert!(entry["id"].as_str().unwrap().parse::<EntryId>().is_ok());
    assert_eq!(
        entry["event"]["report"].as_str().unwrap().parse::<ReportId>().unwrap().to_string(),
        report
    );

    sql(it, "ALTER TABLE out_of_order RENAME TO cases").await;
    assert_eq!(host(&format!("replay {}", failed.id)).await, (0, String::new()));
    it.expect_mail(&OPENED).await;
}

async fn the_pieces_of_an_upload_that_a_crash_cut_short_are_removed(it: &mut Installation) {
    let begun = |hours| AttachmentId::from(first_id_at(Utc::now() - TimeDelta::hours(hours)));
    let ([finished, abandoned, under_way], model) =
        ([26, 25, 1].map(begun), it.reporter.upload("plot", vec![1]).await.1);
    let db = it.store.begin().await.unwrap();
    let model =
        db.get(attachment::Entity, model["id"].as_str().unwrap().parse().unwrap()).await.unwrap();
    db.insert(attachment::Model { id: finished, ..model }).await.unwrap();
    for attachment_id in [finished, abandoned, under_way] {
        db.insert(attachment_piece::Model { attachment_id, number: 0, bytes: vec![1] })
            .await
            .unwrap();
    }
    db.commit().await.unwrap();

    it.stop(Service::Gateway).await;
    it.start(Service::Gateway).await;

    let is_there = async |file| {
        it.store.db().find(attachment_piece::Entity, (file, 0)).await.unwrap().is_some()
    };
    until("the sweep", async || (!is_there(abandoned).await).then_some(())).await;
    assert!(is_there(finished).await && is_there(under_way).await);
}

async fn reports_that_arrive_together_are_each_answered_as_if_alone(it: &mut Installation) {
    let (sound, unsound) = (it.report(json!({})), it.report(json!({ "frequency": "high" })));
    let file = async |party: &Party, report: &Value, key: &str| {
        let query = "mutation ($input: ReportInput!, $key: String) { fileReport(input: $input, idempotencyKey: $key) { id } }";
        let answer = party.send(query, json!({ "input": report, "key": key })).await;
        answer["data"]["fileReport"]["id"]
            .as_str()
            .or(answer["errors"][0]["extensions"]["code"].as_str())
            .unwrap()
            .to_owned()
    };
    let (reporter, keys) = (&it.reporter, ["a", "b", "c", "d", "e"]);
    let first = join_all(keys.map(|key| file(reporter, &sound, key))).await;
    let mixed = join_all([
        file(reporter, &sound, "f"),
        file(&it.outsider, &sound, "a"),
        file(reporter, &sound, "f"),
        file(reporter, &unsound, "g"),
        file(&it.operator, &sound, "h"),
        file(reporter, &sound, "b"),
    ])
    .await;

    assert_eq!(mixed[2..], [&*mixed[0], "INVALID_INPUT", "FORBIDDEN", &*first[1]]);
    let filed = "{ auditLog(filter: { types: [\"report.filed\"] }) { nodes { event } } }";
    for (party, mut expected) in
        [(reporter, [&first[..], &mixed[..1]].concat()), (&it.outsider, vec![mixed[1].clone()])]
    {
        let mut logged = column(&party.get(filed).await, "/event/report");
        logged.sort();
        expected.sort();
        assert_eq!(logged, expected);
    }
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn replicas_that_start_together_migrate_once() {
    let site = Site::prepare(Stack::Distributed).await;
    let storage = site.server(&[]).storage;
    assert!(storage.open_existing().await.unwrap_err().to_string().contains("no installation"));
    for store in join_all([(); 6].map(|()| storage.open())).await {
        assert_eq!(store.unwrap().format().await.unwrap(), MIGRATIONS.len());
    }
}

async fn an_older_program_refuses_a_newer_database(it: &mut Installation) {
    sql(it, "INSERT INTO migrations VALUES (1000)").await;
    let error = it.site.server(&[]).storage.open().await.unwrap_err();
    assert!(error.to_string().contains("upgrade"), "{error}");
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_command_for_an_absent_service_expires_and_is_safe_to_repeat() {
    tell(Stack::Distributed, &[], async |it| {
        let case = it.open_case(json!({})).await;
        let acknowledge = "mutation ($case: ID!) { acknowledgeCase(input: { case: $case }, idempotencyKey: \"k\") { id } }";
        let wait_for_commands = async |it: &mut Installation, time| {
            it.site.set("--command-timeout", time);
            it.stop(Service::Gateway).await;
            it.start(Service::Gateway).await;
        };
        it.stop(Service::Cases).await;

        wait_for_commands(it, "2s").await;
        let unanswered = it.operator.send(acknowledge, json!({ "case": case })).await;
        assert_eq!(unanswered["errors"][0]["extensions"]["code"], "UNAVAILABLE");

        wait_for_commands(it, "60s").await;
        it.start(Service::Cases).await;
        it.notifier.act("acknowledgeCase", json!({ "case": case })).await;
        let acknowledgements = async || it.reporter.steps(&case).await.iter().filter(|step| *step == "case.acknowledged").count();
        assert_eq!(acknowledgements().await, 1);
        it.operator.ask(acknowledge, json!({ "case": case })).await;
        assert_eq!(acknowledgements().await, 2);
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn mail_waits_for_its_server_and_is_looked_at_again_before_it_goes() {
    tell(Stack::Distributed, &[], async |it| {
        it.site.smtp = None;
        let case = it.open_case(json!({})).await;
        it.clock.advance(TimeDelta::minutes(15));
        let failed_pages = async || {
            let pages = page::Entity::find().all(it.store.db()).await.unwrap();
            pages.iter().filter(|page| page.last_error.is_some()).count()
        };
        until("the reminder and the escalation to be tried", async || {
            (failed_pages().await == 6).then_some(())
        })
        .await;

        it.operator.act("acknowledgeCase", json!({ "case": case })).await;
        it.site.start_smtp().await;
        it.advance(TimeDelta::minutes(10)).await;

        let unanswered = OPENED.into_iter().filter(|mail| !mail.starts_with("operator"));
        it.expect_mail(&Vec::from_iter(unanswered)).await;
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn mail_is_given_up_only_when_its_address_is_at_fault() {
    tell(Stack::Distributed, &[], async |it| {
        for email in ["gone@example.org", "elsewhere@example.org"] {
            it.notifier.act("addContactPoint", json!({ "name": "Desk", "email": email })).await;
        }
        let case = it.open_case(json!({})).await;

        let refused = until("both refusals", async || {
            let pages = page::Entity::find().all(it.store.db()).await.unwrap();
            let mut refused: Vec<_> =
                pages.into_iter().filter_map(|page| Some((page.last_error?, page.status))).collect();
            refused.sort_by_key(|(cause, _)| cause.clone());
            (refused.len() == 2).then_some(refused)
        })
        .await;
        assert_eq!((refused[0].1, refused[1].1), (PageStatus::Failed, PageStatus::Pending), "{refused:?}");

        let failures = "query ($id: ID) { auditLog(filter: { case: $id, types: [\"page.failed\"] }) { nodes { type } } }";
        let logged = it.reporter.ask(failures, json!({ "id": case })).await;
        assert_eq!(column(&logged, "/type"), ["page.failed"]);
    })
    .await;
}

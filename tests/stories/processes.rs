//! The shipped binary, as real processes.

use std::{
    collections::BTreeSet,
    sync::{Arc, Mutex},
};

use lapin::{Connection, options::QueueDeclareOptions};
use quietband::demo::{play, settle};
use quietband_schema::Service;

use crate::{harness::*, incident::OPENED, operation::metric, tracking::BREACH};

async fn serve_apart(it: &Installation) -> Vec<Program> {
    futures::future::join_all(
        Service::ALL.iter().map(|service| serve(it, std::slice::from_ref(service))),
    )
    .await
}

/// Each of the reporter's reports, with the number of times that its case was opened.
async fn reports_with_openings(it: &Installation) -> Vec<(String, usize)> {
    let openings = it
        .reporter
        .get("{ auditLog(filter: { types: [\"case.opened\"] }, first: 200) { nodes { event } } }")
        .await;
    let openings = column(&openings, "/event/report");
    let reports = column(&it.reporter.get("{ reports(first: 200) { nodes { id } } }").await, "/id");
    reports
        .iter()
        .map(|report| (report.clone(), openings.iter().filter(|opened| *opened == report).count()))
        .collect()
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn seven_processes_play_the_incident_and_mail_exactly_its_parties() {
    let it = Installation::unserved(Site::prepare(Stack::Distributed).await).await;
    let mut programs = serve_apart(&it).await;
    it.mail().await;

    let case =
        play(&it.url, &it.world, it.clock.now(), async || settle(&it.store, &it.clock).await)
            .await
            .unwrap();

    assert_eq!(it.reporter.status(&case).await, "RESOLVED");
    let later = [
        "authorizer.desk: A terminal has been named",
        "notifier.desk: A terminal has been named",
        "reporter.desk: A terminal has been named",
        "operator.desk: An order for your NCMC",
        "reporter.desk: The terminal is silent: has the interference gone?",
        "authorizer.desk: Resolved",
        "notifier.desk: Resolved",
        "operator.desk: Resolved",
        "operator.desk: An order for your NCMC",
    ];
    let competitors = [
        "competitor.desk: Interference reported: please acknowledge",
        "other-notifier.desk: Interference reported: please acknowledge",
        "competitor.desk: Resolved",
        "other-notifier.desk: Resolved",
    ];
    // How many limits the two ships break depends on where they are at this hour.
    let breaches =
        it.operator.get("{ findings(filter: { verdict: BREACH }) { nodes { id } } }").await;
    let breaches = BREACH.repeat(nodes(&breaches).len());
    let mail = it.expect_mail(&[&OPENED[..], &later, &competitors, &breaches].concat()).await;
    let link =
        mail.iter().find(|it| it.body.contains("/acknowledge/")).unwrap().link("/acknowledge/");
    Browser::new(&it.url).get(&link).await;
    let tokens = [&it.reporter, &it.operator, &it.notifier, &it.ncmc].map(|party| &*party.token);
    let secrets = [&tokens[..], &["guest:guest", link.rsplit('/').next().unwrap()]].concat();

    let mut services_that_logged_it = BTreeSet::new();
    for program in &mut programs {
        assert!(program.terminate().await.success());
        let lines: Vec<Value> =
            program.log().lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert!(
            lines.iter().all(|line| line["level"] == "INFO")
                && !secrets.iter().any(|secret| program.log().contains(secret)),
            "{}",
            program.log()
        );
        assert_eq!(lines.last().unwrap()["message"], "stopped");
        services_that_logged_it.extend(
            lines
                .iter()
                .filter(|line| line["case"] == case)
                .map(|line| line["service"].as_str().unwrap().to_owned()),
        );
    }
    assert_eq!(
        Vec::from_iter(services_that_logged_it),
        ["cases", "gateway", "mitigation", "paging", "tracking"]
    );
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_process_that_cannot_consume_is_not_ready_though_its_broker_is_up() {
    let it = Installation::unserved(Site::prepare(Stack::Distributed).await).await;
    let _server = serve(&it, &[]).await;
    let [url, prefix] = ["--amqp-url", "--amqp-prefix"].map(|option| it.site.get(option).unwrap());
    let (broker, queue) =
        (Connection::connect(url, Default::default()).await.unwrap(), format!("{prefix}.cases"));
    let delete = async || {
        let channel = broker.create_channel().await.unwrap();
        channel.queue_delete(queue.as_str().into(), Default::default()).await.unwrap();
        channel
    };

    // A queue of another kind keeps the process from declaring its own again.
    until("the queue to be replaced", async || {
        let (name, durable) = (queue.as_str().into(), QueueDeclareOptions::durable());
        delete().await.queue_declare(name, durable, Default::default()).await.ok()
    })
    .await;
    wait_for_readiness(&it.url, 503).await;

    delete().await;
    wait_for_readiness(&it.url, 200).await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn reports_are_accepted_without_the_broker_and_each_gets_one_case_when_it_returns() {
    let folder = tempfile::tempdir().unwrap();
    let broker = OwnServer("rabbitmq", folder.path().to_owned());
    let mut site = Site::prepare(Stack::Distributed).await;
    site.set("--amqp-url", &broker.start());
    site.set("--page-burst", "0");
    let it = Installation::unserved(site).await;
    let mut programs = serve_apart(&it).await;
    let case = it.open_case(json!({})).await;
    it.mail().await;

    broker.stop();
    wait_for_readiness(&it.url, 503).await;
    for _ in 0..20 {
        let receipt =
            it.reporter.ask(crate::intake::FILE, json!({ "input": it.report(json!({})) })).await;
        assert_eq!(receipt["case"], Value::Null);
    }
    assert_eq!(
        it.operator.refused("acknowledgeCase", json!({ "case": case })).await,
        "UNAVAILABLE unavailable"
    );
    assert!(metric(&it, "outbox_messages").await >= 20.0);
    assert!(metric(&it, "outbox_lag_seconds").await > 0.0);

    broker.start();
    it.expect_mail(&OPENED.repeat(20)).await;
    let reports = reports_with_openings(&it).await;
    assert!(
        reports.len() == 21 && reports.iter().all(|(_, openings)| *openings == 1),
        "{reports:?}"
    );
    it.operator.act("acknowledgeCase", json!({ "case": case })).await;
    assert!(programs.iter_mut().all(Program::is_running));
}

#[tokio::test]
async fn every_receipted_report_survives_kill_9_of_the_embedded_server() {
    let it = Installation::unserved(Site::prepare(Stack::Embedded).await).await;
    let server = serve(&it, &[]).await;
    let receipts = Arc::new(Mutex::new(Vec::new()));
    let filers = [(); 8].map(|()| {
        let (client, report, receipts) =
            (it.reporter.client.clone(), it.report(json!({})), receipts.clone());
        tokio::spawn(async move {
            for _ in 0..20 {
                let Ok(id) = client.act("fileReport", report.clone()).await else { return };
                receipts.lock().unwrap().push(id.as_str().unwrap().to_owned());
            }
        })
    });
    until("some receipts", async || (receipts.lock().unwrap().len() >= 40).then_some(())).await;

    drop(server);
    futures::future::try_join_all(filers).await.unwrap();

    let _server = serve(&it, &[]).await;
    // A mail that was in hand waits out its lease, so this waits for the cases alone.
    let all_open =
        |reports: &Vec<(String, usize)>| reports.iter().all(|(_, openings)| *openings > 0);
    let reports =
        until("every case", async || Some(reports_with_openings(&it).await).filter(all_open)).await;
    assert!(reports.iter().all(|(_, openings)| *openings == 1));
    assert!(
        receipts.lock().unwrap().iter().all(|receipt| reports.iter().any(|(id, _)| id == receipt))
    );
}

//! Paging against real peers on loopback, and as real processes.

use std::{collections::BTreeSet, fs};

use chrono::TimeDelta;
use quietband_schema::Service;

use super::*;

async fn pages(it: &Installation, case: &Value) -> Vec<Value> {
    let query = "query ($id: ID) { pages(filter: { case: $id }) { nodes { notice recipient status attempts { outcome detail } } } }";
    let pages = it.operator.ask(query, json!({ "id": case })).await;
    nodes(&pages).iter().rev().filter(|page| page["notice"] == "CASE_OPENED").cloned().collect()
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn signed_mail_gets_through_a_server_that_hangs_and_defers_and_its_reply_comes_by_imap() {
    let mut site = Site::prepare(Stack::Distributed).await;
    certify(&site.path(""));
    openssl(&site.path(""), "genrsa -traditional -out dkim.pem 2048");
    let dovecot = OwnServer("dovecot", site.path(""));
    let [certificate, key] =
        ["certificate.pem", "key.pem"].map(|name| site.path(name).display().to_string());
    site.start_smtp_with(&["--tlscert", &certificate, "--tlskey", &key, "-c", "mail_server.Moody"])
        .await;
    site.set("--smtp-url", &format!("smtp://{}?tls=required", site.smtp_address));
    site.set("--dkim-key", &fs::read_to_string(site.path("dkim.pem")).unwrap());
    site.set("--imap-url", &dovecot.start());
    site.set("--imap-poll", "200ms");
    site.set("--delivery-timeout", "5s");
    let it = Installation::unserved(site).await;
    // Dropped before `it`, whose folder holds the pid file by which Dovecot is stopped.
    let _dovecot = dovecot;
    let _server = serve(&it, &[]).await;
    let mut doctor = quietband();
    doctor.arg("doctor").args(&it.site.options).env("SSL_CERT_FILE", &certificate);
    let (status, findings) = outcome_of(&mut doctor, &it.site.path(""));
    assert!(status == 0 && findings.contains("--imap-url: the mailbox answers"), "{findings}");

    let case = it.open_case(json!({})).await;
    let sent = until("the third attempt", async || {
        pages(&it, &case).await.pop().filter(|page| page["status"] == "SENT")
    })
    .await;

    let history = column(&sent["attempts"], "/detail");
    assert!(
        history[0].contains("in time") && history.iter().any(|it| it.contains("451")),
        "{sent}"
    );
    let notice = it.mail().await.into_iter().find(|it| it.to.starts_with("operator.desk")).unwrap();
    assert_eq!(notice.header("X-MailFrom"), notice.reply_address());
    let public_key = String::from_iter(
        openssl(&it.site.path(""), "rsa -in dkim.pem -pubout")
            .lines()
            .filter(|line| !line.starts_with('-')),
    );
    let verifies = |mail: &str| {
        fs::write(it.site.path("signed.eml"), mail).unwrap();
        second_opinion(&["mail", it.site.path("signed.eml").to_str().unwrap(), &public_key])
    };
    let whole = String::from_utf8(notice.whole.clone()).unwrap();
    assert_eq!([verifies(&whole), verifies(&whole.replace("28", "29"))], ["True", "False"]);

    fs::write(it.site.path("Maildir/tmp/reply"), notice.reply("ACK")).unwrap();
    fs::rename(it.site.path("Maildir/tmp/reply"), it.site.path("Maildir/new/reply")).unwrap();
    until("the acknowledgement", async || has_acknowledged(&it, &case).await.then_some(())).await;
    until("the mail to be marked as read", async || {
        it.site.path("Maildir/cur/reply:2,S").exists().then_some(())
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the Python packages that tests/run installs"]
async fn a_webhook_is_signed_and_retried_and_a_slow_one_delays_no_other_page() {
    tell(Stack::Embedded, &["--allow-webhooks-to=127.0.0.1", "--delivery-timeout=5m"], async |it| {
        let (mut slow, mut gateway) = (Endpoint::start().await, Endpoint::start().await);
        add_webhook(it, &slow.url).await;
        let secret = add_webhook(it, &gateway.url).await["secret"].as_str().unwrap().to_owned();
        it.operator.act("startDrill", json!({ "desk": desk(it) })).await;

        let (hanging, first) = (slow.next().await, gateway.next().await);
        until("the mail", async || it.site.mailbox.take_new().pop()).await;
        let id = first.headers["webhook-id"].clone();
        first.answer(503);
        hanging.answer(410);
        it.settle().await;
        it.clock.advance(TimeDelta::seconds(2));

        let again = gateway.next().await;
        let verifies = |body: &str| second_opinion(&["webhook", &secret, &again.headers.to_string(), body]);
        assert_eq!([verifies(&again.body), verifies(&again.body.replace("DRILL", "ALARM"))], ["True", "False"]);
        assert_eq!(again.headers["webhook-id"], id);
        let page = serde_json::from_str::<Value>(&again.body).unwrap()["data"].take();
        assert_eq!(page["recipient"]["telephone"], "+1 202 555 0169");
        again.answer(204);
        it.settle().await;

        http().post(page["acknowledgeUrl"].as_str().unwrap()).send().await.unwrap();
        assert!(it.operator.get("{ calls { nodes { answeredAt } } }").await["nodes"][0]["answeredAt"].is_string());
        let log = it.operator.get("{ pages(first: 3) { nodes { attempts { outcome } } } }").await;
        let log = Vec::from_iter(nodes(&log).iter().map(|page| column(&page["attempts"], "/outcome").join(" ")));
        assert_eq!(log, ["DEFERRED ACCEPTED", "REFUSED", "ACCEPTED"]);
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn two_replicas_that_are_killed_in_mid_escalation_take_each_step_once() {
    let mut site = Site::prepare(Stack::Distributed).await;
    site.set("--safety-contact-point-deadline", "1s");
    site.set("--delivery-timeout", "5s");
    let it = Installation::unserved(site).await;
    let others = Vec::from_iter(Service::ALL.iter().copied().filter(|it| *it != Service::Paging));
    let replicas =
        async || [serve(&it, &[Service::Paging]).await, serve(&it, &[Service::Paging]).await];
    let (_others, first_pair) = (serve(&it, &others).await, replicas().await);
    let mut people = Vec::new();
    for number in 0..8 {
        people.push(colleague(&it, &format!("person{number}")).await);
    }
    let steps = Vec::from_iter(people.iter().map(|person| step(person, 1)));
    it.operator.act("setEscalation", json!({ "desk": desk(&it), "steps": steps })).await;

    let case = it
        .open_case(json!({ "victim": { "location": "43.36 N 8.41 W", "safetyService": true } }))
        .await;
    until("the third step", async || (pages(&it, &case).await.len() >= 3).then_some(())).await;
    drop(first_pair);
    let _second_pair = replicas().await;

    let all_sent =
        |pages: &Vec<Value>| pages.len() >= 8 && pages.iter().all(|page| page["status"] == "SENT");
    let pages = until("every step", async || Some(pages(&it, &case).await).filter(all_sent)).await;
    assert_eq!(Vec::from_iter(pages.iter().map(|page| page["recipient"].clone())), people);
    // A mail that was accepted in the instant of the kill may come again, as the same mail.
    let mail = it
        .site
        .mailbox
        .take_new()
        .into_iter()
        .filter(|it| it.to.starts_with("person") && it.subject.ends_with(NEW_CASE));
    assert_eq!(BTreeSet::from_iter(mail.map(|it| it.header("Message-ID"))).len(), 8);
}

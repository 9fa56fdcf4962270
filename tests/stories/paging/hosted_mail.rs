//! A mailbox at Microsoft 365 or Google: tokens in place of passwords, a relay with limits, and
//! people who look into the mailbox.

use std::{
    collections::HashMap,
    fs,
    sync::{Arc, Mutex},
};

use axum::{Form, Json, Router, http::StatusCode, routing::post};
use chrono::TimeDelta;
use quietband_runtime::Clock;
use quietband_schema::{Service, Time};

use super::*;

const MAILBOX: &str = "quietband@example.org";

#[derive(Default)]
struct Issued {
    /// The nth is `access-n`.
    expire_at: Vec<Time>,
    /// Only the latest is valid: `refresh-n`.
    refreshed: usize,
}

/// An OAuth provider on loopback, whose tokens last an hour by the story's clock.
async fn provider(clock: Clock) -> (String, Arc<Mutex<Issued>>) {
    type Fields = Form<HashMap<String, String>>;
    let issued = Arc::<Mutex<Issued>>::default();
    let (state, now) = (issued.clone(), clock.clone());
    let token = async move |Form(form): Fields| {
        let (mut issued, field) =
            (state.lock().unwrap(), |name| form.get(name).map_or("", String::as_str));
        let is_granted = match field("grant_type") {
            "client_credentials" => field("scope") == "https://outlook.office365.com/.default",
            kind => {
                kind == "refresh_token"
                    && field("refresh_token") == format!("refresh-{}", issued.refreshed)
            }
        };
        if !is_granted || (field("client_id"), field("client_secret")) != ("quietband", "s&cret") {
            return (StatusCode::BAD_REQUEST, Json(json!({ "error": "invalid_grant" })));
        }
        let mut answer = json!({ "access_token": format!("access-{}", issued.expire_at.len()), "expires_in": 3599 });
        issued.expire_at.push(now.now() + TimeDelta::hours(1));
        if form.contains_key("refresh_token") {
            issued.refreshed += 1;
            answer["refresh_token"] = json!(format!("refresh-{}", issued.refreshed));
        }
        (StatusCode::OK, Json(answer))
    };
    let state = issued.clone();
    let introspect = async move |Form(form): Fields| {
        let number: usize = form["token"].trim_start_matches("access-").parse().unwrap();
        let is_active = clock.now() < state.lock().unwrap().expire_at[number];
        Json(json!({ "active": is_active, "username": is_active.then_some(MAILBOX) }))
    };
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let routes = Router::new().route("/token", post(token)).route("/introspect", post(introspect));
    tokio::spawn(axum::serve(listener, routes).into_future());
    (url, issued)
}

/// From now on, the story's mail goes to an SMTP server of this class.
async fn use_smtp(it: &mut Installation, class: &str, user: &str) {
    it.site.start_smtp_with(&["-c", class]).await;
    it.site.set("--smtp-url", &format!("smtp://{user}{}", it.site.smtp_address));
    it.site.mailbox = Mailbox::new(it.site.path("maildir/new"));
}

/// `name` may end in Maildir's flags.
fn put_in_mailbox(it: &Installation, name: &str, mail: &str) {
    fs::write(it.site.path("Maildir/tmp/mail"), mail).unwrap();
    fs::rename(it.site.path("Maildir/tmp/mail"), it.site.path("Maildir/cur").join(name)).unwrap();
}

async fn tokens_are_renewed(it: &mut Installation) {
    let (url, issued) = provider(it.clock.clone()).await;
    fs::write(it.site.path("introspection-url"), format!("{url}/introspect")).unwrap();
    let (dovecot, user) = (OwnServer("dovecot", it.site.path("")), "quietband%40example.org@");
    it.site.set("--imap-url", &dovecot.start().replace("quietband:p%40ss@", user));
    use_smtp(it, "mail_server.Hosted", user).await;
    it.site.set("--imap-poll", "200ms");
    it.site.set("--mail-oauth-token-url", &format!("{url}/token"));
    it.site.set("--mail-oauth-client-id", "quietband");
    it.site.set("--mail-oauth-client-secret", "s&cret");
    it.stop_for(TimeDelta::zero()).await;

    for round in 0..4 {
        match round {
            1 => it.clock.advance(TimeDelta::minutes(61)),
            2 => it.stop_for(TimeDelta::zero()).await,
            // The provider revokes the token early.
            3 => issued.lock().unwrap().expire_at.fill(Time::UNIX_EPOCH),
            _ => {}
        }
        it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
        let notice = until("the drill's mail", async || it.site.mailbox.take_new().pop()).await;
        put_in_mailbox(it, &format!("{round}:2,"), &notice.reply("ACK"));
        let calls = async || it.operator.get("{ calls { nodes { answeredAt } } }").await;
        until("the answer", async || calls().await["nodes"][0]["answeredAt"].as_str().map(drop))
            .await;
        assert_eq!(issued.lock().unwrap().expire_at.len(), round + 1);
    }
    it.stop(Service::Gateway).await;
    it.site.take("--imap-url");
    it.start(Service::Gateway).await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run installs"]
async fn xoauth2_with_client_credentials_works_across_expiry() {
    let scope = "--mail-oauth-scope=https://outlook.office365.com/.default";
    tell(Stack::Embedded, &[], async |it| {
        it.site.options.push(scope.to_owned());
        tokens_are_renewed(it).await;
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run installs"]
async fn xoauth2_with_a_refresh_token_that_rotates_works_across_expiry_and_a_restart() {
    tell(Stack::Embedded, &[], async |it| {
        it.site.set("--mail-oauth-refresh-token", "refresh-0");
        tokens_are_renewed(it).await;
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run installs"]
async fn a_mail_that_somebody_has_previewed_is_fetched_once_even_if_the_uids_change() {
    tell(Stack::Embedded, &[], async |it| {
        let (case, notice) = case_for_operator(it, json!({})).await;
        let dovecot = OwnServer("dovecot", it.site.path(""));
        it.site.set("--imap-poll", "200ms");
        for (count, words) in [(1, "ACK"), (2, "It is beam 7.")] {
            it.site.set("--imap-url", &dovecot.start());
            it.stop_for(TimeDelta::zero()).await;
            put_in_mailbox(it, &format!("{count}:2,S"), &notice.reply(words));
            let replies =
                async || nodes(&it.reporter.case(&case, "replies { id }").await["replies"]).len();
            until("the reply", async || (replies().await == count).then_some(())).await;
            dovecot.stop();
            for file in ["dovecot-uidlist", "dovecot.index.log", "dovecot.index.cache"] {
                fs::remove_file(it.site.path("Maildir").join(file)).ok();
            }
        }
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run installs"]
async fn a_relay_gets_no_more_than_it_allows_and_first_pages_go_first() {
    tell(Stack::Embedded, &[], async |it| {
        use_smtp(it, "mail_server.Strict", "").await;
        it.site.set("--smtp-connections", "1");
        it.site.set("--smtp-mails-per-minute", "5");
        it.stop_for(TimeDelta::zero()).await;
        let arrived = async |count: usize| {
            until("the mail", async || (it.site.mailbox.count_new() >= count).then_some(())).await;
            Vec::from_iter(it.site.mailbox.take_new().into_iter().map(|it| it.subject))
        };
        let drill = async || it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
        for number in 0..6 {
            let invitation = json!({ "name": "New", "email": format!("new{number}@example.org"), "role": "MEMBER" });
            it.operator.act("inviteAccount", invitation).await;
        }
        assert_eq!(arrived(4).await.len(), 4);

        // The fifth place of the minute has been kept for it.
        drill().await;
        let subject = arrived(1).await;
        assert!(subject.len() == 1 && subject[0].to_lowercase().contains("drill"), "{subject:?}");

        for _ in 0..5 {
            drill().await;
        }
        it.clock.advance(TimeDelta::minutes(1));
        assert_eq!(arrived(5).await, [&*subject[0]; 5]);
        until("the last to be recorded", async || {
            let sent = it.operator.get("{ pages(filter: { status: PENDING }) { nodes { id } } }").await;
            (nodes(&sent).len() == 2).then_some(())
        })
        .await;
        it.clock.advance(TimeDelta::minutes(1));
        assert_eq!(arrived(2).await.len(), 2);
    })
    .await;
}

#[tokio::test]
async fn a_mail_url_that_is_not_understood_is_refused_without_showing_its_password() {
    let oauth =
        "--mail-oauth-client-id a --mail-oauth-client-secret hunter2 --mail-oauth-token-url";
    for (options, said) in [
        (
            "--smtp-url smtp://a:hunter2@127.0.0.1:1?tsl=required",
            "--smtp-url: the parameter \"tsl\" is unknown",
        ),
        ("--smtp-url smtp://a:hunter2@127.0.0.1:1?tls=requierd", "as required or as opportunistic"),
        ("--smtp-url smtp://a:hunter2@127.0.0.1:1#tls=required", "it has a #"),
        (
            "--imap-url imaps://a:hunter2@127.0.0.1:1/INBOX?starttls",
            "--imap-url: the parameter \"starttls\"",
        ),
        (
            &format!("--smtp-url smtp://a@mail.invalid {oauth} https://login.invalid"),
            "the token would travel in the clear",
        ),
        (
            &format!("--smtp-url smtps://a@mail.invalid {oauth} http://login.invalid"),
            "--mail-oauth-token-url: expected https",
        ),
        (
            &format!("--smtp-url smtps://a:hunter2@mail.invalid {oauth} https://login.invalid"),
            "with a user and no password",
        ),
    ] {
        let folder = tempfile::tempdir().unwrap();
        let (status, output) = run(&format!(
            "serve --listen 127.0.0.1:0 --data {} {options}",
            folder.path().display()
        ))
        .await;
        assert!(status != 0 && output.contains(said) && !output.contains("hunter2"), "{output}");
    }
}

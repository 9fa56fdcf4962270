//! Mail that comes in.

use std::{fs, path::PathBuf};

use base64::{Engine, prelude::BASE64_STANDARD};

use super::*;

on_both_stacks! {
    a_reply_acknowledges_and_joins_its_case_with_its_files,
    a_bounce_marks_the_address_and_escalates_at_once,
    a_new_complaint_from_an_administration_becomes_a_draft,
    any_bytes_are_kept_and_shown,
}

embedded! {
    the_reporters_reply_reaches_the_inquiry_that_wrote_and_no_other,
    only_a_persons_own_word_acknowledges_and_no_mail_gives_an_order,
    a_stranger_or_a_mail_without_its_token_waits_in_quarantine,
    a_reply_about_a_withdrawn_terminal_reaches_only_those_who_knew_it,
    a_notice_that_needs_no_answer_goes_on_when_it_bounces,
    a_password_link_that_comes_back_stops_working,
    a_mail_server_can_pipe_mail_in,
}

fn with_file(from: &str, to: &str, subject: &str, words: &str) -> String {
    format!(
        "From: {from}\nTo: {to}\nSubject: {subject}\nContent-Type: multipart/mixed; boundary=b\n\n\
         --b\nContent-Type: text/plain; charset=utf-8\n\n{words}\n\
         --b\nContent-Type: text/csv\nContent-Disposition: attachment; filename=\"../log.csv\"\n\
         Content-Transfer-Encoding: base64\n\n{}\n--b--\n",
        BASE64_STANDARD.encode("time,lat,lon")
    )
}

async fn mail(party: &Party, id: &Value) -> Value {
    let query =
        "query ($id: ID!) { mail(id: $id) { status quarantineReason sender text files { name } } }";
    party.ask(query, json!({ "id": id })).await
}

pub async fn part(party: &Party, mail: &Value, part: &str) -> Option<Vec<u8>> {
    let url = format!("{}/mails/{}/{part}", party.url, mail.as_str().unwrap());
    let response = http().get(url).bearer_auth(&party.token).send().await.unwrap();
    Some(response.error_for_status().ok()?.bytes().await.unwrap().to_vec())
}

async fn a_reply_acknowledges_and_joins_its_case_with_its_files(it: &mut Installation) {
    let case = it.open_case(json!({ "suspect": {} })).await;
    let notice = it.mail().await.into_iter().find(|it| it.to.starts_with("operator.desk")).unwrap();
    let original = with_file(
        &notice.to,
        &notice.reply_address(),
        "[Ticket 4711]",
        "Reçu.\nThe log is attached.",
    );

    let id = it.deliver(&*original).await;
    assert_eq!(it.deliver(&*original).await, id);

    assert!(has_acknowledged(it, &case).await);
    let seen = json!([{ "text": "Reçu.\nThe log is attached.", "sender": null, "files": [{ "name": "log.csv" }] }]);
    assert_eq!(
        it.reporter.case(&case, "replies { text sender files { name } }").await["replies"],
        seen
    );
    assert_eq!(part(&it.reporter, &id, "1").await.unwrap(), b"time,lat,lon");
    assert_eq!(part(&it.operator, &id, "original").await.unwrap(), original.as_bytes());
    assert_eq!(
        [part(&it.reporter, &id, "original").await, part(&it.competitor, &id, "1").await],
        [None, None]
    );
    assert_eq!(it.competitor.case(&case, "replies { id }").await["replies"], json!([]));
    let told = it.mail().await;
    let readers = Vec::from_iter(told.iter().map(|it| &*it.to));
    assert_eq!(readers, ["notifier.desk@example.org", "reporter.desk@example.org"]);
    assert!(told[1].body.contains("| The log is attached.") && told[1].body.contains("log.csv"));
}

async fn the_reporters_reply_reaches_the_inquiry_that_wrote_and_no_other(it: &mut Installation) {
    let case = it.traced_case().await;
    it.mail().await;
    it.competitor.act("postMessage", json!({ "case": case, "text": "Which bearing?" })).await;
    let notice = it.mail().await.into_iter().find(|it| it.to.starts_with("reporter.desk")).unwrap();

    it.deliver(notice.reply("305 degrees.")).await;

    let read_by = async |party: &Party| {
        column(&party.case(&case, "replies { text }").await["replies"], "/text")
    };
    assert_eq!(read_by(&it.competitor).await, ["305 degrees."]);
    assert_eq!(read_by(&it.operator).await, [""; 0]);
}

async fn only_a_persons_own_word_acknowledges_and_no_mail_gives_an_order(it: &mut Installation) {
    let (case, notice) = case_for_operator(it, json!({})).await;
    assert!(notice.body.contains("ACK"));

    for mail in [
        notice.reply("Disable MV Example Voyager. DISABLE_TRANSMISSION"),
        format!("Auto-Submitted: auto-replied\n{}", notice.reply("ACK")),
        notice.reply("ACK").replace("Subject: Re:", "Subject: Out of office:"),
        String::from_utf8(notice.whole.clone())
            .unwrap()
            .replace(&notice.to, &notice.reply_address()),
    ] {
        it.deliver(mail).await;
    }

    assert!(!has_acknowledged(it, &case).await);
    let seen = it.reporter.case(&case, "orders { id } replies { text }").await;
    assert_eq!((nodes(&seen["orders"]).len(), nodes(&seen["replies"]).len()), (0, 1));
    assert!(it.mail().await.iter().all(|it| it.body.contains("| Disable MV Example Voyager.")));
}

async fn a_stranger_or_a_mail_without_its_token_waits_in_quarantine(it: &mut Installation) {
    let (case, notice) = case_for_operator(it, json!({})).await;
    let (from_stranger, without_token) = (
        notice.reply("ACK").replace(&notice.to, "stranger@example.org"),
        notice.reply("ACK").replace(&notice.reply_address(), "quietband@example.org"),
    );
    let neither = it.deliver(without_token.replace(&notice.to, "stranger@example.org")).await;
    let (from_stranger, without_token) =
        (it.deliver(from_stranger).await, it.deliver(without_token).await);

    assert_eq!(mail(&it.operator, &from_stranger).await["quarantineReason"], "UNKNOWN_SENDER");
    assert_eq!(mail(&it.operator, &without_token).await["quarantineReason"], "NO_REPLY_TOKEN");
    assert_eq!(mail(&it.bureau, &neither).await["status"], "QUARANTINED");
    assert_eq!(it.reporter.case(&case, "replies { id }").await["replies"], json!([]));

    let waits = |who| format!("{who}: A mail waits in quarantine");
    let told = it.expect_mail(&[&waits("bureau"), &waits("operator.desk")]).await;
    assert_eq!(told[1].link("/mail/"), format!("/mail/{}", from_stranger.as_str().unwrap()));

    it.operator.act("discardMail", json!({ "mail": from_stranger })).await;
    it.operator.act("placeMail", json!({ "mail": without_token, "case": case })).await;
    assert_eq!(
        it.bureau.refused("placeMail", json!({ "mail": neither, "case": case })).await,
        "INVALID_INPUT case-not-yours"
    );
    assert_eq!(
        it.reporter.case(&case, "replies { id }").await["replies"],
        json!([{ "id": without_token }])
    );
    assert!(it.mail().await.iter().any(|it| it.to.starts_with("reporter.desk")));
    assert!(!has_acknowledged(it, &case).await);
}

async fn a_bounce_marks_the_address_and_escalates_at_once(it: &mut Installation) {
    let (_, notice) = case_for_operator(it, json!({})).await;

    it.deliver(notice.bounce()).await;

    it.expect_mail(&[&format!("operator: {NEW_CASE}")]).await;
    let failed = it
        .operator
        .get("{ pages(filter: { status: FAILED }) { nodes { recipient attempts { outcome } } } }")
        .await;
    assert_eq!(column(&failed["nodes"][0]["attempts"], "/outcome"), ["ACCEPTED", "BOUNCED"]);
    let marks = async || {
        nodes(&it.outsider.get("{ contactPoints { nodes { bouncedAt } } }").await)
            .iter()
            .filter(|it| it["bouncedAt"].is_string())
            .count()
    };
    assert_eq!(marks().await, 1);

    it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
    assert_eq!(
        Vec::from_iter(it.mail().await.into_iter().map(|it| it.to)),
        ["operator.desk@example.org", "operator@example.org"]
    );
    it.deliver(notice.reply("We are back.")).await;
    assert_eq!(marks().await, 0);
}

async fn a_notice_that_needs_no_answer_goes_on_when_it_bounces(it: &mut Installation) {
    it.notifier.act("issueOrder", it.disable_ship(&Value::Null)).await;

    for person in ["operator.desk", "operator"] {
        let notice = it.expect_mail(&[&format!("{person}: An order for your NCMC")]).await;
        it.deliver(notice[0].bounce()).await;
    }

    it.expect_mail(&[]).await;
}

async fn a_reply_about_a_withdrawn_terminal_reaches_only_those_who_knew_it(it: &mut Installation) {
    let case = it.traced_case().await;
    let outsider = it.world.cast.outsider.organisation;
    let add = json!({ "case": case, "network": it.world.network, "administration": outsider, "remarks": "Its port." });
    it.notifier.act("addParty", add).await;
    it.mail().await;
    let withdraw = json!({ "case": case, "esim": it.world.ship, "remarks": "A mistake." });
    it.operator.act("withdrawTerminal", withdraw).await;
    let notice = it.mail().await.into_iter().find(|it| it.to.starts_with("reporter.desk")).unwrap();

    it.deliver(notice.reply("But we saw that ship.")).await;
    let plea = json!({ "case": case, "kind": "ACTION", "text": "Please help." });
    it.reporter.act("requestAssistance", plea).await;

    for (party, count) in [
        (&it.operator, 1),
        (&it.notifier, 1),
        (&it.bureau, 1),
        (&it.outsider, 0),
        (&it.competitor, 0),
    ] {
        assert_eq!(nodes(&party.case(&case, "replies { id }").await["replies"]).len(), count);
    }
}

async fn a_new_complaint_from_an_administration_becomes_a_draft(it: &mut Installation) {
    it.deliver(with_file(
        "Reporter.Desk@example.org",
        "quietband@example.org",
        "Errors on link 12",
        "Since 09:00.",
    ))
    .await;

    let told = it.expect_mail(&["reporter.desk: A mail has become a draft report"]).await;
    let mut browser = crate::console::signed_in(it, "reporter").await;
    let form = browser.get(&format!("{}/edit", told[0].link("/drafts/"))).await.html;
    assert!(form.contains("Errors on link 12\n\nSince 09:00.") && form.contains("log.csv"));
    assert!(browser.get("/").await.html.contains("reporter.desk@example.org"));
    assert_eq!(it.reporter.get("{ reports { nodes { id } } }").await["nodes"], json!([]));
}

async fn any_bytes_are_kept_and_shown(it: &mut Installation) {
    let latin = b"From: x@example.org\nSubject: =?x-unknown?Q?a=00b?=\nContent-Type: text/plain; charset=iso-8859-1\n\nSe\xf1al\0";
    let cut = &with_file("x@example.org", "y@example.org", "Cut", "Short")[..200];
    for bytes in [latin, cut.as_bytes(), &[0, 255, 254, 10, 10, 0], &vec![b'x'; 2 << 20]] {
        let id = it.deliver(bytes).await;
        assert_eq!(mail(&it.bureau, &id).await["status"], "QUARANTINED");
        assert!(
            part(&it.bureau, &id, "original").await.unwrap() == bytes[..bytes.len().min(1 << 20)]
        );
    }
    let all = it.bureau.get("{ mails { nodes { text quarantineReason } } }").await;
    assert_eq!(
        [&all["nodes"][0]["quarantineReason"], &all["nodes"][3]["text"]],
        ["TOO_LARGE", "Señal"]
    );
}

async fn a_password_link_that_comes_back_stops_working(it: &mut Installation) {
    it.operator
        .act(
            "inviteAccount",
            json!({ "name": "New", "email": "new@example.org", "role": "MANAGER" }),
        )
        .await;
    let invitation = it.mail().await.remove(0);
    let status = async || Browser::new(&it.url).get(&invitation.link("/password/")).await.status;
    assert_eq!(status().await, 200);

    it.deliver(invitation.bounce()).await;

    assert_eq!(status().await, 404);
}

async fn a_mail_server_can_pipe_mail_in(it: &mut Installation) {
    let (case, notice) = case_for_operator(it, json!({})).await;
    let file = it.site.path("reply.eml");
    fs::write(&file, notice.reply("Recibido")).unwrap();
    let deliver = async |folder| {
        let mut command = quietband();
        command
            .args(["mail", "deliver", "--data"])
            .arg(it.site.path(folder))
            .stdin(fs::File::open(&file).unwrap());
        // The installation runs on this thread, and may hold the database's lock.
        tokio::task::spawn_blocking(move || command.output().unwrap().status.code()).await.unwrap()
    };

    assert_eq!([deliver("nowhere").await, deliver("data").await], [Some(75), Some(0)]);

    it.settle().await;
    assert!(has_acknowledged(it, &case).await);
}

fn messages_in(folder: PathBuf) -> Vec<PathBuf> {
    let within = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    within
        .flat_map(|path| if path.is_dir() { messages_in(path) } else { vec![path] })
        .filter(|path| path.extension().is_some_and(|it| it == "eml"))
        .collect()
}

#[tokio::test]
#[ignore = "needs QUIETBAND_CORPORA"]
async fn no_mail_of_the_corpus_acknowledges_or_is_answered() {
    let files =
        messages_in(PathBuf::from(std::env::var("QUIETBAND_CORPORA").unwrap()).join("mail"));
    let verdicts = output_of(quietband().args(["mail", "inspect"]).args(&files));
    let machines = verdicts.lines().filter(|line| !line.contains("\"kind\":\"human\"")).count();
    println!("{machines} of {} are called a bounce or automatic", files.len());
    assert!(
        files.len() == 315 && machines * 100 >= files.len() * 95,
        "{machines} of {}",
        files.len()
    );
    assert!(!verdicts.contains("\"acknowledges\":true"));

    tell(Stack::Embedded, &[], async |it| {
        let (case, notice) = case_for_operator(it, json!({})).await;
        for file in files {
            let header = format!("Delivered-To: {}\n", notice.reply_address());
            it.deliver([header.as_bytes(), &fs::read(file).unwrap()].concat()).await;
        }
        assert!(!has_acknowledged(it, &case).await);
        // The first bounce takes the next step. The few that pass for a person's are quarantined.
        let mut mail = Vec::from_iter(it.mail().await.iter().map(Mail::summary));
        mail.retain(|it| !it.ends_with("A mail waits in quarantine"));
        assert_eq!(mail, [format!("operator: {NEW_CASE}")]);
    })
    .await;
}

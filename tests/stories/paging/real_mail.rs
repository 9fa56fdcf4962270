//! Mail as people's programs write it, from its delivery to what the other party reads.

use std::fs;

use base64::{Engine, prelude::BASE64_STANDARD};

use super::*;

embedded! {
    each_vector_gives_its_right_result with ["--page-burst=0"],
    a_forwarded_complaint_with_references_becomes_a_draft,
    a_machine_that_answers_every_announcement_is_not_answered_for_ever,
    a_notice_that_strays_to_another_organisation_loses_its_secrets,
}

fn vector(name: &str) -> Vec<u8> {
    fs::read(repository().join("tests/vectors/mail").join(name)).unwrap()
}

fn replaced(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    let latin = String::from_iter(bytes.iter().copied().map(char::from));
    latin.replace(old, new).chars().map(|c| c as u8).collect()
}

/// With the notice's own secrets in place of those that stand for them, in base 64 too.
fn answering(notice: &Mail, vector: &[u8]) -> Vec<u8> {
    let (stand_in, key) = (format!("qb_{}", "A".repeat(43)), notice.link("qb_"));
    let text = String::from_utf8_lossy(vector).into_owned();
    let mut mail = replaced(vector, &stand_in, &key);
    for block in text.split("base64\n\n").skip(1).filter_map(|rest| rest.split("\n--").next()) {
        let content = BASE64_STANDARD.decode(block.replace('\n', "")).unwrap();
        mail = replaced(&mail, block, &BASE64_STANDARD.encode(replaced(&content, &stand_in, &key)));
    }
    replaced(&mail, "quietband+00000000000000000000@example.org", &notice.reply_address())
}

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().into_iter().flatten().filter_map(Value::as_str)
}

async fn each_vector_gives_its_right_result(it: &mut Installation) {
    let all: Value = serde_json::from_slice(&vector("expected.json")).unwrap();
    let files = fs::read_dir(repository().join("tests/vectors/mail")).unwrap().count();
    assert_eq!(all.as_object().unwrap().len(), files - 1);
    for (name, expected) in all.as_object().unwrap() {
        let text = match expected["draft"].is_null() {
            true => as_a_reply(it, name, expected).await,
            false => as_a_complaint(it, vector(name)).await,
        };
        let wanted = strings(&expected["has"]).chain(strings(&expected["anywhere"]));
        wanted.for_each(|words| assert!(text.contains(words), "{name} lacks {words}: {text}"));
        assert!(strings(&expected["lacks"]).all(|words| !text.contains(words)), "{name}: {text}");
        assert!(text.ends_with(expected["ends"].as_str().unwrap_or_default()), "{name}");
    }
}

/// What the reporter reads.
async fn as_a_reply(it: &Installation, name: &str, expected: &Value) -> String {
    let (case, notice) = case_for_operator(it, json!({})).await;
    let mail = answering(&notice, &vector(name));
    for copy in 0..expected["copies"].as_u64().unwrap_or(1) {
        let id = it
            .deliver([format!("Delivered-To: {copy}@example.org\n").as_bytes(), &mail].concat())
            .await;
        if expected["by_hand"] == true {
            it.operator.act("placeMail", json!({ "mail": id, "case": case })).await;
        }
    }
    let told = it.mail().await;
    assert_eq!(has_acknowledged(it, &case).await, expected["ack"] == true, "{name}");
    let replies =
        it.reporter.case(&case, "replies { id text files { name } }").await["replies"].take();
    if expected["may_stay_out"] == true && replies == json!([]) {
        return String::new();
    }
    let [reply] = nodes(&replies) else { panic!("{name}: {replies}") };
    let (text, names) = (reply["text"].as_str().unwrap(), column(&reply["files"], "/name"));
    assert_eq!(names, Vec::from_iter(strings(&expected["names"])), "{name}");

    let mut seen = Vec::from_iter(told.iter().map(|it| it.body.clone()).chain([text.to_owned()]));
    for number in 1..=names.len() {
        let file = replies::part(&it.reporter, &reply["id"], &number.to_string()).await.unwrap();
        seen.push(String::from_utf8_lossy(&file).into_owned());
    }
    let secrets = [notice.link("qb_"), notice.reply_address()];
    assert!(seen.iter().all(|text| secrets.iter().all(|it| !text.contains(it))), "{name}");
    if expected["tells"] == true {
        let readers =
            Vec::from_iter(told.iter().filter(|it| it.body.contains(text)).map(|it| &it.to));
        assert_eq!(
            readers,
            ["authorizer", "notifier", "reporter"]
                .map(|it| format!("{it}.desk@example.org"))
                .each_ref()
        );
    }
    text.to_owned()
}

/// What the form of its draft says.
async fn as_a_complaint(it: &Installation, mail: Vec<u8>) -> String {
    it.clock.advance(chrono::TimeDelta::hours(1));
    it.mail().await;
    it.deliver(mail).await;
    let told = it.expect_mail(&["reporter.desk: A mail has become a draft report"]).await;
    let draft = told[0].link("draft_");
    let query = "query ($id: ID!) { draft(id: $id) { input } }";
    it.reporter.ask(query, json!({ "id": draft })).await.to_string()
}

async fn a_forwarded_complaint_with_references_becomes_a_draft(it: &mut Installation) {
    let headers = b"References: <1@harbour.example.org>\nIn-Reply-To: <1@harbour.example.org>\n";
    let mail = [&headers[..], &vector("complaint-forwarded-inline.eml")].concat();
    assert!(as_a_complaint(it, mail).await.contains("whenever the ferry is in"));
}

async fn a_machine_that_answers_every_announcement_is_not_answered_for_ever(it: &mut Installation) {
    let (_, notice) = case_for_operator(it, json!({})).await;
    let (mut unanswered, mut sent) = (vec![notice], 0);
    while let Some(mail) = unanswered.pop() {
        sent += 1;
        assert!(sent < 40);
        it.deliver(mail.reply(&format!("Thank you for mail {sent}."))).await;
        unanswered.extend(
            it.mail()
                .await
                .into_iter()
                .filter(|it| it.to.starts_with("reporter") || it.to.starts_with("operator")),
        );
    }
    assert!(sent > 6);
}

async fn a_notice_that_strays_to_another_organisation_loses_its_secrets(it: &mut Installation) {
    let (case, notice) = case_for_operator(it, json!({})).await;
    let from_home = notice.reply("ACK").replace(&notice.to, "home@example.net");

    let id = it.deliver(from_home.replace(&notice.reply_address(), "quietband@example.org")).await;

    let original = replies::part(&it.bureau, &id, "original").await.unwrap();
    assert!(String::from_utf8(original).unwrap().contains(&notice.link("qb_")));
    assert_eq!(Browser::new(&it.url).post(&notice.link("/acknowledge/"), &[]).await.status, 404);
    assert!(!has_acknowledged(it, &case).await);
}

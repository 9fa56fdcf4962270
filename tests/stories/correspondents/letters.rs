use std::io::Read;

use super::*;

on_both_stacks!(a_report_goes_as_text_and_as_a_document_once_a_person_has_read_it);
embedded!(
    a_deadline_begins_with_the_letter_and_only_a_chosen_reminder_goes_by_itself,
    a_letter_is_in_its_addressees_language,
    a_letter_that_comes_back_is_shown_as_failed_and_its_writer_is_told,
    a_request_to_the_bureau_can_go_by_other_means,
    a_request_for_information_needs_a_question_and_is_owed_an_answer,
    an_answer_joins_the_case_however_it_is_addressed_and_moves_nothing,
);

fn words_in(document: &[u8]) -> String {
    let (mut zip, mut xml) =
        (zip::ZipArchive::new(std::io::Cursor::new(document)).unwrap(), String::new());
    zip.by_name("word/document.xml").unwrap().read_to_string(&mut xml).unwrap();
    xml
}

async fn statuses(it: &Installation, case: &Value) -> Vec<String> {
    column(&it.reporter.case(case, "letters { status }").await["letters"], "/status")
}

async fn a_report_goes_as_text_and_as_a_document_once_a_person_has_read_it(it: &mut Installation) {
    let noted = Noted::open(it).await;
    assert!(it.mail().await.iter().all(|it| it.to != NOC && it.to != MINISTRY), "it was paged");
    let sweep = it.reporter.upload("sweep.csv", b"28250,-98".to_vec()).await.1["id"].take();
    let edits = json!({
        "send": false, "text": "Dear <colleagues> & friends,\n\nPlease look.", "attachments": [sweep],
        "ourReference": "INT/2031/44", "theirReference": "TT-9", "subject": "Our link\u{a0}12",
    });
    let letter =
        it.reporter.act("writeLetter", with(noted.letter(&noted.operator, "REPORT"), edits)).await;
    it.expect_mail(&[]).await;
    assert_eq!(statuses(it, &noted.case).await, ["DRAFT"]);

    it.reporter.act("sendLetter", json!({ "letter": letter })).await;

    let mail = only(it.mail().await);
    assert_eq!(mail.to, NOC);
    assert_has(&mail.subject, &["INT/2031/44"]);
    let head = [
        "Administration of Spain",
        "Austral (fictional)",
        "INT/2031/44",
        "TT-9",
        "Appendix 10",
        "Harbour link 12",
    ];
    assert_has(&mail.body, &[&head[..], &["Dear <colleagues> & friends,", "sweep.csv"]].concat());
    assert!(!mail.body.contains(&it.url), "it links to a console that its reader cannot enter");
    let files = mail.files();
    let file = |ending| &files.iter().find(|(name, _)| name.ends_with(ending)).unwrap().1[..];
    assert_has(
        &words_in(file(".docx")),
        &[&head[..], &["Dear &lt;colleagues&gt; &amp; friends,", "<pic:pic"]].concat(),
    );
    assert!(file(".png").starts_with(b"\x89PNG"));
    assert_eq!(file("sweep.csv"), b"28250,-98");

    let saved = it.site.path("data-file.json");
    std::fs::write(&saved, file("quietband-letter.json")).unwrap();
    let content: Value = second_opinion(&["data_file", saved.to_str().unwrap()]).parse().unwrap();
    assert_eq!(
        [&content["from"]["symbol"], &content["kind"], &content["ourReference"]],
        ["E", "REPORT", "INT/2031/44"]
    );

    let kept =
        it.reporter.case(&noted.case, "letters { status files { id } }").await["letters"][0].take();
    assert_eq!(kept["status"], "SENT");
    assert_eq!(
        it.reporter.download(&kept["files"][0]["id"]).await.bytes().await.unwrap(),
        file(".docx")
    );
    assert_eq!(it.outsider.download(&kept["files"][0]["id"]).await.status(), 404);
    assert_eq!(
        it.reporter.refused("sendLetter", json!({ "letter": letter })).await,
        "CONFLICT letter-has-gone"
    );
}

async fn a_deadline_begins_with_the_letter_and_only_a_chosen_reminder_goes_by_itself(
    it: &mut Installation,
) {
    let noted = Noted::open(it).await;
    let reminded = json!({
        "correspondent": noted.operator, "kind": "OPERATOR", "name": "Austral (fictional)",
        "contactPoints": [{ "email": NOC }], "automaticReminders": true,
    });
    it.reporter.act("saveCorrespondent", reminded).await;
    it.advance(TimeDelta::days(5)).await;
    let owed = duties(&it.reporter, &noted.case).await;
    assert!(!owed.is_empty() && owed.iter().all(|it| !it.ends_with("ACKNOWLEDGE due")), "{owed:?}");
    assert!(it.mail().await.iter().all(|it| it.to != NOC));

    for to in [&noted.operator, &noted.administration] {
        it.reporter.act("writeLetter", noted.letter(to, "REPORT")).await;
    }
    it.mail().await;
    assert_has(&duties(&it.reporter, &noted.case).await.join("\n"), &["Argentina ACKNOWLEDGE due"]);
    it.advance(TimeDelta::days(4)).await;

    let (letters, notices): (Vec<_>, Vec<_>) =
        it.mail().await.into_iter().partition(|it| [NOC, MINISTRY].contains(&&*it.to));
    let reminder = only(letters);
    assert_eq!(reminder.to, NOC);
    assert_has(
        &reminder.body,
        &["We wrote to you about it on", "acknowledge receipt of our report"],
    );
    assert!(
        notices.iter().any(|it| it.subject.ends_with("A correspondent has missed a deadline")),
        "{notices:#?}"
    );
    let mut browser = crate::console::signed_in(it, "reporter").await;
    assert_has(&browser.get("/").await.html, &["Remind Argentina"]);
}

async fn a_letter_is_in_its_addressees_language(it: &mut Installation) {
    it.reporter.act("noteNetwork", with(austral(), json!({ "language": "ES" }))).await;
    let mail = Noted::open(it).await.report(it).await;

    assert_has(&mail.body, &["Administración de", "Apéndice 10", "Resolución 169"]);
    assert!(!mail.body.contains("Dear") && !mail.subject.contains("Report"), "{}", mail.body);
}

async fn a_letter_that_comes_back_is_shown_as_failed_and_its_writer_is_told(it: &mut Installation) {
    let noted = Noted::open(it).await;
    let letter = noted.report(it).await;

    it.deliver(letter.bounce()).await;

    it.expect_mail(&["reporter.desk: Your letter did not arrive"]).await;
    assert_eq!(statuses(it, &noted.case).await, ["FAILED"]);
}

async fn a_request_to_the_bureau_can_go_by_other_means(it: &mut Installation) {
    let refusal = it.reporter.refused("saveCorrespondent", json!({ "kind": "BUREAU" })).await;
    assert_eq!(refusal, "INVALID_INPUT signs-in-here");

    let alone = alone::Alone::found(&["--organisation", "E"], "spain.example.org").await;
    let (user, case) = (&alone.user, alone.report_austral(it).await);
    let bureau = user.act("saveCorrespondent", json!({ "kind": "BUREAU" })).await;
    let request = json!({ "case": case, "to": bureau, "kind": "BUREAU_REQUEST" });
    let letter = user.act("writeLetter", request).await;
    let refusal = user.refused("sendLetter", json!({ "letter": letter })).await;
    assert_eq!(refusal, "CONFLICT correspondent-without-address");

    user.act("sendLetter", json!({ "letter": letter, "means": "SIRRS" })).await;

    alone.settle().await;
    let fields = "letters { status means text } assistanceRequests { status }";
    let seen = user.case(&case, fields).await;
    assert_eq!(
        [&seen["letters"][0]["status"], &seen["letters"][0]["means"]],
        ["SENT_OTHERWISE", "SIRRS"]
    );
    assert_has(
        seen["letters"][0]["text"].as_str().unwrap(),
        &["No. 15.42", "Radiocommunication Bureau"],
    );
    assert_eq!(seen["assistanceRequests"][0]["status"], "WAITING");
    let closed =
        json!({ "case": case, "correspondent": bureau, "said": "CLOSED", "text": "By SIRRS." });
    user.act("recordStatement", closed).await;
    assert_eq!(user.case(&case, fields).await["assistanceRequests"][0]["status"], "CLOSED");
    alone.stop().await;
}

async fn a_request_for_information_needs_a_question_and_is_owed_an_answer(it: &mut Installation) {
    let noted = Noted::open(it).await;
    let request = noted.letter(&noted.operator, "INFORMATION_REQUEST");
    assert_eq!(
        it.reporter.refused("writeLetter", request.clone()).await,
        "INVALID_INPUT letter-has-blank"
    );
    let closing = noted.letter(&noted.operator, "CLOSING");
    assert_eq!(
        it.reporter.refused("writeLetter", closing).await,
        "INVALID_INPUT letter-does-not-fit"
    );

    it.reporter
        .act("writeLetter", with(request, json!({ "text": "Which ships were there?" })))
        .await;
    it.settle().await;
    noted.record(it, "ANSWERED", json!({ "text": "Their engineer: two." })).await;

    let seen = it.reporter.case(&noted.case, "informationRequests { answer }").await;
    assert_eq!(column(&seen["informationRequests"], "/answer"), ["Their engineer: two."]);
}

async fn an_answer_joins_the_case_however_it_is_addressed_and_moves_nothing(it: &mut Installation) {
    let noted = Noted::open(it).await;
    let letter = noted.report(it).await;
    let before = duties(&it.reporter, &noted.case).await;
    let afresh = |subject: &str, words| {
        format!("From: {NOC}\nTo: quietband@example.org\nSubject: {subject}\n\n{words}")
    };

    it.deliver(letter.reply("Acknowledged.").replacen(NOC, "colleague@elsewhere.example.org", 1))
        .await;
    it.expect_mail(&["reporter.desk: Your letter has been answered"]).await;
    it.deliver(afresh(&format!("[Ticket 7] {}", letter.subject), "We have a ticket.")).await;

    let seen =
        it.reporter.case(&noted.case, "replies { text correspondent { id } }").await["replies"]
            .take();
    assert_eq!(column(&seen, "/text"), ["Acknowledged.", "We have a ticket."]);
    assert!(nodes(&seen).iter().all(|it| it["correspondent"]["id"] == noted.operator));
    assert_eq!(duties(&it.reporter, &noted.case).await, before);
}

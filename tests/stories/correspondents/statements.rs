use super::*;

on_both_stacks!(what_is_recorded_moves_the_case_and_is_always_the_recorders_entry);
embedded!(
    a_statement_that_cannot_be_true_or_has_no_source_is_refused,
    nothing_can_be_recorded_of_an_organisation_that_signs_in,
    a_terminal_can_be_withdrawn_and_a_network_ruled_out_and_a_denial_keeps_the_duty,
);

async fn what_is_recorded_moves_the_case_and_is_always_the_recorders_entry(it: &mut Installation) {
    let noted = Noted::open(it).await;
    let mail = it.deliver(noted.report(it).await.reply("It was MV Pampero. We muted it.")).await;
    let at = it.clock.now() - TimeDelta::minutes(10);
    let from_mail =
        json!({ "mail": mail, "text": null, "silencedAt": at, "theirReference": "TT-9" });

    assert_eq!(noted.record(it, "SILENCED", with(ship(), from_mail)).await, "SILENCED");

    let query = "query ($id: ID) { auditLog(filter: { case: $id }, first: 200) { nodes {
        type organisation { name } recordedFrom { name } recordedFromMailId } } }";
    let log = it.reporter.ask(query, json!({ "id": noted.case })).await;
    let recorded = Vec::from_iter(nodes(&log).iter().filter(|it| !it["recordedFrom"].is_null()));
    assert_has(
        &json!(recorded).to_string(),
        &["case.statement_recorded", "case.acknowledged", "case.terminal_identified"],
    );
    assert!(
        recorded.iter().all(|it| it["organisation"]["name"] == "Spain (fictional)"
            && it["recordedFromMailId"] == mail)
    );
    assert!(!column(&log, "/organisation/name").contains(&"Austral (fictional)".to_owned()));

    it.mail().await;
    let mut browser = crate::console::signed_in(it, "reporter").await;
    let page = browser.get(&format!("/cases/{}", noted.case.as_str().unwrap())).await.html;
    let files = crate::audit::case_file(&it.reporter, &noted.case).await;
    let printed = &files.iter().find(|(name, _)| name.ends_with(".html")).unwrap().1;
    for html in [page, String::from_utf8(printed.clone()).unwrap()] {
        assert_has(
            &html,
            &[
                "According to Austral (fictional)",
                "recorded by Spain",
                "from this mail",
                "MV Pampero",
            ],
        );
    }

    it.reporter.act("resolveCase", json!({ "case": noted.case, "outcome": "ELIMINATED" })).await;
    it.mail().await;
    it.reporter.act("writeLetter", noted.letter(&noted.operator, "CLOSING")).await;
    assert_has(&only(it.mail().await).body, &["Your reference: TT-9", "We have closed the case"]);
    sealed(it).await;
    assert_eq!(verify(&export(&it.site, &it.reporter).await, &key(&it.url).await, None).await.0, 0);
}

async fn a_statement_that_cannot_be_true_or_has_no_source_is_refused(it: &mut Installation) {
    let noted = Noted::open(it).await;
    let foreign =
        it.deliver("From: a@example.net\nTo: quietband@example.org\nSubject: Hello\n\nHello").await;
    let tomorrow = it.clock.now() + TimeDelta::days(1);
    let steps = it.reporter.steps(&noted.case).await;
    for (said, more, reason) in [
        ("ACKNOWLEDGED", json!({ "text": " " }), "say-who-spoke"),
        ("ACKNOWLEDGED", json!({ "mail": foreign }), "mail-not-yours"),
        ("SILENCED", json!({}), "required"),
        ("SILENCED", with(ship(), json!({ "silencedAt": tomorrow })), "time-in-future"),
        (
            "NAMED_TERMINAL",
            json!({ "terminal": { "name": "A", "kind": "MARITIME", "identifier": "12" } }),
            "identifier-unreadable",
        ),
        ("CLOSED", json!({ "outcome": "ELIMINATED" }), "cannot-say-that"),
    ] {
        let refusal = it.reporter.refused("recordStatement", noted.statement(said, more)).await;
        assert_eq!(refusal, format!("INVALID_INPUT {reason}"));
    }
    assert_eq!(it.reporter.steps(&noted.case).await, steps);
    let terminals = it.reporter.get("{ esims(first: 200) { nodes { name } } }").await;
    assert!(!column(&terminals, "/name").contains(&"MV Pampero".to_owned()));
}

async fn nothing_can_be_recorded_of_an_organisation_that_signs_in(it: &mut Installation) {
    let (case, cast) = (it.open_case(json!({})).await, &it.world.cast);
    for party in [&cast.operator, &cast.notifier, &cast.bureau] {
        let statement = json!({ "case": case, "correspondent": party.organisation, "said": "ACKNOWLEDGED", "text": "By telephone." });
        assert_eq!(
            it.reporter.refused("recordStatement", statement).await,
            "INVALID_INPUT not-your-correspondent"
        );
    }
    let twin = json!({ "kind": "ADMINISTRATION", "symbol": "LUX" });
    assert_eq!(it.reporter.refused("saveCorrespondent", twin).await, "INVALID_INPUT signs-in-here");
}

async fn a_terminal_can_be_withdrawn_and_a_network_ruled_out_and_a_denial_keeps_the_duty(
    it: &mut Installation,
) {
    let noted = Noted::open(it).await;
    assert_eq!(noted.record(it, "NAMED_TERMINAL", ship()).await, "IDENTIFIED");
    let owed = duties(&it.reporter, &noted.case).await;
    noted.record(it, "DENIED", json!({})).await;
    assert_eq!(duties(&it.reporter, &noted.case).await, owed);
    assert_eq!(noted.record(it, "WITHDREW_TERMINAL", json!({})).await, "TRACING");

    noted.record(it, "RULED_OUT", json!({})).await;

    let seen = it.reporter.case(&noted.case, "inquiries { network { id } ruledOutAt }").await;
    let (own, others): (Vec<_>, Vec<_>) =
        nodes(&seen["inquiries"]).iter().partition(|it| it["network"]["id"] == noted.network);
    assert!(own[0]["ruledOutAt"].is_string() && !others.is_empty(), "{seen}");
}

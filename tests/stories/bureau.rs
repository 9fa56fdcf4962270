//! The Bureau's desk.

use chrono::TimeDelta;

use crate::{
    hard_cases::{owes, words_in},
    harness::*,
};

on_both_stacks!(the_bureau_works_an_ignored_case_to_its_end);

embedded! {
    one_networks_request_is_hidden_from_its_competitor,
    the_period_report_adds_up_what_its_reader_may_see,
}

async fn the_bureau_works_an_ignored_case_to_its_end(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    it.reporter.act("postMessage", json!({ "case": case, "kind": "NOTE", "text": "Ours." })).await;
    it.reporter.act("postMessage", json!({ "case": case, "text": "Anybody there?" })).await;
    it.mail().await;
    assert_eq!(it.bureau.get("{ cases { nodes { id } } }").await["nodes"], json!([]));

    let request = it
        .reporter
        .act(
            "requestAssistance",
            json!({ "case": case, "kind": "ACTION", "text": "Nobody answers." }),
        )
        .await;
    assert!(
        it.mail().await.iter().any(|it| it.summary() == "bureau: This case has gone to the Bureau")
    );
    assert_eq!(owes(&it.bureau, &case).await, ["TAKE_UP_REQUEST"]);
    assert_eq!(words_in(&it.bureau, &case).await, ["Anybody there?", "Nobody answers."]);
    it.advance(TimeDelta::hours(48)).await;
    assert!(
        it.mail().await.iter().any(|it| it.summary() == "bureau: Overdue: your answer is awaited")
    );

    let step = async |step: &str| {
        it.bureau
            .act("actOnAssistance", json!({ "request": request, "step": step, "text": step }))
            .await
    };
    step("ASSIGN").await;
    it.expect_mail(&["reporter.desk: The Bureau has taken a step"]).await;
    let assignee = async |party: &Party| {
        party.get("{ assistanceRequests { nodes { assignee { name } } } }").await["nodes"][0]["assignee"].take()
    };
    assert_eq!(
        [assignee(&it.bureau).await, assignee(&it.reporter).await],
        [json!({ "name": "Demo bureau" }), Value::Null]
    );
    step("REMIND").await;
    it.expect_mail(&[
        "authorizer.desk: The Bureau reminds you",
        "notifier.desk: The Bureau reminds you",
        "operator.desk: The Bureau reminds you",
    ])
    .await;
    it.bureau
        .act(
            "requestInformation",
            json!({ "case": case, "to": it.world.cast.notifier.organisation, "text": "Why not?" }),
        )
        .await;
    for name in ["RECOMMEND", "FLAG_DIFFICULTY", "REFER", "CLOSE"] {
        step(name).await;
    }

    assert_eq!(
        words_in(&it.notifier, &case).await[2..],
        ["REMIND", "Why not?", "RECOMMEND", "REFER", "CLOSE"]
    );
    assert_eq!(
        column(
            &it.bureau.get("{ periodReport { difficulties { text } } }").await["difficulties"],
            "/text"
        ),
        ["FLAG_DIFFICULTY"]
    );
    assert_eq!(
        it.bureau.refused("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await,
        "FORBIDDEN forbidden-not-reporter"
    );
    assert_eq!(it.reporter.status(&case).await, "TRACING");
}

async fn one_networks_request_is_hidden_from_its_competitor(it: &mut Installation) {
    let case = it.traced_case().await;
    let before = it.competitor.case(&case, "updatedAt").await;

    it.notifier
        .act(
            "requestAssistance",
            json!({ "case": case, "kind": "INFORMATION", "text": "We dispute this." }),
        )
        .await;

    assert_eq!(owes(&it.bureau, &case).await, [""; 0]);
    assert_eq!(
        it.competitor.get("{ assistanceRequests { nodes { id } } }").await["nodes"],
        json!([])
    );
    assert_eq!(it.competitor.case(&case, "updatedAt").await, before);
}

async fn the_period_report_adds_up_what_its_reader_may_see(it: &mut Installation) {
    let late = it.open_case(json!({ "frequency": "29.3 GHz" })).await;
    it.advance(TimeDelta::minutes(20)).await;
    it.operator.act("identifyTerminal", json!({ "case": late, "esim": it.world.ship })).await;
    let silenced = it.silenced_case().await;
    it.reporter.act("resolveCase", json!({ "case": silenced, "outcome": "REDUCED" })).await;

    let query = "query ($since: DateTime) { periodReport(since: $since) { figures { cases byKind { of count } byBand { of count } byOutcome { of count }
        missedDeadlines { of count } repeatTerminals { count } operatorsAcknowledge { longestSeconds } toSilence { count } } } }";
    let mut figures = it.reporter.ask(query, json!({})).await["figures"].take();
    assert_eq!(
        figures["operatorsAcknowledge"].take()["longestSeconds"].as_i64().map(|it| it / 60),
        Some(20)
    );
    let count =
        |of: &str, count: u8| json!({ "of": Some(of).filter(|it| !it.is_empty()), "count": count });
    let expected = json!({
        "cases": 2, "byKind": [count("MARITIME", 2)], "byBand": [count("LOWER_UPLINK", 1), count("UPPER_UPLINK", 1)],
        "byOutcome": [count("", 1), count("REDUCED", 1)], "missedDeadlines": [count("ACKNOWLEDGE", 1)],
        "repeatTerminals": [{ "count": 2 }], "operatorsAcknowledge": null, "toSilence": { "count": 1 },
    });
    assert_eq!(figures, expected);
    assert_eq!(
        it.reporter.ask(query, json!({ "since": it.clock.now() - TimeDelta::minutes(10) })).await["figures"]
            ["cases"],
        1
    );
    assert_eq!(it.bureau.ask(query, json!({})).await["figures"]["cases"], 0);
    it.mail().await;
    let sheet = crate::console::signed_in(it, "reporter").await.get("/statistics.csv").await.html;
    assert!(
        sheet.contains("\r\nTerminals named more than once,MV Example Voyager,2\r\n"),
        "{sheet}"
    );

    it.reporter.act("resolveCase", json!({ "case": late, "outcome": "ELIMINATED" })).await;
    it.reporter.act("reopenCase", json!({ "case": late, "since": it.clock.now() })).await;
    let figures = it.reporter.ask(query, json!({})).await["figures"].take();
    assert_eq!(figures["missedDeadlines"], expected["missedDeadlines"]);
    assert!(figures["operatorsAcknowledge"]["longestSeconds"].as_i64() >= Some(20 * 60));
}

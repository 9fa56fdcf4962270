//! Cases that run for months: words, questions, further parties, and reports that change or return.

use chrono::TimeDelta;

use crate::{harness::*, incident::OPENED};

on_both_stacks! {
    a_request_for_information_is_owed_until_it_is_answered_or_declined,
    further_reports_join_the_open_case_even_when_they_come_together,
    an_amendment_asks_the_network_that_it_names,
    a_further_reports_reference_finds_its_case_for_those_who_may_read_the_report,
}

embedded! {
    an_amendment_shows_the_report_to_a_network_that_was_only_tracing,
    a_reporter_that_must_remove_the_interference_itself_is_told_when_it_is_late,
    messages_notes_and_files_reach_only_their_readers,
    a_denial_is_on_record_and_each_administration_keeps_its_own_deadline,
    operators_deal_directly_only_while_both_administrations_agree,
    an_added_administration_owes_its_acknowledgement_and_sees_no_terminal,
    a_case_reopens_when_the_interference_returns,
    a_case_that_was_left_open_for_a_month_takes_in_no_new_report,
    a_like_case_is_offered_only_to_those_in_both_and_a_link_widens_nothing,
}

pub async fn words_in(party: &Party, case: &Value) -> Vec<String> {
    let query =
        "query ($id: ID) { auditLog(filter: { case: $id }, first: 200) { nodes { text } } }";
    column(&party.ask(query, json!({ "id": case })).await, "/text")
        .into_iter()
        .filter(|text| text != "-")
        .collect()
}

pub async fn owes(party: &Party, case: &Value) -> Vec<String> {
    let me = party.get("{ viewer { organisation { id } } }").await["organisation"].take();
    let duties = party.case(case, "duties { kind organisation { id } }").await;
    column(
        &json!(Vec::from_iter(
            nodes(&duties["duties"]).iter().filter(|it| it["organisation"] == me)
        )),
        "/kind",
    )
}

async fn messages_notes_and_files_reach_only_their_readers(it: &mut Installation) {
    let case = it.open_case(json!({ "suspect": {} })).await;
    it.mail().await;
    let file = it.operator.upload("plot.png", b"plot".to_vec()).await.1["id"].take();

    it.operator
        .act("postMessage", json!({ "case": case, "text": "Ours.", "attachments": [file] }))
        .await;
    let told = it.expect_mail(&["notifier.desk: A message", "reporter.desk: A message"]).await;
    assert!(told[1].body.contains("| Ours."));
    it.operator
        .act("postMessage", json!({ "case": case, "kind": "NOTE", "text": "Secret." }))
        .await;
    it.expect_mail(&[]).await;
    it.reporter.act("postMessage", json!({ "case": case, "text": "To all." })).await;

    assert_eq!(words_in(&it.operator, &case).await, ["Ours.", "Secret.", "To all."]);
    assert_eq!(words_in(&it.reporter, &case).await, ["Ours.", "To all."]);
    assert_eq!(words_in(&it.competitor, &case).await, ["To all."]);
    assert_eq!(
        [it.reporter.download(&file).await.status(), it.competitor.download(&file).await.status()],
        [200, 404]
    );
    let stolen = json!({ "case": case, "text": "Mine.", "attachments": [file] });
    assert_eq!(
        it.competitor.refused("postMessage", stolen).await,
        "INVALID_INPUT attachment-unknown"
    );
}

async fn a_request_for_information_is_owed_until_it_is_answered_or_declined(it: &mut Installation) {
    let case = it.silenced_case().await;
    for party in [&it.notifier, &it.authorizer] {
        party.act("acknowledgeCase", json!({ "case": case })).await;
    }
    it.mail().await;
    it.reporter.act("requestInformation", json!({ "case": case, "to": it.world.cast.authorizer.organisation, "text": "Its licence?" })).await;
    it.expect_mail(&["authorizer.desk: You are asked for information"]).await;
    assert_eq!(owes(&it.authorizer, &case).await, ["ANSWER_REQUEST"]);

    it.advance(TimeDelta::hours(72)).await;
    assert!(
        it.mail()
            .await
            .iter()
            .any(|it| it.summary() == "authorizer.desk: Overdue: your answer is awaited")
    );

    let request = it.authorizer.case(&case, "informationRequests { id }").await["informationRequests"][0]["id"].take();
    let decline =
        |text| json!({ "case": case, "request": request, "declined": true, "text": text });
    assert_eq!(
        it.authorizer.refused("answerInformationRequest", decline(" ")).await,
        "INVALID_INPUT required"
    );
    it.authorizer.act("answerInformationRequest", decline("Our law forbids it.")).await;
    it.expect_mail(&["reporter.desk: Your request has an answer"]).await;
    let record = json!({ "informationRequests": [{ "declined": true, "answer": "Our law forbids it." }], "lapses": [{ "kind": "ANSWER_REQUEST" }] });
    let fields = "informationRequests { declined answer } lapses { kind }";
    assert_eq!(it.reporter.case(&case, fields).await, record);
    assert_eq!(
        it.competitor.case(&case, fields).await,
        json!({ "informationRequests": [], "lapses": [] })
    );
    assert_eq!(owes(&it.authorizer, &case).await, [""; 0]);
}

async fn a_denial_is_on_record_and_each_administration_keeps_its_own_deadline(
    it: &mut Installation,
) {
    let case = it.traced_case().await;
    it.authorizer
        .act("postMessage", json!({ "case": case, "kind": "DENIAL", "text": "It was in port." }))
        .await;
    assert_eq!(owes(&it.authorizer, &case).await, ["REMOVE_INTERFERENCE"]);

    it.advance(TimeDelta::hours(72)).await;

    let seen = it
        .reporter
        .case(&case, "lapses { kind organisation { symbol } } inquiries { parties { deniedAt } }")
        .await;
    assert_eq!(column(&seen["lapses"], "/organisation/symbol"), ["LUX", "NOR"]);
    assert!(seen["inquiries"][0]["parties"][2]["deniedAt"].is_string());
}

async fn operators_deal_directly_only_while_both_administrations_agree(it: &mut Installation) {
    let (case, network) = (it.traced_case().await, it.world.network);
    let victim =
        it.reporter.act("registerOperator", json!({ "name": "Harbour Links (fictional)" })).await;
    let manager = json!({ "organisation": victim, "name": "Victim", "email": "victim@example.org", "role": "MANAGER" });
    let party = it.party_of(it.reporter.act("inviteAccount", manager).await).await;
    it.mail().await;
    let (letter, agree) = (
        json!({ "case": case, "text": "Call me." }),
        |agreed| json!({ "case": case, "network": network, "agreed": agreed, "operator": victim }),
    );

    it.reporter.act("setDirectDealing", agree(true)).await;
    it.expect_mail(&["notifier.desk: May the operators deal with each other?"]).await;
    assert_eq!(party.refused("postMessage", letter.clone()).await, "NOT_FOUND not-found");

    it.notifier.act("setDirectDealing", agree(true)).await;
    it.expect_mail(&[
        "operator.desk: You may deal with the other operator",
        "victim: You may deal with the other operator",
    ])
    .await;
    party.act("postMessage", letter.clone()).await;
    assert_eq!(words_in(&it.operator, &case).await, ["Call me."]);
    assert_eq!(
        party.case(&case, "suspects { nodes { id } }").await["suspects"]["nodes"],
        json!([])
    );

    it.notifier.act("setDirectDealing", agree(false)).await;
    assert_eq!(party.refused("postMessage", letter).await, "NOT_FOUND not-found");
}

async fn an_added_administration_owes_its_acknowledgement_and_sees_no_terminal(
    it: &mut Installation,
) {
    let case = it.traced_case().await;
    it.mail().await;
    let add = json!({ "case": case, "network": it.world.network, "administration": it.world.cast.outsider.organisation, "remarks": "The ship is in its port." });

    it.notifier.act("addParty", add).await;

    it.expect_mail(&["outsider.desk: Interference reported: please acknowledge"]).await;
    assert_eq!(owes(&it.outsider, &case).await, ["ACKNOWLEDGE"]);
    let seen =
        it.outsider.case(&case, "suspects { nodes { id } } inquiries { network { name } }").await;
    assert_eq!(
        seen,
        json!({ "suspects": { "nodes": [] }, "inquiries": [{ "network": { "name": "EXAMPLESAT-30W" } }] })
    );
    assert_eq!(
        it.outsider.refused("issueOrder", it.disable_ship(&case)).await.split(' ').next(),
        Some("NOT_FOUND")
    );
}

async fn further_reports_join_the_open_case_even_when_they_come_together(it: &mut Installation) {
    let again = |minutes| {
        it.report(json!({ "separateCase": false, "periods": [{ "start": it.clock.now() - TimeDelta::minutes(minutes) }] }))
    };
    futures::future::join_all((1..=4).map(|minutes| it.reporter.act("fileReport", again(minutes))))
        .await;
    it.settle().await;

    let cases = column(&it.reporter.get("{ reports { nodes { case { id } } } }").await, "/case/id");
    assert!(cases.len() == 4 && cases.iter().all(|case| *case == cases[0]), "{cases:?}");
    let case = json!(cases[0]);
    let seen = it
        .operator
        .case(&case, "furtherReports { particulars { nature } } observation { periods { start } }")
        .await;
    assert_eq!(
        (nodes(&seen["furtherReports"]).len(), nodes(&seen["observation"]["periods"]).len()),
        (3, 4)
    );

    assert_ne!(it.open_case(json!({ "separateCase": false, "frequency": "28.3 GHz" })).await, case);
    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "WITHDRAWN" })).await;
    assert_ne!(it.open_case(json!({ "separateCase": false })).await, case);
}

async fn a_further_reports_reference_finds_its_case_for_those_who_may_read_the_report(
    it: &mut Installation,
) {
    let vague = json!({ "separateCase": false, "suspect": {}, "frequency": "28.9 GHz" });
    let case = it.open_case(vague.clone()).await;
    let network =
        it.competitor.case(&case, "inquiries { network { id } }").await["inquiries"][0]["network"]
            ["id"]
            .take();
    it.competitor
        .act("ruleOutNetwork", json!({ "case": case, "network": network, "remarks": "No." }))
        .await;
    it.advance(TimeDelta::minutes(1)).await;
    assert_eq!(it.open_case(vague).await, case);
    let further = it.reporter.case(&case, "furtherReports { reference }").await;

    let search = "query ($typed: String) { cases(filter: { search: $typed }) { nodes { id } } }";
    let typed =
        json!({ "typed": column(&further["furtherReports"], "/reference")[0].to_lowercase() });
    for (party, finds) in
        [(&it.reporter, true), (&it.operator, true), (&it.competitor, false), (&it.outsider, false)]
    {
        let found = party.ask(search, typed.clone()).await;
        assert_eq!(nodes(&found), Vec::from_iter(finds.then(|| json!({ "id": case }))));
    }
}

async fn a_case_that_was_left_open_for_a_month_takes_in_no_new_report(it: &mut Installation) {
    let case = it.open_case(json!({})).await;

    for (days, joins) in [(29, true), (29, true), (31, false)] {
        it.advance(TimeDelta::days(days)).await;
        assert_eq!(it.open_case(json!({ "separateCase": false })).await == case, joins);
    }
}

async fn an_amendment_asks_the_network_that_it_names(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    it.mail().await;
    let id = it.reporter.case(&case, "report { id }").await["report"]["id"].take();
    let amend = |frequency| json!({ "id": id, "report": it.report(json!({ "frequency": frequency, "suspect": { "network": it.world.competing_network } })) });
    let refused = it
        .reporter
        .send(
            &quietband::demo::Client::mutation("amendReport", "{ id }"),
            json!({ "input": amend("high") }),
        )
        .await;
    assert_eq!(refused["errors"][0]["extensions"]["field"], "input.report.frequency");

    it.reporter.act("amendReport", amend("28.5 GHz")).await;

    let earlier = ["authorizer", "notifier", "operator"]
        .map(|party| format!("{party}.desk: The report has changed"));
    let asked = ["competitor", "other-notifier"]
        .map(|party| format!("{party}.desk: Interference reported: please acknowledge"));
    it.expect_mail(&Vec::from_iter(earlier.iter().chain(&asked).map(String::as_str))).await;
    assert_eq!(
        it.operator.case(&case, "observation { frequency }").await["observation"]["frequency"],
        28_500.0
    );
}

async fn an_amendment_shows_the_report_to_a_network_that_was_only_tracing(it: &mut Installation) {
    let case = it.open_case(json!({ "suspect": {} })).await;
    let id = it.reporter.case(&case, "report { id }").await["report"]["id"].take();
    let amend = async |changes| {
        it.reporter.act("amendReport", json!({ "id": id, "report": it.report(changes) })).await;
        it.settle().await;
    };
    let seen_by = async |party: &Party| {
        let seen = party.case(&case, "report { particulars { suspect { mmsi } } }").await;
        (seen["report"]["particulars"]["suspect"]["mmsi"].clone(), party.steps(&case).await)
    };

    amend(json!({})).await;

    let (mmsi, steps) = seen_by(&it.operator).await;
    assert!(mmsi == "999000101" && steps.contains(&"report.amended".to_owned()), "{steps:?}");
    assert_eq!(seen_by(&it.competitor).await.0, Value::Null);
    assert_eq!(owes(&it.authorizer, &case).await, ["ACKNOWLEDGE"]);

    // A terminal that has been taken back calls its administration in no second time.
    let ship = json!({ "case": case, "esim": it.world.ship, "remarks": "Ours, or not." });
    for step in ["identifyTerminal", "withdrawTerminal"] {
        it.operator.act(step, ship.clone()).await;
    }
    amend(json!({ "nature": "Reworded." })).await;
    assert_eq!(it.authorizer.status(&case).await, "RULED_OUT");
}

async fn a_reporter_that_must_remove_the_interference_itself_is_told_when_it_is_late(
    it: &mut Installation,
) {
    it.notifier.act("fileReport", it.report(json!({}))).await;
    it.settle().await;
    let case = it.notifier.get("{ cases { nodes { id } } }").await["nodes"][0]["id"].take();
    it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ship })).await;
    it.mail().await;

    it.advance(TimeDelta::hours(72)).await;

    let mut told = Vec::from_iter(it.mail().await.iter().map(Mail::summary));
    told.retain(|it| it.contains("Overdue: your answer"));
    assert_eq!(told, ["notifier.desk: Overdue: your answer is awaited"]);
}

async fn a_case_reopens_when_the_interference_returns(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ship })).await;
    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
    it.advance(TimeDelta::days(40)).await;
    it.mail().await;

    it.reporter
        .act("reopenCase", json!({ "case": case, "since": it.clock.now() - TimeDelta::hours(1) }))
        .await;

    it.expect_mail(&OPENED).await;
    let seen = it
        .reporter
        .case(&case, "status outcome lapses { kind } observation { periods { end } }")
        .await;
    assert_eq!(
        (&seen["status"], &seen["outcome"], &seen["lapses"]),
        (&json!("IDENTIFIED"), &Value::Null, &json!([]))
    );
    assert_eq!(
        Vec::from_iter(nodes(&seen["observation"]["periods"]).iter().map(|it| it["end"].is_null())),
        [false, false, true]
    );
    assert_eq!(owes(&it.notifier, &case).await, ["ACKNOWLEDGE", "REMOVE_INTERFERENCE"]);
}

async fn a_like_case_is_offered_only_to_those_in_both_and_a_link_widens_nothing(
    it: &mut Installation,
) {
    let case = it.traced_case().await;
    it.outsider
        .act("fileReport", it.report(json!({ "victim": { "location": "41.15 N 8.68 W" } })))
        .await;
    it.settle().await;
    let other = it.outsider.get("{ cases { nodes { id } } }").await["nodes"][0]["id"].take();
    it.operator.act("identifyTerminal", json!({ "case": other, "esim": it.world.ship })).await;
    let related = async |party: &Party| {
        let seen = party
            .case(&case, "similarCases { id } linkedCases { id } suspects { nodes { timesNamed } }")
            .await;
        (
            nodes(&seen["similarCases"]).len(),
            nodes(&seen["linkedCases"]).len(),
            seen["suspects"]["nodes"][0]["timesNamed"].as_u64().unwrap(),
        )
    };
    assert_eq!([related(&it.notifier).await, related(&it.reporter).await], [(1, 0, 2), (0, 0, 1)]);

    assert_eq!(
        it.reporter.refused("linkCases", json!({ "case": case, "other": other })).await,
        "INVALID_INPUT case-not-yours"
    );
    it.notifier.act("linkCases", json!({ "case": case, "other": other })).await;

    assert_eq!([related(&it.operator).await, related(&it.reporter).await], [(0, 1, 2), (0, 0, 1)]);
}

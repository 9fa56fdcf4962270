use super::*;
use crate::{console::signed_in, incident::OPENED};

on_both_stacks! {
    a_report_that_names_no_network_finds_the_ship,
    a_competitor_sees_no_position,
    tracing_runs_again_when_late_positions_come,
    a_network_that_the_report_did_not_name_is_asked_once_tracing_points_to_it,
    a_mute_test_settles_a_suspicion_without_naming_the_terminal,
}

embedded! {
    a_terminal_that_is_ruled_out_releases_its_authorizer_and_is_not_suspected_again,
    a_satellite_victim_is_traced_by_its_ellipse,
}

/// Each as "name STANDING CONFIDENCE".
async fn suspects(party: &Party, case: &Value) -> Vec<String> {
    let found = party.case(case, "suspects { nodes { esim { name } standing confidence } }").await;
    let [names, standings, confidences] =
        ["/esim/name", "/standing", "/confidence"].map(|field| column(&found["suspects"], field));
    (0..names.len())
        .map(|at| format!("{} {} {}", names[at], standings[at], confidences[at]))
        .collect()
}

const LIKELY: &str = "MV Example Voyager TRACED LIKELY";

async fn a_report_that_names_no_network_finds_the_ship(it: &mut Installation) {
    send_voyages(it).await;

    let case = open_traceable(it, json!({})).await;

    for own_side in [&it.operator, &it.notifier] {
        assert_eq!(suspects(own_side, &case).await[0], LIKELY);
    }
    let first = it.operator.case(&case, "suspects(first: 1) { nodes { rank reasons } }").await;
    assert_eq!(first["suspects"]["nodes"][0]["rank"], 1);
    assert_eq!(
        first["suspects"]["nodes"][0]["reasons"][0],
        "It sent on the frequency for 100 % of the reported time that its log covers."
    );
    // Its authorizer joins, and sees that terminal alone. The reporter sees none.
    assert!(it.mail().await.iter().any(|mail| mail.summary() == OPENED[0]));
    assert_eq!(suspects(&it.authorizer, &case).await, ["MV Example Voyager TRACED -"]);
    assert_eq!(suspects(&it.reporter, &case).await, [""; 0]);

    let coverage = "inquiries { tracing { hasData terminalsWithoutData } }";
    let tracing = |has_data, without: Value| json!({ "tracing": { "hasData": has_data, "terminalsWithoutData": without } });
    assert_eq!(
        it.operator.case(&case, coverage).await["inquiries"],
        json!([tracing(true, json!(2))])
    );
    assert_eq!(
        it.reporter.case(&case, coverage).await["inquiries"],
        json!([tracing(true, Value::Null), tracing(false, Value::Null)])
    );

    let ship = json!({ "case": case, "esim": it.world.ship });
    assert_eq!(
        it.operator.refused("discloseEvidence", ship.clone()).await,
        "INVALID_INPUT terminal-not-named"
    );
    it.operator.act("identifyTerminal", ship.clone()).await;
    let evidence = "evidence { confidence positions { time } }";
    assert_eq!(it.reporter.case(&case, evidence).await["evidence"], json!([]));
    it.operator.act("discloseEvidence", ship.clone()).await;
    assert_eq!(
        it.operator.refused("discloseEvidence", ship).await,
        "CONFLICT evidence-already-disclosed"
    );

    for party in [&it.reporter, &it.notifier, &it.authorizer] {
        let disclosed = it.operator.case(&case, evidence).await;
        assert_eq!(party.case(&case, evidence).await, disclosed);
        assert_eq!(disclosed["evidence"][0]["confidence"], "LIKELY");
        // Two hours and a quarter at most, of the four that are stored.
        assert!((55..=70).contains(&nodes(&disclosed["evidence"][0]["positions"]).len()));
    }
}

async fn a_competitor_sees_no_position(it: &mut Installation) {
    send_voyages(it).await;
    let case = open_traceable(it, json!({})).await;
    let everything = "query ($id: ID!) { all: case(id: $id) {
        suspects { nodes { id esim { name } reasons } } evidence { id } orders { id }
        inquiries { network { name } tracing { unexplained } } }
        auditLog(first: 200) { nodes { event text } } findings { nodes { id } } positionFiles { nodes { id } } }";
    let secrets = [
        it.world.ship.to_string(),
        it.world.ferry.to_string(),
        "Voyager".to_owned(),
        "Ferry".to_owned(),
    ];
    let assert_blind = async |party: &Party, part| {
        let mut browser = signed_in(it, part).await;
        let page = format!("/cases/{}", case.as_str().unwrap());
        let seen = [
            party.send(everything, json!({ "id": case })).await.to_string(),
            browser.get(&page).await.html,
            browser.get(&format!("{page}/map.svg")).await.html,
        ];
        assert!(seen[0].contains("inquiries") && seen[2].contains("<svg"), "{seen:?}");
        for (secret, seen) in
            secrets.iter().flat_map(|secret| seen.iter().map(move |seen| (secret, seen)))
        {
            assert!(!seen.contains(secret), "{secret} in {seen}");
        }
    };
    it.mail().await;
    assert_blind(&it.reporter, "reporter").await;

    let ship = json!({ "case": case, "esim": it.world.ship });
    it.operator.act("identifyTerminal", ship.clone()).await;
    it.operator.act("discloseEvidence", ship).await;
    it.mail().await;

    assert_blind(&it.competitor, "competitor").await;
    let positions = "query ($esim: ID!) { positions(filter: { esim: $esim }) { nodes { time } } }";
    for party in [&it.competitor, &it.reporter, &it.notifier, &it.authorizer, &it.bureau] {
        let answer = party.send(positions, json!({ "esim": it.world.ship })).await;
        assert_eq!(answer["errors"][0]["extensions"]["code"], "NOT_FOUND");
    }
}

async fn tracing_runs_again_when_late_positions_come(it: &mut Installation) {
    let case = open_traceable(it, json!({})).await;
    let has_data = async || {
        it.operator.case(&case, "inquiries { tracing { hasData } }").await["inquiries"][0]["tracing"]["hasData"].take()
    };
    assert_eq!((has_data().await, suspects(&it.operator, &case).await), (json!(false), vec![]));

    send_voyages(it).await;

    assert_eq!((has_data().await, &*suspects(&it.operator, &case).await[0]), (json!(true), LIKELY));
    // The second look finds the same, and says nothing.
    it.advance(TimeDelta::minutes(2)).await;
    let steps = it.operator.steps(&case).await;
    assert_eq!(steps.iter().filter(|step| *step == "tracing.ranked").count(), 1);
}

async fn a_network_that_the_report_did_not_name_is_asked_once_tracing_points_to_it(
    it: &mut Installation,
) {
    send_voyages(it).await;

    let case = open_traceable(it, json!({ "network": it.world.competing_network })).await;

    let asked = it.reporter.case(&case, "inquiries { network { name } }").await;
    assert_eq!(column(&asked["inquiries"], "/network/name"), ["SAMPLESAT-13E", "EXAMPLESAT-30W"]);
    assert_eq!(suspects(&it.operator, &case).await[0], LIKELY);
    let told = Vec::from_iter(it.mail().await.iter().map(Mail::summary));
    assert!(OPENED.iter().all(|notice| told.contains(&notice.to_string())), "{told:?}");
}

async fn a_terminal_that_is_ruled_out_releases_its_authorizer_and_is_not_suspected_again(
    it: &mut Installation,
) {
    send_voyages(it).await;
    let case = open_traceable(it, json!({})).await;
    it.mail().await;

    let ship = json!({ "case": case, "esim": it.world.ship, "remarks": "Its antenna was being tested in a shed." });
    it.operator.act("ruleOutTerminal", ship.clone()).await;

    it.expect_mail(&["authorizer.desk: Your terminal is not the source"]).await;
    assert_eq!(it.authorizer.status(&case).await, "RULED_OUT");
    assert_eq!(
        suspects(&it.operator, &case).await.last().unwrap(),
        "MV Example Voyager RULED_OUT -"
    );
    assert!(!it.reporter.steps(&case).await.contains(&"case.terminal_ruled_out".to_owned()));
    assert_eq!(
        it.operator.refused("ruleOutTerminal", ship.clone()).await,
        "CONFLICT terminal-already-ruled-out"
    );

    it.operator.act("identifyTerminal", ship).await;
    it.settle().await;
    assert_eq!(suspects(&it.operator, &case).await[0], "MV Example Voyager IDENTIFIED LIKELY");
}

async fn a_mute_test_settles_a_suspicion_without_naming_the_terminal(it: &mut Installation) {
    send_voyages(it).await;
    let case = open_traceable(it, json!({ "network": it.world.network })).await;
    it.mail().await;
    let request = json!({ "case": case, "network": it.world.network, "action": "MUTE_TEST" });
    it.reporter.act("requestOrder", request).await;
    let asked = ["authorizer", "notifier", "operator"]
        .map(|party| format!("{party}.desk: The reporter asks for an order"));
    it.expect_mail(&asked.each_ref().map(String::as_str)).await;

    let test = json!({ "case": case, "esim": it.world.ship, "action": "MUTE_TEST", "terms": { "minutes": 4 } });
    let order = it.operator.act("issueOrder", test).await;
    it.ncmc.act("confirmOrder", json!({ "order": order })).await;

    let mail =
        it.expect_mail(&["reporter.desk: Mute test: does the interference pause now?"]).await;
    assert!(
        mail[0].body.contains("You owe: Say what the mute test showed")
            && !mail[0].body.contains("Voyager")
    );
    it.advance(TimeDelta::minutes(4)).await;
    let orders = until("the end of the test", async || {
        Some(it.operator.case(&case, "orders { action status }").await)
            .filter(|it| it["orders"][1].is_object())
    })
    .await;
    assert_eq!(column(&orders["orders"], "/status"), ["LIFTED", "ISSUED"]);
    assert_eq!(orders["orders"][1]["action"], "ENABLE_TRANSMISSION");
    it.mail().await;

    let answer = json!({ "case": case, "order": order, "paused": true });
    it.reporter.act("answerMuteTest", answer.clone()).await;

    let mail = it
        .expect_mail(&[
            "notifier.desk: The result of a mute test",
            "operator.desk: The result of a mute test",
        ])
        .await;
    assert!(mail[1].body.contains("The interference paused"));
    assert_eq!(it.reporter.refused("answerMuteTest", answer).await, "CONFLICT mute-test-answered");
    let seen =
        it.reporter.case(&case, "status orders { id } inquiries { muteTests { paused } }").await;
    assert_eq!(
        seen,
        json!({ "status": "TRACING", "orders": [], "inquiries": [{ "muteTests": [{ "paused": true }] }] })
    );
    let log = it.reporter.get("{ auditLog(first: 200) { nodes { event } } }").await;
    assert!(!log.to_string().contains(&it.world.ship.to_string()));
}

async fn a_satellite_victim_is_traced_by_its_ellipse(it: &mut Installation) {
    let track = |terminal, place| {
        let fixes = (0..30)
            .map(|step| with(ship_at(place, ago(it, 4 * step)), "terminal", json!(terminal)));
        Vec::from_iter(fixes)
    };
    send(it, &[track("999000101", (43.0, -23.0)), track("999000102", FAR)].concat()).await;

    let victim = json!({
        "location": "49.69 N 6.33 E", "service": "GSO_FIXED_SATELLITE", "satellite": { "longitude": "28 W", "ellipseCentre": "43.1 N 20.1 W", "ellipseSemiMajor": "60", "ellipseSemiMinor": "40", "ellipseOrientation": "0" },
    });
    let case = it
        .open_case(
            json!({ "victim": victim, "suspect": {}, "periods": [{ "start": ago(it, 60) }] }),
        )
        .await;

    let ranked = it.operator.case(&case, "suspects { nodes { id reasons } }").await;
    assert_eq!(column(&ranked["suspects"], "/id")[0], it.world.ferry.to_string());
    assert!(ranked.to_string().contains("geolocation ellipse"), "{ranked}");
}

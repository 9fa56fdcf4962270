//! The main job, and the turns that it can take.

use crate::harness::*;

on_both_stacks! {
    an_incident_goes_from_report_to_silence,
    every_possible_source_is_asked_when_the_reporter_names_none,
    a_report_that_no_network_could_explain_waits_for_triage,
    the_search_widens_when_the_named_network_rules_itself_out,
    a_terminal_stays_silent_while_another_case_holds_it,
    a_terminal_that_was_named_in_error_is_withdrawn,
    the_search_begins_again_when_silence_does_not_help,
}

embedded!(an_organisation_without_a_contact_point_is_reached_through_its_managers);
embedded!(the_reporter_hears_when_a_terminal_is_freed_too_soon);

pub const OPENED: [&str; 3] = [
    "authorizer.desk: Interference reported: please acknowledge",
    "notifier.desk: Interference reported: please acknowledge",
    "operator.desk: Interference reported: please acknowledge",
];

async fn an_incident_goes_from_report_to_silence(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    let mail = it.expect_mail(&OPENED).await;
    assert!(
        mail[2]
            .body
            .contains("Place: 43.3583° N, 8.4083° W\nFrequency: 28250 MHz\nBandwidth: 6 MHz")
    );
    assert_eq!(it.reporter.status(&case).await, "TRACING");

    it.operator.act("acknowledgeCase", json!({ "case": case })).await;
    it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ship })).await;
    it.expect_mail(&[
        "authorizer.desk: A terminal has been named",
        "notifier.desk: A terminal has been named",
        "reporter.desk: A terminal has been named",
    ])
    .await;
    let seen =
        it.reporter.case(&case, "status suspects(first: 10) { nodes { esim { mmsi } } }").await;
    assert_eq!(
        seen,
        json!({ "status": "IDENTIFIED", "suspects": { "nodes": [{ "esim": { "mmsi": "999000101" } }] } })
    );

    assert_eq!(
        it.reporter.refused("issueOrder", it.disable_ship(&case)).await,
        "FORBIDDEN forbidden-order"
    );
    let order = it.authorizer.act("issueOrder", it.disable_ship(&case)).await;
    it.expect_mail(&["operator.desk: An order for your NCMC"]).await;
    assert_eq!(it.reporter.status(&case).await, "MITIGATING");

    let waiting = "{ orders(filter: { status: [ISSUED] }) { nodes { id sequence action } } }";
    assert_eq!(
        it.ncmc.get(waiting).await["nodes"],
        json!([{ "id": order, "sequence": 1, "action": "DISABLE_TRANSMISSION" }])
    );
    it.ncmc.act("takeOrder", json!({ "order": order })).await;
    it.ncmc.act("confirmOrder", json!({ "order": order })).await;
    it.expect_mail(&["reporter.desk: The terminal is silent: has the interference gone?"]).await;
    assert_eq!(it.reporter.status(&case).await, "SILENCED");

    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
    it.expect_mail(&[
        "authorizer.desk: Resolved",
        "notifier.desk: Resolved",
        "operator.desk: Resolved",
    ])
    .await;

    it.authorizer.act("liftOrder", json!({ "order": order })).await;
    it.expect_mail(&["operator.desk: An order for your NCMC"]).await;
    let enable = it.ncmc.get(waiting).await["nodes"][0].take();
    assert_eq!(
        (&enable["sequence"], &enable["action"]),
        (&json!(2), &json!("ENABLE_TRANSMISSION"))
    );
    it.ncmc.act("confirmOrder", json!({ "order": enable["id"] })).await;
    it.expect_mail(&[]).await;

    for party in [&it.reporter, &it.operator, &it.notifier, &it.authorizer] {
        assert_eq!(party.status(&case).await, "RESOLVED");
        assert_eq!(
            party.steps(&case).await.join(" "),
            "report.filed case.opened case.network_asked case.party_joined case.party_joined case.party_joined \
             case.acknowledged case.terminal_identified order.issued case.mitigation_changed \
             order.delivered order.confirmed case.mitigation_changed case.resolved \
             order.lifted order.issued case.mitigation_changed order.confirmed"
        );
    }
}

async fn networks_asked(party: &Party, case: &Value) -> Vec<String> {
    column(&party.case(case, "inquiries { network { name } }").await["inquiries"], "/network/name")
}

async fn every_possible_source_is_asked_when_the_reporter_names_none(it: &mut Installation) {
    let case = it.open_case(json!({ "suspect": {} })).await;

    // The third network shares the band, but its satellite is below the horizon.
    assert_eq!(networks_asked(&it.reporter, &case).await, ["EXAMPLESAT-30W", "SAMPLESAT-13E"]);
    it.expect_mail(&[
        "competitor.desk: Interference reported: please acknowledge",
        "other-notifier.desk: Interference reported: please acknowledge",
        OPENED[1],
        OPENED[2],
    ])
    .await;

    it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ship })).await;
    it.expect_mail(&[
        OPENED[0],
        "notifier.desk: A terminal has been named",
        "reporter.desk: A terminal has been named",
    ])
    .await;
    assert_eq!(it.authorizer.steps(&case).await, it.operator.steps(&case).await);
}

async fn a_report_that_no_network_could_explain_waits_for_triage(it: &mut Installation) {
    let case = it.open_case(json!({ "suspect": {}, "frequency": "26.5 GHz" })).await;

    it.expect_mail(&["reporter.desk: Your report needs a decision"]).await;
    let owing = it
        .reporter
        .get("{ cases(filter: { owing: true }) { nodes { id status duties { kind } } } }")
        .await;
    assert_eq!(
        owing["nodes"],
        json!([{ "id": case, "status": "TRIAGE", "duties": [{ "kind": "TRIAGE" }] }])
    );

    it.reporter.act("askNetwork", json!({ "case": case, "network": it.world.network })).await;
    it.expect_mail(&OPENED[1..]).await;
    assert_eq!(it.operator.status(&case).await, "TRACING");
}

async fn the_search_widens_when_the_named_network_rules_itself_out(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    let rule_out =
        |network, remarks| json!({ "case": case, "network": network, "remarks": remarks });
    assert_eq!(
        it.operator.refused("ruleOutNetwork", rule_out(it.world.network, " ")).await,
        "INVALID_INPUT required"
    );

    it.operator.act("ruleOutNetwork", rule_out(it.world.network, "Silent all day.")).await;
    assert_eq!(networks_asked(&it.competitor, &case).await, ["SAMPLESAT-13E"]);
    it.mail().await;

    it.competitor.act("ruleOutNetwork", rule_out(it.world.competing_network, "Not ours.")).await;
    it.expect_mail(&["reporter.desk: Your report needs a decision"]).await;
    let remarks = it
        .reporter
        .get("{ auditLog(filter: { types: [\"case.remark_added\"] }) { nodes { text } } }")
        .await;
    assert_eq!(column(&remarks, "/text"), ["Silent all day.", "Not ours."]);
}

async fn a_terminal_stays_silent_while_another_case_holds_it(it: &mut Installation) {
    let (first, second) = (it.traced_case().await, it.traced_case().await);
    let (one, other) = tokio::join!(
        it.authorizer.act("issueOrder", it.disable_ship(&first)),
        it.notifier.act("issueOrder", it.disable_ship(&second))
    );
    let enables = async || {
        it.ncmc
            .get("{ orders(filter: { action: ENABLE_TRANSMISSION }) { nodes { sequence } } }")
            .await
    };

    it.authorizer.act("liftOrder", json!({ "order": one })).await;
    assert_eq!(enables().await["nodes"], json!([]));

    it.notifier.act("liftOrder", json!({ "order": other })).await;
    assert_eq!(enables().await["nodes"], json!([{ "sequence": 3 }]));
}

async fn a_terminal_that_was_named_in_error_is_withdrawn(it: &mut Installation) {
    let case = it.traced_case().await;
    let order = it.authorizer.act("issueOrder", it.disable_ship(&case)).await;
    it.mail().await;

    let mistake = json!({ "case": case, "esim": it.world.ship, "remarks": "It was in dry dock." });
    it.operator.act("withdrawTerminal", mistake).await;
    it.expect_mail(&[
        "authorizer.desk: Your terminal is not the source",
        "notifier.desk: A terminal was named in error",
        "reporter.desk: A terminal was named in error",
    ])
    .await;
    assert_eq!(it.reporter.status(&case).await, "TRACING");
    assert_eq!(it.authorizer.status(&case).await, "RULED_OUT");

    it.authorizer.act("liftOrder", json!({ "order": order })).await;
    let not_ours = json!({ "case": case, "network": it.world.network, "remarks": "None of ours." });
    it.operator.act("ruleOutNetwork", not_ours).await;
    assert_eq!(it.operator.status(&case).await, "RULED_OUT");
}

async fn the_search_begins_again_when_silence_does_not_help(it: &mut Installation) {
    let too_soon = json!({ "case": it.traced_case().await });
    assert_eq!(
        it.reporter.refused("reportPersistence", too_soon).await,
        "CONFLICT terminal-not-silent"
    );
    let case = it.silenced_case().await;
    it.mail().await;

    it.reporter.act("reportPersistence", json!({ "case": case, "remarks": "Same level." })).await;
    it.expect_mail(&[
        "authorizer.desk: The interference goes on",
        "notifier.desk: The interference goes on",
        "operator.desk: The interference goes on",
    ])
    .await;
    assert_eq!(it.reporter.status(&case).await, "TRACING");

    it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ferry })).await;
    assert_eq!(it.reporter.status(&case).await, "IDENTIFIED");
}

async fn the_reporter_hears_when_a_terminal_is_freed_too_soon(it: &mut Installation) {
    it.silenced_case().await;
    it.mail().await;

    let order = it.notifier.get("{ orders { nodes { id } } }").await["nodes"][0]["id"].take();
    it.notifier.act("liftOrder", json!({ "order": order })).await;

    it.expect_mail(&[
        "operator.desk: An order for your NCMC",
        "reporter.desk: No order binds the terminal",
    ])
    .await;
}

async fn an_organisation_without_a_contact_point_is_reached_through_its_managers(
    it: &mut Installation,
) {
    let own = it.operator.get("{ viewer { organisation { contactPoints { id } } } }").await;
    let remove = "mutation ($id: ID!) { removeContactPoint(input: { contactPoint: $id }) }";
    it.operator.ask(remove, own["organisation"]["contactPoints"][0].clone()).await;

    it.open_case(json!({})).await;

    it.expect_mail(&[OPENED[0], OPENED[1], "operator: Interference reported: please acknowledge"])
        .await;
}

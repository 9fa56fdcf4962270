//! Unauthorized operation, whose licence counts, and the Resolutions beside 169.

use chrono::TimeDelta;

use crate::{
    harness::*,
    tracking::{FAR, ago, send, ship_at},
};

on_both_stacks!(
    an_unlicensed_ship_in_port_is_reported_traced_and_silenced,
    a_silent_administration_of_a_non_gso_system_becomes_due_at_the_board,
);
embedded!(
    a_list_that_is_not_sent_is_due_at_the_board_after_45_and_15_days,
    above_29_5_ghz_the_networks_administration_alone_owes_the_remedy,
    a_licence_that_is_relied_on_gives_its_state_control,
    of_several_licensing_states_only_those_concerned_join,
);

/// The harbour of A Coruña.
pub const PORT: (f64, f64) = (43.365, -8.39);

/// The ship's finding towards Spain, which has not licensed it.
pub async fn finding_in_port(it: &Installation, minutes_ago: i64) -> Value {
    let query = "{ findings(filter: { provision: \"resolves3\" }) { nodes { id } } }";
    send(it, &[ship_at(PORT, ago(it, minutes_ago))]).await;
    it.operator.get(query).await["nodes"][0]["id"].take()
}

async fn owed(party: &Party, case: &Value, kind: &str) -> Vec<String> {
    let seen = party.case(case, "duties { kind organisation { symbol } }").await;
    column(
        &json!(Vec::from_iter(nodes(&seen["duties"]).iter().filter(|it| it["kind"] == kind))),
        "/organisation/symbol",
    )
}

async fn an_unlicensed_ship_in_port_is_reported_traced_and_silenced(it: &mut Installation) {
    send(it, &Vec::from_iter((1..=12).map(|step| ship_at(PORT, ago(it, 5 * step))))).await;
    let finding = finding_in_port(it, 1).await;
    let visible = async || {
        column(&it.reporter.get("{ findings { nodes { provision } } }").await, "/provision")
    };
    assert!(visible().await.is_empty());
    it.mail().await;
    it.operator.act("discloseFinding", json!({ "finding": finding })).await;
    it.expect_mail(&["reporter.desk: A network tells you of a finding"]).await;
    assert_eq!(visible().await, ["resolves3"]);

    let kind = "UNAUTHORIZED_OPERATION";
    let refusal = it.reporter.refused("fileReport", it.report(json!({ "kind": kind }))).await;
    assert_eq!(refusal, "INVALID_INPUT unauthorized-has-no-victim");
    let (place, periods) = (
        json!({ "location": "43.366, -8.392" }),
        json!([{ "start": ago(it, 40), "end": ago(it, 10) }]),
    );
    let case = it
        .open_case(json!({ "kind": kind, "victim": place, "suspect": {}, "periods": periods }))
        .await;

    let subjects = Vec::from_iter(it.mail().await.iter().map(Mail::summary));
    assert!(
        subjects.contains(
            &"operator.desk: Unauthorized operation reported: please acknowledge".to_owned()
        ),
        "{subjects:?}"
    );
    let first = until("tracing", async || {
        it.settle().await;
        let seen = it.operator.case(&case, "suspects { nodes { id } }").await;
        seen["suspects"]["nodes"][0]["id"].as_str().map(str::to_owned)
    });
    assert_eq!(first.await, it.world.ship.to_string());
    it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ship })).await;
    let order = it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    it.ncmc.act("confirmOrder", json!({ "order": order })).await;
    it.settle().await;
    let seen = it.reporter.case(&case, "status observation { kind }").await;
    assert_eq!(seen, json!({ "status": "SILENCED", "observation": { "kind": kind } }));
}

/// A case about a non-GSO system, and the reporter's request to the Bureau in it.
async fn non_gso_case(it: &Installation) -> [Value; 2] {
    let mut system = json!({
        "name": "EXAMPLE-LEO", "orbit": "NON_GSO", "operator": it.world.cast.operator.organisation,
        "bands": [{ "low": 29100, "high": 29500 }],
    });
    assert_eq!(
        it.notifier.refused("registerNetwork", system.clone()).await,
        "INVALID_INPUT band-outside"
    );
    system["bands"] = json!([{ "low": 29500, "high": 30000 }]);
    let network = it.notifier.act("registerNetwork", system).await;
    let case = it.open_case(json!({ "suspect": {}, "frequency": "29.75 GHz" })).await;
    let seen = it.reporter.case(&case, "inquiries { resolution network { id orbit } }").await;
    assert_eq!(
        seen["inquiries"],
        json!([{ "resolution": 123, "network": { "id": network, "orbit": "NON_GSO" } }])
    );

    let esim = it
        .operator
        .act("registerEsim", json!({ "network": network, "name": "LEO ship", "kind": "MARITIME" }))
        .await;
    let licence = it.authorizer.act("grantAuthorization", json!({ "network": network })).await;
    it.operator.act("acceptAuthorization", json!({ "authorization": licence })).await;
    it.operator.act("identifyTerminal", json!({ "case": case, "esim": esim })).await;
    assert_eq!(owed(&it.reporter, &case, "REMOVE_INTERFERENCE").await, ["LUX"]);
    let query = "query ($id: ID!) { mayTransmit(input: { esim: $id, latitude: 40, longitude: -30, frequency: 29750 }) { verdict reasons { because } } }";
    let answer = json!({ "verdict": "UNCERTAIN", "reasons": [{ "because": "limits_unknown" }] });
    assert_eq!(it.operator.ask(query, json!({ "id": esim })).await, answer);
    let request = it
        .reporter
        .act("requestAssistance", json!({ "case": case, "kind": "ACTION", "text": "No answer." }))
        .await;
    [case, request]
}

async fn a_silent_administration_of_a_non_gso_system_becomes_due_at_the_board(
    it: &mut Installation,
) {
    let [case, request] = non_gso_case(it).await;
    let remind = json!({ "request": request, "step": "REMIND" });
    it.bureau.act("actOnAssistance", remind.clone()).await;
    it.advance(TimeDelta::days(29)).await;
    it.bureau.act("actOnAssistance", remind).await;
    assert!(owed(&it.bureau, &case, "SUBMIT_TO_BOARD").await.is_empty());
    it.mail().await;

    it.advance(TimeDelta::days(1)).await;

    assert_eq!(owed(&it.reporter, &case, "SUBMIT_TO_BOARD").await, ["BR"]);
    let told = Vec::from_iter(it.mail().await.iter().map(Mail::summary));
    assert!(
        told.iter().any(|it| it.starts_with("bureau") && it.ends_with("set by law has run out")),
        "{told:?}"
    );
    let page = crate::console::signed_in(it, "bureau")
        .await
        .get(&format!("/cases/{}", case.as_str().unwrap()))
        .await
        .html;
    assert!(
        ["Set by law", "Resolution 123", "does not have the limits"]
            .iter()
            .all(|it| page.contains(it))
    );
    it.bureau
        .act(
            "actOnAssistance",
            json!({ "request": request, "step": "REFER", "text": "To its next meeting." }),
        )
        .await;
    assert!(owed(&it.reporter, &case, "SUBMIT_TO_BOARD").await.is_empty());
}

async fn a_list_that_is_not_sent_is_due_at_the_board_after_45_and_15_days(it: &mut Installation) {
    let [case, request] = non_gso_case(it).await;
    let step = |step| json!({ "request": request, "step": step, "text": "Please send the list." });
    it.bureau.act("actOnAssistance", step("ASK_FOR_AUTHORIZERS")).await;
    assert_eq!(
        it.bureau.refused("actOnAssistance", step("ASK_FOR_AUTHORIZERS")).await,
        "CONFLICT no-list-to-ask-for"
    );
    for (days, duty) in [(45, "REMIND_OF_LIST"), (15, "SUBMIT_TO_BOARD")] {
        it.advance(TimeDelta::days(days - 1)).await;
        assert!(owed(&it.bureau, &case, duty).await.is_empty());
        it.advance(TimeDelta::days(1)).await;
        assert_eq!(owed(&it.bureau, &case, duty).await, ["BR"]);
        it.bureau.act("actOnAssistance", step("REMIND")).await;
    }

    let asked = it.notifier.case(&case, "informationRequests { id }").await["informationRequests"]
        [0]["id"]
        .take();
    it.notifier
        .act(
            "answerInformationRequest",
            json!({ "case": case, "request": asked, "text": "Norway." }),
        )
        .await;

    assert!(owed(&it.bureau, &case, "SUBMIT_TO_BOARD").await.is_empty());
}

async fn above_29_5_ghz_the_networks_administration_alone_owes_the_remedy(it: &mut Installation) {
    let bands = json!([{ "low": 27500, "high": 30000 }]);
    let wider = json!({ "network": it.world.network, "operator": it.world.cast.operator.organisation, "bands": bands, "particulars": {} });
    it.notifier.act("updateNetwork", wider).await;
    for (frequency, resolution, debtors) in
        [("28.25 GHz", 169, &["LUX", "NOR"][..]), ("29.75 GHz", 156, &["LUX"])]
    {
        let case = it.open_case(json!({ "frequency": frequency })).await;
        it.operator.act("identifyTerminal", json!({ "case": case, "esim": it.world.ship })).await;
        let mut owing = owed(&it.reporter, &case, "REMOVE_INTERFERENCE").await;
        owing.sort();
        assert_eq!(owing, debtors);
        assert_eq!(
            it.reporter.case(&case, "inquiries { resolution }").await["inquiries"][0]["resolution"],
            resolution
        );
    }
}

async fn a_licence_that_is_relied_on_gives_its_state_control(it: &mut Installation) {
    it.reporter.act("grantAuthorization", json!({ "network": it.world.network })).await;
    let disable = json!({ "esim": it.world.ship, "action": "DISABLE_TRANSMISSION" });
    send(it, &[ship_at(FAR, ago(it, 20))]).await;
    assert!(it.reporter.refused("issueOrder", disable.clone()).await.starts_with("NOT_FOUND"));

    send(it, &[ship_at(PORT, ago(it, 1))]).await;

    it.reporter.act("issueOrder", disable).await;
}

async fn of_several_licensing_states_only_those_concerned_join(it: &mut Installation) {
    let network = it.world.network;
    for state in [&it.outsider, &it.reporter] {
        let licence = state.act("grantAuthorization", json!({ "network": network })).await;
        it.operator.act("acceptAuthorization", json!({ "authorization": licence })).await;
    }
    for (name, flag, place, expected) in [
        ("Flagged", Some("NZL"), "43.358, -8.408", &["E", "NZL"][..]),
        ("In Spain", None, "43.358, -8.408", &["E"]),
        ("Elsewhere", None, "38.7, -9.1", &["E", "NZL"]),
    ] {
        let esim = it
            .operator
            .act(
                "registerEsim",
                json!({ "network": network, "name": name, "kind": "MARITIME", "flag": flag }),
            )
            .await;
        let case = it.open_case(json!({ "suspect": {}, "victim": { "location": place } })).await;
        it.operator.act("identifyTerminal", json!({ "case": case, "esim": esim })).await;
        let mut owing = owed(&it.reporter, &case, "REMOVE_INTERFERENCE").await;
        owing.retain(|it| ["E", "NZL"].contains(&it.as_str()));
        owing.sort();
        assert_eq!(owing, expected, "{name}");
    }
}

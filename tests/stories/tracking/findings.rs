use quietband_schema::Service;

use super::*;

on_both_stacks! {
    a_breach_is_one_episode_and_one_notice_however_many_positions_it_has,
    an_operator_can_have_a_certain_breach_silenced_at_once,
    transmission_against_a_confirmed_order_escalates,
}

embedded! {
    a_position_is_held_to_the_registries_as_they_stood_at_its_time,
    an_authorizer_sees_findings_under_its_flag_and_no_others,
}

/// Each as "provision State VERDICT positions". These ships have no type, so their power is always
/// in doubt, which is left out.
async fn findings(party: &Party) -> Vec<String> {
    let found =
        party.get("{ findings { nodes { provision administration verdict positions } } }").await;
    let words = |it: &Value| {
        let [provision, state, verdict] = ["provision", "administration", "verdict"]
            .map(|field| it[field].as_str().unwrap_or("-"));
        format!("{provision} {state} {verdict} {}", it["positions"])
    };
    let mut found = Vec::from_iter(nodes(&found).iter().map(words));
    found.retain(|it| {
        !it.starts_with("annex1.a - UNCERTAIN") && !it.starts_with("annex3.2.2 - UNCERTAIN")
    });
    found.sort();
    found
}

async fn a_breach_is_one_episode_and_one_notice_however_many_positions_it_has(
    it: &mut Installation,
) {
    let near = |minutes| ship_at(NEAR, ago(it, minutes));
    send(it, &[near(30), near(20), ship_at(FAR, ago(it, 600))]).await;
    let mail = it.expect_mail(&BREACH).await;
    assert!(
        mail[1].body.contains("Terminal: MV Example Voyager\nProvision: Distance from the coast")
    );

    send(it, &[near(10), near(40), with(near(5), "transmitting", json!(false))]).await;
    // Without a frequency the verdict is in doubt, which wakes nobody.
    send(it, &[with(near(1), "frequency", Value::Null)]).await;

    it.expect_mail(&[]).await;
    assert_eq!(findings(&it.notifier).await, ["annex3.2.1 E BREACH 4", "annex3.2.1 E UNCERTAIN 1"]);
    let doubts = it
        .notifier
        .get("{ findings(filter: { verdict: [UNCERTAIN] }) { nodes { provision } } }")
        .await;
    assert!(column(&doubts, "/provision").contains(&"annex1.a".to_owned()));
    for stranger in [&it.reporter, &it.authorizer, &it.competitor, &it.bureau] {
        assert_eq!(findings(stranger).await, [""; 0]);
    }
}

async fn a_position_is_held_to_the_registries_as_they_stood_at_its_time(it: &mut Installation) {
    let before = it.clock.now();
    it.advance(TimeDelta::days(1)).await;
    let proposal = json!({
        "network": it.world.network, "grantor": it.world.cast.reporter.organisation,
        "kind": "COASTAL", "terms": { "distance": 30 },
    });
    let agreement = it.operator.act("proposeAgreement", proposal).await;
    let document = crate::registries::file(&it.reporter, "Signed.").await;
    it.reporter
        .act("acceptAgreement", json!({ "agreement": agreement, "document": document }))
        .await;
    it.advance(TimeDelta::days(1)).await;
    let during = it.clock.now();
    it.advance(TimeDelta::days(1)).await;
    it.reporter.act("endAgreement", json!({ "agreement": agreement, "remarks": "Over." })).await;
    it.advance(TimeDelta::days(1)).await;

    send(it, &[before, during, it.clock.now()].map(|time| ship_at(NEAR, time))).await;

    let from = column(
        &it.operator.get("{ findings(filter: { verdict: [BREACH] }) { nodes { from } } }").await,
        "/from",
    );
    let days =
        Vec::from_iter(from.iter().map(|time| (time.parse::<Time>().unwrap() - before).num_days()));
    assert_eq!(days, [4, 0]);
}

async fn an_authorizer_sees_findings_under_its_flag_and_no_others(it: &mut Installation) {
    let description = json!({ "network": it.world.network, "name": "MV Example Ferry", "kind": "MARITIME", "flag": "NOR" });
    it.operator
        .act("updateEsim", json!({ "esim": it.world.ferry, "description": description }))
        .await;
    // The reporter's authorization is not accepted, so it gains no sight by it.
    it.reporter.act("grantAuthorization", json!({ "network": it.world.network })).await;

    let ship = ship_at(NEAR, it.clock.now());
    send(it, &[with(ship.clone(), "terminal", json!(it.world.ferry)), ship]).await;

    let names = async |party: &Party| {
        column(
            &party
                .get("{ findings(filter: { verdict: [BREACH] }) { nodes { esim { name } } } }")
                .await,
            "/esim/name",
        )
    };
    assert_eq!(names(&it.authorizer).await, ["MV Example Ferry"]);
    assert_eq!(names(&it.reporter).await, [""; 0]);
}

async fn an_operator_can_have_a_certain_breach_silenced_at_once(it: &mut Installation) {
    let orders = async || {
        it.ncmc.get("{ orders { nodes { id action findingId issuer { id } } } }").await["nodes"]
            .take()
    };
    send(it, &[ship_at(NEAR, ago(it, 9))]).await;
    let policy = json!({ "input": { "network": it.world.network, "provisions": ["annex3.2.1"] } });
    it.operator.ask(&Client::mutation("setAutomaticDisable", "{ networkId }"), policy).await;

    let uncertain = with(ship_at(NEAR, ago(it, 8)), "frequency", Value::Null);
    send(it, &[uncertain, ship_at(NEAR, ago(it, 30))]).await;
    assert_eq!(orders().await, json!([]));

    it.mail().await;
    send(it, &[ship_at(NEAR, ago(it, 3)), ship_at(NEAR, ago(it, 2))]).await;
    send(it, &[ship_at(NEAR, ago(it, 1))]).await;

    it.expect_mail(&["operator.desk: An order for your NCMC"]).await;
    let given = orders().await;
    assert_eq!(column(&given, "/action"), ["DISABLE_TRANSMISSION"]);
    assert_eq!(given[0]["issuer"]["id"], json!(it.world.cast.operator.organisation));
    assert!(given[0]["findingId"].is_string());

    // Once it is lifted, only a position from after that silences the ship again.
    it.operator.act("liftOrder", json!({ "order": given[0]["id"] })).await;
    send(it, &[ship_at(NEAR, ago(it, 4))]).await;
    assert_eq!(nodes(&orders().await).len(), 2);
    send(it, &[ship_at(NEAR, ago(it, -1))]).await;
    assert_eq!(nodes(&orders().await).len(), 3);
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_breach_that_waited_out_an_outage_silences_nothing() {
    tell(Stack::Distributed, &[], async |it| {
        let policy =
            json!({ "input": { "network": it.world.network, "provisions": ["annex3.2.1"] } });
        it.operator.ask(&Client::mutation("setAutomaticDisable", "{ networkId }"), policy).await;
        it.stop(Service::Mitigation).await;
        let positions = json!({ "input": batch(it, &[ship_at(NEAR, ago(it, 1))]) });
        it.ncmc.ask(&Client::mutation("sendPositions", "{ stored }"), positions).await;
        let log = it.operator.get("{ auditLog { nodes { type } } }").await;
        assert!(column(&log, "/type").contains(&"finding.calls_for_silence".to_owned()));

        it.clock.advance(TimeDelta::minutes(16));
        it.start(Service::Mitigation).await;

        it.expect_mail(&BREACH).await;
        assert_eq!(it.ncmc.get("{ orders { nodes { id } } }").await["nodes"], json!([]));
    })
    .await;
}

async fn transmission_against_a_confirmed_order_escalates(it: &mut Installation) {
    let case = it.traced_case().await;
    let order = it.authorizer.act("issueOrder", it.disable_ship(&case)).await;
    it.ncmc.act("confirmOrder", json!({ "order": order })).await;
    it.advance(TimeDelta::minutes(10)).await;
    it.mail().await;

    let silent = with(ship_at(FAR, ago(it, 6)), "transmitting", json!(false));
    let unknown = with(ship_at(FAR, ago(it, 5)), "transmitting", Value::Null);
    send(it, &[ship_at(FAR, ago(it, 12)), silent, unknown]).await;
    assert_eq!(findings(&it.operator).await, ["resolves5.2 - UNCERTAIN 1"]);
    it.expect_mail(&[]).await;

    send(it, &[ship_at(FAR, ago(it, 4)), ship_at(FAR, ago(it, 3))]).await;

    let told = ["authorizer", "notifier", "operator", "reporter"]
        .map(|party| format!("{party}.desk: A terminal transmits against an order"));
    let mail = it.expect_mail(&told.each_ref().map(String::as_str)).await;
    assert!(!mail[3].body.contains("20.0000° W"), "the reporter is not told where the ship is");
    assert_eq!(findings(&it.authorizer).await, ["resolves5.2 - BREACH 2"]);
    assert_eq!(findings(&it.reporter).await, [""; 0]);
    let seen = it.reporter.case(&case, "suspects { nodes { breachedOrderIds } }").await;
    assert_eq!(seen["suspects"]["nodes"][0]["breachedOrderIds"], json!([order]));
}

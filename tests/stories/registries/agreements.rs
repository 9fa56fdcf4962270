use chrono::TimeDelta;

use super::*;

on_both_stacks!(
    a_ship_off_two_states_with_one_agreement_is_in_breach_for_the_other_alone,
    a_higher_pfd_agreed_by_one_state_leaves_its_neighbours_limit,
    an_agreement_ended_today_still_covers_last_week,
    only_the_state_decides_and_both_sides_hear_before_a_lapse,
);
embedded!(
    an_agreement_holds_only_in_its_area_and_bands,
    a_state_can_agree_to_more_power_towards_its_coast,
    the_permitted_area_agrees_with_the_answer_for_each_place,
);

async fn a_ship_off_two_states_with_one_agreement_is_in_breach_for_the_other_alone(
    it: &mut Installation,
) {
    draw_neighbours(it).await;
    let ship = Fleet::enter(it, "MARITIME", 47.0).await;
    assert_eq!(
        verdicts(&ship.ask(it, OFFSHORE, json!({})).await, COAST),
        ["E BREACH", "NOR BREACH"]
    );

    let agreement = ship.agreed(it, "COASTAL", json!({ "distance": 30 })).await;
    let answer = ship.ask(it, OFFSHORE, json!({})).await;
    assert_eq!(verdicts(&answer, COAST), ["E CLEAR", "NOR BREACH"]);
    assert_eq!(answer["verdict"], "BREACH");
    let gravest = &answer["reasons"][0];
    assert_eq!(
        (gravest["value"].as_f64().unwrap().round(), &gravest["limit"]),
        (40.0, &json!(70.0))
    );
    assert!(
        nodes(&answer["reasons"])
            .iter()
            .any(|it| it["reliedOn"] == agreement && it["limit"] == 30.0)
    );
}

async fn a_higher_pfd_agreed_by_one_state_leaves_its_neighbours_limit(it: &mut Installation) {
    draw_neighbours(it).await;
    let aircraft = Fleet::enter(it, "AERONAUTICAL", 70.0).await;
    let ask = async || aircraft.ask(it, OFFSHORE, json!({ "altitude": 4000 })).await;
    let before = ask().await;
    assert_eq!(verdicts(&before, "annex3.3.1"), ["E BREACH", "NOR BREACH"]);

    aircraft.agreed(it, "PFD", json!({ "excess": 30 })).await;
    let after = ask().await;
    assert_eq!(verdicts(&after, "annex3.3.1"), ["E CLEAR", "NOR BREACH"]);
    let neighbours = |answer: &Value| {
        nodes(&answer["reasons"]).iter().find(|it| it["administration"] == "NOR").cloned()
    };
    assert_eq!(neighbours(&after), neighbours(&before));
}

async fn a_state_can_agree_to_more_power_towards_its_coast(it: &mut Installation) {
    draw_neighbours(it).await;
    let ship = Fleet::enter(it, "MARITIME", 80.0).await;
    let towards_e =
        async || verdicts(&ship.ask(it, OFFSHORE, json!({})).await, "annex3.2.2").remove(0);
    assert_eq!(towards_e().await, "E BREACH");

    ship.agreed(it, "HORIZON_EIRP", json!({ "eirp": 40 })).await;
    assert_eq!(towards_e().await, "E CLEAR");
}

async fn an_agreement_ended_today_still_covers_last_week(it: &mut Installation) {
    draw_neighbours(it).await;
    let ship = Fleet::enter(it, "MARITIME", 47.0).await;
    let before_it = it.clock.now();
    it.advance(TimeDelta::days(1)).await;
    let agreement = ship.agreed(it, "COASTAL", json!({ "distance": 30 })).await;
    it.advance(TimeDelta::days(1)).await;
    let last_week = it.clock.now();
    it.advance(TimeDelta::days(3)).await;
    it.reporter
        .act("amendAgreement", json!({ "agreement": agreement, "terms": { "distance": 50 } }))
        .await;
    let once_amended = it.clock.now();
    it.advance(TimeDelta::days(4)).await;
    it.reporter
        .act("endAgreement", json!({ "agreement": agreement, "remarks": "New links." }))
        .await;

    let query = "query ($at: DateTime) { agreements(filter: { asOf: $at, status: AGREED }) { nodes { terms { distance } } } }";
    for (at, verdict, distance) in [
        (before_it, "E BREACH", None),
        (last_week, "E CLEAR", Some(30.0)),
        (once_amended, "E BREACH", Some(50.0)),
        (it.clock.now(), "E BREACH", None),
    ] {
        assert_eq!(
            verdicts(&ship.ask(it, OFFSHORE, json!({ "at": at })).await, COAST)[0],
            verdict,
            "{at}"
        );
        let listed = it.operator.ask(query, json!({ "at": at })).await;
        assert_eq!(listed["nodes"][0]["terms"]["distance"].as_f64(), distance, "{at}");
    }
    let told = one(
        &it.operator,
        "agreement",
        &agreement,
        "remarks history { backdated state { status } }",
    )
    .await;
    assert_eq!(
        column(&told["history"], "/state/status"),
        ["PROPOSED", "AGREED", "AGREED", "ENDED"]
    );
    assert!(nodes(&told["history"]).iter().all(|version| version["backdated"] == false));
    assert_eq!(told["remarks"], "New links.");

    // A State can agree after the fact, and that shows.
    let late = ship.agreed(it, "COASTAL", json!({ "distance": 30, "validFrom": before_it })).await;
    assert_eq!(
        verdicts(&ship.ask(it, OFFSHORE, json!({ "at": before_it })).await, COAST)[0],
        "E CLEAR"
    );
    assert_eq!(
        one(&it.operator, "agreement", &late, "history { backdated }").await["history"][1]["backdated"],
        true
    );
}

async fn only_the_state_decides_and_both_sides_hear_before_a_lapse(it: &mut Installation) {
    let fleet =
        Fleet { network: json!(it.world.network), esim_type: Value::Null, esim: Value::Null };
    let terms = json!({ "distance": 30, "validUntil": it.clock.now() + TimeDelta::days(90) });
    let agreement = it.operator.act("proposeAgreement", fleet.proposal(it, "COASTAL", terms)).await;
    it.expect_mail(&["reporter.desk: Your agreement is asked for"]).await;

    let accept = json!({ "agreement": agreement });
    assert_eq!(
        it.notifier.refused("acceptAgreement", accept.clone()).await,
        "FORBIDDEN forbidden-not-the-state"
    );
    assert_eq!(
        it.authorizer.refused("acceptAgreement", accept.clone()).await,
        "NOT_FOUND not-found"
    );
    assert_eq!(
        it.reporter.refused("acceptAgreement", accept.clone()).await,
        "INVALID_INPUT document-required"
    );
    let document = file(&it.reporter, "signed").await;
    it.reporter
        .act("acceptAgreement", json!({ "agreement": agreement, "document": document }))
        .await;
    let changed = ["notifier", "operator", "reporter"]
        .map(|side| format!("{side}.desk: An agreement has changed"));
    it.expect_mail(&[&changed[0], &changed[1]]).await;
    assert_eq!(it.operator.download(&document["id"]).await.text().await.unwrap(), "signed");
    assert_eq!(it.competitor.download(&document["id"]).await.status(), 404);

    it.advance(TimeDelta::days(59)).await;
    it.expect_mail(&[]).await;
    it.advance(TimeDelta::days(2)).await;
    let warned = ["notifier", "operator", "reporter"]
        .map(|side| format!("{side}.desk: An agreement will soon lapse"));
    let mail = it.expect_mail(&warned.each_ref().map(String::as_str)).await;
    assert_eq!(
        mail[0].link("/agreements/"),
        format!("/agreements/{}", agreement.as_str().unwrap())
    );
    it.advance(TimeDelta::days(30)).await;
    it.expect_mail(&changed.each_ref().map(String::as_str)).await;
    assert_eq!(one(&it.operator, "agreement", &agreement, "status").await["status"], "LAPSED");
    assert_eq!(it.reporter.refused("endAgreement", accept).await, "CONFLICT step-overtaken");
}

async fn an_agreement_holds_only_in_its_area_and_bands(it: &mut Installation) {
    draw_neighbours(it).await;
    let ship = Fleet::enter(it, "MARITIME", 47.0).await;
    let mut proposal = ship.proposal(
        it,
        "COASTAL",
        json!({ "distance": 30, "bands": [{ "low": 28000, "high": 28500 }] }),
    );
    proposal["area"] = file(&it.operator, "{}").await;
    assert_eq!(
        it.operator.refused("proposeAgreement", proposal.clone()).await,
        "INVALID_INPUT area-unreadable"
    );
    proposal["area"] = file(&it.operator, rectangle([-129.2, -42.0, -128.0, -41.0])).await;
    proposal["document"] = file(&it.operator, "signed").await;
    let agreement = it.operator.act("proposeAgreement", proposal).await;
    let towards_it =
        async |place, more| verdicts(&ship.ask(it, place, more).await, COAST).remove(0);
    assert_eq!(towards_it(OFFSHORE, json!({})).await, "E BREACH");

    it.reporter.act("acceptAgreement", json!({ "agreement": agreement })).await;
    assert_eq!(towards_it(OFFSHORE, json!({})).await, "E CLEAR");
    assert_eq!(towards_it((OFFSHORE.0, -129.5), json!({})).await, "E BREACH");
    assert_eq!(towards_it(OFFSHORE, json!({ "frequency": 28499 })).await, "E BREACH");
}

async fn the_permitted_area_agrees_with_the_answer_for_each_place(it: &mut Installation) {
    draw_neighbours(it).await;
    let ship = Fleet::enter(it, "MARITIME", 47.0).await;
    ship.agreed(it, "COASTAL", json!({ "distance": 30 })).await;
    let query = "query ($id: ID!) { permittedArea(esimType: $id, bounds: { west: -132, south: -43, east: -126, north: -38 }) }";
    let feature = it.operator.ask(query, json!({ "id": ship.esim_type })).await;
    let area = quietband_geography::read_region(&feature.to_string()).unwrap();

    let mut permitted = 0;
    for step in 0..60 {
        let (lat, lon) =
            (-42.03 + f64::from(step / 10) * 0.29, -131.03 + f64::from(step % 10) * 0.43);
        let is_clear = ship.ask(it, (lat, lon), json!({})).await["verdict"] == "CLEAR";
        let place = quietband_schema::units::Position { lat, lon };
        // It may stop short of the true line by a step of its grid, but never pass it.
        let near = area.distance(
            &quietband_geography::Site::new(place),
            quietband_schema::units::Kilometres(3.0),
        );
        assert!(if is_clear { near.is_some() } else { !area.contains(place) }, "{place}");
        permitted += u32::from(is_clear);
    }
    assert!((20..50).contains(&permitted), "{permitted}");
}

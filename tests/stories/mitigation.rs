//! Orders other than to disable one terminal.

use chrono::TimeDelta;
use quietband::demo::Client;

use crate::{
    harness::*,
    registries::file,
    tracking::{FAR, INSHORE, send, ship_at},
};

on_both_stacks! {
    a_restriction_is_confirmed_and_ended_by_an_order_of_its_own,
    a_refusal_is_told_at_once_and_the_duty_returns,
    a_fleet_order_reaches_every_terminal_with_one_notice,
    the_issuer_of_a_fleet_order_is_told_of_its_first_refusal_alone,
    a_silent_agent_raises_one_alarm_and_its_return_clears_it,
}

embedded! {
    the_operator_is_told_when_one_terminal_is_freed_from_a_fleet_order,
    a_network_without_an_operator_takes_no_order,
    outside_a_case_an_authorizer_orders_only_within_its_jurisdiction,
}

async fn pending(it: &Installation) -> Value {
    let query = "{ orders(filter: { status: [ISSUED] }, first: 200) { nodes { id action endsId terms { maxEirp } } } }";
    it.settle().await;
    it.ncmc.get(query).await["nodes"].take()
}

async fn a_restriction_is_confirmed_and_ended_by_an_order_of_its_own(it: &mut Installation) {
    let case = it.traced_case().await;
    it.mail().await;
    let mut weaker = json!({ "case": case, "esim": it.world.ship, "action": "REDUCE_POWER" });
    assert_eq!(it.authorizer.refused("issueOrder", weaker.clone()).await, "INVALID_INPUT required");
    weaker["terms"] = json!({ "maxEirp": 40 });

    let order = it.authorizer.act("issueOrder", weaker).await;

    let mail = it.expect_mail(&["operator.desk: An order for your NCMC"]).await;
    assert!(mail[0].body.contains("Order: Reduce power: 40 dBW"));
    it.ncmc.act("confirmOrder", json!({ "order": order })).await;
    it.expect_mail(&["reporter.desk: The terminal is restricted: has the interference gone?"])
        .await;
    assert_eq!(it.reporter.status(&case).await, "RESTRICTED");

    it.authorizer.act("liftOrder", json!({ "order": order })).await;
    let end = pending(it).await[0].take();
    assert_eq!(
        (&end["action"], &end["endsId"], &end["terms"]["maxEirp"]),
        (&json!("END_RESTRICTION"), &order, &json!(40.0))
    );
    assert_eq!(it.reporter.status(&case).await, "IDENTIFIED");
}

async fn a_refusal_is_told_at_once_and_the_duty_returns(it: &mut Installation) {
    let case = it.traced_case().await;
    let order = it.authorizer.act("issueOrder", it.disable_ship(&case)).await;
    it.mail().await;

    it.ncmc
        .act(
            "refuseOrder",
            json!({ "order": order, "remarks": "It is in port, and switched off." }),
        )
        .await;

    it.expect_mail(&[
        "authorizer.desk: An order has been refused",
        "notifier.desk: An order has been refused",
        "reporter.desk: No order binds the terminal",
    ])
    .await;
    assert_eq!(
        it.reporter.case(&case, "status orders { status refusal }").await,
        json!({ "status": "IDENTIFIED", "orders": [{ "status": "REFUSED", "refusal": "It is in port, and switched off." }] })
    );
}

async fn a_fleet_order_reaches_every_terminal_with_one_notice(it: &mut Installation) {
    let rows =
        String::from_iter((0..110).map(|number| format!("EXAMPLESAT-30W,Coach {number},LAND\n")));
    let sheet = file(&it.operator, "network,name,kind\n".to_owned() + &rows).await;
    let import = json!({ "input": { "sheet": "TERMINALS", "file": sheet } });
    it.operator.ask(&Client::mutation("importSheet", "{ applied }"), import).await;
    it.operator.act("issueOrder", it.disable_ship(&Value::Null)).await;
    it.ncmc.act("confirmOrder", json!({ "order": pending(it).await[0]["id"] })).await;

    let silence = json!({ "network": it.world.network, "action": "DISABLE_TRANSMISSION" });
    let fleet_order = it.notifier.act("issueFleetOrder", silence).await;

    assert_eq!(nodes(&pending(it).await).len(), 114);
    it.expect_mail(&["operator.desk: An order for your NCMC"]).await;
    it.advance(TimeDelta::minutes(6)).await;
    it.expect_mail(&[
        "notifier.desk: Overdue: an order is not confirmed",
        "operator.desk: Overdue: an order is not confirmed",
    ])
    .await;

    it.notifier.act("liftFleetOrder", json!({ "fleetOrder": fleet_order })).await;

    // The operator's own order still holds the ship.
    assert_eq!(column(&pending(it).await, "/action"), ["ENABLE_TRANSMISSION"; 113]);
    it.expect_mail(&["operator.desk: An order for your NCMC"]).await;
}

async fn the_issuer_of_a_fleet_order_is_told_of_its_first_refusal_alone(it: &mut Installation) {
    let silence = json!({ "network": it.world.network, "action": "DISABLE_TRANSMISSION" });
    it.notifier.act("issueFleetOrder", silence).await;
    it.mail().await;

    for order in column(&pending(it).await, "/id") {
        it.ncmc.act("refuseOrder", json!({ "order": order, "remarks": "No link" })).await;
    }

    it.expect_mail(&["notifier.desk: An order has been refused"]).await;
}

async fn the_operator_is_told_when_one_terminal_is_freed_from_a_fleet_order(it: &mut Installation) {
    let silence = json!({ "network": it.world.network, "action": "DISABLE_TRANSMISSION" });
    it.notifier.act("issueFleetOrder", silence).await;
    it.mail().await;

    it.notifier.act("liftOrder", json!({ "order": pending(it).await[0]["id"] })).await;

    it.expect_mail(&["operator.desk: An order for your NCMC"]).await;
}

async fn a_network_without_an_operator_takes_no_order(it: &mut Installation) {
    let filing =
        json!({ "name": "BARE", "longitude": 0, "bands": [{ "low": 27500, "high": 29500 }] });
    let network = it.notifier.act("registerNetwork", filing).await;
    let terminal = json!({ "network": network, "name": "One", "kind": "MARITIME" });
    let esim = it.notifier.act("registerEsim", terminal).await;

    for (mutation, mut input) in [
        ("issueOrder", json!({ "esim": esim })),
        ("issueFleetOrder", json!({ "network": network })),
    ] {
        input["action"] = json!("DISABLE_TRANSMISSION");
        assert_eq!(
            it.notifier.refused(mutation, input).await,
            "INVALID_INPUT network-without-operator"
        );
    }

    let case = it.open_case(json!({ "suspect": { "network": network } })).await;
    it.mail().await;
    let mut browser = crate::console::signed_in(it, "notifier").await;
    let [case, esim, network] = [&case, &esim, &network].map(|id| id.as_str().unwrap());
    for page in [format!("/cases/{case}/terminals/{esim}"), format!("/orders/new?esim={esim}")] {
        let html = browser.get(&page).await.html;
        assert!(html.contains("takes no orders") && !html.contains("Disable trans"), "{html}");
    }
    let fleets = browser.get("/orders/fleet").await.html;
    assert!(fleets.contains("EXAMPLESAT-30W") && !fleets.contains(network));
}

async fn a_silent_agent_raises_one_alarm_and_its_return_clears_it(it: &mut Installation) {
    let beat = async || {
        let input = json!({ "input": { "network": it.world.network } });
        it.ncmc.ask(&Client::mutation("sendHeartbeat", "{ silent }"), input).await["silent"].take()
    };
    const ALARM: [&str; 1] = ["operator.desk: Your NCMC's agent is not answering"];
    for _ in 0..3 {
        beat().await;
        it.advance(TimeDelta::minutes(4)).await;
    }
    it.expect_mail(&[]).await;

    it.advance(TimeDelta::minutes(2)).await;
    it.expect_mail(&ALARM).await;
    it.advance(TimeDelta::days(2)).await;
    it.expect_mail(&[]).await;
    assert_eq!(it.notifier.get("{ controlCentres { silent } }").await, json!([{ "silent": true }]));

    assert_eq!(beat().await, false);
    it.stop_for(TimeDelta::hours(1)).await;
    it.expect_mail(&[]).await;
    it.advance(TimeDelta::minutes(6)).await;
    it.expect_mail(&ALARM).await;
}

async fn outside_a_case_an_authorizer_orders_only_within_its_jurisdiction(it: &mut Installation) {
    let granted =
        it.reporter.act("grantAuthorization", json!({ "network": it.world.network })).await;
    let disable = it.disable_ship(&Value::Null);
    assert_eq!(it.reporter.refused("issueOrder", disable.clone()).await, "NOT_FOUND not-found");
    send(it, &[ship_at(INSHORE, it.clock.now())]).await;
    it.operator.act("acceptAuthorization", json!({ "authorization": granted })).await;
    assert_eq!(
        it.authorizer.refused("issueOrder", disable.clone()).await,
        "FORBIDDEN forbidden-order"
    );

    let suspend = json!({ "authorization": granted });
    it.reporter.act("suspendAuthorization", suspend).await;
    let silence = json!({ "network": it.world.network, "action": "DISABLE_TRANSMISSION" });
    it.reporter.act("issueFleetOrder", silence).await;

    let orders = it.reporter.get("{ orders { nodes { esim { name } } } }").await;
    assert_eq!(column(&orders, "/esim/name"), ["MV Example Voyager"]);
    send(it, &[ship_at(FAR, it.clock.now())]).await;
    assert_eq!(it.reporter.refused("issueOrder", disable).await, "FORBIDDEN forbidden-order");
}

use chrono::TimeDelta;

use super::*;

on_both_stacks!(
    a_safety_of_life_registration_is_refused,
    an_authorization_permits_only_within_its_terms_and_while_it_stands,
);
embedded!(
    the_directory_says_whom_to_call_and_shows_no_fleet,
    a_terminal_is_read_as_it_was_then,
    a_terminal_under_an_order_may_not_transmit,
);

async fn a_safety_of_life_registration_is_refused(it: &mut Installation) {
    let network = json!(it.world.network);
    let terminal =
        json!({ "network": network, "name": "Lifeboat", "kind": "MARITIME", "safetyOfLife": true });
    let mut its_type = type_of(&network, "Lifeboat", "MARITIME", 47.0);
    its_type["safetyOfLife"] = json!(true);
    let change = json!({ "esim": it.world.ship, "description": terminal });
    for (mutation, input) in
        [("registerEsim", terminal), ("registerEsimType", its_type), ("updateEsim", change)]
    {
        assert_eq!(
            it.operator.refused(mutation, input).await,
            "INVALID_INPUT safety-of-life-refused"
        );
    }
    let found =
        it.operator.get("{ esims(filter: { search: \"lifeboat\" }) { nodes { id } } }").await;
    assert_eq!(found["nodes"], json!([]));
}

async fn an_authorization_permits_only_within_its_terms_and_while_it_stands(it: &mut Installation) {
    draw_neighbours(it).await;
    let coach = Fleet::enter(it, "LAND", 47.0).await;
    let ashore =
        async |more| verdicts(&coach.ask(it, (-40.5, -129.5), more).await, "resolves3").remove(0);
    let grant = async |terms| {
        it.reporter
            .act("grantAuthorization", json!({ "network": coach.network, "terms": terms }))
            .await
    };
    grant(json!({ "kinds": ["MARITIME"] })).await;
    let authorization =
        grant(json!({ "bands": [{ "low": 28000, "high": 28500 }], "recordedNetworkOnly": true }))
            .await;
    assert_eq!(ashore(json!({})).await, "E BREACH");

    let recorded = json!({
        "network": coach.network, "operator": it.world.cast.operator.organisation,
        "bands": [{ "low": 27500, "high": 29500 }], "particulars": { "recording": "RECORDED" },
    });
    it.notifier.act("updateNetwork", recorded).await;
    assert_eq!(ashore(json!({})).await, "E CLEAR");
    assert_eq!(ashore(json!({ "frequency": 29000 })).await, "E BREACH");

    let (step, mut times) = (json!({ "authorization": authorization }), Vec::new());
    for (party, mutation, status, verdict) in [
        (&it.operator, "acceptAuthorization", "ACCEPTED", "E CLEAR"),
        (&it.reporter, "suspendAuthorization", "SUSPENDED", "E BREACH"),
        (&it.reporter, "reinstateAuthorization", "ACCEPTED", "E CLEAR"),
        (&it.reporter, "revokeAuthorization", "REVOKED", "E BREACH"),
    ] {
        assert_eq!(mutate(party, mutation, step.clone(), "status").await["status"], status);
        times.push((it.clock.now(), verdict));
        it.advance(TimeDelta::days(1)).await;
    }
    for (at, verdict) in times {
        assert_eq!(ashore(json!({ "at": at })).await, verdict, "{at}");
    }
    assert_eq!(
        it.reporter.refused("reinstateAuthorization", step).await,
        "CONFLICT step-overtaken"
    );
}

async fn the_directory_says_whom_to_call_and_shows_no_fleet(it: &mut Installation) {
    let query = "query ($search: String!) { whomToCall(search: $search) {
        network { name permanentContactPoints { email } } authorizingAdministrations { symbol } } }";
    let find = async |party: &Party, search| party.ask(query, json!({ "search": search })).await;
    let callees = json!([{
        "network": { "name": "EXAMPLESAT-30W", "permanentContactPoints": [{ "email": "operator.desk@example.org" }] },
        "authorizingAdministrations": [{ "symbol": "NOR" }],
    }]);
    assert_eq!(find(&it.outsider, "MMSI 999 000 101").await, callees);
    assert_eq!(find(&it.outsider, "f00169").await, callees);
    assert_eq!(find(&it.operator, "999000101").await, callees);
    for (party, search) in
        [(&it.outsider, "9990001"), (&it.outsider, "Voyager"), (&it.competitor, "999000101")]
    {
        assert_eq!(find(party, search).await, json!([]), "{search}");
    }
    assert_eq!(
        column(&find(&it.competitor, "examplesat").await, "/network/name"),
        ["EXAMPLESAT-30W"]
    );
}

async fn a_terminal_is_read_as_it_was_then(it: &mut Installation) {
    let then = it.clock.now();
    let renamed = json!({ "network": it.world.network, "name": "MV Renamed", "kind": "MARITIME", "flag": "hol" });
    it.operator.act("updateEsim", json!({ "esim": it.world.ship, "description": renamed })).await;
    it.operator
        .act(
            "registerEsim",
            json!({ "network": it.world.network, "name": "MV Later", "kind": "MARITIME" }),
        )
        .await;

    let query = "query ($at: DateTime) { esims(first: 2, filter: { asOf: $at, kind: MARITIME }) { nodes { name flag } pageInfo { hasNextPage } } }";
    let old = it.operator.ask(query, json!({ "at": then })).await;
    assert_eq!(column(&old, "/name"), ["MV Example Ferry", "MV Example Voyager"]);
    assert_eq!(old["pageInfo"]["hasNextPage"], false);
    let new = it.operator.ask(query, json!({})).await;
    assert_eq!(column(&new, "/name"), ["MV Later", "MV Example Ferry"]);
    assert_eq!(new["pageInfo"]["hasNextPage"], true);
    let ship = one(&it.operator, "esim", &json!(it.world.ship), "history { state { flag } }").await;
    assert_eq!(column(&ship["history"], "/state/flag"), ["-", "HOL"]);
}

async fn a_terminal_under_an_order_may_not_transmit(it: &mut Installation) {
    let ship = Fleet::enter(it, "MARITIME", 47.0).await;
    let at_sea =
        async |at| ship.ask(it, (-35.0, -140.0), json!({ "at": at })).await["verdict"].take();
    let order = it
        .operator
        .act("issueOrder", json!({ "esim": ship.esim, "action": "DISABLE_TRANSMISSION" }))
        .await;
    let held = it.clock.now();
    it.operator.act("liftOrder", json!({ "order": order })).await;
    assert_eq!([at_sea(held).await, at_sea(it.clock.now()).await], ["BREACH", "CLEAR"]);
}

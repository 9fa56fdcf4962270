use futures::future::join_all;

use super::*;

on_both_stacks! {
    late_repeated_and_unordered_positions_are_each_stored_once,
    batches_that_overlap_and_arrive_together_count_each_position_once,
    old_positions_go_unless_a_case_relies_on_them,
}

embedded! {
    one_bad_position_refuses_its_batch_and_is_named,
    a_call_can_carry_only_so_many_positions with ["--max-positions=2"],
}

async fn late_repeated_and_unordered_positions_are_each_stored_once(it: &mut Installation) {
    let [first, second, third] = [30, 20, 10].map(|minutes| ship_at(FAR, ago(it, minutes)));
    assert_eq!(send(it, &[third.clone(), first.clone(), third.clone()]).await, [2, 1, 0]);

    let moved = with(first.clone(), "latitude", json!(44));
    let by_name = with(third, "terminal", json!("mv example voyager"));
    assert_eq!(send(it, &[moved, second, by_name]).await, [1, 1, 1]);

    let page = "query ($esim: ID!, $after: String, $sort: Sort!) {
        positions(filter: { esim: $esim }, first: 2, after: $after, sort: $sort) {
            nodes { time latitude } pageInfo { hasNextPage endCursor } } }";
    let times = stored_times(it, it.world.ship).await;
    for (sort, last) in [("OLDEST_FIRST", &times[2]), ("NEWEST_FIRST", &times[0])] {
        let one = it.ncmc.ask(page, json!({ "esim": it.world.ship, "sort": sort })).await;
        let after = &one["pageInfo"]["endCursor"];
        let two =
            it.ncmc.ask(page, json!({ "esim": it.world.ship, "sort": sort, "after": after })).await;
        assert_eq!(two["nodes"], json!([{ "time": last, "latitude": 43.0 }]));
        assert_eq!(two["pageInfo"]["hasNextPage"], false);
    }
}

async fn batches_that_overlap_and_arrive_together_count_each_position_once(it: &mut Installation) {
    let all = Vec::from_iter((1..=60).map(|minutes| ship_at(NEAR, ago(it, minutes))));

    let tallies = join_all((0..6).map(|shift| send(it, &all[shift * 6..][..30]))).await;

    assert_eq!(tallies.iter().map(|[stored, ..]| stored).sum::<u64>(), 60);
    let found = it
        .operator
        .get("{ findings(filter: { verdict: [BREACH] }) { nodes { positions } } }")
        .await;
    assert_eq!(found["nodes"], json!([{ "positions": 60 }]));
}

async fn one_bad_position_refuses_its_batch_and_is_named(it: &mut Installation) {
    let good = ship_at(FAR, ago(it, 5));
    for (field, value, words) in [
        ("terminal", json!("MV Nobody"), "\"MV Nobody\" is not"),
        ("latitude", json!(91), "latitude must be from -90 to 90"),
        ("frequency", json!(28.25), "frequency must be from 1000"),
        ("time", json!(ago(it, -60)), "in the future"),
        ("time", json!("0001-01-01T00:00:00Z"), "after 1970"),
    ] {
        let input = batch(it, &[good.clone(), with(good.clone(), field, value)]);
        let mutation = Client::mutation("sendPositions", "{ stored }");
        let error = it.ncmc.send(&mutation, json!({ "input": input })).await["errors"][0].take();
        assert_eq!(error["extensions"]["field"], format!("input.positions.1.{field}"), "{error}");
        assert!(error["message"].as_str().unwrap().contains(words), "{error}");
    }
    assert_eq!(stored_times(it, it.world.ship).await, [""; 0]);
}

async fn a_call_can_carry_only_so_many_positions(it: &mut Installation) {
    let three = [1, 2, 3].map(|minutes| ship_at(FAR, ago(it, minutes)));
    assert_eq!(
        it.ncmc.refused("sendPositions", batch(it, &three)).await,
        "LIMIT_EXCEEDED limit-positions"
    );
    assert_eq!(send(it, &three[..2]).await, [2, 0, 0]);
}

async fn old_positions_go_unless_a_case_relies_on_them(it: &mut Installation) {
    let (during, before) = (ship_at(FAR, ago(it, 80)), ship_at(FAR, ago(it, 24 * 60)));
    let bystander = with(during.clone(), "terminal", json!("999000102"));
    send(it, &[before, during, bystander.clone()]).await;
    let case = it.traced_case().await;
    let counts = async || {
        (stored_times(it, it.world.ship).await.len(), stored_times(it, it.world.ferry).await.len())
    };

    it.advance(TimeDelta::days(366)).await;
    until("a sweep", async || (counts().await == (1, 1)).then_some(())).await;

    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
    it.advance(TimeDelta::hours(2)).await;
    until("a second sweep", async || (counts().await == (1, 0)).then_some(())).await;

    // Tracing now looks at another time, but the ship was named for the first.
    it.reporter.act("reopenCase", json!({ "case": case, "since": ago(it, 24 * 60) })).await;
    it.settle().await;
    assert_eq!(send(it, &[bystander]).await, [1, 0, 0]);
    it.advance(TimeDelta::hours(2)).await;
    until("a third sweep", async || (counts().await == (1, 0)).then_some(())).await;
}

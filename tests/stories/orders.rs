//! Signed orders, and the shipped agent as a real process beside a fictional management system.

use std::fs;

use quietband_runtime::Rows;
use quietband_schema::{
    Service,
    id::{Id, OrderId},
    order::OrderStatus,
    signed_order::OrderSigner,
    table::{Document, order},
};

use crate::harness::*;

on_both_stacks!(the_agent_catches_up_and_carries_orders_out_in_turn);

embedded! {
    an_agent_that_is_killed_in_mid_order_finishes_it_when_it_returns,
    a_forged_order_and_a_replayed_one_never_reach_the_program,
    an_order_whose_program_fails_stays_unconfirmed_and_is_tried_again,
    a_key_that_the_host_gives_replaces_the_stored_one_and_is_then_required,
    a_program_can_refuse_an_order_and_say_why,
    a_terminal_that_hangs_holds_up_no_other,
    a_restriction_that_keeps_failing_holds_up_no_later_order_and_is_not_lost,
}

async fn disable(it: &Installation) -> Value {
    it.notifier.act("issueOrder", it.disable_ship(&Value::Null)).await
}

async fn until_none_is_pending(it: &Installation) {
    let pending = "{ orders(filter: { status: [ISSUED, DELIVERED] }) { nodes { id } } }";
    until("confirmation", async || nodes(&it.ncmc.get(pending).await).is_empty().then_some(()))
        .await;
}

async fn stored(it: &Installation, id: &Value) -> order::Model {
    it.store.db().get(order::Entity, OrderId::or_unknown(id.as_str().unwrap())).await.unwrap()
}

async fn tamper(it: &Installation, order: order::Model) {
    let db = it.store.begin().await.unwrap();
    db.update(order).await.unwrap();
    db.commit().await.unwrap();
}

async fn the_agent_catches_up_and_carries_orders_out_in_turn(it: &mut Installation) {
    let overtaken = disable(it).await;
    it.notifier.act("liftOrder", json!({ "order": overtaken })).await;
    let order = disable(it).await;

    let mut agent = start_agent(it, "20ms").await;
    until_none_is_pending(it).await;
    it.notifier.act("liftOrder", json!({ "order": order })).await;
    until_none_is_pending(it).await;

    assert_eq!(applied(it), ["3 DISABLE_TRANSMISSION", "4 ENABLE_TRANSMISSION"]);
    assert!(
        fs::read_to_string(it.site.path("applied"))
            .unwrap()
            .contains(r#""esimName":"MV Example Voyager""#)
    );

    it.stop(Service::Gateway).await;
    until("the agent to notice", async || agent.log().contains("still trying").then_some(())).await;
    it.start(Service::Gateway).await;
    disable(it).await;
    until_none_is_pending(it).await;
    assert_eq!(applied(it).len(), 3);
    assert!(agent.terminate().await.success());
}

async fn an_agent_that_is_killed_in_mid_order_finishes_it_when_it_returns(it: &mut Installation) {
    fs::write(it.site.path("hook"), "rm hook; kill -9 $PPID").unwrap();
    let order = disable(it).await;
    let mut agent = start_agent(it, "20ms").await;
    until("the crash", async || (!agent.is_running()).then_some(())).await;
    assert_eq!(stored(it, &order).await.status, OrderStatus::Delivered);

    let _agent = start_agent(it, "20ms").await;

    until_none_is_pending(it).await;
    assert_eq!(applied(it), ["1 DISABLE_TRANSMISSION"; 2]);
}

async fn a_forged_order_and_a_replayed_one_never_reach_the_program(it: &mut Installation) {
    let agent = start_agent(it, "20ms").await;
    let first = disable(it).await;
    until_none_is_pending(it).await;
    it.notifier.act("liftOrder", json!({ "order": first })).await;
    until_none_is_pending(it).await;
    disable(it).await;
    until_none_is_pending(it).await;
    let enable = it
        .ncmc
        .get("{ orders(filter: { action: ENABLE_TRANSMISSION }) { nodes { id } } }")
        .await["nodes"][0]["id"]
        .take();
    let replayed = order::Model { status: OrderStatus::Issued, ..stored(it, &enable).await };
    drop(agent);

    // A new process, which has only its ledger to go by.
    let agent = start_agent(it, "20ms").await;
    let complains =
        async |words| until(words, async || agent.log().contains(words).then_some(())).await;
    tamper(it, replayed.clone()).await;
    complains("a later order for this terminal").await;

    let mut forged = replayed.signed.clone().unwrap().0;
    forged.instruction = forged.instruction.replace("\"sequence\":2", "\"sequence\":9");
    tamper(it, order::Model { signed: Some(Document(forged)), ..replayed }).await;
    complains("does not bear the signature").await;

    assert_eq!(
        applied(it),
        ["1 DISABLE_TRANSMISSION", "2 ENABLE_TRANSMISSION", "3 DISABLE_TRANSMISSION"]
    );
}

async fn an_order_whose_program_fails_stays_unconfirmed_and_is_tried_again(it: &mut Installation) {
    fs::write(it.site.path("hook"), "env > environment; exit 1").unwrap();
    let (agent, order) = (start_agent(it, "20ms").await, disable(it).await);
    until("a failure", async || agent.log().contains("exit status: 1").then_some(())).await;
    assert_eq!(stored(it, &order).await.status, OrderStatus::Delivered);

    fs::remove_file(it.site.path("hook")).unwrap();

    until_none_is_pending(it).await;
    let environment = fs::read_to_string(it.site.path("environment")).unwrap();
    assert!(environment.contains("PWD=") && !environment.contains(&it.ncmc.token));
}

async fn a_terminal_that_hangs_holds_up_no_other(it: &mut Installation) {
    output_of(std::process::Command::new("mkfifo").arg(it.site.path("link")));
    fs::write(it.site.path("hook"), "mv hook hanging; read -r _ <link").unwrap();
    let (_agent, hanging) = (start_agent(it, "20ms").await, disable(it).await);
    until("the program", async || it.site.path("hanging").exists().then_some(())).await;
    let coach = it.operator.get("{ esims(filter: { kind: LAND }) { nodes { id } } }").await;

    let urgent = json!({ "esim": coach["nodes"][0]["id"], "action": "DISABLE_TRANSMISSION" });
    let urgent = it.notifier.act("issueOrder", urgent).await;

    until("the other", async || stored(it, &urgent).await.confirmed_at).await;
    assert_eq!(stored(it, &hanging).await.status, OrderStatus::Delivered);
    fs::write(it.site.path("link"), "\n").unwrap();
    until_none_is_pending(it).await;
    assert_eq!(applied(it).len(), 2);
}

async fn a_program_can_refuse_an_order_and_say_why(it: &mut Installation) {
    fs::write(it.site.path("hook"), "echo 'No such modem.'; exit 3").unwrap();
    let _agent = start_agent(it, "20ms").await;

    disable(it).await;

    until_none_is_pending(it).await;
    let orders = it.notifier.get("{ orders { nodes { status refusal } } }").await;
    assert_eq!(orders["nodes"], json!([{ "status": "REFUSED", "refusal": "No such modem." }]));
    until("a heartbeat", async || {
        it.operator.get("{ controlCentres { heardAt } }").await[0]["heardAt"].as_str().map(drop)
    })
    .await;
}

async fn a_restriction_that_keeps_failing_holds_up_no_later_order_and_is_not_lost(
    it: &mut Installation,
) {
    fs::write(it.site.path("hook"), "! tail -n 1 applied | grep -q REDUCE_POWER").unwrap();
    let weaker =
        json!({ "esim": it.world.ship, "action": "REDUCE_POWER", "terms": { "maxEirp": 40 } });
    let restriction = it.notifier.act("issueOrder", weaker).await;
    let test = json!({ "case": it.traced_case().await, "esim": it.world.ship, "action": "MUTE_TEST", "terms": { "minutes": 5 } });
    let test = it.notifier.act("issueOrder", test).await;

    let _agent = start_agent(it, "20ms").await;

    until("the test", async || {
        (stored(it, &test).await.status == OrderStatus::Confirmed).then_some(())
    })
    .await;
    assert!(applied(it).contains(&"2 DISABLE_TRANSMISSION".to_owned()));
    fs::write(it.site.path("hook"), "").unwrap();
    until_none_is_pending(it).await;
    it.notifier.act("liftOrder", json!({ "order": restriction })).await;
    until_none_is_pending(it).await;
    let given = fs::read_to_string(it.site.path("applied")).unwrap();
    let last: Value = serde_json::from_str(given.lines().last().unwrap()).unwrap();
    assert_eq!(
        [&last["action"], &last["ends"], &last["maxEirp"]],
        [&json!("END_RESTRICTION"), &restriction, &json!(40.0)]
    );
}

async fn a_key_that_the_host_gives_replaces_the_stored_one_and_is_then_required(
    it: &mut Installation,
) {
    let secret = OrderSigner::new_secret();
    let key = OrderSigner::from_secret(&secret).unwrap().key();
    let before = stored(it, &disable(it).await).await.signed.unwrap();
    it.stop(Service::Gateway).await;
    it.site.set("--order-signing-key", secret.reveal());
    it.start(Service::Gateway).await;

    let after = it.operator.act("issueOrder", it.disable_ship(&Value::Null)).await;

    assert_eq!(it.ncmc.get("{ viewer { orderKey } }").await["orderKey"], key.to_string());
    assert!(before.verified(&[key]).is_none());
    assert_eq!(stored(it, &after).await.signed.unwrap().verified(&[key]).unwrap().sequence, 2);
    let without = quietband_mitigation::load_signer(&it.store, None).await.err().unwrap();
    assert!(without.to_string().contains("give --order-signing-key"));
}

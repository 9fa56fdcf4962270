use crate::harness::*;

on_both_stacks! {
    a_subscriber_follows_its_case_and_an_ncmc_its_orders,
    revoking_a_token_ends_its_streams_and_its_mutations,
}

async fn a_subscriber_follows_its_case_and_an_ncmc_its_orders(it: &mut Installation) {
    let case = it.traced_case().await;
    let mut updates = it
        .reporter
        .subscribe(
            "subscription ($id: ID) { caseUpdated(id: $id) { status } }",
            json!({ "id": case }),
        )
        .await;
    let mut orders =
        it.ncmc.subscribe("subscription { orderUpdated { id esim { name } } }", json!({})).await;
    let mut next_status = async || updates.next().await["data"]["caseUpdated"]["status"].take();
    assert_eq!(next_status().await, "IDENTIFIED");

    let order = it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    assert_eq!(
        orders.next().await["data"]["orderUpdated"],
        json!({ "id": order, "esim": { "name": "MV Example Voyager" } })
    );
    assert_eq!(next_status().await, "MITIGATING");

    it.ncmc.act("confirmOrder", json!({ "order": order })).await;
    assert_eq!(next_status().await, "SILENCED");
}

async fn revoking_a_token_ends_its_streams_and_its_mutations(it: &mut Installation) {
    let create = "mutation { createToken(input: { label: \"Wall display\", scope: FULL }) { secret token { id } } }";
    let created = it.reporter.get(create).await;
    let display = it.party(&created["secret"]);
    let mut updates = display.subscribe("subscription { caseUpdated { id } }", json!({})).await;

    it.reporter.act("revokeToken", json!({ "token": created["token"]["id"] })).await;

    assert_eq!(updates.next().await["errors"][0]["extensions"]["code"], "UNAUTHENTICATED");
    assert_eq!(updates.next().await, Value::Null);
    let on_same_connection =
        updates.run("mutation { updateProfile(input: { name: \"x\" }) { id } }").await;
    assert_eq!(on_same_connection["errors"][0]["extensions"]["code"], "UNAUTHENTICATED");
    assert_eq!(Socket::open(&it.url, &display.token).await.err(), Some(4403));
}

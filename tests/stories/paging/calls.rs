use chrono::TimeDelta;

use super::*;

on_both_stacks! {
    an_urgent_request_pages_until_somebody_answers,
    a_scheduled_drill_is_marked_and_its_response_time_kept,
}

embedded! {
    a_webhook_may_not_lead_to_the_hosts_own_network,
    an_unanswered_drill_tells_the_administration_and_stops,
}

const DRILL: &str = "DRILL: this is a test, please answer";

async fn call(party: &Party, id: &Value) -> Value {
    party
        .ask("query ($id: ID!) { call(id: $id) { responseSeconds answer } }", json!({ "id": id }))
        .await
}

async fn an_urgent_request_pages_until_somebody_answers(it: &mut Installation) {
    let request =
        json!({ "network": it.world.network, "text": "Silence <b>MV Example Voyager</b>." });
    assert_eq!(
        it.reporter.refused("requestUrgently", request.clone()).await,
        "FORBIDDEN forbidden-urgent-request"
    );
    let id = it.authorizer.act("requestUrgently", request).await;
    let page = it.expect_mail(&["operator.desk: Urgent request: please answer"]).await.remove(0);
    assert!(page.body.contains("<b>MV") && page.html().contains("&lt;b&gt;MV"));

    assert_eq!(Browser::new(&it.url).get(&page.link("/acknowledge/")).await.status, 200);
    for mail in [
        "operator: Urgent request: please answer",
        "notifier.desk: Nobody has answered an urgent request",
    ] {
        it.advance(TimeDelta::minutes(15)).await;
        it.expect_mail(&[mail]).await;
    }

    it.deliver(page.reply("ACK. It is off.")).await;
    it.expect_mail(&["authorizer.desk: Your urgent request has been taken up"]).await;
    assert_eq!(call(&it.authorizer, &id).await["answer"], "ACK. It is off.");
    it.advance(TimeDelta::days(1)).await;
    it.expect_mail(&[]).await;
}

async fn a_scheduled_drill_is_marked_and_its_response_time_kept(it: &mut Installation) {
    it.operator
        .act("setEscalation", json!({ "desk": desk(it), "steps": [], "drillEveryDays": 30 }))
        .await;
    it.advance(TimeDelta::days(30)).await;
    let page = it.expect_mail(&[&format!("operator.desk: {DRILL}")]).await.remove(0);

    it.advance(TimeDelta::minutes(7)).await;
    Browser::new(&it.url).post(&page.link("/acknowledge/"), &[]).await;

    let drills =
        it.notifier.get("{ calls(filter: { kind: DRILL }) { nodes { responseSeconds } } }").await;
    assert_eq!(drills["nodes"][0]["responseSeconds"].as_i64().map(|it| it / 60), Some(7));
    it.advance(TimeDelta::days(30)).await;
    it.expect_mail(&[&format!("operator.desk: {DRILL}")]).await;
}

async fn an_unanswered_drill_tells_the_administration_and_stops(it: &mut Installation) {
    let id = it.notifier.act("startDrill", json!({ "desk": desk(it) })).await;
    for mail in [
        &format!("operator.desk: {DRILL}"),
        &format!("operator: {DRILL}"),
        "notifier.desk: DRILL: nobody has answered",
    ] {
        it.expect_mail(&[mail]).await;
        it.advance(TimeDelta::minutes(15)).await;
    }
    it.advance(TimeDelta::days(8)).await;
    it.expect_mail(&[]).await;
    assert_eq!(call(&it.notifier, &id).await["responseSeconds"], Value::Null);
}

async fn a_webhook_may_not_lead_to_the_hosts_own_network(it: &mut Installation) {
    let endpoint = Endpoint::start().await;
    let own = json!({ "desk": desk(it), "url": endpoint.url.replace("http:", "https:") });
    assert_eq!(it.operator.refused("addWebhook", own).await, "INVALID_INPUT webhook-not-public");

    add_webhook(it, &endpoint.url.replace("http://127.0.0.1", "https://localhost")).await;
    it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
    it.settle().await;

    let history = it
        .operator
        .get("{ pages(filter: { status: PENDING }) { nodes { attempts { detail } } } }")
        .await;
    assert!(history.to_string().contains("no address that this installation allows"), "{history}");
}

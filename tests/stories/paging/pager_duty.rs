//! PagerDuty's Events API v2, against a mock.

use chrono::TimeDelta;

use super::*;

const KEY: &str = "0123456789abcdef0123456789abcdef";

embedded! {
    the_steps_of_a_call_feed_one_alert_which_the_acknowledgement_resolves with ["--allow-webhooks-to=127.0.0.1"],
    a_throttled_event_is_sent_again_and_a_refused_one_is_mailed with ["--allow-webhooks-to=127.0.0.1"],
}

async fn service(it: &Installation) -> Endpoint {
    let service = Endpoint::start().await;
    let add = |key| json!({ "desk": desk(it), "integrationKey": key, "url": service.url });
    assert_eq!(
        it.operator.refused("addPagerDuty", add("u+abc")).await,
        "INVALID_INPUT integration-key-unreadable"
    );
    it.operator.act("addPagerDuty", add(KEY)).await;
    let step = |target| json!({ "target": target, "waitMinutes": 5, "channels": ["PAGER_DUTY"] });
    let steps = json!({ "desk": desk(it), "steps": [step("CONTACT_POINTS"), step("MANAGERS")] });
    it.operator.act("setEscalation", steps).await;
    service
}

async fn next_event(service: &mut Endpoint, status: u16) -> Value {
    let request = service.next().await;
    let event: Value = serde_json::from_str(&request.body).unwrap();
    assert_eq!(
        (&request.headers["content-type"], &event["routing_key"]),
        (&json!("application/json"), &json!(KEY))
    );
    request.answer(status);
    event
}

async fn the_steps_of_a_call_feed_one_alert_which_the_acknowledgement_resolves(
    it: &mut Installation,
) {
    let mut service = service(it).await;
    let (case, first) = tokio::join!(it.open_case(json!({})), next_event(&mut service, 202));
    let payload = &first["payload"];
    assert_eq!(
        (&first["event_action"], &payload["severity"]),
        (&json!("trigger"), &json!("critical"))
    );
    assert!(
        payload["summary"].as_str().unwrap().ends_with(NEW_CASE) && payload["source"].is_string()
    );

    let ((), second) =
        tokio::join!(it.advance(TimeDelta::minutes(5)), next_event(&mut service, 202));
    assert_eq!(second["dedup_key"], first["dedup_key"]);

    let link = first["links"][0]["href"].as_str().unwrap().strip_prefix(&it.url).unwrap();
    Browser::new(&it.url).post(link, &[]).await;
    let last = next_event(&mut service, 202).await;
    assert_eq!(
        last,
        json!({ "routing_key": KEY, "event_action": "resolve", "dedup_key": first["dedup_key"] })
    );
    it.advance(TimeDelta::minutes(20)).await;
    assert!(has_acknowledged(it, &case).await && service.is_quiet());
    assert!(it.mail().await.iter().all(|mail| !mail.to.starts_with("operator")));
}

async fn a_throttled_event_is_sent_again_and_a_refused_one_is_mailed(it: &mut Installation) {
    let mut service = service(it).await;
    it.operator.act("startDrill", json!({ "desk": desk(it) })).await;
    next_event(&mut service, 429).await;
    it.expect_mail(&[]).await;

    it.clock.advance(TimeDelta::seconds(2));
    next_event(&mut service, 400).await;
    next_event(&mut service, 202).await;
    assert_eq!(
        Vec::from_iter(it.mail().await.into_iter().map(|mail| mail.to)),
        ["operator.desk@example.org"]
    );
}

use chrono::TimeDelta;

use super::*;

on_both_stacks!(the_rota_says_who_is_paged_and_announces_each_hand_over);

embedded! {
    a_new_member_changes_neither_the_past_nor_the_present_shift,
    a_stand_in_that_an_edit_leaves_behind_is_announced,
    a_gap_warns_the_manager_and_shows_in_the_directory,
    a_preview_saves_nothing_and_names_each_fault,
    the_feed_has_stable_entries_for_months_and_marks_them_free,
}

/// The turn passes daily, and last did an hour ago.
fn daily(it: &Installation, members: &[&Value]) -> Value {
    let began = it.clock.now() - TimeDelta::hours(1);
    let layer = json!({ "members": members, "rotation": "DAILY", "timeZone": "UTC", "startsOn": began.date_naive(), "from": began.format("%H:%M:00").to_string() });
    json!({ "desk": desk(it), "layers": [layer] })
}

async fn the_rota_says_who_is_paged_and_announces_each_hand_over(it: &mut Installation) {
    let (first, second) = (colleague(it, "first").await, colleague(it, "second").await);
    it.operator.act("setRota", daily(it, &[&first, &second])).await;
    it.expect_mail(&["first: You are on call"]).await;

    it.advance(TimeDelta::hours(23)).await;
    it.expect_mail(&["first: You are no longer on call", "second: You are on call"]).await;

    let (from, until) = (it.clock.now(), it.clock.now() + TimeDelta::hours(2));
    it.operator
        .act(
            "addOverride",
            json!({ "desk": desk(it), "member": first, "from": from, "until": until }),
        )
        .await;
    it.expect_mail(&["first: You are on call", "second: You are no longer on call"]).await;

    assert_eq!(case_for_operator(it, json!({})).await.1.to, "first@example.org");
}

async fn a_gap_warns_the_manager_and_shows_in_the_directory(it: &mut Installation) {
    let (first, second) = (colleague(it, "first").await, colleague(it, "second").await);
    it.operator.act("setRota", daily(it, &[&first, &second])).await;
    it.mail().await;
    let gap = async || {
        it.outsider.get("{ networks(filter: { search: \"30W\" }) { nodes { rotaGapAt } } }").await["nodes"][0]["rotaGapAt"].take()
    };
    assert_eq!(gap().await, Value::Null);

    it.operator.act("disableAccount", json!({ "account": second })).await;

    it.expect_mail(&["operator: Your rota has a gap"]).await;
    assert!(gap().await.is_string());
    let directory = crate::console::signed_in(it, "outsider").await.get("/directory").await;
    assert!(directory.html.contains("Gap in the rota"));

    it.advance(TimeDelta::hours(23)).await;
    it.expect_mail(&["first: You are no longer on call"]).await;
    assert_eq!(case_for_operator(it, json!({})).await.1.to, "operator.desk@example.org");
}

async fn a_preview_saves_nothing_and_names_each_fault(it: &mut Installation) {
    let preview =
        "query ($input: SetRotaInput!) { previewRota(input: $input) { onCall { name } } }";
    let mut rota = daily(it, &[&colleague(it, "first").await]);
    assert_eq!(it.operator.ask(preview, json!({ "input": rota })).await["onCall"]["name"], "first");
    assert_eq!(it.operator.get("{ desks { onCall { name } } }").await, json!([{ "onCall": null }]));

    rota["layers"][0]["timeZone"] = json!("Madrid");
    rota["layers"][0]["members"] = json!([it.world.cast.competitor.account]);
    let refused = it.operator.send(preview, json!({ "input": rota })).await["errors"].to_string();
    assert!(
        refused.contains("input.layers.0.timeZone") && refused.contains("input.layers.0.members"),
        "{refused}"
    );
}

async fn the_feed_has_stable_entries_for_months_and_marks_them_free(it: &mut Installation) {
    let (first, second) = (colleague(it, "first").await, colleague(it, "second").await);
    it.operator.act("setRota", daily(it, &[&first, &second])).await;
    let path =
        it.operator.get("{ desks { feedPath } }").await[0]["feedPath"].as_str().unwrap().to_owned();
    let uids = async |query: &str| {
        let feed = Browser::new(&it.url).get(&format!("{path}{query}")).await.html;
        assert_eq!(
            feed.matches("BEGIN:VEVENT").count(),
            feed.matches("TRANSP:TRANSPARENT").count()
        );
        Vec::from_iter(feed.lines().filter(|line| line.starts_with("UID:")).map(str::to_owned))
    };

    let today = uids("").await;
    assert_eq!(
        (today.len(), uids(&format!("?member={}", first.as_str().unwrap())).await.len()),
        (184, 92)
    );
    it.advance(TimeDelta::days(2)).await;
    assert_eq!(uids("").await[..184], today);

    it.operator.act("resetRotaFeed", json!({ "desk": desk(it) })).await;
    assert_eq!(Browser::new(&it.url).get(&path).await.status, 404);
}

async fn a_new_member_changes_neither_the_past_nor_the_present_shift(it: &mut Installation) {
    let mut members = Vec::new();
    for name in ["first", "second", "third", "fourth"] {
        members.push(colleague(it, name).await);
    }
    let (now, began) = (it.clock.now(), it.clock.now() - TimeDelta::days(38));
    let weekly = |members: &[Value]| {
        let layer = json!({ "members": members, "rotation": "WEEKLY", "timeZone": "UTC", "startsOn": began.date_naive(), "from": "00:00:00" });
        json!({ "desk": desk(it), "layers": [layer] })
    };
    let so_far = async || {
        let query = "query ($from: DateTime!, $until: DateTime!) { desks { shifts(from: $from, until: $until) { member from until } } }";
        it.operator.ask(query, json!({ "from": began, "until": now })).await[0]["shifts"].take()
    };
    it.operator.act("setRota", weekly(&members[..3])).await;
    it.expect_mail(&["third: You are on call"]).await;
    let before = so_far().await;

    it.operator.act("setRota", weekly(&members)).await;

    it.expect_mail(&[]).await;
    assert!(nodes(&before).len() == 6 && so_far().await == before);
    assert_eq!(
        it.operator.get("{ desks { changesAt } }").await[0]["changesAt"],
        before[5]["until"]
    );
    it.advance(TimeDelta::days(11)).await;
    it.expect_mail(&["fourth: You are on call", "third: You are no longer on call"]).await;
    assert_eq!(so_far().await, before);
}

async fn a_stand_in_that_an_edit_leaves_behind_is_announced(it: &mut Installation) {
    let (first, second) = (colleague(it, "first").await, colleague(it, "second").await);
    let mut rota = daily(it, &[&first, &second]);
    it.operator.act("setRota", rota.clone()).await;
    let query = "query ($from: DateTime!, $until: DateTime!) { desks { shifts(from: $from, until: $until) { from until } } }";
    let span = json!({ "from": it.clock.now(), "until": it.clock.now() + TimeDelta::days(4) });
    let mut covered = it.operator.ask(query, span).await[0]["shifts"][3].take();
    (covered["desk"], covered["member"]) = (desk(it), colleague(it, "third").await);
    it.operator.act("addOverride", covered).await;

    let earlier = it.clock.now() - TimeDelta::hours(2);
    rota["layers"][0]["from"] = json!(earlier.format("%H:%M:00").to_string());
    rota["layers"][0]["startsOn"] = json!(earlier.date_naive());
    let preview = "query ($input: SetRotaInput!) { previewRota(input: $input) { overridesLeftBehind { id } } }";
    let previewed = it.operator.ask(preview, json!({ "input": rota })).await;
    assert_eq!(nodes(&previewed["overridesLeftBehind"]).len(), 1);
    it.operator.act("setRota", rota).await;

    let warned = ["operator", "second", "third"]
        .map(|to| format!("{to}: Check a stand-in: the rota has changed"));
    it.expect_mail(&warned.each_ref().map(String::as_str)).await;
    let here = format!("/on-call/{}", desk(it).as_str().unwrap());
    let page = crate::console::signed_in(it, "operator").await.get(&here).await;
    assert!(
        page.html.contains("has not moved with it") && page.html.contains("The new rota begins")
    );
}

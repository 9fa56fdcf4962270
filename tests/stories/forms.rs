//! The console's pages keep what their user did not change, and offer only what will be taken.

use chrono::TimeDelta;
use quietband_runtime::Rows;
use quietband_schema::table::{desk, territory};

use crate::{console::signed_in, harness::*, registries::type_of};

embedded! {
    a_fleet_order_shows_its_type_and_a_search_stays_within_it,
    an_operator_still_opens_its_draft_when_the_administration_has_added_a_file,
    scheduling_a_drill_leaves_the_steps_to_the_policy,
    an_urgent_request_is_offered_only_to_those_who_may_make_one,
    a_row_is_added_once_to_a_list_that_has_grown_since_its_form_was_shown,
    an_earlier_date_shows_no_terminal_that_a_revocation_has_hidden,
}

const DAY: TimeDelta = TimeDelta::days(1);

fn text(id: &Value) -> &str {
    id.as_str().unwrap()
}

async fn a_fleet_order_shows_its_type_and_a_search_stays_within_it(it: &mut Installation) {
    let network = json!(it.world.network);
    let model =
        it.operator.act("registerEsimType", type_of(&network, "Mark IX", "LAND", 40.0)).await;
    let order = json!({ "network": network, "esimType": model, "action": "DISABLE_TRANSMISSION" });
    let order = it.operator.act("issueFleetOrder", order).await;
    let mut browser = signed_in(it, "operator").await;

    let list = browser.get(&format!("/orders?fleet={}", text(&order))).await;
    let lift = browser.get(&format!("/orders/fleet/{}/lift", text(&order))).await;

    assert!(list.html.contains("Mark IX") && lift.html.contains("Mark IX"));
    assert_eq!(list.value("fleet"), order);
}

async fn an_operator_still_opens_its_draft_when_the_administration_has_added_a_file(
    it: &mut Installation,
) {
    let draft = it.operator.act("saveDraft", json!({ "report": it.report(json!({})) })).await;
    it.operator.act("submitDraft", json!({ "draft": draft })).await;
    let file = it.notifier.upload("plot.png", vec![1]).await.1["id"].take();
    let report = it.report(json!({ "attachments": [file] }));
    it.notifier.act("saveDraft", json!({ "draft": draft, "report": report })).await;
    it.mail().await;

    let page = signed_in(it, "operator").await.get(&format!("/drafts/{}", text(&draft))).await;

    assert_eq!(page.status, 200);
}

async fn scheduling_a_drill_leaves_the_steps_to_the_policy(it: &mut Installation) {
    let (desk, mut browser) = (crate::paging::desk(it), signed_in(it, "operator").await);
    for (last_wait, own_steps) in [("15", 0), ("20", 3)] {
        let fields = [
            ("steps.0.person", "ON_CALL"),
            ("steps.0.waitMinutes", "15"),
            ("steps.1.person", "CONTACT_POINTS"),
            ("steps.1.waitMinutes", "15"),
            ("steps.2.person", "MANAGERS"),
            ("steps.2.waitMinutes", last_wait),
            ("drillEveryDays", "30"),
        ];
        browser.submit(&format!("/on-call/{}/steps", text(&desk)), &fields).await;

        let stored = it.store.db().get(desk::Entity, text(&desk).parse().unwrap()).await.unwrap();
        assert_eq!((stored.steps.len(), stored.drill_every_days), (own_steps, Some(30)));
    }
}

async fn an_urgent_request_is_offered_only_to_those_who_may_make_one(it: &mut Installation) {
    for (part, may) in [("authorizer", true), ("reporter", false)] {
        let (mut browser, network) = (signed_in(it, part).await, it.world.network.to_string());
        for page in [&format!("/networks/{network}"), "/calls"] {
            assert_eq!(browser.get(page).await.html.contains("href=\"/calls/new"), may, "{page}");
        }
        assert_eq!(browser.get("/calls/new").await.html.contains(&network), may);
    }
}

async fn a_row_is_added_once_to_a_list_that_has_grown_since_its_form_was_shown(
    it: &mut Installation,
) {
    let mut browser = signed_in(it, "reporter").await;
    let mut add_as_first = async |name| {
        let fields = [
            ("stations.0.name", name),
            ("place", "43.3, -8.4"),
            ("stations.0.bands", "29100-29500 MHz"),
        ];
        browser.submit("/territories/feeder-links/new", &fields).await.status
    };

    let answers = [add_as_first("One").await, add_as_first("Two").await, add_as_first("Two").await];

    assert_eq!(answers, [303; 3]);
    let stored = it.store.db().get(territory::Entity, it.world.cast.reporter.organisation).await;
    assert_eq!(
        Vec::from_iter(stored.unwrap().feeder_links.iter().map(|it| &it.name)),
        ["One", "Two"]
    );
}

async fn an_earlier_date_shows_no_terminal_that_a_revocation_has_hidden(it: &mut Installation) {
    let grant = json!({ "network": it.world.network, "esim": it.world.ship });
    let grant = json!({ "authorization": it.outsider.act("grantAuthorization", grant).await });
    it.operator.act("acceptAuthorization", grant.clone()).await;
    let path = format!("/authorizations?asOf={}", (it.clock.now() + DAY).date_naive());
    it.advance(DAY * 3).await;
    let mut browser = signed_in(it, "outsider").await;
    assert!(browser.get(&path).await.html.contains("MV Example Voyager"));

    it.outsider.act("revokeAuthorization", grant).await;

    assert!(!browser.get(&path).await.html.contains("MV Example Voyager"));
}

use chrono::TimeDelta;
use quietband_schema::{Service, policy::Policy, table::page, units::Band};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::*;

on_both_stacks! {
    the_steps_repeat_and_end_at_the_notifying_administration,
    an_acknowledged_case_that_stands_still_pages_again,
    a_burst_is_bundled_and_what_was_answered_meanwhile_is_left_out,
}

embedded! {
    a_step_that_reaches_nobody_is_not_waited_for,
    a_safety_service_waits_less_whatever_the_steps_say,
    a_call_that_is_resting_notices_an_acknowledgement,
    a_party_that_joins_again_while_its_page_is_held_is_still_paged,
    a_page_that_is_tried_again_does_not_follow_its_opposite,
    a_withdrawal_that_is_tried_again_does_not_follow_a_new_naming,
    one_address_gets_one_page_for_a_case,
    a_page_that_stands_for_two_desks_outlasts_the_network_of_its_own,
    a_page_is_text_and_html_in_its_readers_language_and_threaded_by_case,
}

async fn the_steps_repeat_and_end_at_the_notifying_administration(it: &mut Installation) {
    let steps = [step(&colleague(it, "first").await, 2), step(&colleague(it, "second").await, 3)];
    it.operator
        .act("setEscalation", json!({ "desk": desk(it), "steps": steps, "repeats": 1 }))
        .await;
    let (case, notice) = case_for_operator(it, json!({})).await;
    assert_eq!(notice.to, "first@example.org");

    for (minutes, person) in [(2, "second"), (3, "first"), (2, "second")] {
        it.advance(TimeDelta::minutes(minutes - 1)).await;
        it.expect_mail(&[]).await;
        it.advance(TimeDelta::minutes(1)).await;
        it.expect_mail(&[&format!("{person}: {NEW_CASE}")]).await;
    }
    it.advance(TimeDelta::minutes(3)).await;
    it.expect_mail(&["notifier.desk: A permanent contact point has not answered"]).await;

    it.operator.act("acknowledgeCase", json!({ "case": case })).await;
    it.advance(TimeDelta::minutes(59)).await;
    it.expect_mail(&[]).await;
}

async fn a_step_that_reaches_nobody_is_not_waited_for(it: &mut Installation) {
    let gone = colleague(it, "gone").await;
    let steps = [
        json!({ "target": "ON_CALL", "waitMinutes": 60 }),
        step(&gone, 60),
        step(&colleague(it, "third").await, 60),
    ];
    it.operator.act("setEscalation", json!({ "desk": desk(it), "steps": steps })).await;
    it.operator.act("disableAccount", json!({ "account": gone })).await;

    assert_eq!(case_for_operator(it, json!({})).await.1.to, "third@example.org");
}

async fn an_acknowledged_case_that_stands_still_pages_again(it: &mut Installation) {
    let (case, _) = case_for_operator(it, json!({})).await;
    it.operator.act("acknowledgeCase", json!({ "case": case })).await;

    it.advance(TimeDelta::minutes(61)).await;
    let link = it.expect_mail(&["operator.desk: This case has stood still"]).await[0]
        .link("/acknowledge/");
    Browser::new(&it.url).post(&link, &[]).await;
    it.advance(TimeDelta::minutes(59)).await;
    it.expect_mail(&[]).await;

    for (minutes, mail) in [
        (2, "operator.desk: This case has stood still"),
        (15, "operator: This case has stood still"),
        (15, "notifier.desk: An operator has stopped answering"),
    ] {
        it.advance(TimeDelta::minutes(minutes)).await;
        it.expect_mail(&[mail]).await;
    }
}

async fn a_safety_service_waits_less_whatever_the_steps_say(it: &mut Installation) {
    let steps = [step(&colleague(it, "first").await, 600)];
    it.operator.act("setEscalation", json!({ "desk": desk(it), "steps": steps })).await;
    case_for_operator(
        it,
        json!({ "victim": { "location": "43.36 N 8.41 W", "safetyService": true } }),
    )
    .await;

    it.advance(TimeDelta::minutes(5)).await;

    let mail = it.mail().await;
    assert!(
        mail.iter()
            .any(|it| it.summary() == "notifier.desk: A permanent contact point has not answered"),
        "{mail:#?}"
    );
}

async fn a_burst_is_bundled_and_what_was_answered_meanwhile_is_left_out(it: &mut Installation) {
    let to_operator = async || {
        Vec::from_iter(it.mail().await.into_iter().filter(|it| it.to.starts_with("operator.desk")))
    };
    let mut cases = Vec::new();
    for at_once in [1, 1, 1, 0, 0, 0] {
        cases.push(it.open_case(json!({})).await);
        assert_eq!(to_operator().await.len(), at_once);
    }
    it.operator.act("acknowledgeCase", json!({ "case": cases[3] })).await;

    it.advance(TimeDelta::minutes(2)).await;

    let bundle = to_operator().await;
    assert_eq!(
        Vec::from_iter(bundle.iter().map(|it| &it.subject)),
        [&format!("{NEW_CASE} (2 at once)")]
    );
    it.deliver(bundle[0].reply("ACK")).await;
    for (case, acknowledged) in cases.iter().zip([false, false, false, true, true, true]) {
        assert_eq!(has_acknowledged(it, case).await, acknowledged);
    }
}

async fn a_call_that_is_resting_notices_an_acknowledgement(it: &mut Installation) {
    it.operator
        .act(
            "setEscalation",
            json!({ "desk": desk(it), "steps": [step(&colleague(it, "first").await, 1)] }),
        )
        .await;
    let (case, _) = case_for_operator(it, json!({})).await;
    // The rests are of 30, 60 and then 120 minutes.
    for minutes in [1, 30, 1, 60, 1] {
        it.advance(TimeDelta::minutes(minutes)).await;
    }
    it.operator.act("acknowledgeCase", json!({ "case": case })).await;
    it.mail().await;

    it.advance(TimeDelta::minutes(61)).await;

    it.expect_mail(&["first: This case has stood still"]).await;
}

async fn a_party_that_joins_again_while_its_page_is_held_is_still_paged(it: &mut Installation) {
    for _ in 0..3 {
        it.open_case(json!({})).await;
    }
    let case = it.open_case(json!({})).await;
    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
    it.reporter.act("reopenCase", json!({ "case": case, "since": it.clock.now() })).await;
    it.mail().await;

    it.advance(TimeDelta::minutes(2)).await;

    it.expect_mail(&crate::incident::OPENED).await;
}

async fn a_page_that_is_tried_again_does_not_follow_its_opposite(it: &mut Installation) {
    let case = it.traced_case().await;
    let order = it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    it.mail().await;
    let (order, ferry) = (json!({ "order": order }), it.world.ferry);

    let outage = it.site.mailbox.take_away();
    for (party, mutation, input) in [
        (&it.ncmc, "confirmOrder", order.clone()),
        (&it.notifier, "liftOrder", order),
        (&it.operator, "identifyTerminal", json!({ "case": case, "esim": ferry })),
        (
            &it.operator,
            "withdrawTerminal",
            json!({ "case": case, "esim": ferry, "remarks": "No." }),
        ),
        (&it.reporter, "resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })),
        (&it.reporter, "reopenCase", json!({ "case": case, "since": it.clock.now() })),
    ] {
        party.act(mutation, input).await;
        it.settle().await;
    }
    drop(outage);
    it.advance(TimeDelta::minutes(2)).await;

    let told = [
        "notifier.desk: A terminal was named in error",
        "operator.desk: An order for your NCMC",
        "reporter.desk: A terminal was named in error",
        "reporter.desk: No order binds the terminal",
    ];
    let mut mail = Vec::from_iter(it.mail().await.iter().map(Mail::summary));
    mail.retain(|it| !it.ends_with(NEW_CASE));
    assert_eq!(mail, told);
}

async fn a_withdrawal_that_is_tried_again_does_not_follow_a_new_naming(it: &mut Installation) {
    let case = it.traced_case().await;
    it.mail().await;

    let outage = it.site.mailbox.take_away();
    for mutation in ["withdrawTerminal", "identifyTerminal"] {
        let step = json!({ "case": case, "esim": it.world.ship, "remarks": "On second thoughts." });
        it.operator.act(mutation, step).await;
        it.settle().await;
    }
    drop(outage);
    it.advance(TimeDelta::minutes(2)).await;

    let mut mail = Vec::from_iter(it.mail().await.iter().map(Mail::summary));
    mail.retain(|it| it.starts_with("reporter"));
    assert_eq!(mail, ["reporter.desk: A terminal has been named"]);
}

async fn one_address_gets_one_page_for_a_case(it: &mut Installation) {
    let twin = json!({ "network": it.world.network, "name": "By night", "email": "Operator.Desk@example.org" });
    it.operator.act("addContactPoint", twin).await;
    assert_eq!(case_for_operator(it, json!({})).await.1.to, "operator.desk@example.org");
}

async fn a_page_that_stands_for_two_desks_outlasts_the_network_of_its_own(it: &mut Installation) {
    let operator = it.world.cast.operator.organisation;
    let second = json!({ "name": "EXAMPLESAT-20W", "operator": operator, "longitude": -20, "bands": [Band::ESIM_UPLINK] });
    let second = it.notifier.act("registerNetwork", second).await;
    let desk = json!({ "network": second, "name": "Both", "email": "operator.desk@example.org" });
    it.operator.act("addContactPoint", desk).await;
    it.mail().await;

    let outage = it.site.mailbox.take_away();
    let case = it.open_case(json!({ "suspect": {} })).await;
    let pages = page::Entity::find().filter(page::Column::NetworkId.is_not_null());
    let pages = pages.filter(page::Column::OrganisationId.eq(operator)).all(it.store.db()).await;
    let [only] = &pages.unwrap()[..] else { panic!("one page stands for both desks") };
    let rule_out = json!({ "case": case, "network": only.network_id, "remarks": "Not this one." });
    it.operator.act("ruleOutNetwork", rule_out).await;
    let owed_before = it.operator.case(&case, "duties { kind organisation { id } }").await;
    let owed_before = nodes(&owed_before["duties"]);
    drop(outage);
    it.advance(TimeDelta::minutes(2)).await;

    let first = format!("operator.desk: {NEW_CASE}");
    let page = it.mail().await.into_iter().find(|mail| mail.summary() == first).unwrap();
    it.deliver(page.reply("ACK")).await;
    let duties = it.operator.case(&case, "duties { kind organisation { id } }").await;
    let acknowledge = json!({ "kind": "ACKNOWLEDGE", "organisation": { "id": operator } });
    assert!(owed_before.contains(&acknowledge) && !nodes(&duties["duties"]).contains(&acknowledge));
    // Its words may be about the network that is ruled out.
    for (party, count) in [(&it.reporter, 1), (&it.notifier, 0)] {
        assert_eq!(nodes(&party.case(&case, "replies { id }").await["replies"]).len(), count);
    }
}

async fn a_page_is_text_and_html_in_its_readers_language_and_threaded_by_case(
    it: &mut Installation,
) {
    let spanish = json!({ "network": it.world.network, "name": "Guardia", "email": "guardia@example.org", "language": "ES" });
    it.operator.act("addContactPoint", spanish).await;
    let case = it.open_case(json!({})).await;
    it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;

    let mail =
        Vec::from_iter(it.mail().await.into_iter().filter(|it| it.to.starts_with("guardia")));

    let thread = format!("<{}@example.org>", case.as_str().unwrap());
    assert_eq!(
        Vec::from_iter(mail.iter().map(|it| it.header("References"))),
        [thread.clone(), thread]
    );
    let notice = mail.iter().find(|it| it.body.contains("Acuse recibo")).unwrap();
    assert!(
        notice.html().contains(&format!("{}\">Acusar recibo</a>", notice.link("/acknowledge/")))
    );
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn the_watchdog_is_called_only_while_nothing_is_overdue() {
    let mut monitor = Endpoint::start().await;
    tell(Stack::Distributed, &[&format!("--watchdog-url={}", monitor.url)], async |it| {
        let metrics = async |url: &str| Browser::new(url).get("/metrics").await.html;
        monitor.next().await;
        it.open_case(json!({})).await;
        assert!(metrics(&it.url).await.contains("quietband_overdue{kind=\"deadline\"} 0"));

        it.stop(Service::Cases).await;
        it.clock.advance(TimeDelta::hours(1));
        until("the metric", async || {
            metrics(&it.url).await.contains("{kind=\"deadline\"} 1").then_some(())
        })
        .await;
        assert!(monitor.is_quiet());

        it.start(Service::Cases).await;
        it.advance(TimeDelta::seconds(1)).await;
        monitor.next().await;
    })
    .await;
}

#[tokio::test]
async fn the_documented_policy_is_the_default() {
    let site = Site::prepare(Stack::Embedded).await;
    let file: toml::Table = std::fs::read_to_string(repository().join("examples/policy.toml"))
        .unwrap()
        .parse()
        .unwrap();
    let options = Vec::from_iter(
        file.iter().map(|(key, value)| format!("--{key}={}", value.to_string().trim_matches('"'))),
    );
    let (documented, default) = (
        site.server(&Vec::from_iter(options.iter().map(String::as_str))).policy,
        site.server(&[]).policy,
    );

    assert_eq!(options.len(), 15);
    assert_eq!([documented.deadlines(), default.deadlines()], [Policy::default(); 2]);
    assert_eq!(
        (documented.page_burst, documented.page_burst_window),
        (default.page_burst, default.page_burst_window)
    );
}

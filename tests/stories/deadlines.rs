use chrono::TimeDelta;

use crate::harness::*;

on_both_stacks! {
    a_silent_contact_point_is_reminded_and_its_administration_told,
    a_deadline_that_passed_while_nothing_ran_fires_after_the_restart,
    an_unconfirmed_order_becomes_overdue,
}

embedded!(deadlines_are_the_installations_policy with ["--contact-point-deadline=2m"]);

const CONTACT_POINT_IS_LATE: [&str; 3] = [
    "operator: Interference reported: please acknowledge",
    "operator.desk: Overdue: please acknowledge",
    "notifier.desk: A permanent contact point has not answered",
];

async fn a_silent_contact_point_is_reminded_and_its_administration_told(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    it.notifier.act("acknowledgeCase", json!({ "case": case })).await;
    it.mail().await;

    it.advance(TimeDelta::minutes(14)).await;
    it.expect_mail(&[]).await;

    it.advance(TimeDelta::minutes(1)).await;
    it.expect_mail(&CONTACT_POINT_IS_LATE).await;

    it.advance(TimeDelta::hours(24)).await;
    let mail = it.mail().await;
    assert!(mail.iter().any(|it| it.summary() == "authorizer.desk: Overdue: please acknowledge"));
    let parties = it.reporter.case(&case, "inquiries { parties { missedDeadline } }").await;
    let missed: Vec<_> = nodes(&parties["inquiries"][0]["parties"])
        .iter()
        .map(|party| &party["missedDeadline"])
        .collect();
    assert_eq!(missed, [true, false, true]);
}

async fn a_deadline_that_passed_while_nothing_ran_fires_after_the_restart(it: &mut Installation) {
    it.open_case(json!({})).await;
    it.mail().await;

    it.stop_for(TimeDelta::hours(1)).await;

    it.expect_mail(&CONTACT_POINT_IS_LATE).await;
}

async fn an_unconfirmed_order_becomes_overdue(it: &mut Installation) {
    let case = it.traced_case().await;
    let order = it.notifier.act("issueOrder", it.disable_ship(&case)).await;
    it.ncmc.act("takeOrder", json!({ "order": order })).await;
    it.mail().await;

    it.advance(TimeDelta::minutes(5)).await;

    it.expect_mail(&[
        "notifier.desk: Overdue: an order is not confirmed",
        "operator.desk: Overdue: an order is not confirmed",
    ])
    .await;
    assert_eq!(it.reporter.steps(&case).await.last().unwrap(), "order.overdue");
}

async fn deadlines_are_the_installations_policy(it: &mut Installation) {
    it.open_case(json!({})).await;
    it.mail().await;
    it.advance(TimeDelta::minutes(2)).await;
    it.expect_mail(&CONTACT_POINT_IS_LATE).await;
}

use std::{fs, process::Command};

use chrono::{TimeDelta, Utc};
use quietband_runtime::{Rows, first_id_at};
use quietband_schema::{
    Service,
    id::MessageId,
    table::{alarm, inbox, log_entry},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::harness::*;

on_both_stacks! {
    the_metrics_tell_who_is_late_and_how_long_an_acknowledgement_took,
    a_report_that_left_the_outbox_but_has_no_case_is_overdue,
}

embedded!(a_deadline_that_no_service_has_dealt_with_is_overdue);

async fn metrics(it: &Installation) -> String {
    Browser::new(&it.url).get("/metrics").await.html
}

pub async fn metric(it: &Installation, series: &str) -> f64 {
    let (metrics, start) = (metrics(it).await, format!("quietband_{series} "));
    metrics.lines().find_map(|line| line.strip_prefix(&start)).unwrap().parse().unwrap()
}

async fn a_deadline_that_no_service_has_dealt_with_is_overdue(it: &mut Installation) {
    let (id, due_at) = (MessageId::generate(), it.clock.now() - TimeDelta::minutes(2));
    let db = it.store.begin().await.unwrap();
    db.insert(alarm::Model { id, subject: id.into(), service: Service::Cases, due_at })
        .await
        .unwrap();
    db.commit().await.unwrap();

    assert_eq!(metric(it, "overdue{kind=\"deadline\"}").await, 1.0);

    let db = it.store.begin().await.unwrap();
    db.delete(alarm::Entity, id).await.unwrap();
    db.commit().await.unwrap();
    assert_eq!(metric(it, "overdue{kind=\"deadline\"}").await, 0.0);
}

async fn the_metrics_tell_who_is_late_and_how_long_an_acknowledgement_took(it: &mut Installation) {
    let case = it.open_case(json!({})).await;
    it.advance(TimeDelta::minutes(20)).await;
    assert!(metrics(it).await.contains("\nquietband_late_parties 1\n"));

    it.operator.act("acknowledgeCase", json!({ "case": case })).await;
    it.settle().await;

    let metrics = metrics(it).await;
    for sample in [
        "acknowledgement_seconds_bucket{role=\"operator\",le=\"900\"} 0",
        "acknowledgement_seconds_bucket{role=\"operator\",le=\"1800\"} 1",
        "acknowledgement_seconds_count{role=\"notifying_administration\"} 0",
        "outbox_lag_seconds 0",
        "parked_messages 0",
        "ready{part=\"database\"} 1",
    ] {
        assert!(metrics.contains(&format!("\nquietband_{sample}\n")), "no {sample} in\n{metrics}");
    }
}

async fn a_report_that_left_the_outbox_but_has_no_case_is_overdue(it: &mut Installation) {
    it.open_case(json!({})).await;
    let filed = log_entry::Entity::find().filter(log_entry::Column::EventType.eq("report.filed"));
    let (filed, id) = (
        filed.one(it.store.db()).await.unwrap().unwrap(),
        first_id_at(Utc::now() - TimeDelta::minutes(2)),
    );
    let db = it.store.begin().await.unwrap();
    db.insert(log_entry::Model { id: id.into(), ..filed }).await.unwrap();
    db.commit().await.unwrap();
    assert!(metrics(it).await.contains("\nquietband_overdue{kind=\"event\"} 1\n"));

    let db = it.store.begin().await.unwrap();
    db.insert(inbox::Model { message_id: id.into(), service: Service::Cases }).await.unwrap();
    db.commit().await.unwrap();
    assert!(metrics(it).await.contains("\nquietband_overdue{kind=\"event\"} 0\n"));
}

#[tokio::test]
#[ignore = "needs the programs that tests/run installs"]
async fn promtool_accepts_the_metrics_and_the_alerts_and_these_name_only_those() {
    tell(Stack::Embedded, &[], async |it| {
        let (served, file, rules) = (
            metrics(it).await,
            it.site.path("metrics"),
            repository().join("infra/deploy/prometheus"),
        );
        fs::write(&file, &served).unwrap();
        let promtool = || Command::new("promtool");
        output_of(promtool().args(["check", "metrics"]).stdin(fs::File::open(file).unwrap()));
        output_of(promtool().args(["check", "rules", "alerts.yml"]).current_dir(&rules));
        output_of(promtool().args(["test", "rules", "alerts.test.yml"]).current_dir(&rules));

        let rules = fs::read_to_string(rules.join("alerts.yml")).unwrap();
        let words = rules.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        for name in words.filter(|word| word.starts_with("quietband_")) {
            assert!(served.contains(&format!("\n{name}")), "{name}");
        }
    })
    .await;
}

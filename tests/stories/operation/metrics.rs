use std::{fs, process::Command};

use chrono::TimeDelta;

use crate::harness::*;

on_both_stacks!(the_metrics_tell_who_is_late_and_how_long_an_acknowledgement_took);

async fn metrics(it: &Installation) -> String {
    Browser::new(&it.url).get("/metrics").await.html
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

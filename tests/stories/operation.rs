//! What a host does to an installation: back it up, move it, and give it several brokers.

use std::{fs, os::unix::fs::PermissionsExt};

use quietband_schema::Service;

use crate::{
    audit::{export, key, run, sealed, verify, words},
    harness::*,
};

const HOLDINGS: &str = "{ auditLog(first: 200) { nodes { id at event } } }";

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_backup_moves_to_postgres_with_its_keys_and_its_log_verifies() {
    tell(Stack::Embedded, &[], async |it| {
        let case = it.silenced_case().await;
        let (first_key, held) = (key(it).await, it.operator.get(HOLDINGS).await);
        let (data, copy, kept) = (it.site.path("data"), it.site.path("copy"), it.site.path("kept"));
        fs::write(&kept, sealed(it).await.note).unwrap();
        fs::create_dir(&copy).unwrap();
        let file = copy.join("quietband.sqlite");
        let back_up = words(&format!("backup --data {} --out {}", data.display(), file.display()));
        assert_eq!(run(back_up.clone()).await, (0, String::new()));
        assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
        assert!(run(back_up).await.1.contains("exists"));

        let url = new_database().await.1;
        let move_from = async |folder: &std::path::Path| {
            run(words(&format!(
                "move-to-postgres --data {} --database-url {url}",
                folder.display()
            )))
            .await
        };
        for (folder, status, message) in
            [(&data, 2, "stop Quietband first"), (&copy, 0, "Copied"), (&copy, 2, "already")]
        {
            let outcome = move_from(folder).await;
            assert!(outcome.0 == status && outcome.1.contains(message), "{outcome:?}");
        }

        it.stop(Service::Gateway).await;
        it.site.set("--database-url", &url);
        it.store = it.site.server(&[]).storage.open().await.unwrap();
        it.start(Service::Gateway).await;
        assert_eq!(it.operator.get(HOLDINGS).await, held);
        it.reporter.act("resolveCase", json!({ "case": case, "outcome": "ELIMINATED" })).await;
        it.settle().await;
        let verdict = verify(&export(it, &it.reporter).await, &first_key, Some(&kept)).await;
        assert_eq!(verdict.0, 0, "{}", verdict.1);
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_broker_that_does_not_answer_is_passed_over_for_the_next() {
    let down = format!("amqp://guest:guest@{}/%2f", free_address());
    let both = format!("--amqp-url={down},{}", std::env::var("QUIETBAND_TEST_AMQP").unwrap());
    tell(Stack::Distributed, &[&both], async |it| {
        let case = it.open_case(json!({})).await;
        it.expect_mail(&crate::incident::OPENED).await;
        it.operator.act("acknowledgeCase", json!({ "case": case })).await;
    })
    .await;
}

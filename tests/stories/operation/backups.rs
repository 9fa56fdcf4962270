//! Backing up, restoring and moving, each as `docs/running.md` tells it.

use std::{fs, os::unix::fs::PermissionsExt, path::Path, process::Command};

use chrono::TimeDelta;
use quietband_runtime::Rows;
use quietband_schema::{
    Service,
    id::MessageId,
    table::{alarm, outbox, timer},
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};

use crate::{harness::*, incident::OPENED};

embedded!(an_embedded_backup_is_restored_with_its_keys);

const HOLDINGS: &str = "{ auditLog(first: 200) { nodes { id at event } } }";

/// A case, and what its parties keep.
struct Kept {
    case: Value,
    log_key: String,
    order_key: Value,
}

impl Kept {
    async fn of(it: &Installation) -> Self {
        let case = it.silenced_case().await;
        fs::write(it.site.path("kept"), sealed(it).await.note).unwrap();
        Self { case, log_key: key(&it.url).await, order_key: order_key(it).await }
    }

    async fn expect_to_hold(&self, it: &Installation) {
        it.reporter.act("resolveCase", json!({ "case": self.case, "outcome": "ELIMINATED" })).await;
        sealed(it).await;
        let (log, kept) = (export(&it.site, &it.reporter).await, it.site.path("kept"));
        let (status, said) = verify(&log, &self.log_key, Some(&kept)).await;
        assert_eq!((status, &order_key(it).await), (0, &self.order_key), "{said}");
    }
}

async fn order_key(it: &Installation) -> Value {
    it.ncmc.get("{ viewer { orderKey } }").await
}

async fn back_up(it: &Installation, file: &Path) -> (i32, String) {
    run(&format!("backup --data {} --out {}", it.site.path("data").display(), file.display())).await
}

/// Stops every service, lets `change` put other data in place, and starts them again.
async fn restart(it: &mut Installation, change: impl AsyncFnOnce(&mut Site)) {
    for &service in it.services() {
        it.stop(service).await;
    }
    it.store.close().await.unwrap();
    change(&mut it.site).await;
    it.store = it.site.server(&[]).storage.open().await.unwrap();
    for &service in it.services() {
        it.start(service).await;
    }
}

async fn an_embedded_backup_is_restored_with_its_keys(it: &mut Installation) {
    let (kept, file) = (Kept::of(it).await, it.site.path("monday.sqlite"));
    assert_eq!(back_up(it, &file).await, (0, String::new()));
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    assert!(back_up(it, &file).await.1.contains("exists"));
    let lost = it.open_case(json!({})).await;
    sealed(it).await;

    restart(it, async |site| {
        fs::copy(&file, site.path("data/quietband.sqlite")).unwrap();
        let accepted =
            run(&format!("audit accept-restore --data {}", site.path("data").display())).await;
        assert_eq!(accepted.0, 0, "{}", accepted.1);
    })
    .await;

    assert!(
        !column(&it.reporter.get("{ cases { nodes { id } } }").await, "/id")
            .iter()
            .any(|id| *id == lost)
    );
    kept.expect_to_hold(it).await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_dump_of_postgres_is_restored_with_its_keys() {
    tell(Stack::Distributed, &[], async |it| {
        let (kept, dump) = (Kept::of(it).await, it.site.path("monday.dump"));
        let (old, new) =
            (it.site.server(&[]).storage.database_url.unwrap(), new_database().await.1);
        output_of(Command::new("pg_dump").args(["--format=custom", &old, "--file"]).arg(&dump));

        restart(it, async |site| {
            output_of(
                Command::new("pg_restore")
                    .args(["--single-transaction", "--no-owner", "--dbname", &new])
                    .arg(&dump),
            );
            site.set("--database-url", &new);
        })
        .await;

        kept.expect_to_hold(it).await;
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_report_and_a_deadline_that_the_broker_has_lost_are_redelivered() {
    tell(Stack::Distributed, &[], async |it| {
        let earlier = it.open_case(json!({})).await;
        it.mail().await;
        it.stop(Service::Cases).await;
        it.reporter.act("fileReport", it.report(json!({}))).await;
        until("the broker to have it", async || {
            (outbox::Entity::find().count(it.store.db()).await.unwrap() == 0).then_some(())
        })
        .await;
        // As `cases` leaves a timer that it has turned into a message.
        let db = it.store.begin().await.unwrap();
        let timer = timer::Entity::find().filter(timer::Column::Service.eq(Service::Cases));
        let timer::Model { subject, service, due_at } = timer.one(&db).await.unwrap().unwrap();
        db.delete(timer::Entity, (subject, service)).await.unwrap();
        db.insert(alarm::Model { id: MessageId::generate(), subject, service, due_at })
            .await
            .unwrap();
        db.commit().await.unwrap();
        let empty_queues = format!("{}-new", it.site.take("--amqp-prefix").unwrap());
        it.site.set("--amqp-prefix", &empty_queues);
        it.start(Service::Cases).await;
        restart(it, async |_| {}).await;

        let redeliver = format!(
            "redeliver --database-url {}",
            it.site.server(&[]).storage.database_url.unwrap()
        );
        assert_eq!(run(&redeliver).await.1, "Messages sent again: 2.\n");

        it.expect_mail(&OPENED).await;
        it.advance(TimeDelta::minutes(15)).await;
        assert!(it.reporter.steps(&earlier).await.contains(&"case.deadline_missed".to_owned()));
        assert_eq!(run(&redeliver).await.1, "Messages sent again: 0.\n");
    })
    .await;
}

#[tokio::test]
#[ignore = "needs the servers that tests/run starts"]
async fn a_backup_moves_to_postgres_with_its_keys_and_its_log_verifies() {
    tell(Stack::Embedded, &[], async |it| {
        let (kept, held) = (Kept::of(it).await, it.operator.get(HOLDINGS).await);
        let (data, copy) = (it.site.path("data"), it.site.path("copy"));
        fs::create_dir(&copy).unwrap();
        assert_eq!(back_up(it, &copy.join("quietband.sqlite")).await.0, 0);

        let url = new_database().await.1;
        for (folder, status, message) in
            [(&data, 2, "stop Quietband first"), (&copy, 0, "Copied"), (&copy, 2, "already")]
        {
            let line = format!("move-to-postgres --data {} --database-url {url}", folder.display());
            let outcome = run(&line).await;
            assert!(outcome.0 == status && outcome.1.contains(message), "{outcome:?}");
        }
        restart(it, async |site| site.set("--database-url", &url)).await;

        assert_eq!(it.operator.get(HOLDINGS).await, held);
        kept.expect_to_hold(it).await;
    })
    .await;
}

use anyhow::{Context, ensure};
use quietband_schema::migration::MIGRATIONS;
use sea_orm::{ConnectionTrait, Statement};

use super::Store;

/// Applies the missing steps in one transaction, which replicas that start together take in turn.
pub(super) async fn run(store: &Store) -> anyhow::Result<()> {
    let db = store.begin().await?;
    if store.is_concurrent() {
        db.execute_unprepared("SELECT pg_advisory_xact_lock(169, 0)").await?;
    }
    db.execute_unprepared("CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)")
        .await?;
    for (migration, version) in MIGRATIONS.iter().zip(1..).skip(applied(&db).await?) {
        let particular = if store.is_concurrent() { migration.postgres } else { migration.sqlite };
        let note = format!("INSERT INTO migrations VALUES ({version})");
        for sql in [migration.common, particular, &note].into_iter().filter(|it| !it.is_empty()) {
            db.execute_unprepared(sql)
                .await
                .with_context(|| format!("migration {version} failed"))?;
        }
    }
    Ok(db.commit().await?)
}

impl Store {
    /// 0 for an empty database. It fails for one that a newer version has migrated.
    pub async fn format(&self) -> anyhow::Result<usize> {
        let tables = if self.is_concurrent() {
            "SELECT count(to_regclass('migrations'))"
        } else {
            "SELECT count(*) FROM sqlite_schema WHERE name = 'migrations'"
        };
        if count(self.db(), tables).await? == 0 { Ok(0) } else { applied(self.db()).await }
    }
}

async fn applied(db: &impl ConnectionTrait) -> anyhow::Result<usize> {
    let (applied, known) = (count(db, "SELECT count(*) FROM migrations").await?, MIGRATIONS.len());
    ensure!(
        applied <= known,
        "the database has format {applied}, but this version of Quietband knows only up to {known}: upgrade it"
    );
    Ok(applied)
}

async fn count(db: &impl ConnectionTrait, sql: &str) -> anyhow::Result<usize> {
    let row = db.query_one_raw(Statement::from_string(db.get_database_backend(), sql)).await?;
    Ok(row.context("no count")?.try_get_by_index::<i64>(0)?.try_into()?)
}

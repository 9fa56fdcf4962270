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
    let count =
        Statement::from_string(db.get_database_backend(), "SELECT count(*) FROM migrations");
    let applied: i64 = db.query_one_raw(count).await?.context("no count")?.try_get_by_index(0)?;
    let (applied, known) = (usize::try_from(applied)?, MIGRATIONS.len());
    ensure!(
        applied <= known,
        "the database has format {applied}, but this version of Quietband knows only up to {known}: upgrade it"
    );
    for (migration, version) in MIGRATIONS.iter().zip(1..).skip(applied) {
        let particular = if store.is_concurrent() { migration.postgres } else { migration.sqlite };
        let note = format!("INSERT INTO migrations VALUES ({version})");
        for sql in [migration.common, particular, &note] {
            db.execute_unprepared(sql)
                .await
                .with_context(|| format!("migration {version} failed"))?;
        }
    }
    Ok(db.commit().await?)
}

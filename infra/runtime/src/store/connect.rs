//! Makes the pools of connections.

use std::{path::Path, time::Duration};

use anyhow::Context;
use sea_orm::{ConnectOptions, Database, DatabaseConnection, SqlxSqliteConnector};
use sqlx::{
    ConnectOptions as _, Connection,
    sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous},
};

use super::Store;

const SQLITE_READERS: u32 = 4;
const PATIENCE: Duration = Duration::from_secs(10);
/// With all services in one process, sqlx's usual 100 would be prepared again and again.
const PREPARED_STATEMENTS: usize = 250;

pub(super) async fn to_file(path: &Path) -> anyhow::Result<Store> {
    let options = SqliteConnectOptions::new()
        .filename(path)
        .create_if_missing(true)
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Full)
        .busy_timeout(PATIENCE)
        .disable_statement_logging();
    let cannot_open = || format!("cannot open the database {}", path.display());
    Ok(Store {
        writers: sqlite(options.clone(), 1).await.with_context(cannot_open)?,
        readers: sqlite(options.pragma("query_only", "on"), SQLITE_READERS).await?,
    })
}

pub(super) async fn to_postgres(url: &str, connections: u32) -> anyhow::Result<Store> {
    // A pool would say only that it had timed out.
    let first = tokio::time::timeout(PATIENCE, sqlx::PgConnection::connect(url)).await;
    let first =
        first.map_err(|_| "no answer".to_owned()).and_then(|it| it.map_err(|why| why.to_string()));
    first.map_err(anyhow::Error::msg).context("cannot connect to PostgreSQL")?.close().await?;

    let mut options = ConnectOptions::new(url);
    options
        .max_connections(connections)
        .acquire_timeout(PATIENCE)
        .test_before_acquire_if_idle_for(crate::POLL)
        .sqlx_logging(false)
        .map_sqlx_postgres_opts(|options| options.statement_cache_capacity(PREPARED_STATEMENTS));
    let pool = Database::connect(options).await.context("cannot connect to PostgreSQL")?;
    Ok(Store { readers: pool.clone(), writers: pool })
}

pub(super) async fn sqlite(
    options: SqliteConnectOptions,
    connections: u32,
) -> sqlx::Result<DatabaseConnection> {
    let pool = SqlitePoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(PATIENCE)
        .test_before_acquire(false);
    pool.connect_with(options).await.map(SqlxSqliteConnector::from_sqlx_sqlite_pool)
}

//! The one database: SQLite in the embedded form, PostgreSQL in the distributed one.

mod copy;
mod migrate;
mod rows;

use std::{path::PathBuf, time::Duration};

use anyhow::Context;
pub use rows::{Row, Rows};
use sea_orm::{
    ConnectOptions, Database, DatabaseConnection, DatabaseTransaction, DbBackend, DbErr,
    SqliteTransactionMode, SqlxSqliteConnector, TransactionOptions, TransactionTrait,
};
use sqlx::{
    ConnectOptions as _,
    sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous},
};

const POSTGRES_CONNECTIONS: u32 = 16;
const SQLITE_READERS: u32 = 4;
const PATIENCE: Duration = Duration::from_secs(10);

#[derive(Clone)]
pub enum Location {
    File(PathBuf),
    Postgres(String),
}

#[derive(Clone, Debug)]
pub struct Store {
    readers: DatabaseConnection,
    /// On SQLite a single connection, so that writers queue in order and none meets a lock.
    writers: DatabaseConnection,
}

impl Store {
    /// Opens the database, and brings it to this version's format.
    pub async fn open(location: &Location) -> anyhow::Result<Self> {
        let store = match location {
            Location::File(path) => {
                let options = SqliteConnectOptions::new()
                    .filename(path)
                    .create_if_missing(true)
                    .journal_mode(SqliteJournalMode::Wal)
                    .synchronous(SqliteSynchronous::Full)
                    .busy_timeout(PATIENCE)
                    .disable_statement_logging();
                let cannot_open = || format!("cannot open the database {}", path.display());
                Self {
                    writers: sqlite(options.clone(), 1).await.with_context(cannot_open)?,
                    readers: sqlite(options.pragma("query_only", "on"), SQLITE_READERS).await?,
                }
            }
            Location::Postgres(url) => {
                let mut options = ConnectOptions::new(url);
                options
                    .max_connections(POSTGRES_CONNECTIONS)
                    .acquire_timeout(PATIENCE)
                    .test_before_acquire_if_idle_for(crate::POLL)
                    .sqlx_logging(false);
                let pool =
                    Database::connect(options).await.context("cannot connect to PostgreSQL")?;
                Self { readers: pool.clone(), writers: pool }
            }
        };
        migrate::run(&store).await?;
        Ok(store)
    }

    /// For reading. Changes go through [`crate::Work`].
    pub fn db(&self) -> &DatabaseConnection {
        &self.readers
    }

    /// Calls `observer` with the SQL of each statement that is sent through [`Self::db`].
    pub fn observe_reads(&mut self, observer: impl Fn(&str) + Send + Sync + 'static) {
        self.readers.set_metric_callback(move |query| observer(&query.statement.sql));
    }

    pub async fn begin(&self) -> Result<DatabaseTransaction, DbErr> {
        let sqlite_transaction_mode = Some(SqliteTransactionMode::Immediate);
        let options = TransactionOptions { sqlite_transaction_mode, ..Default::default() };
        self.writers.begin_with_options(options).await
    }

    /// Whether transactions can overlap, and so must lock what they work on.
    pub(crate) fn is_concurrent(&self) -> bool {
        self.writers.get_database_backend() == DbBackend::Postgres
    }

    pub async fn close(&self) -> Result<(), DbErr> {
        self.readers.close_by_ref().await?;
        self.writers.close_by_ref().await
    }
}

async fn sqlite(
    options: SqliteConnectOptions,
    connections: u32,
) -> sqlx::Result<DatabaseConnection> {
    let pool = SqlitePoolOptions::new()
        .max_connections(connections)
        .acquire_timeout(PATIENCE)
        .test_before_acquire(false);
    pool.connect_with(options).await.map(SqlxSqliteConnector::from_sqlx_sqlite_pool)
}

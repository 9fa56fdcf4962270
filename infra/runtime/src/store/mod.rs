//! The one database: SQLite in the embedded form, PostgreSQL in the distributed one.

mod connect;
mod copy;
mod deferred;
mod migrate;
mod rows;

use std::path::PathBuf;

pub(crate) use deferred::Deferred;
pub(crate) use rows::Key;
pub use rows::{Row, Rows};
use sea_orm::{
    DatabaseConnection, DatabaseTransaction, DbBackend, DbErr, SqliteTransactionMode,
    TransactionOptions, TransactionTrait,
};

#[derive(Clone)]
pub enum Location {
    File(PathBuf),
    Postgres { url: String, connections: u32 },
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
        let store = Self::open_as_it_is(location).await?;
        migrate::run(&store).await?;
        Ok(store)
    }

    pub async fn open_as_it_is(location: &Location) -> anyhow::Result<Self> {
        match location {
            Location::File(path) => connect::to_file(path).await,
            Location::Postgres { url, connections } => {
                connect::to_postgres(url, *connections).await
            }
        }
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

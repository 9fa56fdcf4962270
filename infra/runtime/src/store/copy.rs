//! Copies an embedded database whole: to a file, or into PostgreSQL.

use std::path::Path;

use anyhow::{Context, bail, ensure};
use quietband_schema::{Time, migration::MIGRATIONS};
use sea_orm::{
    ConnectionTrait, DatabaseConnection, DatabaseTransaction, DbBackend, QueryResult, Statement,
    Value,
    sea_query::{Alias, Expr, Query},
};
use sqlx::sqlite::{SqliteConnectOptions, SqliteLockingMode};
use uuid::Uuid;

use super::{Location, Store, connect::sqlite};

/// Few, since a row may hold a whole mail.
const ROWS_AT_ONCE: u16 = 100;

impl Store {
    /// Writes one moment's state into `empty_file`, while the services go on.
    pub async fn back_up(&self, empty_file: &Path) -> anyhow::Result<()> {
        let name = empty_file.to_str().context("its name is not UTF-8")?;
        self.writers.execute_raw(statement("VACUUM INTO ?", [name.into()])).await?;
        Ok(())
    }

    /// Fills this empty store from an embedded one, wholly or not at all. Counts the rows.
    pub async fn fill_from(&self, file: &Path) -> anyhow::Result<u64> {
        let embedded = Self::open_as_it_is(&Location::File(file.to_owned())).await?;
        let is_current = embedded.format().await? == MIGRATIONS.len();
        embedded.close().await?;
        ensure!(
            is_current,
            "the embedded database has an older format: serve it once with this version"
        );
        // Whatever a running process wrote after the copy would be left behind.
        let alone = SqliteConnectOptions::new()
            .filename(file)
            .locking_mode(SqliteLockingMode::Exclusive)
            .busy_timeout(crate::POLL);
        let source = sqlite(alone, 1).await?;
        // In the order of their creation, which is one that their foreign keys allow.
        let tables = "SELECT name FROM sqlite_schema WHERE type = 'table' \
            AND name <> 'migrations' AND name NOT GLOB 'sqlite_*' ORDER BY rowid";
        let tables = source.query_all_raw(statement(tables, [])).await;
        let tables = tables.context("the embedded database is in use: stop Quietband first")?;

        let (target, mut rows) = (self.begin().await?, 0);
        for table in tables {
            let table: String = table.try_get_by_index(0)?;
            let copied = copy_table(&source, &target, &table).await;
            rows += copied.with_context(|| format!("cannot copy the table {table}"))?;
        }
        target.commit().await?;
        source.close().await?;
        Ok(rows)
    }
}

async fn copy_table(
    source: &DatabaseConnection,
    target: &DatabaseTransaction,
    table: &str,
) -> anyhow::Result<u64> {
    let any_row = Query::select().expr(Expr::val(1)).from(Alias::new(table)).limit(1).to_owned();
    ensure!(
        target.query_one(&any_row).await?.is_none(),
        "PostgreSQL holds an installation already"
    );
    let columns = statement("SELECT name, type FROM pragma_table_info(?)", [table.into()]);
    let columns: Vec<(String, String)> = (source.query_all_raw(columns).await?.iter())
        .map(QueryResult::try_get_many_by_index)
        .collect::<Result<_, _>>()?;

    let next = format!(r#"SELECT *, rowid FROM "{table}" WHERE rowid > ? ORDER BY rowid LIMIT ?"#);
    let (mut last_row, mut count) = (i64::MIN, 0);
    loop {
        let rows = statement(&next, [last_row.into(), ROWS_AT_ONCE.into()]);
        let rows = source.query_all_raw(rows).await?;
        let Some(last) = rows.last() else { return Ok(count) };
        last_row = last.try_get_by_index(columns.len())?;
        let mut insert = Query::insert();
        insert.into_table(Alias::new(table)).columns(columns.iter().map(|it| Alias::new(&it.0)));
        for row in &rows {
            let values =
                columns.iter().enumerate().map(|(index, (_, kind))| value(row, index, kind));
            insert.values(values.map(|it| it.map(Expr::val)).collect::<Result<Vec<_>, _>>()?)?;
        }
        count += target.execute(&insert).await?.rows_affected();
    }
}

/// SQLite keeps the name of each column's PostgreSQL type, and that says how to read it.
fn value(row: &QueryResult, index: usize, kind: &str) -> anyhow::Result<Value> {
    Ok(match kind {
        "BIGINT" | "INTEGER" => row.try_get_by_index::<Option<i64>>(index)?.into(),
        "BOOLEAN" => row.try_get_by_index::<Option<bool>>(index)?.into(),
        "BYTEA" => row.try_get_by_index::<Option<Vec<u8>>>(index)?.into(),
        "DOUBLE PRECISION" => row.try_get_by_index::<Option<f64>>(index)?.into(),
        "TEXT" => row.try_get_by_index::<Option<String>>(index)?.into(),
        "TIMESTAMPTZ" => row.try_get_by_index::<Option<Time>>(index)?.into(),
        "UUID" => row.try_get_by_index::<Option<Uuid>>(index)?.into(),
        _ => bail!("a column has the unknown type {kind}"),
    })
}

fn statement<const N: usize>(sql: &str, values: [Value; N]) -> Statement {
    Statement::from_sql_and_values(DbBackend::Sqlite, sql, values)
}

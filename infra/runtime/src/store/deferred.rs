//! Rows that wait for the commit. A trip to PostgreSQL costs more than a row does, so they all go
//! in one statement.

use sea_orm::{
    ConnectionTrait, DbBackend, EntityName, EntityTrait, Iterable, Value,
    sea_query::{Alias, CommonTableExpression, Expr, InsertStatement, Query, WithClause},
};

use super::{Row, rows::replacing};
use crate::Result;

/// Stays within either store's limit on the values of one statement.
const MOST_VALUES: usize = 2_000;

#[derive(Default)]
pub(crate) struct Deferred {
    /// In the order of their first rows, which must be one that their foreign keys allow.
    tables: Vec<Table>,
}

struct Table {
    name: &'static str,
    /// It lacks only its values.
    insert: InsertStatement,
    rows: Vec<Vec<Value>>,
}

impl Deferred {
    pub fn insert<M: Row>(&mut self, row: M) {
        self.add(&row, |_| {});
    }

    /// Replaces the stored row with its key. No two that wait may share a key.
    pub fn put<M: Row>(&mut self, row: M) {
        self.add(&row, |insert| {
            insert.on_conflict(replacing::<M>());
        });
    }

    fn add<M: Row>(&mut self, row: &M, adjust: impl FnOnce(&mut InsertStatement)) {
        let columns = <M::Entity as EntityTrait>::Column::iter;
        let (name, values) =
            (M::Entity::default().table_name(), columns().map(|it| row.get(it)).collect());
        match self.tables.iter_mut().find(|table| table.name == name) {
            Some(table) => table.rows.push(values),
            None => {
                let mut insert = Query::insert();
                adjust(insert.into_table(name).columns(columns()));
                self.tables.push(Table { name, insert, rows: vec![values] });
            }
        }
    }

    pub async fn write(self, db: &impl ConnectionTrait) -> Result<()> {
        let values: usize = self.tables.iter().flat_map(|it| &it.rows).map(Vec::len).sum();
        let mut inserts = Vec::from_iter(self.tables.into_iter().flat_map(Table::statements));
        if db.get_database_backend() == DbBackend::Postgres && values <= MOST_VALUES {
            inserts = Vec::from_iter(as_one(inserts));
        }
        for insert in inserts {
            db.execute(&insert).await?;
        }
        Ok(())
    }
}

impl Table {
    fn statements(self) -> impl Iterator<Item = InsertStatement> {
        let at_once = MOST_VALUES / self.rows.first().map_or(1, Vec::len);
        let mut rows = self.rows.into_iter().peekable();
        std::iter::from_fn(move || {
            rows.peek()?;
            let mut insert = self.insert.clone();
            for row in rows.by_ref().take(at_once) {
                insert.values_panic(row.into_iter().map(Expr::val));
            }
            Some(insert)
        })
    }
}

fn as_one(mut inserts: Vec<InsertStatement>) -> Option<InsertStatement> {
    let mut last = inserts.pop()?;
    if !inserts.is_empty() {
        let mut with = WithClause::new();
        for (number, insert) in inserts.into_iter().enumerate() {
            let mut step = CommonTableExpression::new();
            step.table_name(Alias::new(format!("insert_{number}"))).query(insert);
            with.cte(step);
        }
        last.with_cte(with);
    }
    Some(last)
}

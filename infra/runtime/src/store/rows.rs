use futures::future::OptionFuture;
use quietband_schema::refusal::Refusal;
use sea_orm::{
    ActiveModelTrait, ConnectionTrait, EntityTrait, FromQueryResult, IdenStatic, IntoActiveModel,
    Iterable, ModelTrait, PrimaryKeyToColumn, PrimaryKeyTrait, sea_query::OnConflict,
};

use crate::Result;

pub type Key<E> = <<E as EntityTrait>::PrimaryKey as PrimaryKeyTrait>::ValueType;
type Active<M> = <<M as ModelTrait>::Entity as EntityTrait>::ActiveModel;

/// A whole row of some table.
pub trait Row:
    ModelTrait<Entity: EntityTrait<Model = Self, ActiveModel: Send>>
    + IntoActiveModel<Active<Self>>
    + FromQueryResult
    + Send
{
}

impl<M> Row for M where
    M: ModelTrait<Entity: EntityTrait<Model = M, ActiveModel: Send>>
        + IntoActiveModel<Active<M>>
        + FromQueryResult
        + Send
{
}

/// Stays within either store's limit on the values of one statement.
const ROWS_PER_STATEMENT: usize = 500;

/// The everyday statements, on whole rows.
pub trait Rows: ConnectionTrait + Sized {
    fn find<E: EntityTrait>(
        &self,
        _: E,
        key: Key<E>,
    ) -> impl Future<Output = Result<Option<E::Model>>> + Send {
        let query = E::find_by_id(key);
        async { Ok(query.one(self).await?) }
    }

    /// Like [`Self::find`], but absence is `NOT_FOUND`.
    fn get<E: EntityTrait>(
        &self,
        table: E,
        key: Key<E>,
    ) -> impl Future<Output = Result<E::Model>> + Send {
        let found = self.find(table, key);
        async { Ok(found.await?.ok_or_else(Refusal::not_found)?) }
    }

    /// The row that an optional reference points to.
    fn follow<E: EntityTrait>(
        &self,
        table: E,
        key: Option<Key<E>>,
    ) -> impl Future<Output = Result<Option<E::Model>>> + Send {
        let found = key.map(|key| self.find(table, key));
        async { OptionFuture::from(found).await.unwrap_or(Ok(None)) }
    }

    fn insert<M: Row>(&self, row: M) -> impl Future<Output = Result<()>> + Send {
        self.insert_all(vec![row])
    }

    fn insert_all<M: Row>(&self, rows: Vec<M>) -> impl Future<Output = Result<()>> + Send {
        async { write(self, rows, None).await.map(drop) }
    }

    /// Inserts the rows whose keys are new, and counts them. If another transaction is inserting
    /// the same key, this waits for its outcome.
    fn insert_new<M: Row>(&self, rows: Vec<M>) -> impl Future<Output = Result<u64>> + Send {
        write(self, rows, Some(on_key::<M>().do_nothing().to_owned()))
    }

    /// Inserts each row, or replaces the one with its key.
    fn put<M: Row>(&self, rows: Vec<M>) -> impl Future<Output = Result<()>> + Send {
        async { write(self, rows, Some(replacing::<M>())).await.map(drop) }
    }

    fn update<M: Row>(&self, row: M) -> impl Future<Output = Result<()>> + Send {
        let changes = row.into_active_model().reset_all();
        async { Ok(M::Entity::update(changes).exec(self).await.map(drop)?) }
    }

    /// Whether there was such a row.
    fn delete<E: EntityTrait>(
        &self,
        _: E,
        key: Key<E>,
    ) -> impl Future<Output = Result<bool>> + Send {
        let statement = E::delete_by_id(key);
        async { Ok(statement.exec(self).await?.rows_affected > 0) }
    }
}

impl<C: ConnectionTrait> Rows for C {}

fn on_key<M: Row>() -> OnConflict {
    OnConflict::columns(
        <M::Entity as EntityTrait>::PrimaryKey::iter().map(PrimaryKeyToColumn::into_column),
    )
}

pub(super) fn replacing<M: Row>() -> OnConflict {
    let keys: Vec<_> =
        <M::Entity as EntityTrait>::PrimaryKey::iter().map(|key| key.as_str()).collect();
    let others = <M::Entity as EntityTrait>::Column::iter()
        .filter(|column| !keys.contains(&column.as_str()));
    on_key::<M>().update_columns(others).to_owned()
}

async fn write<M: Row>(
    db: &impl ConnectionTrait,
    mut rows: Vec<M>,
    on_conflict: Option<OnConflict>,
) -> Result<u64> {
    let mut written = 0;
    while !rows.is_empty() {
        let some = rows
            .drain(..rows.len().min(ROWS_PER_STATEMENT))
            .map(IntoActiveModel::into_active_model);
        let mut insert = M::Entity::insert_many(some);
        if let Some(on_conflict) = &on_conflict {
            insert = insert.on_conflict(on_conflict.clone());
        }
        written += insert.exec_without_returning(db).await?;
    }
    Ok(written)
}

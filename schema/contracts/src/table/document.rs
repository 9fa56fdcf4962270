use std::ops::Deref;

use sea_orm::{
    ColIdx, ColumnType, DbErr, QueryResult, TryGetError, TryGetable, Value,
    sea_query::{ArrayType, Nullable, ValueType, ValueTypeErr},
};
use serde::{Serialize, de::DeserializeOwned};

/// A typed value in a text column, as JSON. It is text because `jsonb` does not keep the bytes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, serde::Deserialize)]
pub struct Document<T>(pub T);

impl<T: Serialize> Document<T> {
    /// Exactly what is stored.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&self.0).expect("contracts have only string keys")
    }
}

impl<T> Deref for Document<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T: Serialize> From<Document<T>> for Value {
    fn from(document: Document<T>) -> Self {
        document.to_json().into()
    }
}

impl<T: DeserializeOwned> TryGetable for Document<T> {
    fn try_get_by<I: ColIdx>(row: &QueryResult, column: I) -> Result<Self, TryGetError> {
        let json = String::try_get_by(row, column)?;
        let unreadable = |error| TryGetError::DbErr(DbErr::Json(format!("{column:?}: {error}")));
        serde_json::from_str(&json).map(Self).map_err(unreadable)
    }
}

impl<T: DeserializeOwned> ValueType for Document<T> {
    fn try_from(value: Value) -> Result<Self, ValueTypeErr> {
        let json = <String as ValueType>::try_from(value)?;
        serde_json::from_str(&json).map(Self).map_err(|_| ValueTypeErr)
    }

    fn type_name() -> String {
        "Document".to_owned()
    }

    fn array_type() -> ArrayType {
        ArrayType::String
    }

    fn column_type() -> ColumnType {
        ColumnType::Text
    }
}

impl<T> Nullable for Document<T> {
    fn null() -> Value {
        Value::String(None)
    }
}

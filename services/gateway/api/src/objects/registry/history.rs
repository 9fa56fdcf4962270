use std::borrow::Cow;

use async_graphql::{Context, Object, OutputType, Result, TypeName};
use quietband_gateway::read;
use quietband_schema::{Time, table::Versioned};

use super::Organisation;
use crate::{batch, reader};

pub struct Version<T>(read::Version<T>);

pub async fn history<Row: Versioned, T: From<Row>>(
    context: &Context<'_>,
    row: &Row,
) -> Result<Vec<Version<T>>> {
    Ok(versions(reader(context)?.history(row).await?))
}

pub fn versions<Row, T: From<Row>>(rows: Vec<read::Version<Row>>) -> Vec<Version<T>> {
    let wrap = |read::Version { recorded_at, effective_at, author, state }| {
        Version(read::Version { recorded_at, effective_at, author, state: T::from(state) })
    };
    rows.into_iter().map(wrap).collect()
}

impl<T: OutputType> TypeName for Version<T> {
    fn type_name() -> Cow<'static, str> {
        format!("{}Version", T::type_name()).into()
    }
}

/// One state of a fact. At any time, the last one entered of those in effect holds.
#[Object(name_type)]
impl<T: OutputType> Version<T> {
    /// When it was entered.
    async fn recorded_at(&self) -> Time {
        self.0.recorded_at
    }

    /// From when it holds.
    async fn effective_at(&self) -> Time {
        self.0.effective_at
    }

    /// Whether it holds from before it was entered.
    async fn backdated(&self) -> bool {
        self.0.is_backdated()
    }

    /// Who entered it. Null for the installation itself.
    async fn author(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.author).await
    }

    /// The fact, as it then stood.
    async fn state(&self) -> &T {
        &self.0.state
    }
}

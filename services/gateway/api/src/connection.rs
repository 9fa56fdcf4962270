//! Lists, in the shape of Relay's connections.

use std::borrow::Cow;

use async_graphql::{Context, Enum, Object, OutputType, Result, SimpleObject, TypeName};
use quietband_gateway::read::{Page, Window};
use quietband_schema::{reason, refusal::Refusal};

use crate::reader;

/// The rows of a page when `first` is left out.
pub const DEFAULT_ROWS: u64 = 50;

/// Something that can be listed.
pub trait Node: OutputType {
    fn cursor(&self) -> String;
}

/// Which end of a list comes first.
#[derive(Clone, Copy, PartialEq, Eq, Enum)]
pub enum Sort {
    /// The order in which things happened.
    OldestFirst,
    /// The latest first.
    NewestFirst,
}

pub fn window(
    context: &Context<'_>,
    first: Option<i32>,
    after: Option<String>,
    sort: Sort,
) -> Result<Window> {
    let most = reader(context)?.gateway.limits.page_rows;
    let rows = match first.map(u64::try_from) {
        None => DEFAULT_ROWS.min(most),
        Some(Ok(rows)) if rows <= most => rows,
        Some(Ok(_)) => return Err(Refusal::over_limit(reason!("limit-page", limit = most)).into()),
        Some(Err(_)) => {
            return Err(
                Refusal::from(reason!("out-of-range", low = 0, high = most).at("first")).into()
            );
        }
    };
    Ok(Window { rows, after: None, oldest_first: sort == Sort::OldestFirst }
        .after(after.as_deref())?)
}

pub struct Connection<T> {
    nodes: Vec<T>,
    has_next_page: bool,
}

impl<T: From<Row>, Row> From<Page<Row>> for Connection<T> {
    fn from(page: Page<Row>) -> Self {
        Self { nodes: page.rows.into_iter().map(T::from).collect(), has_next_page: page.has_more }
    }
}

impl<T: Node> TypeName for Connection<T> {
    fn type_name() -> Cow<'static, str> {
        format!("{}Connection", T::type_name()).into()
    }
}

/// One page of a list.
#[Object(name_type)]
impl<T: Node> Connection<T> {
    /// The page's rows.
    async fn nodes(&self) -> &[T] {
        &self.nodes
    }

    /// The same rows, each with its cursor.
    async fn edges(&self) -> Vec<Edge<'_, T>> {
        self.nodes.iter().map(Edge).collect()
    }

    /// How to get the next page.
    async fn page_info(&self) -> PageInfo {
        PageInfo {
            has_next_page: self.has_next_page,
            has_previous_page: false,
            start_cursor: self.nodes.first().map(T::cursor),
            end_cursor: self.nodes.last().map(T::cursor),
        }
    }
}

pub struct Edge<'a, T>(&'a T);

impl<T: Node> TypeName for Edge<'_, T> {
    fn type_name() -> Cow<'static, str> {
        format!("{}Edge", T::type_name()).into()
    }
}

/// A row, and its place in the list.
#[Object(name_type)]
impl<'a, T: Node> Edge<'a, T> {
    /// The row.
    async fn node(&self) -> &T {
        self.0
    }

    /// Pass it as `after` to get the rows that follow.
    async fn cursor(&self) -> String {
        self.0.cursor()
    }
}

/// Where a page lies in its list.
#[derive(SimpleObject)]
struct PageInfo {
    /// Whether more rows follow.
    has_next_page: bool,
    /// Always false, since lists are read forwards.
    has_previous_page: bool,
    /// The first row's cursor.
    start_cursor: Option<String>,
    /// The last row's cursor. Pass it as `after` to get the next page.
    end_cursor: Option<String>,
}

//! Every read, limited to what the caller may see. What is hidden looks exactly like what is absent.

mod cases;
mod directory;
mod live;
mod log;
mod orders;
mod page;
mod people;
mod registry;
mod reports;
mod trace;

pub use cases::CaseFilter;
pub use directory::{Callee, ContactPointFilter, NetworkFilter, OrganisationFilter};
pub use log::LogFilter;
pub use orders::OrderFilter;
pub use page::{Page, Window};
use quietband_runtime::Result;
use quietband_schema::{actor::Actor, id::OrganisationId};
use quietband_workflows::access::Right;
pub use registry::*;
pub use reports::{ReportFilter, SeenReport};
use sea_orm::{
    ColumnTrait, DatabaseConnection, EntityTrait, QueryFilter,
    sea_query::{Expr, ExprTrait, Func, LikeExpr},
};

pub use trace::{Trace, Unread};

use crate::Gateway;

/// The store, as one caller sees it.
#[derive(Clone)]
pub struct Reader {
    pub gateway: Gateway,
    pub actor: Actor,
}

impl Reader {
    fn db(&self) -> &DatabaseConnection {
        self.gateway.runtime.store.db()
    }

    /// The caller's organisation, if the caller may read at all.
    fn me(&self) -> Result<OrganisationId> {
        Right::Read.check(&self.actor)?;
        Ok(self.actor.organisation)
    }

    /// Rows whose identifiers were taken from something that the caller may already see.
    async fn referred_to<C: ColumnTrait, E: EntityTrait<Column = C>>(
        &self,
        _: E,
        column: C,
        ids: &[impl Copy + Into<sea_orm::Value>],
    ) -> Result<Vec<E::Model>> {
        if ids.is_empty() {
            return Ok(Vec::new());
        }
        Ok(E::find().filter(column.is_in(ids.iter().copied())).all(self.db()).await?)
    }
}

/// Whether a column holds the typed words, in any letter case. Wildcards in them are only text.
fn mentions(column: impl ColumnTrait, typed: &str) -> Expr {
    let literal = typed
        .trim()
        .to_lowercase()
        .replace('\0', "")
        .replace('!', "!!")
        .replace('%', "!%")
        .replace('_', "!_");
    Func::lower(column.into_expr()).like(LikeExpr::new(format!("%{literal}%")).escape('!'))
}

//! Every read, limited to what the caller may see. What is hidden looks exactly like what is absent.

mod assistance;
mod cases;
mod correspondents;
mod directory;
mod letters;
mod live;
mod log;
mod orders;
mod page;
mod paging;
mod people;
mod proofs;
mod registry;
mod related;
mod reports;
mod statistics;
mod suspects;
mod tracking;
mod versions;

pub use assistance::{AssistanceFilter, SeenAssistance};
pub use cases::CaseFilter;
pub use directory::{Callee, ContactPointFilter, NetworkFilter, OrganisationFilter};
pub use letters::{DueLetter, SeenLetter};
pub use log::LogFilter;
pub use orders::OrderFilter;
pub use page::{Page, Window};
pub use paging::*;
pub use proofs::Inclusion;
use quietband_runtime::Result;
use quietband_schema::{actor::Actor, id::OrganisationId, table::log_reader};
use quietband_workflows::access::{self, Right};
pub use registry::*;
pub use reports::{ReportFilter, SeenReport};
use sea_orm::{
    ColumnTrait, DatabaseConnection, EntityTrait, JoinType, QueryFilter, QuerySelect, QueryTrait,
    Select,
    sea_query::{Expr, ExprTrait, Func, LikeExpr},
};
pub use statistics::PeriodReport;
pub use suspects::{NetworkTracing, Tracing, Track};
pub use tracking::{ControlCentre, FindingFilter, PositionFilter, position_cursor};

use crate::Gateway;

/// The store, as one caller sees it.
#[derive(Clone)]
pub struct Reader {
    pub gateway: Gateway,
    pub actor: Actor,
}

impl Reader {
    pub(crate) fn db(&self) -> &DatabaseConnection {
        self.gateway.runtime.store.db()
    }

    /// The caller's organisation, if the caller may read at all.
    pub(crate) fn me(&self) -> Result<OrganisationId> {
        Right::Read.check(&self.actor)?;
        Ok(self.actor.organisation)
    }

    /// The rows whose log entries the caller's organisation may read.
    pub(crate) fn joined_to_entry<E: EntityTrait>(&self, _: E, entry: E::Column) -> Select<E> {
        let readers = E::belongs_to(log_reader::Entity).from(entry).to(log_reader::Column::EntryId);
        E::find()
            .join(JoinType::InnerJoin, readers.into())
            .filter(log_reader::Column::OrganisationId.eq(self.actor.organisation))
    }

    /// The same, for what an NCMC may read too: it gets its own networks' alone.
    fn by_entry<E: EntityTrait>(
        &self,
        table: E,
        entry: E::Column,
        network: E::Column,
    ) -> Result<Select<E>> {
        let own = access::order_networks(&self.actor)?;
        let rows = self.joined_to_entry(table, entry);
        Ok(rows.apply_if(own, |rows, own| rows.filter(network.is_in(own.iter().copied()))))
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

//! The registries, as they stand or as they stood. Commitments, territories and published
//! examinations are open to all who are signed in; the rest only to those whom it concerns.

mod export;
mod filings;
mod fleets;
mod grants;
mod maps;
mod permission;

pub use export::Export;
pub use filings::{CommitmentFilter, ExaminationFilter};
pub use fleets::{EsimFilter, EsimTypeFilter};
pub use grants::{AgreementFilter, AuthorizationFilter};
pub use maps::Preview;
pub use permission::{Bounds, Permission, PermissionInput, PermittedArea};
pub use quietband_records::Version;
use quietband_runtime::Result;
use quietband_schema::{Time, refusal::Refusal, table::Versioned};
use sea_orm::{ColumnTrait, EntityTrait, Select};

use super::{Page, Reader, Window};

/// Rows are read this many at a time, at least, when some may turn out not to be wanted.
const FEWEST_ROWS: u64 = 200;

impl Reader {
    /// Every version of a fact that the caller has been given, oldest first.
    pub async fn history<T: Versioned>(&self, fact: &T) -> Result<Vec<Version<T>>> {
        quietband_records::history(self.db(), fact).await
    }

    pub fn now(&self) -> Time {
        self.gateway.runtime.clock.now()
    }

    pub(super) async fn only<E: EntityTrait>(&self, row: Select<E>) -> Result<E::Model> {
        Ok(row.one(self.db()).await?.ok_or_else(Refusal::not_found)?)
    }

    /// `rows` says who may see a fact, which does not depend on the time. `wanted` is asked of
    /// each as it stood, so that a filter on a status means the status then.
    pub(super) async fn page_as_of<E: EntityTrait<Model: Versioned>>(
        &self,
        rows: Select<E>,
        key: impl ColumnTrait,
        at: Option<Time>,
        window: Window,
        wanted: impl Fn(E::Model) -> Option<E::Model>,
    ) -> Result<Page<E::Model>> {
        let (mut found, mut next) =
            (Vec::new(), Window { rows: FEWEST_ROWS.max(window.rows + 1), ..window });
        loop {
            let page = self.page(rows.clone(), key, next).await?;
            next.after = page.rows.last().map(Versioned::subject);
            let then = quietband_records::as_of(self.db(), page.rows, at).await?;
            found.extend(then.into_iter().filter_map(&wanted));
            let has_more = found.len() as u64 > window.rows;
            if has_more || !page.has_more {
                found.truncate(window.rows as usize);
                return Ok(Page { rows: found, has_more });
            }
        }
    }
}

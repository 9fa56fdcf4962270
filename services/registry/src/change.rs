//! What every change to a registry does alike.

use quietband_runtime::{NewEntry, Result, Row, Rows, Work};
use quietband_schema::{
    Time,
    actor::Actor,
    event::RegistryEvent,
    id::{OrganisationId, VersionId},
    reason,
    refusal::Refusal,
    table::{Versioned, version},
};
use quietband_workflows::access::Right;
use sea_orm::{EntityTrait, Select};

/// A new version of a fact, and its log entry.
pub struct Change<T> {
    pub row: T,
    entry: NewEntry,
    since: Option<Time>,
}

impl<T: Versioned + Row> Change<T> {
    pub fn new(
        row: T,
        readers: impl IntoIterator<Item = OrganisationId>,
        event: RegistryEvent,
    ) -> Self {
        Self { row, entry: NewEntry::among(readers, event), since: None }
    }

    /// Backdates it, if that time has passed.
    pub fn since(self, time: Time) -> Self {
        Self { since: Some(time), ..self }
    }

    pub async fn save(self, work: &mut Work) -> Result<()> {
        save_all(work, vec![self]).await
    }
}

pub async fn save_all<T: Versioned + Row>(work: &mut Work, changes: Vec<Change<T>>) -> Result<()> {
    let (mut rows, mut versions) = (Vec::new(), Vec::new());
    for Change { row, entry, since } in changes {
        versions.push(version::Model {
            id: VersionId::generate(),
            subject: row.subject(),
            recorded_at: work.now,
            effective_at: since.map_or(work.now, |since| since.min(work.now)),
            author_id: work.author.organisation,
            state: serde_json::to_string(&row)?,
        });
        rows.push(row);
        work.record(entry);
    }
    work.put(rows).await?;
    work.insert_all(versions).await
}

/// Checks the right, and waits for the change before.
pub async fn begin(work: &mut Work, right: Right, actor: &Actor) -> Result<()> {
    right.check(actor)?;
    take_turn(work).await
}

/// Changes are rare, and an import touches any number of rows, so all of them share one lock.
pub async fn take_turn(work: &mut Work) -> Result<()> {
    work.lock(VersionId::UNKNOWN).await
}

pub async fn refuse_twin<E: EntityTrait>(work: &Work, twins: Select<E>, name: &str) -> Result<()> {
    match twins.one(work.db()).await? {
        Some(_) => Err(Refusal::conflict(reason!("already-registered", name = name)).into()),
        None => Ok(()),
    }
}

//! The `audit` service. It alone numbers the log's entries, after they commit, so writers share no
//! lock. It signs no tree that fails to extend the last one that it has seen.

mod keys;
mod sealer;
mod witness;

use std::{future::pending, path::PathBuf, time::Duration};

pub use keys::{check as check_key, rotate as rotate_key};
use quietband_runtime::{NewEntry, POLL, Result, Runtime, Work};
use quietband_schema::{event::AuditEvent, secret::Secret, table::organisation};
use sea_orm::EntityTrait;
pub use witness::accept_restore;

/// Entries gather for so long, and then share one signature.
const PAUSE: Duration = Duration::from_millis(200);

pub struct Audit {
    /// The host's own key, in place of one that is kept in the database.
    pub given_key: Option<Secret>,
    /// Where the last checkpoint is kept, outside the database.
    pub folder: PathBuf,
}

impl Audit {
    /// Once this returns, the log has a key, and a checkpoint unless signing is refused.
    pub async fn start(self, runtime: &Runtime) -> anyhow::Result<()> {
        keys::prepare(runtime, self.given_key.as_ref()).await?;
        let mut last_fault = None;
        self.pass(runtime, true, &mut last_fault).await;
        let service = runtime.clone();
        runtime.spawn(async move {
            let mut pause = PAUSE;
            while service.idle(pause, pending::<()>()).await {
                pause = self.pass(&service, false, &mut last_fault).await;
            }
        });
        Ok(())
    }

    /// Returns how long to wait before the next.
    async fn pass(
        &self,
        runtime: &Runtime,
        is_first: bool,
        last_fault: &mut Option<String>,
    ) -> Duration {
        match sealer::seal(runtime, self, is_first).await {
            Ok(sealed) => {
                *last_fault = None;
                if sealed == sealer::BATCH { Duration::ZERO } else { PAUSE }
            }
            Err(error) => {
                let is_news = last_fault.replace(error.to_string()) != *last_fault;
                if is_news && error.is_outage() {
                    tracing::warn!(%error, "the log will be sealed later");
                } else if is_news {
                    tracing::error!(%error, "the log is not being sealed");
                }
                POLL
            }
        }
    }
}

/// What the host does to the log is for every organisation to know.
async fn announce(work: &mut Work, event: AuditEvent) -> Result<()> {
    let everyone = organisation::Entity::find().all(work.db()).await?;
    work.record(NewEntry::among(everyone.into_iter().map(|it| it.id), event));
    Ok(())
}

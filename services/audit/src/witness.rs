//! The last checkpoint, kept in a file, so that a database which was put back or edited shows.

use std::{
    fs,
    io::{ErrorKind, Write},
    path::{Path, PathBuf},
};

use anyhow::Context;
use quietband_proof::{Checkpoint, extends};
use quietband_runtime::{Result, Runtime, aside};
use quietband_schema::{Service, event::AuditEvent, secret::legible_code};

use crate::announce;

fn file_of(folder: &Path, origin: &str) -> PathBuf {
    folder.join(origin.replace('/', "-") + ".checkpoint")
}

pub async fn read(folder: &Path, origin: &str) -> Result<Option<Checkpoint>> {
    let file = file_of(folder, origin);
    match tokio::fs::read_to_string(&file).await {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        note => Ok(Some(
            note.ok()
                .as_deref()
                .and_then(Checkpoint::read)
                .with_context(|| format!("cannot read {}", file.display()))?,
        )),
    }
}

pub async fn keep(folder: &Path, checkpoint: Checkpoint) -> Result<()> {
    let file = file_of(folder, &checkpoint.origin);
    // Replicas may share the folder.
    let partial = file.with_extension(legible_code::<8>());
    let write = move || {
        let mut new = fs::File::create(&partial)?;
        new.write_all(checkpoint.note.as_bytes())?;
        new.sync_data()?;
        fs::rename(partial, file)
    };
    Ok(aside(write).await?.with_context(|| format!("cannot write to {}", folder.display()))?)
}

/// Tells every organisation which checkpoint the log no longer extends, and lets signing go on.
/// Returns that checkpoint, or `None` if nothing was lost.
pub async fn accept_restore(runtime: &Runtime, folder: &Path) -> Result<Option<Checkpoint>> {
    let mut work = runtime.begin(Service::Audit).await?;
    let Some(stored) = quietband_records::checkpoint(work.db()).await? else { return Ok(None) };
    let Some(kept) = read(folder, &stored.origin).await? else { return Ok(None) };
    let proof =
        quietband_records::with_tree(work.db(), |nodes| nodes.consistency(stored.size, kept.size))
            .await?;
    if extends(stored.tree(), kept.tree(), &proof) {
        return Ok(None);
    }
    announce(&mut work, AuditEvent::Restored { lost_checkpoint: kept.note.clone() }).await?;
    work.commit().await?;
    keep(folder, stored).await.map(|()| Some(kept))
}

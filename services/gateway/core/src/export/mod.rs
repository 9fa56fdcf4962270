//! An organisation's share of the log, with all that proves it. The format is [`quietband_proof::line`]'s.

mod case_file;
mod leaves;

use std::time::Duration;

use futures::{Stream, StreamExt, stream};
use leaves::Share;

use quietband_proof::{
    Checkpoint,
    line::{FORMAT, Line, Writer, encoded},
};
use quietband_records::with_tree;
use quietband_runtime::{NewEntry, Result};
use quietband_schema::{
    Service,
    event::AuditEvent,
    id::{CaseId, EntryId},
    refusal::Refusal,
    table::{leaf, unsealed},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::Reader;

const PATIENCE: Duration = Duration::from_secs(10);
const LOOK_EVERY: Duration = Duration::from_millis(50);

struct Export {
    share: Share,
    checkpoint: Checkpoint,
    writer: Writer,
    /// The first leaf that has not been written.
    next: u64,
}

impl Reader {
    /// Every entry that the caller may read, up to now.
    pub async fn export_log(&self) -> Result<impl Stream<Item = Result<Vec<u8>>> + use<>> {
        let (export, header) = Export::begin(self, None).await?;
        let rest = stream::try_unfold(Some(export), async |export| {
            let Some(mut export) = export else { return Ok(None) };
            Ok(Some(match export.more().await? {
                Some(lines) => (lines, Some(export)),
                None => (export.seal().await?, None),
            }))
        });
        Ok(stream::iter([Ok(header)]).chain(rest))
    }
}

impl Export {
    /// Also returns its first line.
    async fn begin(reader: &Reader, case: Option<CaseId>) -> Result<(Self, Vec<u8>)> {
        reader.me()?;
        sealed_up_to(reader, EntryId::generate()).await?;
        let (checkpoint, mut writer) = (reader.gateway.checkpoint().await?, Writer::default());
        let share = Share::of(reader.clone(), case).await?;
        let first = share.first_leaf().await?;
        let header = writer.write(Line::Header {
            format: FORMAT,
            checkpoint: checkpoint.note.clone(),
            hand_overs: reader
                .gateway
                .audit_keys()
                .await?
                .into_iter()
                .filter_map(|key| key.hand_over)
                .collect(),
            case,
            first,
            frontier: encoded(&with_tree(reader.db(), |nodes| nodes.frontier(first)).await?),
        });
        Ok((Self { share, checkpoint, writer, next: first }, header))
    }

    async fn more(&mut self) -> Result<Option<Vec<u8>>> {
        let span = self.next..self.checkpoint.size.min(self.next + leaves::AT_ONCE);
        if span.is_empty() {
            return Ok(None);
        }
        self.next = span.end;
        let lines = self.share.lines(span, self.checkpoint.size).await?;
        Ok(Some(lines.into_iter().flat_map(|line| self.writer.write(line)).collect()))
    }

    /// Logs the hash of all that was written, so that nothing can be taken from this copy unseen,
    /// and the host cannot deny having handed it out.
    async fn seal(mut self) -> Result<Vec<u8>> {
        let (reader, earlier) = (&self.share.reader, self.checkpoint.size);
        let mut work = reader.gateway.runtime.begin(Service::Gateway).await?;
        work.author = (&reader.actor).into();
        let event = AuditEvent::Exported { case: self.share.case, sha256: self.writer.digest() };
        let entry = work.record(NewEntry::among([reader.actor.organisation], event));
        work.commit().await?;

        sealed_up_to(reader, entry).await?;
        let last = reader.gateway.checkpoint().await?;
        let row =
            leaf::Entity::find().filter(leaf::Column::EntryId.eq(entry)).all(reader.db()).await?;
        let leaf =
            self.share.proven(row, last.size).await?.pop().ok_or_else(Refusal::unavailable)?;
        let consistency =
            encoded(&with_tree(reader.db(), |nodes| nodes.consistency(last.size, earlier)).await?);
        Ok(self.writer.write(Line::Seal { checkpoint: last.note, consistency, leaf }))
    }
}

/// `UNAVAILABLE` if the audit service is not doing its work.
async fn sealed_up_to(reader: &Reader, entry: EntryId) -> Result<()> {
    let waiting = unsealed::Entity::find().filter(unsealed::Column::EntryId.lte(entry));
    let wait = async {
        while waiting.clone().one(reader.db()).await?.is_some() {
            tokio::time::sleep(LOOK_EVERY).await;
        }
        Ok(())
    };
    tokio::time::timeout(PATIENCE, wait).await.map_err(|_| Refusal::unavailable())?
}

//! Stores uploaded tracks. A file is read to its end before any of it is stored, and then stored a
//! batch at a time, so that after a crash any replica goes on from the next batch.

use std::{path::Path, sync::Arc, time::Duration};

use chrono::TimeDelta;
use quietband_runtime::{NewEntry, POLL, Result, Rows, Runtime, Work, aside};
use quietband_schema::{
    Service, Time,
    event::TrackingEvent,
    reason,
    registry::EsimKind,
    table::position_file::{Column, Entity, Model},
    tracking::{AltitudeUnit, BadRow, DateOrder, ImportPositions, PositionFileStatus},
};
use quietband_tracks::{self as tracks, Entry, FileError, SizeLimits, Source, Track, TrackOptions};
use quietband_workflows::{
    registry::chronicle::Chronicle,
    tracking::{Sighting, intake},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};
use tokio::{
    sync::{Notify, mpsc},
    time::timeout,
};

use crate::positions;

/// Never change this while a file is being read: its progress is counted in batches.
const ROWS_PER_BATCH: usize = 2_000;
const MOST_BAD_ROWS: usize = 100;
/// How long a replica has a file to itself after each batch.
const LEASE: TimeDelta = TimeDelta::minutes(2);

/// The first batch of a large file can take longer than that.
const RENEW_AFTER: Duration = Duration::from_secs(30);

#[derive(Default)]
struct Batch {
    sightings: Vec<Sighting>,
    bad_rows: Vec<BadRow>,
}

pub async fn run(runtime: Runtime, waiting: Arc<Notify>) {
    loop {
        match store_next(&runtime).await {
            Ok(true) if !runtime.is_stopping() => continue,
            Ok(_) => {}
            Err(error) => tracing::warn!(%error, "a file will be tried again when its lease ends"),
        }
        if !runtime.idle(POLL, waiting.notified()).await {
            return;
        }
    }
}

/// Whether there was a file to store.
async fn store_next(runtime: &Runtime) -> Result<bool> {
    let (db, now) = (runtime.store.db(), runtime.clock.now());
    let waiting = Entity::find()
        .filter(Column::Status.eq(PositionFileStatus::Reading))
        .filter(Column::ResumeAt.lte(now));
    let Some(mut file) = waiting.order_by_asc(Column::Id).one(db).await? else { return Ok(false) };
    let Some(work) = resume(runtime, &file).await? else { return Ok(true) };
    save(work, &mut file).await?;

    let chronicle = quietband_records::chronicle(db, file.network_id).await?;

    let (batches, mut arriving) = mpsc::channel(1);
    let reader = Reader { fleet: chronicle.clone(), request: file.request.0.clone(), now };
    let skipped = file.batches.unsigned_abs() as usize;
    let (store, upload) = (runtime.store.clone(), file.attachment_id);
    let reading = tokio::spawn(async move {
        let content = quietband_records::spooled(store.db(), upload).await?;
        aside(move || reader.read(&content, skipped, &batches)).await
    });

    while let Some(arrived) = timeout(RENEW_AFTER, arriving.recv()).await.transpose() {
        let Some(mut work) = resume(runtime, &file).await? else { return Ok(true) };
        let Ok(Batch { sightings, bad_rows }) = arrived else {
            save(work, &mut file).await?;
            continue;
        };
        let progress = &mut file.progress.0;
        progress.tally += positions::store(&mut work, &chronicle, sightings).await?;
        progress.bad_rows += bad_rows.len() as u64;
        progress.first_bad_rows.extend(bad_rows);
        progress.first_bad_rows.truncate(MOST_BAD_ROWS);
        file.batches += 1;
        save(work, &mut file).await?;
    }

    let unreadable = reading.await??.err();
    let Some(mut work) = resume(runtime, &file).await? else { return Ok(true) };
    file.status = if unreadable.is_some() {
        PositionFileStatus::Unreadable
    } else {
        PositionFileStatus::Stored
    };
    file.progress.0.unreadable = unreadable.map(|it| reason!("file-unreadable", cause = it));
    let (network, status, tally) = (file.network_id, file.status, file.progress.tally);
    let event = TrackingEvent::FileFinished { file: file.id, network, status, tally };
    work.record(NewEntry::among(file.author.organisation, event));
    save(work, &mut file).await.map(|()| true)
}

/// `None` if the process is stopping, or another replica has touched the file since.
async fn resume(runtime: &Runtime, file: &Model) -> Result<Option<Work>> {
    let mut work = runtime.begin(Service::Tracking).await?;
    work.lock(file.id).await?;
    work.author = file.author.0.clone();
    let stored = work.get(Entity, file.id).await?;
    let is_ours = (stored.resume_at, stored.batches) == (file.resume_at, file.batches);
    Ok((is_ours && !runtime.is_stopping()).then_some(work))
}

async fn save(work: Work, file: &mut Model) -> Result<()> {
    file.resume_at = work.now + LEASE;
    work.update(file.clone()).await?;
    work.commit().await
}

struct Reader {
    fleet: Arc<Chronicle>,
    request: ImportPositions,
    now: Time,
}

impl Reader {
    /// It stops early if nobody takes its batches any more.
    fn read(
        &self,
        content: &Path,
        skipped: usize,
        batches: &mpsc::Sender<Batch>,
    ) -> Result<(), FileError> {
        // The gateway has held the file to the host's limit.
        let any_size = SizeLimits { file_bytes: u64::MAX, ..SizeLimits::default() };
        let (source, options) = (Source::path(content)?.with_limits(any_size), self.options());
        Track::open(&source, options)?.try_for_each(|entry| entry.map(drop))?;
        let mut entries = Track::open(&source, options)?.skip(skipped * ROWS_PER_BATCH).peekable();
        while entries.peek().is_some() {
            let mut batch = Batch::default();
            for entry in entries.by_ref().take(ROWS_PER_BATCH) {
                match self.take(entry?) {
                    Ok(sighting) => batch.sightings.extend(sighting),
                    Err(row) => batch.bad_rows.push(row),
                }
            }
            if batches.blocking_send(batch).is_err() {
                break;
            }
        }
        Ok(())
    }

    fn take(&self, entry: Entry) -> Result<Option<Sighting>, BadRow> {
        match entry {
            Entry::Point(point) => {
                let bad = |cause| BadRow { line: point.line, cause };
                let name = point.terminal.as_ref().or(self.request.terminal.as_ref());
                let name = name.ok_or_else(|| bad(reason!("row-names-no-terminal")))?;
                let sighting = intake::sighting(&self.fleet, name, point.fix, self.now);
                sighting.map(Some).map_err(|problem| bad(problem.reason))
            }
            Entry::Bad(row) => {
                Err(BadRow { line: row.line, cause: reason!("row-unreadable", cause = row.cause) })
            }
            Entry::NoPosition { .. } | Entry::OtherMessage { .. } => Ok(None),
        }
    }

    fn options(&self) -> TrackOptions {
        let mut kinds = self.fleet.fleet.values().map(|it| it.latest().kind);
        TrackOptions {
            altitude_unit: self.request.altitude_unit.map(|unit| match unit {
                AltitudeUnit::Feet => tracks::AltitudeUnit::Feet,
                AltitudeUnit::Metres => tracks::AltitudeUnit::Metres,
            }),
            date_order: self.request.date_order.map(|order| match order {
                DateOrder::DayFirst => tracks::DateOrder::DayFirst,
                DateOrder::MonthFirst => tracks::DateOrder::MonthFirst,
            }),
            ignore_altitude: kinds.all(|kind| kind != EsimKind::Aeronautical),
        }
    }
}

use chrono::Datelike;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    Time,
    actor::Actor,
    case::Case,
    event::ReportEvent,
    id::{CaseId, ReportId},
    log::{Audience, Recorded},
    reason,
    refusal::Refusal,
    report::{AmendReport, FileReport, Filing, Receipt, Report, ReportInput},
    secret::{Digest, legible_code, random_bytes},
    table::{
        Document, attachment, case, case_view, further_report, network, report, report_attachment,
        report_version,
    },
};
use quietband_workflows::{
    access::{self, Right, sight},
    report::{Known, MOST_ATTACHMENTS, read},
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect};

use crate::complaints;

pub async fn file(
    work: &mut Work,
    actor: &Actor,
    FileReport(input): FileReport,
) -> Result<Receipt> {
    Right::FileReports.check(actor)?;
    store(work, actor, input, None).await
}

/// Files a correspondent's complaint. The entry is the caller's, and says whose word it records.
pub async fn record(
    work: &mut Work,
    actor: &Actor,
    input: ReportInput,
    recorded: Recorded,
    their_reference: Option<String>,
) -> Result<Receipt> {
    complaints::may_record(work.db(), actor).await?;
    let reporter =
        quietband_records::correspondent(work.db(), actor.organisation, recorded.correspondent)
            .await?;
    reporter.must_be_by_letter("administration")?;
    work.author.recorded = Some(recorded);
    let receipt = store(work, actor, input, their_reference).await;
    work.author.recorded = None;
    receipt
}

async fn store(
    work: &mut Work,
    actor: &Actor,
    input: ReportInput,
    their_reference: Option<String>,
) -> Result<Receipt> {
    let (understood, files) = take_in(work, actor, &input).await?;
    let (id, salt) = (ReportId::generate(), random_bytes::<16>().to_vec());
    let correspondent = work.author.recorded.map(|it| it.correspondent);
    let reporter = correspondent.unwrap_or(actor.organisation);
    // Random, so that it says nothing of how many reports others file. A clash is tried again.
    let reference =
        format!("QB-{}-{}-{}", work.now.year(), legible_code::<4>(), legible_code::<4>());

    let event = ReportEvent::Filed {
        report: id,
        reference: reference.clone(),
        reporter,
        observation: understood.observation.clone(),
        sha256: Digest::salted(&salt, &understood.to_json()),
        files: files.iter().map(|file| file.sha256.clone()).collect(),
    };
    let case = Some(CaseId::opened_by(id));
    work.record(NewEntry {
        event: event.into(),
        case,
        audience: Audience::Parties,
        readers: [reporter, actor.organisation].into(),
    });

    let search = searchable(&understood);
    let filing =
        Filing { reference: reference.clone(), filed_at: work.now, report: understood.0.clone() };
    work.insert_at_commit(report::Model {
        id,
        reference,
        reporter_id: reporter,
        filed_at: work.now,
        report: understood,
        salt,
        search,
        input: Document(input),
        recorder_id: correspondent.map(|_| actor.organisation),
        their_reference,
    });
    uses(id, &files).for_each(|used| work.insert_at_commit(used));
    Ok(Receipt { id, filing: Some(filing) })
}

pub async fn amend(
    work: &mut Work,
    actor: &Actor,
    AmendReport { id, report: input }: AmendReport,
) -> Result<ReportId> {
    let (earlier, case) = amendable(work, actor, id).await?;
    let (understood, files) =
        take_in(work, actor, &input).await.map_err(|error| error.within("report"))?;
    if understood == earlier.report {
        return Err(Refusal::conflict(reason!("nothing-changes")).into());
    }
    let salt = random_bytes::<16>().to_vec();
    let (sha256, digests) = (
        Digest::salted(&salt, &understood.to_json()),
        files.iter().map(|file| file.sha256.clone()),
    );
    let event = ReportEvent::Amended { report: id, sha256, files: digests.collect() }.into();
    let (audience, readers) = (Audience::Involved, sight::readers(&case, &Audience::Involved));
    let entry_id = work.record(NewEntry { event, case: Some(case.id), audience, readers });

    let report = stored_text(work.db(), id).await?;
    work.insert(report_version::Model {
        entry_id,
        report_id: id,
        report,
        salt: earlier.salt.clone(),
    })
    .await?;
    let search = searchable(&understood);
    work.update(report::Model {
        report: understood,
        salt,
        search,
        input: Document(input),
        ..earlier
    })
    .await?;
    work.insert_new(uses(id, &files).collect()).await.map(|_| id)
}

/// One of the caller's own reports, and its open case, under that case's lock.
pub async fn amendable(
    work: &mut Work,
    actor: &Actor,
    id: ReportId,
) -> Result<(report::Model, Case)> {
    Right::FileReports.check(actor)?;
    let case =
        work.find(further_report::Entity, id).await?.map_or(CaseId::opened_by(id), |it| it.case_id);
    work.get(case_view::Entity, (actor.organisation, case)).await?;
    work.lock(case).await?;
    let (report, case) =
        (work.get(report::Entity, id).await?, work.get(case::Entity, case).await?.state.0);
    if report.reporter_id != actor.organisation {
        return Err(Refusal::forbidden(reason!("forbidden-not-reporter")).into());
    }
    if case.resolution.is_some() {
        return Err(Refusal::conflict(reason!("case-resolved")).into());
    }
    Ok((report, case))
}

/// The very text whose salted hash the log holds, which a later version might write otherwise.
pub async fn stored_text(db: &impl ConnectionTrait, id: ReportId) -> Result<String> {
    let text = report::Entity::find_by_id(id).select_only().column(report::Column::Report);
    Ok(text.into_tuple().one(db).await?.ok_or_else(Refusal::not_found)?)
}

fn uses(
    report_id: ReportId,
    files: &[attachment::Model],
) -> impl Iterator<Item = report_attachment::Model> {
    files.iter().map(move |file| report_attachment::Model { attachment_id: file.id, report_id })
}

/// The report as it is understood, and the files that it names.
pub async fn take_in(
    work: &mut Work,
    actor: &Actor,
    input: &ReportInput,
) -> Result<(Document<Report>, Vec<attachment::Model>)> {
    let suspected = work.recall(network::Entity, input.suspect.network).await?;
    let files = held_attachments(work.db(), actor, input).await?;
    Ok((Document(read(input, &known(suspected, actor, &files), work.now)?), files))
}

/// Reads a report exactly as filing it would, and stores nothing.
pub async fn understand(
    db: &impl ConnectionTrait,
    actor: &Actor,
    input: &ReportInput,
    now: Time,
) -> Result<Report> {
    let suspected = db.follow(network::Entity, input.suspect.network).await?;
    Ok(read(input, &known(suspected, actor, &held_attachments(db, actor, input).await?), now)?)
}

fn known(suspected: Option<network::Model>, actor: &Actor, files: &[attachment::Model]) -> Known {
    let attachments = files.iter().map(|file| file.id).collect();
    let is_known = |it: network::Model| it.owner_id.is_none_or(|owner| owner == actor.organisation);
    Known { suspected_network_exists: suspected.is_some_and(is_known), attachments }
}

pub async fn held_attachments(
    db: &impl ConnectionTrait,
    actor: &Actor,
    input: &ReportInput,
) -> Result<Vec<attachment::Model>> {
    if input.attachments.is_empty() {
        return Ok(Vec::new());
    }
    let named = input.attachments.iter().copied().take(MOST_ATTACHMENTS);
    let mut files =
        attachment::Entity::find().filter(attachment::Column::Id.is_in(named)).all(db).await?;
    files.retain(|file| access::may_attach(actor, file));
    Ok(files)
}

fn searchable(report: &Report) -> String {
    let it = &report.particulars;
    let (victim, suspect) = (&it.victim, &it.suspect);
    [
        &victim.name,
        &victim.satellite_name,
        &it.interferer.name,
        &suspect.mmsi,
        &suspect.imo_number,
        &suspect.icao_address,
    ]
    .into_iter()
    .flatten()
    .map(|name| name.to_lowercase() + "\n")
    .collect()
}

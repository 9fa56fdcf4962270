use chrono::Datelike;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    Time,
    actor::Actor,
    event::ReportEvent,
    id::{CaseId, ReportId},
    log::Audience,
    report::{FileReport, Report, ReportInput},
    secret::{Digest, legible_code, random_bytes},
    table::{Document, attachment, network, report, report_attachment},
};
use quietband_workflows::{
    access::{self, Right},
    report::{Known, MOST_ATTACHMENTS, read},
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

pub async fn file(
    work: &mut Work,
    actor: &Actor,
    FileReport(input): FileReport,
) -> Result<ReportId> {
    Right::FileReports.check(actor)?;
    let understood = Document(understand(work.db(), actor, &input, work.now).await?);
    let (id, reporter, salt) =
        (ReportId::generate(), actor.organisation, random_bytes::<16>().to_vec());
    // Random, so that it says nothing of how many reports others file. A clash is tried again.
    let reference =
        format!("QB-{}-{}-{}", work.now.year(), legible_code::<4>(), legible_code::<4>());

    let event = ReportEvent::Filed {
        report: id,
        reference: reference.clone(),
        reporter,
        observation: understood.observation.clone(),
        sha256: Digest::salted(&salt, &understood.to_json()),
    };
    let case = Some(CaseId::opened_by(id));
    work.record(NewEntry {
        event: event.into(),
        case,
        audience: Audience::Parties,
        readers: [reporter].into(),
    });

    let files = understood.particulars.attachments.iter();
    let files = files
        .map(|&attachment_id| report_attachment::Model { attachment_id, report_id: id })
        .collect();
    let search = searchable(&understood);
    work.insert(report::Model {
        id,
        reference,
        reporter_id: reporter,
        filed_at: work.now,
        report: understood,
        salt,
        search,
    })
    .await?;
    work.insert_all(files).await?;
    Ok(id)
}

/// Reads a report exactly as filing it would, and stores nothing.
pub async fn understand(
    db: &impl ConnectionTrait,
    actor: &Actor,
    input: &ReportInput,
    now: Time,
) -> Result<Report> {
    let known = Known {
        suspected_network_exists: db
            .follow(network::Entity, input.suspect.network)
            .await?
            .is_some(),
        attachments: held_attachments(db, actor, input).await?.iter().map(|file| file.id).collect(),
    };
    Ok(read(input, &known, now)?)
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
    files.retain(|file| access::holds_attachment(actor, file));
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

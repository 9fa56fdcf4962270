//! A report opens a case, or joins the one that its reporter has open for the same interference.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    case::Case,
    id::{CaseId, ReportId},
    secret::Digest,
    table::{self, further_report, report},
};
use quietband_workflows::case::{
    self,
    likeness::{self, News, SAME_LATITUDE},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{
    dossier::{Dossier, moment},
    leads,
};

pub async fn file(work: &mut Work, id: ReportId, sha256: Digest, files: Vec<Digest>) -> Result<()> {
    let filed = work.get(report::Entity, id).await?;
    if !filed.input.separate_case
        && let Some(dossier) = continued_by(work, &filed).await?
    {
        work.insert(further_report::Model { report_id: id, case_id: dossier.case.id }).await?;
        return take_in(work, dossier, filed, sha256, files).await;
    }
    let (leads, observation) =
        (leads::in_report(work, &filed, &[]).await?, filed.report.0.observation);
    let moment = moment(work, &observation);
    let (begun, events) =
        case::open(id, filed.reference, filed.reporter_id, observation, leads, moment);
    Dossier::new(begun).save(work, events).await
}

pub async fn amend(
    work: &mut Work,
    case: CaseId,
    id: ReportId,
    sha256: Digest,
    files: Vec<Digest>,
) -> Result<()> {
    let dossier = Dossier::load(work, case).await?;
    take_in(work, dossier, work.get(report::Entity, id).await?, sha256, files).await
}

async fn take_in(
    work: &mut Work,
    dossier: Dossier,
    filed: report::Model,
    sha256: Digest,
    files: Vec<Digest>,
) -> Result<()> {
    let inquiries = dossier.case.inquiries.iter();
    let cleared = Vec::from_iter(inquiries.flat_map(|it| it.cleared.iter().copied()));
    let (mut leads, observation) =
        (leads::in_report(work, &filed, &cleared).await?, filed.report.0.observation);
    // A further report that names nobody says nothing new of whom to ask.
    leads.retain(|lead| lead.named_in_report || filed.id == dossier.case.report);
    let known = &dossier.case.observation;
    let moment = moment(work, if known.safety_service { known } else { &observation });
    let events = likeness::take_in(
        &dossier.case,
        News { report: filed.id, observation, sha256, files, leads },
        moment,
    );
    dossier.save(work, events).await
}

async fn continued_by(work: &mut Work, filed: &report::Model) -> Result<Option<Dossier>> {
    use table::case::{Column, Entity};
    let (observed, reporter) = (&filed.report.observation, filed.reporter_id);
    let (place, channel) = (observed.location, likeness::channel(observed));
    // Two reports that arrive together take turns, so that the second finds the first one's case.
    work.lock_name(&format!("{reporter} {:.1} {:.1}", place.lat, place.lon)).await?;
    let near = Entity::find()
        .filter(Column::Latitude.between(place.lat - SAME_LATITUDE, place.lat + SAME_LATITUDE))
        .filter(Column::FrequencyMhz.between(channel.low.0, channel.high.0));
    let near = near.order_by_desc(Column::Id).all(work.db()).await?;
    let continues = |case: &Case| likeness::continues(case, reporter, observed, filed.filed_at);
    let Some(found) = near.iter().find(|row| continues(&row.state)) else { return Ok(None) };
    let dossier = Dossier::load(work, found.id).await?;
    Ok(Some(dossier).filter(|it| continues(&it.case)))
}

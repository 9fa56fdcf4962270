use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    event::{Event, ReportEvent},
    id::{CaseId, EsimId, ReportId},
    log::Entry,
    table::{order, report},
};
use quietband_workflows::case;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    dossier::{Dossier, moment},
    leads,
};

pub async fn to_entry(work: &mut Work, entry: Entry) -> Result<()> {
    match (entry.event, entry.case) {
        (Event::Report(ReportEvent::Filed { report, .. }), _) => open(work, report).await,
        (Event::Order(event), Some(case)) => follow_orders(work, case, event.subject().1).await,
        _ => Ok(()),
    }
}

pub async fn to_deadline(work: &mut Work, id: CaseId) -> Result<()> {
    let dossier = Dossier::load(work, id).await?;
    let missed = case::miss_deadlines(&dossier.case, moment(work));
    dossier.save(work, missed).await
}

async fn open(work: &mut Work, report: ReportId) -> Result<()> {
    let filed = work.get(report::Entity, report).await?;
    let leads = leads::in_report(work, &filed.report).await?;
    let observation = filed.report.0.observation;
    let begun = case::begin(report, filed.reference, filed.reporter_id, observation, work.now);
    let events = case::open(&begun, leads, moment(work));
    match Dossier::create(work, begun).await? {
        Some(dossier) => dossier.save(work, events).await,
        None => Ok(()),
    }
}

pub async fn follow_orders(work: &mut Work, id: CaseId, esim: EsimId) -> Result<()> {
    let dossier = Dossier::load(work, id).await?;
    let orders = order::Entity::find()
        .filter(order::Column::CaseId.eq(id))
        .filter(order::Column::EsimId.eq(esim))
        .all(work.db())
        .await?;
    let changes = case::follow_orders(&dossier.case, esim, &orders);
    dossier.save(work, changes).await
}

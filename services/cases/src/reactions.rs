use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    case::Traced,
    event::{Event, LetterEvent, MailEvent, PageEvent, ReportEvent, TrackingEvent},
    id::{CaseId, EsimId, NetworkId, OrderId},
    log::{Author, Entry},
    table::{network, order, ranking},
};
use quietband_workflows::case;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    correspondents,
    dossier::{Dossier, moment},
    intake, leads,
};

pub async fn to_entry(work: &mut Work, entry: Entry) -> Result<()> {
    match (entry.event, entry.case) {
        (Event::Report(ReportEvent::Filed { report, sha256, files, .. }), _) => {
            intake::file(work, report, sha256, files).await
        }
        (Event::Report(ReportEvent::Amended { report, sha256, files }), Some(case)) => {
            intake::amend(work, case, report, sha256, files).await
        }
        (Event::Order(event), Some(case)) => follow_orders(work, case, event.subject().1).await,
        (Event::Tracking(TrackingEvent::Ranked { network, .. }), Some(case)) => {
            follow_ranking(work, case, network).await
        }
        (
            Event::Tracking(TrackingEvent::FindingOpened {
                order: Some(order),
                verdict: quietband_schema::units::Verdict::Breach,
                ..
            }),
            _,
        ) => follow_breach(work, order).await,
        (
            Event::Mail(MailEvent::Placed { acknowledges: true, .. })
            | Event::Page(PageEvent::Answered { .. }),
            Some(case),
        ) => acknowledge_by_reply(work, case, entry.by).await,
        (Event::Letter(LetterEvent::Issued { kind, to, text, .. }), Some(case)) => {
            correspondents::follow_letter(work, case, entry.by, to, kind, text).await
        }
        _ => Ok(()),
    }
}

async fn acknowledge_by_reply(work: &mut Work, id: CaseId, writer: Author) -> Result<()> {
    let dossier = Dossier::load(work, id).await?;
    let events = writer.organisation.map(|party| case::acknowledge_by_mail(&dossier.case, party));
    work.author = writer;
    dossier.save(work, events.unwrap_or_default()).await
}

async fn follow_ranking(work: &mut Work, id: CaseId, network: NetworkId) -> Result<()> {
    let dossier = Dossier::load(work, id).await?;
    let ranking = work.get(ranking::Entity, (id, network)).await?.ranking;
    let mut likely = None;
    if let Some(esim) = case::likely_terminal(&ranking) {
        let terminal = leads::terminal(work, esim, &dossier.case.observation).await?;
        likely = terminal.map(|it| Traced { esim, authorized_by: it.authorized_by });
    }
    let network = work.get(network::Entity, network).await?;
    let events = case::follow_ranking(
        &dossier.case,
        network,
        &ranking,
        likely,
        moment(work, &dossier.case.observation),
    );
    dossier.save(work, events).await
}

async fn follow_breach(work: &mut Work, order: OrderId) -> Result<()> {
    let order = work.get(order::Entity, order).await?;
    let Some(id) = order.case_id else { return Ok(()) };
    let dossier = Dossier::load(work, id).await?;
    let events = case::follow_breach(&dossier.case, order.esim_id, order.id);
    dossier.save(work, events).await
}

pub async fn to_deadline(work: &mut Work, id: CaseId) -> Result<()> {
    let dossier = Dossier::load(work, id).await?;
    let missed = case::miss_deadlines(&dossier.case, moment(work, &dossier.case.observation));
    correspondents::call_for_reminders(work, &dossier.case, &missed).await?;
    dossier.save(work, missed).await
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

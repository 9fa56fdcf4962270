//! Keeps the tracing of every open case up to date. Whatever could change it only counts a change
//! on the case's watch; the loop here does the work, and holds no lock while it calculates.

use std::{
    collections::{BTreeSet, HashMap},
    sync::Arc,
    time::Instant,
};

use chrono::TimeDelta;
use quietband_runtime::{NewEntry, POLL, Result, Rows, Runtime, Work, aside};
use quietband_schema::{
    Service, Time,
    case::Case,
    event::{CaseEvent, Event, TrackingEvent},
    id::{CaseId, EsimId, NetworkId},
    log::{Audience, Entry},
    table::{self, Document, esim, kept_track, network, organisation, ranking, report, watch},
    tracking::Ranking,
};
use quietband_tracing::{Complaint, Stretch};
use quietband_workflows::{
    access::sight,
    case::{self, open_inquiries},
    sources,
    tracking::rank,
};
use sea_orm::{
    ColumnTrait, DatabaseConnection, EntityTrait, IntoActiveModel, QueryFilter, QueryOrder,
    QuerySelect, QueryTrait, UpdateMany,
    sea_query::{Expr, ExprTrait, OnConflict},
};
use tokio::sync::Notify;

use crate::{Tracking, search::Search};

/// A batch that was under way as a case opened did not see its watch. By then it has committed.
const SECOND_LOOK: TimeDelta = TimeDelta::minutes(1);
/// While positions pour in, a case rests this many times as long as its tracing took.
const REST: u32 = 5;

pub async fn on_entry(work: &mut Work, entry: Entry) -> Result<()> {
    let Some(id) = entry.case else { return Ok(()) };
    let case = work.get(table::case::Entity, id).await?.state;
    let (first_at, last_at) = bounds(&case::complaint(&case, None).searched());
    let new = watch::Model { case_id: id, first_at, last_at, changes: 1, traced: 0 };
    // The reporter may have told of other periods since.
    let moved = OnConflict::column(watch::Column::CaseId)
        .update_columns([watch::Column::FirstAt, watch::Column::LastAt])
        .value(watch::Column::Changes, watch::Column::Changes.into_expr().add(1))
        .to_owned();
    watch::Entity::insert(new.into_active_model())
        .on_conflict(moved)
        .exec_without_returning(work.db())
        .await?;
    if matches!(
        entry.event,
        Event::Case(
            CaseEvent::Opened { .. } | CaseEvent::ReportTakenIn { .. } | CaseEvent::Reopened { .. }
        )
    ) {
        work.set_timer(id, Some(work.now + SECOND_LOOK));
    }
    wake(work)
}

fn wake(work: &mut Work) -> Result<()> {
    work.wake_on_commit(&work.equipment::<Tracking>()?.cases_waiting.clone());
    Ok(())
}

pub async fn trace_again(work: &mut Work, case: CaseId) -> Result<()> {
    count_change(work, watch::Entity::update_many().filter(watch::Column::CaseId.eq(case))).await
}

pub async fn note_positions(work: &mut Work, span: Stretch) -> Result<()> {
    let touched = watch::Entity::update_many()
        .filter(watch::Column::LastAt.gte(*span.start()))
        .filter(watch::Column::FirstAt.lte(*span.end()));
    count_change(work, touched).await
}

async fn count_change(work: &mut Work, watches: UpdateMany<watch::Entity>) -> Result<()> {
    let one_more = watch::Column::Changes.into_expr().add(1);
    let counted = watches.col_expr(watch::Column::Changes, one_more).exec(work.db()).await?;
    if counted.rows_affected > 0 { wake(work) } else { Ok(()) }
}

pub async fn run(runtime: Runtime, waiting: Arc<Notify>) {
    let mut resting = HashMap::<CaseId, Instant>::new();
    loop {
        resting.retain(|_, until| *until > Instant::now());
        let stale = watch::Entity::find()
            .filter(watch::Column::Changes.into_expr().gt(watch::Column::Traced.into_expr()))
            .order_by_asc(watch::Column::Traced);
        let (stale, mut pause) = (stale.all(runtime.store.db()).await, POLL);
        for watch in stale.inspect_err(warn).unwrap_or_default() {
            let began = Instant::now();
            match resting.get(&watch.case_id) {
                _ if runtime.is_stopping() => return,
                Some(until) => pause = pause.min(until.saturating_duration_since(began)),
                None => {
                    let failed = trace(&runtime, &watch).await.inspect_err(warn).is_err();
                    let rest = if failed { POLL } else { began.elapsed() * REST };
                    resting.insert(watch.case_id, Instant::now() + rest);
                }
            }
        }
        if !runtime.idle(pause, waiting.notified()).await {
            return;
        }
    }
}

fn warn(error: &impl std::fmt::Display) {
    tracing::warn!(%error, "tracing will be tried again");
}

async fn trace(runtime: &Runtime, watch: &watch::Model) -> Result<()> {
    let db = runtime.store.db();
    let case = Arc::new(db.get(table::case::Entity, watch.case_id).await?.state.0);
    let filed = db.get(report::Entity, case.report).await?.report;
    let complaint = Arc::new(case::complaint(&case, Some(&filed.particulars)));
    let mut rankings = Vec::new();
    if case.resolution.is_none() {
        let search = Search::new(db, &complaint).await?;
        for network in networks_to_trace(db, &case).await? {
            let fleet = quietband_records::chronicle(db, network).await?;
            let positions = search.positions_of(&fleet).await?;
            let (case, complaint) = (case.clone(), complaint.clone());
            rankings.push((
                network,
                aside(move || rank::rank(&case, &complaint, &fleet, positions)).await?,
            ));
        }
    }
    let mut work = runtime.begin(Service::Tracking).await?;
    save(&mut work, watch, &complaint, rankings).await?;
    work.commit().await
}

/// Those that are being asked, and those with terminals that could be the source and have not been.
async fn networks_to_trace(db: &DatabaseConnection, case: &Case) -> Result<BTreeSet<NetworkId>> {
    let with_fleets = esim::Entity::find().select_only().column(esim::Column::NetworkId).distinct();
    let with_fleets = network::Column::Id.in_subquery(with_fleets.into_query());
    let mut others = network::Entity::find().filter(with_fleets).all(db).await?;
    others.retain(|it| {
        sources::is_possible(&case.observation, it)
            && case.inquiries.iter().all(|inquiry| inquiry.network != it.id)
    });
    if !others.is_empty() {
        let reporter = db.get(organisation::Entity, case.reporter).await?;
        others = quietband_records::to_ask(db, &reporter, others).await?;
    }
    Ok(open_inquiries(case).map(|it| it.network).chain(others.iter().map(|it| it.id)).collect())
}

async fn save(
    work: &mut Work,
    watch: &watch::Model,
    complaint: &Complaint,
    rankings: Vec<(NetworkId, Ranking)>,
) -> Result<()> {
    let id = watch.case_id;
    work.lock(id).await?;
    let is_newest = watch::Entity::update_many()
        .col_expr(watch::Column::Traced, Expr::value(watch.changes))
        .filter(watch::Column::CaseId.eq(id))
        .filter(watch::Column::Traced.lt(watch.changes));
    if is_newest.exec(work.db()).await?.rows_affected == 0 {
        return Ok(());
    }
    let case = work.get(table::case::Entity, id).await?.state.0;
    let named = case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
    let mut relied_on: BTreeSet<EsimId> = named.map(|suspect| suspect.esim).collect();
    if case.resolution.is_some() {
        work.delete(watch::Entity, id).await?;
    }
    for (network, found) in rankings {
        let inquiry = case.inquiries.iter().find(|inquiry| inquiry.network == network);
        if case.resolution.is_some() || inquiry.is_some_and(|it| it.ruled_out_at.is_some()) {
            continue;
        }
        // A network that is asked again starts afresh.
        let earlier = work.find(ranking::Entity, (id, network)).await?;
        let earlier = earlier.filter(|row| inquiry.is_none_or(|it| it.asked_at <= row.traced_at));
        let suspects: Vec<_> = found.suspects.iter().map(|suspect| suspect.esim).collect();
        relied_on.extend(&suspects);
        if rank::is_news(&earlier.map(|row| row.ranking.0).unwrap_or_default(), &found) {
            let (event, audience) =
                (TrackingEvent::Ranked { network, suspects }, Audience::Tracers(network));
            let readers = sight::readers(&case, &audience);
            work.record(NewEntry { event: event.into(), case: Some(id), audience, readers });
        }
        let (traced_at, ranking) = (work.now, Document(found));
        work.put(vec![ranking::Model { case_id: id, network_id: network, traced_at, ranking }])
            .await?;
    }
    let (first_at, last_at) = bounds(&complaint.relevant());
    let kept = |esim_id| kept_track::Model { esim_id, case_id: id, first_at, last_at };
    work.insert_new(relied_on.into_iter().map(kept).collect()).await.map(drop)
}

fn bounds(stretches: &[Stretch]) -> (Time, Time) {
    let ends = stretches.first().zip(stretches.last());
    ends.map(|(first, last)| (*first.start(), *last.end())).unwrap_or_default()
}

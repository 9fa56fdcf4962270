//! Checks new positions, and adds what is wrong with them to their terminals' episodes.

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

use quietband_runtime::{NewEntry, Result, Rows, Work, aside};
use quietband_schema::{
    event::TrackingEvent,
    id::{EsimId, NetworkId},
    order::OrderAction,
    table::{disable_policy, finding, order},
};
use quietband_tracing::Stretch;
use quietband_workflows::{
    access,
    registry::chronicle::Chronicle,
    tracking::{
        Sighting,
        episodes::{self, LONGEST_GAP},
        inspect::{Controls, Inspector, Offence},
    },
};
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder};

const TERMINALS_PER_STATEMENT: usize = 1_000;

/// `span` holds the times of all the sightings.
pub async fn check(
    work: &mut Work,
    chronicle: &Arc<Chronicle>,
    sightings: Vec<Sighting>,
    span: Stretch,
) -> Result<()> {
    let network = chronicle.network.latest().id;
    let controls = Arc::new(controls(work, network, &span).await?);
    let mut eras = BTreeMap::<_, Vec<_>>::new();
    for sighting in sightings {
        eras.entry(chronicle.era(sighting.fix.time)).or_default().push(sighting);
    }
    let mut offences = BTreeMap::<_, Vec<_>>::new();
    for sightings in eras.into_values() {
        let standing = chronicle.standing(sightings[0].fix.time);
        let atlas = quietband_records::atlas(work.db(), &standing.territories).await?;
        let (chronicle, controls) = (chronicle.clone(), controls.clone());
        let found = aside(move || {
            let inspector = Inspector::new(&chronicle, &controls, standing, atlas);
            Vec::from_iter(sightings.iter().flat_map(|it| inspector.offences(it)))
        });
        for offence in found.await? {
            offences.entry(offence.esim).or_default().push(offence);
        }
    }
    if offences.is_empty() {
        return Ok(());
    }
    work.lock(network).await?;
    // The sender gave the positions, but the verdict is the installation's.
    let sender = std::mem::take(&mut work.author);
    record(work, chronicle, offences, &span).await?;
    work.author = sender;
    Ok(())
}

async fn controls(work: &Work, network: NetworkId, span: &Stretch) -> Result<Controls> {
    use order::Column;
    let stood =
        Condition::any().add(Column::LiftedAt.is_null()).add(Column::LiftedAt.gte(*span.start()));
    let given = order::Entity::find()
        .filter(Column::NetworkId.eq(network))
        .filter(Column::Action.is_in(OrderAction::GIVEN))
        .filter(stood);
    let mut orders = HashMap::<_, Vec<_>>::new();
    for order in given.all(work.db()).await? {
        orders.entry(order.esim_id).or_default().push(order);
    }
    let policy = work.find(disable_policy::Entity, network).await?;
    let disables_for = policy.map(|it| it.provisions.0).unwrap_or_default();
    Ok(Controls { orders, disables_for, now: work.now })
}

async fn record(
    work: &mut Work,
    chronicle: &Chronicle,
    offences: BTreeMap<EsimId, Vec<Offence>>,
    span: &Stretch,
) -> Result<()> {
    let network = chronicle.network.latest();
    let mut known = near(work, &Vec::from_iter(offences.keys().copied()), span).await?;
    let mut changed = Vec::new();
    for (esim, offences) in offences {
        let before = known.remove(&esim).unwrap_or_default();
        let mut after = before.clone();
        for event in episodes::gather(&mut after, network.id, offences) {
            let (TrackingEvent::FindingOpened { finding, .. }
            | TrackingEvent::FindingMerged { finding, .. }) = event
            else {
                work.record(NewEntry::among(access::responsible_for(network), event));
                continue;
            };
            for episode in after.iter_mut().filter(|episode| episode.id == finding) {
                let mut readers = episodes::readers(chronicle, episode, work.now);
                let disobeyed = work.follow(order::Entity, episode.order_id).await?;
                let disobeyed = disobeyed
                    .filter(|_| episode.verdict == quietband_schema::units::Verdict::Breach);
                readers.extend(disobeyed.map(|order| order.issuer_id));
                let entry = work.record(NewEntry::among(readers, event.clone()));
                if episode.merged_into.is_none() {
                    episode.entry_id = entry;
                }
            }
        }
        changed.extend(after.into_iter().filter(|episode| !before.contains(episode)));
    }
    work.put(changed).await
}

/// The episodes that positions of this span could extend, the oldest first.
async fn near(
    work: &Work,
    terminals: &[EsimId],
    span: &Stretch,
) -> Result<HashMap<EsimId, Vec<finding::Model>>> {
    use finding::Column;
    let mut episodes = HashMap::<_, Vec<_>>::new();
    for some in terminals.chunks(TERMINALS_PER_STATEMENT) {
        let rows = finding::Entity::find()
            .filter(Column::EsimId.is_in(some.iter().copied()))
            .filter(Column::LastAt.gte(*span.start() - LONGEST_GAP))
            .filter(Column::FirstAt.lte(*span.end() + LONGEST_GAP))
            .order_by_asc(Column::Id);
        for episode in rows.all(work.db()).await? {
            episodes.entry(episode.esim_id).or_default().push(episode);
        }
    }
    Ok(episodes)
}

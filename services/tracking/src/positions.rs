//! Stores a batch of positions, and does all that follows from the new ones.

use std::{collections::BTreeSet, sync::Arc};

use quietband_runtime::{Result, Work};
use quietband_schema::{
    Time,
    id::EsimId,
    table::position::{Column, Entity, Model},
    tracking::Tally,
};
use quietband_workflows::{
    registry::chronicle::Chronicle,
    tracking::{Sighting, grid},
};
use sea_orm::{
    ColumnTrait, Condition, ConnectionTrait, EntityTrait, IntoActiveModel, QueryFilter, QueryTrait,
    sea_query::{OnConflict, Query},
};

use crate::{findings, tracer};

/// Stays within either store's limits on the values of one statement.
const ROWS_PER_STATEMENT: usize = 500;

pub async fn store(
    work: &mut Work,
    chronicle: &Arc<Chronicle>,
    mut sightings: Vec<Sighting>,
) -> Result<Tally> {
    // In the order of the key, so that two batches never wait for each other in a ring. The sort
    // is stable, so that of two in one batch the first stands.
    sightings.sort_by_key(key);
    let (mut new, mut known) = (Vec::with_capacity(sightings.len()), Vec::new());
    for some in sightings.chunks(ROWS_PER_STATEMENT) {
        let mut inserted = insert_new(work, some).await?;
        for &sighting in some {
            if inserted.remove(&key(&sighting)) { new.push(sighting) } else { known.push(sighting) }
        }
    }
    let repeated = count_unchanged(work, &known).await?;
    let tally =
        Tally { stored: new.len() as u64, repeated, conflicting: known.len() as u64 - repeated };

    let times = || new.iter().map(|sighting| sighting.fix.time);
    if let (Some(first), Some(last)) = (times().min(), times().max()) {
        findings::check(work, chronicle, new, first..=last).await?;
        tracer::note_positions(work, first..=last).await?;
    }
    Ok(tally)
}

fn key(sighting: &Sighting) -> (EsimId, Time) {
    (sighting.esim, sighting.fix.time)
}

fn row(Sighting { esim, fix }: &Sighting) -> Model {
    Model::new(*esim, fix, grid::cell(fix.position))
}

async fn insert_new(work: &Work, sightings: &[Sighting]) -> Result<BTreeSet<(EsimId, Time)>> {
    let key = [Column::EsimId, Column::Time];
    let mut insert = Entity::insert_many(sightings.iter().map(|it| row(it).into_active_model()))
        .on_conflict(OnConflict::columns(key).do_nothing().to_owned())
        .into_query();
    let inserted = work.query_all(insert.returning(Query::returning().columns(key))).await?;
    Ok(inserted.iter().map(|row| row.try_get_many_by_index()).collect::<Result<_, _>>()?)
}

async fn count_unchanged(work: &Work, known: &[Sighting]) -> Result<u64> {
    let mut unchanged = 0;
    for some in known.chunks(ROWS_PER_STATEMENT / 2) {
        let keys = some.iter().fold(Condition::any(), |keys, it| {
            keys.add(
                Condition::all().add(Column::EsimId.eq(it.esim)).add(Column::Time.eq(it.fix.time)),
            )
        });
        let stored = Entity::find().filter(keys).all(work.db()).await?;
        unchanged += some.iter().filter(|it| stored.contains(&row(it))).count() as u64;
    }
    Ok(unchanged)
}

use std::{collections::BTreeMap, ops::RangeInclusive};

use quietband_runtime::Result;
use quietband_schema::{
    Time,
    id::EsimId,
    table::position::{Column, Entity},
    units::Fix,
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter};

/// Few enough that the planner always goes by the key.
const TERMINALS_PER_STATEMENT: usize = 200;

/// Each terminal's stored positions within these stretches of time, in order.
pub async fn tracks(
    db: &impl ConnectionTrait,
    terminals: &[EsimId],
    stretches: &[RangeInclusive<Time>],
) -> Result<BTreeMap<EsimId, Vec<Fix>>> {
    let mut tracks = BTreeMap::<_, Vec<Fix>>::new();
    for some in terminals.chunks(TERMINALS_PER_STATEMENT) {
        for stretch in stretches {
            let rows = Entity::find()
                .filter(Column::EsimId.is_in(some.iter().copied()))
                .filter(Column::Time.between(*stretch.start(), *stretch.end()));
            for row in rows.all(db).await? {
                tracks.entry(row.esim_id).or_default().push(row.fix());
            }
        }
    }
    tracks.values_mut().for_each(|track| track.sort_by_key(|fix| fix.time));
    Ok(tracks)
}

use std::sync::{Mutex, PoisonError};

use quietband_geography::Atlas;
use quietband_runtime::{Result, aside};
use quietband_schema::{id::ShapeId, table::territory};
use quietband_workflows::registry::territory::official_area;
use sea_orm::ConnectionTrait;

const ATLASES_KEPT: usize = 4;

/// By the shapes that they were built from, which never change.
static ATLASES: Mutex<Vec<(Vec<ShapeId>, Atlas)>> = Mutex::new(Vec::new());

/// The built-in map, under the official areas of these territories.
pub async fn atlas(db: &impl ConnectionTrait, territories: &[territory::Model]) -> Result<Atlas> {
    let areas = territories
        .iter()
        .flat_map(|it| it.areas().map(|(kind, id)| (id, kind, it.symbol.clone())));
    let mut areas: Vec<_> = areas.collect();
    areas.sort();
    let key: Vec<_> = areas.iter().map(|area| area.0).collect();
    let kept = || ATLASES.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, atlas)) = kept().iter().find(|(shapes, _)| *shapes == key) {
        return Ok(atlas.clone());
    }
    let shapes = crate::shapes(db, key.clone()).await?;
    let atlas = aside(move || {
        let official = areas
            .iter()
            .filter_map(|(id, kind, state)| official_area(state, *kind, shapes.get(id)?));
        Atlas::with_official(&official.collect::<Vec<_>>())
    })
    .await?;
    let mut kept = kept();
    kept.insert(0, (key, atlas.clone()));
    kept.truncate(ATLASES_KEPT);
    Ok(atlas)
}

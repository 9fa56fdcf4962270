use std::sync::{Arc, LazyLock, OnceLock};

use quietband_units::{Kilometres, Position};

use crate::{CoastDistance, Edge, Holder, OfficialArea, Site, Territory, builtin, official};

const CELL_DEG: f64 = 2.0;
const ROWS: usize = 90;
const COLUMNS: usize = 180;
/// No point of a cell is further than this from its centre.
const CELL_RADIUS_KM: f64 = 158.0;
/// Past the horizon of any airliner. A longer search skips the cells.
const CELL_REACH_KM: f64 = 520.0;
/// Nearer to the sea than this, a place on the mapped land is a port or an estuary.
const INLAND: Kilometres = Kilometres(10.0);

static BUILT_IN: LazyLock<Atlas> = LazyLock::new(|| Atlas::new(builtin::territories()));

/// Every territory in the world. Clones share their data.
#[derive(Clone)]
pub struct Atlas {
    territories: Arc<[Territory]>,
    /// The territories near each cell, worked out when the cell is first used.
    cells: Arc<[OnceLock<Box<[Neighbour]>>]>,
}

struct Neighbour {
    territory: usize,
    /// No point of the cell is nearer than this.
    gap_km: f64,
}

impl Atlas {
    /// The built-in world map. It is indexed once, on first use.
    pub fn built_in() -> Self {
        BUILT_IN.clone()
    }

    /// The built-in map with official areas on top. Each changes its own administration only.
    pub fn with_official(areas: &[OfficialArea]) -> Self {
        if areas.is_empty() {
            Self::built_in()
        } else {
            Self::new(official::apply(&BUILT_IN, areas))
        }
    }

    fn new(mut territories: Vec<Territory>) -> Self {
        territories.sort_by_key(|territory| territory.holder);
        let cells = (0..ROWS * COLUMNS).map(|_| OnceLock::new()).collect();
        Self { territories: territories.into(), cells }
    }

    /// In the order of their symbols.
    pub fn territories(&self) -> &[Territory] {
        &self.territories
    }

    pub fn territory(&self, holder: Holder) -> Option<&Territory> {
        self.territories.iter().find(|territory| territory.holder == holder)
    }

    /// Every territory with land or waters within reach, and perhaps some that are further.
    pub fn around(
        &self,
        site: &Site,
        reach: Kilometres,
    ) -> impl Iterator<Item = &Territory> + use<'_> {
        let (neighbours, all) = if reach.0 <= CELL_REACH_KM {
            (self.neighbours(site.position()), &[][..])
        } else {
            (&[][..], self.territories())
        };
        let near = neighbours.iter().filter(move |neighbour| neighbour.gap_km <= reach.0);
        near.map(|neighbour| &self.territories[neighbour.territory]).chain(all)
    }

    /// The distance to each coast within reach.
    pub fn coasts(
        &self,
        site: &Site,
        reach: Kilometres,
    ) -> impl Iterator<Item = (&Territory, CoastDistance)> {
        self.around(site, reach)
            .filter_map(move |territory| Some((territory, territory.coast_distance(site, reach)?)))
    }

    /// Whether a ship here would be on a lake or a river.
    pub fn is_inland(&self, site: &Site) -> bool {
        self.around(site, Kilometres(0.0)).map(|it| &it.land.region).any(|land| {
            land.contains(site.position()) && land.nearest(site, &[Edge::Seaward], INLAND).is_none()
        })
    }

    fn neighbours(&self, position: Position) -> &[Neighbour] {
        let row = (((position.lat + 90.0) / CELL_DEG) as usize).min(ROWS - 1);
        let column = (((position.lon + 180.0) / CELL_DEG) as usize).min(COLUMNS - 1);
        self.cells[row * COLUMNS + column].get_or_init(|| {
            let centre = Site::new(Position {
                lat: (row as f64 + 0.5) * CELL_DEG - 90.0,
                lon: (column as f64 + 0.5) * CELL_DEG - 180.0,
            });
            let reach = Kilometres(CELL_REACH_KM + CELL_RADIUS_KM);
            let neighbour = |(index, territory): (usize, &Territory)| {
                let distances =
                    territory.layers().filter_map(|l| l.region.distance(&centre, reach));
                let nearest = distances.map(|distance| distance.0).reduce(f64::min)?;
                Some(Neighbour { territory: index, gap_km: nearest - CELL_RADIUS_KM })
            };
            self.territories.iter().enumerate().filter_map(neighbour).collect()
        })
    }
}

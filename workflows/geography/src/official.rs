//! Lays the areas that administrations supply over the built-in map.

use std::{collections::BTreeSet, sync::Arc};

use quietband_units::{ItuSymbol, Kilometres, Position};
use serde::{Deserialize, Serialize};

use crate::{Accuracy, Atlas, Edge, Holder, Layer, Region, Site, Territory, Vertex, wrap_degrees};

/// An edge this deep in built-in land is no coast, whatever that map's errors.
const INLAND: Kilometres = Kilometres(10.0);
/// Two official lines this close are one border.
const SHARED: Kilometres = Kilometres(0.02);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AreaKind {
    /// Its seaward edge is the low-water line. It replaces the built-in land and waters.
    Land,
    /// It replaces the built-in waters.
    TerritorialSea,
}

/// Several areas of one administration and kind add up.
#[derive(Clone, Debug)]
pub struct OfficialArea {
    pub administration: ItuSymbol,
    pub kind: AreaKind,
    pub region: Arc<Region>,
}

pub(crate) fn apply(built_in: &Atlas, areas: &[OfficialArea]) -> Vec<Territory> {
    let mut territories = built_in.territories().to_vec();
    let suppliers: BTreeSet<_> = areas.iter().map(|area| area.administration).collect();
    for territory in &mut territories {
        let Holder::Administration(owner) = territory.holder else { continue };
        if !suppliers.contains(&owner) {
            continue;
        }
        let rings = |kind| {
            let own = areas.iter().filter(move |a| a.administration == owner && a.kind == kind);
            own.flat_map(|area| area.region.rings())
        };
        let is_border = |site: &Site| is_border(built_in, areas, owner, site);
        if let Some(land) = layer(rings(AreaKind::Land), is_border) {
            territory.land = land;
        }
        territory.waters = layer(rings(AreaKind::TerritorialSea), |_| false);
    }
    territories
}

fn layer<'a>(
    rings: impl Iterator<Item = &'a [Vertex]>,
    is_border: impl Fn(&Site) -> bool,
) -> Option<Layer> {
    let classify = |ends: &[Vertex]| {
        let (a, b) = (ends[0].position, ends[1].position);
        let lon = wrap_degrees((a.lon + b.lon) / 2.0);
        let middle = Site::new(Position { lat: (a.lat + b.lat) / 2.0, lon });
        Vertex { position: a, edge: if is_border(&middle) { Edge::Border } else { ends[0].edge } }
    };
    let rings: Vec<_> = rings.map(|ring| ring.windows(2).map(classify).collect()).collect();
    (!rings.is_empty()).then(|| Layer {
        region: Arc::new(Region::from_rings(rings)),
        accuracy: Accuracy::Official,
    })
}

/// Wherever the built-in map knows the place, it alone decides. So no upload can turn another
/// State's coast into a border by claiming the sea beside it.
fn is_border(built_in: &Atlas, areas: &[OfficialArea], owner: ItuSymbol, site: &Site) -> bool {
    let around = || built_in.around(site, INLAND);
    let covers = |layer: &Layer| layer.region.contains(site.position());
    if around().flat_map(Territory::layers).any(covers) {
        let has_coast = |t: &Territory| t.land.region.nearest(site, &[Edge::Seaward], INLAND);
        return around().any(|t| covers(&t.land)) && around().find_map(has_coast).is_none();
    }
    let mut others = areas.iter().filter(|a| a.administration != owner && a.kind == AreaKind::Land);
    others.any(|other| other.region.nearest(site, Edge::BOUNDARY, SHARED).is_some())
}

//! What a State declares of its own territory, and the areas that files draw.

use std::{collections::BTreeSet, sync::Arc};

use quietband_geography::{
    AreaKind, Atlas, Edge, Holder, OfficialArea, Polygon, Region, Site, read_polygons,
    read_zipped_shapefile,
};
use quietband_limits::annex2;
use quietband_limits::resolutions;
use quietband_schema::{
    reason,
    refusal::{Reason, Refusal},
    registry::{FeederLinkStation, OfficialAreaKind},
    units::{Band, ItuSymbol, Kilometres, Position},
};

use crate::checks::Checks;

/// Further than this from a line, the built-in map is not simply mistaken about it.
const MAP_DOUBT: Kilometres = Kilometres(25.0);
const MOST_PLACES_COMPARED: usize = 5_000;

/// What an official area would do that its State may not intend.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Surprises {
    /// Some place of each of the State's built-in islands or coasts that the file leaves out.
    pub left_out: Vec<Position>,
    /// The States whose land it covers. They keep their protection.
    pub overlaps: BTreeSet<ItuSymbol>,
}

fn area_kind(kind: OfficialAreaKind) -> AreaKind {
    match kind {
        OfficialAreaKind::Land => AreaKind::Land,
        OfficialAreaKind::TerritorialSea => AreaKind::TerritorialSea,
    }
}

/// GeoJSON or a zipped shapefile, told apart by content. The polygons make a [`Region`].
pub fn read_area(file: &[u8], kind: Option<OfficialAreaKind>) -> Result<Vec<Polygon>, Reason> {
    let unreadable = |cause: &dyn ToString| reason!("area-unreadable", cause = cause);
    let polygons = if file.starts_with(b"PK") {
        read_zipped_shapefile(file).map_err(|error| unreadable(&error))?
    } else {
        let text = quietband_geography::decode(file);
        read_polygons(&text, kind.map(area_kind)).map_err(|error| unreadable(&error))?
    };
    Region::new(&polygons).map_err(|error| unreadable(&error))?;
    Ok(polygons)
}

/// `None` for polygons that [`read_area`] would have refused.
pub fn official_area(
    state: &str,
    kind: OfficialAreaKind,
    polygons: &[Polygon],
) -> Option<OfficialArea> {
    let region = Arc::new(Region::new(polygons).ok()?);
    Some(OfficialArea { administration: state.parse().ok()?, kind: area_kind(kind), region })
}

pub fn surprises(area: &OfficialArea) -> Surprises {
    let (atlas, own) = (Atlas::built_in(), Holder::Administration(area.administration));
    let sample = |region: &Region| {
        let places: Vec<_> = region.rings().flatten().map(|vertex| vertex.position).collect();
        let step = places.len() / MOST_PLACES_COMPARED + 1;
        places.into_iter().step_by(step).map(Site::new).collect::<Vec<_>>()
    };
    let mut found = Surprises::default();
    for territory in atlas.territories() {
        let land = &territory.land.region;
        if territory.holder == own {
            let is_far = |at: &Position| area.region.distance(&Site::new(*at), MAP_DOUBT).is_none();
            let far = |ring: &[quietband_geography::Vertex]| {
                let coast = ring
                    .iter()
                    .filter(|it| area.kind == AreaKind::Land || it.edge == Edge::Seaward);
                coast.map(|vertex| vertex.position).find(is_far)
            };
            found.left_out.extend(land.rings().filter_map(far));
        } else if let Some(state) = territory.holder.administration() {
            let is_deep_inside = |site: &Site| {
                area.region.contains(site.position())
                    && area.region.nearest(site, Edge::BOUNDARY, MAP_DOUBT).is_none()
            };
            found.overlaps.extend(sample(land).iter().any(is_deep_inside).then_some(state));
        }
    }
    for site in sample(&area.region) {
        let claimed = atlas.around(&site, Kilometres(0.0)).filter(|it| {
            it.holder != own
                && it.land.region.contains(site.position())
                && it.land.region.nearest(&site, Edge::BOUNDARY, MAP_DOUBT).is_none()
        });
        found.overlaps.extend(claimed.filter_map(|it| it.holder.administration()));
    }
    found
}

pub fn service_bands(mut bands: Vec<Band>) -> Result<Vec<Band>, Refusal> {
    let mut checks = Checks::default();
    checks.bands("bands", &mut bands, &resolutions::uplinks(resolutions::ALL));
    checks.finish().map(|()| bands)
}

pub fn feeder_links(
    mut stations: Vec<FeederLinkStation>,
) -> Result<Vec<FeederLinkStation>, Refusal> {
    let mut checks = Checks::default();
    checks.few("stations", &mut stations);
    for (index, it) in stations.iter_mut().enumerate() {
        let field = |name| format!("stations.{index}.{name}");
        it.name = checks.name(&field("name"), &it.name);
        checks.within(&field("latitude"), Some(it.latitude.0), -90.0..=90.0);
        checks.within(&field("longitude"), Some(it.longitude.0), -180.0..=180.0);
        checks.ensure(!it.bands.is_empty(), &field("bands"), reason!("required"));
        checks.bands(&field("bands"), &mut it.bands, &[annex2::BAND]);
    }
    checks.distinct("stations", stations.iter().map(|it| &it.name));
    checks.finish().map(|()| stations)
}

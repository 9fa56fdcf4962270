//! The indexed searches against a walk over every edge of the world.

use proptest::{prelude::*, test_runner::RngSeed};
use quietband_geography::{Atlas, Edge, Region, Site, Vector, Vertex, distance};
use quietband_units::{Kilometres, Position};

const REACH: Kilometres = Kilometres(150.0);

fn edges(region: &Region) -> impl Iterator<Item = &[Vertex]> {
    region.rings().flat_map(|ring| ring.windows(2))
}

/// The geodesic to the nearest seaward edge, by ternary search along each that could be it.
fn distance_by_brute_force(region: &Region, from: Position) -> Option<f64> {
    let up = Vector::up(from);
    let rough_km = |to: Position| (Vector::up(to) - up).length() * 6371.0;
    let near = |edge: &&[Vertex]| {
        edge[0].edge == Edge::Seaward && (edge[0].position.lat - from.lat).abs() < 1.6
    };
    let near: Vec<_> = edges(region).filter(near).map(|e| (rough_km(e[0].position), e)).collect();
    let cut_off = near.iter().map(|(km, _)| *km).fold(REACH.0, f64::min) * 1.02 + 16.0;
    let exact = near.iter().filter(|(km, _)| *km < cut_off).map(|(_, edge)| {
        let (a, b) = (edge[0].position, edge[1].position);
        let at = |t: f64| {
            let lat = a.lat + (b.lat - a.lat) * t;
            distance(from, Position { lat, lon: a.lon + (b.lon - a.lon) * t }).0
        };
        let (mut low, mut high) = (0.0, 1.0);
        for _ in 0..if at(1e-4) < at(0.0) && at(1.0 - 1e-4) < at(1.0) { 25 } else { 0 } {
            let third = (high - low) / 3.0;
            if at(low + third) < at(high - third) { high -= third } else { low += third }
        }
        at(low).min(at(high))
    });
    exact.reduce(f64::min)
}

/// By the parity of crossings northwards, where the index counts windings eastwards.
fn contains_by_brute_force(region: &Region, Position { lat, lon }: Position) -> bool {
    let crosses = |edge: &&[Vertex]| {
        let (a, b) = (edge[0].position, edge[1].position);
        (a.lon <= lon) != (b.lon <= lon)
            && lat < a.lat + (lon - a.lon) / (b.lon - a.lon) * (b.lat - a.lat)
    };
    edges(region).filter(crosses).count() % 2 == 1
}

fn places() -> impl Strategy<Value = Position> {
    let territories = Atlas::built_in();
    let near_a_coast = (any::<prop::sample::Index>(), -1.0..1.0, -1.0..1.0).prop_map(
        move |(pick, north, east): (_, f64, f64)| {
            let rings = pick.get(territories.territories()).land.region.rings();
            let at = rings.last().map_or(Position { lat: 0.0, lon: 0.0 }, |ring| ring[0].position);
            (at.lat + north, (at.lon + east + 540.0) % 360.0 - 180.0)
        },
    );
    let by_the_antimeridian = (prop_oneof![-20.0..-15.0, 50.0..72.0], 178.5..181.5_f64)
        .prop_map(|(lat, lon)| (lat, (lon + 180.0) % 360.0 - 180.0));
    let polar = (prop_oneof![-89.9..-65.0, 75.0..89.9], -180.0..180.0);
    prop_oneof![2 => near_a_coast, 1 => by_the_antimeridian, 1 => polar]
        .prop_map(|(lat, lon)| Position { lat, lon })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(169),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_region_that_nobody_has_searched_is_found_from_the_edge_of_reach(
        corner in places(),
        from in places(),
    ) {
        let inward = corner.lat - corner.lat.signum();
        let others = [0.5, 1.5].map(|east| Position { lat: inward, lon: corner.lon + east });
        let island = || Region::new(&[vec![vec![corner, others[0], others[1]]]]).unwrap();
        for site in [from, Position { lat: from.lat, lon: corner.lon }, Position { lat: corner.lat, lon: from.lon }].map(Site::new) {
            let Some(far) = island().nearest(&site, Edge::BOUNDARY, Kilometres(5_000.0)) else { continue };
            let barely = Kilometres(far.distance.0 * 1.001 + 0.01);
            prop_assert!(island().nearest(&site, Edge::BOUNDARY, barely).is_some());
        }
    }

    #[test]
    fn the_indexed_search_agrees_with_brute_force(place in places()) {
        let (atlas, site) = (Atlas::built_in(), Site::new(place));
        let listed: Vec<_> = atlas.around(&site, REACH).map(|territory| territory.holder).collect();
        for territory in atlas.territories() {
            for region in territory.layers().map(|layer| &layer.region) {
                let inside = contains_by_brute_force(region, place);
                prop_assert_eq!(region.contains(place), inside, "{:?}", territory.holder);

                let expected = distance_by_brute_force(region, place).unwrap_or(f64::MAX).min(REACH.0);
                let found = region.nearest(&site, &[Edge::Seaward], REACH).map_or(REACH, |to| to.distance);
                prop_assert!((found.0 - expected).abs() < 0.01, "{:?}: {found}, not {expected}", territory.holder);
                prop_assert!(listed.contains(&territory.holder) || !(inside || expected < REACH.0));
            }
        }
    }
}

//! The search for the worst point against a dense grid of places.

use proptest::{prelude::*, test_runner::RngSeed};
use quietband_geography::Holder;
use quietband_limits::*;
use quietband_units::*;

use crate::world::*;

/// Falling patterns, and patterns with side and back lobes.
fn patterns() -> impl Strategy<Value = Curve> {
    let lobed = prop::array::uniform5(-55..-25).prop_map(|[a, b, c, d, e]| {
        curve(&[[0, 0], [3, -25], [15, a], [40, b], [70, c], [110, d], [180, e]])
    });
    prop_oneof![Just(ship().antenna.pattern.unwrap()), lobed]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: RngSeed::Fixed(169),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_place_in_a_territory_is_worse_than_the_one_found(
        (lat, lon) in (-43.5..-37.5, -136.0..-129.0),
        altitude in prop_oneof![30.0..3000.0, 3000.0..13_000.0],
        satellite in prop_oneof![-180.0..-70.0, -62.0..-54.0],
        pattern in patterns(),
        shielded: bool,
        propagation in prop_oneof![Just(Propagation::FreeSpace), Just(Propagation::WithGasLoss)],
    ) {
        let look = Look::new(Position { lat, lon }, Metres(altitude), Degrees(satellite));
        prop_assume!(look.is_some());
        let fuselage = curve(&[[0, 3], [10, 6], [34, 25], [50, 35]]);
        let footprint = Footprint::new(Beam {
            look: look.unwrap(),
            eirp: Dbw(47.0),
            frequency: Megahertz(28_250.0),
            pattern: &pattern,
            fuselage_loss: shielded.then_some(&fuselage),
            propagation,
        });
        let land = &ATLAS.territory(Holder::Administration(symbol("F"))).unwrap().land.region;
        let found = footprint.worst_in(land, Decibels(f64::INFINITY));

        let steps = |count: i32| (0..=count).map(move |step| f64::from(step) / f64::from(count));
        let grid = |[south, west]: [f64; 2], size: f64| {
            steps(90).flat_map(move |y| steps(90).map(move |x| Position { lat: south + y * size, lon: west + x * size }))
        };
        let inside = grid([-42.0, -134.0], 3.0).chain(grid([lat - 0.1, lon - 0.1], 0.2)).filter(|&p| land.contains(p));
        let outline = land.rings().flat_map(|ring| ring.windows(2)).flat_map(|edge| {
            let (a, b) = (edge[0].position, edge[1].position);
            steps(20).map(move |t| Position { lat: a.lat + (b.lat - a.lat) * t, lon: a.lon + (b.lon - a.lon) * t })
        });
        let margins = inside.chain(outline).filter_map(|place| footprint.at(place)).map(|point| point.margin().0);
        if let Some(least) = margins.reduce(f64::min) {
            prop_assert!(found.is_some_and(|found| found.margin().0 < least + 0.1), "{found:?} against {least}");
        }
        // The point found is a real one, so it cannot be too bad either.
        if let Some(found) = found {
            let site = quietband_geography::Site::new(found.place);
            prop_assert!(land.distance(&site, Kilometres(0.02)).is_some());
        }
    }
}

#[test]
fn the_strongest_pfd_at_each_angle_finds_the_footprints_worst_margin() {
    let pattern = Curve::new(vec![[0.0, 0.0], [3.0, -21.0], [20.0, -41.0], [48.0, -47.0]]).unwrap();
    for (altitude, lat) in [(500.0, 70.0), (3001.0, 60.0), (10_000.0, 72.0), (10_000.0, 10.0)] {
        let look = Look::new(Position { lat, lon: 0.0 }, Metres(altitude), Degrees(0.0)).unwrap();
        let footprint = Footprint::new(Beam {
            look,
            eirp: Dbw(47.0),
            frequency: Megahertz(28_250.0),
            pattern: &pattern,
            fuselage_loss: None,
            propagation: Propagation::WithGasLoss,
        });
        let margin =
            |angle| footprint.mask().limit(angle) - footprint.strongest_at(angle, look.elevation());
        let least = (0..=9000)
            .map(|step| margin(Degrees(f64::from(step) / 100.0)))
            .fold(f64::MAX, f64::min);
        assert!((least - footprint.worst().margin().0).abs() < 0.1, "{altitude} m at {lat}°");
    }
}

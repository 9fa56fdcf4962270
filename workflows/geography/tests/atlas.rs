#![cfg(test)]

use quietband_geography::{Atlas, Holder, Presence, Site, read_official_areas, read_region};
use quietband_units::{Kilometres, Position};
use serde_json::json;

fn holder(symbol: &str) -> Holder {
    symbol.parse().map_or(Holder::Undetermined, Holder::Administration)
}

/// Each coast within 150 km, to the nearest kilometre.
fn coasts(atlas: &Atlas, lat: f64, lon: f64) -> Vec<(Holder, i32)> {
    let site = Site::new(Position { lat, lon });
    atlas
        .coasts(&site, Kilometres(150.0))
        .map(|(t, to)| (t.holder, to.estimate.0.round() as i32))
        .collect()
}

fn presence(atlas: &Atlas, symbol: &str, lat: f64, lon: f64) -> Presence {
    atlas.territory(holder(symbol)).unwrap().presence(&Site::new(Position { lat, lon }))
}

fn official(boxes: &[(&str, &str, [f64; 4])]) -> Atlas {
    let features = boxes.iter().map(|(administration, kind, [west, south, east, north])| {
        let ring = [[west, south], [east, south], [east, north], [west, north]];
        json!({
            "properties": {"administration": administration, "kind": kind},
            "geometry": {"type": "Polygon", "coordinates": [ring]},
        })
    });
    let collection = json!({"features": features.collect::<Vec<_>>()});
    Atlas::with_official(&read_official_areas(&collection.to_string()).unwrap())
}

#[test]
fn every_member_state_is_on_the_map_and_dependencies_go_to_their_parents() {
    let world = Atlas::built_in();
    assert_eq!(world.territories().len(), 195);
    assert_eq!(presence(&world, "F", 14.65, -61.0), Presence::Inside, "Martinique");
    assert_eq!(presence(&world, "DNK", 72.0, -40.0), Presence::Inside, "Greenland");
    assert_eq!(presence(&world, "CVA", 41.903, 12.453), Presence::Unsure);
}

#[test]
fn disputed_land_names_no_owner() {
    let world = Atlas::built_in();
    for (lat, lon) in [(45.0, 34.1), (25.0, -14.0), (-51.7, -59.0), (-90.0, 0.0), (-86.0, 180.0)] {
        let site = Site::new(Position { lat, lon });
        let present = world.territories().iter().filter(|t| t.presence(&site) != Presence::Outside);
        assert_eq!(present.map(|t| t.holder).collect::<Vec<_>>(), [Holder::Undetermined], "{lat}");
    }
}

#[test]
fn land_borders_are_not_coast() {
    // Off Beirut, Syria's inland border is 60 km away and its coast over 90.
    let off_beirut = coasts(&Atlas::built_in(), 33.8, 35.35);
    assert!(off_beirut.iter().any(|&(who, km)| who == holder("SYR") && km > 90), "{off_beirut:?}");
    assert!(off_beirut.iter().all(|&(who, _)| who != holder("JOR")));
    assert_eq!(coasts(&Atlas::built_in(), 47.5, 19.05), [], "Budapest");
}

#[test]
fn the_antimeridian_is_a_place_like_any_other() {
    let world = Atlas::built_in();
    assert_eq!(coasts(&world, 70.3, 180.0), coasts(&world, 70.3, -180.0));
    assert_eq!(presence(&world, "RUS", 67.0, 180.0), Presence::Inside);
    assert_eq!(presence(&world, "RUS", 67.0, -179.999), Presence::Inside);
    assert_eq!(coasts(&world, 90.0, 0.0), []);
    assert_eq!(coasts(&world, -65.0, -150.0), [], "the Southern Ocean is open sea");

    let across = official(&[("NZL", "land", [179.0, 0.0, -179.0, 1.0])]);
    assert_eq!(coasts(&across, 0.5, -179.5), [(holder("NZL"), 0)]);
    assert_eq!(coasts(&across, 0.5, -178.5), [(holder("NZL"), 56)]);
}

#[test]
fn official_land_replaces_its_own_administration_only() {
    let atlas = official(&[("F", "land", [-134.0, -42.0, -133.0, -41.0])]);
    let in_the_channel = coasts(&atlas, 50.2, -1.0);
    assert_eq!(in_the_channel.iter().map(|coast| coast.0).collect::<Vec<_>>(), [holder("G")]);
    assert_eq!(presence(&atlas, "F", -41.5, -133.5), Presence::Inside);
    assert_eq!(presence(&atlas, "F", -41.5, -132.9), Presence::Unsure, "no sea was supplied");
}

#[test]
fn an_official_territorial_sea_is_exact() {
    let atlas = official(&[
        ("F", "land", [-134.0, -42.0, -133.0, -41.0]),
        ("F", "territorial_sea", [-133.0, -42.0, -132.9, -41.0]),
    ]);
    assert_eq!(presence(&atlas, "F", -41.5, -132.9001), Presence::Inside);
    assert_eq!(presence(&atlas, "F", -41.5, -132.8999), Presence::Outside);
}

#[test]
fn a_border_between_official_areas_is_not_coast() {
    let atlas = official(&[
        ("F", "land", [-134.0, -45.0, -131.0, -39.0]),
        ("E", "land", [-131.0, -45.0, -130.8, -39.0]),
    ]);
    assert_eq!(coasts(&atlas, -42.0, -130.5), [(holder("E"), 25)]);
}

#[test]
fn claiming_the_sea_beside_a_coast_does_not_remove_its_protection() {
    let portugal = ("POR", "land", [-8.8, 39.9, -7.5, 41.5]);
    let alone = coasts(&official(&[portugal]), 40.5, -9.3);
    let hemmed_in =
        coasts(&official(&[portugal, ("F", "land", [-8.9, 39.0, -8.8, 42.0])]), 40.5, -9.3);
    assert!(alone.contains(&(holder("POR"), 42)) && hemmed_in.contains(&(holder("POR"), 42)));
}

#[test]
fn holes_are_outside_and_overlaps_inside_whichever_way_rings_run() {
    let square = |low: f64, high: f64| json!([[low, low], [low, high], [high, high], [high, low]]);
    let coordinates = [json!([square(0.0, 4.0), square(1.0, 2.0)]), json!([square(3.0, 5.0)])];
    let region =
        read_region(&json!({"type": "MultiPolygon", "coordinates": coordinates}).to_string())
            .unwrap();
    let inside = [0.5, 1.5, 3.5, 4.5, 5.5].map(|at| region.contains(Position { lat: at, lon: at }));
    assert_eq!(inside, [true, false, true, true, false]);
}

#[test]
fn a_bad_feature_is_named_with_its_cause() {
    let error = |administration: &str, kind: &str, ring: serde_json::Value| {
        let properties = json!({"administration": administration, "kind": kind});
        let feature = json!({"properties": properties, "geometry": {"type": "Polygon", "coordinates": [ring]}});
        read_official_areas(&feature.to_string()).unwrap_err().to_string()
    };
    let triangle = || json!([[0, 0], [1, 0], [0, 1]]);
    assert!(error("FRA", "land", triangle()).starts_with("feature 1: administration: \"FRA\""));
    assert!(error("F", "eez", triangle()).contains("neither land nor territorial_sea"));
    assert!(
        error("F", "land", json!([[5e5, 4e6], [6e5, 4e6], [5e5, 5e6]])).contains("WGS 84 degrees")
    );
    assert!(error("F", "land", json!([[0, 0], [1, 1]])).contains("fewer than three corners"));
    assert!(error("F", "land", json!([[-170, 80], [0, 80], [170, 81]])).contains("circles a pole"));
}

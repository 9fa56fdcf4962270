//! Places and inputs that must not be called clear, and those beside them that must.

use std::{collections::BTreeMap, fs};

use serde_json::Value;

use crate::harness::*;

fn vector(file: &str) -> String {
    fs::read_to_string(project_file(&format!("tests/vectors/verdicts/{file}"))).unwrap()
}

/// Each row of a vector, by its name.
fn judged(name: &str) -> BTreeMap<String, Value> {
    let run = check(
        vector(&format!("{name}.csv")),
        &vector(&format!("{name}.toml")),
        &["--format", "json"],
    );
    run.positions()
        .into_iter()
        .map(|it| (it["terminal"].as_str().unwrap().to_owned(), it))
        .collect()
}

fn at(lat: f64, lon: f64, station: &str) -> Value {
    let track = format!("time,lat,lon,transmitting\n2026-01-04T12:00:00Z,{lat},{lon},true");
    let run = check(track, station, &["--format", "json"]);
    run.positions().pop().unwrap_or_else(|| panic!("{}", run.messages))
}

/// Such as "CAN breach, USA clear".
fn under(position: &Value, provision: &str) -> String {
    let words = |it: &Value| {
        format!(
            "{} {}",
            it["administration"].as_str().unwrap_or("-"),
            it["verdict"].as_str().unwrap()
        )
    };
    Vec::from_iter(findings(position, provision).map(words)).join(", ")
}

#[test]
fn an_aircraft_is_judged_by_its_height_above_the_ground() {
    let rows = judged("air");
    for (name, row) in rows
        .iter()
        .filter(|(name, _)| !["NorthPole", "Arctic80N", "Kosovo"].contains(&name.as_str()))
    {
        assert_ne!(row["verdict"], "clear", "{name}");
    }
    for name in
        ["Miami_150m_above_runway", "Miami_9m", "Miami_10m", "Schiphol_-3m", "Denver_parked_flag"]
    {
        assert_eq!(rows[name]["verdict"], "breach", "{name}: {}", rows[name]);
    }
    assert!(
        findings(&rows["Miami_noaltitude"], "annex3.3").any(|it| it["reason"] == "no_altitude")
    );
    let la_paz = findings(&rows["LaPaz_150m_above_runway"], "annex3.3.1").next().unwrap();
    assert!(number(&la_paz["value"]) > number(&la_paz["limit"]) + 5.0, "{la_paz}");

    let cruising = "time,lat,lon,altitude_m\n2026-01-04T12:00:00Z,-16.5,-68.2,11500\n2026-01-04T12:00:00Z,-16.5,-68.2,900";
    let both = check(cruising, &vector("air.toml").replace("47.0", "30.0"), &["--format", "json"])
        .positions();
    assert_eq!([&both[0]["verdict"], &both[1]["verdict"]], ["clear", "uncertain"], "{both:?}");
}

#[test]
fn a_ship_needs_its_satellite_its_filing_and_a_known_band() {
    let rows = judged("ship");
    for (name, provision, expected) in [
        ("Sat_below_horizon", "no21.14", "- uncertain"),
        ("Elev_1.5deg", "no21.14", "- breach"),
        ("Atlantic_70dBW_28900", "resolves1.1.2", "- breach"),
        ("Rotterdam_29600", "resolves3", "HOL breach"),
        ("Rotterdam_29600", "annex3", ""),
        ("Rotterdam_31000", "resolves3", "HOL breach"),
        ("Rotterdam_31000", "resolves1", "- uncertain"),
        ("LakeStClair_US", "annex3.2.1", "CAN breach, USA clear"),
        ("LakeErie_PutInBay", "annex3.2.1", "CAN breach, USA clear"),
        ("McMurdo", "resolves3", "- uncertain"),
    ] {
        assert_eq!(under(&rows[name], provision), expected, "{name}");
    }
    assert_eq!(rows["Stanley"]["verdict"], "clear", "{}", rows["Stanley"]);
}

#[test]
fn the_rhine_and_the_danube_are_under_one_rule() {
    assert!(under(&at(50.94, 6.97, SHIP), "annex3.2.1").contains("D breach"));
    assert!(under(&at(47.5, 19.05, SHIP), "annex3.2.1").contains("HNG breach, SVK breach"));
}

#[test]
fn disputed_land_needs_the_licence_of_every_claimant() {
    let licensed = |by: &str| {
        format!(
            "kind = 'land'\nauthorized_by = [{by}]\n[emission]\nfrequency_mhz = 28900\nbandwidth_mhz = 6"
        )
    };
    for (lat, lon) in [(22.61, 120.28), (44.61, 33.52), (23.69, -15.93), (-12.78, 45.23)] {
        assert_eq!(under(&at(lat, lon, &licensed("")), "resolves3"), "- breach", "{lat}");
    }
    let in_mayotte = |by| under(&at(-12.78, 45.23, &licensed(by)), "resolves3");
    assert_eq!([in_mayotte("'F'"), in_mayotte("'F', 'COM'")], ["- uncertain", "- clear"]);
    assert_eq!(under(&at(23.69, -15.93, &licensed("'MRC'")), "resolves3"), "- uncertain");
}

#[test]
fn hudson_bay_has_no_coast_in_its_middle() {
    assert_eq!(under(&at(60.0, -86.0, SHIP), "annex3.2.1"), "");
}

#[test]
fn a_pattern_outweighs_a_declaration_on_no_22_32() {
    assert_eq!(under(&judged("feeder-link")["near_feeder_29250"], "annex2"), "NOR advisory");
}

#[test]
fn above_29_5_ghz_the_mask_is_that_of_resolution_156() {
    let margin = |more: &str, lat| {
        let station = format!(
            "kind = 'maritime'\nsatellite_longitude = -30\n[emission]\nfrequency_mhz = 29750\nbandwidth_mhz = 0.04\neirp_dbw = 30\n\
             [antenna]\npattern = [[0, 0], [1, 0], [2, -20], [3, -60], [180, -60]]\n{more}"
        );
        let position = at(lat, -30.0, &station);
        findings(&position, "res156")
            .next()
            .map(|it| (100.0 * (number(&it["limit"]) - number(&it["value"]))).round() / 100.0)
    };
    // 19 − 25 log 2 = 11.47, against 30 − 20.
    assert_eq!(margin("", 20.0), Some(1.47));
    assert_eq!(margin("", -78.0), Some(3.97));
    assert_eq!(margin("pointing_accuracy_deg = 0.5", 20.0), Some(-8.53));
    assert_eq!(margin("[[coordination_agreement]]\nbands_mhz = [[29500, 30000]]", 20.0), None);
}

#[test]
fn removing_an_input_never_makes_a_position_clear() {
    let mut random = fastrand::Rng::with_seed(169);
    for (name, optional) in [("air", "altitude_m"), ("ship", "ignored")] {
        let rows = Vec::from_iter((0..150).map(|_| {
            let (lat, lon) = (random.f64() * 150.0 - 75.0, random.f64() * 170.0 - 140.0);
            let frequency = random.choice([28250, 28900, 29300, 29750, 31000]).unwrap();
            format!("2026-01-04T12:00:00Z,{lat},{lon},{frequency},{}", random.u32(..12_000))
        }));
        let verdicts = |column: &str, station: &str| {
            let track = format!("time,lat,lon,frequency_mhz,{column}\n{}", rows.join("\n"));
            Vec::from_iter(
                check(track, station, &["--format", "json"])
                    .positions()
                    .into_iter()
                    .map(|it| it["verdict"] == "clear"),
            )
        };
        let station = vector(&format!("{name}.toml"));
        let whole = verdicts(optional, &station);
        assert!(whole.contains(&true) && whole.contains(&false));
        let without = |key: &str| {
            Vec::from_iter(station.lines().filter(|it| !it.starts_with(key))).join("\n")
        };
        let keys = ["satellite_longitude", "eirp_dbw", "pattern", "fuselage_loss", "authorized_by"];
        let lessened = keys.map(|key| (key, verdicts(optional, &without(key))));
        for (key, clear) in lessened.into_iter().chain([(optional, verdicts("ignored", &station))])
        {
            assert_eq!(clear.len(), rows.len());
            for (index, row) in rows.iter().enumerate() {
                assert!(whole[index] || !clear[index], "{name} without {key}: {row}");
            }
        }
    }
}

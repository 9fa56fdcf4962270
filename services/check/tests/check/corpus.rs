//! Other people's tracks, as they published them.

use std::{env, fs, path::Path};

use quietband_check::Outcome;
use serde_json::Value;

use crate::harness::*;

fn run(name: &str, station: &str) -> Run {
    let path = Path::new(&env::var("QUIETBAND_CORPORA").unwrap()).join("tracks").join(name);
    check(fs::read(path).unwrap(), station, &["--format", "json"])
}

fn positions(name: &str, station: &str, count: usize, terminals: &str) -> Vec<Value> {
    let run = run(name, station);
    assert!(run.messages.contains(terminals) && !run.messages.contains("Bad"), "{}", run.messages);
    assert_eq!(run.out.lines().count(), count);
    run.positions()
}

fn beyond_70_km(positions: &[Value]) -> usize {
    positions
        .iter()
        .filter(|p| {
            findings(p, "annex3.2.1").all(|f| f["value"].as_f64().is_none_or(|km| km > 70.0))
        })
        .count()
}

#[test]
#[ignore = "needs QUIETBAND_CORPORA"]
fn the_danish_ferry_stays_within_13_km_of_denmark_on_15_october() {
    for position in positions("dma_ferry_2022-10-15.csv", SHIP, 735, "of 1 terminal") {
        assert!(position["time"].as_str().unwrap().starts_with("2022-10-15"));
        assert!(
            findings(&position, "annex3.2.1")
                .any(|f| f["administration"] == "DNK" && number(&f["value"]).round() <= 13.0)
        );
    }
}

#[test]
#[ignore = "needs QUIETBAND_CORPORA"]
fn the_noaa_snapshot_has_a_thousand_ships_and_28_far_out() {
    assert_eq!(
        beyond_70_km(&positions("noaa_snapshot_2023-01-11.csv", SHIP, 1000, "of 1,000 terminals")),
        28
    );
}

#[test]
#[ignore = "needs QUIETBAND_CORPORA"]
fn each_of_three_coastal_ships_crosses_70_km() {
    let all = positions("us_coastal_2020-06-30.csv", SHIP, 1520, "of 3 terminals");
    for ship in ["338207811", "338210988", "367312120"] {
        let has =
            |verdict: &str| all.iter().any(|p| p["terminal"] == ship && p["verdict"] == verdict);
        assert!(has("clear") && has("breach"), "{ship}");
    }
}

#[test]
#[ignore = "needs QUIETBAND_CORPORA"]
fn norwegian_raw_ais_has_743_positions_in_half_a_minute() {
    let all =
        positions("kystverket_2019-08-07.nm4", SHIP, 743, "2019-08-07 22:59 to 2019-08-07 23:00");
    // Natural Earth alone leaves 33 or 34. The finer coast brings land within 70 km of the others.
    assert_eq!(beyond_70_km(&all), 31);
}

#[test]
#[ignore = "needs QUIETBAND_CORPORA"]
fn the_flight_to_toulouse_is_in_feet_and_meets_both_masks_in_turn() {
    let all = positions(
        "rs1090_393322_2024-07-06.jsonl",
        &AIRCRAFT.replace("-150.0", "10.0"),
        2775,
        "of 1 terminal",
    );
    assert_eq!(all.iter().map(|p| number(&p["altitude_m"])).reduce(f64::max), Some(10_675.62));
    let over_france =
        all.iter().flat_map(|p| findings(p, "annex3.3")).filter(|f| f["administration"] == "F");
    let mut masks: Vec<_> =
        over_france.filter(|f| f["value"].is_number()).map(|f| &f["provision"]).collect();
    masks.dedup();
    assert_eq!(masks, ["annex3.3.2", "annex3.3.1", "annex3.3.2"]);
}

#[test]
#[ignore = "needs QUIETBAND_CORPORA"]
fn a_header_that_does_not_match_its_rows_is_refused_by_name() {
    let run = run("tracktable_SampleFlight.csv", AIRCRAFT);
    assert_eq!((run.outcome, run.out.as_str()), (Outcome::BadInput, ""));
    assert!(
        run.messages
            .contains("7 names separated by spaces, but line 2 has 8 values separated by commas")
    );
}

//! The reference values in `tests/vectors`, through the command. `--nocapture` shows the errors.

use std::{collections::BTreeSet, fs};

use serde_json::Value;

use crate::harness::*;

/// Each row of a vector, with the position that the command makes of it.
fn run(name: &str, station: &str, options: &[&str]) -> Vec<(Vec<String>, Value)> {
    let text = fs::read_to_string(project_file(&format!("tests/vectors/{name}"))).unwrap();
    let positions = check(&text, station, &[options, &["--format", "json"]].concat()).positions();
    let rows: Vec<_> =
        text.lines().skip(1).map(|row| row.split(',').map(String::from).collect()).collect();
    assert_eq!(rows.len(), positions.len());
    rows.into_iter().zip(positions).collect()
}

/// The largest error, once the same administrations are known to be listed as in the vector.
fn largest_error(
    name: &str,
    station: &str,
    provisions: [&str; 2],
    quantity: fn(&Value) -> f64,
) -> f64 {
    let areas = project_file("tests/vectors/areas.geojson");
    let (mut listed, mut expected, mut largest) = (BTreeSet::new(), BTreeSet::new(), 0.0_f64);
    for (row, position) in run(name, station, &["--areas", &areas, "--free-space"]) {
        let [time, .., administration, value] = &row[..] else { panic!("{row:?}") };
        expected.insert(format!("{time} {administration}"));
        for finding in provisions.iter().flat_map(|provision| findings(&position, provision)) {
            listed.insert(format!("{time} {}", finding["administration"].as_str().unwrap()));
            if finding["administration"] == **administration {
                largest = largest.max((quantity(finding) - value.parse::<f64>().unwrap()).abs());
            }
        }
    }
    assert_eq!(listed, expected);
    println!("{name}: largest error {largest:.3}");
    largest
}

#[test]
fn coast_distances_are_within_100_m() {
    assert!(
        largest_error("coast_distance.csv", SHIP, ["annex3.2.1"; 2], |f| number(&f["value"])) < 0.1
    );
}

#[test]
fn pfd_margins_are_within_half_a_decibel() {
    let margin = |finding: &Value| number(&finding["limit"]) - number(&finding["value"]);
    assert!(largest_error("pfd_margin.csv", AIRCRAFT, ["annex3.3.1", "annex3.3.2"], margin) < 0.5);
}

#[test]
fn the_built_in_map_is_seldom_wrong_and_mostly_sure() {
    let judged = run("world_coast.csv", SHIP, &[]).into_iter().map(|(row, position)| {
        let has =
            |verdict: &&str| findings(&position, "annex3.2.1").any(|f| f["verdict"] == *verdict);
        (
            row[3].parse::<f64>().unwrap() < 70.0,
            ["breach", "uncertain"].into_iter().find(has).unwrap_or("clear"),
        )
    });
    let judged: Vec<_> = judged.collect();
    let percent = |among: &[bool], verdict| {
        let among = judged.iter().filter(|(within, _)| among.contains(within));
        100.0 * among.clone().filter(|(_, given)| *given == verdict).count() as f64
            / among.count() as f64
    };
    let (missed, accused) = (percent(&[true], "clear"), percent(&[false], "breach"));
    let uncertain = percent(&[true, false], "uncertain");
    println!(
        "world_coast.csv: {missed:.2} % missed, {accused:.2} % accused, {uncertain:.2} % uncertain"
    );
    assert!(missed <= 0.11 && accused <= 0.5 && uncertain <= 15.0);
}

use quietband_check::StationFile;

use crate::harness::*;

#[test]
fn an_agreement_in_the_file_holds_through_its_last_day() {
    let station =
        std::fs::read_to_string(project_file("examples/ship-with-agreements.toml")).unwrap();
    let track = "time,lat,lon\n2026-06-30T23:59:59Z,43.7,-8.7\n2026-07-01T00:00:00Z,43.7,-8.7";
    let positions = check(track, &station, &["--format", "json"]).positions();
    assert_eq!([&positions[0]["verdict"], &positions[1]["verdict"]], ["clear", "breach"]);
    assert_eq!(positions[0]["findings"][0]["relied_on"], "EXAMPLE-2026-1");
}

#[test]
fn letter_case_and_pasted_spaces_make_no_difference() {
    let typed = SHIP
        .replace("kind = \"maritime\"", "Kind\u{a0}= \"Maritime\"")
        .replace("[emission]", "[EMISSION]");
    let station = |text: &str| StationFile::parse(text).unwrap().station;
    assert_eq!(station(&format!("\u{feff}{}", typed.replace('\n', "\r\n"))), station(SHIP));
}

#[test]
fn a_fault_is_named_with_its_place() {
    let agreement = "[[agreement]]\nadministration = \"E\"\nprovision = \"annex3.2.1\"\n[antenna]";
    let faults = [
        ("eirp_dbw", "eirp_dBm", "line 10 (eirp_dbm): unknown field `eirp_dbm`"),
        ("= 6.0", "= 0", "line 9 (bandwidth_mhz): it must be more than 0"),
        ("= 28250.0", "= 28.25", "line 8 (frequency_mhz): 28.25 is not between 1000 and 100000"),
        ("= 52.0", "= nan", "line 10 (eirp_dbw): NaN is not between"),
        ("[]", "[\"FRA\"]", "line 5 (authorized_by): \"FRA\" is not the ITU symbol"),
        ("[2, -23]", "[1, -23]", "line 14 (pattern): the angle of point 3 is not greater"),
        ("[0, 0]", "[0, 45]", "line 14 (pattern): it is relative to boresight"),
        ("kind = ", "# ", "at the top level: missing field `kind`"),
        ("[antenna]", agreement, "agreement 1: it needs minimum_distance_km"),
    ];
    for (right, wrong, message) in faults {
        let error = StationFile::parse(&SHIP.replace(right, wrong)).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}

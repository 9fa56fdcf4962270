use std::fs;

use quietband_check::Outcome;

use crate::harness::*;

const FAR_OUT: &str = "time,lat,lon\n2026-01-04T12:00:00Z,35,-40\n";

#[test]
fn the_example_in_the_manual_is_what_the_command_prints() {
    let read = |path| fs::read_to_string(project_file(path)).unwrap();
    let run = check(read("examples/voyage.csv"), SHIP, &[]);
    assert_eq!(run.outcome, Outcome::Breach);
    assert!(
        run.out.contains("within 70 km of E") && read("docs/check.md").contains(&run.out),
        "{}",
        run.out
    );
}

#[test]
fn json_has_the_fixed_shape() {
    let areas = project_file("tests/vectors/areas.geojson");
    let run = check(
        "time,lat,lon\n2026-01-04T12:00:00Z,-41.0448,-128.5507",
        SHIP,
        &["--areas", &areas, "--format", "json"],
    );
    let start = concat!(
        r#"{"time":"2026-01-04T12:00:00Z","lat":-41.0448,"lon":-128.5507,"verdict":"breach","findings":["#,
        r#"{"provision":"annex3.2.1","administration":"E","verdict":"breach","value":37.776,"limit":70"#,
    );
    assert!(run.out.starts_with(start), "{}", run.out);
}

#[test]
fn what_cannot_be_checked_is_uncertain_and_is_no_failure() {
    let run = check(FAR_OUT, &SHIP.replace("-30.0", "150.0"), &[]);
    assert_eq!(run.outcome, Outcome::Fine);
    assert!(run.out.contains("(the satellite is below the horizon)"));
}

#[test]
fn a_bad_row_is_reported_and_the_rest_are_checked() {
    let run =
        check(format!("{FAR_OUT}\n2026-01-04T13:00:00Z,4O,-30\n"), SHIP, &["--format", "json"]);
    assert_eq!((run.outcome, run.positions().len()), (Outcome::BadInput, 1));
    assert!(
        run.messages.contains("track.csv: line 4: latitude \"4O\" is not a number"),
        "{}",
        run.messages
    );
}

#[test]
fn a_track_is_read_up_to_its_limit_and_no_further() {
    let of_size = |bytes| FAR_OUT.to_owned() + &"\n".repeat(bytes - FAR_OUT.len());
    let [under, over] =
        [1 << 20, (1 << 20) + 1].map(|bytes| check(of_size(bytes), SHIP, &["--max-file-mib", "1"]));
    assert_eq!((under.outcome, over.outcome), (Outcome::Fine, Outcome::BadInput));
    assert!(over.messages.contains("1 MiB"), "{}", over.messages);
}

#[test]
fn a_file_with_nothing_to_check_is_never_fine() {
    for track in ["", "time,lat,lon\n", "time,lat,lon\n2026-01-04T12:00:00Z,91,181"] {
        assert_eq!(check(track, SHIP, &[]).outcome, Outcome::BadInput, "{track}");
    }
}

#[test]
fn a_long_file_keeps_its_order_and_its_episodes_whole() {
    // Two ships, with time running backwards.
    let row = |n: i64| format!("{},{},40.5,-9.3\n", n % 2, 1_767_225_600 - n);
    let track = "mmsi,time,lat,lon\n".to_owned() + &(0..5000).map(row).collect::<String>();
    let positions = check(&track, SHIP, &["--format", "json"]).positions();
    assert!(
        positions.len() == 5000
            && positions.is_sorted_by(|a, b| a["time"].as_str() > b["time"].as_str())
    );
    assert_eq!(check(&track, SHIP, &[]).out.matches("within 70 km of POR").count(), 2);
}

#[test]
fn a_terminals_name_stays_text() {
    let track = "terminal,time,lat,lon\n\"=1+1\u{1b}[2J\",2026-01-04,40.5,-9.3";
    let csv = check(track, SHIP, &["--format", "csv"]).out;
    assert!(
        csv.lines().nth(1).unwrap().contains(",'=1+1\u{1b}[2J,40.5,-9.3,,breach,annex3.2.1,POR,"),
        "{csv}"
    );
    assert!(check(track, SHIP, &[]).out.starts_with("Terminal =1+1\u{fffd}[2J\n"));
}

#[test]
fn the_map_is_written_where_it_is_asked_for() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("out.svg").display().to_string();
    assert_eq!(check(FAR_OUT, SHIP, &["--map", &path]).outcome, Outcome::Fine);
    assert!(fs::read_to_string(&path).unwrap().starts_with("<svg xmlns="));
    let nowhere = check(FAR_OUT, SHIP, &["--map", &format!("{path}/out.svg")]);
    assert!(nowhere.outcome == Outcome::BadInput && nowhere.messages.contains("out.svg/out.svg: "));
}

use quietband_check::*;

use crate::harness::SHIP;

fn upload(track: &str, file_name: &str) -> Result<Report, CheckError> {
    check_upload(Upload {
        track: track.as_bytes(),
        file_name,
        station: SHIP,
        areas: None,
        options: Options::default(),
    })
}

/// The path data of the first path with this stroke.
fn path<'a>(svg: &'a str, stroke: &str) -> &'a str {
    let element = svg.split("<path d=\"").find(|element| element.contains(stroke)).unwrap();
    element.split('"').next().unwrap()
}

#[test]
fn an_upload_gives_summary_episodes_bad_rows_and_map() {
    let track = "time,lat,lon\n2026-01-04 08:36,40.5,-9.3\n2026-01-04 09:00,40.5,-9.2\nlater,1,1\n2026-01-04 12:00,40.5,-11";
    let report = upload(track, "voyage.csv").unwrap();
    assert_eq!((report.summary.breach, report.summary.clear, report.bad_rows[0].line), (2, 1, 4));
    let [TerminalEpisode { terminal: None, episode }] = &report.episodes[..] else {
        panic!("{report:?}")
    };
    assert!(
        wording::episode(episode).starts_with("within 70 km of POR from 08:36 to 09:00, nearest 3")
    );

    let svg = report.map_svg.unwrap();
    assert_eq!(path(&svg, "#c1121f").matches('M').count(), 2, "a dot for each breach");
    assert!(
        path(&svg, "#66747f").len() > 500 && path(&svg, "dasharray").len() > 500,
        "the coast and the 70 km line"
    );
    assert!(svg.contains(">POR</text>") && svg.contains("OpenStreetMap"));
}

#[test]
fn the_map_can_be_inlined_under_a_strict_policy() {
    let svg = upload("time,lat,lon\n2026-01-04,40.5,-9.3", "</title><script>\u{1}.csv")
        .unwrap()
        .map_svg
        .unwrap();
    assert!(svg.contains("<title>&lt;/title&gt;&lt;script&gt;\u{fffd}.csv</title>"));
    for forbidden in ["<script", "style", "href", " id=", "url("] {
        assert!(!svg.contains(forbidden), "{forbidden}");
    }
}

#[test]
fn a_track_over_the_antimeridian_or_a_pole_is_drawn_in_one_piece() {
    for (lat, west, east) in [(-17.5, 179.5, -179.5), (89.9, 10.0, 20.0)] {
        let track =
            format!("time,lat,lon\n2026-01-04 10:00,{lat},{west}\n2026-01-04 11:00,{lat},{east}");
        let svg = upload(&track, "track").unwrap().map_svg.unwrap();
        let course: Vec<f64> =
            path(&svg, "#28323c")[1..].split(' ').map(|n| n.parse().unwrap()).collect();
        assert!(
            course[0] < 480.0 && course[2] > 480.0 && course[2] - course[0] < 500.0,
            "{course:?}"
        );
    }
}

#[test]
fn an_error_names_the_upload() {
    let error = upload("when,lat,lon\n1,2,3", "log.csv").unwrap_err().to_string();
    assert_eq!(error, "log.csv: no header names the column \"time\" (line 1 has: when, lat, lon)");
}

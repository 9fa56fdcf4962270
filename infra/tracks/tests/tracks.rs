#![cfg(test)]

use quietband_tracks::*;
use quietband_units::*;

fn entries(text: &str, options: TrackOptions) -> Result<Vec<Entry>, String> {
    let read = || Track::open(&Source::bytes(text), options)?.collect::<Result<_, FileError>>();
    read().map_err(|error| error.to_string())
}

fn fixes(text: &str, options: TrackOptions) -> Result<Vec<Fix>, String> {
    let fix = |entry| match entry {
        Entry::Point(point) => point.fix,
        other => panic!("{other:?}"),
    };
    Ok(entries(text, options)?.into_iter().map(fix).collect())
}

fn first(text: &str) -> Result<Fix, String> {
    Ok(fixes(text, TrackOptions::default())?[0])
}

#[test]
fn day_or_month_first_comes_from_evidence_then_the_layout_or_else_an_option() {
    let day = |text: &str| first(text).map(|fix| fix.time.date_naive().to_string());
    let unclear = "time,lat,lon\n04/01/2026 12:00,1,2\n";
    assert_eq!(day(&format!("{unclear}13/01/2026 12:00,1,2")).unwrap(), "2026-01-04");
    assert_eq!(day(&format!("{unclear}04/13/2026 12:00,1,2")).unwrap(), "2026-04-01");
    assert_eq!(
        day("# Timestamp,Type of mobile,Latitude,Longitude\n04/01/2026 12:00:00,Class A,1,2")
            .unwrap(),
        "2026-01-04"
    );
    assert!(day(unclear).unwrap_err().contains("--date-order"));
    let told = TrackOptions { date_order: Some(DateOrder::MonthFirst), ..TrackOptions::default() };
    assert_eq!(fixes(unclear, told).unwrap()[0].time.to_string(), "2026-04-01 12:00:00 UTC");
}

#[test]
fn date_and_time_can_have_a_column_each() {
    let fix = first("Date;Time;Lat;Lon\n13/01/2026;08:36;43°22'30\"N;8 22,5 W").unwrap();
    assert_eq!(fix.time.to_string(), "2026-01-13 08:36:00 UTC");
    assert_eq!(fix.position, Position { lat: 43.375, lon: -8.375 });
}

#[test]
fn feet_or_metres_come_from_the_heading_the_layout_evidence_or_else_an_option() {
    let file = |names: &str, values: &str| format!("time,lat,lon,{names}\n1767225600,1,2,{values}");
    let metres = |names, values| first(&file(names, values)).map(|fix| fix.altitude.unwrap().0);
    assert_eq!(metres("Altitude (ft)", "10000"), Ok(3048.0));
    assert_eq!(metres("altitude", "10000 ft"), Ok(3048.0));
    assert_eq!(metres("altitude", "35000"), Ok(10_668.0));
    let open_sky = "icao24,onground,baroaltitude,geoaltitude";
    assert_eq!(metres(open_sky, "abc123,False,10000,10100"), Ok(10_100.0));
    assert_eq!(metres(open_sky, "abc123,False,10000,"), Ok(10_000.0));
    assert_eq!(metres(open_sky, "abc123,True,120,"), Ok(0.0));
    assert!(metres("altitude", "10000").unwrap_err().contains("--altitude-unit"));

    let told = TrackOptions { altitude_unit: Some(AltitudeUnit::Feet), ..TrackOptions::default() };
    assert_eq!(fixes(&file("altitude", "10000"), told).unwrap()[0].altitude, Some(Metres(3048.0)));
    let ship = TrackOptions { ignore_altitude: true, ..TrackOptions::default() };
    assert_eq!(fixes(&file("altitude", "12"), ship).unwrap()[0].altitude, None);
}

#[test]
fn a_row_can_give_its_own_emission() {
    let header =
        "time,lat,lon,TX,frequency,bandwidth_khz,EIRP (dBm),pointing_error\n1767225600,1,2";
    let fix = first(&format!("{header},on,28.25,180,80,0.1")).unwrap();
    assert_eq!((fix.transmitting, fix.frequency), (Some(true), Some(Megahertz(28_250.0))));
    assert_eq!((fix.bandwidth, fix.eirp), (Some(Megahertz(0.18)), Some(Dbw(50.0))));
    assert_eq!(fix.pointing_error, Some(Degrees(0.1)));
    let silent = first(&format!("{header},MUTED,0,0,n/a,")).unwrap();
    assert_eq!(silent, Fix { transmitting: Some(false), ..Fix::new(fix.time, fix.position) });
    assert!(first("time,lat,lon,eirp\n1767225600,1,2,50").unwrap_err().contains("eirp_dbw"));
}

#[test]
fn an_mmsi_survives_a_spreadsheet() {
    for mmsi in ["002570001", "2570001", "2570001.0", "2 570 001"] {
        let found =
            entries(&format!("mmsi,time,lat,lon\n{mmsi},1767225600,1,2"), TrackOptions::default());
        assert!(
            matches!(&found.unwrap()[0], Entry::Point(p) if p.terminal.as_deref() == Some("002570001"))
        );
    }
}

#[test]
fn not_available_is_no_position_and_nonsense_is_a_bad_row() {
    let file = "time,lat,lon\n1767225600,91,181\n1767225600,,\n1767225600,-120,30\n1767225600,5,\nnoon,1,2";
    let bad = |line, cause: &str| Entry::Bad(BadRow { line, cause: cause.to_owned() });
    let expected = [
        Entry::NoPosition { line: 2 },
        Entry::NoPosition { line: 3 },
        bad(4, "latitude \"-120\" is not between -90 and 90: are latitude and longitude swapped?"),
        bad(5, "longitude is missing"),
        bad(6, "time \"noon\" is not a date and time, such as 2026-01-04T12:00:00Z"),
    ];
    assert_eq!(entries(file, TrackOptions::default()).unwrap(), expected);
}

fn checksummed(body: &str) -> String {
    format!("{body}*{:02X}", body.bytes().fold(0, |sum, byte| sum ^ byte))
}

/// An AIS sentence from `(value, bits)` fields.
fn sentence(fields: &[(i64, u32)]) -> String {
    let bits = fields
        .iter()
        .flat_map(|&(value, width)| (0..width).rev().map(move |bit| (value >> bit & 1) as u8));
    let bits: Vec<_> = bits.chain([0; 6]).collect();
    let sixes = bits.chunks_exact(6).map(|six| six.iter().fold(0, |value, bit| value << 1 | bit));
    let payload: String =
        sixes.map(|six| char::from(six + if six < 40 { 48 } else { 56 })).collect();
    format!("!{}", checksummed(&format!("AIVDM,1,1,,A,{payload},0")))
}

#[test]
fn raw_ais_gives_the_positions_of_each_kind_of_report() {
    let report = |kind, gap, bits, [lon, lat]: [i64; 2]| {
        sentence(&[(kind, 6), (0, 2), (2_570_001, 30), (0, gap), (lon, bits), (lat, bits - 1)])
    };
    let (tag, fine) =
        (format!("\\{}\\", checksummed("s:demo,c:1767225600")), [-5_025_000, 26_025_000]);
    let class_a = report(1, 23, 28, fine);
    let lines = [
        format!("{tag}{class_a}"),
        format!("{tag}{}", report(18, 19, 28, fine)),
        format!("{},demo,1767225600", report(27, 6, 18, [-5025, 26_025])),
        format!("{tag}{}", report(1, 23, 28, [181 * 600_000, 91 * 600_000])),
        format!("{tag}{}", report(4, 23, 28, fine)),
        format!("{tag}{}", class_a.replace(",A,", ",B,")),
        class_a,
    ];
    let found = entries(&lines.join("\r\n"), TrackOptions::default()).unwrap();
    let fix =
        Fix::new("2026-01-01T00:00:00Z".parse().unwrap(), Position { lat: 43.375, lon: -8.375 });
    let point = |line| Entry::Point(TrackPoint { line, terminal: Some("002570001".into()), fix });
    assert_eq!(
        found[..5],
        [
            point(1),
            point(2),
            point(3),
            Entry::NoPosition { line: 4 },
            Entry::OtherMessage { line: 5 }
        ]
    );
    assert!(matches!(&found[5], Entry::Bad(bad) if bad.cause.contains("checksum")));
    assert!(matches!(&found[6], Entry::Bad(bad) if bad.cause.contains("no time")));
}

//! What must hold of each parser that we wrote, whatever it is given. `tests/fuzz/run` searches for
//! an input that breaks it. What that finds becomes a test beside the parser.

use quietband_mail::{Kind, Mail};
use quietband_tracks::{Entry, Source, Track, TrackOptions};
use quietband_workflows::typed;

pub struct Target {
    pub name: &'static str,
    pub seeds: &'static [&'static str],
    /// Says whether the parser took the input, and panics if it misbehaved.
    pub check: fn(&[u8]) -> bool,
}

pub const TARGETS: [Target; 6] = [
    Target {
        name: "coordinates",
        seeds: &["43°21'30\"N 8°24'30\"W", "43.36, -8.41", "008W2430 43N2130", "S 41,04; O 128,55"],
        check: coordinates,
    },
    Target {
        name: "frequencies",
        seeds: &["28,25 GHz", "28 250 MHz", "27.5-28 GHz; 29000-29500 MHz"],
        check: frequencies,
    },
    Target {
        name: "designators",
        seeds: &["6M00G7W", "400K F1D", "1G25G7WDT"],
        check: designators,
    },
    Target {
        name: "times",
        seeds: &["2026-01-04T12:00:00Z", "2026-07-04 02:30 +02:00", "2026-01-04 12:00"],
        check: times,
    },
    Target {
        name: "tracks",
        seeds: &[
            "time,lat,lon,altitude (ft),transmitting,frequency\n2026-01-04T12:00:00Z,43.5,-8.9,100,yes,28250\n",
            "MMSI;Time;Lat;Lon\n999000101;24/01/2026 12:00;43°21'30\"N;8 24,5 W\n",
            "[{\"time\":1767528000,\"lat\":43.5,\"lon\":-8.9,\"eirp_dbw\":50}]",
            "{\"time\":\"2026-01-04 12:00\",\"lat\":43.5,\"lon\":-8.9}\n",
            "\\c:1767528000\\!AIVDM,1,1,,A,1>pf9q@P00wGKP0Hq6@00?v00000,0\n",
        ],
        check: tracks,
    },
    Target {
        name: "replies",
        seeds: &[
            "ACK\n\nOn Monday, Quietband wrote:\n> Please reply",
            "Ack, thanks\n-- \nDesk",
            "<p>ACK</p><blockquote>no</blockquote>",
        ],
        check: replies,
    },
];

fn coordinates(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy(input);
    assert!(typed::longitude(&text).ok().is_none_or(|it| it.0.abs() <= 180.0));
    let Ok(place) = typed::position(&text) else { return false };
    assert!(place.lat.abs() <= 90.0 && place.lon.abs() <= 180.0, "{place:?}");
    let again = typed::position(&place.to_string()).expect("what we print must be readable");
    assert!(
        (again.lat - place.lat).abs() < 1e-3 && (again.lon - place.lon).abs() < 1e-3,
        "{place:?}"
    );
    true
}

fn frequencies(input: &[u8]) -> bool {
    let text = String::from_utf8_lossy(input);
    let bands = typed::bands(&text).unwrap_or_default();
    assert!(bands.iter().all(|band| band.low < band.high), "{bands:?}");
    let edges = bands.iter().flat_map(|band| [band.low, band.high]);
    let all = Vec::from_iter(edges.chain(typed::frequency(&text)).chain(typed::bandwidth(&text)));
    assert!(all.iter().all(|it| it.0 > 0.0 && it.0.is_finite()), "{all:?}");
    assert!(typed::decibels(&text).ok().is_none_or(f64::is_finite));
    !all.is_empty()
}

fn designators(input: &[u8]) -> bool {
    let Ok(emission) = typed::emission(&String::from_utf8_lossy(input)) else { return false };
    assert!(emission.bandwidth.is_none_or(|it| it.0 > 0.0 && it.0.is_finite()), "{emission:?}");
    true
}

fn times(input: &[u8]) -> bool {
    let Ok(time) = typed::instant(&String::from_utf8_lossy(input), Some(chrono_tz::Europe::Madrid))
    else {
        return false;
    };
    assert_eq!(typed::instant(&time.to_rfc3339(), None).ok(), Some(time));
    true
}

fn tracks(input: &[u8]) -> bool {
    let Ok(track) = Track::open(&Source::bytes(input), TrackOptions::default()) else {
        return false;
    };
    let mut has_entries = false;
    for entry in track.map_while(Result::ok) {
        has_entries = true;
        let Entry::Point(point) = entry else { continue };
        let place = point.fix.position;
        assert!(place.lat.abs() <= 90.0 && place.lon.abs() <= 180.0, "{place:?}");
        let printed = format!("{:?}", point.fix);
        assert!(!printed.contains("NaN") && !printed.contains("inf"), "{printed}");
    }
    has_entries
}

fn replies(input: &[u8]) -> bool {
    let read = |kind: &str, body: &[u8]| {
        let head = format!("From: desk@example.org\nContent-Type: text/{kind}; charset=utf-8\n\n");
        Mail::read(&[head.as_bytes(), body].concat())
    };
    let mails = [read("plain", input), read("html", input), Mail::read(input)];
    for mail in &mails {
        assert!(!mail.acknowledges || mail.kind == Kind::Human);
        assert!(
            !quietband_mail::secrets::Found::default().look_in(mail.text.as_bytes()),
            "{mail:?}"
        );
        assert!(
            !mail.own_words.contains('\0') && !mail.subject.contains(char::is_control),
            "{mail:?}"
        );
    }
    let quoted = format!("> {}", String::from_utf8_lossy(input).replace(['\r', '\n'], "\n> "));
    assert!(!read("plain", quoted.as_bytes()).acknowledges, "a quotation acknowledged");
    mails.iter().any(|mail| mail.acknowledges)
}

#[test]
fn each_parser_takes_its_seeds() {
    for Target { name, seeds, check } in TARGETS {
        assert_eq!(
            Vec::from_iter(seeds.iter().filter(|seed| !check(seed.as_bytes()))),
            [&""; 0],
            "{name}"
        );
    }
}

use quietband_schema::units::{Kilometres, Megahertz};
use serde_json::{Value, json};

use super::*;
use crate::cast::noon;

fn reading(changes: Value) -> Result<Report, Refusal> {
    let mut input = json!({
        "victim": { "location": "43°21'30\"N 8 24.5 W" },
        "frequency": "28,25 GHz",
        "periods": [{ "start": "2026-11-04 10:00" }],
        "timeZone": "Europe/Madrid",
    });
    input.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    read(&serde_json::from_value(input).unwrap(), &Known::default(), noon().now)
}

fn listed(problems: &[Problem]) -> Vec<String> {
    problems.iter().map(|p| format!("{}: {}", p.field.as_ref().unwrap(), p.reason.id)).collect()
}

#[test]
fn a_place_a_frequency_and_a_period_are_enough() {
    let report = reading(json!({})).unwrap();
    assert_eq!(report.observation.frequency, Megahertz(28_250.0));
    assert_eq!(report.observation.periods[0].start.to_string(), "2026-11-04 09:00:00 UTC");
    assert_eq!(report.warnings, []);
}

#[test]
fn an_empty_report_is_told_all_three() {
    let refusal = read(&ReportInput::default(), &Known::default(), noon().now).unwrap_err();
    assert_eq!(
        listed(&refusal.problems),
        ["victim.location: required", "frequency: required", "periods: period-required"]
    );
}

#[test]
fn every_fault_is_listed_with_its_field() {
    let refusal = reading(json!({
        "frequency": "loud",
        "periods": [
            { "start": "2026-11-04 10:00", "end": "2026-11-04 09:00" },
            { "start": "2026-11-04 14:00" },
        ],
        "interferer": { "level": "-105" },
        "suspect": { "mmsi": "12" },
        "nature": "\u{1b}[2J",
        "attachments": [AttachmentId::generate()],
    }));
    assert_eq!(
        listed(&refusal.unwrap_err().problems),
        [
            "frequency: frequency-unreadable",
            "periods.0.end: ends-before-start",
            "periods.1.start: time-in-future",
            "interferer.levelUnit: level-without-unit",
            "suspect.mmsi: mmsi-unreadable",
            "nature: control-character",
            "attachments.0: attachment-unknown",
        ]
    );
}

#[test]
fn the_designator_gives_the_bandwidth_unless_one_was_measured() {
    let bandwidth = |typed| {
        let changes = json!({ "bandwidth": typed, "interferer": { "emission": "6M00G7W" } });
        reading(changes).unwrap().observation.bandwidth
    };
    assert_eq!(bandwidth(""), Some(Megahertz(6.0)));
    assert_eq!(bandwidth("5 MHz"), Some(Megahertz(5.0)));
}

#[test]
fn an_ellipse_with_one_axis_is_a_circle_and_implies_a_satellite() {
    let satellite = json!({ "ellipseCentre": "44 N 9 W", "ellipseSemiMajor": "30 km" });
    let report = reading(json!({ "victim": { "location": "40 N 3 W", "satellite": satellite } }));
    let observation = report.unwrap().observation;
    assert!(observation.satellite_victim);
    assert_eq!(observation.ellipse.unwrap().semi_minor, Kilometres(30.0));
}

#[test]
fn doubts_warn_without_refusing() {
    let report = reading(json!({
        "victim": { "location": "40 N 3 W", "service": "ESIM" },
        "frequency": "18.2 GHz",
        "suspect": { "imoNumber": "1234568" },
    }));
    assert_eq!(
        listed(&report.unwrap().warnings),
        [
            "victim.service: warning-no-protection",
            "frequency: warning-outside-uplink",
            "suspect.imoNumber: warning-imo-check-digit",
        ]
    );
}

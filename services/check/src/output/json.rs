use std::io;

use quietband_limits::{Assessment, Finding, Provision, Reason, Unit, Verdict};
use quietband_tracks::TrackPoint;
use quietband_units::{ItuSymbol, Position};
use serde::Serialize;

use super::{rounded, rounded_degrees, timestamp};

#[derive(Serialize)]
struct Line<'a> {
    time: String,
    lat: f64,
    lon: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    altitude_m: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    terminal: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    transmitting: Option<bool>,
    verdict: Verdict,
    findings: Vec<Item<'a>>,
}

#[derive(Serialize)]
struct Item<'a> {
    provision: Provision,
    administration: Option<ItuSymbol>,
    verdict: Verdict,
    value: Option<f64>,
    limit: Option<f64>,
    unit: Option<Unit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    place: Option<Position>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<Reason>,
    #[serde(skip_serializing_if = "Option::is_none")]
    relied_on: Option<&'a str>,
}

pub fn render(point: &TrackPoint, assessment: &Assessment, out: &mut Vec<u8>) -> io::Result<()> {
    let line = Line {
        time: timestamp(point.fix.time),
        lat: point.fix.position.lat,
        lon: point.fix.position.lon,
        altitude_m: point.fix.altitude.map(|altitude| rounded(altitude.0)),
        terminal: point.terminal.as_deref(),
        transmitting: point.fix.transmitting,
        verdict: assessment.verdict(),
        findings: assessment.findings.iter().map(item).collect(),
    };
    serde_json::to_writer(&mut *out, &line)?;
    out.push(b'\n');
    Ok(())
}

fn item(finding: &Finding) -> Item<'_> {
    let round =
        |Position { lat, lon }| Position { lat: rounded_degrees(lat), lon: rounded_degrees(lon) };
    Item {
        provision: finding.provision,
        administration: finding.administration,
        verdict: finding.verdict,
        value: finding.measure.map(|measure| rounded(measure.value)),
        limit: finding.measure.map(|measure| rounded(measure.limit)),
        unit: finding.measure.map(|measure| measure.unit),
        place: finding.place.map(round),
        reason: finding.reason,
        relied_on: finding.relied_on.as_deref(),
    }
}

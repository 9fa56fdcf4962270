use std::{borrow::Cow, io};

use quietband_limits::{Assessment, Finding};
use quietband_tracks::TrackPoint;

use super::{rounded, rounded_degrees, timestamp};

pub const HEADER: &str = "time,terminal,lat,lon,altitude_m,position_verdict,\
    provision,administration,verdict,value,limit,unit,place_lat,place_lon,reason,relied_on\n";

/// One row for each finding, or one for a position that has none.
pub fn render(point: &TrackPoint, assessment: &Assessment, out: &mut Vec<u8>) -> io::Result<()> {
    let mut writer =
        csv::WriterBuilder::new().has_headers(false).buffer_capacity(512).from_writer(out);
    let position = (
        timestamp(point.fix.time),
        point.terminal.as_deref().map(as_text),
        point.fix.position.lat,
        point.fix.position.lon,
        point.fix.altitude.map(|altitude| rounded(altitude.0)),
        assessment.verdict(),
    );
    let findings = assessment.findings.iter().map(Some);
    for finding in findings.chain(assessment.findings.is_empty().then_some(None)) {
        writer.serialize((&position, columns(finding)))?;
    }
    writer.flush()
}

fn columns(finding: Option<&Finding>) -> impl serde::Serialize {
    let (measure, place) = (finding.and_then(|f| f.measure), finding.and_then(|f| f.place));
    (
        finding.map(|finding| finding.provision),
        finding.and_then(|finding| finding.administration),
        finding.map(|finding| finding.verdict),
        measure.map(|measure| rounded(measure.value)),
        measure.map(|measure| rounded(measure.limit)),
        measure.map(|measure| measure.unit),
        place.map(|place| rounded_degrees(place.lat)),
        place.map(|place| rounded_degrees(place.lon)),
        finding.and_then(|finding| finding.reason),
        finding.and_then(|finding| finding.relied_on.as_deref()).map(as_text),
    )
}

/// Keeps a spreadsheet from running a user's text as a formula.
fn as_text(text: &str) -> Cow<'_, str> {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

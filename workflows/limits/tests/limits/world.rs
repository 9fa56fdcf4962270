//! The invented lands of `tests/vectors/areas.geojson`, and the example stations.

use std::sync::LazyLock;

use chrono::{DateTime, Utc};
use quietband_geography::{Atlas, read_official_areas};
use quietband_limits::*;
use quietband_units::*;

pub const AREAS: &str = include_str!("../../../../tests/vectors/areas.geojson");
pub static ATLAS: LazyLock<Atlas> =
    LazyLock::new(|| Atlas::with_official(&read_official_areas(AREAS).unwrap()));

pub fn curve(points: &[[i32; 2]]) -> Curve {
    Curve::new(points.iter().map(|point| point.map(f64::from)).collect()).unwrap()
}

pub fn ship() -> Station {
    let pattern = [
        [0, 0],
        [1, -12],
        [2, -23],
        [3, -28],
        [7, -37],
        [10, -40],
        [20, -47],
        [48, -55],
        [180, -55],
    ];
    Station {
        kind: StationKind::Maritime,
        satellite_longitude: Some(Degrees(-150.0)),
        emission: Emission {
            frequency: Megahertz(28_250.0),
            bandwidth: Megahertz(6.0),
            eirp: Some(Dbw(52.0)),
        },
        antenna: Antenna { pattern: Some(curve(&pattern)), ..Antenna::default() },
        annex2: annex2::Declaration::default(),
    }
}

pub fn day(number: i64) -> DateTime<Utc> {
    "2026-01-01T00:00:00Z".parse::<DateTime<Utc>>().unwrap() + chrono::TimeDelta::days(number - 1)
}

pub fn at(lat: f64, lon: f64) -> Fix {
    Fix::new(day(10), Position { lat, lon })
}

pub fn symbol(text: &str) -> ItuSymbol {
    text.parse().unwrap()
}

pub fn agreed(grantor: &str, terms: Terms, scope: Scope) -> Facts {
    let agreement =
        Agreement { grantor: symbol(grantor), terms, scope, reference: Some("A-1".into()) };
    Facts { agreements: vec![agreement], ..Facts::default() }
}

pub fn findings(station: &Station, facts: &Facts, fix: Fix, provision: Provision) -> Vec<Finding> {
    let mut findings =
        Assessor::new(&ATLAS, station, facts, Settings::default()).assess(&fix).findings;
    findings.retain(|finding| finding.provision == provision);
    findings
}

/// Such as "E breach, F clear agreed".
pub fn judged(station: &Station, facts: &Facts, fix: Fix, provision: Provision) -> String {
    let words = |finding: Finding| {
        let words = [
            finding.administration.map(ItuSymbol::as_str),
            Some(finding.verdict.as_str()),
            finding.reason.map(Reason::as_str),
        ];
        words.into_iter().flatten().collect::<Vec<_>>().join(" ")
    };
    findings(station, facts, fix, provision).into_iter().map(words).collect::<Vec<_>>().join(", ")
}

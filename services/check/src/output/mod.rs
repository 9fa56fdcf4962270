//! The three formats of `quietband check`.

pub mod csv;
pub mod json;
pub mod table;

use chrono::{DateTime, SecondsFormat, Utc};

fn timestamp(time: DateTime<Utc>) -> String {
    time.to_rfc3339_opts(SecondsFormat::AutoSi, true)
}

/// To a metre, or a thousandth of a decibel.
fn rounded(value: f64) -> f64 {
    (value * 1e3).round() / 1e3
}

/// To about a metre.
fn rounded_degrees(value: f64) -> f64 {
    (value * 1e5).round() / 1e5
}

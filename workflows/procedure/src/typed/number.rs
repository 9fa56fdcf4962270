use std::ops::RangeInclusive;

use quietband_schema::{
    reason,
    refusal::Reason,
    units::{Degrees, Kilometres},
};

/// Every number that `text` can mean: `28,250` is both 28.25 and 28250.
pub(super) fn readings(text: &str) -> Vec<f64> {
    let text: String = text.chars().filter(|c| !c.is_whitespace()).collect();
    let (sign, digits) = match text.strip_prefix(['-', '−', '–']) {
        Some(digits) => (-1.0, digits),
        None => (1.0, text.strip_prefix('+').unwrap_or(&text)),
    };
    let mut readings: Vec<f64> = [('.', ','), (',', '.')]
        .into_iter()
        .filter_map(|(decimal, thousands)| read(digits, decimal, thousands))
        .map(|value| sign * value)
        .collect();
    readings.dedup();
    readings
}

fn read(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    if let Some((first, rest)) = whole.split_once(thousands) {
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        if !leads || rest.split(thousands).any(|group| group.len() != 3) {
            return None;
        }
    }
    let whole = whole.replace(thousands, "");
    let only_digits = whole.chars().chain(fraction.chars()).all(|c| c.is_ascii_digit());
    format!("{whole}.{fraction}").parse().ok().filter(|_| only_digits)
}

/// The one reading that lies in `range`.
fn within(text: &str, range: RangeInclusive<f64>) -> Result<f64, Reason> {
    let mut readings = readings(text);
    if readings.is_empty() {
        return Err(reason!("number-unreadable"));
    }
    readings.retain(|value| range.contains(value));
    match readings[..] {
        [] => Err(reason!("out-of-range", low = range.start(), high = range.end())),
        [value] => Ok(value),
        [one, other, ..] => Err(reason!("number-ambiguous", one = one, other = other)),
    }
}

pub fn decibels(text: &str) -> Result<f64, Reason> {
    within(text, -300.0..=300.0)
}

pub fn kilometres(text: &str) -> Result<Kilometres, Reason> {
    within(text.to_lowercase().trim_end_matches("km"), 0.001..=10_000.0).map(Kilometres)
}

pub fn bearing(text: &str) -> Result<Degrees, Reason> {
    within(text.trim_end_matches(['°', 'º']), 0.0..=360.0).map(Degrees)
}

/// Bearings with spaces or semicolons between them. A comma with no space after it is decimal.
pub fn bearings(text: &str) -> Result<Vec<Degrees>, Reason> {
    text.split(|c: char| c == ';' || c.is_whitespace())
        .map(|part| part.trim_end_matches(','))
        .filter(|part| !part.is_empty())
        .map(|part| match part.split_once(',') {
            Some((one, other)) if other.len() == 3 && bearing(other).is_ok() => {
                Err(reason!("bearings-ambiguous", one = one, other = other))
            }
            _ => bearing(part),
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_conventions_are_read_and_neither_is_guessed() {
        assert_eq!(readings("28,25"), [28.25]);
        assert_eq!(readings("28 250"), [28250.0]);
        assert_eq!(readings("28.250,5"), [28250.5]);
        assert_eq!(readings("0.250"), [0.25]);
        assert_eq!(readings("−105,5"), [-105.5]);
        assert_eq!(readings("28,250"), [28250.0, 28.25]);
        for nonsense in ["", ".", "1e5", "NaN", "inf", "1,2,3", "--1"] {
            assert_eq!(readings(nonsense), [0.0; 0], "{nonsense}");
        }
        assert_eq!(kilometres("1.250 km").unwrap_err().id, "number-ambiguous");
    }

    #[test]
    fn a_list_of_bearings_is_told_from_a_decimal_comma() {
        assert_eq!(bearings("245°, 251,5; 7").unwrap(), [245.0, 251.5, 7.0].map(Degrees));
        assert_eq!(bearings("245,250").unwrap_err().id, "bearings-ambiguous");
        assert_eq!(bearings("361").unwrap_err().id, "out-of-range");
    }
}

use quietband_tabular::{BadRow, Field};

/// What AIS sends for "not available".
pub(crate) const NO_LATITUDE: f64 = 91.0;
pub(crate) const NO_LONGITUDE: f64 = 181.0;

/// Decimal degrees, or the likes of `43°21'30"N` and `8 24.5 W`.
pub(crate) fn degrees(field: &Field, hemispheres: [char; 2]) -> Result<f64, BadRow> {
    let decimal = field.small_quantity().map(|(degrees, _)| degrees);
    decimal.or_else(|error| sexagesimal(&field.text().to_uppercase(), hemispheres).ok_or(error))
}

fn sexagesimal(text: &str, [positive, negative]: [char; 2]) -> Option<f64> {
    let without = |letter| text.strip_suffix(letter).or(text.strip_prefix(letter));
    let (sign, rest) = match (without(positive), without(negative), text.strip_prefix('-')) {
        (Some(rest), None, None) => (1.0, rest),
        (None, Some(rest), None) | (None, None, Some(rest)) => (-1.0, rest),
        (None, None, None) if text.contains('°') => (1.0, text),
        _ => return None,
    };
    let parts = rest.split(|c: char| c.is_whitespace() || "°º'\"′″’”:".contains(c));
    let parts =
        parts.filter(|part| !part.is_empty()).map(|part| part.replace(',', ".").parse().ok());
    let parts: Vec<f64> = parts.collect::<Option<_>>()?;
    let (last, leading) = parts.split_last()?;
    let sound = parts.len() <= 3
        && leading.iter().all(|part| part.fract() == 0.0)
        && parts[1..].iter().all(|part| (0.0..60.0).contains(part))
        && parts[0].is_sign_positive()
        && last.is_finite();
    sound.then(|| sign * parts.iter().rev().fold(0.0, |finer, part| part + finer / 60.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn minutes_and_seconds_are_read_and_nonsense_is_not() {
        assert_eq!(sexagesimal("43°22'30\"N", ['N', 'S']), Some(43.375));
        assert_eq!(sexagesimal("8 22,5 W", ['E', 'W']), Some(-8.375));
        assert_eq!(sexagesimal("-0°30'", ['E', 'W']), Some(-0.5));
        for text in ["43 61 N", "43.5 30 N", "-43 S", "43 E", "N", "NAN N"] {
            assert_eq!(sexagesimal(text, ['N', 'S']), None, "{text}");
        }
    }
}

use quietband_schema::{reason, refusal::Reason, registry::CurvePoint, units::Degrees};

use super::number::readings;

/// A number under a thousand, in which a comma can only be decimal.
pub fn figure(text: &str) -> Result<f64, Reason> {
    let small = readings(text.trim_end_matches(['°', '%']))
        .into_iter()
        .find(|number| number.abs() < 1000.0);
    small.ok_or(reason!("number-unreadable"))
}

/// An angle and a level on each line, as they are pasted from two columns of a spreadsheet.
pub fn curve(text: &str) -> Result<Vec<CurvePoint>, Reason> {
    let point = |(line, number): (&str, u32)| {
        let words =
            line.split(|c: char| c.is_whitespace() || c == ';').filter(|word| !word.is_empty());
        match words.map(|word| figure(word.trim_end_matches(','))).collect::<Vec<_>>()[..] {
            [Ok(angle), Ok(level)] => Ok(CurvePoint { angle: Degrees(angle), level }),
            _ => Err(reason!("curve-unreadable", line = number)),
        }
    };
    text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()).map(point).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pasted_columns_are_read_and_a_bad_line_is_named() {
        let points = curve("0, 0\n\n2,5\t−14,125\r\n48;-47").unwrap();
        let pairs: Vec<_> = points.iter().map(|point| (point.angle.0, point.level)).collect();
        assert_eq!(pairs, [(0.0, 0.0), (2.5, -14.125), (48.0, -47.0)]);
        assert_eq!(curve("0 0\n2,5"), Err(reason!("curve-unreadable", line = 2)));
    }
}

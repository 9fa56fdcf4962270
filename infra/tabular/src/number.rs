//! Numbers as different countries write them.

use crate::column::narrow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NumberError {
    NotANumber,
    /// Such as `1,234`, in a file that shows no decimal mark elsewhere.
    Ambiguous,
}

/// What is known of the point or comma in `1.234` and `1,234`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum LoneMark {
    IsDecimal,
    AsInFile(Option<DecimalMark>),
}

pub(crate) fn parse(text: &str, lone: LoneMark) -> Result<f64, NumberError> {
    let plain = |text: &str| text.parse().ok().filter(|number: &f64| number.is_finite());
    if !matches!(lone, LoneMark::AsInFile(Some(DecimalMark::Comma)))
        && let Some(number) = plain(text)
    {
        return Ok(number);
    }
    let text: String = text.chars().map(narrow).collect();
    let in_brackets = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let (sign, digits) = match in_brackets.or(text.strip_suffix('-')).or(text.strip_prefix('-')) {
        Some(digits) => ("-", digits),
        None => ("", text.strip_prefix('+').unwrap_or(&text)),
    };
    let decimal = match (evident_mark(digits), lone) {
        (Some(mark), _) => mark,
        (None, LoneMark::AsInFile(Some(mark))) => mark,
        (None, _) if !digits.contains(',') => DecimalMark::Point,
        (None, LoneMark::IsDecimal) => DecimalMark::Comma,
        (None, LoneMark::AsInFile(None)) => return Err(NumberError::Ambiguous),
    };
    let decimal = if decimal == DecimalMark::Point { '.' } else { ',' };
    let (whole, fraction) =
        digits.split_once(decimal).map_or((digits, None), |(w, f)| (w, Some(f)));
    let groups: Vec<_> =
        whole.split(|c: char| matches!(c, '.' | ',' | '\'' | '’') || c.is_whitespace()).collect();
    let grouped = (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|g| g.len() == 3);
    let fraction = fraction.map(|digits| format!(".{digits}")).unwrap_or_default();
    plain(&format!("{sign}{}{fraction}", groups.concat()))
        .filter(|_| groups.len() == 1 || grouped)
        .ok_or(NumberError::NotANumber)
}

/// The decimal mark, where the text alone shows it.
fn evident_mark(digits: &str) -> Option<DecimalMark> {
    let at = digits.rfind(['.', ','])?;
    let (before, after) = (&digits[..at], &digits[at + 1..]);
    let (mark, other) = match &digits[at..=at] {
        "." => (DecimalMark::Point, DecimalMark::Comma),
        _ => (DecimalMark::Comma, DecimalMark::Point),
    };
    if before.contains(&digits[at..=at]) {
        return Some(other);
    }
    let may_group = (1..=3).contains(&before.len())
        && !before.starts_with('0')
        && after.len() == 3
        && after.bytes().all(|byte| byte.is_ascii_digit());
    (!may_group).then_some(mark)
}

/// The decimal mark that a file's values show, unless they disagree.
pub(crate) fn mark_of<'a>(values: impl Iterator<Item = &'a str>) -> Option<DecimalMark> {
    let numbers = values.filter(|text| parse(text, LoneMark::IsDecimal).is_ok());
    let mut marks = numbers.filter_map(|text| {
        evident_mark(text.trim_start_matches(['-', '+', '−', '(']).trim_end_matches(['-', ')']))
    });
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_that_need_no_context() {
        let unknown = LoneMark::AsInFile(None);
        for text in ["-1234.5", "−1234,5", "(1,234.5)", "1.234,5-", "-1\u{a0}234,5", "-1.2345E3"]
        {
            assert_eq!(parse(text, unknown), Ok(-1234.5), "{text}");
        }
        for text in ["", "NaN", "inf", "1e999", "8 24.5", "1,2,3", "15.10.2022", "--1", "ca. 5"] {
            assert_eq!(parse(text, unknown), Err(NumberError::NotANumber), "{text}");
        }
    }

    #[test]
    fn a_lone_mark_before_three_digits_follows_the_file() {
        let [point, comma] = [["57.2967", "35,000"], ["57,2967", "35.000"]]
            .map(|values| LoneMark::AsInFile(mark_of(values.into_iter())));
        assert_eq!((parse("35,000", point), parse("35.000", point)), (Ok(35_000.0), Ok(35.0)));
        assert_eq!((parse("35,000", comma), parse("35.000", comma)), (Ok(35.0), Ok(35_000.0)));
        assert_eq!(parse("35,000", LoneMark::AsInFile(None)), Err(NumberError::Ambiguous));
        assert_eq!(parse("35,125", LoneMark::IsDecimal), Ok(35.125));
    }
}

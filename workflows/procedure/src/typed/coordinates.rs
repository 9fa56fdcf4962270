use quietband_schema::{
    reason,
    refusal::Reason,
    units::{Degrees, Position},
};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    Number { value: f64, negative: bool, has_degree_sign: bool },
    Hemisphere { latitude: bool, negative: bool },
}

/// One coordinate, and whether its hemisphere shows it to be the latitude.
struct Angle {
    degrees: f64,
    latitude: Option<bool>,
}

/// `43.358, -8.408`, `43°21'30"N 8°24'30"W`, `N43 21,5 O8 24,5`. Without hemispheres, the latitude
/// comes first. `O` is west, as in Spanish and French.
pub fn position(text: &str) -> Result<Position, Reason> {
    let unreadable = || reason!("position-unreadable");
    let tokens = tokens(&unpacked(text)).ok_or_else(unreadable)?;
    let (first, second) = tokens.split_at(second_starts_at(&tokens).ok_or_else(unreadable)?);
    let (first, second) = angle(first).zip(angle(second)).ok_or_else(unreadable)?;
    let (lat, lon) = match (first.latitude, second.latitude) {
        (None, None) | (Some(true), Some(false)) => (first, second),
        (Some(false), Some(true)) => (second, first),
        _ => return Err(unreadable()),
    };
    Position::new(lat.degrees, lon.degrees).ok_or(reason!("position-off-the-globe"))
}

/// `-30`, `30 W`, `13,5°E`.
pub fn longitude(text: &str) -> Result<Degrees, Reason> {
    tokens(text)
        .and_then(|tokens| angle(&tokens))
        .filter(|angle| angle.latitude != Some(true) && angle.degrees.abs() <= 180.0)
        .map(|angle| Degrees(angle.degrees))
        .ok_or(reason!("longitude-unreadable"))
}

/// A longitude; or `None` for "non-GSO", in the ways that the three languages write it.
pub fn orbital_position(text: &str) -> Result<Option<Degrees>, Reason> {
    let letters = text.replace(|c: char| !c.is_alphanumeric(), "").to_uppercase();
    let is_elsewhere = ["NONGSO", "NGSO", "NOOSG", "NONOSG"].contains(&letters.as_str());
    (!is_elsewhere).then(|| longitude(text)).transpose()
}

/// Spaces out the packed forms of aviation (`432130N 0082430W`) and of the ITU's notices
/// (`008W2430 43N2130`). Any other text is left as it is.
fn unpacked(text: &str) -> String {
    let unpack = |word: &str| {
        let (at, letter) = word.match_indices(['N', 'S', 'E', 'W']).next()?;
        let (digits, width) =
            (word.replacen(letter, "", 1), if "NS".contains(letter) { 2 } else { 3 });
        let is_packed = digits.bytes().all(|byte| byte.is_ascii_digit())
            && [width + 2, width + 4].contains(&digits.len())
            && [width, digits.len()].contains(&at);
        is_packed.then(|| {
            format!(
                "{} {} {} {letter}",
                &digits[..width],
                &digits[width..width + 2],
                &digits[width + 2..]
            )
        })
    };
    let words: Option<Vec<_>> = text
        .to_ascii_uppercase()
        .split([' ', ',', '/'])
        .filter(|word| !word.is_empty())
        .map(unpack)
        .collect();
    words.map_or_else(|| text.to_owned(), |words| words.join(" "))
}

fn tokens(text: &str) -> Option<Vec<Token>> {
    // Where a point is used, every comma separates.
    let decimal_mark = if text.contains('.') { '.' } else { ',' };
    let mut tokens = Vec::new();
    let mut rest = text.trim();
    while let Some(next) = rest.chars().next() {
        let after = &rest[next.len_utf8()..];
        rest = match next.to_ascii_uppercase() {
            '0'..='9' => number(rest, false, decimal_mark, &mut tokens)?,
            '-' | '−' | '–' => number(after, true, decimal_mark, &mut tokens)?,
            letter @ ('N' | 'S' | 'E' | 'W' | 'O') => {
                let (latitude, negative) = ("NS".contains(letter), "SWO".contains(letter));
                tokens.push(Token::Hemisphere { latitude, negative });
                after
            }
            mark if mark.is_whitespace() || "+,;:/()°º'\"′″’”´".contains(mark) => after,
            _ => return None,
        };
    }
    Some(tokens)
}

/// Takes a number off the front of `text`, and returns the rest.
fn number<'a>(
    text: &'a str,
    negative: bool,
    mark: char,
    tokens: &mut Vec<Token>,
) -> Option<&'a str> {
    let end = text.find(|c: char| !c.is_ascii_digit() && c != mark).unwrap_or(text.len());
    let (digits, rest) = text.split_at(end);
    let value = digits.trim_end_matches(',').replace(',', ".").parse().ok()?;
    let has_degree_sign = rest.trim_start().starts_with(['°', 'º']);
    tokens.push(Token::Number { value, negative, has_degree_sign });
    Some(rest)
}

fn second_starts_at(tokens: &[Token]) -> Option<usize> {
    let places = |wanted: fn(&Token) -> bool| -> Vec<usize> {
        (0..tokens.len()).filter(|&index| wanted(&tokens[index])).collect()
    };
    let hemispheres = places(|token| matches!(token, Token::Hemisphere { .. }));
    let degree_signs = places(|token| matches!(token, Token::Number { has_degree_sign: true, .. }));
    match (&hemispheres[..], &degree_signs[..]) {
        (&[0, second], _) | ([], &[0, second]) => Some(second),
        (&[first, _], _) => Some(first + 1),
        ([], []) if tokens.len() == 2 => Some(1),
        _ => None,
    }
}

fn angle(tokens: &[Token]) -> Option<Angle> {
    let (hemisphere, numbers) = match *tokens {
        [Token::Hemisphere { latitude, negative }, ref numbers @ ..]
        | [ref numbers @ .., Token::Hemisphere { latitude, negative }] => {
            (Some((latitude, negative)), numbers)
        }
        _ => (None, tokens),
    };
    if !(1..=3).contains(&numbers.len()) {
        return None;
    }
    let mut negated = hemisphere.is_some_and(|(_, negative)| negative);
    let mut degrees = 0.0;
    for (place, (token, per_degree)) in numbers.iter().zip([1.0, 60.0, 3600.0]).enumerate() {
        let Token::Number { value, negative, .. } = *token else { return None };
        let misplaced_sign = negative && (place > 0 || hemisphere.is_some());
        let misplaced_fraction = value.fract() != 0.0 && place + 1 < numbers.len();
        if misplaced_sign || misplaced_fraction || (place > 0 && value >= 60.0) {
            return None;
        }
        negated |= negative;
        degrees += value / per_degree;
    }
    let degrees = if negated { -degrees } else { degrees };
    Some(Angle { degrees, latitude: hemisphere.map(|(latitude, _)| latitude) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_place_in_many_spellings() {
        for typed in [
            "43.35833, -8.40833",
            "43.35833,-8.40833",
            "43,35833 −8,40833",
            "43,35833, -8,40833",
            "43°21'30\"N 8°24'30\"W",
            "43°21′30″ -8°24′30″",
            "43 21.5 N, 8 24.5 W",
            "n43 21,5 o008 24,5",
            "(43.35833, –8.40833)",
            "43:21:30N 8:24:30W",
            "432130N 0082430W",
            "008W2430 43N2130",
            "8 24.5 W 43°21'30\"N",
        ] {
            assert_eq!(position(typed).unwrap().to_string(), "43.3583° N, 8.4083° W", "{typed}");
        }
    }

    #[test]
    fn the_sign_survives_zero_degrees() {
        assert_eq!(position("-0°30' 10°15'"), Ok(Position { lat: -0.5, lon: 10.25 }));
    }

    #[test]
    fn doubtful_places_are_refused() {
        for typed in [
            "43,8",
            "43,5,8,2",
            "43 21 8 24",
            "43 N 8 N",
            "43 N -8 W",
            "43 61 N 8 W",
            "43.5 30 N 8 W",
            "43 N 8",
            "Vigo",
        ] {
            assert_eq!(position(typed).unwrap_err().id, "position-unreadable", "{typed}");
        }
        assert_eq!(position("-128.5, 41").unwrap_err().id, "position-off-the-globe");
    }

    #[test]
    fn a_longitude_is_east_or_west() {
        assert_eq!(longitude("30 W"), Ok(Degrees(-30.0)));
        assert_eq!(longitude("13,5°E"), Ok(Degrees(13.5)));
        assert!(longitude("30 N").is_err() && longitude("181").is_err());
    }
}

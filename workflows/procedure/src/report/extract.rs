//! Finds a report's values in a complaint's free text, in English, Spanish or French. It only
//! proposes: a person confirms each, and the report's own readers still ask about what is ambiguous.

use std::sync::LazyLock;

use quietband_schema::report::{PeriodInput, ReportInput};
use regex::{Captures, Regex};

use crate::typed;

const LONGEST_TEXT: usize = 20_000;
const MOST_PERIODS: usize = 20;
/// The most words that a position is written in.
const LONGEST_POSITION: usize = 10;
/// How each month's name begins.
const MONTHS: [&[&str]; 12] = [
    &["jan", "ene"],
    &["feb", "fév", "fev"],
    &["mar"],
    &["apr", "abr", "avr"],
    &["may", "mai"],
    &["jun", "juin"],
    &["jul", "juil"],
    &["aug", "ago", "aoû", "aou"],
    &["sep"],
    &["oct"],
    &["nov"],
    &["dec", "dic", "déc"],
];

macro_rules! patterns {
    ($($(#[$doc:meta])* $name:ident = $pattern:expr;)+) => {$(
        $(#[$doc])*
        static $name: LazyLock<Regex> = LazyLock::new(|| Regex::new($pattern).expect("the pattern is valid"));
    )+};
}

patterns! {
    /// The date of a forwarded mail is not that of the interference.
    HEADER = r"(?im)^[>\s]*(?:sent|date|enviado(?: el)?|envoyé)\s*:.*(?:\n[>\s]*(?:to|para|à|subject|asunto|objet)\s*:)";
    SPECTRUM = r"(?i)(\d\s*(?:[GM]Hz)?\s*[-–]\s*)?\b((?:\d{1,2}[ \u{a0}\u{202f}]\d{3}|\d+)(?:[.,]\d+)*\s*[GMk]Hz)\b(\s*[-–]\s*\d)?";
    WIDTH = r"(?i)(?:bandwidth|ancho|anchura|largeur|\bBW)\D{0,30}$";
    AXIS = r"(?i)\b(?:lat(?:itude?)?|lon(?:g|gitude?)?)\b\.?\s*[:=]?";
    DECIMAL_PAIR = r"^[-+−]?\d{1,2}[.,]\d{3,}°?[,;]?\s*[-+−]?\d{1,3}[.,]\d{3,}°?$";
    HEMISPHERES = r"[NS].*[EWO]|[EWO].*[NS]";
    MMSI = r"(?i)\bMMSI\D{0,12}(\d{9})\b";
    /// A date in figures, in words, or a time of day.
    MOMENT = r"(?xi)
        (?<figures> \b\d{4}-\d\d-\d\d | \b\d{1,2}[/.]\d{1,2}[/.]\d{4}\b )
        | \b(?<day>\d{1,2})(?:st|nd|rd|th|er)? \s+ (?:de\s+|of\s+)? (?<month>\p{L}{3,10})\.?,? \s+ (?:de\s+)? (?<year>\d{4})\b
        | \b(?<month2>\p{L}{3,10})\.? \s+ (?<day2>\d{1,2})(?:st|nd|rd|th)?,? \s+ (?<year2>\d{4})\b
        | (?:\b|T)(?<hour>[01]?\d|2[0-3]) (?::|\s?h\s?) (?<minute>[0-5]\d) (?<second>:[0-5]\d)?
          (?<half>\s?[ap]m\b)? (?<zone>Z\b | \s*(?:UTC|GMT)(?:\s?[+-]\d{1,2}(?::\d\d)?)? | \+\d\d:\d\d)?";
    RANGE = r"(?i)^[\s,]*(?:h|hrs?|hours|horas)?\.?\s*(?:[-–—]|to|until|till|and|(?:a|y|hasta)(?: las?| el)?|à|au|et|jusqu['’](?:à|au))\s*(?:a las?|à|at)?[\s,]*$";
    FULL_STOP = r"[.!?]\s+\p{Lu}|\n\s*\n";
}

pub fn found_in(text: &str) -> ReportInput {
    let text = HEADER.replace_all(&text[..text.floor_char_boundary(LONGEST_TEXT)], "");
    let mut input = ReportInput { periods: periods(&text), ..ReportInput::default() };
    input.victim.location = position(&text);
    input.suspect.mmsi = MMSI.captures(&text).map(|found| found[1].to_owned());
    // A band such as 27.5-29.5 GHz is the law's, and no measurement.
    for found in SPECTRUM.captures_iter(&text).filter(|it| it.get(1).or(it.get(3)).is_none()) {
        let value = found[2].to_owned();
        if WIDTH.is_match(&text[..found.get_match().start()]) {
            input.bandwidth.get_or_insert(value);
        } else if typed::frequency(&value).is_ok_and(|it| it.0 >= 10_000.0) {
            input.frequency.get_or_insert(value);
        }
    }
    input
}

fn position(text: &str) -> Option<String> {
    let text = AXIS.replace_all(text, " ");
    let words = Vec::from_iter(
        text.split(|c: char| c.is_whitespace() || "()[]".contains(c)).filter(|it| !it.is_empty()),
    );
    let is_position = |candidate: &String| {
        (DECIMAL_PAIR.is_match(candidate) || HEMISPHERES.is_match(candidate))
            && typed::position(candidate).is_ok()
    };
    let may_begin = |&start: &usize| {
        words[start].starts_with(|c: char| c.is_ascii_digit() || "NS+-−".contains(c))
    };
    (0..words.len()).filter(may_begin).find_map(|start| {
        let ends = (start + 1..=words.len().min(start + LONGEST_POSITION)).rev();
        ends.map(|end| {
            words[start..end].join(" ").trim_end_matches([',', '.', ';', ':']).to_owned()
        })
        .find(is_position)
    })
}

/// A time takes the date before it; or else the next one in its sentence, as in "at 14:05 on 3 May".
fn periods(text: &str) -> Vec<PeriodInput> {
    let found = Vec::from_iter(MOMENT.captures_iter(text));
    let span = |index: usize| found[index].get_match().range();
    let between = |one: usize, other: usize| &text[span(one).end..span(other).start];
    let dates = Vec::from_iter(found.iter().map(date));
    let date_of = |index: usize| {
        let before = (0..index).rfind(|&other| dates[other].is_some());
        let after = (index..found.len()).find(|&other| dates[other].is_some());
        let near_before = before.filter(|&other| !FULL_STOP.is_match(between(other, index)));
        let near_after = after.filter(|&other| !FULL_STOP.is_match(between(index, other)));
        let follows_at_once = near_after.filter(|&other| {
            ["on", "del", "el", "le", "du"].contains(&between(index, other).trim())
        });
        dates[follows_at_once.or(near_before).or(near_after).or(before)?].clone()
    };
    let written = |index: usize, zone_of: usize| {
        let part = |index: usize, name| found[index].name(name).map_or("", |it| it.as_str());
        let zone = [index, zone_of]
            .map(|it| part(it, "zone").trim())
            .into_iter()
            .find(|it| !it.is_empty());
        let clock = format!(
            "{}:{}{}{}",
            part(index, "hour"),
            part(index, "minute"),
            part(index, "second"),
            part(index, "half")
        );
        Some(
            format!("{} {clock} {}", date_of(index)?, zone.unwrap_or_default())
                .trim_end()
                .to_owned(),
        )
    };
    let mut times =
        (0..found.len()).filter(|&index| found[index].name("hour").is_some()).peekable();
    let mut periods = Vec::new();
    while let Some(start) = times.next().filter(|_| periods.len() < MOST_PERIODS) {
        let is_range =
            |&end: &usize| (start..end).any(|index| RANGE.is_match(between(index, index + 1)));
        let end = times.next_if(|end| is_range(end) && !FULL_STOP.is_match(between(start, *end)));
        let period = PeriodInput {
            start: written(start, end.unwrap_or(start)),
            end: end.and_then(|end| written(end, start)),
        };
        if period.start.is_some() && !periods.contains(&period) {
            periods.push(period);
        }
    }
    periods
}

/// One in figures stays as it is written, since only its writer knows the order of day and month.
fn date(found: &Captures) -> Option<String> {
    if let Some(figures) = found.name("figures") {
        return Some(figures.as_str().to_owned());
    }
    let part = |name: &str| Some(found.name(name).or(found.name(&format!("{name}2")))?.as_str());
    let month = part("month")?.to_lowercase();
    let month = MONTHS.iter().position(|names| names.iter().any(|it| month.starts_with(it)))? + 1;
    Some(format!("{}-{month:02}-{:0>2}", part("year")?, part("day")?))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn summary(text: &str) -> String {
        let it = found_in(text);
        let or_dash = |value: Option<String>| value.unwrap_or("-".to_owned());
        let periods =
            it.periods.into_iter().map(|it| format!("{} > {}", or_dash(it.start), or_dash(it.end)));
        Vec::from_iter(
            [it.victim.location, it.frequency, it.bandwidth]
                .map(or_dash)
                .into_iter()
                .chain(periods),
        )
        .join(" | ")
    }

    #[test]
    fn values_are_found_as_officials_write_them() {
        for (text, found) in [
            (
                "Our link 12 at 43°21'30\"N 8°24'30\"W, in the band 27.5-29.5 GHz, suffered on 28.25 GHz (bandwidth 6 MHz) on 24 January 2026 from 14:05 to 14:30 UTC.",
                "43°21'30\"N 8°24'30\"W | 28.25 GHz | 6 MHz | 2026-01-24 14:05 UTC > 2026-01-24 14:30 UTC",
            ),
            (
                "El 3 de febrero de 2026, entre las 09:10 y las 09:45 UTC, la estación (43,3583; -8,4083) recibió interferencia en 28 250 MHz.",
                "43,3583; -8,4083 | 28 250 MHz | - | 2026-02-03 09:10 UTC > 2026-02-03 09:45 UTC",
            ),
            (
                "Brouillage sur 28,9 GHz de 14h05 à 15h30 le 1er août 2026.\nLatitude : 48°23,5' N\nLongitude : 4°29' O\nTél. 01 23 45 67 89",
                "48°23,5' N 4°29' O | 28,9 GHz | - | 2026-08-01 14:05 > 2026-08-01 15:30",
            ),
            (
                "Sent: 5 May 2026 08:00\nTo: us\n\nSeen 2026-05-03T23:50Z - 2026-05-04T00:20Z. Again since 06:00 UTC on May 4, 2026.",
                "- | - | - | 2026-05-03 23:50 Z > 2026-05-04 00:20 Z | 2026-05-04 06:00 UTC > -",
            ),
            (
                "On 04/01/2026 at 10:00, see No. 15.42 and invoice 12, 34.",
                "- | - | - | 04/01/2026 10:00 > -",
            ),
            ("Call us between 09:00 and 17:00.", "- | - | -"),
        ] {
            assert_eq!(summary(text), found);
        }
    }
}

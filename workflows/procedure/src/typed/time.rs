use chrono::{Datelike, FixedOffset, LocalResult, NaiveDate, NaiveTime, SubsecRound, TimeZone};
use chrono_tz::Tz;
use quietband_schema::{Time, reason, refusal::Reason};

const DATES: [&str; 10] = [
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%d.%m.%Y",
    "%d/%m/%Y",
    "%m/%d/%Y",
    "%d-%m-%Y",
    "%m-%d-%Y",
    "%d %B %Y",
    "%d-%B-%Y",
    "%B %d, %Y",
];
const TIMES: [&str; 6] = ["%I:%M:%S %p", "%I:%M %p", "%H:%M:%S%.f", "%H:%M", "%HH%M", "%H%MZ"];

pub fn zone(text: &str) -> Result<Tz, Reason> {
    Tz::from_str_insensitive(text).map_err(|_| reason!("zone-unknown"))
}

/// A date and a time of day, with an offset of its own or else in `zone`.
pub fn instant(text: &str, zone: Option<Tz>) -> Result<Time, Reason> {
    let unreadable = || reason!("time-unreadable");
    let text = text.trim().to_ascii_uppercase();
    let (day, rest) = date(&text)?;
    let is_iso = rest.starts_with('T');
    let rest = rest.trim_start_matches(['T', ',', ' ']);
    let (time, offset) = TIMES
        .iter()
        .find_map(|format| NaiveTime::parse_and_remainder(rest, format).ok())
        .ok_or_else(unreadable)?;
    let has_seconds = rest[..rest.len() - offset.len()].matches(':').count() == 2;
    if (offset.starts_with('-') && !is_iso && !has_seconds)
        || offset.trim_start().starts_with(['–', '/'])
        || offset.starts_with(" - ")
    {
        return Err(reason!("time-is-range"));
    }
    let local = day.and_time(time).trunc_subsecs(6);
    let placed = match offset.trim() {
        "" if rest.ends_with('Z') => LocalResult::Single(local.and_utc().fixed_offset()),
        "" => {
            let zone = zone.ok_or(reason!("time-without-zone"))?;
            zone.from_local_datetime(&local).map(|time| time.fixed_offset())
        }
        offset => utc_offset(offset).ok_or_else(unreadable)?.from_local_datetime(&local),
    };
    match placed {
        LocalResult::Single(time) => Ok(time.to_utc()),
        LocalResult::Ambiguous(one, other) => {
            Err(reason!("time-repeated", one = one.offset(), other = other.offset()))
        }
        LocalResult::None => Err(reason!("time-skipped")),
    }
}

/// `Z`, `UTC`, `+01:00`, `+0100` or `UTC+1`.
fn utc_offset(text: &str) -> Option<FixedOffset> {
    let text = ["UTC", "GMT", "Z"].iter().find_map(|name| text.strip_prefix(name)).unwrap_or(text);
    let (sign, digits) = match text.split_at_checked(1) {
        None if text.is_empty() => return FixedOffset::east_opt(0),
        Some(("+", digits)) => (1, digits),
        Some(("-", digits)) => (-1, digits),
        _ => return None,
    };
    let (hours, minutes) = match digits.split_once(':') {
        Some(parts) => parts,
        None if digits.len() == 4 => digits.split_at_checked(2)?,
        None => (digits, "0"),
    };
    let (hours, minutes) = (hours.parse::<u8>().ok()?, minutes.parse::<u8>().ok()?);
    let seconds = (i32::from(hours) * 60 + i32::from(minutes)) * 60;
    FixedOffset::east_opt(sign * seconds).filter(|_| {
        (-12..=14).contains(&(sign * i32::from(hours))) && [0, 30, 45].contains(&minutes)
    })
}

/// Takes a date off the front: year first; or year last, when the dots, a month's name or the
/// numbers show which is the day.
fn date(text: &str) -> Result<(NaiveDate, &str), Reason> {
    let mut dates: Vec<_> = DATES
        .iter()
        .filter_map(|format| NaiveDate::parse_and_remainder(text, format).ok())
        .filter(|(date, rest)| {
            (1970..=9999).contains(&date.year()) && rest.starts_with(['T', ',', ' '])
        })
        .collect();
    dates.dedup();
    match dates[..] {
        [] => Err(reason!("time-unreadable")),
        [date] => Ok(date),
        [(one, _), (other, _), ..] => Err(reason!("date-ambiguous", one = one, other = other)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MADRID: Option<Tz> = Some(chrono_tz::Europe::Madrid);

    #[test]
    fn one_instant_in_many_spellings() {
        for typed in [
            "2026-01-24T12:00:00Z",
            "2026-01-24 12:00 utc",
            "2026-01-24T13:00",
            "2026-01-24T17:30:00.000+05:30",
            "2026-01-24 09:00 -0300",
            "24/01/2026, 13h00",
            "01/24/2026 14:00 UTC+2",
            "24.01.2026 13:00",
            "24 Jan 2026 1:00 pm",
            "January 24, 2026 1200Z",
            "2026-01-24 09:00:00-03",
        ] {
            assert_eq!(
                instant(typed, MADRID).unwrap().to_string(),
                "2026-01-24 12:00:00 UTC",
                "{typed}"
            );
        }
    }

    #[test]
    fn doubtful_times_are_asked_about() {
        for (typed, zone, reason) in [
            ("2026-01-24 12:00", None, "time-without-zone"),
            ("04/01/2026 12:00", MADRID, "date-ambiguous"),
            ("2026-10-25 02:30", MADRID, "time-repeated"),
            ("2026-03-29 02:30", MADRID, "time-skipped"),
            ("24/01/2026 10:00-11:30", MADRID, "time-is-range"),
            ("24/01/2026 10:00 – 11:30", MADRID, "time-is-range"),
            ("2026-01-24T10:00-23:00", MADRID, "time-unreadable"),
            ("2026-01-24 13:00 PM", MADRID, "time-unreadable"),
            ("24/01/26 12:00", MADRID, "time-unreadable"),
            ("2026-02-30 12:00", MADRID, "time-unreadable"),
        ] {
            assert_eq!(instant(typed, zone).unwrap_err().id, reason, "{typed}");
        }
    }
}

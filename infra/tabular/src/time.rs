//! Dates and times as people and programs write them. With no zone, a time is UTC.

use std::ops::Range;

use chrono::{DateTime, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc};

use crate::{
    column::narrow,
    number::{self, LoneMark},
};

/// 1989 to 2128. In this span, seconds, their thousandths and day numbers cannot be confused.
const EPOCH_SECONDS: Range<f64> = 6e8..5e9;
const SPREADSHEET_DAYS: Range<f64> = 32_500.0..83_500.0;
const SPREADSHEET_DAY_OF_EPOCH: f64 = 25_569.0;

/// How each month starts in English, French and Spanish.
const MONTHS: [&[&str]; 12] = [
    &["jan", "ene"],
    &["feb", "fév", "fev"],
    &["mar"],
    &["apr", "avr", "abr"],
    &["may", "mai"],
    &["jun", "juin"],
    &["jul", "juil"],
    &["aug", "aoû", "aou", "ago"],
    &["sep"],
    &["oct"],
    &["nov"],
    &["dec", "déc", "dic"],
];
const FILLERS: [&str; 6] = ["t", "de", "st", "nd", "rd", "th"];
const WEEKDAYS: [&str; 7] = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TimeError {
    #[error("is not a date and time, such as 2026-01-04T12:00:00Z")]
    Unreadable,
    #[error("has a time zone that is not UTC or an offset, such as +02:00")]
    UnknownZone,
    #[error("can be read day first or month first")]
    NeedsOrder,
}

/// `order` applies to dates such as `04/01/2026`; every other spelling settles its own.
pub fn parse_time(text: &str, order: Option<DateOrder>) -> Result<DateTime<Utc>, TimeError> {
    if let Ok(time) = DateTime::parse_from_rfc3339(text) {
        return Ok(time.to_utc());
    }
    let text = text.trim().chars().map(narrow).collect::<String>().to_lowercase();
    let Some(colon) = text.find(':') else {
        if let Ok(number) = number::parse(&text, LoneMark::IsDecimal) {
            return from_number(number);
        }
        let compact = NaiveDateTime::parse_from_str(text.trim_end_matches('z'), "%Y%m%dt%H%M%S");
        let midnight = |_| Ok(date(&text, order)?.and_time(NaiveTime::MIN));
        return compact.or_else(midnight).map(|time| time.and_utc());
    };
    let (day, clock) = text.split_at(text[..colon].trim_end_matches(char::is_numeric).len());
    let since_midnight = since_utc_midnight(clock)?;
    Ok(date(day, order)?.and_time(NaiveTime::MIN).and_utc() + since_midnight)
}

/// Unix time in seconds or any thousandth of them, a spreadsheet's day number, or `20260104120000`.
pub(crate) fn from_number(number: f64) -> Result<DateTime<Utc>, TimeError> {
    let mut scales = [1.0, 1e3, 1e6, 1e9].into_iter();
    let time = if let Some(scale) = scales.find(|scale| EPOCH_SECONDS.contains(&(number / scale))) {
        DateTime::from_timestamp_micros((number * (1e6 / scale)).round() as i64)
    } else if SPREADSHEET_DAYS.contains(&number) {
        DateTime::from_timestamp_millis(((number - SPREADSHEET_DAY_OF_EPOCH) * 864e5).round() as i64)
    } else if [8, 12, 14].contains(&number.to_string().len()) {
        let digits = format!("{:0<14}", number.to_string());
        NaiveDateTime::parse_from_str(&digits, "%Y%m%d%H%M%S").ok().map(|time| time.and_utc())
    } else {
        None
    };
    time.ok_or(TimeError::Unreadable)
}

fn date(text: &str, order: Option<DateOrder>) -> Result<NaiveDate, TimeError> {
    let mut named_month = None;
    for word in text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()) {
        let starts_with_any = |starts: &[&str]| starts.iter().any(|start| word.starts_with(start));
        match MONTHS.into_iter().position(starts_with_any) {
            Some(index) => named_month = Some(index as u32 + 1),
            None if FILLERS.contains(&word) || starts_with_any(&WEEKDAYS) => {}
            None => return Err(TimeError::Unreadable),
        }
    }
    let parts: Vec<_> =
        text.split(|c: char| !c.is_ascii_digit()).filter(|p| !p.is_empty()).collect();
    let number = |part: &str| part.parse::<u32>().map_err(|_| TimeError::Unreadable);
    let (year, month, day) = match (named_month, parts.as_slice()) {
        (Some(month), &[year, day]) if year.len() == 4 => (year, month, number(day)?),
        (Some(month), &[day, year]) => (year, month, number(day)?),
        (None, &[year, month, day]) if year.len() == 4 => (year, number(month)?, number(day)?),
        (None, &[first, second, year]) => match (order, number(first)?, number(second)?) {
            (Some(DateOrder::DayFirst), day, month) => (year, month, day),
            (Some(DateOrder::MonthFirst), month, day) => (year, month, day),
            // Nobody writes the month first with dots.
            (None, day, month) if text.contains('.') || day == month => (year, month, day),
            (None, ..) => return Err(TimeError::NeedsOrder),
        },
        _ => return Err(TimeError::Unreadable),
    };
    let year = match (year.len(), number(year)?) {
        (2, year @ ..70) => 2000 + year,
        (2, year) => 1900 + year,
        (4, year) => year,
        _ => return Err(TimeError::Unreadable),
    };
    NaiveDate::from_ymd_opt(year as i32, month, day).ok_or(TimeError::Unreadable)
}

/// From `8:36:03.5 pm +02:00` and its shorter forms.
fn since_utc_midnight(clock: &str) -> Result<TimeDelta, TimeError> {
    let end = clock.find(|c| !matches!(c, '0'..='9' | ':' | '.' | ',')).unwrap_or(clock.len());
    let (digits, rest) = (clock[..end].replace(',', "."), clock[end..].trim());
    let time = NaiveTime::parse_from_str(&digits, "%H:%M:%S%.f")
        .or_else(|_| NaiveTime::parse_from_str(&digits, "%H:%M"))
        .map_err(|_| TimeError::Unreadable)?
        - NaiveTime::MIN;
    let (shift, zone) = match (rest.split_at_checked(2), time.num_hours()) {
        (Some(("am", zone)), 12) => (-12, zone),
        (Some(("pm", zone)), 1..12) => (12, zone),
        (Some(("am" | "pm", zone)), _) => (0, zone),
        _ => (0, rest),
    };
    Ok(time + TimeDelta::hours(shift) - offset(zone).ok_or(TimeError::UnknownZone)?)
}

fn offset(zone: &str) -> Option<TimeDelta> {
    let zone = ["utc", "gmt", "z", ":", " "].iter().fold(zone.to_owned(), |z, w| z.replace(w, ""));
    if zone.is_empty() {
        return Some(TimeDelta::zero());
    }
    let number = i64::from(zone.parse::<i16>().ok().filter(|_| zone.starts_with(['+', '-']))?);
    let (hours, minutes) = if zone.len() <= 3 { (number, 0) } else { (number / 100, number % 100) };
    (hours.abs() <= 14 && minutes.abs() < 60).then(|| TimeDelta::minutes(hours * 60 + minutes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_gives_the_same_instant() {
        let spellings = [
            "2022-10-15 13:16:00",
            "2022/10/15 13:16",
            "2022-10-15T18:46:00+0530",
            "2022-10-15 08:16:00,000 -05",
            "15.10.2022 13:16:00 UTC",
            "15 Oct 2022 13:16",
            "Sat, 15 Oct 2022 13:16:00 GMT",
            "October 15th, 2022 1:16 PM",
            "15 de octubre de 2022 13:16",
            "20221015T131600Z",
            "20221015131600",
            "1665839760",
            "1665839760000",
            "44849.5527777778",
        ];
        for text in spellings {
            assert_eq!(parse_time(text, None).map(|t| t.timestamp()), Ok(1_665_839_760), "{text}");
        }
    }

    #[test]
    fn what_is_unclear_is_not_guessed() {
        assert_eq!(parse_time("04/01/2026 12:00", None), Err(TimeError::NeedsOrder));
        assert_eq!(parse_time("2026-01-04 12:00 CET", None), Err(TimeError::UnknownZone));
        for text in ["2026-02-30 12:00", "2026-01-04 25:00", "12:00", "17", "Total"] {
            assert_eq!(parse_time(text, None), Err(TimeError::Unreadable), "{text}");
        }
        let month_first = parse_time("4/1/26 12:05 am", Some(DateOrder::MonthFirst)).unwrap();
        assert_eq!(month_first.to_string(), "2026-04-01 00:05:00 UTC");
    }
}

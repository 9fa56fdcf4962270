//! Times are in UTC, which the parties share, with the reader's own zone beside them.

use chrono::{DateTime, Offset, TimeDelta};
use chrono_tz::{TZ_VARIANTS, Tz};
use maud::{Markup, html};
use quietband_language::{t, utc};
use quietband_schema::Time;

use super::{Tone, aside, fields::Options, tag};
use crate::web::Visit;

impl Visit {
    pub fn time(&self, time: Time) -> Markup {
        let local = self.zone.map(|zone| time.with_timezone(&zone));
        let local =
            local.filter(|local| local.offset().fix().local_minus_utc() != 0).map(|local| {
                let same_day = local.date_naive() == time.date_naive();
                local.format(if same_day { "%H:%M %Z" } else { "%Y-%m-%d %H:%M %Z" })
            });
        html! {
            time datetime=(time.format("%Y-%m-%dT%H:%M:%SZ")) { (utc(time)) }
            @if let Some(local) = local { " " span.local { "(" (local) ")" } }
        }
    }

    /// A stretch of time, with the reader's own on a line beneath. Without an end, it goes on.
    pub fn period(&self, start: Time, end: Option<Time>) -> Markup {
        let in_zone = |zone: Tz| {
            let from = start.with_timezone(&zone);
            let whole = |time: DateTime<Tz>| time.format("%Y-%m-%d %H:%M %Z").to_string();
            match end.map(|end| end.with_timezone(&zone)) {
                None => [whole(from), t!(self.language, "still-going-on")],
                Some(to)
                    if to.date_naive() == from.date_naive() && to.offset() == from.offset() =>
                {
                    [from.format("%Y-%m-%d %H:%M").to_string(), to.format("%H:%M %Z").to_string()]
                }
                Some(to) => [whole(from), whole(to)],
            }
        };
        let line = |[from, to]: [String; 2]| html! { span.unbroken { (from) " –" } " " span.unbroken { (to) } };
        html! { (line(in_zone(Tz::UTC))) @if let Some(zone) = self.zone { (aside(line(in_zone(zone)))) } }
    }

    /// How long is left, or by how much it has passed.
    pub fn countdown(&self, due: Time) -> Markup {
        if due <= self.now {
            return tag(
                Tone::Danger,
                t!(self.language, "overdue-by", span = self.span(self.now - due)),
            );
        }
        let tone = if due - self.now < TimeDelta::hours(1) { Tone::Warning } else { Tone::Plain };
        tag(tone, t!(self.language, "due-in", span = self.span(due - self.now)))
    }

    pub fn deadline(&self, due: Option<Time>) -> Markup {
        html! { @match due {
            Some(due) => { (self.countdown(due)) span.aside { (self.time(due)) } },
            None => span.quiet { (t!(self.language, "no-deadline")) },
        } }
    }

    pub fn span(&self, span: TimeDelta) -> String {
        match span.num_minutes() {
            minutes @ ..120 => t!(self.language, "minutes", count = minutes.max(1)),
            120..2880 => t!(self.language, "hours", count = span.num_hours()),
            _ => t!(self.language, "days", count = span.num_days()),
        }
    }

    /// UTC, the zone that is chosen already, the reader's own, and then all the others.
    pub fn zones(&self, chosen: &str) -> Options {
        const REGIONS: [&str; 9] = [
            "Africa/",
            "America/",
            "Antarctica/",
            "Asia/",
            "Atlantic/",
            "Australia/",
            "Europe/",
            "Indian/",
            "Pacific/",
        ];
        let mut first = vec!["UTC"];
        for name in [chosen, self.zone.map_or("", Tz::name)] {
            if !name.is_empty() && !first.contains(&name) {
                first.push(name);
            }
        }
        let others = TZ_VARIANTS.iter().map(|zone| zone.name());
        let others = others.filter(|name| {
            REGIONS.iter().any(|region| name.starts_with(region)) && !first.contains(name)
        });
        first
            .iter()
            .copied()
            .chain(others)
            .map(|name| (name.to_owned(), name.replace('_', " ")))
            .collect()
    }
}

//! Who is on call. At any moment that is one person or nobody: the last override that covers it,
//! or else the last layer that does.
//!
//! Duties go by the clock on the wall, and each ends where the next begins. A time that the clocks
//! repeat counts when it first comes, and one that they skip counts when they jump.

use std::{collections::BTreeSet, ops::Range};

use chrono::{Datelike, NaiveDateTime, TimeDelta, TimeZone};
use chrono_tz::Tz;
use quietband_schema::{
    Choice, Time,
    notice::Recipient,
    paging::{Layer, Override, Rotation, Shift, Weekday},
    table::desk,
};

use super::schedule::Schedule;

/// How far ahead a gap is warned of.
pub const OUTLOOK: TimeDelta = TimeDelta::days(14);

/// Layers that have always applied. A [`Schedule`] also knows those that a desk had before.
#[derive(Clone, Copy)]
pub struct Rota<'a> {
    pub layers: &'a [Layer],
    pub overrides: &'a [Override],
    /// Those who can be paged. The turn of anyone else falls to the layers beneath.
    pub present: &'a BTreeSet<Recipient>,
}

impl<'a> Rota<'a> {
    pub fn of(desk: &'a desk::Model, present: &'a BTreeSet<Recipient>) -> Self {
        Self { layers: &desk.layers, overrides: &desk.overrides, present }
    }

    pub fn shifts(&self, span: Range<Time>) -> Vec<Shift> {
        Schedule::from(*self).shifts(span)
    }

    pub fn on_call(&self, at: Time) -> Option<Recipient> {
        Schedule::from(*self).on_call(at)
    }

    pub fn next_gap(&self, now: Time) -> Option<Time> {
        Schedule::from(*self).next_gap(now)
    }
}

/// One person's claim on a stretch of time. Those of one turn share `turn`.
pub(super) struct Duty {
    pub span: Range<Time>,
    pub member: Recipient,
    pub turn: (usize, i64),
}

/// At least those that reach into the span. `index` tells the layer's turns from those of others.
pub(super) fn duties(index: usize, layer: &Layer, span: &Range<Time>) -> Vec<Duty> {
    let Ok(zone) = layer.time_zone.parse::<Tz>() else { return Vec::new() };
    let first = (span.start - TimeDelta::days(2)).date_naive().max(layer.starts_on);
    let days =
        first.iter_days().take_while(|day| *day <= (span.end + TimeDelta::days(1)).date_naive());
    let duty = |day: chrono::NaiveDate| {
        let weekday = Weekday::ALL[day.weekday().num_days_from_monday() as usize];
        if !(layer.weekdays.is_empty() || layer.weekdays.contains(&weekday)) {
            return None;
        }
        let until = layer.until.unwrap_or(layer.from);
        let last_day = if until > layer.from { day } else { day.succ_opt()? };
        let days_a_turn = if layer.rotation == Rotation::Weekly { 7 } else { 1 };
        let turn = (day - layer.starts_on).num_days() / days_a_turn;
        Some(Duty {
            span: on_the_wall(zone, day.and_time(layer.from))?
                ..on_the_wall(zone, last_day.and_time(until))?,
            member: layer.members[(turn as usize).checked_rem(layer.members.len())?],
            turn: (index, turn),
        })
    };
    days.filter_map(duty).collect()
}

/// The moment at which the clocks of a zone first show a time, or jump past it.
pub fn on_the_wall(zone: Tz, wall: NaiveDateTime) -> Option<Time> {
    // Samoa once skipped a whole day.
    let mut minutes = (0..=25 * 60).map(|later| wall + TimeDelta::minutes(later));
    minutes.find_map(|wall| zone.from_local_datetime(&wall).earliest()).map(|time| time.to_utc())
}

#[cfg(test)]
mod tests {
    use quietband_schema::id::{AccountId, OverrideId};

    use super::*;

    fn people<const N: usize>() -> [Recipient; N] {
        std::array::from_fn(|_| Recipient::Account(AccountId::generate()))
    }

    fn layer(members: &[Recipient], zone: &str, from: &str, until: Option<&str>) -> Layer {
        Layer {
            members: members.to_vec(),
            rotation: Rotation::Daily,
            time_zone: zone.to_owned(),
            starts_on: "2025-12-01".parse().unwrap(),
            from: from.parse().unwrap(),
            until: until.map(|time| time.parse().unwrap()),
            weekdays: Vec::new(),
        }
    }

    fn at(time: &str) -> Time {
        format!("{time}:00Z").parse().unwrap()
    }

    fn shifts(layers: &[Layer], overrides: &[Override], from: &str, until: &str) -> Vec<Shift> {
        let members = layers.iter().flat_map(|it| it.members.clone());
        let present = members.chain(overrides.iter().map(|it| it.member)).collect();
        Rota { layers, overrides, present: &present }.shifts(at(from)..at(until))
    }

    #[test]
    fn a_year_has_no_gap_and_no_overlap_whatever_the_hour_of_the_hand_over() {
        let [one, two, three] = people();
        for zone in ["Europe/Madrid", "America/Santiago", "Australia/Lord_Howe"] {
            // Each of these is skipped or repeated in one of the zones.
            for hour in ["00:00", "00:30", "01:45", "02:15", "02:30", "23:30"] {
                let weekly =
                    Layer { rotation: Rotation::Weekly, ..layer(&[one, two], zone, hour, None) };
                let day_and_night = [
                    layer(&[one, two], zone, hour, Some("12:00")),
                    layer(&[three], zone, "12:00", Some(hour)),
                ];
                for (layers, about) in [
                    (&[layer(&[one, two, three], zone, hour, None)][..], 365),
                    (&[weekly], 52),
                    (&day_and_night, 730),
                ] {
                    let year = shifts(layers, &[], "2026-01-01T00:00", "2027-01-01T00:00");
                    assert!(
                        (about..=about + 2).contains(&year.len()),
                        "{zone} {hour}: {}",
                        year.len()
                    );
                    for pair in year.windows(2) {
                        assert_eq!(pair[0].until, pair[1].from, "{zone} {hour}");
                        assert!(
                            pair[0].member.is_some() && pair[0].member != pair[1].member,
                            "{zone} {pair:?}"
                        );
                    }
                }
            }
        }
    }

    #[test]
    fn a_skipped_time_counts_at_the_jump_and_a_repeated_one_when_it_first_comes() {
        let layers = [layer(&people::<2>(), "Europe/Madrid", "02:30", None)];
        assert_eq!(
            shifts(&layers, &[], "2026-03-29T12:00", "2026-03-29T12:01")[0].from,
            at("2026-03-29T01:00")
        );
        assert_eq!(
            shifts(&layers, &[], "2026-10-25T12:00", "2026-10-25T12:01")[0].from,
            at("2026-10-25T00:30")
        );
    }

    #[test]
    fn layers_that_follow_the_sun_show_the_gap_that_a_change_of_clocks_opens() {
        let [madrid, santiago] = people();
        let layers = [
            layer(&[madrid], "Europe/Madrid", "03:00", Some("15:00")),
            layer(&[santiago], "America/Santiago", "11:00", Some("23:00")),
        ];
        let rota = Rota { layers: &layers, overrides: &[], present: &[madrid, santiago].into() };
        assert_eq!(rota.next_gap(at("2026-03-01T00:00")), None);
        assert_eq!(rota.next_gap(at("2026-03-20T00:00")), Some(at("2026-03-29T13:00")));
    }

    #[test]
    fn an_override_wins_and_a_turn_of_somebody_who_has_left_falls_through() {
        let [usual, weekend, stand_in] = people();
        let weekends =
            Layer { weekdays: vec![Weekday::Saturday], ..layer(&[weekend], "UTC", "00:00", None) };
        let layers = [layer(&[usual], "UTC", "00:00", None), weekends];
        let (from, until) = (at("2026-01-03T10:00"), at("2026-02-20T00:00"));
        let overrides = [Override { id: OverrideId::generate(), member: stand_in, from, until }];
        let on_call = |present: &[Recipient], time| {
            Rota {
                layers: &layers,
                overrides: &overrides,
                present: &present.iter().copied().collect(),
            }
            .on_call(at(time))
        };
        let all = [usual, weekend, stand_in];
        assert_eq!(on_call(&all, "2026-01-02T23:59"), Some(usual));
        assert_eq!(on_call(&all, "2026-01-03T09:59"), Some(weekend));
        assert_eq!(on_call(&all, "2026-01-03T10:00"), Some(stand_in));
        assert_eq!(on_call(&[usual], "2026-01-03T10:00"), Some(usual));
        assert_eq!(
            shifts(&layers, &overrides, "2026-02-01T00:00", "2026-02-02T00:00"),
            [Shift { member: Some(stand_in), from, until }]
        );
    }
}

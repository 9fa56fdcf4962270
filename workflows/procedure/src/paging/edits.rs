//! Changes to a desk's rota. None of them alters who was on call.

use std::collections::BTreeSet;

use quietband_schema::{
    Time,
    id::OverrideId,
    notice::Recipient,
    paging::{AddOverride, EarlierRota, Layer, Override, Shift},
    refusal::Refusal,
    table::{Document, desk},
};

use super::{desk as rules, schedule::Schedule};

/// An override that may no longer cover what it was entered for.
#[derive(Clone, Debug, PartialEq)]
pub struct LeftBehind {
    pub stand_in: Override,
    /// Those whose shifts it covered.
    pub absent: BTreeSet<Recipient>,
}

/// The layers take over when the present shift ends. Only a desk's first rota reaches back.
pub fn set_layers(
    desk: &mut desk::Model,
    layers: Vec<Layer>,
    people: &BTreeSet<Recipient>,
    now: Time,
) -> Result<Vec<LeftBehind>, Refusal> {
    let layers = rules::layers(layers, people)?;
    if layers == *desk.layers {
        return Ok(Vec::new());
    }
    let old = desk.clone();
    let before = Schedule::without_overrides(&old, people);
    let until = before.shift_at(now).map_or(now, |shift| shift.until);
    desk.layers = Document(layers);
    match desk.history.0.rotas.last_mut() {
        None if old.layers.is_empty() => return Ok(Vec::new()),
        // The layers that are replaced had not begun.
        Some(last) if now < last.until => last.until = until,
        _ => desk.history.0.rotas.push(EarlierRota { layers: old.layers.to_vec(), until }),
    }
    let after = Schedule::without_overrides(desk, people);
    let left = old.overrides.iter().filter(|it| now < it.until).filter_map(|&stand_in| {
        let covered = Covered::by(stand_in, &before);
        let absent = BTreeSet::from_iter(covered.shifts.iter().filter_map(|it| it.member));
        (!absent.is_empty() && covered != Covered::by(stand_in, &after))
            .then_some(LeftBehind { stand_in, absent })
    });
    let left = Vec::from_iter(left);
    desk.left_behind.0.retain(|&id| old.overrides.iter().any(|it| it.id == id && now < it.until));
    desk.left_behind.0.extend(left.iter().map(|it| it.stand_in.id));
    Ok(left)
}

/// What an override takes the place of.
#[derive(PartialEq)]
struct Covered {
    /// Cut to the override's own time.
    shifts: Vec<Shift>,
    /// Whether it begins with a shift, and whether it ends with one.
    is_flush: (bool, bool),
}

impl Covered {
    fn by(Override { from, until, .. }: Override, schedule: &Schedule) -> Self {
        let whole = schedule.shifts(from..until);
        let cut = |it: &Shift| Shift { from: it.from.max(from), until: it.until.min(until), ..*it };
        Self {
            shifts: whole.iter().map(cut).collect(),
            is_flush: (
                whole.iter().any(|it| it.from == from),
                whole.iter().any(|it| it.until == until),
            ),
        }
    }
}

pub fn add_override(
    desk: &mut desk::Model,
    input: AddOverride,
    people: &BTreeSet<Recipient>,
    now: Time,
) -> Result<Override, Refusal> {
    let from = if now < input.until { input.from.max(now) } else { input.from };
    let (kept, new) =
        rules::with_override(&desk.overrides, &AddOverride { from, ..input }, people, now)?;
    desk.history.0.overrides.extend(desk.overrides.iter().filter(|it| !kept.contains(it)));
    desk.overrides = Document(kept);
    Ok(new)
}

/// The part that has been served stays in the calendar.
pub fn remove_override(desk: &mut desk::Model, id: OverrideId, now: Time) -> Result<(), Refusal> {
    let removed = desk.overrides.0.extract_if(.., |it| it.id == id).next();
    let removed = removed.ok_or_else(Refusal::not_found)?;
    if removed.from < now {
        desk.history.0.overrides.push(Override { until: removed.until.min(now), ..removed });
    }
    Ok(())
}

/// The overrides to come that somebody should look at.
pub fn left_behind(desk: &desk::Model, now: Time) -> impl Iterator<Item = &Override> {
    desk.overrides.iter().filter(move |it| now < it.until && desk.left_behind.contains(&it.id))
}

#[cfg(test)]
mod tests {
    use chrono::{NaiveTime, TimeDelta};
    use quietband_schema::{
        id::{AccountId, OrganisationId},
        paging::{Desk, Rotation},
    };

    use super::*;

    const HOUR: TimeDelta = TimeDelta::hours(1);
    const DAY: TimeDelta = TimeDelta::days(1);

    struct Team {
        desk: desk::Model,
        people: Vec<Recipient>,
        present: BTreeSet<Recipient>,
        now: Time,
    }

    impl Team {
        /// Three of four take daily turns from 09:00, and it is noon.
        fn new() -> Self {
            let people = Vec::from_iter((0..4).map(|_| Recipient::Account(AccountId::generate())));
            let mut team = Self {
                desk: desk::Model::blank(Desk::of(OrganisationId::generate())),
                present: people.iter().copied().collect(),
                people,
                now: "2026-03-10T12:00:00Z".parse().unwrap(),
            };
            team.set(3, 9);
            team
        }

        fn set(&mut self, members: usize, hour: u32) -> Vec<LeftBehind> {
            let layer = (members > 0).then(|| Layer {
                members: self.people[..members].to_vec(),
                rotation: Rotation::Daily,
                time_zone: "UTC".to_owned(),
                starts_on: "2026-01-01".parse().unwrap(),
                from: NaiveTime::from_hms_opt(hour, 0, 0).unwrap(),
                until: None,
                weekdays: Vec::new(),
            });
            set_layers(&mut self.desk, Vec::from_iter(layer), &self.present, self.now).unwrap()
        }

        fn stand_in(&mut self, from: TimeDelta, until: TimeDelta) -> Override {
            let (from, until) = (self.now + from, self.now + until);
            let input = AddOverride { desk: self.desk.id, member: self.people[3], from, until };
            add_override(&mut self.desk, input, &self.present, self.now).unwrap()
        }

        fn schedule(&self) -> Schedule<'_> {
            Schedule::of(&self.desk, &self.present)
        }

        /// Who was on call in each hour before now.
        fn past(&self) -> Vec<Option<Recipient>> {
            let shifts = self.schedule().shifts(self.now - DAY * 200..self.now);
            let at = |time| shifts.iter().find(|it| time < it.until).unwrap().member;
            (1..200 * 24).map(|hours| at(self.now - HOUR * hours)).collect()
        }
    }

    #[test]
    fn no_series_of_edits_changes_the_past_or_ends_the_present_shift() {
        let mut team = Team::new();
        for step in 0..150_u32 {
            team.now += HOUR * [0, 1, 5, 30, 70][step as usize % 5];
            let (past, shift) = (team.past(), team.schedule().shift_at(team.now));
            match step % 7 {
                0 => drop(team.stand_in(-DAY, HOUR * 40)),
                2 if step % 3 == 0 => {
                    let id = team.desk.overrides[0].id;
                    remove_override(&mut team.desk, id, team.now).unwrap();
                }
                _ => {
                    team.set(step as usize * 3 % 5, step * 5 % 24);
                    if shift.is_some() {
                        assert_eq!(team.schedule().shift_at(team.now), shift, "step {step}");
                    }
                }
            }
            assert!(team.past() == past, "step {step}");
        }
    }

    #[test]
    fn of_two_edits_within_one_shift_the_second_takes_over_at_its_end() {
        let mut team = Team::new();
        team.set(4, 9);
        team.set(1, 6);
        let (end, schedule) = (team.now + HOUR * 21, team.schedule());
        assert_eq!(schedule.changes_at(team.now), Some(end));
        let next = Shift { member: Some(team.people[0]), from: end, until: end + HOUR * 21 };
        assert_eq!(schedule.shift_at(end), Some(next));
    }

    #[test]
    fn a_stand_in_is_left_behind_only_if_what_it_covers_has_changed() {
        let mut team = Team::new();
        let whole_shift = team.stand_in(DAY * 3 - HOUR * 3, DAY * 4 - HOUR * 3);
        let afternoon = team.stand_in(DAY * 6, DAY * 6 + HOUR * 4);
        team.stand_in(HOUR, HOUR * 2);
        let left = |all: Vec<LeftBehind>| Vec::from_iter(all.iter().map(|it| it.stand_in));
        assert_eq!(left(team.set(3, 9)), []);
        assert_eq!(left(team.set(3, 8)), [whole_shift]);
        assert_eq!(left(team.set(1, 8)), [whole_shift, afternoon]);
    }
}

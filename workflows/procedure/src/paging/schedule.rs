//! A desk's shifts through all the changes of its rota. Each rota counts for its own period alone,
//! so an edit leaves the past as it was.

use std::{collections::BTreeSet, ops::Range};

use chrono::TimeDelta;
use quietband_schema::{
    Time,
    notice::Recipient,
    paging::{EarlierRota, Layer, Override, Shift},
    table::desk,
};

use super::rota::{self, Duty, OUTLOOK, Rota};

/// More than the longest turn, so that one which is under way is seen from its beginning.
const MARGIN: TimeDelta = TimeDelta::days(9);

pub struct Schedule<'a> {
    earlier: &'a [EarlierRota],
    layers: &'a [Layer],
    overrides: Vec<Override>,
    present: &'a BTreeSet<Recipient>,
}

impl<'a> From<Rota<'a>> for Schedule<'a> {
    fn from(Rota { layers, overrides, present }: Rota<'a>) -> Self {
        Self { earlier: &[], layers, overrides: overrides.to_vec(), present }
    }
}

impl<'a> Schedule<'a> {
    pub fn of(desk: &'a desk::Model, present: &'a BTreeSet<Recipient>) -> Self {
        let mut overrides = [&desk.history.overrides[..], &desk.overrides].concat();
        overrides.sort_by_key(|it| it.id);
        Self { overrides, ..Self::without_overrides(desk, present) }
    }

    pub fn without_overrides(desk: &'a desk::Model, present: &'a BTreeSet<Recipient>) -> Self {
        Self { earlier: &desk.history.rotas, layers: &desk.layers, overrides: Vec::new(), present }
    }

    /// When the desk's layers take over, while an earlier rota's last shift is still running.
    pub fn changes_at(&self, now: Time) -> Option<Time> {
        self.earlier.last().map(|it| it.until).filter(|&until| now < until)
    }

    pub fn shift_at(&self, at: Time) -> Option<Shift> {
        self.shifts(at..at + TimeDelta::microseconds(1)).pop().filter(|it| it.member.is_some())
    }

    /// Every shift that reaches into the span, in order and with no time between them. One that has
    /// a member is whole, so it is the same whatever span is asked for.
    pub fn shifts(&self, span: Range<Time>) -> Vec<Shift> {
        let standing_in =
            self.overrides.iter().filter(|it| it.from < span.end && span.start < it.until);
        let start = standing_in.clone().map(|it| it.from).fold(span.start - MARGIN, Time::min);
        let end = standing_in.map(|it| it.until).fold(span.end + MARGIN, Time::max);
        let duties = self.duties(&(start..end));
        let edges = duties.iter().flat_map(|duty| [duty.span.start, duty.span.end]);
        let edges = BTreeSet::from_iter(
            edges.filter(|edge| (start..end).contains(edge)).chain([start, end]),
        );

        let mut shifts: Vec<(Shift, Option<(usize, i64)>)> = Vec::new();
        for (&from, &until) in edges.iter().zip(edges.iter().skip(1)) {
            let duty = duties.iter().rfind(|duty| duty.span.contains(&from));
            match shifts.last_mut() {
                Some((last, turn)) if *turn == duty.map(|it| it.turn) => last.until = until,
                _ => shifts.push((
                    Shift { member: duty.map(|it| it.member), from, until },
                    duty.map(|it| it.turn),
                )),
            }
        }
        let within =
            shifts.into_iter().filter(|(it, _)| it.from < span.end && span.start < it.until);
        let bounded = |(shift, _): (Shift, _)| match shift.member {
            Some(_) => shift,
            None => Shift {
                from: shift.from.max(span.start),
                until: shift.until.min(span.end),
                ..shift
            },
        };
        within.map(bounded).collect()
    }

    pub fn on_call(&self, at: Time) -> Option<Recipient> {
        self.shift_at(at)?.member
    }

    /// A desk without layers has chosen to have no rota, so it has no gap.
    pub fn next_gap(&self, now: Time) -> Option<Time> {
        let gap = self.shifts(now..now + OUTLOOK).into_iter().find(|shift| shift.member.is_none());
        gap.filter(|_| !self.layers.is_empty()).map(|gap| gap.from)
    }

    /// The strongest last.
    fn duties(&self, span: &Range<Time>) -> Vec<Duty> {
        let earlier = self.earlier.iter().map(|it| (&it.layers[..], it.until));
        let (mut all, mut from, mut index) = (Vec::new(), span.start, 0);
        for (layers, until) in earlier.chain([(self.layers, span.end)]) {
            let period = from..until.min(span.end);
            for layer in layers.iter().filter(|_| !period.is_empty()) {
                index += 1;
                all.extend(rota::duties(index, layer, &period).into_iter().map(|duty| Duty {
                    span: duty.span.start.max(period.start)..duty.span.end.min(period.end),
                    ..duty
                }));
            }
            from = from.max(until);
        }
        all.extend((0..).zip(&self.overrides).map(|(index, it)| Duty {
            span: it.from..it.until,
            member: it.member,
            turn: (usize::MAX, index),
        }));
        all.retain(|duty| !duty.span.is_empty() && self.present.contains(&duty.member));
        all
    }
}

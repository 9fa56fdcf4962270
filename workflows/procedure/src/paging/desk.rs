//! What a desk's rota and steps may be, and who may set them.

use std::{collections::BTreeSet, ops::Range};

use chrono::{Datelike, TimeDelta};
use quietband_schema::{
    Time,
    id::OverrideId,
    notice::{Channel, Recipient},
    paging::{AddOverride, Layer, Override, SetEscalation, StepTarget},
    reason,
    refusal::Refusal,
};

use crate::{checks::Checks, typed};

pub const MOST_LAYERS: usize = 6;
pub const MOST_STEPS: usize = 8;
pub const MOST_MEMBERS: usize = 50;
const MOST_OVERRIDES: usize = 200;
const LONGEST_OVERRIDE: TimeDelta = TimeDelta::days(90);
const LONGEST_CALENDAR: TimeDelta = TimeDelta::days(400);
/// An override stays in the desk's list for so long after its end.
const REMEMBERED: TimeDelta = TimeDelta::days(31);

/// `people` are those of the desk's organisation who can be paged. Each zone gets its proper name.
pub fn layers(mut layers: Vec<Layer>, people: &BTreeSet<Recipient>) -> Result<Vec<Layer>, Refusal> {
    let mut checks = Checks::default();
    checks.ensure(layers.len() <= MOST_LAYERS, "layers", reason!("too-many", limit = MOST_LAYERS));
    for (index, layer) in layers.iter_mut().take(MOST_LAYERS).enumerate() {
        let field = |name: &str| format!("layers.{index}.{name}");
        let members = field("members");
        checks.ensure(!layer.members.is_empty(), &members, reason!("choose-one"));
        checks.ensure(
            layer.members.len() <= MOST_MEMBERS,
            &members,
            reason!("too-many", limit = MOST_MEMBERS),
        );
        checks.ensure(
            layer.members.iter().all(|it| people.contains(it)),
            &members,
            reason!("person-not-yours"),
        );
        if let Some(zone) = checks.required(&field("timeZone"), Some(&layer.time_zone), typed::zone)
        {
            layer.time_zone = zone.name().to_owned();
        }
        checks.within(&field("startsOn"), Some(layer.starts_on.year().into()), 1970.0..=9999.0);
        layer.weekdays.sort();
        layer.weekdays.dedup();
    }
    checks.finish().map(|()| layers)
}

/// The overrides with one more, and without those that are long over.
pub fn with_override(
    known: &[Override],
    input: &AddOverride,
    people: &BTreeSet<Recipient>,
    now: Time,
) -> Result<(Vec<Override>, Override), Refusal> {
    let mut checks = Checks::default();
    let times = span(&mut checks, input.from..input.until, LONGEST_OVERRIDE);
    checks.ensure(now < input.until, "until", reason!("time-in-past"));
    checks.ensure(people.contains(&input.member), "member", reason!("person-not-yours"));
    let mut all = Vec::from_iter(known.iter().copied().filter(|it| now - it.until < REMEMBERED));
    checks.ensure(
        all.len() < MOST_OVERRIDES,
        "member",
        reason!("too-many", limit = MOST_OVERRIDES),
    );
    let Range { start: from, end: until } = checks.finish_with(times)?;
    let new = Override { id: OverrideId::generate(), member: input.member, from, until };
    all.push(new);
    Ok((all, new))
}

/// A time for which shifts may be worked out.
pub fn calendar(wanted: Range<Time>) -> Result<Range<Time>, Refusal> {
    let mut checks = Checks::default();
    let span = span(&mut checks, wanted, LONGEST_CALENDAR);
    checks.finish_with(span)
}

fn span(checks: &mut Checks, given: Range<Time>, longest: TimeDelta) -> Option<Range<Time>> {
    let (from, until) =
        checks.date("from", Some(given.start)).zip(checks.date("until", Some(given.end)))?;
    checks.ensure(from < until, "until", reason!("ends-before-start"));
    checks.ensure(
        until - from <= longest,
        "until",
        reason!("span-too-long", limit = longest.num_days()),
    );
    Some(from..until)
}

pub fn check_escalation(
    input: &SetEscalation,
    people: &BTreeSet<Recipient>,
) -> Result<(), Refusal> {
    let mut checks = Checks::default();
    checks.ensure(
        input.steps.len() <= MOST_STEPS,
        "steps",
        reason!("too-many", limit = MOST_STEPS),
    );
    for (index, step) in input.steps.iter().take(MOST_STEPS).enumerate() {
        let person = format!("steps.{index}.person");
        match (step.target, step.person) {
            (StepTarget::Person, None) => checks.fault(&person, reason!("required")),
            (StepTarget::Person, Some(it)) => {
                checks.ensure(people.contains(&it), &person, reason!("person-not-yours"))
            }
            (_, given) => {
                checks.ensure(given.is_none(), &person, reason!("person-of-another-step"))
            }
        }
        let can_be_chosen = step.channels.iter().all(|it| Channel::FOR_STEPS.contains(it));
        checks.ensure(can_be_chosen, &format!("steps.{index}.channels"), reason!("choose-one"));
        checks.within(
            &format!("steps.{index}.waitMinutes"),
            Some(step.wait_minutes.into()),
            1.0..=1440.0,
        );
    }
    checks.within("repeats", Some(input.repeats.into()), 0.0..=5.0);
    checks.within("drillEveryDays", input.drill_every_days.map(f64::from), 1.0..=365.0);
    checks.finish()
}

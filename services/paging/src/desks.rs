//! Setting a desk's rota and steps, and what then happens by itself: hand-overs, warnings and drills.

use chrono::TimeDelta;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::DeskEvent,
    id::{DeskId, EntryId, OrganisationId},
    notice::Notice,
    paging::*,
    refusal::Refusal,
    table::{Document, desk},
};
use quietband_workflows::{
    access::Right,
    paging::{
        desk as rules,
        edits::{self, LeftBehind},
        schedule::Schedule,
    },
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    calls,
    queue::{Cause, Staff, Whom},
};

/// A gap that comes into view is noticed within this time.
const LOOK_AHEAD_EVERY: TimeDelta = TimeDelta::days(1);
const WARN_AGAIN_AFTER: TimeDelta = TimeDelta::days(7);

pub async fn set_rota(work: &mut Work, actor: &Actor, input: SetRota) -> Result<DeskId> {
    let mut staff = own(work, actor, Right::ManageContactPoints, input.desk).await?;
    let present = staff.present();
    let left = edits::set_layers(&mut staff.desk, input.layers, &present, work.now)?;
    record(work, &staff, DeskEvent::RotaSet { desk: input.desk, layers: staff.desk.layers.len() });
    for it in left {
        warn_of(work, &staff, it).await?;
    }
    look(work, staff).await.map(|()| input.desk)
}

/// Tells the stand-in, those whom they stand in for, and the managers.
async fn warn_of(work: &mut Work, staff: &Staff, left: LeftBehind) -> Result<()> {
    let LeftBehind { stand_in: Override { id, member, from, until }, absent: mut people } = left;
    let event = DeskEvent::OverrideLeftBehind { desk: staff.desk.id, id, member, from, until };
    let cause = Cause::new(Notice::StandInLeftBehind, record(work, staff, event), work.now);
    people.insert(member);
    people.extend(staff.addressed_by(&Whom::MANAGERS, work.now).iter().map(|it| it.id));
    for person in people {
        staff.page(work, cause, &Whom::person(person)).await?;
    }
    Ok(())
}

/// Any colleague may stand in for another without waiting for a manager.
pub async fn add_override(work: &mut Work, actor: &Actor, input: AddOverride) -> Result<DeskId> {
    let mut staff = own(work, actor, Right::WorkOnCases, input.desk).await?;
    let (desk, present) = (input.desk, staff.present());
    let Override { id, member, from, until } =
        edits::add_override(&mut staff.desk, input, &present, work.now)?;
    save(work, staff, DeskEvent::OverrideAdded { desk, id, member, from, until }).await
}

pub async fn remove_override(
    work: &mut Work,
    actor: &Actor,
    RemoveOverride { desk, id }: RemoveOverride,
) -> Result<DeskId> {
    let mut staff = own(work, actor, Right::WorkOnCases, desk).await?;
    edits::remove_override(&mut staff.desk, id, work.now)?;
    save(work, staff, DeskEvent::OverrideRemoved { desk, id }).await
}

pub async fn set_escalation(
    work: &mut Work,
    actor: &Actor,
    input: SetEscalation,
) -> Result<DeskId> {
    let mut staff = own(work, actor, Right::ManageContactPoints, input.desk).await?;
    rules::check_escalation(&input, &staff.present())?;
    let (row, every) = (&mut staff.desk, input.drill_every_days.map(u32::cast_signed));
    if every != row.drill_every_days {
        row.next_drill_at = every.map(|days| work.now + TimeDelta::days(days.into()));
    }
    let event = DeskEvent::EscalationSet { desk: input.desk, steps: input.steps.len() };
    (row.steps, row.repeats, row.drill_every_days) =
        (Document(input.steps), input.repeats.cast_signed(), every);
    save(work, staff, event).await
}

pub async fn reset_feed(
    work: &mut Work,
    actor: &Actor,
    ResetRotaFeed { desk }: ResetRotaFeed,
) -> Result<DeskId> {
    let mut staff = own(work, actor, Right::ManageContactPoints, desk).await?;
    staff.desk.feed_key = desk::Model::blank(staff.desk.desk()).feed_key;
    save(work, staff, DeskEvent::FeedReset { desk }).await
}

/// Another organisation's desk is not found.
pub async fn own(work: &mut Work, actor: &Actor, right: Right, id: DeskId) -> Result<Staff> {
    right.check(actor)?;
    let desk = quietband_records::desk_called(work.db(), id).await?;
    if desk.organisation != actor.organisation {
        return Err(Refusal::not_found().into());
    }
    work.lock(id).await?;
    Staff::at(work, desk).await
}

pub async fn look_again(work: &mut Work, id: DeskId) -> Result<()> {
    work.lock(id).await?;
    let staff = Staff::at(work, work.get(desk::Entity, id).await?.desk()).await?;
    look(work, staff).await
}

/// Somebody has left, which may open a gap.
pub async fn look_at_all(work: &mut Work, organisation: OrganisationId) -> Result<()> {
    let own = desk::Entity::find().filter(desk::Column::OrganisationId.eq(organisation));
    for desk in own.all(work.db()).await? {
        look_again(work, desk.id).await?;
    }
    Ok(())
}

async fn save(work: &mut Work, staff: Staff, event: DeskEvent) -> Result<DeskId> {
    let id = staff.desk.id;
    record(work, &staff, event);
    look(work, staff).await.map(|()| id)
}

async fn look(work: &mut Work, mut staff: Staff) -> Result<()> {
    let (now, desk, present) = (work.now, staff.desk.id, staff.present());
    let rota = Schedule::of(&staff.desk, &present);
    let (shift, gap) = (rota.shifts(now..now + LOOK_AHEAD_EVERY)[0], rota.next_gap(now));

    if shift.member != staff.desk.on_call {
        let entry = record(
            work,
            &staff,
            DeskEvent::HandedOver { desk, to: shift.member, until: shift.until },
        );
        for (notice, person) in
            [(Notice::ShiftBegun, shift.member), (Notice::ShiftEnded, staff.desk.on_call)]
        {
            if let Some(person) = person {
                staff.page(work, Cause::new(notice, entry, now), &Whom::person(person)).await?;
            }
        }
    }
    let was_warned =
        staff.desk.gap_at.and(staff.desk.warned_at).is_some_and(|at| now - at < WARN_AGAIN_AFTER);
    if let Some(from) = gap.filter(|_| !was_warned) {
        let entry = record(work, &staff, DeskEvent::GapFound { desk, from });
        staff.page(work, Cause::new(Notice::RotaGap, entry, now), &Whom::MANAGERS).await?;
        staff.desk.warned_at = Some(now);
    }
    let row = &mut staff.desk;
    let drill_is_due = row.next_drill_at.is_some_and(|due| due <= now);
    if drill_is_due {
        row.next_drill_at = row.drill_every_days.map(|days| now + TimeDelta::days(days.into()));
    }
    (row.on_call, row.gap_at) = (shift.member, gap);
    let has_rota = shift.member.is_some()
        || !row.layers.is_empty()
        || row.overrides.iter().any(|it| now < it.until);
    let next_look = has_rota.then(|| shift.until.min(now + LOOK_AHEAD_EVERY));
    work.set_timer(desk, next_look.into_iter().chain(row.next_drill_at).min());
    work.put(vec![row.clone()]).await?;
    if drill_is_due {
        calls::drill(work, row.desk()).await?;
    }
    Ok(())
}

fn record(work: &mut Work, staff: &Staff, event: DeskEvent) -> EntryId {
    work.record(NewEntry::among([staff.desk.organisation_id], event))
}

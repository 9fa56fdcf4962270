//! Entering, confirming and removing somebody's number.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::DeskEvent,
    notice::{Notice, Recipient},
    paging::{CodeChecked, ConfirmTelephone, Desk, RemoveTelephone, SetTelephone},
    reason,
    refusal::Refusal,
    table::{Document, telephone},
};
use quietband_workflows::paging::telephone as rules;

use crate::{
    Paging,
    queue::{Cause, Staff, Way},
};

pub async fn set(work: &mut Work, actor: &Actor, input: SetTelephone) -> Result<Recipient> {
    let recipient = input.person;
    let (staff, mut row) = own(work, actor, recipient).await?;
    if work.equipment::<Paging>()?.settings.twilio.is_none() {
        return Err(Refusal::conflict(reason!("no-telephone-service")).into());
    }
    let entry = work
        .record(NewEntry::among([actor.organisation], DeskEvent::TelephoneEntered { recipient }));
    rules::challenge(&mut row, &input, entry, work.now)?;
    work.put(vec![row]).await?;
    let cause = Cause::new(Notice::TelephoneCode, entry, work.now);
    let person = staff.person(recipient).ok_or_else(Refusal::not_found)?;
    staff.add(work, cause, person, Way(input.code_by, None)).await.map(|()| recipient)
}

pub async fn confirm(
    work: &mut Work,
    actor: &Actor,
    ConfirmTelephone { person: recipient, code }: ConfirmTelephone,
) -> Result<CodeChecked> {
    let (_, mut row) = own(work, actor, recipient).await?;
    let checked = rules::confirm(&mut row, &code, work.now);
    if checked.is_ok() {
        let event = DeskEvent::TelephoneConfirmed { recipient };
        work.record(NewEntry::among([actor.organisation], event));
    }
    work.put(vec![row]).await?;
    Ok(checked.map(|()| recipient))
}

pub async fn remove(
    work: &mut Work,
    actor: &Actor,
    RemoveTelephone { person: recipient }: RemoveTelephone,
) -> Result<Recipient> {
    let (_, row) = own(work, actor, recipient).await?;
    if row.number.is_none() && row.challenge.is_none() {
        return Err(Refusal::not_found().into());
    }
    work.record(NewEntry::among([actor.organisation], DeskEvent::TelephoneRemoved { recipient }));
    work.update(telephone::Model { number: None, challenge: None, ..row }).await.map(|()| recipient)
}

/// Somebody of another organisation is not found.
async fn own(
    work: &mut Work,
    actor: &Actor,
    recipient: Recipient,
) -> Result<(Staff, telephone::Model)> {
    rules::may_change(actor, recipient)?;
    let staff = Staff::at(work, Desk::of(actor.organisation)).await?;
    staff.person(recipient).ok_or_else(Refusal::not_found)?;
    work.lock_name(&format!("telephone of {recipient}")).await?;
    let blank = telephone::Model {
        recipient,
        organisation_id: actor.organisation,
        number: None,
        challenge: None,
        codes_sent: Document::default(),
    };
    Ok((staff, work.find(telephone::Entity, recipient).await?.unwrap_or(blank)))
}

//! Mail from those who do not sign in. It joins a case for its holder's eyes alone, and changes
//! nothing there until somebody records what it says.

use quietband_mail::Mail;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    event::MailEvent,
    id::{CaseId, EntryId, LetterId, MailId, OrganisationId},
    notice::{Channel, Notice},
    paging::MailStatus,
    table::{letter, mail, page},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect};

use super::{announce, commitments};
use crate::letters;

const LETTERS_COMPARED: u64 = 500;
/// A shorter reference could be in any subject.
const SHORTEST_REFERENCE: usize = 4;

/// The letter whose reply address a mail was sent to. Or else one that was sent to its sender, and
/// whose reference is in its subject.
pub async fn letter_answered(
    work: &Work,
    pages: &[page::Model],
    mail: &Mail,
) -> Result<Option<letter::Model>> {
    if let Some(page) = pages.first() {
        let id = (page.channel == Channel::Letter).then(|| LetterId::carried_by(page.id));
        return work.follow(letter::Entity, id).await;
    }
    let Some(sender) = &mail.sender else { return Ok(None) };
    let to_sender = letter::Entity::find()
        .filter(letter::Column::Addresses.contains(sender.replace(['\\', '\0'], "")))
        .filter(letter::Column::IssuedAt.is_not_null())
        .order_by_desc(letter::Column::Id);
    let mut named = to_sender.limit(LETTERS_COMPARED).all(work.db()).await?;
    named.retain(|it| it.addresses.contains(sender) && names(&mail.subject, &it.our_reference));
    // A reference is its writer's choice, so it must not draw another organisation's mail.
    let is_plain = named.iter().all(|it| it.organisation_id == named[0].organisation_id);
    Ok(named.into_iter().next().filter(|_| is_plain))
}

fn names(subject: &str, reference: &str) -> bool {
    let is_whole = |(at, _): (usize, &str)| {
        !subject[..at].ends_with(char::is_alphanumeric)
            && !subject[at + reference.len()..].starts_with(char::is_alphanumeric)
    };
    reference.len() >= SHORTEST_REFERENCE && subject.match_indices(reference).any(is_whole)
}

/// The holder's one correspondent that has this address.
pub async fn with_address(work: &Work, row: &mail::Model) -> Result<Option<OrganisationId>> {
    let Some((holder, sender)) = row.organisation_id.zip(row.sender.as_ref()) else {
        return Ok(None);
    };
    let mut known = quietband_records::correspondents(work.db(), holder).await?;
    known.retain(|it| it.addresses().contains(sender));
    Ok(known.first().filter(|_| known.len() == 1).map(|it| it.id))
}

pub async fn reply(work: &mut Work, row: &mut mail::Model, to: &letter::Model) -> Result<()> {
    let (case, holder) = (to.case_id, to.organisation_id);
    let entry = join(work, row, case, holder).await?;
    if announce::may_be_looping(work, holder, case).await? {
        return Ok(());
    }
    letters::tell_writer(work, Notice::LetterAnswered, entry, case, holder).await
}

/// Somebody has recorded a statement in `case` from a mail, or else a complaint.
pub async fn note_use(
    work: &mut Work,
    id: MailId,
    correspondent: OrganisationId,
    case: Option<CaseId>,
) -> Result<()> {
    work.lock(id).await?;
    let mut row =
        mail::Model { correspondent_id: Some(correspondent), ..work.get(mail::Entity, id).await? };
    match case.zip(row.organisation_id) {
        _ if row.status == MailStatus::Placed => {}
        Some((case, holder)) => drop(join(work, &mut row, case, holder).await?),
        None => row.status = MailStatus::Drafted,
    }
    work.update(row).await
}

pub async fn join(
    work: &mut Work,
    row: &mut mail::Model,
    case: CaseId,
    holder: OrganisationId,
) -> Result<EntryId> {
    let (text, files) = commitments(work, row).await?;
    let event = MailEvent::Placed {
        mail: row.id,
        sha256: row.sha256.clone(),
        text,
        files,
        acknowledges: false,
    };
    let entry = work.record(NewEntry { case: Some(case), ..NewEntry::among([holder], event) });
    (row.status, row.reason, row.case_id, row.entry_id) =
        (MailStatus::Placed, None, Some(case), Some(entry));
    Ok(entry)
}

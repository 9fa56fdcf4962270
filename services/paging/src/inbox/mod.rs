//! Mail that comes in. It is stored before it is read, so none is lost to what it holds. Nothing
//! here answers a mail, and none can give or confirm an order.

mod announce;
mod contents;
mod correspondents;
mod imap;
mod revoke;
mod sorting;
mod upgrade;

pub(crate) use correspondents::note_use;
pub use imap::Imap;
use quietband_runtime::{NewEntry, Result, Rows, Runtime, Work};
use quietband_schema::{
    Service,
    actor::Actor,
    event::MailEvent,
    id::{CaseId, EntryId, MailId, OrganisationId},
    log::{Audience, SealedText},
    paging::{DiscardMail, MailStatus, PlaceMail, QuarantineReason},
    reason,
    refusal::Refusal,
    secret::Digest,
    table::{Document, case, case_view, log_entry, mail, original, page, text},
};
use quietband_workflows::{
    access::{Right, sight},
    paging::placement::{self, Answered},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};
pub(crate) use sorting::sort;
pub use upgrade::upgrade;

/// Once this returns, the mail is on disk, and whichever process runs `paging` will sort it. Of
/// one that is longer than `limit`, that much is kept.
pub async fn keep(runtime: &Runtime, mut bytes: Vec<u8>, limit: usize) -> Result<MailId> {
    let reason = (bytes.len() > limit).then_some(QuarantineReason::TooLarge);
    bytes.truncate(limit);
    let (sha256, mut work) = (Digest::of(&bytes), runtime.begin(Service::Paging).await?);
    if let Some(known) =
        mail::Entity::find().filter(mail::Column::Sha256.eq(sha256.clone())).one(work.db()).await?
    {
        return Ok(known.id);
    }
    let id = MailId::generate();
    work.insert(mail::Model {
        id,
        sha256,
        received_at: work.now,
        status: MailStatus::Waiting,
        reason,
        organisation_id: None,
        sender: None,
        subject: String::new(),
        text_id: None,
        files: Document::default(),
        case_id: None,
        entry_id: None,
        page_id: None,
        fingerprint: None,
        correspondent_id: None,
    })
    .await?;
    work.insert(original::Model { mail_id: id, bytes }).await?;
    work.look_again(id);
    work.commit().await.map(|()| id)
}

/// It never acknowledges: whoever places it can do that in their own name.
pub(crate) async fn place(work: &mut Work, actor: &Actor, input: PlaceMail) -> Result<MailId> {
    let mut mail = unplaced(work, actor, input.mail).await?;
    let (case, writer) = (input.case, actor.organisation);
    let not_yours = || reason!("case-not-yours").at("case");
    work.find(case_view::Entity, (writer, case)).await?.ok_or_else(not_yours)?;
    if mail.correspondent_id.is_some() {
        correspondents::join(work, &mut mail, case, writer).await?;
        return work.update(mail).await.map(|()| input.mail);
    }
    let answered = work.follow(page::Entity, mail.page_id).await?;
    let answered = answered.filter(|page| page.case_id == Some(case));
    let placed = join(work, &mut mail, case, writer, answered.as_ref(), false).await?;
    announce::reply(work, &placed.ok_or_else(not_yours)?).await?;
    work.update(mail).await.map(|()| input.mail)
}

pub(crate) async fn discard(
    work: &mut Work,
    actor: &Actor,
    DiscardMail { mail: id }: DiscardMail,
) -> Result<MailId> {
    let mail = unplaced(work, actor, id).await?;
    work.record(NewEntry::among([actor.organisation], MailEvent::Discarded { mail: id }));
    work.update(mail::Model { status: MailStatus::Discarded, ..mail }).await.map(|()| id)
}

async fn unplaced(work: &mut Work, actor: &Actor, id: MailId) -> Result<mail::Model> {
    Right::WorkOnCases.check(actor)?;
    work.lock(id).await?;
    let own = work
        .find(mail::Entity, id)
        .await?
        .filter(|it| it.organisation_id == Some(actor.organisation));
    let mail = own.ok_or_else(Refusal::not_found)?;
    if !mail.status.can_be_placed() {
        return Err(Refusal::conflict(reason!("mail-not-quarantined")).into());
    }
    Ok(mail)
}

/// The entry by which a mail joined a case.
struct Placed {
    entry: EntryId,
    case: CaseId,
    writer: OrganisationId,
    audience: Audience,
}

/// Shows a mail's words and its files to a case. `None` if its writer is no longer a party.
async fn join(
    work: &mut Work,
    mail: &mut mail::Model,
    case: CaseId,
    writer: OrganisationId,
    answered: Option<&page::Model>,
    acknowledges: bool,
) -> Result<Option<Placed>> {
    let (text, files) = commitments(work, mail).await?;
    let (id, sha256) = (mail.id, mail.sha256.clone());
    let event = MailEvent::Placed { mail: id, sha256, text, files, acknowledges };
    let placed = record_in_case(work, case, writer, answered, event).await?;
    if let Some(Placed { entry, .. }) = placed {
        (mail.status, mail.case_id, mail.entry_id) = (MailStatus::Placed, Some(case), Some(entry));
    }
    Ok(placed)
}

/// What an entry holds of a mail's text and files.
async fn commitments(work: &Work, mail: &mail::Model) -> Result<(Option<SealedText>, Vec<Digest>)> {
    let words = work.follow(text::Entity, mail.text_id).await?;
    Ok((
        words.map(|it| SealedText { id: it.id, sha256: Digest::salted(&it.salt, &it.body) }),
        mail.files.iter().map(|file| file.sha256.clone()).collect(),
    ))
}

async fn record_in_case(
    work: &mut Work,
    id: CaseId,
    writer: OrganisationId,
    answered: Option<&page::Model>,
    event: MailEvent,
) -> Result<Option<Placed>> {
    // Under the case's lock, so that a party which is joining now is not missed.
    work.lock(id).await?;
    let case = work.get(case::Entity, id).await?.state;
    let cause = work.follow(log_entry::Entity, answered.map(|page| page.entry_id)).await?;
    let paged_for = answered.and_then(|page| page.network_id);
    let answered = cause.map(|row| Answered { entry: row.entry.0, paged_for });
    Ok(placement::audience(&case, writer, answered.as_ref()).map(|audience| {
        let (event, readers) = (event.into(), sight::readers(&case, &audience));
        let entry =
            work.record(NewEntry { event, case: Some(id), audience: audience.clone(), readers });
        Placed { entry, case: id, writer, audience }
    }))
}

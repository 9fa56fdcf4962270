//! Mail that comes in. It is stored before it is read, so none is lost to what it holds. Nothing
//! here answers a mail, and none can give or confirm an order.

mod imap;
mod sorting;

pub use imap::Imap;
use quietband_runtime::{NewEntry, Result, Rows, Runtime, Work};
use quietband_schema::{
    Service,
    actor::Actor,
    event::MailEvent,
    id::{CaseId, EntryId, MailId, OrganisationId},
    log::SealedText,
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
    })
    .await?;
    work.insert(original::Model { mail_id: id, bytes }).await?;
    work.look_again(id);
    work.commit().await.map(|()| id)
}

/// It never acknowledges: whoever places it can do that in their own name.
pub(crate) async fn place(work: &mut Work, actor: &Actor, input: PlaceMail) -> Result<MailId> {
    let mut mail = quarantined(work, actor, input.mail).await?;
    let is_party = work.find(case_view::Entity, (actor.organisation, input.case)).await?.is_some();
    if !(is_party && join(work, &mut mail, input.case, actor.organisation, None, false).await?) {
        return Err(reason!("case-not-yours").at("case").into());
    }
    work.update(mail).await.map(|()| input.mail)
}

pub(crate) async fn discard(
    work: &mut Work,
    actor: &Actor,
    DiscardMail { mail: id }: DiscardMail,
) -> Result<MailId> {
    let mail = quarantined(work, actor, id).await?;
    work.record(NewEntry::among([actor.organisation], MailEvent::Discarded { mail: id }));
    work.update(mail::Model { status: MailStatus::Discarded, ..mail }).await.map(|()| id)
}

async fn quarantined(work: &mut Work, actor: &Actor, id: MailId) -> Result<mail::Model> {
    Right::WorkOnCases.check(actor)?;
    work.lock(id).await?;
    let own = work
        .find(mail::Entity, id)
        .await?
        .filter(|it| it.organisation_id == Some(actor.organisation));
    let mail = own.ok_or_else(Refusal::not_found)?;
    if mail.status != MailStatus::Quarantined {
        return Err(Refusal::conflict(reason!("mail-not-quarantined")).into());
    }
    Ok(mail)
}

/// Shows a mail's own words and its files to a case. False if its writer is no longer a party.
async fn join(
    work: &mut Work,
    mail: &mut mail::Model,
    case: CaseId,
    writer: OrganisationId,
    answered: Option<&page::Model>,
    acknowledges: bool,
) -> Result<bool> {
    let words = work.follow(text::Entity, mail.text_id).await?;
    let event = MailEvent::Placed {
        mail: mail.id,
        sha256: mail.sha256.clone(),
        text: words.map(|it| SealedText { id: it.id, sha256: Digest::salted(&it.salt, &it.body) }),
        files: mail.files.iter().map(|file| file.sha256.clone()).collect(),
        acknowledges,
    };
    let Some(entry) = record_in_case(work, case, writer, answered, event).await? else {
        return Ok(false);
    };
    (mail.status, mail.case_id, mail.entry_id) = (MailStatus::Placed, Some(case), Some(entry));
    Ok(true)
}

async fn record_in_case(
    work: &mut Work,
    id: CaseId,
    writer: OrganisationId,
    answered: Option<&page::Model>,
    event: MailEvent,
) -> Result<Option<EntryId>> {
    // Under the case's lock, so that a party which is joining now is not missed.
    work.lock(id).await?;
    let case = work.get(case::Entity, id).await?.state;
    let cause = work.follow(log_entry::Entity, answered.map(|page| page.entry_id)).await?;
    let paged_for = answered.and_then(|page| page.network_id);
    let answered = cause.map(|row| Answered { entry: row.entry.0, paged_for });
    Ok(placement::audience(&case, writer, answered.as_ref()).map(|audience| {
        let readers = sight::readers(&case, &audience);
        work.record(NewEntry { event: event.into(), case: Some(id), audience, readers })
    }))
}

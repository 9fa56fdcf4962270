//! Reads a stored mail, and does what it calls for.

use std::sync::Arc;

use chrono::TimeDelta;
use quietband_mail::{Kind, Mail, Sent, is_bare_acknowledgement};
use quietband_runtime::{NewEntry, Result, Rows, Work, aside};
use quietband_schema::{
    event::MailEvent,
    id::{DraftId, MailId, OrganisationId},
    log::Author,
    notice::{Notice, Recipient},
    paging::{Desk, MailStatus, QuarantineReason},
    registry::OrganisationKind,
    secret::Digest,
    table::{account, call, contact_point, mail, organisation, original, page, sent_text},
};
use quietband_workflows::paging::placement::{self, Placement, Sender};
use sea_orm::{
    ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect,
    sea_query::{ExprTrait, Func},
};

use super::{announce, contents, correspondents, join, record_in_case, revoke};
use crate::{
    Paging, calls,
    notification::excerpt,
    outcome,
    queue::{self, Cause, TOKEN_LENGTH},
};

const MOST_TOKENS: usize = 20;
/// A long thread quotes earlier notices too.
const NOTICES_COMPARED: u64 = 30;
/// Anybody can forge a sender, so an administration gets only so many drafts in an hour.
const MOST_DRAFTS: u64 = 5;

pub async fn sort(work: &mut Work, id: MailId) -> Result<()> {
    work.lock(id).await?;
    let mut row = work.get(mail::Entity, id).await?;
    if row.status != MailStatus::Waiting {
        return Ok(());
    }
    let bytes = Arc::new(work.get(original::Entity, id).await?.bytes);
    let read = |sent: Sent| {
        let bytes = bytes.clone();
        aside(move || Mail::read_against(&bytes, &sent))
    };
    let addresses = work.equipment::<Paging>()?.settings.post.addresses();
    let mut mail = read(Sent { addresses: addresses.clone(), wordings: Vec::new() }).await?;
    let pages = pages_answered(work, reply_tokens(&mail)).await?;
    let senders = senders(work, mail.sender.as_deref()).await?;
    let paged = pages.first().map(|page| page.organisation_id);
    let placement = placement::place(&senders, paged, is_new(&mail));
    // An organisation that signs in is no correspondent, whoever has written to its address.
    let answered = correspondents::letter_answered(work, &pages, &mail).await?;
    let answered = answered.filter(|_| paged.is_some() || senders.is_empty());
    row.organisation_id =
        match answered.as_ref().map(|it| it.organisation_id).or(placement.holder()) {
            None => keeper_of_strays(work).await?,
            holder => holder,
        };
    (row.sender, row.subject) = (mail.sender.clone(), mail.subject.clone());
    row.correspondent_id = match &answered {
        Some(letter) => Some(letter.correspondent_id),
        None if senders.is_empty() => correspondents::with_address(work, &row).await?,
        None => None,
    };
    row.page_id = pages.first().map(|page| page.id);
    // Its holder's managers can read the original.
    revoke::secrets(work, &mail.secrets, row.organisation_id).await?;
    if has_come_before(work, &mut row, &mail).await? {
        return work.update(mail::Model { status: MailStatus::Duplicate, ..row }).await;
    }

    let wordings = wordings(work, row.organisation_id, &pages, &senders).await?;
    if !wordings.is_empty() {
        mail = read(Sent { addresses, wordings }).await?;
    }
    contents::store_text(work, &mut row, &mail.text).await?;
    contents::store_files(work, &mut row, &mail.files).await?;
    match answered {
        _ if mail.kind != Kind::Human => row.status = MailStatus::Automatic,
        Some(letter) if row.reason.is_none() => {
            correspondents::reply(work, &mut row, &letter).await?
        }
        _ => sort_human(work, &mut row, &mail, &pages, placement).await?,
    }
    for page in pages.iter().filter(|_| mail.kind == Kind::Bounce) {
        outcome::of_bounce(work, page, &mail.subject).await?;
    }
    work.update(row).await
}

/// Those that it was sent to. A bounce may only quote its token.
fn reply_tokens(mail: &Mail) -> Vec<String> {
    let token = |address: &String| {
        Some(address.split_once('@')?.0.rsplit_once('+')?.1.to_ascii_uppercase())
    };
    let quoted = mail.secrets.reply_tokens.iter().filter(|_| mail.kind == Kind::Bounce).cloned();
    let tokens = mail.addressees.iter().filter_map(token).chain(quoted);
    tokens.filter(|token| token.len() == TOKEN_LENGTH).take(MOST_TOKENS).collect()
}

/// Whether nothing in it refers to a case or to a notice. A forward has references of its own.
fn is_new(mail: &Mail) -> bool {
    let is_ours = |id: &String| id.starts_with("page_") || id.starts_with("case_");
    !(mail.references.iter().any(is_ours) || mail.subject.contains("QB-"))
        && mail.secrets.is_empty()
}

/// A server delivers a mail once for each of our addresses that it names.
async fn has_come_before(work: &mut Work, row: &mut mail::Model, mail: &Mail) -> Result<bool> {
    let Some(message_id) = &mail.message_id else { return Ok(false) };
    let files = Vec::from_iter(mail.files.iter().map(|file| Digest::of(&file.content)));
    let essence = (message_id, &mail.sender, &mail.subject, &mail.text, files, row.page_id);
    let fingerprint = Digest::of(&serde_json::to_vec(&essence)?);
    work.lock_name(fingerprint.as_str()).await?;
    row.fingerprint = Some(fingerprint.clone());
    let earlier = mail::Entity::find().filter(mail::Column::Fingerprint.eq(fingerprint));
    Ok(earlier.one(work.db()).await?.is_some())
}

/// Only what was sent to the mail's holder: by what goes missing from its mail, a writer could
/// otherwise test guesses at the notices of others.
async fn wordings(
    work: &Work,
    holder: Option<OrganisationId>,
    pages: &[page::Model],
    senders: &[Sender],
) -> Result<Vec<String>> {
    use sent_text::Column;
    let own = || sent_text::Entity::find().filter(Column::OrganisationId.is_in(holder));
    let people = pages.iter().map(|it| it.recipient).chain(senders.iter().map(|it| it.recipient));
    let latest = own().filter(Column::Recipient.is_in(people)).order_by_desc(Column::PageId);
    let mut all = latest.limit(NOTICES_COMPARED).all(work.db()).await?;
    let answered = own()
        .filter(Column::PageId.is_in(pages.iter().map(|it| it.id)))
        .filter(Column::PageId.is_not_in(all.iter().map(|it| it.page_id)));
    all.extend(answered.all(work.db()).await?);
    Ok(all.into_iter().map(|it| it.body).collect())
}

/// Those of one notification: one page, or a bundle.
async fn pages_answered(work: &Work, tokens: Vec<String>) -> Result<Vec<page::Model>> {
    for token in tokens {
        let pages = page::Entity::find()
            .filter(page::Column::ReplyToken.eq(token))
            .order_by_asc(page::Column::Id);
        let pages = pages.all(work.db()).await?;
        if !pages.is_empty() {
            return Ok(pages);
        }
    }
    Ok(Vec::new())
}

async fn sort_human(
    work: &mut Work,
    row: &mut mail::Model,
    mail: &Mail,
    pages: &[page::Model],
    placement: Placement,
) -> Result<()> {
    let reason = match (placement, row.reason) {
        (_, Some(reason)) | (Placement::Quarantine(reason, _), None) => reason,
        (Placement::Reply(sender), None) => {
            work.author = Author::writing(sender.organisation, sender.recipient);
            outcome::unmark(work, sender.recipient).await?;
            if reply(work, row, mail, sender, pages).await? {
                return Ok(());
            }
            QuarantineReason::NoCase
        }
        (Placement::Complaint(sender), None) => {
            if draft(work, row, sender.organisation).await? {
                return Ok(());
            }
            QuarantineReason::NoReplyToken
        }
    };
    (row.status, row.reason) = (MailStatus::Quarantined, Some(reason));
    let event = MailEvent::Quarantined { mail: row.id, reason };
    let entry = work.record(NewEntry::among(row.organisation_id, event));
    let Some(holder) = row.organisation_id else { return Ok(()) };
    announce::quarantine(work, entry, holder, pages.first()).await
}

/// Whether all that it says has found a place.
async fn reply(
    work: &mut Work,
    row: &mut mail::Model,
    mail: &Mail,
    sender: Sender,
    pages: &[page::Model],
) -> Result<bool> {
    let (writer, acknowledges) = (sender.organisation, mail.acknowledges);
    let says_more = !(is_bare_acknowledgement(&mail.text) && mail.files.is_empty());
    for page in pages {
        if acknowledges
            && let Some(call) = work.follow(call::Entity, page.call_id).await?
            && call.organisation_id == writer
        {
            let remarks = page.case_id.is_none().then(|| as_remarks(mail));
            if calls::take_up(work, &call, Some(sender.recipient), remarks).await? {
                row.status = MailStatus::Answered;
            }
        }
        match page.case_id {
            Some(case) if pages.len() == 1 => {
                if let Some(placed) =
                    join(work, row, case, writer, Some(page), acknowledges).await?
                    && (says_more || !acknowledges)
                    && !announce::may_be_looping(work, writer, case).await?
                {
                    announce::reply(work, &placed).await?;
                }
            }
            // The words that answer a bundle may be about any of its cases, so a person places them.
            Some(case) if acknowledges => {
                let (mail, sha256) = (row.id, row.sha256.clone());
                let event =
                    MailEvent::Placed { mail, sha256, text: None, files: Vec::new(), acknowledges };
                record_in_case(work, case, writer, Some(page), event).await?;
                row.status = if says_more { MailStatus::Waiting } else { MailStatus::Answered };
            }
            _ => {}
        }
    }
    Ok(row.status != MailStatus::Waiting)
}

/// The answer to a call has no files, and only so many words.
fn as_remarks(mail: &Mail) -> String {
    let files = mail.files.iter().map(|it| format!("\n[The file {} is not passed on.]", it.name));
    String::from_iter([excerpt(&mail.text)].into_iter().chain(files))
}

/// Only the first in an hour is announced, so that a machine which passes for a person, and answers
/// the announcement, starts no loop.
async fn draft(
    work: &mut Work,
    row: &mut mail::Model,
    organisation: OrganisationId,
) -> Result<bool> {
    work.lock(organisation).await?;
    let lately = announce::held_by(organisation, MailStatus::Drafted)
        .filter(mail::Column::ReceivedAt.gt(work.now - TimeDelta::hours(1)));
    let lately = lately.count(work.db()).await?;
    if lately >= MOST_DRAFTS {
        return Ok(false);
    }
    row.status = MailStatus::Drafted;
    let event =
        MailEvent::Drafted { mail: row.id, organisation, draft: DraftId::made_from(row.id) };
    let entry = work.record(NewEntry::among([organisation], event));
    if lately == 0 {
        queue::tell(work, Cause::new(Notice::MailDrafted, entry, work.now), Desk::of(organisation))
            .await?;
    }
    Ok(true)
}

async fn senders(work: &Work, address: Option<&str>) -> Result<Vec<Sender>> {
    let Some(address) = address else { return Ok(Vec::new()) };
    let contacts = contact_point::Entity::find()
        .filter(Func::lower(contact_point::Column::Email.into_expr()).eq(address))
        .filter(contact_point::Column::RemovedAt.is_null());
    let accounts = account::Entity::find()
        .filter(Func::lower(account::Column::Email.into_expr()).eq(address))
        .filter(account::Column::DisabledAt.is_null());
    let mut known = Vec::from_iter(
        contacts
            .all(work.db())
            .await?
            .iter()
            .map(|it| (Recipient::ContactPoint(it.id), it.organisation_id)),
    );
    known.extend(
        accounts
            .all(work.db())
            .await?
            .iter()
            .map(|it| (Recipient::Account(it.id), it.organisation_id)),
    );
    let mut senders = Vec::new();
    for (recipient, organisation) in known {
        let it = work.get(organisation::Entity, organisation).await?;
        let is_administration =
            it.kind == OrganisationKind::Administration && it.owner_id.is_none();
        senders.push(Sender { recipient, organisation, is_administration });
    }
    Ok(senders)
}

/// The Bureau; or in an installation without it, the organisation that came first.
async fn keeper_of_strays(work: &Work) -> Result<Option<OrganisationId>> {
    let all = || organisation::Entity::registered().order_by_asc(organisation::Column::Id);
    let bureau = all()
        .filter(organisation::Column::Kind.eq(OrganisationKind::Bureau))
        .one(work.db())
        .await?;
    Ok(bureau.or(all().one(work.db()).await?).map(|it| it.id))
}

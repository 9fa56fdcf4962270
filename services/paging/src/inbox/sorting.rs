//! Reads a stored mail, and does what it calls for.

use chrono::TimeDelta;
use quietband_mail::{Kind, Mail, addresses_in, whole_text};
use quietband_runtime::{NewEntry, Result, Rows, Work, aside};
use quietband_schema::{
    event::MailEvent,
    id::{DraftId, MailId, OrganisationId},
    log::Author,
    notice::{Notice, Recipient},
    paging::{Desk, MailFile, MailStatus, QuarantineReason},
    registry::OrganisationKind,
    secret::Digest,
    table::{Document, account, call, contact_point, link, mail, organisation, original, page},
};
use quietband_workflows::{
    checks::LONG_TEXT,
    paging::placement::{self, Placement, Sender},
};
use sea_orm::{
    ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder,
    sea_query::{ExprTrait, Func},
};

use super::{join, record_in_case};
use crate::{
    calls,
    letter::password_keys_in,
    outcome,
    queue::{self, Cause, TOKEN_LENGTH},
};

const MOST_TOKENS: usize = 20;
/// Anybody can forge a sender, so an administration gets only so many drafts in an hour.
const MOST_DRAFTS: u64 = 5;

pub async fn sort(work: &mut Work, id: MailId) -> Result<()> {
    work.lock(id).await?;
    let mut row = work.get(mail::Entity, id).await?;
    if row.status != MailStatus::Waiting {
        return Ok(());
    }
    let bytes = work.get(original::Entity, id).await?.bytes;
    let (mail, tokens, keys) = aside(move || read(&bytes)).await?;
    // Others may read this mail, so a password link in it is no longer its owner's alone.
    link::Entity::delete_many().filter(link::Column::Digest.is_in(keys)).exec(work.db()).await?;
    let pages = pages_answered(work, tokens).await?;
    (row.sender, row.subject) = (mail.sender.clone(), mail.subject.clone());
    row.organisation_id = pages.first().map(|page| page.organisation_id);

    let is_new = !mail.is_reply && !mail.subject.contains("QB-");
    let placement = placement::place(
        &senders(work, mail.sender.as_deref()).await?,
        row.organisation_id,
        is_new,
    );
    row.organisation_id = match placement.holder() {
        None => keeper_of_strays(work).await?,
        holder => holder,
    };
    if mail.kind == Kind::Human {
        sort_human(work, &mut row, &mail, &pages, placement).await?;
    } else {
        row.status = MailStatus::Automatic;
    }
    for page in pages.iter().filter(|_| mail.kind == Kind::Bounce) {
        outcome::of_bounce(work, page, &mail.subject).await?;
    }
    work.update(row).await
}

/// The mail, the reply tokens that it was sent to, and the password links in it. A bounce may only
/// quote its token.
fn read(bytes: &[u8]) -> (Mail, Vec<String>, Vec<Digest>) {
    let (mail, whole) = (Mail::read(bytes), whole_text(bytes));
    let quoted = addresses_in(if mail.kind == Kind::Bounce { &whole } else { "" });
    let token =
        |address: String| Some(address.split_once('@')?.0.rsplit_once('+')?.1.to_ascii_uppercase());
    let tokens = mail.addressees.iter().cloned().chain(quoted).filter_map(token);
    let tokens = tokens.filter(|token| token.len() == TOKEN_LENGTH).take(MOST_TOKENS).collect();
    (mail, tokens, password_keys_in(&whole).take(MOST_TOKENS).collect())
}

/// Those of one letter: one page, or a bundle.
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
    let words =
        Some(String::from_iter(mail.own_words.chars().take(LONG_TEXT))).filter(|it| !it.is_empty());
    row.text_id = work.seal(words.clone()).await?.map(|text| text.id);
    let file = |it: &quietband_mail::File| MailFile {
        name: it.name.clone(),
        size: it.content.len() as u64,
        sha256: Digest::of(&it.content),
    };
    row.files = Document(mail.files.iter().map(file).collect());

    let reason = match (placement, row.reason) {
        (_, Some(reason)) | (Placement::Quarantine(reason, _), None) => reason,
        (Placement::Reply(sender), None) => {
            work.author = Author::writing(sender.organisation, sender.recipient);
            outcome::unmark(work, sender.recipient).await?;
            if reply(work, row, sender, pages, mail.acknowledges.then_some(words)).await? {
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
    work.record(NewEntry::among(
        row.organisation_id,
        MailEvent::Quarantined { mail: row.id, reason },
    ));
    Ok(())
}

/// Whether it found a place. `answer` is `Some` if it acknowledges, with its words if it has any.
async fn reply(
    work: &mut Work,
    row: &mut mail::Model,
    sender: Sender,
    pages: &[page::Model],
    answer: Option<Option<String>>,
) -> Result<bool> {
    let (writer, acknowledges) = (sender.organisation, answer.is_some());
    for page in pages {
        if let Some(words) = &answer
            && let Some(call) = work.follow(call::Entity, page.call_id).await?
            && call.organisation_id == writer
        {
            let remarks = words.clone().filter(|_| page.case_id.is_none());
            if calls::take_up(work, &call, Some(sender.recipient), remarks).await? {
                row.status = MailStatus::Answered;
            }
        }
        match page.case_id {
            Some(case) if pages.len() == 1 => {
                join(work, row, case, writer, Some(page), acknowledges).await?;
            }
            // The words that answer a bundle may be about any of its cases, so none is shown them.
            Some(case) if acknowledges => {
                let (mail, sha256) = (row.id, row.sha256.clone());
                let event =
                    MailEvent::Placed { mail, sha256, text: None, files: Vec::new(), acknowledges };
                record_in_case(work, case, writer, Some(page), event).await?;
                row.status = MailStatus::Answered;
            }
            _ => {}
        }
    }
    Ok(row.status != MailStatus::Waiting)
}

/// Only the first in an hour is announced, so that a machine which passes for a person, and answers
/// the announcement, starts no loop.
async fn draft(
    work: &mut Work,
    row: &mut mail::Model,
    organisation: OrganisationId,
) -> Result<bool> {
    work.lock(organisation).await?;
    let lately = mail::Entity::find()
        .filter(mail::Column::OrganisationId.eq(organisation))
        .filter(mail::Column::Status.eq(MailStatus::Drafted))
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
        let is_administration = work.get(organisation::Entity, organisation).await?.kind
            == OrganisationKind::Administration;
        senders.push(Sender { recipient, organisation, is_administration });
    }
    Ok(senders)
}

/// The Bureau; or in an installation without it, the administration that came first.
async fn keeper_of_strays(work: &Work) -> Result<Option<OrganisationId>> {
    let all = || organisation::Entity::find().order_by_asc(organisation::Column::Id);
    let bureau = all()
        .filter(organisation::Column::Kind.eq(OrganisationKind::Bureau))
        .one(work.db())
        .await?;
    Ok(bureau.or(all().one(work.db()).await?).map(|it| it.id))
}

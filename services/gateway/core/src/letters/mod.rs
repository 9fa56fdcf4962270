//! Letters to correspondents. A letter's files are made as it is written, so what a person has
//! checked is what goes. `paging` mails it.

mod enclosures;
mod offers;
mod setting;
mod wording;

use chrono::TimeDelta;
pub use offers::Offer;
pub(crate) use offers::{accept_file, offer_in};
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::LetterEvent,
    id::{AccountId, CaseId, LetterId, OrganisationId},
    letter::{DiscardLetter, LetterKind, SendLetter, WriteLetter},
    log::SealedText,
    reason,
    refusal::Refusal,
    secret::Digest,
    table::{Document, attachment, letter, text},
};
use quietband_workflows::{
    access::Right,
    checks::{Checks, LONG_TEXT, SHORT_TEXT},
    report::MOST_ATTACHMENTS,
};
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};
pub(crate) use setting::Setting;
pub use wording::Template;

/// Any member can have the installation mail any words to any address.
const MOST_MAILED_A_DAY: u64 = 200;
/// In base 64 this comes to about the 25 MB that most mail servers take.
const LARGEST_MAIL: i64 = 17 << 20;

pub(crate) async fn write(work: &mut Work, actor: &Actor, input: WriteLetter) -> Result<LetterId> {
    Right::WorkOnCases.check(actor)?;
    let writer = actor.account().ok_or_else(Refusal::unauthenticated)?;
    if let Some(id) = input.letter {
        own_draft(work, actor, id).await?;
    }
    let send = input.send;
    let row = compose(work, actor.organisation, Writer::Person(writer), input).await?;
    if send {
        return issue(work, row, None).await;
    }
    record(
        work,
        &row,
        LetterEvent::Drafted { letter: row.id, kind: row.kind, to: row.correspondent_id },
    );
    work.put(vec![row.clone()]).await.map(|()| row.id)
}

pub(crate) async fn send(work: &mut Work, actor: &Actor, input: SendLetter) -> Result<LetterId> {
    let row = own_draft(work, actor, input.letter).await?;
    let mut checks = Checks::default();
    let means = input.means.as_deref().map(|it| checks.name("means", it));
    checks.finish()?;
    issue(work, row, means).await
}

pub(crate) async fn discard(
    work: &mut Work,
    actor: &Actor,
    input: DiscardLetter,
) -> Result<LetterId> {
    let row = own_draft(work, actor, input.letter).await?;
    record(work, &row, LetterEvent::Discarded { letter: row.id });
    work.delete(letter::Entity, row.id).await.map(|_| row.id)
}

/// If it cannot go, or is no longer needed, the case still shows what is due.
pub(crate) async fn remind(
    work: &mut Work,
    case: CaseId,
    from: OrganisationId,
    to: OrganisationId,
) -> Result<()> {
    let attempt = async {
        let earlier = Setting::load(work.db(), from, case, to, work.now).await?.earlier.pop();
        let writer = Writer::Rule(earlier.ok_or_else(Refusal::not_found)?.account_id);
        let row =
            compose(work, from, writer, WriteLetter::new(case, to, LetterKind::Reminder)).await?;
        issue(work, row, None).await
    };
    match attempt.await {
        Err(quietband_runtime::Error::Refused(_)) => Ok(()),
        outcome => outcome.map(drop),
    }
}

#[derive(Clone, Copy)]
enum Writer {
    Person(AccountId),
    /// After this person's letter.
    Rule(AccountId),
}

async fn compose(
    work: &mut Work,
    sender: OrganisationId,
    writer: Writer,
    input: WriteLetter,
) -> Result<letter::Model> {
    let (Writer::Person(account_id) | Writer::Rule(account_id)) = writer;
    let is_automatic = matches!(writer, Writer::Rule(_));
    let setting = Setting::load(work.db(), sender, input.case, input.to, work.now).await?;
    let template =
        setting.template(input.kind, (!is_automatic).then_some(account_id), work.db()).await?;
    let chosen = choose(template, &input)?;

    let id = input.letter.unwrap_or_else(LetterId::generate);
    let (whole, files) = enclosures::make(work, &setting, id, &chosen).await?;
    let text = work.seal(Some(whole)).await?.ok_or_else(Refusal::not_found)?;
    Ok(letter::Model {
        id,
        case_id: input.case,
        organisation_id: sender,
        correspondent_id: input.to,
        account_id,
        kind: input.kind,
        input: Document(chosen.as_input(input.case, input.to)),
        our_reference: chosen.our_reference,
        subject: chosen.subject,
        addresses: Document(setting.to.addresses()),
        text_id: text.id,
        files: Document(files),
        statement: chosen.statement.map(Document),
        is_automatic,
        written_at: work.now,
        issued_at: None,
        means: None,
    })
}

/// The template, with what the writer has given in its place.
fn choose(mut it: Template, input: &WriteLetter) -> Result<Template, Refusal> {
    let mut checks = Checks::default();
    for (field, typed, value) in [
        ("subject", &input.subject, &mut it.subject),
        ("ourReference", &input.our_reference, &mut it.our_reference),
    ] {
        if let Some(typed) = typed {
            *value = checks.name(field, typed);
        }
    }
    for (field, typed, value) in [
        ("theirReference", &input.their_reference, &mut it.their_reference),
        ("signatory", &input.signatory, &mut it.signatory),
    ] {
        if typed.is_some() {
            *value = checks.text(field, typed.as_deref(), SHORT_TEXT);
        }
    }
    let text = checks
        .text("text", input.text.as_deref().or(Some(&it.text)), LONG_TEXT)
        .unwrap_or_default();
    it.text = text.replace("\r\n", "\n");
    checks.ensure(!it.text.is_empty(), "text", reason!("required"));
    checks.ensure(
        !it.text.contains(wording::BLANK),
        "text",
        reason!("letter-has-blank", blank = wording::BLANK),
    );
    it.attachments = input.attachments.clone().unwrap_or(it.attachments);
    checks.ensure(
        it.attachments.len() <= MOST_ATTACHMENTS,
        "attachments",
        reason!("too-many", limit = MOST_ATTACHMENTS),
    );
    it.with_map = input.with_map.unwrap_or(it.with_map);
    it.with_positions = input.with_positions.unwrap_or(it.with_positions);
    it.with_data_file = input.with_data_file.unwrap_or(it.with_data_file);
    checks.finish().map(|()| it)
}

async fn issue(work: &mut Work, mut row: letter::Model, means: Option<String>) -> Result<LetterId> {
    let to = quietband_records::correspondent(work.db(), row.organisation_id, row.correspondent_id)
        .await?;
    to.must_be_by_letter("to")?;
    row.addresses = Document(to.addresses());
    if means.is_none() {
        check_mail(work, &row).await?;
    }
    let words = work.get(text::Entity, row.text_id).await?;
    let text = SealedText { id: words.id, sha256: Digest::salted(&words.salt, &words.body) };
    let (letter, kind, files) = (row.id, row.kind, row.files.to_vec());
    record(
        work,
        &row,
        LetterEvent::Issued { letter, kind, to: to.id, means: means.clone(), text, files },
    );
    work.put(vec![letter::Model { issued_at: Some(work.now), means, ..row }]).await.map(|()| letter)
}

async fn check_mail(work: &Work, row: &letter::Model) -> Result<()> {
    if row.addresses.is_empty() {
        return Err(Refusal::conflict(reason!("correspondent-without-address")).into());
    }
    let files = attachment::Entity::find()
        .filter(attachment::Column::Id.is_in(row.files.iter().map(|it| it.id)));
    if files.all(work.db()).await?.iter().map(|it| it.size).sum::<i64>() > LARGEST_MAIL {
        return Err(
            Refusal::over_limit(reason!("limit-letter-size", limit = LARGEST_MAIL >> 20)).into()
        );
    }
    let mailed = letter::Entity::find()
        .filter(letter::Column::OrganisationId.eq(row.organisation_id))
        .filter(letter::Column::IssuedAt.gt(work.now - TimeDelta::days(1)))
        .filter(letter::Column::Means.is_null());
    if mailed.count(work.db()).await? >= MOST_MAILED_A_DAY {
        return Err(Refusal::over_limit(reason!("limit-letters", limit = MOST_MAILED_A_DAY)).into());
    }
    Ok(())
}

async fn own_draft(work: &mut Work, actor: &Actor, id: LetterId) -> Result<letter::Model> {
    Right::WorkOnCases.check(actor)?;
    work.lock(id).await?;
    let own =
        work.find(letter::Entity, id).await?.filter(|it| it.organisation_id == actor.organisation);
    match own.ok_or_else(Refusal::not_found)? {
        gone if gone.issued_at.is_some() => {
            Err(Refusal::conflict(reason!("letter-has-gone")).into())
        }
        draft => Ok(draft),
    }
}

fn record(work: &mut Work, row: &letter::Model, event: LetterEvent) {
    work.record(NewEntry {
        case: Some(row.case_id),
        ..NewEntry::among([row.organisation_id], event)
    });
}

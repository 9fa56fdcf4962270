//! Reads again the mail that format 1 stored, which could show a notice's secrets to other parties.
//!
//! No entry of the log changes. A text that exposed a secret is withdrawn, as an erased one is, and
//! a new entry vouches for what takes its place.

use quietband_mail::{File, Mail, attachments_in_format_1, holds_secret, secrets};
use quietband_runtime::{NewEntry, Result, Rows, Runtime, Work, aside};
use quietband_schema::{
    Service,
    event::MailEvent,
    id::{EntryId, MailId},
    paging::MailFile,
    secret::Digest,
    table::{log_entry, log_reader, mail, mail_to_reread, original, text},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{commitments, contents, revoke};

const WITHDRAWN: &str =
    "[Withdrawn, because it showed a private link or address. A later entry has the rest.]";

/// A process calls this before it serves anybody. Any number may do so at once.
pub async fn upgrade(runtime: &Runtime) -> Result<()> {
    for it in mail_to_reread::Entity::find().all(runtime.store.db()).await? {
        let mut work = runtime.begin(Service::Paging).await?;
        work.lock(it.mail_id).await?;
        if work.delete(mail_to_reread::Entity, it.mail_id).await? {
            reread(&mut work, it.mail_id).await?;
        }
        work.commit().await?;
    }
    Ok(())
}

async fn reread(work: &mut Work, id: MailId) -> Result<()> {
    let mut row = work.get(mail::Entity, id).await?;
    let (bytes, listed) = (work.get(original::Entity, id).await?.bytes, row.files.0.clone());
    let (mail, old_files, files_expose) = aside(move || {
        let old_files = files_as_listed(&bytes, listed);
        let files_expose = old_files.iter().any(holds_secret);
        (Mail::read(&bytes), old_files, files_expose)
    })
    .await?;
    let old_text = work.follow(text::Entity, row.text_id).await?;
    // Without its salt, it has been erased, and must not come back.
    let was_erased = old_text.as_ref().is_some_and(|it| it.salt.is_empty());
    let exposing_text = old_text.filter(|it| secrets::Found::default().look_in(it.body.as_bytes()));
    let exposes = files_expose || exposing_text.is_some();

    let reads_anew = files_expose || row.status.can_be_placed();
    if reads_anew && !was_erased {
        contents::store_text(work, &mut row, &mail.text).await?;
    } else if let Some(old) = &exposing_text {
        contents::store_text(work, &mut row, &secrets::removed(&old.body)).await?;
    }
    contents::store_files(work, &mut row, if reads_anew { &mail.files } else { &old_files })
        .await?;
    if let Some(old) = exposing_text {
        work.update(text::Model { salt: Vec::new(), body: WITHDRAWN.to_owned(), ..old }).await?;
    }
    let others_saw_it = exposes && !row.status.can_be_placed();
    revoke::secrets(work, &mail.secrets, row.organisation_id.filter(|_| !others_saw_it)).await?;
    if let Some(placed_by) = row.entry_id.filter(|_| exposes) {
        record_redaction(work, &row, placed_by).await?;
    }
    work.update(row).await
}

/// By their hashes, so that what is handed out is what the log vouches for.
fn files_as_listed(original: &[u8], listed: Vec<MailFile>) -> Vec<File> {
    let contents = attachments_in_format_1(original).into_iter();
    let contents = Vec::from_iter(contents.map(|content| (Digest::of(&content), content)));
    let with_content = |MailFile { name, sha256, .. }| {
        let (_, content) = contents.iter().find(|(digest, _)| *digest == sha256)?;
        Some(File { name, content: content.clone() })
    };
    listed.into_iter().filter_map(with_content).collect()
}

async fn record_redaction(work: &mut Work, row: &mail::Model, entry: EntryId) -> Result<()> {
    let placed = work.get(log_entry::Entity, entry).await?.entry.0;
    let readers = log_reader::Entity::find().filter(log_reader::Column::EntryId.eq(entry));
    let readers = readers.all(work.db()).await?.iter().map(|it| it.organisation_id).collect();
    let (text, files) = commitments(work, row).await?;
    let event = MailEvent::Redacted { mail: row.id, entry, text, files }.into();
    work.record(NewEntry { event, case: placed.case, audience: placed.audience, readers });
    Ok(())
}

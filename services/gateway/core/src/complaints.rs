//! Makes a draft report of a complaint that came by mail. Nothing is guessed from its words, and
//! only a person can file it.

use quietband_mail::Mail;
use quietband_runtime::{Result, Rows, Work, aside};
use quietband_schema::{
    event::{Event, MailEvent},
    log::Entry,
    report::ReportInput,
    table::{Document, draft, original},
};
use quietband_workflows::{checks::LONG_TEXT, report::MOST_ATTACHMENTS};

use crate::{attachments, drafts};

pub async fn draft(work: &mut Work, entry: Entry) -> Result<()> {
    let Event::Mail(MailEvent::Drafted { mail, organisation, draft: id }) = entry.event else {
        return Ok(());
    };
    let bytes = work.get(original::Entity, mail).await?.bytes;
    let mail = aside(move || Mail::read(&bytes)).await?;
    let words = format!("{}\n\n{}", mail.subject, mail.own_words);
    let mut input = ReportInput {
        nature: Some(words.trim().chars().take(LONG_TEXT).collect()),
        ..ReportInput::default()
    };
    for file in mail.files.into_iter().take(MOST_ATTACHMENTS) {
        input
            .attachments
            .push(attachments::keep(work, organisation, file.name, &file.content).await?);
    }
    let (author_id, holder_id, input, saved_at) =
        (organisation, organisation, Document(input), work.now);
    drafts::store(
        work,
        draft::Model {
            id,
            author_id,
            holder_id,
            revision: 1,
            input,
            saved_at,
            amends: None,
            filed_as: None,
        },
    )
    .await
}

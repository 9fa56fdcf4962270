//! Makes a draft report of a complaint that came by mail. Nothing is guessed from its words, and
//! only a person can file it.

use quietband_mail::shortened;
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    event::{Event, MailEvent},
    log::Entry,
    report::ReportInput,
    table::{Document, draft, mail, mail_file, text},
};
use quietband_workflows::{checks::LONG_TEXT, report::MOST_ATTACHMENTS};

use crate::{attachments, drafts};

pub async fn draft(work: &mut Work, entry: Entry) -> Result<()> {
    let Event::Mail(MailEvent::Drafted { mail, organisation, draft: id }) = entry.event else {
        return Ok(());
    };
    let mail = work.get(mail::Entity, mail).await?;
    let body = work.follow(text::Entity, mail.text_id).await?.map(|it| it.body).unwrap_or_default();
    // One place is kept for the whole of a text that is too long.
    let files = &mail.files[..mail.files.len().min(MOST_ATTACHMENTS - 1)];
    let mark = match mail.files.len() - files.len() {
        0 => String::new(),
        more => format!("[The mail has {more} more files than a report can take.]\n\n"),
    };
    let (nature, whole) = shortened(format!("{}\n\n{mark}{body}", mail.subject).trim(), LONG_TEXT);

    let mut input = ReportInput { nature: Some(nature), ..ReportInput::default() };
    for (number, file) in (1..).zip(files) {
        let content = work.get(mail_file::Entity, (mail.id, number)).await?.bytes;
        let name = file.name.clone();
        input.attachments.push(attachments::keep(work, organisation, name, &content).await?);
    }
    if let Some(file) = whole {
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

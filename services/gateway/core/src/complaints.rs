//! Makes a draft report of a complaint, with the values that are found in its mail. Only a person
//! can file it.

use quietband_mail::shortened;
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::LetterEvent,
    id::{AttachmentId, DraftId, MailId, OrganisationId},
    letter::{Complaint, DraftComplaint},
    paging::MailFile,
    reason,
    refusal::Refusal,
    registry::{NoteComplainant, OrganisationKind},
    report::ReportInput,
    table::{Document, draft, mail, mail_file, network, text},
};
use quietband_workflows::{
    access::{self, Right},
    checks::LONG_TEXT,
    report::{MOST_ATTACHMENTS, found_in},
};
use sea_orm::ConnectionTrait;

use crate::{Gateway, attachments, drafts};

impl Gateway {
    pub async fn draft_complaint(
        &self,
        actor: &Actor,
        input: Complaint,
        key: Option<String>,
    ) -> Result<DraftId> {
        let Complaint { administration, mail, language } = input;
        may_record(self.runtime.store.db(), actor).await?;
        let email = match mail {
            Some(id) => held(self.runtime.store.db(), actor, id).await?.sender,
            None => None,
        };
        let correspondent =
            self.send(actor, NoteComplainant { administration, email, language }, None).await?;
        self.send(actor, DraftComplaint { correspondent, mail }, key).await
    }
}

/// A complaint is about the recorder's own networks, so it must have one.
pub async fn may_record(db: &impl ConnectionTrait, actor: &Actor) -> Result<()> {
    Right::DraftReports.check(actor)?;
    let networks = network::Entity::known_to(actor.organisation).all(db).await?;
    if networks.iter().any(|it| access::answers_for(actor, it)) {
        return Ok(());
    }
    Err(Refusal::forbidden(reason!("complaint-needs-network")).into())
}

pub async fn held(db: &impl ConnectionTrait, actor: &Actor, id: MailId) -> Result<mail::Model> {
    let found = db.find(mail::Entity, id).await?;
    Ok(found
        .filter(|it| it.organisation_id == Some(actor.organisation))
        .ok_or_else(Refusal::not_found)?)
}

/// A second time, it gives the draft that the mail has already.
pub async fn record(work: &mut Work, actor: &Actor, input: DraftComplaint) -> Result<DraftId> {
    let (me, DraftComplaint { correspondent, mail }) = (actor.organisation, input);
    may_record(work.db(), actor).await?;
    let reporter = quietband_records::correspondent(work.db(), me, correspondent).await?;
    reporter.must_be_by_letter("administration")?;
    if reporter.kind != OrganisationKind::Administration {
        return Err(reason!("choose-one").at("administration").into());
    }
    let id = mail.map_or_else(DraftId::generate, DraftId::made_from);
    if let Some(mail) = mail {
        held(work.db(), actor, mail).await?;
        work.lock(id).await?;
        if work.find(draft::Entity, id).await?.is_some() {
            return Ok(id);
        }
        work.record(NewEntry::among([me], LetterEvent::ComplaintRecorded { mail, correspondent }));
    }
    draft(work, id, me, Some(correspondent), mail).await.map(|()| id)
}

pub async fn draft(
    work: &mut Work,
    id: DraftId,
    holder: OrganisationId,
    reporter_id: Option<OrganisationId>,
    mail_id: Option<MailId>,
) -> Result<()> {
    let input = match work.follow(mail::Entity, mail_id).await? {
        Some(mail) => read(work, holder, &mail).await?,
        None => ReportInput::default(),
    };
    let draft = draft::Model {
        id,
        author_id: holder,
        holder_id: holder,
        revision: 1,
        input: Document(input),
        saved_at: work.now,
        amends: None,
        filed_as: None,
        reporter_id,
        mail_id,
    };
    drafts::store(work, draft).await
}

async fn read(work: &mut Work, holder: OrganisationId, mail: &mail::Model) -> Result<ReportInput> {
    let body = work.follow(text::Entity, mail.text_id).await?.map(|it| it.body).unwrap_or_default();
    // One place is kept for the whole of a text that is too long.
    let taken = mail.files.len().min(MOST_ATTACHMENTS - 1);
    let mark = match mail.files.len() - taken {
        0 => String::new(),
        more => format!("[The mail has {more} more files than a report can take.]\n\n"),
    };
    let (nature, whole) = shortened(format!("{}\n\n{mark}{body}", mail.subject).trim(), LONG_TEXT);
    let mut attachments = copy_files(work, holder, mail, |index, _| index < taken).await?;
    if let Some(file) = whole {
        attachments.push(attachments::keep(work, holder, file.name, &file.content).await?);
    }
    Ok(ReportInput {
        nature: Some(nature),
        attachments,
        ..found_in(&format!("{body}\n\n{}", mail.subject))
    })
}

pub async fn copy_files(
    work: &mut Work,
    holder: OrganisationId,
    mail: &mail::Model,
    is_wanted: impl Fn(usize, &MailFile) -> bool,
) -> Result<Vec<AttachmentId>> {
    let mut copies = Vec::new();
    for (index, file) in mail.files.iter().enumerate() {
        if is_wanted(index, file) {
            let content = work.get(mail_file::Entity, (mail.id, index as i32 + 1)).await?.bytes;
            copies.push(attachments::keep(work, holder, file.name.clone(), &content).await?);
        }
    }
    Ok(copies)
}

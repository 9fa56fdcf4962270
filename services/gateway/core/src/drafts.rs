//! Reports in the making. An operator drafts; only its administration files.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::ReportEvent,
    id::{DraftId, ReportId},
    log::Recorded,
    reason,
    refusal::Refusal,
    report::{AmendReport, DiscardDraft, FileDraft, FileReport, SaveDraft, SubmitDraft},
    table::{Document, attachment, draft, organisation},
};
use quietband_workflows::{
    access::{self, Right},
    report,
};

use crate::reports;

/// A form can name its draft before it exists, so that sending it twice makes one.
pub async fn save(work: &mut Work, actor: &Actor, input: SaveDraft) -> Result<DraftId> {
    Right::DraftReports.check(actor)?;
    let id = input.draft.unwrap_or_else(DraftId::generate);
    if id == DraftId::UNKNOWN {
        return Err(Refusal::not_found().into());
    }
    work.lock(id).await?;
    let earlier =
        work.find(draft::Entity, id).await?.map(|draft| changeable(actor, draft)).transpose()?;
    match &earlier {
        Some(earlier) if *earlier.input == input.report => return Ok(id),
        Some(earlier) if input.revision.is_some_and(|seen| seen != earlier.revision) => {
            return Err(Refusal::conflict(reason!("draft-overtaken")).into());
        }
        _ => report::check_size(&input.report)?,
    }
    if let Some(report) = input.amends {
        reports::amendable(work, actor, report).await?;
    }
    let saved = draft::Model {
        id,
        author_id: earlier.as_ref().map_or(actor.organisation, |draft| draft.author_id),
        holder_id: actor.organisation,
        amends: earlier.as_ref().map_or(input.amends, |draft| draft.amends),
        reporter_id: earlier.as_ref().and_then(|draft| draft.reporter_id),
        mail_id: earlier.as_ref().and_then(|draft| draft.mail_id),
        revision: earlier.map_or(1, |draft| draft.revision + 1),
        input: Document(input.report),
        saved_at: work.now,
        filed_as: None,
    };
    store(work, saved).await.map(|()| id)
}

pub async fn store(work: &mut Work, draft: draft::Model) -> Result<()> {
    record(work, &draft, ReportEvent::DraftSaved { draft: draft.id, revision: draft.revision });
    work.put(vec![draft]).await
}

pub async fn submit(work: &mut Work, actor: &Actor, input: SubmitDraft) -> Result<DraftId> {
    let draft = changeable(actor, locked(work, actor, input.draft).await?)?;
    let sponsor = work.get(organisation::Entity, actor.organisation).await?.sponsor_id;
    let administration = sponsor
        .filter(|_| draft.reporter_id.is_none())
        .ok_or_else(|| Refusal::forbidden(reason!("forbidden-organisation")))?;
    let (_, files) = reports::take_in(work, actor, &draft.input).await?;
    for file in files {
        work.update(attachment::Model { shared_with: Some(administration), ..file }).await?;
    }
    let draft = draft::Model { holder_id: administration, ..draft };
    record(work, &draft, ReportEvent::DraftSubmitted { draft: draft.id, administration });
    work.update(draft).await?;
    Ok(input.draft)
}

pub async fn file(work: &mut Work, actor: &Actor, input: FileDraft) -> Result<ReportId> {
    // Anybody who can draft a report can record a correspondent's.
    let own = work
        .find(draft::Entity, input.draft)
        .await?
        .filter(|it| it.holder_id == actor.organisation);
    if own.is_none_or(|it| it.reporter_id.is_none()) {
        Right::FileReports.check(actor)?;
    }
    let draft = locked(work, actor, input.draft).await?;
    if let Some(report) = draft.filed_as {
        return Ok(report);
    }
    if input.revision.is_some_and(|checked| checked != draft.revision) {
        return Err(Refusal::conflict(reason!("draft-changed")).into());
    }
    let report = match (draft.amends, draft.input.0.clone()) {
        (Some(id), report) => reports::amend(work, actor, AmendReport { id, report }).await?,
        (None, report) if let Some(correspondent) = draft.reporter_id => {
            let recorded = Recorded { correspondent, mail: draft.mail_id };
            reports::record(work, actor, report, recorded, None).await?.id
        }
        (None, report) => reports::file(work, actor, FileReport(report)).await?.id,
    };
    // The draft is about to refer to it.
    work.flush().await?;
    record(
        work,
        &draft,
        ReportEvent::DraftFiled { draft: draft.id, author: draft.author_id, report },
    );
    work.update(draft::Model { filed_as: Some(report), ..draft }).await?;
    Ok(report)
}

pub async fn discard(work: &mut Work, actor: &Actor, input: DiscardDraft) -> Result<DraftId> {
    let draft = changeable(actor, locked(work, actor, input.draft).await?)?;
    record(work, &draft, ReportEvent::DraftDiscarded { draft: draft.id, author: draft.author_id });
    work.delete(draft::Entity, draft.id).await?;
    Ok(draft.id)
}

async fn locked(work: &mut Work, actor: &Actor, id: DraftId) -> Result<draft::Model> {
    Right::DraftReports.check(actor)?;
    work.lock(id).await?;
    let draft = work.find(draft::Entity, id).await?;
    Ok(draft.filter(|draft| access::sees_draft(actor, draft)).ok_or_else(Refusal::not_found)?)
}

fn changeable(actor: &Actor, draft: draft::Model) -> Result<draft::Model, Refusal> {
    if !access::sees_draft(actor, &draft) {
        Err(Refusal::not_found())
    } else if draft.filed_as.is_some() {
        Err(Refusal::conflict(reason!("draft-filed")))
    } else if draft.holder_id != actor.organisation {
        Err(Refusal::conflict(reason!("draft-submitted")))
    } else {
        Ok(draft)
    }
}

fn record(work: &mut Work, draft: &draft::Model, event: ReportEvent) {
    work.record(NewEntry::among([draft.author_id, draft.holder_id], event));
}

//! The commands by which parties write to each other, call others in, and turn to the Bureau.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    case::*,
    event::ReportEvent,
    id::{AssistanceId, AttachmentId, CaseId, InformationRequestId},
    log::{SealedFile, SealedText},
    reason,
    refusal::Refusal,
    registry::OrganisationKind,
    table::{account, assistance_request, attachment, case_link, case_view, network, organisation},
};
use quietband_workflows::{
    access::{self, Right, sight},
    case::{BureauAct, Plea, Step, Words},
    checks::{Checks, LONG_TEXT},
    report::MOST_ATTACHMENTS,
};
use sea_orm::{ColumnTrait, QueryFilter};

use crate::{commands::take, dossier::Dossier};

pub async fn post_message(work: &mut Work, actor: &Actor, input: PostMessage) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let words = words(work, actor, &input.text, &input.attachments).await?;
    take(work, actor, dossier, Step::Post { kind: input.kind, network: input.network, words }).await
}

pub async fn request_information(
    work: &mut Work,
    actor: &Actor,
    input: RequestInformation,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let (request, text) =
        (InformationRequestId::generate(), required(work, "text", &input.text).await?);
    take(
        work,
        actor,
        dossier,
        Step::RequestInformation { request, to: input.to, network: input.network, text },
    )
    .await
}

pub async fn answer_information_request(
    work: &mut Work,
    actor: &Actor,
    input: AnswerInformationRequest,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let words = words(work, actor, &input.text, &input.attachments).await?;
    take(
        work,
        actor,
        dossier,
        Step::AnswerRequest { request: input.request, declined: input.declined, words },
    )
    .await
}

pub async fn add_party(work: &mut Work, actor: &Actor, input: AddParty) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    // A correspondent joins only an inquiry that no other organisation here takes part in.
    let owner = work.find(network::Entity, input.network).await?.and_then(|it| it.owner_id);
    let administration = work.find(organisation::Entity, input.administration).await?;
    let administration = administration.filter(|it| it.owner_id.is_none() || it.owner_id == owner);
    let text = required(work, "remarks", &input.remarks).await?;
    take(work, actor, dossier, Step::AddParty { network: input.network, administration, text })
        .await
}

pub async fn set_direct_dealing(
    work: &mut Work,
    actor: &Actor,
    input: SetDirectDealing,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let operator = work.follow(organisation::Entity, input.operator).await?;
    take(
        work,
        actor,
        dossier,
        Step::SetDirectDealing { network: input.network, agreed: input.agreed, operator },
    )
    .await
}

/// Neither case changes, so nobody sees more of either.
pub async fn link(
    work: &mut Work,
    actor: &Actor,
    LinkCases { case, other }: LinkCases,
) -> Result<CaseId> {
    Right::WorkOnCases.check(actor)?;
    sight::to_act_in(work.get(case_view::Entity, (actor.organisation, case)).await?.view.0)?;
    let seen = work.find(case_view::Entity, (actor.organisation, other)).await?;
    if case == other || seen.is_none_or(|it| sight::to_act_in(it.view.0).is_err()) {
        return Err(reason!("case-not-yours").at("other").into());
    }
    let mut both = [(case, other), (other, case)];
    both.sort();
    if work
        .insert_new(both.map(|(case_id, other_id)| case_link::Model { case_id, other_id }).to_vec())
        .await?
        == 0
    {
        return Err(Refusal::conflict(reason!("nothing-changes")).into());
    }
    work.record(NewEntry::among([actor.organisation], ReportEvent::CasesLinked { case, other }));
    Ok(case)
}

pub async fn request_assistance(
    work: &mut Work,
    actor: &Actor,
    input: RequestAssistance,
) -> Result<AssistanceId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let bureau = organisation::Entity::registered()
        .filter(organisation::Column::Kind.eq(OrganisationKind::Bureau));
    let bureau = bureau.one(work.db()).await?.map(|it| it.id);
    let (request, text) = (AssistanceId::generate(), required(work, "text", &input.text).await?);
    let plea = Plea { request, bureau, kind: input.kind, network: input.network, text };
    take(work, actor, dossier, Step::RequestAssistance(plea)).await.map(|_| request)
}

pub async fn act_on_assistance(
    work: &mut Work,
    actor: &Actor,
    input: ActOnAssistance,
) -> Result<AssistanceId> {
    Right::WorkOnCases.check(actor)?;
    let ActOnAssistance { request, step, text, assignee } = input;
    let case = work.get(assistance_request::Entity, request).await?.case_id;
    let dossier = Dossier::load_for(work, case, actor).await?;
    let text = seal(work, "text", text.as_deref().filter(|_| step != BureauStep::Assign)).await?;
    let assignee = work.follow(account::Entity, assignee.or(actor.account())).await?;
    let assignee = assignee
        .filter(|it| it.organisation_id == actor.organisation && it.disabled_at.is_none())
        .map(|it| it.id);
    take(work, actor, dossier, Step::Assist(BureauAct { request, step, text, assignee }))
        .await
        .map(|_| request)
}

pub async fn seal(work: &Work, field: &str, typed: Option<&str>) -> Result<Option<SealedText>> {
    let mut checks = Checks::default();
    let text = checks.text(field, typed, LONG_TEXT);
    checks.finish()?;
    work.seal(text).await
}

async fn required(work: &Work, field: &str, typed: &str) -> Result<SealedText> {
    Ok(seal(work, field, Some(typed)).await?.ok_or_else(|| reason!("required").at(field))?)
}

async fn words(
    work: &Work,
    actor: &Actor,
    typed: &str,
    attachments: &[AttachmentId],
) -> Result<Words> {
    if attachments.len() > MOST_ATTACHMENTS {
        return Err(reason!("too-many", limit = MOST_ATTACHMENTS).at("attachments").into());
    }
    let mut files = Vec::new();
    for (index, &id) in attachments.iter().enumerate() {
        let held =
            work.find(attachment::Entity, id).await?.filter(|file| access::may_attach(actor, file));
        let sha256 = held
            .ok_or_else(|| reason!("attachment-unknown").at(format!("attachments.{index}")))?
            .sha256;
        files.push(SealedFile { id, sha256 });
    }
    Ok(Words { text: required(work, "text", typed).await?, files })
}

//! Calls: beginning one, taking its steps as they fall due, and answering it.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::PageEvent,
    id::{CallId, CaseId, EntryId, OrganisationId},
    log::{Entry, SealedText},
    notice::{Notice, Recipient},
    paging::{AnswerCall, CallKind, Desk, RequestUrgently, StartDrill, StepTarget},
    reason,
    refusal::Refusal,
    table::{authorization, call, case_view, network, page},
};
use quietband_workflows::{
    access::{self, Right, sight},
    case::open_inquiries,
    checks,
    paging::escalation::{self, Ladder, Move, Need},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::{
    pager_duty,
    queue::{self, Cause, Staff, Whom},
};

/// A party has joined a case. If it had been a party before, its earlier call ends.
pub async fn about_case(work: &mut Work, case: CaseId, desk: Desk, entry: &Entry) -> Result<()> {
    for call in under_way(work, case).await?.into_iter().filter(|it| it.desk() == desk) {
        work.update(call::Model { due_at: None, ..call }).await?;
    }
    let call = call::Model::new(CallKind::Case, desk, entry.id, entry.at.min(work.now));
    look(work, call::Model { case_id: Some(case), ..call }).await
}

pub async fn look_at_all(work: &mut Work, case: CaseId) -> Result<()> {
    for call in under_way(work, case).await? {
        look(work, call).await?;
    }
    Ok(())
}

/// A case's calls to its parties, under its lock.
async fn under_way(work: &mut Work, case: CaseId) -> Result<Vec<call::Model>> {
    work.lock(case).await?;
    let mut all = call::Entity::find().filter(call::Column::CaseId.eq(case)).all(work.db()).await?;
    all.retain(|it| it.kind == CallKind::Case && it.due_at.is_some());
    Ok(all)
}

pub async fn request_urgently(
    work: &mut Work,
    actor: &Actor,
    input: RequestUrgently,
) -> Result<CallId> {
    Right::FileReports
        .check(actor)
        .map_err(|_| Refusal::forbidden(reason!("forbidden-urgent-request")))?;
    let network = work.find(network::Entity, input.network).await?;
    let network = network.ok_or_else(|| reason!("network-unknown").at("network"))?;
    let granted = authorization::Entity::find()
        .filter(authorization::Column::NetworkId.eq(network.id))
        .filter(authorization::Column::AdministrationId.eq(actor.organisation));
    if !access::may_request_urgently(actor, &network, &granted.all(work.db()).await?) {
        return Err(Refusal::forbidden(reason!("forbidden-urgent-request")).into());
    }
    let desk = access::permanent_desk(&network)
        .ok_or_else(|| reason!("network-without-operator").at("network"))?;
    if let Some(case) = input.case {
        let view = work.get(case_view::Entity, (actor.organisation, case)).await?.view.0;
        let seen = sight::to_act_in(view)?;
        if open_inquiries(&seen).all(|inquiry| inquiry.network != network.id) {
            return Err(reason!("network-not-asked").at("network").into());
        }
    }
    let text = work.seal(checks::remarks(Some(&input.text))?).await?;
    let text = text.ok_or_else(|| reason!("required").at("text"))?;

    begin(work, CallKind::UrgentRequest, desk, input.case, Some(text)).await
}

pub async fn start_drill(work: &mut Work, actor: &Actor, input: StartDrill) -> Result<CallId> {
    Right::WorkOnCases.check(actor)?;
    let desk = quietband_records::desk_called(work.db(), input.desk).await?;
    if actor.organisation != desk.organisation
        && Some(actor.organisation) != notifier(work, desk).await?
    {
        return Err(Refusal::forbidden(reason!("forbidden-drill")).into());
    }
    drill(work, desk).await
}

pub async fn drill(work: &mut Work, desk: Desk) -> Result<CallId> {
    begin(work, CallKind::Drill, desk, None, None).await
}

async fn begin(
    work: &mut Work,
    kind: CallKind,
    desk: Desk,
    case_id: Option<CaseId>,
    text: Option<SealedText>,
) -> Result<CallId> {
    let mut call = call::Model {
        case_id,
        caller_id: work.author.organisation,
        text_id: text.as_ref().map(|text| text.id),
        ..call::Model::new(kind, desk, EntryId::UNKNOWN, work.now)
    };
    let (id, organisation) = (call.id, desk.organisation);
    call.entry_id =
        record(work, &call, PageEvent::CallBegun { call: id, kind, organisation, text }).await?;
    look(work, call).await.map(|()| id)
}

pub async fn answer(work: &mut Work, actor: &Actor, input: AnswerCall) -> Result<CallId> {
    let call = work.get(call::Entity, input.call).await?;
    if !readers(work, &call).await?.contains(&actor.organisation) {
        return Err(Refusal::not_found().into());
    }
    access::answers(actor, &call)?;
    let remarks = checks::remarks(input.remarks.as_deref())?;
    if !take_up(work, &call, actor.recipient(), remarks).await? {
        return Err(Refusal::conflict(reason!("call-needs-no-answer")).into());
    }
    Ok(call.id)
}

/// Whether the call was waiting for that. A drill that has been given up can still be answered,
/// so that the time it took is on record.
pub async fn take_up(
    work: &mut Work,
    call: &call::Model,
    by: Option<Recipient>,
    remarks: Option<String>,
) -> Result<bool> {
    let mut call = lock(work, call).await?;
    if !escalation::awaits_answer(&call) {
        return Ok(false);
    }
    let remarks = work.seal(remarks).await?;
    (call.answered_at, call.answered_by) = (Some(work.now), by);
    call.answer_id = remarks.as_ref().map(|text| text.id);
    let seconds = (work.now - call.began_at).num_seconds();
    let entry = record(
        work,
        &call,
        PageEvent::CallAnswered { call: call.id, kind: call.kind, seconds, remarks },
    )
    .await?;
    if let Some(caller) = call.caller_id.filter(|_| call.kind == CallKind::UrgentRequest) {
        queue::tell(work, Cause::new(Notice::UrgentAnswered, entry, work.now), Desk::of(caller))
            .await?;
    }
    look(work, call).await.map(|()| true)
}

/// The call as it is now. All the calls of a case share its lock, as its pages do.
pub async fn lock(work: &mut Work, call: &call::Model) -> Result<call::Model> {
    match call.case_id {
        Some(case) => work.lock(case).await?,
        None => work.lock(call.id).await?,
    }
    work.get(call::Entity, call.id).await
}

/// What a call waits for, and whether its case's victim is a safety service.
pub async fn need(work: &Work, call: &call::Model) -> Result<(Need, bool)> {
    let row = work
        .follow(case_view::Entity, call.case_id.map(|case| (call.organisation_id, case)))
        .await?;
    let need = escalation::need(call, row.as_ref().map(|row| &*row.view));
    Ok((need, row.is_some_and(|row| row.view.case.observation.safety_service)))
}

/// Takes whatever steps are due, and stores the call.
pub async fn look(work: &mut Work, mut call: call::Model) -> Result<()> {
    let ((need, safety_service), staff) =
        (need(work, &call).await?, Staff::at(work, call.desk()).await?);
    if staff.is_a_correspondent(work).await? {
        return work.put(vec![call::Model { due_at: None, ..call }]).await;
    }
    let (ladder, now) = (Ladder::new(&staff.desk, &work.policy, safety_service), work.now);
    // The first step is dated by its entry, so that two calls of one decision make twins.
    let at = if (call.steps_taken, call.rounds, need) == (0, 0, Need::Answer) {
        call.began_at
    } else {
        now
    };
    let (case, id) = (call.case_id.filter(|_| call.kind == CallKind::Case), call.id);
    let cause = |notice, entry| Cause { notice, entry, at, case, call: Some(id), safety_service };
    if call.steps_taken + call.rounds > 0 && !escalation::still_pages(&call, need) {
        pager_duty::resolve(work, &call, cause(Notice::AlertResolved, call.entry_id)).await?;
    }
    loop {
        match escalation::advance(&mut call, need, &ladder, now) {
            Move::Wait => break,
            Move::Page(_, notice) => {
                call.stepped_at = Some(at);
                let whom = Whom::of_step(&ladder, call.steps_taken.unsigned_abs() as usize - 1);
                if !staff.page(work, cause(notice, call.entry_id), &whom).await? {
                    escalation::hurry(&mut call, now);
                }
            }
            Move::GoAbove(notice) => {
                let (kind, organisation) = (call.kind, call.organisation_id);
                let entry =
                    record(work, &call, PageEvent::CallUnanswered { call: id, kind, organisation })
                        .await?;
                let cause = Cause { call: call.due_at.map(|_| id), ..cause(notice, entry) };
                match notifier(work, call.desk()).await? {
                    Some(notifier) => queue::tell(work, cause, Desk::of(notifier)).await?,
                    None if ladder
                        .steps
                        .last()
                        .is_some_and(|it| it.target == StepTarget::Managers) => {}
                    None => drop(staff.page(work, cause, &Whom::MANAGERS).await?),
                }
            }
        }
    }
    work.set_timer(call.id, call.due_at);
    work.put(vec![call]).await
}

/// A page has failed for good. If it was the last hope of the present step, the next is taken now.
pub async fn after_failure(work: &mut Work, failed: &page::Model) -> Result<()> {
    let call = work.follow(call::Entity, failed.call_id).await?;
    let Some(call) = call.filter(|it| it.organisation_id == failed.organisation_id) else {
        return queue::tell_another(work, failed).await;
    };
    let mut call = lock(work, &call).await?;
    let step = page::Entity::find()
        .filter(page::Column::CallId.eq(call.id))
        .filter(page::Column::OrganisationId.eq(call.organisation_id))
        .filter(page::Column::CausedAt.eq(failed.caused_at));
    let step = step.all(work.db()).await?;
    if !failed.notice.wakes() || queue::may_yet_reach(work, &step).await? {
        return Ok(());
    }
    queue::mail_instead(work, failed, &step).await?;
    if call.stepped_at != Some(failed.caused_at) {
        return Ok(());
    }
    escalation::hurry(&mut call, work.now);
    look(work, call).await
}

async fn notifier(work: &Work, desk: Desk) -> Result<Option<OrganisationId>> {
    Ok(work.follow(network::Entity, desk.network).await?.map(|it| it.notifying_administration_id))
}

/// The desk, whoever called, and the administration that answers for the desk.
async fn readers(work: &Work, call: &call::Model) -> Result<Vec<OrganisationId>> {
    let all = [Some(call.organisation_id), call.caller_id, notifier(work, call.desk()).await?];
    Ok(all.into_iter().flatten().collect())
}

async fn record(work: &mut Work, call: &call::Model, event: PageEvent) -> Result<EntryId> {
    let readers = readers(work, call).await?;
    Ok(work.record(NewEntry { case: call.case_id, ..NewEntry::among(readers, event) }))
}

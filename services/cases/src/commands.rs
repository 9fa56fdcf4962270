//! Each command gathers the facts that its step needs, and leaves the decision to the workflow.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{actor::Actor, case::*, id::CaseId, table::report};
use quietband_workflows::{
    case::{self, Ending, Lead, Step},
    checks,
};

use crate::{
    dossier::{Dossier, moment},
    leads, reactions,
};

pub async fn acknowledge(work: &mut Work, actor: &Actor, input: AcknowledgeCase) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    take(work, actor, dossier, Step::Acknowledge).await
}

pub async fn identify_terminal(
    work: &mut Work,
    actor: &Actor,
    input: IdentifyTerminal,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let remarks = work.seal(checks::remarks(input.remarks.as_deref())?).await?;
    let terminal = leads::terminal(work, input.esim, &dossier.case.observation).await?;
    take(work, actor, dossier, Step::Identify { terminal, remarks }).await?;
    // A terminal that is named again may still be under an order of this case.
    reactions::follow_orders(work, input.case, input.esim).await?;
    Ok(input.case)
}

pub async fn rule_out_terminal(
    work: &mut Work,
    actor: &Actor,
    input: RuleOutTerminal,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let remarks = work.seal(checks::remarks(input.remarks.as_deref())?).await?;
    let terminal = leads::terminal(work, input.esim, &dossier.case.observation).await?;
    take(work, actor, dossier, Step::RuleOutTerminal { terminal, remarks }).await
}

pub async fn answer_mute_test(
    work: &mut Work,
    actor: &Actor,
    input: AnswerMuteTest,
) -> Result<CaseId> {
    let AnswerMuteTest { case, order, paused, remarks } = input;
    let dossier = Dossier::load_for(work, case, actor).await?;
    let remarks = work.seal(checks::remarks(remarks.as_deref())?).await?;
    take(work, actor, dossier, Step::AnswerMuteTest { order, paused, remarks }).await
}

pub async fn request_order(work: &mut Work, actor: &Actor, input: RequestOrder) -> Result<CaseId> {
    let RequestOrder { case, network, action, remarks } = input;
    let dossier = Dossier::load_for(work, case, actor).await?;
    let remarks = work.seal(checks::remarks(remarks.as_deref())?).await?;
    take(work, actor, dossier, Step::RequestOrder { network, action, remarks }).await
}

pub async fn withdraw_terminal(
    work: &mut Work,
    actor: &Actor,
    input: WithdrawTerminal,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let remarks = work.seal(checks::remarks(Some(&input.remarks))?).await?;
    take(work, actor, dossier, Step::Withdraw { esim: input.esim, remarks }).await
}

pub async fn report_persistence(
    work: &mut Work,
    actor: &Actor,
    input: ReportPersistence,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let remarks = work.seal(checks::remarks(input.remarks.as_deref())?).await?;
    take(work, actor, dossier, Step::ReportPersistence { remarks }).await
}

pub async fn rule_out_network(
    work: &mut Work,
    actor: &Actor,
    input: RuleOutNetwork,
) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let remarks = work.seal(checks::remarks(Some(&input.remarks))?).await?;
    let possible_sources = leads::possible_sources(work, &dossier.case).await?;
    take(work, actor, dossier, Step::RuleOut { network: input.network, remarks, possible_sources })
        .await
}

pub async fn ask_network(work: &mut Work, actor: &Actor, input: AskNetwork) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let lead = leads::network(work, &dossier.case, input.network).await?.map(Lead::from);
    take(work, actor, dossier, Step::Ask(lead)).await
}

pub async fn resolve(work: &mut Work, actor: &Actor, input: ResolveCase) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let remarks = work.seal(checks::remarks(input.remarks.as_deref())?).await?;
    let victim =
        work.get(report::Entity, dossier.case.report).await?.report.particulars.victim.service;
    take(
        work,
        actor,
        dossier,
        Step::Resolve(Ending { outcome: input.outcome, source: input.source, victim, remarks }),
    )
    .await
}

pub async fn reopen(work: &mut Work, actor: &Actor, input: ReopenCase) -> Result<CaseId> {
    let dossier = Dossier::load_for(work, input.case, actor).await?;
    let remarks = work.seal(checks::remarks(input.remarks.as_deref())?).await?;
    take(work, actor, dossier, Step::Reopen { since: input.since, remarks }).await
}

pub async fn take(work: &mut Work, actor: &Actor, dossier: Dossier, step: Step) -> Result<CaseId> {
    let (id, events) = (
        dossier.case.id,
        case::decide(&dossier.case, step, actor, moment(work, &dossier.case.observation))?,
    );
    dossier.save(work, events).await?;
    Ok(id)
}

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    id::{OrderId, OrganisationId},
    order::{ConfirmOrder, IssueOrder, LiftOrder, RefuseOrder, TakeOrder},
    refusal::Refusal,
    table::{self, case_view, esim, log_reader},
};
use quietband_workflows::{
    Moment,
    access::{self, Right, sight},
    checks,
    order::{self, Demand, Standing, Step, Terminal},
};

use crate::ledger::{self, moment};

pub async fn issue(work: &mut Work, actor: &Actor, input: IssueOrder) -> Result<OrderId> {
    Right::WorkOnCases.check(actor)?;
    let IssueOrder { esim, action, terms, case, remarks } = input;
    let terminal = ledger::load(work, esim).await?;
    let mut standing = standing(work, &terminal, actor.organisation).await?;
    if let Some(id) = case {
        work.lock(id).await?;
        let view = work.get(case_view::Entity, (actor.organisation, id)).await?.view.0;
        standing.case = Some(sight::to_act_in(view)?);
    }
    order::authority(&terminal, actor.organisation, action, &standing)?;
    order::check_terms(action, &terms)?;

    let remarks = work.seal(checks::remarks(remarks.as_deref())?).await?;
    let demand = Demand { case, remarks, ..Demand::new(actor.organisation, action, terms) };
    let next = OrderId::generate();
    let deadlines =
        work.policy.deadlines(standing.case.is_some_and(|it| it.observation.safety_service));
    let events = order::issue(&terminal, demand, next, Moment { now: work.now, deadlines })?;
    ledger::save(work, terminal, events).await.map(|()| next)
}

/// Outside any case.
pub async fn standing(
    work: &Work,
    terminal: &Terminal,
    issuer: OrganisationId,
) -> Result<Standing> {
    if access::responsible_for(&terminal.network).contains(&issuer) {
        return Ok(Standing::default());
    }
    let esim = work.get(esim::Entity, terminal.esim).await?;
    quietband_records::standing_over(work.db(), &esim, issuer, work.now).await
}

pub async fn take(work: &mut Work, actor: &Actor, input: TakeOrder) -> Result<OrderId> {
    on_order(work, actor, input.order, Step::Take).await
}

pub async fn confirm(work: &mut Work, actor: &Actor, input: ConfirmOrder) -> Result<OrderId> {
    on_order(work, actor, input.order, Step::Confirm).await
}

pub async fn refuse(work: &mut Work, actor: &Actor, input: RefuseOrder) -> Result<OrderId> {
    let remarks = work.seal(checks::remarks(Some(&input.remarks))?).await?;
    on_order(work, actor, input.order, Step::Refuse(remarks)).await
}

pub async fn lift(work: &mut Work, actor: &Actor, input: LiftOrder) -> Result<OrderId> {
    on_order(work, actor, input.order, Step::Lift).await
}

async fn on_order(work: &mut Work, actor: &Actor, id: OrderId, step: Step) -> Result<OrderId> {
    let networks = access::order_networks(actor)?;
    let found = work.get(table::order::Entity, id).await?;
    work.get(log_reader::Entity, (actor.organisation, found.entry_id)).await?;
    if networks.is_some_and(|own| !own.contains(&found.network_id)) {
        return Err(Refusal::not_found().into());
    }
    let terminal = ledger::load(work, found.esim_id).await?;
    let events = order::decide(&terminal, id, step, actor, OrderId::generate(), moment(work))?;
    ledger::save(work, terminal, events).await.map(|()| id)
}

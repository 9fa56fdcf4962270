use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    id::OrderId,
    order::{ConfirmOrder, IssueOrder, LiftOrder, TakeOrder},
    refusal::Refusal,
    table::{self, case_view, esim, log_reader},
};
use quietband_workflows::{
    Moment,
    access::{self, Right},
    checks,
    order::{self, Standing, Step, Terminal},
    registry,
};

use crate::ledger;

pub async fn issue(work: &mut Work, actor: &Actor, input: IssueOrder) -> Result<OrderId> {
    Right::WorkOnCases.check(actor)?;
    let remarks = work.seal(checks::remarks(input.remarks.as_deref())?).await?;
    let terminal = ledger::load(work, input.esim).await?;
    let mut case = None;
    if let Some(id) = input.case {
        work.lock(id).await?;
        case = Some(work.get(case_view::Entity, (actor.organisation, id)).await?.view.0);
    }
    let esim = work.get(esim::Entity, input.esim).await?;
    let authorizations = table::authorizations_of(&esim).all(work.db()).await?;
    let authorized_it = registry::authorizers(&esim, &authorizations, work.now, work.now)
        .contains(&actor.organisation);

    let (next, standing) = (OrderId::generate(), Box::new(Standing { case, authorized_it }));
    apply(work, actor, terminal, Step::Issue { next, action: input.action, standing, remarks })
        .await?;
    Ok(next)
}

pub async fn take(work: &mut Work, actor: &Actor, input: TakeOrder) -> Result<OrderId> {
    on_order(work, actor, input.order, Step::Take(input.order)).await
}

pub async fn confirm(work: &mut Work, actor: &Actor, input: ConfirmOrder) -> Result<OrderId> {
    on_order(work, actor, input.order, Step::Confirm(input.order)).await
}

pub async fn lift(work: &mut Work, actor: &Actor, input: LiftOrder) -> Result<OrderId> {
    on_order(work, actor, input.order, Step::Lift { order: input.order, next: OrderId::generate() })
        .await
}

async fn on_order(work: &mut Work, actor: &Actor, id: OrderId, step: Step) -> Result<OrderId> {
    let networks = access::order_networks(actor)?;
    let found = work.get(table::order::Entity, id).await?;
    work.get(log_reader::Entity, (actor.organisation, found.entry_id)).await?;
    if networks.is_some_and(|own| !own.contains(&found.network_id)) {
        return Err(Refusal::not_found().into());
    }
    let terminal = ledger::load(work, found.esim_id).await?;
    apply(work, actor, terminal, step).await?;
    Ok(id)
}

async fn apply(work: &mut Work, actor: &Actor, terminal: Terminal, step: Step) -> Result<()> {
    let events =
        order::decide(&terminal, step, actor, Moment { now: work.now, deadlines: work.deadlines })?;
    ledger::save(work, terminal, events).await
}

//! An order for a fleet becomes one order for each terminal, so that numbers and holds work as for
//! any other. A few terminals are done at a time, and a timer brings the work back for the next.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::ControlEvent,
    id::{EntryId, EsimId, FleetOrderId, OrderId},
    order::{IssueFleetOrder, LiftFleetOrder, OrderAction, OrderStatus},
    reason,
    refusal::Refusal,
    table::{self, Document, authorization, esim, esim_type, fleet_order, log_reader, network},
};
use quietband_workflows::{
    access::{self, Right},
    checks,
    order::{self, Demand},
};
use sea_orm::{
    ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
};

use crate::{
    commands::standing,
    ledger::{self, moment},
};

const TERMINALS_AT_ONCE: u64 = 100;

pub async fn issue(work: &mut Work, actor: &Actor, input: IssueFleetOrder) -> Result<FleetOrderId> {
    Right::WorkOnCases.check(actor)?;
    let IssueFleetOrder { network, esim_type, action, terms, remarks } = input;
    let row = work.find(network::Entity, network).await?;
    let granted = authorization::Entity::find()
        .filter(authorization::Column::NetworkId.eq(network))
        .filter(authorization::Column::AdministrationId.eq(actor.organisation));
    order::fleet_authority(actor, row.as_ref(), &granted.all(work.db()).await?, action)?;
    let of_type = work.follow(esim_type::Entity, esim_type).await?;
    if esim_type.is_some() && of_type.is_none_or(|it| it.network_id != network) {
        return Err(reason!("type-not-on-network").at("esimType").into());
    }
    order::check_terms(action, &terms)?;

    let remarks = work.seal(checks::remarks(remarks.as_deref())?).await?;
    let mut row = fleet_order::Model {
        id: FleetOrderId::generate(),
        network_id: network,
        type_id: esim_type,
        action,
        terms: Document(terms),
        issuer_id: actor.organisation,
        entry_id: EntryId::UNKNOWN,
        remarks: Document(remarks.clone()),
        issued_at: work.now,
        lifted_at: None,
        reached: None,
        confirm_by: None,
        missed_deadline: false,
    };
    let fleet_order = row.id;
    let event =
        ControlEvent::FleetOrderIssued { fleet_order, network, esim_type, action, terms, remarks };
    row.entry_id = record(work, &row, event).await?;
    work.insert(row).await?;
    go_on(work, fleet_order).await.map(|()| fleet_order)
}

pub async fn lift(work: &mut Work, actor: &Actor, input: LiftFleetOrder) -> Result<FleetOrderId> {
    Right::WorkOnCases.check(actor)?;
    work.lock(input.fleet_order).await?;
    let row = work.get(fleet_order::Entity, input.fleet_order).await?;
    work.get(log_reader::Entity, (actor.organisation, row.entry_id)).await?;
    if row.issuer_id != actor.organisation {
        return Err(Refusal::forbidden(reason!("forbidden-not-issuer")).into());
    }
    if row.lifted_at.is_some() {
        return Err(Refusal::conflict(reason!("order-holds-nothing")).into());
    }
    let (fleet_order, network) = (row.id, row.network_id);
    record(work, &row, ControlEvent::FleetOrderLifted { fleet_order, network }).await?;
    let (lifted_at, reached, confirm_by) = (Some(work.now), None, None);
    work.update(fleet_order::Model {
        lifted_at,
        reached,
        confirm_by,
        missed_deadline: false,
        ..row
    })
    .await?;
    go_on(work, fleet_order).await.map(|()| fleet_order)
}

/// Reaches the next few terminals; or with all of them reached, sees whether they have confirmed.
pub async fn go_on(work: &mut Work, id: FleetOrderId) -> Result<()> {
    work.lock(id).await?;
    let mut row = work.get(fleet_order::Entity, id).await?;
    match row.confirm_by {
        None => {
            let terminals = next_terminals(work, &row).await?;
            for &esim in &terminals {
                reach(work, &row, esim).await?;
            }
            if terminals.len() as u64 == TERMINALS_AT_ONCE {
                row.reached = terminals.last().copied();
                work.look_again(id);
            } else {
                row.confirm_by = Some(work.now + work.policy.usual.ncmc);
                work.set_timer(id, row.confirm_by);
            }
        }
        Some(due) if work.now < due => work.set_timer(id, Some(due)),
        Some(_) => {
            let unconfirmed = count_unconfirmed(work, &row).await?;
            if unconfirmed > 0 && !row.missed_deadline {
                row.missed_deadline = true;
                let event = ControlEvent::FleetOrderOverdue {
                    fleet_order: id,
                    network: row.network_id,
                    unconfirmed,
                };
                record(work, &row, event).await?;
            }
        }
    }
    work.update(row).await
}

async fn next_terminals(work: &Work, row: &fleet_order::Model) -> Result<Vec<EsimId>> {
    use esim::Column;
    let fleet = esim::Entity::find().filter(Column::NetworkId.eq(row.network_id));
    let concerned = if row.lifted_at.is_some() {
        let ordered = table::order::Entity::find()
            .filter(table::order::Column::FleetOrderId.eq(row.id))
            .select_only()
            .column(table::order::Column::EsimId);
        fleet.filter(Column::Id.in_subquery(ordered.into_query()))
    } else {
        fleet
            .filter(Column::Retired.eq(false))
            .apply_if(row.type_id, |fleet, id| fleet.filter(Column::TypeId.eq(id)))
    };
    let next = concerned
        .apply_if(row.reached, |fleet, reached| fleet.filter(Column::Id.gt(reached)))
        .order_by_asc(Column::Id)
        .limit(TERMINALS_AT_ONCE);
    Ok(next.select_only().column(Column::Id).into_tuple().all(work.db()).await?)
}

/// A terminal over which the issuer has no say is passed over.
async fn reach(work: &mut Work, row: &fleet_order::Model, esim: EsimId) -> Result<()> {
    let (terminal, next) = (ledger::load(work, esim).await?, OrderId::generate());
    let events = if row.lifted_at.is_some() {
        let mut own = terminal.orders.iter().filter(|it| it.fleet_order_id == Some(row.id));
        own.find(|it| order::binds(it))
            .map(|it| order::lift(&terminal, it, Some(row.id), next, moment(work)))
    } else {
        let standing = standing(work, &terminal, row.issuer_id).await?;
        let demand = Demand {
            fleet_order: Some(row.id),
            remarks: row.remarks.0.clone(),
            ..Demand::new(row.issuer_id, row.action, *row.terms)
        };
        order::authority(&terminal, row.issuer_id, row.action, &standing)
            .and_then(|()| order::issue(&terminal, demand, next, moment(work)))
            .ok()
    };
    ledger::save(work, terminal, events.unwrap_or_default()).await
}

async fn count_unconfirmed(work: &Work, row: &fleet_order::Model) -> Result<u64> {
    use table::order::Column;
    let given = Column::Action.is_in(OrderAction::GIVEN);
    let undoing = Column::Action.is_not_in(OrderAction::GIVEN);
    let unconfirmed = table::order::Entity::find()
        .filter(Column::FleetOrderId.eq(row.id))
        .filter(if row.lifted_at.is_some() { undoing } else { given })
        .filter(
            Column::Status.is_in(OrderStatus::PENDING.into_iter().chain([OrderStatus::Refused])),
        );
    Ok(unconfirmed.count(work.db()).await?)
}

async fn record(work: &mut Work, row: &fleet_order::Model, event: ControlEvent) -> Result<EntryId> {
    let network = work.get(network::Entity, row.network_id).await?;
    let readers = access::responsible_for(&network).into_iter().chain([row.issuer_id]);
    Ok(work.record(NewEntry::among(readers, event)))
}

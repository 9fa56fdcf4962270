//! Throughout, `next` is the identifier that a new order takes.

use quietband_schema::{
    Time,
    actor::Actor,
    event::OrderEvent,
    id::{CaseId, FindingId, FleetOrderId, OrderId, OrganisationId},
    log::SealedText,
    order::{OrderAction, OrderStatus, OrderTerms},
    reason,
    refusal::Refusal,
    table::order,
};

use super::{Terminal, binds, mute_test_end};
use crate::{
    Moment,
    access::{self, Right},
};

/// An order that is about to be given.
#[derive(Clone, Debug)]
pub struct Demand {
    pub issuer: OrganisationId,
    pub action: OrderAction,
    pub terms: OrderTerms,
    pub case: Option<CaseId>,
    pub fleet_order: Option<FleetOrderId>,
    pub finding: Option<FindingId>,
    pub remarks: Option<SealedText>,
}

impl Demand {
    pub fn new(issuer: OrganisationId, action: OrderAction, terms: OrderTerms) -> Self {
        Self { issuer, action, terms, case: None, fleet_order: None, finding: None, remarks: None }
    }

    fn repeats(&self, order: &order::Model) -> bool {
        (self.issuer, self.action, self.terms, self.case, self.fleet_order)
            == (order.issuer_id, order.action, *order.terms, order.case_id, order.fleet_order_id)
    }
}

/// What is done to an order that has been given.
#[derive(Clone, Debug)]
pub enum Step {
    Take,
    Confirm,
    Refuse(Option<SealedText>),
    Lift,
}

/// For a demand whose [`super::authority`] has been checked.
pub fn issue(
    terminal: &Terminal,
    demand: Demand,
    next: OrderId,
    moment: Moment,
) -> Result<Vec<OrderEvent>, Refusal> {
    if terminal.orders.iter().any(|order| binds(order) && demand.repeats(order)) {
        return Err(Refusal::conflict(reason!("order-already-holds")));
    }
    let overtaken = terminal
        .pending()
        .filter(|order| order.action == OrderAction::EnableTransmission && demand.action.silences())
        .map(|order| OrderEvent::Superseded { order: order.id, esim: terminal.esim });
    let mut events: Vec<_> = overtaken.collect();
    events.push(issued(terminal, demand, None, next, moment));
    Ok(events)
}

pub fn decide(
    terminal: &Terminal,
    id: OrderId,
    step: Step,
    actor: &Actor,
    next: OrderId,
    moment: Moment,
) -> Result<Vec<OrderEvent>, Refusal> {
    let esim = terminal.esim;
    let order = terminal.orders.iter().find(|it| it.id == id).ok_or_else(Refusal::not_found)?;
    match (step, order.status) {
        (Step::Lift, _) => {
            Right::WorkOnCases.check(actor)?;
            if order.issuer_id != actor.organisation {
                return Err(Refusal::forbidden(reason!("forbidden-not-issuer")));
            }
            if !binds(order) {
                return Err(Refusal::conflict(reason!("order-holds-nothing")));
            }
            Ok(lift(terminal, order, None, next, moment))
        }
        _ if !access::carries_out_orders(actor, &terminal.network) => {
            Err(Refusal::forbidden(reason!("forbidden-not-ncmc")))
        }
        (_, OrderStatus::Lifted | OrderStatus::Superseded) => {
            Err(Refusal::conflict(reason!("order-overtaken")))
        }
        (Step::Refuse(_), OrderStatus::Refused)
        | (Step::Confirm, OrderStatus::Confirmed)
        | (Step::Take, OrderStatus::Delivered | OrderStatus::Confirmed) => Ok(Vec::new()),
        (_, OrderStatus::Refused) | (Step::Refuse(_), OrderStatus::Confirmed) => {
            Err(Refusal::conflict(reason!("order-answered")))
        }
        (Step::Take, _) => Ok(vec![OrderEvent::Delivered { order: id, esim }]),
        (Step::Confirm, _) => Ok(vec![OrderEvent::Confirmed { order: id, esim }]),
        (Step::Refuse(remarks), _) => {
            let remarks = remarks.ok_or_else(|| reason!("required").at("remarks"))?;
            let refused = OrderEvent::Refused { order: id, esim, remarks };
            let enable = release(terminal, order, None, next, moment)
                .filter(|_| order.action.silences() && was_left_silent(terminal, order));
            Ok([refused].into_iter().chain(enable).collect())
        }
    }
}

/// For an order that binds its terminal. `fleet_order` is being lifted as a whole, and so tells the
/// operator for all of its terminals.
pub fn lift(
    terminal: &Terminal,
    order: &order::Model,
    fleet_order: Option<FleetOrderId>,
    next: OrderId,
    moment: Moment,
) -> Vec<OrderEvent> {
    let lifted = OrderEvent::Lifted { order: order.id, esim: terminal.esim };
    [lifted].into_iter().chain(release(terminal, order, fleet_order, next, moment)).collect()
}

/// Lifts one mute test whose time is up.
pub fn end_mute_test(terminal: &Terminal, next: OrderId, moment: Moment) -> Vec<OrderEvent> {
    let is_over = |order: &&order::Model| mute_test_end(order).is_some_and(|end| end <= moment.now);
    let over = terminal.holds().find(is_over);
    over.map(|order| lift(terminal, order, None, next, moment)).unwrap_or_default()
}

/// Records each confirmation that is now late, once.
pub fn miss_deadlines(terminal: &Terminal, now: Time) -> Vec<OrderEvent> {
    let late = terminal.pending().filter(|it| !it.missed_deadline && it.confirm_by <= now);
    late.map(|order| OrderEvent::Overdue { order: order.id, esim: terminal.esim }).collect()
}

/// The order that undoes one which ends. There is none while another hold remains.
fn release(
    terminal: &Terminal,
    ending: &order::Model,
    fleet_order: Option<FleetOrderId>,
    next: OrderId,
    moment: Moment,
) -> Option<OrderEvent> {
    let (action, terms, ends) = match ending.action {
        action if action.restricts() => {
            (OrderAction::EndRestriction, *ending.terms, Some(ending.id))
        }
        _ if terminal.holds().any(|hold| hold.id != ending.id) => return None,
        _ => (OrderAction::EnableTransmission, OrderTerms::default(), None),
    };
    let demand = Demand {
        case: ending.case_id,
        fleet_order,
        ..Demand::new(ending.issuer_id, action, terms)
    };
    Some(issued(terminal, demand, ends, next, moment))
}

/// Whether a hold was lifted with no order to enable after it, because `remaining` stood.
fn was_left_silent(terminal: &Terminal, remaining: &order::Model) -> bool {
    let others = || terminal.orders.iter().filter(|order| order.id != remaining.id);
    let enabled = others()
        .filter(|order| order.action == OrderAction::EnableTransmission)
        .filter(|order| order.status != OrderStatus::Superseded)
        .map(|order| order.sequence)
        .max();
    others()
        .filter(|order| order.action.silences() && order.status == OrderStatus::Lifted)
        .any(|order| Some(order.sequence) > enabled)
}

fn issued(
    terminal: &Terminal,
    demand: Demand,
    ends: Option<OrderId>,
    order: OrderId,
    moment: Moment,
) -> OrderEvent {
    let Demand { issuer, action, terms, case, fleet_order, finding, remarks } = demand;
    OrderEvent::Issued {
        order,
        esim: terminal.esim,
        sequence: terminal.orders.iter().map(|order| order.sequence).max().unwrap_or(0) + 1,
        action,
        terms,
        ends,
        case,
        fleet_order,
        finding,
        issuer,
        confirm_by: moment.now + moment.deadlines.ncmc,
        remarks,
    }
}

//! The orders of one terminal (resolves 5.2). It stays silent while any hold on it remains, and
//! its orders are numbered, so that a late "enable" cannot undo a newer "disable".

use quietband_schema::{
    Time,
    actor::Actor,
    case::CaseView,
    event::OrderEvent,
    id::{CaseId, EntryId, EsimId, OrderId},
    log::SealedText,
    order::{OrderAction, OrderStatus},
    reason,
    refusal::Refusal,
    table::{network, order},
};

use crate::{
    Moment,
    access::{self, Right},
};

#[derive(Clone, Debug)]
pub struct Terminal {
    pub esim: EsimId,
    pub network: network::Model,
    /// All of its orders.
    pub orders: Vec<order::Model>,
}

/// What gives the caller a say over a terminal that is not its own.
#[derive(Clone, Debug)]
pub struct Standing {
    /// The case that the order cites, as the caller sees it.
    pub case: Option<CaseView>,
    /// Whether the caller holds an accepted authorization for it, in force now.
    pub authorized_it: bool,
}

/// `next` is the identifier that a new order takes.
#[derive(Clone, Debug)]
pub enum Step {
    Issue {
        next: OrderId,
        action: OrderAction,
        standing: Box<Standing>,
        remarks: Option<SealedText>,
    },
    Take(OrderId),
    Confirm(OrderId),
    Lift {
        order: OrderId,
        next: OrderId,
    },
}

pub fn decide(
    terminal: &Terminal,
    step: Step,
    actor: &Actor,
    moment: Moment,
) -> Result<Vec<OrderEvent>, Refusal> {
    let esim = terminal.esim;
    let issued = |order, action, case, remarks| OrderEvent::Issued {
        order,
        esim,
        sequence: terminal.orders.iter().map(|order| order.sequence).max().unwrap_or(0) + 1,
        action,
        case,
        issuer: actor.organisation,
        confirm_by: moment.now + moment.deadlines.ncmc,
        remarks,
    };
    match step {
        Step::Issue { next, action, standing, remarks } => {
            let case = may_disable(terminal, &standing, actor)?;
            if action != OrderAction::DisableTransmission {
                return Err(reason!("order-enable-by-lifting").at("action").into());
            }
            if holds(terminal)
                .any(|hold| hold.issuer_id == actor.organisation && hold.case_id == case)
            {
                return Err(Refusal::conflict(reason!("order-already-holds")));
            }
            let overtaken =
                pending(terminal).filter(|order| order.action == OrderAction::EnableTransmission);
            let superseded =
                overtaken.map(|order| OrderEvent::Superseded { order: order.id, esim });
            Ok(superseded.chain([issued(next, action, case, remarks)]).collect())
        }
        Step::Take(order) => Ok(match status_for_ncmc(terminal, order, actor)? {
            OrderStatus::Issued => vec![OrderEvent::Delivered { order, esim }],
            _ => Vec::new(),
        }),
        Step::Confirm(order) => Ok(match status_for_ncmc(terminal, order, actor)? {
            OrderStatus::Confirmed => Vec::new(),
            _ => vec![OrderEvent::Confirmed { order, esim }],
        }),
        Step::Lift { order, next } => {
            Right::WorkOnCases.check(actor)?;
            let lifted = find(terminal, order)?;
            if lifted.issuer_id != actor.organisation {
                return Err(Refusal::forbidden(reason!("forbidden-not-issuer")));
            }
            if !is_hold(lifted) {
                return Err(Refusal::conflict(reason!("order-holds-nothing")));
            }
            let enable = holds(terminal)
                .all(|hold| hold.id == order)
                .then(|| issued(next, OrderAction::EnableTransmission, lifted.case_id, None));
            Ok([OrderEvent::Lifted { order, esim }].into_iter().chain(enable).collect())
        }
    }
}

pub fn evolve(terminal: &mut Terminal, event: &OrderEvent, entry: EntryId, at: Time) {
    if let OrderEvent::Issued { order, esim, sequence, action, case, issuer, confirm_by, remarks } =
        event.clone()
    {
        terminal.orders.push(order::Model {
            id: order,
            esim_id: esim,
            network_id: terminal.network.id,
            sequence,
            action,
            status: OrderStatus::Issued,
            case_id: case,
            issuer_id: issuer,
            entry_id: entry,
            remarks_id: remarks.map(|text| text.id),
            issued_at: at,
            confirm_by,
            missed_deadline: false,
            delivered_at: None,
            confirmed_at: None,
            lifted_at: None,
            signed: None,
        });
    }
    for order in terminal.orders.iter_mut().filter(|order| order.id == event.subject().0) {
        match event {
            OrderEvent::Issued { .. } => {}
            OrderEvent::Delivered { .. } => {
                (order.status, order.delivered_at) = (OrderStatus::Delivered, Some(at))
            }
            OrderEvent::Confirmed { .. } => {
                (order.status, order.confirmed_at) = (OrderStatus::Confirmed, Some(at))
            }
            OrderEvent::Lifted { .. } => {
                (order.status, order.lifted_at) = (OrderStatus::Lifted, Some(at))
            }
            OrderEvent::Superseded { .. } => order.status = OrderStatus::Superseded,
            OrderEvent::Overdue { .. } => order.missed_deadline = true,
        }
    }
}

/// Records each confirmation that is now late, once.
pub fn miss_deadlines(terminal: &Terminal, now: Time) -> Vec<OrderEvent> {
    pending(terminal)
        .filter(|order| !order.missed_deadline && order.confirm_by <= now)
        .map(|order| OrderEvent::Overdue { order: order.id, esim: terminal.esim })
        .collect()
}

pub fn next_deadline(terminal: &Terminal) -> Option<Time> {
    pending(terminal).filter(|order| !order.missed_deadline).map(|order| order.confirm_by).min()
}

/// Whether an order keeps its terminal silent.
pub fn is_hold(order: &order::Model) -> bool {
    order.action == OrderAction::DisableTransmission && order.status != OrderStatus::Lifted
}

/// The operator and the notifying administration can order any terminal of their network. An
/// authorizing administration can wherever it owes the duty of resolves 4.2, even if its
/// authorization has ended since.
fn may_disable(
    terminal: &Terminal,
    standing: &Standing,
    actor: &Actor,
) -> Result<Option<CaseId>, Refusal> {
    Right::WorkOnCases.check(actor)?;
    let case = standing.case.as_ref().map(|view| &view.case);
    let suspects =
        case.iter().flat_map(|case| &case.inquiries).flat_map(|inquiry| &inquiry.suspects);
    let suspect = suspects.into_iter().find(|suspect| suspect.esim == terminal.esim);
    let (named, owes) = (
        suspect.is_some(),
        suspect.is_some_and(|it| it.authorized_by.contains(&actor.organisation)),
    );
    let owns = access::answers_for(actor, &terminal.network);
    if !(owns || standing.authorized_it || named) {
        return Err(Refusal::not_found());
    }
    if !(owns || owes) {
        return Err(Refusal::forbidden(reason!("forbidden-order")));
    }
    match case {
        Some(_) if !named => Err(reason!("order-terminal-not-named").at("esim").into()),
        Some(case) if case.resolution.is_some() => Err(Refusal::conflict(reason!("case-resolved"))),
        _ => Ok(case.map(|case| case.id)),
    }
}

fn status_for_ncmc(
    terminal: &Terminal,
    order: OrderId,
    actor: &Actor,
) -> Result<OrderStatus, Refusal> {
    if !access::carries_out_orders(actor, &terminal.network) {
        return Err(Refusal::forbidden(reason!("forbidden-not-ncmc")));
    }
    match find(terminal, order)?.status {
        OrderStatus::Lifted | OrderStatus::Superseded => {
            Err(Refusal::conflict(reason!("order-overtaken")))
        }
        status => Ok(status),
    }
}

fn find(terminal: &Terminal, id: OrderId) -> Result<&order::Model, Refusal> {
    terminal.orders.iter().find(|order| order.id == id).ok_or_else(Refusal::not_found)
}

fn holds(terminal: &Terminal) -> impl Iterator<Item = &order::Model> {
    terminal.orders.iter().filter(|order| is_hold(order))
}

fn pending(terminal: &Terminal) -> impl Iterator<Item = &order::Model> {
    terminal.orders.iter().filter(|order| order.status.is_pending())
}

#[cfg(test)]
mod tests {
    use OrderAction::*;
    use OrderStatus::*;
    use quietband_schema::{id::NetworkId, table::Document};

    use super::*;
    use crate::cast::*;

    fn terminal_of(operator: &Actor, notifier: &Actor) -> Terminal {
        let network = network::Model {
            id: NetworkId::generate(),
            name: "EXAMPLESAT".into(),
            notifying_administration_id: notifier.organisation,
            operator_id: Some(operator.organisation),
            particulars: Default::default(),
            envelopes: Default::default(),
            longitude_degrees: 0.0,
            bands: Document::default(),
        };
        Terminal { esim: EsimId::generate(), network, orders: Vec::new() }
    }

    fn when(terminal: &mut Terminal, actor: &Actor, step: Step) -> Result<(), String> {
        let events =
            decide(terminal, step, actor, noon()).map_err(|refusal| refusal.to_string())?;
        events.iter().for_each(|event| evolve(terminal, event, EntryId::generate(), noon().now));
        Ok(())
    }

    fn disable(
        terminal: &mut Terminal,
        actor: &Actor,
        authorized_it: bool,
    ) -> Result<OrderId, String> {
        let (next, standing) =
            (OrderId::generate(), Box::new(Standing { case: None, authorized_it }));
        let step = Step::Issue { next, action: DisableTransmission, standing, remarks: None };
        when(terminal, actor, step).map(|()| next)
    }

    fn lift(order: OrderId) -> Step {
        Step::Lift { order, next: OrderId::generate() }
    }

    fn ledger(terminal: &Terminal) -> Vec<(i32, OrderAction, OrderStatus)> {
        terminal.orders.iter().map(|order| (order.sequence, order.action, order.status)).collect()
    }

    #[test]
    fn a_terminal_stays_silent_while_any_hold_remains() {
        let (operator, notifier) = (operator(), administration());
        let terminal = &mut terminal_of(&operator, &notifier);
        let own = disable(terminal, &operator, false).unwrap();
        let ordered = disable(terminal, &notifier, false).unwrap();

        assert_eq!(
            when(terminal, &operator, lift(ordered)).unwrap_err(),
            "FORBIDDEN forbidden-not-issuer"
        );
        when(terminal, &operator, lift(own)).unwrap();
        assert_eq!(
            ledger(terminal),
            [(1, DisableTransmission, Lifted), (2, DisableTransmission, Issued)]
        );

        when(terminal, &notifier, lift(ordered)).unwrap();
        assert_eq!(ledger(terminal)[2], (3, EnableTransmission, Issued));
    }

    #[test]
    fn a_late_enable_cannot_undo_a_newer_disable() {
        let (operator, notifier) = (operator(), administration());
        let terminal = &mut terminal_of(&operator, &notifier);
        let first = disable(terminal, &notifier, false).unwrap();
        when(terminal, &notifier, lift(first)).unwrap();
        let enable = terminal.orders[1].id;

        disable(terminal, &notifier, false).unwrap();

        assert_eq!(
            when(terminal, &operator, Step::Confirm(enable)).unwrap_err(),
            "CONFLICT order-overtaken"
        );
        assert_eq!(
            disable(terminal, &notifier, false).unwrap_err(),
            "CONFLICT order-already-holds"
        );
    }

    #[test]
    fn outside_a_case_only_the_network_gives_orders() {
        let terminal = &mut terminal_of(&operator(), &administration());
        assert_eq!(
            disable(terminal, &administration(), true).unwrap_err(),
            "FORBIDDEN forbidden-order"
        );
        assert_eq!(disable(terminal, &administration(), false).unwrap_err(), "NOT_FOUND not-found");
    }
}

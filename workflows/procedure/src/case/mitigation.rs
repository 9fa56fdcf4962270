//! What orders mean for a case. It looks at the orders as they are, not at one event, so news of
//! them may arrive in any order.

use quietband_schema::{
    case::{Case, Mitigation},
    event::CaseEvent,
    id::{EsimId, NetworkId, OrderId},
    log::SealedText,
    order::{OrderAction, OrderStatus},
    reason,
    refusal::Refusal,
    table::order,
};

use super::open_inquiries;
use crate::order::{binds, mute_test_end};

/// Brings a terminal's standing, and its mute tests, into line with the case's orders for it.
pub fn follow_orders(case: &Case, esim: EsimId, orders: &[order::Model]) -> Vec<CaseEvent> {
    let remedies = || orders.iter().filter(|it| binds(it) && it.action != OrderAction::MuteTest);
    let confirmed = || remedies().filter(|order| order.status == OrderStatus::Confirmed);
    let due = remedies().filter(|it| it.status.is_pending()).map(|it| it.confirm_by).min();
    let (mitigation, confirm_by) = match due {
        _ if confirmed().any(|order| order.action.silences()) => (Mitigation::Silenced, None),
        Some(_) => (Mitigation::Ordered, due),
        None if confirmed().next().is_some() => (Mitigation::Restricted, None),
        None => (Mitigation::Transmitting, None),
    };
    let suspects = case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
    suspects
        .filter(|suspect| suspect.esim == esim)
        .filter(|suspect| (suspect.mitigation, suspect.confirm_by) != (mitigation, confirm_by))
        .map(|_| CaseEvent::MitigationChanged { esim, mitigation, confirm_by })
        .chain(orders.iter().filter_map(|order| follow_mute_test(case, order)))
        .collect()
}

fn follow_mute_test(case: &Case, test: &order::Model) -> Option<CaseEvent> {
    let (network, order, from) = (test.network_id, test.id, test.confirmed_at?);
    let planned = mute_test_end(test)?;
    let until = test.lifted_at.map_or(planned, |lifted| lifted.min(planned));
    let inquiry = open_inquiries(case).find(|it| it.network == network)?;
    match inquiry.mute_tests.iter().find(|known| known.order == order) {
        _ if case.resolution.is_some() => None,
        None => Some(CaseEvent::MuteTestBegun { network, order, from, until }),
        Some(known) if known.until != until => {
            Some(CaseEvent::MuteTestCutShort { network, order, until })
        }
        Some(_) => None,
    }
}

/// The parties hear, once for each order, that a named terminal has transmitted against it.
pub fn follow_breach(case: &Case, esim: EsimId, order: OrderId) -> Vec<CaseEvent> {
    let named = open_inquiries(case).flat_map(|inquiry| &inquiry.suspects);
    let unaware = named.filter(|it| it.esim == esim && !it.breached.contains(&order));
    unaware.map(|_| CaseEvent::OrderBreached { esim, order }).collect()
}

pub(super) fn answer_mute_test(
    case: &Case,
    order: OrderId,
    paused: bool,
    remarks: Option<SealedText>,
) -> Result<Vec<CaseEvent>, Refusal> {
    let mut tests = open_inquiries(case)
        .flat_map(|inquiry| inquiry.mute_tests.iter().map(|test| (inquiry.network, test)));
    match tests.find(|(_, test)| test.order == order) {
        None => Err(reason!("mute-test-unknown").at("order").into()),
        Some((_, test)) if test.paused.is_some() => {
            Err(Refusal::conflict(reason!("mute-test-answered")))
        }
        Some((network, _)) => {
            Ok(vec![CaseEvent::MuteTestAnswered { network, order, paused, remarks }])
        }
    }
}

pub(super) fn request_order(
    case: &Case,
    network: NetworkId,
    action: OrderAction,
    remarks: Option<SealedText>,
) -> Result<Vec<CaseEvent>, Refusal> {
    if open_inquiries(case).all(|inquiry| inquiry.network != network) {
        return Err(reason!("network-not-asked").at("network").into());
    }
    if !action.is_given() {
        return Err(reason!("order-enable-by-lifting").at("action").into());
    }
    Ok(vec![CaseEvent::OrderRequested { network, action, remarks }])
}

use quietband_schema::{
    Time,
    event::OrderEvent,
    id::EntryId,
    order::OrderStatus,
    table::{Document, order},
};

use super::Terminal;

pub fn evolve(terminal: &mut Terminal, event: &OrderEvent, entry: EntryId, at: Time) {
    if let OrderEvent::Issued {
        order,
        esim,
        sequence,
        action,
        terms,
        ends,
        case,
        fleet_order,
        finding,
        issuer,
        confirm_by,
        ref remarks,
    } = *event
    {
        terminal.orders.push(order::Model {
            id: order,
            esim_id: esim,
            network_id: terminal.network.id,
            sequence,
            action,
            terms: Document(terms),
            ends_id: ends,
            status: OrderStatus::Issued,
            fleet_order_id: fleet_order,
            finding_id: finding,
            case_id: case,
            issuer_id: issuer,
            entry_id: entry,
            remarks_id: remarks.as_ref().map(|text| text.id),
            issued_at: at,
            confirm_by,
            missed_deadline: false,
            delivered_at: None,
            confirmed_at: None,
            refused_at: None,
            refusal_id: None,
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
            OrderEvent::Refused { remarks, .. } => {
                (order.status, order.refused_at) = (OrderStatus::Refused, Some(at));
                order.refusal_id = Some(remarks.id);
            }
            OrderEvent::Lifted { .. } => {
                (order.status, order.lifted_at) = (OrderStatus::Lifted, Some(at))
            }
            OrderEvent::Superseded { .. } => order.status = OrderStatus::Superseded,
            OrderEvent::Overdue { .. } => order.missed_deadline = true,
        }
    }
}

//! Loads a terminal's orders under its lock, and stores what new events make of them.
//!
//! A terminal is always locked before a case, and `cases` locks no terminal, so neither waits for
//! the other in a ring.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    event::OrderEvent,
    id::EsimId,
    order::{OrderAction, OrderTerms},
    signed_order::{Instruction, OrderSigner, SignedOrder},
    table::{self, Document, esim, network},
};
use quietband_workflows::{
    Moment,
    access::{self, sight},
    order::{self, Terminal},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

pub fn moment(work: &Work) -> Moment {
    Moment { now: work.now, deadlines: work.policy.usual }
}

pub async fn load(work: &mut Work, esim: EsimId) -> Result<Terminal> {
    work.lock(esim).await?;
    let network = work.get(esim::Entity, esim).await?.network_id;
    let orders = table::order::Entity::find().filter(table::order::Column::EsimId.eq(esim));
    Ok(Terminal {
        esim,
        network: work.get(network::Entity, network).await?,
        orders: orders.all(work.db()).await?,
    })
}

pub async fn save(work: &mut Work, mut terminal: Terminal, events: Vec<OrderEvent>) -> Result<()> {
    let before = terminal.orders.clone();
    for event in events {
        let entry = entry_for(work, &terminal, event.clone()).await?;
        let entry = work.record(entry);
        order::evolve(&mut terminal, &event, entry, work.now);
    }
    for new in terminal.orders.iter_mut().filter(|order| order.signed.is_none()) {
        new.signed = Some(Document(sign(work, new).await?));
    }
    work.set_timer(terminal.esim, order::next_deadline(&terminal));
    work.put(terminal.orders.into_iter().filter(|order| !before.contains(order)).collect()).await
}

async fn sign(work: &Work, order: &table::order::Model) -> Result<SignedOrder> {
    // Resolves 5.2 asks no more of an NCMC than to disable and enable, and that does for a test.
    let (action, terms) = match order.action {
        OrderAction::MuteTest => (OrderAction::DisableTransmission, OrderTerms::default()),
        action => (action, *order.terms),
    };
    let instruction = Instruction {
        order: order.id,
        sequence: order.sequence,
        action,
        terms,
        ends: order.ends_id,
        network: order.network_id,
        esim: order.esim_id,
        esim_name: work.get(esim::Entity, order.esim_id).await?.name,
        issuer: order.issuer_id,
        issued_at: order.issued_at,
    };
    Ok(work.equipment::<OrderSigner>()?.sign(&instruction)?)
}

/// An order is for its network's side and its issuer, even once its terminal has left the case;
/// and in a case, for those who may know the terminal there.
async fn entry_for(work: &mut Work, terminal: &Terminal, event: OrderEvent) -> Result<NewEntry> {
    let (case, issuer) = match event {
        OrderEvent::Issued { case, issuer, .. } => (case, Some(issuer)),
        _ => {
            let order = terminal.orders.iter().find(|order| order.id == event.subject().0);
            (order.and_then(|it| it.case_id), order.map(|it| it.issuer_id))
        }
    };
    let own_side = access::responsible_for(&terminal.network).into_iter().chain(issuer);
    let Some(id) = case else { return Ok(NewEntry::among(own_side, event)) };
    // Under the case's lock, so that a party which is joining now is not missed.
    work.lock(id).await?;
    let whole = work.get(table::case::Entity, id).await?.state;
    let audience = sight::audience_of_orders(&whole, terminal);
    let readers = sight::readers(&whole, &audience).into_iter().chain(own_side).collect();
    Ok(NewEntry { event: event.into(), case, audience, readers })
}

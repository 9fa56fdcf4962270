//! Loads a terminal's orders under its lock, and stores what new events make of them.
//!
//! A terminal is always locked before a case, and `cases` locks no terminal, so neither waits for
//! the other in a ring.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    event::OrderEvent,
    id::EsimId,
    log::Audience,
    signed_order::{Instruction, OrderSigner, SignedOrder},
    table::{self, Document, esim, network},
};
use quietband_workflows::{
    access::{self, sight},
    order::{self, Terminal},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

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
    work.set_timer(terminal.esim, order::next_deadline(&terminal)).await?;
    work.put(terminal.orders.into_iter().filter(|order| !before.contains(order)).collect()).await
}

async fn sign(work: &Work, order: &table::order::Model) -> Result<SignedOrder> {
    let instruction = Instruction {
        order: order.id,
        sequence: order.sequence,
        action: order.action,
        network: order.network_id,
        esim: order.esim_id,
        esim_name: work.get(esim::Entity, order.esim_id).await?.name,
        issuer: order.issuer_id,
        issued_at: order.issued_at,
    };
    Ok(work.equipment::<OrderSigner>()?.sign(&instruction)?)
}

/// An order in a case is for all who answer for its terminal there; any other, for its network.
async fn entry_for(work: &mut Work, terminal: &Terminal, event: OrderEvent) -> Result<NewEntry> {
    let case = match event {
        OrderEvent::Issued { case, .. } => case,
        _ => terminal
            .orders
            .iter()
            .find(|order| order.id == event.subject().0)
            .and_then(|order| order.case_id),
    };
    let Some(id) = case else {
        return Ok(NewEntry::among(access::responsible_for(&terminal.network), event));
    };
    // Under the case's lock, so that a party which is joining now is not missed.
    work.lock(id).await?;
    let audience = Audience::Terminal(terminal.esim);
    let mut readers = sight::readers(&work.get(table::case::Entity, id).await?.state, &audience);
    // These still need the order when its terminal has been withdrawn from the case.
    readers.extend(
        access::responsible_for(&terminal.network).into_iter().chain(work.author.organisation),
    );
    Ok(NewEntry { event: event.into(), case, audience, readers })
}

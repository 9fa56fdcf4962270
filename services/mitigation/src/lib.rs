//! The `mitigation` service: resolves 5.2. It numbers and signs each terminal's orders, and watches
//! that the NCMC is there, and confirms them in time.

mod agents;
mod commands;
mod fleets;
mod keys;
mod ledger;

pub use keys::{load as load_signer, would_replace as would_replace_key};
use quietband_runtime::{Result, Router, Rows, Work};
use quietband_schema::{
    Service,
    event::{Event, TrackingEvent},
    id::{EsimId, OrderId},
    log::Entry,
    order::{OrderAction, OrderTerms},
    signed_order::OrderSigner,
    table::{fleet_order, ncmc_agent},
};
use quietband_workflows::{
    order::{self, Demand},
    tracking::inspect::STILL_THERE,
};
use uuid::Uuid;

pub fn router(signer: OrderSigner) -> Router {
    Router::new(Service::Mitigation)
        .equipped_with(signer)
        .command(commands::issue)
        .command(commands::take)
        .command(commands::confirm)
        .command(commands::refuse)
        .command(commands::lift)
        .command(fleets::issue)
        .command(fleets::lift)
        .command(agents::heartbeat)
        .on_entry(|work, entry| Box::pin(on_breach(work, entry)))
        .on_timer(|work, subject| Box::pin(on_timer(work, subject)))
}

/// The operator asked for this beforehand, so the order is the operator's, and it alone can lift it.
async fn on_breach(work: &mut Work, entry: Entry) -> Result<()> {
    let Event::Tracking(TrackingEvent::FindingCallsForSilence { finding, esim }) = entry.event
    else {
        return Ok(());
    };
    // After an outage or a replay, the terminal may be far from that place.
    if work.now - entry.at > STILL_THERE {
        return Ok(());
    }
    let terminal = ledger::load(work, esim).await?;
    let Some(operator) = terminal.network.operator_id else { return Ok(()) };
    let disable = Demand::new(operator, OrderAction::DisableTransmission, OrderTerms::default());
    let demand = Demand { finding: Some(finding), ..disable };
    // It is refused only if the operator holds the terminal already.
    let events = order::issue(&terminal, demand, OrderId::generate(), ledger::moment(work));
    ledger::save(work, terminal, events.unwrap_or_default()).await
}

async fn on_timer(work: &mut Work, subject: Uuid) -> Result<()> {
    if let Some(fleet_order) = work.find(fleet_order::Entity, subject.into()).await? {
        return fleets::go_on(work, fleet_order.id).await;
    }
    if let Some(agent) = work.find(ncmc_agent::Entity, subject.into()).await? {
        return agents::listen(work, agent.network_id).await;
    }
    let terminal = ledger::load(work, EsimId::from(subject)).await?;
    let mut events = order::miss_deadlines(&terminal, work.now);
    events.extend(order::end_mute_test(&terminal, OrderId::generate(), ledger::moment(work)));
    ledger::save(work, terminal, events).await
}

//! The `mitigation` service: resolves 5.2. It numbers and signs each terminal's orders, and watches
//! that the NCMC confirms them in time.

mod commands;
mod keys;
mod ledger;

pub use keys::load as load_signer;

use quietband_runtime::{Result, Router, Work};
use quietband_schema::{Service, id::EsimId, signed_order::OrderSigner};
use quietband_workflows::order;

pub fn router(signer: OrderSigner) -> Router {
    Router::new(Service::Mitigation)
        .equipped_with(signer)
        .command(commands::issue)
        .command(commands::take)
        .command(commands::confirm)
        .command(commands::lift)
        .on_timer(|work, esim| Box::pin(on_deadline(work, esim)))
}

async fn on_deadline(work: &mut Work, esim: EsimId) -> Result<()> {
    let terminal = ledger::load(work, esim).await?;
    let overdue = order::miss_deadlines(&terminal, work.now);
    ledger::save(work, terminal, overdue).await
}

//! The orders of one terminal (resolves 5.2). It stays silent while any hold on it remains, and
//! its orders are numbered, so that a late "enable" cannot undo a newer "disable".

mod authority;
mod decide;
mod evolve;
mod terms;
#[cfg(test)]
mod tests;

pub use authority::{Standing, authority, fleet_authority, has_authorized, in_jurisdiction};
use chrono::TimeDelta;
pub use decide::{Demand, Step, decide, end_mute_test, issue, lift, miss_deadlines};
pub use evolve::evolve;
use quietband_schema::{
    Time,
    id::EsimId,
    order::OrderStatus,
    table::{network, order},
};
pub use terms::{as_confirmed, as_issued, check_terms, demand, disobeyed_by};

#[derive(Clone, Debug)]
pub struct Terminal {
    pub esim: EsimId,
    pub network: network::Model,
    /// All of its orders.
    pub orders: Vec<order::Model>,
}

impl Terminal {
    fn holds(&self) -> impl Iterator<Item = &order::Model> {
        self.orders.iter().filter(|order| is_hold(order))
    }

    fn pending(&self) -> impl Iterator<Item = &order::Model> {
        self.orders.iter().filter(|order| order.status.is_pending())
    }
}

/// Whether an order binds its terminal, and so can be lifted.
pub fn binds(order: &order::Model) -> bool {
    order.action.is_given() && (order.status.is_pending() || order.status == OrderStatus::Confirmed)
}

/// Whether an order keeps its terminal silent.
pub fn is_hold(order: &order::Model) -> bool {
    binds(order) && order.action.silences()
}

/// When a mute test is over, unless it is lifted first. Its time runs from its confirmation.
pub fn mute_test_end(order: &order::Model) -> Option<Time> {
    Some(order.confirmed_at? + TimeDelta::minutes(order.terms.minutes?.into()))
}

/// When a confirmation next becomes late, or a mute test ends.
pub fn next_deadline(terminal: &Terminal) -> Option<Time> {
    let awaited = terminal.pending().filter(|order| !order.missed_deadline);
    awaited.map(|order| order.confirm_by).chain(terminal.holds().filter_map(mute_test_end)).min()
}

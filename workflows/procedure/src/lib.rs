//! The procedure of Resolution 169, as functions with no I/O and no clock.
//!
//! A workflow is `decide`, which turns a request into events or a refusal, and `evolve`, which
//! folds an event into the state. [`access`] is the one place that says who may see and do what.

pub mod access;
pub mod account;
pub mod case;
pub mod checks;
pub mod notices;
pub mod order;
pub mod paging;
pub mod registry;
pub mod report;
pub mod sources;
pub mod statistics;
pub mod tracking;
pub mod typed;

#[cfg(test)]
mod cast;

use quietband_schema::{Time, policy::Deadlines};

/// When a decision is taken, and under which policy.
#[derive(Clone, Copy, Debug)]
pub struct Moment {
    pub now: Time,
    pub deadlines: Deadlines,
}

//! Reaching a person at any hour (resolves 5.4).

pub mod desk;
pub mod edits;
pub mod escalation;
pub mod outbound;
pub mod placement;
pub mod rota;
pub mod schedule;
pub mod telephone;

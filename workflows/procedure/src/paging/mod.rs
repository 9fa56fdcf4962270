//! Reaching a person at any hour (resolves 5.4).

pub mod desk;
pub mod escalation;
pub mod outbound;
pub mod placement;
pub mod rota;

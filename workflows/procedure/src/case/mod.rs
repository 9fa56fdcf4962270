//! A case, from the report to the reporter's word that it is over (resolves 4 and 5.4).

mod complaint;
mod decide;
mod evolve;
mod mitigation;
mod standing;
mod suspicion;
#[cfg(test)]
mod tests;
mod tracing;

pub use complaint::complaint;
pub use decide::{Lead, Step, Terminal, acknowledge_by_mail, decide, miss_deadlines, open};
pub use evolve::{begin, evolve};
pub use mitigation::{follow_breach, follow_orders};
pub use standing::{duties, likely_sources, next_deadline, open_inquiries, status, traced_by};
pub use suspicion::{discloser, follow_ranking, likely_terminal};

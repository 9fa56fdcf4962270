//! A case, from the report to the reporter's word that it is over (resolves 4 and 5.4).

mod admission;
mod assistance;
mod complaint;
mod correspondence;
mod decide;
mod ending;
mod evolve;
pub mod law;
pub mod letters;
pub mod likeness;
mod mitigation;
#[cfg(test)]
mod properties;
mod standing;
mod statement;
mod suspicion;
#[cfg(test)]
mod tests;
mod tracing;

pub use admission::has_notified;
pub use assistance::{BureauAct, Plea};
pub use complaint::complaint;
pub use correspondence::Words;
pub use decide::{Lead, Step, Terminal, acknowledge_by_mail, decide, miss_deadlines, open};
pub use ending::Ending;
pub use evolve::{evolve, replay};
pub use mitigation::{follow_breach, follow_orders};
pub use standing::{
    duties, likely_sources, next_deadline, open_inquiries, reporter_silent_since, status, traced_by,
};
pub use statement::{Testimony, inquiries_of, record, sayings_of};
pub use suspicion::{discloser, follow_ranking, likely_terminal};

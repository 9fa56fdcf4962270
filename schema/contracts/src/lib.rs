//! The contracts between Quietband's services and with the outside: identifiers, commands, events,
//! refusals and tables. It holds no rule and does no I/O.
//!
//! Whatever is serialised here is stored or published, so a field may be added (with a default)
//! but never renamed or removed.

#[macro_use]
mod choice;
#[macro_use]
mod command;

pub mod account;
pub mod actor;
pub mod case;
pub mod event;
pub mod id;
pub mod letter;
pub mod log;
pub mod migration;
pub mod notice;
pub mod order;
pub mod paging;
pub mod policy;
pub mod refusal;
pub mod registry;
pub mod report;
pub mod secret;
pub mod signed_order;
pub mod statistics;
pub mod table;
pub mod tracking;

pub use choice::Choice;
pub use command::{Command, Service};
pub use quietband_units as units;

/// An instant, kept to the microsecond so that it survives a trip through PostgreSQL.
pub type Time = chrono::DateTime<chrono::Utc>;

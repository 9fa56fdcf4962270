//! Stories, told against a running installation through its public faces.
//!
//! A story listed in `on_both_stacks!` runs embedded, and again with each service apart on
//! PostgreSQL, RabbitMQ and SMTP. It fails on a logged error or a parked message. Whatever needs
//! those servers is ignored unless `tests/run` has started them.

#![allow(clippy::unwrap_used, reason = "in a test, a panic is the failure report")]

#[macro_use]
mod harness;

mod accounts;
mod audit;
mod bureau;
mod command_line;
mod console;
mod contracts;
mod correspondents;
mod deadlines;
mod faults;
mod forms;
mod hard_cases;
mod incident;
mod intake;
mod live;
mod mitigation;
mod operation;
mod orders;
mod paging;
mod permissions;
mod plumbing;
mod privacy;
mod processes;
mod protocol;
mod registries;
mod releases;
mod resolutions;
mod tracking;

//! The `tracking` service. It stores each terminal's positions, holds them to the limits and the
//! orders, and ranks each network's terminals for each open case.
//!
//! A position is stored and checked in one transaction, so an accepted one is never unchecked, and
//! a repeated one is never counted twice. Reading a file, tracing and forgetting old positions take
//! longer: each is a loop that works from rows, and writes in short transactions.

mod commands;
mod files;
mod findings;
mod positions;
mod retention;
mod search;
mod tracer;

use std::sync::Arc;

use chrono::TimeDelta;
use quietband_runtime::{Router, Runtime};
use quietband_schema::Service;
use tokio::sync::Notify;

/// A page may have to wait behind each of them.
const BATCHES_AT_ONCE: usize = 2;

#[derive(Clone)]
pub struct Tracking {
    /// How long a position is kept, unless a case relies on it.
    retention: TimeDelta,
    /// In one call.
    most_positions: usize,
    files_waiting: Arc<Notify>,
    cases_waiting: Arc<Notify>,
}

impl Tracking {
    pub fn new(retention: TimeDelta, most_positions: usize) -> Self {
        Self {
            retention,
            most_positions,
            files_waiting: Arc::default(),
            cases_waiting: Arc::default(),
        }
    }

    pub fn router(&self) -> Router {
        Router::new(Service::Tracking)
            .equipped_with(self.clone())
            .commands_at_once(BATCHES_AT_ONCE)
            .command(commands::send_positions)
            .command(commands::import_positions)
            .command(commands::set_automatic_disable)
            .command(commands::disclose_evidence)
            .command(commands::disclose_finding)
            .on_entry(|work, entry| Box::pin(tracer::on_entry(work, entry)))
            .on_timer(|work, case| Box::pin(tracer::trace_again(work, case)))
    }

    pub fn start(self, runtime: &Runtime) {
        runtime.spawn(files::run(runtime.clone(), self.files_waiting));
        runtime.spawn(tracer::run(runtime.clone(), self.cases_waiting));
        runtime.spawn(retention::run(runtime.clone(), self.retention));
    }
}

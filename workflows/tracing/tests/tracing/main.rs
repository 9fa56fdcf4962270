#![allow(clippy::unwrap_used, reason = "in a test, a panic is the failure report")]

mod evaluation;
mod incidents;
mod stories;
mod world;

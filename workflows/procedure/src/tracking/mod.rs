//! Positions: which are taken, what is wrong with them, and which terminals a report points to.

pub mod episodes;
pub mod grid;
pub mod inspect;
pub mod intake;
pub mod rank;
#[cfg(test)]
mod tests;

use quietband_schema::{id::EsimId, units::Fix};

/// One position of one terminal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sighting {
    pub esim: EsimId,
    pub fix: Fix,
}

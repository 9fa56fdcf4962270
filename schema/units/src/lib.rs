//! Physical quantities, places and ITU symbols: the vocabulary that every other crate shares.
//!
//! It needs no runtime and no database, so the pure crates that use it build in seconds.

mod band;
mod fix;
mod itu;
mod position;
mod quantity;
mod verdict;

pub use band::Band;
pub use fix::Fix;
pub use itu::{ItuSymbol, UnknownSymbol};
pub use position::Position;
pub use quantity::{Dbw, Decibels, Degrees, Kilometres, Megahertz, Metres};
pub use verdict::{Measure, Provision, Reason, Unit, Verdict};

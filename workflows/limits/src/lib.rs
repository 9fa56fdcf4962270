//! The limits of Resolution 169: was this terminal allowed to transmit there, then, at that power?
//!
//! An [`Assessor`] takes a [`Station`], the standing [`Facts`] and a map, and gives the
//! [`Finding`]s for each fix. [`Episodes`] merges runs of them. A limit that lacks an input makes the
//! fix [`Verdict::Uncertain`], never clear. [`resolutions`] says which Resolution governs a band.
//!
//! There is no I/O and no clock here, and no wording: findings are data, for any language.

pub mod annex1;
pub mod annex2;
pub mod masks;
pub mod resolutions;

mod aeronautical;
mod assessor;
mod conditions;
mod curve;
mod envelope;
mod episode;
mod facts;
mod finding;
mod footprint;
mod gas;
mod jurisdiction;
mod look;
mod maritime;
mod resolution156;
mod station;

pub use assessor::{Assessor, Settings};
pub use conditions::{Conditions, Demand, LEAST_ELEVATION, Order};
pub use curve::{Curve, CurveError};
pub use envelope::{Envelope, Excess};
pub use episode::{Episode, Episodes};
pub use facts::{Agreement, Authorization, Facts, FeederLink, Scope, Terms, TerrestrialServices};
pub use finding::{Assessment, Finding};
pub use footprint::{Beam, Footprint, GroundPoint, Propagation};
pub use look::Look;
pub use maritime::{HORIZON_EIRP_LIMIT, MINIMUM_DISTANCE};
pub use quietband_units::{Measure, Provision, Reason, Unit, Verdict};
pub use station::{Antenna, Emission, Station, StationKind};

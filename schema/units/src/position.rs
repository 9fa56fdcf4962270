use std::fmt;

use serde::{Deserialize, Serialize};

/// A place on WGS 84.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "contracts", derive(schemars::JsonSchema, async_graphql::SimpleObject))]
pub struct Position {
    /// Degrees north, from -90 to 90.
    #[cfg_attr(feature = "contracts", graphql(name = "latitude"))]
    pub lat: f64,
    /// Degrees east, from -180 to 180.
    #[cfg_attr(feature = "contracts", graphql(name = "longitude"))]
    pub lon: f64,
}

impl Position {
    /// `None` unless both coordinates are numbers within their range.
    pub fn new(lat: f64, lon: f64) -> Option<Self> {
        (lat.abs() <= 90.0 && lon.abs() <= 180.0).then_some(Self { lat, lon })
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let north = if self.lat < 0.0 { 'S' } else { 'N' };
        let east = if self.lon < 0.0 { 'W' } else { 'E' };
        write!(f, "{:.4}° {north}, {:.4}° {east}", self.lat.abs(), self.lon.abs())
    }
}

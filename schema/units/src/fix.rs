use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};

use crate::{Dbw, Degrees, Megahertz, Metres, Position};

/// Where a terminal was at one moment, and what it was doing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fix {
    pub time: DateTime<Utc>,
    pub position: Position,
    /// Above sea level.
    pub altitude: Option<Metres>,
    /// `None` is taken as transmitting.
    pub transmitting: Option<bool>,
    /// The centre frequency, where it differs from the station's own.
    pub frequency: Option<Megahertz>,
    /// The bandwidth, where it differs from the station's own.
    pub bandwidth: Option<Megahertz>,
    /// The on-axis e.i.r.p. of the whole emission, where it differs from the station's own.
    pub eirp: Option<Dbw>,
    pub pointing_error: Option<Degrees>,
}

impl Fix {
    /// A fix that tells only the time and the place.
    pub fn new(time: DateTime<Utc>, position: Position) -> Self {
        Self {
            time,
            position,
            altitude: None,
            transmitting: None,
            frequency: None,
            bandwidth: None,
            eirp: None,
            pointing_error: None,
        }
    }
}

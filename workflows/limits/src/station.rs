use quietband_units::{Band, Dbw, Degrees, Fix, Megahertz};
use serde::{Deserialize, Serialize};

use crate::{Curve, annex2};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum StationKind {
    Maritime,
    Aeronautical,
    Land,
}

/// An ESIM, as far as it is known. What is missing leaves the checks that need it not checked.
#[derive(Clone, Debug, PartialEq)]
pub struct Station {
    pub kind: StationKind,
    /// Degrees east.
    pub satellite_longitude: Option<Degrees>,
    /// What it transmits, unless a fix says otherwise.
    pub emission: Emission,
    pub antenna: Antenna,
    pub annex2: annex2::Declaration,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Emission {
    /// The centre.
    pub frequency: Megahertz,
    pub bandwidth: Megahertz,
    /// On axis, in the whole emission.
    pub eirp: Option<Dbw>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Antenna {
    /// Gain relative to boresight, against the angle off axis.
    pub pattern: Option<Curve>,
    /// Loss against the angle below the horizontal. There is none when absent.
    pub fuselage_loss: Option<Curve>,
    /// The pointing error that is declared never to be exceeded (resolves 5.1).
    pub pointing_accuracy: Option<Degrees>,
}

impl Emission {
    pub fn band(&self) -> Band {
        Band::around(self.frequency, self.bandwidth)
    }

    /// The on-axis e.i.r.p. in a reference bandwidth. A narrower carrier lies whole inside it.
    pub fn eirp_in(&self, reference: Megahertz) -> Option<Dbw> {
        Some(Dbw(self.eirp?.0 + 10.0 * (reference.0 / self.bandwidth.0).min(1.0).log10()))
    }

    /// This emission with whatever the fix reports in its place.
    pub fn at(&self, fix: &Fix) -> Self {
        Self {
            frequency: fix.frequency.unwrap_or(self.frequency),
            bandwidth: fix.bandwidth.unwrap_or(self.bandwidth),
            eirp: fix.eirp.or(self.eirp),
        }
    }
}

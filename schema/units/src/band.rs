use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Megahertz;

/// A range of frequencies.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(
    feature = "contracts",
    derive(schemars::JsonSchema, async_graphql::SimpleObject, async_graphql::InputObject),
    graphql(input_name = "BandInput")
)]
pub struct Band {
    /// The lower edge.
    pub low: Megahertz,
    /// The upper edge.
    pub high: Megahertz,
}

impl Band {
    /// Where ESIM transmit (resolves 1).
    pub const ESIM_UPLINK: Self = Self::new(27_500.0, 29_500.0);
    /// Where ESIM receive (resolves 1).
    pub const ESIM_DOWNLINK: Self = Self::new(17_700.0, 19_700.0);

    pub const fn new(low_mhz: f64, high_mhz: f64) -> Self {
        Self { low: Megahertz(low_mhz), high: Megahertz(high_mhz) }
    }

    /// The band that an emission occupies.
    pub fn around(centre: Megahertz, bandwidth: Megahertz) -> Self {
        Self::new(centre.0 - bandwidth.0 / 2.0, centre.0 + bandwidth.0 / 2.0)
    }

    /// Whether the two share any spectrum. Neighbours that only touch do not, but a single
    /// frequency on an edge belongs to the band.
    pub fn overlaps(self, other: Self) -> bool {
        (self.low < other.high && other.low < self.high)
            || self.contains(other)
            || other.contains(self)
    }

    pub fn contains(self, other: Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    /// The spectrum that the two share, if they overlap.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let shared = Self::new(self.low.0.max(other.low.0), self.high.0.min(other.high.0));
        self.overlaps(other).then_some(shared)
    }

    /// Whether these bands, in any order, together hold all of this one.
    pub fn is_covered_by(self, bands: &[Self]) -> bool {
        let mut reached = self.low;
        while let Some(next) = bands.iter().find(|band| band.low <= reached && reached < band.high)
        {
            reached = next.high;
        }
        (self.low < reached && self.high <= reached) || bands.iter().any(|band| band.contains(self))
    }
}

impl fmt::Display for Band {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}–{}", self.low.0, self.high)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_emission_overlaps_a_band_that_its_centre_lies_outside() {
        assert!(Band::around(Megahertz(27_499.0), Megahertz(6.0)).overlaps(Band::ESIM_UPLINK));
    }

    #[test]
    fn adjoining_bands_cover_an_emission_together_but_a_gap_does_not() {
        let emission = Band::new(27_997.0, 28_003.0);
        let upper = Band::new(28_000.0, 28_500.0);
        assert!(emission.is_covered_by(&[upper, Band::new(27_500.0, 28_000.0)]));
        assert!(!emission.is_covered_by(&[upper, Band::new(27_500.0, 27_999.0)]));
    }

    #[test]
    fn neighbours_do_not_overlap_but_an_edge_frequency_does() {
        assert!(!Band::new(27_494.0, 27_500.0).overlaps(Band::ESIM_UPLINK));
        assert!(Band::new(27_500.0, 27_500.0).overlaps(Band::ESIM_UPLINK));
    }
}

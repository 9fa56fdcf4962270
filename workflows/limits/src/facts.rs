//! What administrations have granted and declared. Nothing here is ever implied (resolves 6).

use std::sync::Arc;

use chrono::{DateTime, Utc};
use quietband_geography::Region;
use quietband_units::{Band, Dbw, Decibels, Fix, ItuSymbol, Kilometres, Position};

use crate::StationKind;

/// The standing facts that bear on one station.
#[derive(Clone, Debug, Default)]
pub struct Facts {
    pub authorizations: Vec<Authorization>,
    pub agreements: Vec<Agreement>,
    pub terrestrial_services: Vec<TerrestrialServices>,
    /// `None` when they are unknown, which leaves Annex 2 not checked.
    pub feeder_links: Option<Vec<FeederLink>>,
}

/// When, where and in which bands a grant holds. The default is always, anywhere, in any band.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub from: Option<DateTime<Utc>>,
    /// The first moment at which it no longer holds.
    pub until: Option<DateTime<Utc>>,
    /// Together they must hold the whole emission.
    pub bands: Option<Vec<Band>>,
    /// Where the terminal must be.
    pub area: Option<Arc<Region>>,
}

/// Leave to operate in an administration's territory, waters and airspace (resolves 3).
#[derive(Clone, Debug)]
pub struct Authorization {
    pub administration: ItuSymbol,
    /// `None` for every kind.
    pub kinds: Option<Vec<StationKind>>,
    pub scope: Scope,
    /// Repeated in each finding that relies on it.
    pub reference: Option<String>,
}

/// A prior agreement. It relaxes its grantor's limit and nobody else's (further resolves).
#[derive(Clone, Debug)]
pub struct Agreement {
    pub grantor: ItuSymbol,
    pub terms: Terms,
    pub scope: Scope,
    /// Repeated in each finding that relies on it.
    pub reference: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Terms {
    /// Annex 3 §2.1: ships may transmit down to this distance from the low-water mark.
    Coastal { minimum_distance: Kilometres },
    /// Annex 3 §2.2: ships may radiate this much, in 14 MHz, towards the grantor.
    HorizonEirp { limit: Dbw },
    /// Annex 3 §5: aircraft may exceed the masks by this much.
    Pfd { excess: Decibels },
    /// Annex 3 §3.3: aircraft may transmit inside the territory.
    Airspace,
    /// Annex 2: coordination with the grantor's feeder links is agreed.
    FeederLinkCoordination,
}

/// The bands in which an administration has authorized fixed or mobile services (Annex 3 §3.3).
/// An empty list declares that there are none.
#[derive(Clone, Debug)]
pub struct TerrestrialServices {
    pub administration: ItuSymbol,
    pub bands: Vec<Band>,
}

/// A non-GSO MSS feeder-link earth station that Annex 2 covers (resolves 1.1.7).
#[derive(Clone, Debug)]
pub struct FeederLink {
    pub administration: ItuSymbol,
    pub position: Position,
    /// The frequencies that it uses.
    pub bands: Vec<Band>,
}

impl Scope {
    pub fn covers(&self, fix: &Fix, band: Band) -> bool {
        self.holds_at(fix) && self.bands.as_ref().is_none_or(|bands| band.is_covered_by(bands))
    }

    pub(crate) fn holds_at(&self, fix: &Fix) -> bool {
        self.from.is_none_or(|from| from <= fix.time)
            && self.until.is_none_or(|until| fix.time < until)
            && self.area.as_ref().is_none_or(|area| area.contains(fix.position))
    }
}

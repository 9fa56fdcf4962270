//! One administration's land and waters, and how far each answer about them can be trusted.

use std::sync::Arc;

use quietband_units::{ItuSymbol, Kilometres, Position};

use crate::{Edge, Region, Site, shore};

/// Twelve nautical miles, the usual breadth of a territorial sea.
const TERRITORIAL_SEA: Kilometres = Kilometres(22.224);
/// How far a point of the finer coast may be from the low-water line.
const SHORE_TOLERANCE: Kilometres = Kilometres(0.75);

/// Whose a territory is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Holder {
    Administration(ItuSymbol),
    /// Disputed land, and Antarctica: the map names no owner.
    Undetermined,
}

impl Holder {
    pub fn administration(self) -> Option<ItuSymbol> {
        match self {
            Self::Administration(symbol) => Some(symbol),
            Self::Undetermined => None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accuracy {
    /// From the built-in map.
    Approximate,
    /// From the administration itself, and so exact.
    Official,
}

impl Accuracy {
    /// How far a line may be from where it is drawn.
    pub fn tolerance(self) -> Kilometres {
        match self {
            Self::Approximate => Kilometres(2.0),
            Self::Official => Kilometres(0.0),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Layer {
    pub region: Arc<Region>,
    pub accuracy: Accuracy,
}

#[derive(Clone, Debug)]
pub struct Territory {
    pub holder: Holder,
    pub land: Layer,
    /// The territorial sea. It may cover the land too, as the built-in one does.
    pub waters: Option<Layer>,
}

/// The distance to a low-water line. On an official line the three figures are equal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CoastDistance {
    /// To the mapped coast or, with none in reach, to the islet that the territorial sea implies.
    pub estimate: Kilometres,
    pub at_least: Kilometres,
    /// Infinite when no mapped land is in reach.
    pub at_most: Kilometres,
    /// The point measured to.
    pub place: Position,
}

/// Whether a place is in a territory, its territorial sea included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    Outside,
    /// The map cannot tell.
    Unsure,
    Inside,
}

impl Territory {
    /// The distance to this territory's coast, if it may be within reach. Ports, rivers and
    /// lakes are behind the low-water line, so their distance is zero. A landlocked State has none.
    pub fn coast_distance(&self, site: &Site, reach: Kilometres) -> Option<CoastDistance> {
        let land = &self.land.region;
        let mapped = if land.has(Edge::Seaward) && land.contains(site.position()) {
            Some((Kilometres(0.0), site.position()))
        } else {
            land.nearest(site, &[Edge::Seaward], reach).map(|to| (to.distance, to.position()))
        };
        let implied = self.implied_coast(site, mapped.map_or(reach, |(distance, _)| distance));
        let is_in_gulf = || mapped.is_none() && self.is_in_gulf(site, reach);
        let (estimate, place) = mapped.or(implied.filter(|_| !is_in_gulf()))?;
        let nearest = implied.map_or(estimate, |(distance, _)| distance);
        let tolerance = self.land.accuracy.tolerance().0;
        Some(CoastDistance {
            estimate,
            at_least: Kilometres((nearest.0 - tolerance).max(0.0)),
            at_most: Kilometres(mapped.map_or(f64::INFINITY, |_| estimate.0 + tolerance)),
            place,
        })
    }

    /// The distance to this territory's coast by a finer map, which can only show that it is near.
    pub fn finer_coast_distance(&self, site: &Site, reach: Kilometres) -> Option<CoastDistance> {
        let is_built_in = self.land.accuracy == Accuracy::Approximate;
        let (estimate, place) =
            shore::nearest(self.holder, site.position(), reach).filter(|_| is_built_in)?;
        let at_most = Kilometres(estimate.0 + SHORE_TOLERANCE.0);
        Some(CoastDistance { estimate, at_least: Kilometres(0.0), at_most, place })
    }

    /// The distance to this territory from a lake or a river, where its borders count as its coast.
    pub fn bank_distance(&self, site: &Site, reach: Kilometres) -> Option<CoastDistance> {
        let (estimate, place) = if self.land.region.contains(site.position()) {
            (Kilometres(0.0), site.position())
        } else {
            self.land
                .region
                .nearest(site, Edge::BOUNDARY, reach)
                .map(|to| (to.distance, to.position()))?
        };
        let tolerance = self.land.accuracy.tolerance().0;
        let [at_least, at_most] =
            [(estimate.0 - tolerance).max(0.0), estimate.0 + tolerance].map(Kilometres);
        Some(CoastDistance { estimate, at_least, at_most, place })
    }

    /// Waters such as Hudson Bay are enclosed whole, and so imply no islet far from their edge.
    fn is_in_gulf(&self, site: &Site, reach: Kilometres) -> bool {
        let is_deep_in = |sea: &Region| {
            sea.contains(site.position())
                && sea.nearest(site, &[Edge::Seaward], TERRITORIAL_SEA).is_none()
        };
        // Disputed waters are drawn round reefs that no source maps.
        self.holder != Holder::Undetermined
            && self.waters.as_ref().is_some_and(|it| is_deep_in(&it.region))
            && self.finer_coast_distance(site, reach).is_none()
    }

    /// The built-in land lacks islets, but their territorial sea gives them away.
    fn implied_coast(&self, site: &Site, within: Kilometres) -> Option<(Kilometres, Position)> {
        let sea = &self.waters.as_ref()?.region;
        let reach = Kilometres(within.0 - TERRITORIAL_SEA.0);
        let exact = self.land.accuracy == Accuracy::Official;
        if exact || reach.0 <= 0.0 || !self.land.region.has(Edge::Seaward) {
            return None;
        }
        if sea.contains(site.position()) {
            return Some((TERRITORIAL_SEA, site.position()));
        }
        let limit = sea.nearest(site, &[Edge::Seaward], reach)?;
        Some((Kilometres(limit.distance.0 + TERRITORIAL_SEA.0), limit.position()))
    }

    pub fn presence(&self, site: &Site) -> Presence {
        let on_land = self.land.region.contains(site.position());
        if on_land && self.land.accuracy == Accuracy::Official {
            return Presence::Inside;
        }
        let near_land = || {
            let reach = Kilometres(TERRITORIAL_SEA.0 + self.land.accuracy.tolerance().0);
            on_land || self.land.region.nearest(site, &[Edge::Seaward], reach).is_some()
        };
        let unsure_if = |doubt| if doubt { Presence::Unsure } else { Presence::Outside };
        let Some(waters) = &self.waters else { return unsure_if(near_land()) };
        let in_waters = waters.region.contains(site.position());
        let near_limit =
            || waters.region.nearest(site, Edge::BOUNDARY, waters.accuracy.tolerance()).is_some();
        match waters.accuracy {
            Accuracy::Official if in_waters => Presence::Inside,
            // An official sea can be a belt, which leaves the land to the built-in map.
            Accuracy::Official if on_land => {
                let tolerance = self.land.accuracy.tolerance();
                let border = self.land.region.nearest(site, &[Edge::Border], tolerance);
                if border.is_some() { Presence::Unsure } else { Presence::Inside }
            }
            Accuracy::Official => Presence::Outside,
            // Far from any mapped land, these waters may be a claim that others do not accept.
            Accuracy::Approximate if in_waters && !near_limit() && near_land() => Presence::Inside,
            // Not all disputed land has its waters drawn.
            Accuracy::Approximate if self.holder == Holder::Undetermined => {
                unsure_if(in_waters || near_land())
            }
            Accuracy::Approximate => unsure_if(in_waters || on_land || near_limit()),
        }
    }

    /// The land, then the waters.
    pub fn layers(&self) -> impl Iterator<Item = &Layer> {
        std::iter::once(&self.land).chain(&self.waters)
    }
}

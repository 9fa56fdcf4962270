//! Who claims the land to which the map gives no owner.

use std::sync::LazyLock;

use quietband_units::{ItuSymbol, Kilometres, Position};

use crate::distance;

static DISPUTES: LazyLock<Vec<Dispute>> =
    LazyLock::new(|| rows().filter_map(Dispute::read).collect());

/// Those who claim some of the disputed land near a place. Antarctica has none here.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Claimants {
    pub administrations: Vec<ItuSymbol>,
    /// Whether there is also one that is no Member State, and whose consent cannot be entered.
    pub has_others: bool,
}

impl Claimants {
    pub fn near(place: Position, reach: Kilometres) -> Self {
        let mut all = Self::default();
        for dispute in DISPUTES.iter().filter(|it| it.distance_from(place) <= reach) {
            all.administrations.extend(&dispute.claimants.administrations);
            all.has_others |= dispute.claimants.has_others;
        }
        all
    }

    /// Whether the consent of [`Self::administrations`] is everybody's.
    pub fn are_complete(&self) -> bool {
        !self.has_others && !self.administrations.is_empty()
    }
}

struct Dispute {
    /// West, south, east and north.
    edges: [f64; 4],
    claimants: Claimants,
}

fn rows() -> impl Iterator<Item = &'static str> {
    let lines = include_str!("../map/disputes.txt").lines();
    lines.filter_map(|line| line.split('#').next()).filter(|row| !row.is_empty())
}

impl Dispute {
    fn read(row: &str) -> Option<Self> {
        let mut words = row.split_whitespace();
        let mut edge = || words.next()?.parse().ok();
        let edges = [edge()?, edge()?, edge()?, edge()?];
        let (others, symbols): (Vec<_>, Vec<_>) = words.partition(|word| *word == "+");
        let administrations = symbols.iter().map(|it| it.parse().ok()).collect::<Option<_>>()?;
        Some(Self {
            edges,
            claimants: Claimants { administrations, has_others: !others.is_empty() },
        })
    }

    fn distance_from(&self, place: Position) -> Kilometres {
        let [west, south, east, north] = self.edges;
        distance(
            place,
            Position { lat: place.lat.clamp(south, north), lon: place.lon.clamp(west, east) },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Atlas, Holder};

    #[test]
    fn all_disputed_land_north_of_antarctica_has_claimants() {
        assert_eq!(DISPUTES.len(), rows().count());
        let world = Atlas::built_in();
        let disputed = &world.territory(Holder::Undetermined).unwrap().land.region;
        for corner in disputed.rings().flatten().map(|it| it.position).filter(|it| it.lat > -60.0) {
            assert_ne!(Claimants::near(corner, Kilometres(5.0)), Claimants::default(), "{corner}");
        }
    }
}

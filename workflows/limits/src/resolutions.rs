//! The Resolutions on ESIM in the Ka band, each with its bands, its duties and its clocks. To add
//! one, write its entry here and put it in [`ALL`].

use chrono::TimeDelta;
use quietband_units::Band;

#[derive(Debug, PartialEq)]
pub struct Resolution {
    pub number: u16,
    pub is_geostationary: bool,
    pub uplinks: &'static [Band],
    pub downlinks: &'static [Band],
    pub limits: Limits,
    /// The notifying administration always owes the remedy. This says whether the administrations
    /// that authorized the terminal owe it too.
    pub authorizers_owe_remedy: bool,
    pub clocks: Option<Clocks>,
    /// What a letter about interference relies on.
    pub provisions: &'static str,
}

/// Which checks a transmission is held to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limits {
    /// Annexes 1 to 3 of Resolution 169.
    Annexes169,
    /// The off-axis mask in the annex to Resolution 156.
    Mask156,
    /// They are not built in, so nothing under this Resolution is clear.
    Unknown,
}

/// Time limits that are law. Each runs from the day on which the Bureau sends something.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clocks {
    /// From its reminder until a case that persists goes to the Radio Regulations Board.
    pub remedy: TimeDelta,
    /// From its request for the list of authorizing administrations until it reminds.
    pub list: TimeDelta,
    /// From that reminder until the case goes to the Board.
    pub list_reminder: TimeDelta,
}

pub const RESOLUTION_169: Resolution = Resolution {
    number: 169,
    is_geostationary: true,
    uplinks: &[Band::ESIM_UPLINK],
    downlinks: &[Band::ESIM_DOWNLINK],
    limits: Limits::Annexes169,
    // Resolves 4.2.
    authorizers_owe_remedy: true,
    clocks: None,
    provisions: "resolves 4, 5.4",
};

pub const RESOLUTION_156: Resolution = Resolution {
    number: 156,
    is_geostationary: true,
    uplinks: &[Band::new(29_500.0, 30_000.0)],
    downlinks: &[Band::new(19_700.0, 20_200.0)],
    limits: Limits::Mask156,
    // Resolves 1.4.
    authorizers_owe_remedy: false,
    clocks: None,
    provisions: "resolves 1.4, 4",
};

pub const RESOLUTION_123: Resolution = Resolution {
    number: 123,
    is_geostationary: false,
    uplinks: &[Band::new(27_500.0, 29_100.0), Band::new(29_500.0, 30_000.0)],
    downlinks: &[
        Band::new(17_700.0, 18_600.0),
        Band::new(18_800.0, 19_300.0),
        Band::new(19_700.0, 20_200.0),
    ],
    limits: Limits::Unknown,
    // Resolves 6.1 and 6.3.
    authorizers_owe_remedy: false,
    clocks: Some(Clocks {
        // Further resolves 3.
        remedy: TimeDelta::days(30),
        // Instructs the Director 4.3 and 4.4.
        list: TimeDelta::days(45),
        list_reminder: TimeDelta::days(15),
    }),
    provisions: "resolves 6, 7",
};

/// The first of each orbit governs whatever lies outside the bands of them all.
pub const ALL: &[Resolution] = &[RESOLUTION_169, RESOLUTION_156, RESOLUTION_123];

impl Resolution {
    /// The part of an emission that it governs.
    pub fn part_of(&self, emission: Band) -> Option<Band> {
        self.uplinks.iter().find_map(|band| emission.intersection(*band))
    }
}

pub fn of_orbit(is_geostationary: bool) -> impl Iterator<Item = &'static Resolution> + Clone {
    ALL.iter().filter(move |it| it.is_geostationary == is_geostationary)
}

/// The one whose bands hold an emission's centre.
pub fn governing(is_geostationary: bool, emission: Band) -> &'static Resolution {
    let centre = (emission.low.0 + emission.high.0) / 2.0;
    let mut all = of_orbit(is_geostationary);
    let by_band = all.clone().find(|it| it.part_of(Band::new(centre, centre)).is_some());
    by_band.or(all.next()).unwrap_or(&RESOLUTION_169)
}

pub fn numbered(number: u16) -> Option<&'static Resolution> {
    ALL.iter().find(|it| it.number == number)
}

/// Where ESIM transmit under any of these. Bands that touch are joined.
pub fn uplinks(among: impl IntoIterator<Item = &'static Resolution>) -> Vec<Band> {
    joined(among.into_iter().flat_map(|it| it.uplinks))
}

/// Where they transmit or receive.
pub fn bands(among: impl IntoIterator<Item = &'static Resolution>) -> Vec<Band> {
    joined(among.into_iter().flat_map(|it| it.downlinks.iter().chain(it.uplinks)))
}

fn joined<'a>(bands: impl Iterator<Item = &'a Band>) -> Vec<Band> {
    let mut bands = Vec::from_iter(bands.copied());
    bands.sort_by(|one, other| one.low.0.total_cmp(&other.low.0));
    bands.dedup_by(|next, kept| {
        let touches = next.low <= kept.high;
        if touches {
            kept.high.0 = kept.high.0.max(next.high.0);
        }
        touches
    });
    bands
}

//! The masks of Annex 1, Annex 3 and Resolution 156, laid out as their texts lay them out.

use quietband_units::{Dbw, Degrees, Megahertz, Metres};

use crate::{Provision, Unit};

/// `level + slope · log10(angle)`, up to and including an angle.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub up_to: f64,
    level: f64,
    pub slope: f64,
}

impl Piece {
    const fn new(up_to: f64, level: f64, slope: f64) -> Self {
        Self { up_to, level, slope }
    }

    pub fn at(&self, angle: f64) -> f64 {
        if self.slope == 0.0 { self.level } else { self.level + self.slope * angle.log10() }
    }
}

/// Annex 1 a) starts here.
pub(crate) const OFF_AXIS_FROM: Degrees = Degrees(3.0);

/// Annex 1 a), in dB(W/40 kHz). It really does jump 10 dB at 48°.
pub(crate) const OFF_AXIS: [Piece; 4] = [
    Piece::new(7.0, 28.0, -25.0),
    Piece::new(9.2, 7.0, 0.0),
    Piece::new(48.0, 31.0, -25.0),
    Piece::new(180.0, -1.0, 0.0),
];

pub(crate) const RESOLUTION_156_FROM: Degrees = Degrees(2.0);

/// The annex to Resolution 156, in dB(W/40 kHz).
pub(crate) const RESOLUTION_156: [Piece; 4] = [
    Piece::new(7.0, 19.0, -25.0),
    Piece::new(9.2, -2.0, 0.0),
    Piece::new(48.0, 22.0, -25.0),
    Piece::new(180.0, -10.0, 0.0),
];

/// Annex 3 §3.1, in dB(W/(m²·14 MHz)).
const ABOVE_3_KM: [Piece; 6] = [
    Piece::new(0.01, -124.7, 0.0),
    Piece::new(0.3, -120.9, 1.9),
    Piece::new(1.0, -116.2, 11.0),
    Piece::new(2.0, -116.2, 18.0),
    Piece::new(8.0, -117.9, 23.7),
    Piece::new(90.0, -96.5, 0.0),
];

/// Annex 3 §3.2, in dB(W/(m²·1 MHz)).
const UP_TO_3_KM: [Piece; 5] = [
    Piece::new(0.01, -136.2, 0.0),
    Piece::new(0.3, -132.4, 1.9),
    Piece::new(1.0, -127.7, 11.0),
    Piece::new(12.4, -127.7, 18.0),
    Piece::new(90.0, -108.0, 0.0),
];

fn level(pieces: &[Piece], angle: Degrees) -> f64 {
    let index = pieces.partition_point(|piece| piece.up_to < angle.0);
    pieces[index.min(pieces.len() - 1)].at(angle.0)
}

/// Annex 1 a): the most e.i.r.p. in 40 kHz at an angle off axis. There is no limit under 3°.
pub fn off_axis_limit(angle: Degrees) -> Option<Dbw> {
    (angle >= OFF_AXIS_FROM).then(|| Dbw(level(&OFF_AXIS, angle)))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PfdMask {
    /// Annex 3 §3.1.
    Above3Km,
    /// Annex 3 §3.2, which includes 3 km itself.
    UpTo3Km,
}

impl PfdMask {
    pub fn at_altitude(altitude: Metres) -> Self {
        if altitude > Metres(3000.0) { Self::Above3Km } else { Self::UpTo3Km }
    }

    /// In [`Self::unit`], for a wave that arrives at this angle above the horizon.
    pub fn limit(self, arrival: Degrees) -> f64 {
        level(self.pieces(), arrival)
    }

    /// The angles at which one formula gives way to the next.
    pub fn joints(self) -> impl Iterator<Item = Degrees> {
        self.pieces().iter().map(|piece| Degrees(piece.up_to))
    }

    pub fn reference_bandwidth(self) -> Megahertz {
        match self {
            Self::Above3Km => Megahertz(14.0),
            Self::UpTo3Km => Megahertz(1.0),
        }
    }

    pub fn unit(self) -> Unit {
        match self {
            Self::Above3Km => Unit::PfdPer14Mhz,
            Self::UpTo3Km => Unit::PfdPer1Mhz,
        }
    }

    pub fn provision(self) -> Provision {
        match self {
            Self::Above3Km => Provision::PfdAbove3Km,
            Self::UpTo3Km => Provision::PfdUpTo3Km,
        }
    }

    pub(crate) fn pieces(self) -> &'static [Piece] {
        match self {
            Self::Above3Km => &ABOVE_3_KM,
            Self::UpTo3Km => &UP_TO_3_KM,
        }
    }
}

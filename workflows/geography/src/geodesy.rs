//! Measuring on WGS 84.

use std::sync::LazyLock;

use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic};
use quietband_units::{Degrees, Kilometres, Position};

use crate::Vector;

/// The radius of the sphere on which radio paths are drawn.
pub const MEAN_RADIUS: Kilometres = Kilometres(6371.0);

const EQUATORIAL_RADIUS_KM: f64 = 6378.137;
/// The square of the ratio of the polar to the equatorial radius.
const SQUASH: f64 = 0.993_305_620_009_858_7;

static WGS84: LazyLock<Geodesic> = LazyLock::new(Geodesic::wgs84);

/// The length of the geodesic between two places.
pub fn distance(from: Position, to: Position) -> Kilometres {
    let metres: f64 = WGS84.inverse(from.lat, from.lon, to.lat, to.lon);
    Kilometres(metres / 1000.0)
}

/// The direction in which that geodesic starts, clockwise from true north.
pub fn bearing(from: Position, to: Position) -> Degrees {
    let (start, _, _): (f64, f64, f64) = WGS84.inverse(from.lat, from.lon, to.lat, to.lon);
    Degrees(start.rem_euclid(360.0))
}

/// Where a geodesic of that direction and length ends.
pub fn destination(from: Position, bearing: Degrees, length: Kilometres) -> Position {
    let (lat, lon) = WGS84.direct(from.lat, from.lon, bearing.0, length.0 * 1000.0);
    Position { lat, lon }
}

/// The same longitude or turn, from -180° up to 180°.
pub fn wrap_degrees(angle: f64) -> f64 {
    (angle + 180.0).rem_euclid(360.0) - 180.0
}

/// A place with its trigonometry done, for asking several questions about it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    position: Position,
    up: Vector,
    pub(crate) point: Vector,
}

impl Site {
    pub fn new(position: Position) -> Self {
        let up = Vector::up(position);
        Self { position, up, point: surface_point(up) }
    }

    pub fn position(&self) -> Position {
        self.position
    }

    pub fn up(&self) -> Vector {
        self.up
    }
}

/// The point of the ellipsoid, in kilometres from its centre, whose vertical is `up`.
pub(crate) fn surface_point(up: Vector) -> Vector {
    let normal_radius = EQUATORIAL_RADIUS_KM / (1.0 - (1.0 - SQUASH) * up.z * up.z).sqrt();
    Vector { z: up.z * SQUASH, ..up } * normal_radius
}

/// The vertical at a point on or near the ellipsoid.
#[inline]
pub(crate) fn vertical(point: Vector) -> Vector {
    Vector { z: point.z * SQUASH.recip(), ..point }.unit()
}

/// The geodesic over a chord: within 0.1 m at 150 km, and 15 m at 1,000 km.
pub(crate) fn arc_over(chord_km: f64) -> Kilometres {
    Kilometres(2.0 * MEAN_RADIUS.0 * (chord_km / (2.0 * MEAN_RADIUS.0)).min(1.0).asin())
}

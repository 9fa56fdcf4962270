//! Where the antenna points: straight rays, a sphere of 6,371 km, an orbit of radius 42,164 km.

use quietband_geography::{MEAN_RADIUS, Patch, Vector};
use quietband_units::{Degrees, Metres, Position};

const ORBIT_RADIUS_KM: f64 = 42_164.0;

/// A terminal's view of its geostationary satellite.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub(crate) up: Vector,
    /// Level, and towards the satellite.
    pub(crate) ahead: Vector,
    pub(crate) sin_elevation: f64,
    pub(crate) cos_elevation: f64,
    pub(crate) height_km: f64,
    terminal: Vector,
    boresight: Vector,
}

impl Look {
    /// `None` when the Earth hides the satellite.
    pub fn new(position: Position, altitude: Metres, satellite_longitude: Degrees) -> Option<Self> {
        let (up, height_km) = (Vector::up(position), altitude.0.max(0.0) / 1000.0);
        let terminal = up * (MEAN_RADIUS.0 + height_km);
        let boresight = (satellite(satellite_longitude) - terminal).unit();
        let sin_elevation = boresight.dot(up).min(1.0);
        let cos_elevation = (1.0 - sin_elevation * sin_elevation).sqrt();
        // Right under the satellite any level direction will do, and north is one.
        let north = Vector { x: 0.0, y: 0.0, z: 1.0 };
        let ahead =
            if cos_elevation < 1e-6 { north } else { (boresight - up * sin_elevation).unit() };
        let hidden =
            sin_elevation < 0.0 && cos_elevation * (MEAN_RADIUS.0 + height_km) <= MEAN_RADIUS.0;
        let look = Self { up, ahead, sin_elevation, cos_elevation, height_km, terminal, boresight };
        (!hidden).then_some(look)
    }

    /// The same aim, from this height above the ground.
    pub(crate) fn at_height(self, height: Metres) -> Self {
        let height_km = height.0 / 1000.0;
        Self { height_km, terminal: self.up * (MEAN_RADIUS.0 + height_km), ..self }
    }

    pub fn elevation(&self) -> Degrees {
        Degrees(self.sin_elevation.asin().to_degrees())
    }

    /// The angle between the satellite and a place at sea level.
    pub fn off_axis_to(&self, place: Position) -> Degrees {
        self.off_axis(Vector::up(place) * MEAN_RADIUS.0)
    }

    /// The angle between the satellite and another one.
    pub fn off_axis_to_satellite(&self, longitude: Degrees) -> Degrees {
        self.off_axis(satellite(longitude))
    }

    fn off_axis(&self, target: Vector) -> Degrees {
        let cosine = (target - self.terminal).unit().dot(self.boresight);
        Degrees(cosine.clamp(-1.0, 1.0).acos().to_degrees())
    }

    /// The straight line from the point under the terminal to the point whose vertical is `up`.
    pub(crate) fn chord_km(&self, up: Vector) -> f64 {
        (up - self.up).length() * MEAN_RADIUS.0
    }

    /// The least and the greatest cosine of the turn in azimuth from the satellite to a patch.
    pub(crate) fn turn_cosines(&self, patch: Patch) -> [f64; 2] {
        let level = (patch.up - self.up * patch.up.dot(self.up)).length();
        let sin_spread = patch.radius.0 / MEAN_RADIUS.0 / level;
        if sin_spread.is_nan() || sin_spread >= 1.0 {
            return [-1.0, 1.0];
        }
        let cos_spread = (1.0 - sin_spread * sin_spread).sqrt();
        let cos_turn = (patch.up.dot(self.ahead) / level).clamp(-1.0, 1.0);
        let swing = (1.0 - cos_turn * cos_turn).sqrt() * sin_spread;
        [
            if cos_turn <= -cos_spread { -1.0 } else { cos_turn * cos_spread - swing },
            if cos_turn >= cos_spread { 1.0 } else { cos_turn * cos_spread + swing },
        ]
    }
}

fn satellite(longitude: Degrees) -> Vector {
    Vector::up(Position { lat: 0.0, lon: longitude.0 }) * ORBIT_RADIUS_KM
}

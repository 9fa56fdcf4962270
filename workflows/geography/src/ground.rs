//! The height of the ground, from NOAA's ETOPO5. `map/make.py` writes the table, and describes it.

use quietband_units::{Kilometres, Metres, Position};

const CELLS_PER_DEGREE: f64 = 4.0;
const ROWS: usize = 720;
const COLUMNS: usize = 1440;
const METRES_PER_SQUARED_STEP: f64 = 0.14;
const KM_PER_DEGREE: f64 = 110.5;

static HEIGHTS: &[u8; 2 * ROWS * COLUMNS] = include_bytes!("../map/ground.bin");

/// The range of the ground's height above sea level in an area. The sea counts as 0 m.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ground {
    pub lowest: Metres,
    pub highest: Metres,
}

impl Ground {
    /// Over every cell of the model that may lie within reach.
    pub fn around(Position { lat, lon }: Position, reach: Kilometres) -> Self {
        let tall = reach.0 / KM_PER_DEGREE;
        let wide = (tall / (lat.abs() + tall).min(89.9).to_radians().cos()).min(180.0);
        let row = |lat: f64| (((lat + 90.0) * CELLS_PER_DEGREE) as usize).min(ROWS - 1);
        // A whole turn is added, so that the cells west of the antimeridian count up too.
        let column = |lon: f64| ((lon + 540.0) * CELLS_PER_DEGREE) as usize;
        let (mut lowest, mut highest) = (u8::MAX, 0);
        for row in row(lat - tall)..=row(lat + tall) {
            for column in column(lon - wide)..=column(lon + wide) {
                let cell = 2 * (row * COLUMNS + column % COLUMNS);
                (lowest, highest) = (lowest.min(HEIGHTS[cell]), highest.max(HEIGHTS[cell + 1]));
            }
        }
        let metres = |step: u8| Metres(f64::from(step).powi(2) * METRES_PER_SQUARED_STEP);
        Self { lowest: metres(lowest), highest: metres(highest) }
    }

    pub fn middle(self) -> Metres {
        Metres((self.lowest.0 + self.highest.0) / 2.0)
    }

    /// The model holds means over some 9 km, so summits are higher and valleys deeper than it says.
    pub fn with_error(self) -> Self {
        let error = |height: Metres| if height.0 > 0.0 { 30.0 + 0.15 * height.0 } else { 0.0 };
        Self {
            lowest: Metres((self.lowest.0 - error(self.lowest)).max(0.0)),
            highest: Metres(self.highest.0 + error(self.highest)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn airports_lie_within_the_range_and_the_sea_is_level() {
        for (name, lat, lon, metres) in [
            ("La Paz", -16.513, -68.192, 4061.0),
            ("Bogotá", 4.702, -74.147, 2548.0),
            ("Denver", 39.862, -104.673, 1655.0),
            ("Miami", 25.795, -80.29, 3.0),
            ("Addis Ababa", 8.978, 38.799, 2334.0),
            ("Johannesburg", -26.139, 28.246, 1694.0),
            ("Madrid", 40.472, -3.561, 610.0),
            ("Mexico City", 19.436, -99.072, 2230.0),
        ] {
            let ground = Ground::around(Position { lat, lon }, Kilometres(0.0)).with_error();
            assert!((ground.lowest.0..=ground.highest.0).contains(&metres), "{name}: {ground:?}");
        }
        for (lat, lon) in [(30.0, 180.0), (30.0, -180.0), (90.0, 0.0)] {
            assert_eq!(
                Ground::around(Position { lat, lon }, Kilometres(300.0)).highest,
                Metres(0.0)
            );
        }
    }
}

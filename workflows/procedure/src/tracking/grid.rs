//! Numbered squares of the globe, by which the positions near a place are found.

use quietband_geography::MEAN_RADIUS;
use quietband_schema::units::{Kilometres, Position};

const CELL_DEG: f64 = 2.0;
const ROWS: i32 = 90;
const COLUMNS: i32 = 180;

pub fn cell(position: Position) -> i32 {
    row(position.lat) * COLUMNS + column(position.lon).rem_euclid(COLUMNS)
}

/// Every cell with a point within reach, and some more.
pub fn cells_around(centre: Position, reach: Kilometres) -> Vec<i32> {
    let angle = reach.0 / MEAN_RADIUS.0;
    let holds_a_pole = centre.lat.abs() + angle.to_degrees() >= 90.0;
    let columns = if holds_a_pole {
        0..=COLUMNS - 1
    } else {
        let half_width = (angle.sin() / centre.lat.to_radians().cos()).asin().to_degrees();
        column(centre.lon - half_width)..=column(centre.lon + half_width)
    };
    let rows = row(centre.lat - angle.to_degrees())..=row(centre.lat + angle.to_degrees());
    rows.flat_map(|row| columns.clone().map(move |it| row * COLUMNS + it.rem_euclid(COLUMNS)))
        .collect()
}

fn row(latitude: f64) -> i32 {
    (((latitude + 90.0) / CELL_DEG) as i32).clamp(0, ROWS - 1)
}

fn column(longitude: f64) -> i32 {
    ((longitude + 180.0) / CELL_DEG).floor() as i32
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};
    use quietband_geography::destination;
    use quietband_schema::units::Degrees;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(169), ..Default::default() })]

        #[test]
        fn no_place_within_reach_is_missed_at_a_pole_or_the_antimeridian(
            lat in -90.0..=90.0, lon in -180.0..=180.0, bearing in 0.0..360.0, km in 1.0..3000.0,
        ) {
            let centre = Position { lat, lon };
            let place = destination(centre, Degrees(bearing), Kilometres(km * 0.99));
            prop_assert!(cells_around(centre, Kilometres(km)).contains(&cell(place)));
        }
    }
}

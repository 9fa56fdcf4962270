//! Values as people type them. A reader never guesses: where two readings are plausible, its
//! reason says what to type instead.

mod coordinates;
mod curve;
mod designator;
mod identifiers;
mod number;
mod spectrum;
mod time;

pub use coordinates::{longitude, orbital_position, position};
pub use curve::{curve, figure};
pub use designator::emission;
pub use identifiers::{
    carrier, email, icao_address, imo_check_digit_holds, imo_number, mmsi, telephone,
};
pub use number::{bearing, bearings, decibels, kilometres};
pub use spectrum::{bands, bandwidth, frequency};
pub use time::{instant, zone};

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(169), ..Default::default() })]

        #[test]
        fn whatever_is_typed_gives_a_value_in_range_or_a_reason(
            text in "[-+−0-9.,;:/ °'\"′″NSEWOTZGMHKkzé]{0,24}|\\PC{0,12}",
        ) {
            if let Ok(place) = position(&text) {
                prop_assert!(place.lat.abs() <= 90.0 && place.lon.abs() <= 180.0);
            }
            for megahertz in [frequency(&text), bandwidth(&text)].into_iter().flatten() {
                prop_assert!(megahertz.0 > 0.0 && megahertz.0.is_finite());
            }
            let _ = (longitude(&text), emission(&text), bearings(&text), decibels(&text));
            let _ = (instant(&text, Some(chrono_tz::UTC)), imo_number(&text), email(&text));
        }
    }
}

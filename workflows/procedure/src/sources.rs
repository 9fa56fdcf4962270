//! Which networks could be the source of an interference whose reporter names none.

use quietband_limits::resolutions;
use quietband_schema::{
    report::Observation,
    table::network,
    units::{Band, Degrees, Kilometres, Position},
};

const EARTH_RADIUS: Kilometres = Kilometres(6_371.0);
const ORBIT_RADIUS: Kilometres = Kilometres(42_164.0);

pub fn band_of(observation: &Observation) -> Band {
    Band::around(observation.frequency, observation.bandwidth.unwrap_or_default())
}

/// From the lowest to the highest frequency on which any ESIM transmits.
pub fn uplink_span() -> Band {
    let all = resolutions::uplinks(resolutions::ALL).into_iter();
    all.reduce(|lowest, next| Band { high: next.high, ..lowest }).unwrap_or(Band::ESIM_UPLINK)
}

/// Some satellite of a non-geostationary system is always in view, so its bands alone decide.
pub fn is_possible(observation: &Observation, network: &network::Model) -> bool {
    match network.longitude() {
        Some(longitude) => could_be_source(observation, longitude, &network.bands),
        None => shares_band(observation, &network.bands),
    }
}

fn shares_band(observation: &Observation, bands: &[Band]) -> bool {
    let reported = band_of(observation);
    reported.overlaps(uplink_span()) && bands.iter().any(|band| band.overlaps(reported))
}

/// Whether a geostationary network's ESIM transmit on the reported frequency, and its satellite is
/// above the horizon where the source may be.
pub fn could_be_source(observation: &Observation, longitude: Degrees, bands: &[Band]) -> bool {
    let in_view = match observation.ellipse {
        Some(ellipse) => above_horizon(longitude, ellipse.centre, ellipse.semi_major),
        // A satellite hears a third of the globe, so the place of observation excludes nobody.
        None if observation.satellite_victim => true,
        None => above_horizon(longitude, observation.location, Kilometres(0.0)),
    };
    shares_band(observation, bands) && in_view
}

/// Whether a geostationary satellite can be seen from anywhere within `radius` of `place`.
fn above_horizon(longitude: Degrees, place: Position, radius: Kilometres) -> bool {
    let cosine = place.lat.to_radians().cos() * (place.lon - longitude.0).to_radians().cos();
    let reach = (EARTH_RADIUS.0 / ORBIT_RADIUS.0).acos();
    cosine.acos() <= reach + radius.0 / EARTH_RADIUS.0
}

#[cfg(test)]
pub(crate) mod tests {
    use quietband_schema::units::Megahertz;

    use super::*;

    pub fn observed_at(lat: f64, lon: f64) -> Observation {
        Observation {
            kind: Default::default(),
            location: Position { lat, lon },
            frequency: Megahertz(28_250.0),
            bandwidth: Some(Megahertz(6.0)),
            periods: Vec::new(),
            safety_service: false,
            satellite_victim: false,
            ellipse: None,
        }
    }

    #[test]
    fn the_horizon_lies_81_degrees_from_the_satellite() {
        let seen = |lat, lon, satellite| {
            could_be_source(&observed_at(lat, lon), Degrees(satellite), &[Band::ESIM_UPLINK])
        };
        assert!(seen(0.0, 0.0, 81.2) && !seen(0.0, 0.0, 81.4));
        assert!(seen(81.2, 10.0, 10.0) && !seen(-81.4, 10.0, 10.0));
        assert!(seen(0.0, 179.0, -170.0));
    }

    #[test]
    fn any_overlap_of_bands_counts_and_no_band_does_not() {
        let with =
            |bands: &[Band]| could_be_source(&observed_at(43.0, -8.0), Degrees(-30.0), bands);
        assert!(with(&[Band::new(28_252.0, 28_500.0)]));
        assert!(!with(&[Band::new(28_254.0, 28_500.0)]));
        assert!(!with(&[]));
    }
}

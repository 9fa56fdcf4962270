use quietband_limits::{Provision::*, *};
use quietband_units::*;

use crate::world::*;

fn aircraft() -> Station {
    Station { kind: StationKind::Aeronautical, ..ship() }
}

/// Over F, near its border with E.
fn flying(metres: f64) -> Fix {
    Fix { altitude: Some(Metres(metres)), ..at(-41.0, -131.2) }
}

#[test]
fn three_kilometres_itself_is_under_the_lower_mask() {
    let judge = |metres, mask| findings(&aircraft(), &Facts::default(), flying(metres), mask).len();
    assert_eq!((judge(3000.0, PfdUpTo3Km), judge(3000.0, PfdAbove3Km)), (2, 0));
    assert_eq!((judge(3001.0, PfdUpTo3Km), judge(3001.0, PfdAbove3Km)), (0, 2));
}

#[test]
fn a_higher_pfd_agreed_by_one_state_leaves_its_neighbours_limit() {
    let judge = |facts| judged(&aircraft(), &facts, flying(1000.0), PfdUpTo3Km);
    assert_eq!(judge(Facts::default()), "E breach, F breach");
    let excess = |db| agreed("F", Terms::Pfd { excess: Decibels(db) }, Scope::default());
    assert_eq!(judge(excess(40.0)), "E breach, F clear agreed");
    assert_eq!(judge(excess(1.0)), "E breach, F breach agreed");
}

#[test]
fn without_an_altitude_the_pfd_is_uncertain_and_on_the_ground_it_is_judged() {
    let judge = |fix| judged(&aircraft(), &Facts::default(), fix, PfdUpTo3Km);
    assert_eq!(judge(at(-41.0, -131.2)), "E uncertain no_altitude, F uncertain no_altitude");
    assert_eq!(judge(flying(0.0)), "F breach on_ground");
}

#[test]
fn a_shared_band_needs_an_airspace_agreement() {
    let judge = |facts: &Facts| judged(&aircraft(), facts, flying(11_000.0), Airspace);
    let services = |low| {
        vec![TerrestrialServices {
            administration: symbol("F"),
            bands: vec![Band::new(low, 29_000.0)],
        }]
    };
    let declared = |low| Facts { terrestrial_services: services(low), ..Facts::default() };
    assert_eq!(judge(&Facts::default()), "F not_checked services_undeclared");
    assert_eq!(judge(&declared(28_253.0)), "F clear no_shared_band");
    assert_eq!(judge(&declared(28_252.0)), "F breach");
    let with = |grantor| Facts {
        terrestrial_services: services(28_000.0),
        ..agreed(grantor, Terms::Airspace, Scope::default())
    };
    assert_eq!(judge(&with("E")), "F breach");
    assert_eq!(judge(&with("F")), "F clear agreed");
}

#[test]
fn the_pfd_straight_down_is_the_one_worked_by_hand() {
    let (place, pattern) = (Position { lat: 0.0, lon: -150.0 }, curve(&[[0, 0], [180, -47]]));
    let pfd = |propagation| {
        let look = Look::new(place, Metres(10_000.0), Degrees(-150.0)).unwrap();
        let beam = Beam {
            look,
            eirp: Dbw(47.0),
            frequency: Megahertz(28_500.0),
            pattern: &pattern,
            fuselage_loss: None,
            propagation,
        };
        Footprint::new(beam).at(place).unwrap().pfd
    };
    // 47 − 47 − 10·log10(4π·10⁸), and then 0.223 dB of gas.
    assert!((pfd(Propagation::FreeSpace) + 90.992).abs() < 0.001);
    assert!((pfd(Propagation::WithGasLoss) + 91.215).abs() < 0.001);
}

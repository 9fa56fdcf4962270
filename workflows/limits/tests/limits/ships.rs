use std::sync::Arc;

use quietband_geography::read_region;
use quietband_limits::{
    Provision::{Bands, CoastDistance, HorizonEirp, Pointing},
    *,
};
use quietband_units::*;

use crate::world::*;

const ANY_DISTANCE: Terms = Terms::Coastal { minimum_distance: Kilometres(0.0) };

/// 40 km south of where F and E meet.
fn off_the_border() -> Fix {
    at(-42.36, -131.0)
}

fn coast(facts: &Facts) -> String {
    judged(&ship(), facts, off_the_border(), CoastDistance)
}

#[test]
fn an_agreement_relaxes_its_grantors_limit_only() {
    assert_eq!(coast(&Facts::default()), "E breach, F breach");
    let facts = agreed("F", ANY_DISTANCE, Scope::default());
    assert_eq!(coast(&facts), "E breach, F clear agreed");
    assert_eq!(
        findings(&ship(), &facts, off_the_border(), CoastDistance)[1].relied_on.as_deref(),
        Some("A-1")
    );
}

#[test]
fn an_agreed_distance_is_still_a_limit() {
    let down_to =
        |km| agreed("F", Terms::Coastal { minimum_distance: Kilometres(km) }, Scope::default());
    assert_eq!(coast(&down_to(39.0)), "E breach, F clear agreed");
    assert_eq!(coast(&down_to(41.0)), "E breach, F breach agreed");
}

#[test]
fn an_agreement_holds_only_within_its_dates_bands_and_area() {
    let holds = |scope| coast(&agreed("F", ANY_DISTANCE, scope)).ends_with("agreed");
    let during =
        |from, until| Scope { from: Some(day(from)), until: Some(day(until)), ..Scope::default() };
    assert_eq!([during(10, 11), during(1, 10), during(11, 20)].map(holds), [true, false, false]);

    let up_to = |high| Scope { bands: Some(vec![Band::new(28_000.0, high)]), ..Scope::default() };
    assert_eq!([up_to(28_253.0), up_to(28_252.0)].map(holds), [true, false]);

    let south_of = |lat: f64| {
        let area = format!(
            r#"{{"type":"Polygon","coordinates":[[[-132,{lat}],[-130,{lat}],[-131,-50]]]}}"#
        );
        Scope { area: Some(Arc::new(read_region(&area).unwrap())), ..Scope::default() }
    };
    assert_eq!([south_of(-42.0), south_of(-43.0)].map(holds), [true, false]);
}

#[test]
fn excess_towards_the_horizon_needs_the_agreement_of_the_state_pointed_at() {
    // From here the satellite is 2° up in the west.
    let low = Station { satellite_longitude: Some(Degrees(155.5)), ..ship() };
    let (east_of_e, west_of_f) = (at(-41.0, -128.0), at(-41.0, -135.0));
    let horizon = |station, facts, fix| judged(station, facts, fix, HorizonEirp);
    let (high, nothing) = (ship(), Facts::default());
    assert_eq!(horizon(&high, &nothing, east_of_e), "clear");
    assert_eq!(horizon(&low, &nothing, east_of_e), "E breach");
    let facts = agreed("E", Terms::HorizonEirp { limit: Dbw(52.0) }, Scope::default());
    assert_eq!(horizon(&low, &facts, east_of_e), "E clear agreed");

    let loud = Fix { eirp: Some(Dbw(62.0)), ..west_of_f };
    assert_eq!(horizon(&low, &nothing, loud), "uncertain no_state_in_range");
}

#[test]
fn a_check_that_lacks_its_input_is_uncertain_and_the_rest_go_on() {
    let nothing = Facts::default();
    let mut station = Station { satellite_longitude: Some(Degrees(0.0)), ..ship() };
    let horizon = |station: &Station| judged(station, &nothing, off_the_border(), HorizonEirp);
    assert_eq!(horizon(&station), "uncertain satellite_below_horizon");
    assert_eq!(judged(&station, &nothing, off_the_border(), CoastDistance), "E breach, F breach");
    station = Station { antenna: Antenna::default(), ..ship() };
    assert_eq!(horizon(&station), "uncertain no_pattern");
    station.emission.eirp = None;
    assert_eq!(horizon(&station), "uncertain no_eirp");
}

#[test]
fn limits_apply_to_any_overlap_with_the_band_and_never_to_silence() {
    let judge = |fix, provision| judged(&ship(), &Facts::default(), fix, provision);
    let on = |mhz| Fix { frequency: Some(Megahertz(mhz)), ..off_the_border() };
    assert_eq!(judge(on(27_498.0), CoastDistance), "E breach, F breach");
    assert_eq!(judge(on(27_497.0), CoastDistance), "");
    assert_eq!(judge(on(27_497.0), Bands), "uncertain out_of_band");
    assert_eq!(judge(Fix { transmitting: Some(false), ..off_the_border() }, CoastDistance), "");
}

#[test]
fn a_territory_needs_its_own_authorization_for_this_kind_and_band() {
    let grant = |who, kind, band| Authorization {
        administration: symbol(who),
        kinds: Some(vec![kind]),
        scope: Scope { bands: Some(vec![band]), ..Scope::default() },
        reference: None,
    };
    let judge = |authorizations| {
        judged(
            &ship(),
            &Facts { authorizations, ..Facts::default() },
            at(-41.0, -133.0),
            Provision::Authorization,
        )
    };
    let [lower, upper] = [Band::new(27_500.0, 28_250.0), Band::new(28_250.0, 29_500.0)]
        .map(|band| grant("F", StationKind::Maritime, band));
    assert_eq!(judge(vec![grant("E", StationKind::Maritime, Band::ESIM_UPLINK)]), "F breach");
    assert_eq!(judge(vec![grant("F", StationKind::Land, Band::ESIM_UPLINK)]), "F breach");
    assert_eq!(judge(vec![lower.clone()]), "F breach");
    assert_eq!(judge(vec![lower, upper]), "F clear authorized");
}

#[test]
fn the_built_in_map_gives_three_verdicts() {
    let judge = |lat, lon| judged(&ship(), &Facts::default(), at(lat, lon), CoastDistance);
    assert_eq!(judge(40.5, -9.3), "POR breach");
    assert_eq!(judge(40.5, -9.64), "POR uncertain approximate_map");
    assert_eq!(judge(40.5, -10.2), "POR clear");
    assert_eq!(judge(-51.0, -59.0), "uncertain disputed_territory");
}

#[test]
fn a_pointing_error_is_judged_against_the_declared_accuracy() {
    let mut station = ship();
    let judge = |station: &Station, error: Option<f64>| {
        judged(
            station,
            &Facts::default(),
            Fix { pointing_error: error.map(Degrees), ..at(0.0, -140.0) },
            Pointing,
        )
    };
    assert_eq!(judge(&station, Some(0.3)), "not_checked no_pointing_accuracy");
    station.antenna.pointing_accuracy = Some(Degrees(0.2));
    let verdicts = [Some(0.2), Some(-0.3), None].map(|error| judge(&station, error));
    assert_eq!(verdicts, ["clear", "breach", "not_checked no_pointing_error"]);
}

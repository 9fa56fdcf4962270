use std::collections::HashMap;

use chrono::TimeDelta;
use proptest::{prelude::*, test_runner::RngSeed};
use quietband_geography::Atlas;
use quietband_schema::{
    event::TrackingEvent,
    id::{EsimId, NetworkId},
    registry::{EsimKind, OfficialAreaKind},
    table::esim,
    tracking::Worst,
    units::{Fix, Measure, Megahertz, Position, Provision, Reason, Unit, Verdict},
};

use super::{
    Sighting,
    episodes::gather,
    inspect::{Controls, Inspector, Offence},
    intake,
};
use crate::{
    cast::*,
    registry::{
        chronicle::{Chronicle, History, Records},
        territory::official_area,
    },
};

/// 45 km from the coast of Galicia, and far out in the Atlantic.
const NEAR: Position = Position { lat: 43.75, lon: -8.95 };
const FAR: Position = Position { lat: 43.0, lon: -20.0 };

fn chronicle(fleet: &[esim::Model]) -> Chronicle {
    Chronicle::new(Records {
        network: History::new(noon().now, network_of(&operator(), &administration())),
        fleet: fleet.iter().map(|it| History::new(noon().now, it.clone())).collect(),
        types: Vec::new(),
        authorizations: Vec::new(),
        examinations: Vec::new(),
        agreements: Vec::new(),
        territories: Vec::new(),
        states: HashMap::new(),
        shapes: HashMap::new(),
    })
}

fn ship(name: &str) -> esim::Model {
    let network = network_of(&operator(), &administration());
    esim::Model {
        mmsi: Some("999000101".into()),
        ..terminal_on(&network, name, EsimKind::Maritime)
    }
}

fn sending_at(position: Position) -> Fix {
    Fix {
        transmitting: Some(true),
        frequency: Some(Megahertz(28_250.0)),
        ..Fix::new(noon().now, position)
    }
}

/// What is found of an operator's ship that is to be disabled within 70 km of a coast.
fn coast_offence(fix: Fix, atlas: Atlas) -> Option<Offence> {
    let ship = ship("SHIP");
    let (sighting, chronicle) = (Sighting { esim: ship.id, fix }, chronicle(&[ship]));
    let disables_for = vec![Provision::CoastDistance];
    let controls = Controls { orders: HashMap::new(), disables_for, now: noon().now };
    let inspector = Inspector::new(&chronicle, &controls, chronicle.standing(fix.time), atlas);
    inspector.offences(&sighting).into_iter().find(|it| it.provision == Provision::CoastDistance)
}

#[test]
fn only_a_certain_and_present_breach_calls_for_silence() {
    let found =
        |fix| coast_offence(fix, Atlas::built_in()).map(|it| (it.verdict, it.calls_for_silence));
    let near = sending_at(NEAR);
    assert_eq!(found(near), Some((Verdict::Breach, true)));
    assert_eq!(found(Fix { transmitting: None, ..near }), Some((Verdict::Breach, false)));
    let late = Fix { time: near.time - TimeDelta::minutes(16), ..near };
    assert_eq!(found(late), Some((Verdict::Breach, false)));
    assert_eq!(found(Fix { frequency: None, ..near }), Some((Verdict::Uncertain, false)));
    assert_eq!(found(Fix { transmitting: Some(false), ..near }), None);
    assert_eq!(found(sending_at(FAR)), None);

    let unknown = coast_offence(Fix { frequency: None, ..near }, Atlas::built_in());
    assert_eq!(unknown.unwrap().at.reason, Some(Reason::NoFrequency));
}

#[test]
fn a_state_cannot_silence_ships_by_drawing_land_where_there_is_none() {
    let corners = [(42.9, -19.9), (42.9, -19.7), (43.1, -19.7), (43.1, -19.9), (42.9, -19.9)];
    let ring = corners.map(|(lat, lon)| Position { lat, lon }).to_vec();
    let claimed = official_area("E", OfficialAreaKind::Land, &[vec![ring]]).unwrap();

    let found = coast_offence(sending_at(FAR), Atlas::with_official(&[claimed])).unwrap();

    assert_eq!((found.verdict, found.calls_for_silence), (Verdict::Breach, false));
}

#[test]
fn a_number_names_the_terminal_in_service_and_never_one_of_two() {
    let (old, new) = (esim::Model { retired: true, ..ship("Old") }, ship("New"));
    let refitted = chronicle(&[old.clone(), new.clone()]);
    assert_eq!(refitted.terminal_called(" 999000101"), Some(new.id));
    assert_eq!(refitted.terminal_called("OLD"), Some(old.id));
    assert_eq!(chronicle(&[ship("Fore"), ship("Aft")]).terminal_called("999000101"), None);
}

#[test]
fn a_position_is_refused_at_the_field_that_is_wrong() {
    let (fleet, fix) = (chronicle(&[ship("SHIP")]), sending_at(NEAR));
    let fault =
        |name, fix| intake::sighting(&fleet, name, fix, noon().now).err().and_then(|it| it.field);
    assert_eq!(fault("ship", fix), None);
    for (name, fix, field) in [
        ("boat", fix, "terminal"),
        ("ship", Fix { time: fix.time + TimeDelta::minutes(11), ..fix }, "time"),
        ("ship", Fix { position: Position { lat: 91.0, lon: 0.0 }, ..fix }, "latitude"),
        ("ship", Fix { position: Position { lat: 0.0, lon: f64::NAN }, ..fix }, "longitude"),
        ("ship", Fix { frequency: Some(Megahertz(28.25)), ..fix }, "frequency"),
    ] {
        assert_eq!(fault(name, fix).as_deref(), Some(field));
    }
}

fn offence(hour: i64) -> Offence {
    let measure = Measure { value: (hour % 7) as f64, limit: 70.0, unit: Unit::Kilometres };
    let time = noon().now + TimeDelta::hours(hour);
    Offence {
        esim: EsimId::UNKNOWN,
        provision: Provision::CoastDistance,
        administration: "E".parse().ok(),
        order: None,
        verdict: Verdict::Breach,
        at: Worst { time, position: NEAR, measure: Some(measure), place: None, reason: None },
        calls_for_silence: false,
    }
}

#[test]
fn a_late_position_joins_two_episodes_and_raises_no_third() {
    let mut episodes = Vec::new();
    let mut add = |hours: &[i64]| {
        let events =
            gather(&mut episodes, NetworkId::UNKNOWN, hours.iter().copied().map(offence).collect());
        Vec::from_iter(events.iter().map(|it| matches!(it, TrackingEvent::FindingOpened { .. })))
    };
    assert_eq!(add(&[1, 0, 10]), [true, true]);
    assert_eq!(add(&[11]), [false; 0]);
    assert_eq!(add(&[5]), [false]);
    assert_eq!((episodes[0].positions, episodes[1].merged_into), (5, Some(episodes[0].id)));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(169), ..Default::default() })]

    #[test]
    fn episodes_are_the_same_in_whatever_order_the_positions_come(
        hours in prop::sample::subsequence(Vec::from_iter(0..90_i64), 1..24).prop_shuffle(),
        at_once in 1..6_usize,
    ) {
        let outcome = |batches: std::slice::Chunks<i64>| {
            let (mut episodes, mut balance) = (Vec::new(), 0);
            for batch in batches {
                for event in gather(&mut episodes, NetworkId::UNKNOWN, batch.iter().copied().map(offence).collect()) {
                    balance += if matches!(event, TrackingEvent::FindingOpened { .. }) { 1 } else { -1 };
                }
            }
            episodes.retain(|it| it.merged_into.is_none());
            episodes.sort_by_key(|it| it.first_at);
            assert_eq!(balance, episodes.len() as i32);
            Vec::from_iter(episodes.into_iter().map(|it| (it.first_at, it.last_at, it.positions, it.worst)))
        };
        prop_assert_eq!(outcome(hours.chunks(at_once)), outcome(hours.chunks(hours.len())));
    }
}

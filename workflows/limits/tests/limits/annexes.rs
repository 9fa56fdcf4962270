use quietband_limits::{annex2::Class, masks::PfdMask, *};
use quietband_units::*;

use crate::world::*;

#[test]
fn the_masks_match_their_vectors() {
    let rows: Vec<_> =
        include_str!("../../../../tests/vectors/masks.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 44);
    for row in rows {
        let [provision, angle, expected] = row.split(',').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let angle = Degrees(angle.parse().unwrap());
        let limit = match provision {
            "annex3.3.1" => PfdMask::Above3Km.limit(angle),
            "annex3.3.2" => PfdMask::UpTo3Km.limit(angle),
            _ => masks::off_axis_limit(angle).unwrap().0,
        };
        assert!((limit - expected.parse::<f64>().unwrap()).abs() < 0.001, "{row}: {limit}");
    }
}

fn emission(mhz: f64, bandwidth: f64, dbw: f64) -> Emission {
    Emission { frequency: Megahertz(mhz), bandwidth: Megahertz(bandwidth), eirp: Some(Dbw(dbw)) }
}

#[test]
fn annex_1_is_met_by_the_mask_or_else_by_the_cap() {
    let (narrow, wide) = (ship().antenna.pattern.unwrap(), curve(&[[0, 0], [180, -10]]));
    let judge = |emission, pattern: Option<&Curve>| {
        annex1::check(&emission, pattern.map(annex1::TightestAngle::of))
            .map(|f| format!("{} {}", f.provision, f.verdict))
    };
    assert_eq!(judge(emission(28_000.0, 6.0, 60.0), Some(&narrow)).unwrap(), "annex1.a clear");
    assert_eq!(judge(emission(28_000.0, 6.0, 55.0), Some(&wide)).unwrap(), "annex1.b clear");
    assert_eq!(judge(emission(28_602.0, 6.0, 55.1), Some(&wide)).unwrap(), "annex1.b breach");
    assert_eq!(judge(emission(28_000.0, 200.0, 58.0), Some(&wide)).unwrap(), "annex1.b clear");
    assert_eq!(judge(emission(28_000.0, 200.0, 58.1), Some(&wide)).unwrap(), "annex1.b breach");
    assert_eq!(judge(emission(28_000.0, 6.0, 56.0), None).unwrap(), "annex1.a uncertain");
    assert_eq!(judge(emission(28_603.0, 6.0, 70.0), Some(&wide)), None);
}

#[test]
fn the_tightest_angle_can_lie_between_a_patterns_points() {
    let tightest =
        annex1::TightestAngle::of(&curve(&[[0, 0], [3, -30], [10, -30], [48, -49], [180, -60]]));
    // Where 25·log10(φ) rises as fast as the pattern falls, 0.5 dB a degree.
    assert!((tightest.angle.0 - 21.715).abs() < 0.001, "{tightest:?}");
}

fn declared(duty: f64, terminals: u32) -> annex2::Declaration {
    annex2::Declaration {
        meets_22_32: Some(true),
        duty_cycle_percent: Some(duty),
        terminals_per_channel: Some(terminals),
    }
}

#[test]
fn annex_2_classes_follow_its_tables() {
    let class = |dbw, declaration| annex2::class(&emission(29_300.0, 1.0, dbw), &declaration);
    assert_eq!(class(35.5, declared(10.0, 6)), Some(Class::A));
    for (dbw, duty, terminals) in [(35.6, 10.0, 6), (35.5, 11.0, 6), (50.0, 100.0, 12)] {
        assert_eq!(class(dbw, declared(duty, terminals)), Some(Class::B));
    }
    assert_eq!(class(35.5, declared(10.0, 13)), Some(Class::C));
    assert_eq!(class(50.1, annex2::Declaration::default()), Some(Class::C));
    assert_eq!(class(30.0, annex2::Declaration::default()), None);
}

#[test]
fn annex_2_zones_are_advice() {
    let link = FeederLink {
        administration: symbol("USA"),
        position: Position { lat: 0.0, lon: -140.0 },
        bands: vec![Band::new(29_100.0, 29_300.0)],
    };
    let with_link = |facts| Facts { feeder_links: Some(vec![link.clone()]), ..facts };
    let judge = |mhz, dbw, km: f64, facts: &Facts| {
        let station =
            Station { emission: emission(mhz, 1.0, dbw), annex2: declared(100.0, 12), ..ship() };
        let fix = at(0.0, -140.0 + km / 111.319);
        assert_eq!(
            Assessor::new(&ATLAS, &station, facts, Settings::default()).assess(&fix).verdict(),
            Verdict::Clear
        );
        judged(&station, facts, fix, Provision::FeederLinks)
    };
    let facts = with_link(Facts::default());
    assert_eq!(judge(29_200.0, 50.0, 499.0, &facts), "USA advisory class_b_zone");
    assert_eq!(judge(29_200.0, 50.0, 501.0, &facts), "USA clear");
    assert_eq!(judge(29_200.0, 51.0, 724.0, &facts), "USA advisory class_c_zone");
    assert_eq!(judge(29_200.0, 51.0, 1449.0, &facts), "USA advisory class_c_condition");
    assert_eq!(judge(29_200.0, 51.0, 1451.0, &facts), "");
    assert_eq!(judge(29_400.0, 51.0, 100.0, &facts), "");
    let coordinated = with_link(agreed("USA", Terms::FeederLinkCoordination, Scope::default()));
    assert_eq!(judge(29_200.0, 50.0, 100.0, &coordinated), "USA clear agreed");
    assert_eq!(judge(29_200.0, 50.0, 100.0, &Facts::default()), "not_checked no_feeder_links");
}

use quietband_limits::{Antenna, Emission, Station, StationKind};
use quietband_tracing::{Complaint, Confidence, Log, Period, Reason, Victim, trace};
use quietband_units::{Band, Degrees, Fix, Megahertz, Position};

use crate::world::time;

/// A ship at anchor, with a fix every two minutes for three hours.
fn ship(lon: f64, transmits: impl Fn(u32) -> bool) -> Log {
    let fix = |minute| Fix {
        transmitting: Some(transmits(minute)),
        ..Fix::new(time(minute.into()), Position { lat: 0.0, lon })
    };
    Log::new(station(), (0..180).step_by(2).rev().map(fix))
}

fn station() -> Station {
    let emission =
        Emission { frequency: Megahertz(28_000.0), bandwidth: Megahertz(6.0), eirp: None };
    Station {
        kind: StationKind::Maritime,
        satellite_longitude: None,
        emission,
        antenna: Antenna::default(),
        annex2: Default::default(),
    }
}

/// From minute 60 to minute 90, from due east.
fn complaint(lon: f64) -> Complaint {
    Complaint {
        victim: Victim::Ground {
            position: Position { lat: 0.0, lon },
            bearings: vec![Degrees(90.0)],
            pfd: None,
        },
        band: Band::new(27_999.0, 28_001.0),
        periods: vec![Period { start: time(60.0), end: Some(time(90.0)) }],
        made_at: time(170.0),
    }
}

fn as_reported(minute: u32) -> bool {
    (60..90).contains(&minute)
}

#[test]
fn the_ship_whose_times_match_outranks_a_nearer_one_that_never_stops() {
    let logs = [
        ship(0.05, |_| true),
        ship(0.25, as_reported),
        ship(0.1, |_| false),
        ship(9.0, as_reported),
    ];
    let suspects = trace(&complaint(0.0), &logs).suspects;
    assert_eq!(
        suspects.iter().map(|it| (it.log, it.confidence())).collect::<Vec<_>>(),
        [(1, Confidence::Likely), (0, Confidence::Unlikely)]
    );
    assert_eq!(suspects[0].reasons[..2], [Reason::OnAir(1.0), Reason::QuietOtherwise(1.0)]);
}

#[test]
fn a_log_that_misses_the_periods_is_not_cleared_and_nobody_is_blamed_for_it() {
    let too_early = Log::new(station(), vec![Fix::new(time(5.0), Position { lat: 0.0, lon: 0.1 })]);
    let tracing = trace(&complaint(0.0), &[too_early, ship(-0.1, |_| true)]);
    assert_eq!(tracing.without_data, [0]);
    assert!(tracing.unexplained > 0.99);
}

#[test]
fn a_track_across_the_antimeridian_is_followed_the_short_way() {
    let fixes = [(58.0, 179.95), (92.0, -179.95)]
        .map(|(minute, lon)| Fix::new(time(minute), Position { lat: 0.0, lon }));
    let suspects = trace(&complaint(179.8), &[Log::new(station(), fixes)]).suspects;
    let has = |wanted: fn(&Reason) -> bool| suspects[0].reasons.iter().any(wanted);
    assert!(has(|reason| matches!(reason, Reason::Distance(km) if (17.0..19.0).contains(&km.0))));
    assert!(has(|reason| matches!(reason, Reason::LogGap(share) if *share > 0.5)));
}

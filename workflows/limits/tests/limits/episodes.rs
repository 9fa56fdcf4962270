use chrono::TimeDelta;
use quietband_limits::*;
use quietband_units::Fix;

use crate::world::*;

/// The coastal episodes of a ship south of F, from `(hour, latitude)`.
fn episodes(track: &[(i64, f64)]) -> Vec<Episode> {
    let (station, facts) = (ship(), Facts::default());
    let (mut open, mut ended) = (Episodes::default(), Vec::new());
    for &(hour, lat) in track {
        let fix = Fix { time: day(1) + TimeDelta::hours(hour), ..at(lat, -133.5) };
        ended.extend(open.push(
            &fix,
            &findings(&station, &facts, fix, Provision::CoastDistance),
            TimeDelta::hours(6),
        ));
        // A service stores the open episodes between batches.
        open = serde_json::from_str(&serde_json::to_string(&open).unwrap()).unwrap();
    }
    ended.into_iter().chain(open.finish()).collect()
}

fn hours(episode: &Episode) -> (i64, i64, u64) {
    ((episode.from - day(1)).num_hours(), (episode.to - day(1)).num_hours(), episode.positions)
}

#[test]
fn a_run_is_one_episode_that_keeps_its_worst_point() {
    let found = episodes(&[(0, -43.0), (1, -42.5), (2, -42.3), (3, -42.4), (4, -43.0), (5, -42.5)]);
    assert_eq!(found.iter().map(hours).collect::<Vec<_>>(), [(1, 3, 3), (5, 5, 1)]);
    assert_eq!(found[0].worst_position.lat, -42.3);
    assert_eq!(found[0].worst.measure.unwrap().value.round(), 33.0);
}

#[test]
fn a_gap_in_the_log_ends_an_episode() {
    let found = episodes(&[(0, -42.5), (6, -42.5), (13, -42.5)]);
    assert_eq!(found.iter().map(hours).collect::<Vec<_>>(), [(0, 6, 2), (13, 13, 1)]);
}

//! The tracer beside "the nearest transmitter on that frequency", on simulated incidents.
//! `docs/tracking.md` gives the figures that this prints.

use fastrand::Rng;
use quietband_tracing::{Confidence, trace};

use crate::{
    incidents::{self, Incident},
    world::{CHANNEL_MHZ, World, km_apart},
};

/// Each terminal by how near it came, while it transmitted on the frequency in a reported period.
fn nearest_first(world: &World, Incident { complaint, place, .. }: &Incident) -> Vec<usize> {
    let periods: Vec<_> = complaint
        .periods
        .iter()
        .map(|period| (period.start, period.end.unwrap_or(complaint.made_at)))
        .collect();
    let channel =
        (complaint.band.low.0 - CHANNEL_MHZ / 2.0, complaint.band.high.0 + CHANNEL_MHZ / 2.0);
    let mut nearest: Vec<_> = (world.fixes.iter().enumerate())
        .filter_map(|(index, fixes)| {
            let on_air = fixes.iter().filter(|fix| {
                fix.frequency.is_some_and(|centre| channel.0 < centre.0 && centre.0 < channel.1)
            });
            let reported = on_air.filter(|fix| {
                periods.iter().any(|(start, end)| (*start..*end).contains(&fix.time))
            });
            Some((
                reported.map(|fix| km_apart(fix.position, *place)).min_by(f64::total_cmp)?,
                index,
            ))
        })
        .collect();
    nearest.sort_by(|one, other| one.0.total_cmp(&other.0));
    nearest.into_iter().map(|(_, index)| index).collect()
}

#[test]
fn the_true_source_comes_first_and_an_absent_one_is_not_replaced_by_a_bystander() {
    let setting =
        |name: &str, usual: u64| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    let (seed, count) = (setting("TRACING_SEED", 169), setting("TRACING_INCIDENTS", 100));
    let rng = &mut Rng::with_seed(seed);
    let world = World::new(rng);

    let mut tallies = [0_u32; 8];
    for _ in 0..count {
        let incident = incidents::draw(rng, &world);
        let tracing = trace(&incident.complaint, &world.logs);
        let ranked: Vec<_> = tracing.suspects.iter().map(|suspect| suspect.log).collect();
        let nearest = nearest_first(&world, &incident);
        let within = |ranking: &[usize], places| {
            ranking.iter().take(places).any(|log| *log == incident.source)
        };
        let is_likely = |tracing: &quietband_tracing::Tracing| {
            tracing.suspects.first().is_some_and(|it| it.confidence() == Confidence::Likely)
        };

        // Each terminal is weighed by itself, so those that did not rank would not rank now.
        let others =
            ranked.iter().filter(|log| **log != incident.source).map(|log| &world.logs[*log]);
        let without_source = trace(&incident.complaint, others);
        let outcomes = [
            within(&ranked, 1),
            within(&ranked, 3),
            within(&nearest, 1),
            within(&nearest, 3),
            is_likely(&tracing) && within(&ranked, 1),
            is_likely(&tracing) && !within(&ranked, 1),
            is_likely(&without_source),
            without_source
                .suspects
                .first()
                .is_none_or(|best| best.share < without_source.unexplained),
        ];
        tallies.iter_mut().zip(outcomes).for_each(|(tally, outcome)| *tally += u32::from(outcome));
    }

    let [
        first,
        top_three,
        nearest_first,
        nearest_top_three,
        likely,
        wrongly_likely,
        blamed,
        unexplained,
    ] = tallies.map(|tally| 100.0 * f64::from(tally) / count as f64);
    println!("{count} simulated incidents, seed {seed}");
    println!(
        "tracer:  first {first:.1} %, among three {top_three:.1} %; likely and right {likely:.1} %, likely and wrong {wrongly_likely:.1} %"
    );
    println!("nearest: first {nearest_first:.1} %, among three {nearest_top_three:.1} %");
    println!(
        "source's log left out: a bystander called likely {blamed:.1} %, \"none of these\" ranked first {unexplained:.1} %"
    );
    // A floor against getting worse, with room for the spread of so few incidents.
    assert!(first >= 80.0 && top_three >= 93.0 && first > nearest_first + 40.0);
    assert!(blamed <= 5.0 && wrongly_likely <= 2.0);
}

//! Ranks one network's terminals for a case, and puts the reasons into words.

use std::collections::{BTreeMap, BTreeSet};

use quietband_schema::{
    case::Case,
    id::{EsimId, NetworkId},
    reason,
    refusal::Reason,
    tracking::{Confidence, Ranked, Ranking},
    units::Fix,
};
use quietband_tracing::{Complaint, Log, Reason as Clue, trace};

use crate::registry::{chronicle::Chronicle, terminal};

const MOST_SUSPECTS: usize = 10;
const MOST_NAMES: usize = 20;

/// What a network's positions hold for the time of a complaint.
#[derive(Default)]
pub struct Positions {
    /// The terminals that have any in the reported periods.
    pub with_data: BTreeSet<EsimId>,
    /// Those of the terminals that came near enough.
    pub near: BTreeMap<EsimId, Vec<Fix>>,
}

pub fn rank(
    case: &Case,
    complaint: &Complaint,
    fleet: &Chronicle,
    positions: Positions,
) -> Ranking {
    let Positions { with_data, mut near } = positions;
    let excluded = settled(case, fleet.network.latest().id);
    near.retain(|esim, _| !excluded.contains(esim));
    let (terminals, logs): (Vec<_>, Vec<_>) = near
        .into_iter()
        .filter_map(|(esim, fixes)| {
            let then = fixes.first()?.time;
            let it = fleet.fleet.get(&esim)?.described_at(then);
            let declared = fleet.declared_of(it);
            // A position that gives no frequency must not clear a terminal that could have used it.
            let carrier = terminal::carrier_nearest(declared, case.observation.frequency);
            let station =
                terminal::station(it.kind, declared, carrier, fleet.network.described_at(then));
            Some((esim, Log::new(station, fixes)))
        })
        .unzip();
    let found = trace(complaint, &logs);

    let in_service = fleet.fleet.values().map(|it| it.latest()).filter(|it| !it.retired);
    let without_data: BTreeSet<_> =
        in_service.map(|it| it.id).filter(|esim| !with_data.contains(esim)).collect();
    let suspects = found.suspects.iter().take(MOST_SUSPECTS).map(|it| Ranked {
        esim: terminals[it.log],
        share: it.share,
        confidence: match it.confidence() {
            quietband_tracing::Confidence::Likely => Confidence::Likely,
            quietband_tracing::Confidence::Possible => Confidence::Possible,
            quietband_tracing::Confidence::Unlikely => Confidence::Unlikely,
        },
        reasons: it.reasons.iter().copied().map(in_words).collect(),
    });
    Ranking {
        has_data: !with_data.is_empty(),
        suspects: suspects.collect(),
        unexplained: found.unexplained,
        without_data: without_data.len(),
        first_without_data: without_data.into_iter().take(MOST_NAMES).collect(),
        excluded,
    }
}

/// Whether a ranking says something that the last did not. A small shift of belief is no news.
pub fn is_news(earlier: &Ranking, now: &Ranking) -> bool {
    let gist = |it: &Ranking| {
        let suspects = it.suspects.iter().map(|it| (it.esim, it.confidence));
        (it.has_data, it.excluded.clone(), Vec::from_iter(suspects))
    };
    (now.has_data || !now.suspects.is_empty()) && gist(earlier) != gist(now)
}

/// The terminals that the case has shown not to be the source.
fn settled(case: &Case, network: NetworkId) -> Vec<EsimId> {
    let inquiries = case.inquiries.iter().filter(|inquiry| inquiry.network == network);
    inquiries
        .flat_map(|inquiry| {
            let in_vain = inquiry.suspects.iter().filter(|it| it.silence_did_not_help);
            inquiry.cleared.iter().copied().chain(in_vain.map(|it| it.esim))
        })
        .collect()
}

fn in_words(clue: Clue) -> Reason {
    let whole = |number: f64| format!("{number:.0}");
    let percent = |share: f64| whole(share * 100.0);
    match clue {
        Clue::OnAir(share) => reason!("trace-on-air", percent = percent(share)),
        Clue::QuietOtherwise(share) => reason!("trace-quiet-otherwise", percent = percent(share)),
        Clue::LogGap(share) => reason!("trace-log-gap", percent = percent(share)),
        Clue::Distance(nearest) => reason!("trace-distance", km = whole(nearest.0.ceil())),
        Clue::BeyondHorizon => reason!("trace-beyond-horizon"),
        Clue::OffBearing(angle) => reason!("trace-off-bearing", degrees = whole(angle.0)),
        Clue::LevelAbovePrediction(excess) => {
            reason!("trace-level", decibels = format!("{:+.0}", excess.0))
        }
        Clue::FromEllipseCentre(radii) => reason!("trace-ellipse", percent = percent(radii)),
        Clue::OffSatellite(angle) => reason!("trace-off-satellite", degrees = whole(angle.0)),
    }
}

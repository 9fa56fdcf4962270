//! Adds cases up, one view at a time.

use std::{cmp::Reverse, collections::BTreeMap};

use quietband_schema::{
    case::{AssistanceStatus, Case, DutyKind, Outcome, PartyRole},
    id::EsimId,
    registry::EsimKind,
    statistics::{BandSegment, Count, Durations, Figures, Sort},
    units::Megahertz,
};

type Counts<K> = BTreeMap<Option<K>, usize>;

#[derive(Default)]
pub struct Tally {
    by_first_terminal: Counts<EsimId>,
    by_terminal: Counts<EsimId>,
    by_band: Counts<BandSegment>,
    by_outcome: Counts<Outcome>,
    missed: Counts<DutyKind>,
    assistance: Counts<AssistanceStatus>,
    operators: Vec<i64>,
    administrations: Vec<i64>,
    to_silence: Vec<i64>,
}

impl Tally {
    pub fn add(&mut self, case: &Case) {
        let named = case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
        count(
            &mut self.by_first_terminal,
            named.clone().min_by_key(|it| it.named_at).map(|it| it.esim),
        );
        named.clone().for_each(|it| count(&mut self.by_terminal, Some(it.esim)));
        count(&mut self.by_band, segment(case.observation.frequency));
        count(&mut self.by_outcome, case.resolution.map(|end| end.outcome));
        self.to_silence.extend(
            named
                .filter_map(|it| it.silenced_at)
                .min()
                .map(|at| (at - case.opened_at).num_seconds()),
        );
        case.lapses.iter().for_each(|lapse| self.add_miss(lapse.duty.kind));
        case.assistance
            .iter()
            .for_each(|request| count(&mut self.assistance, Some(request.status)));
    }

    pub fn add_acknowledgement(&mut self, role: PartyRole, seconds: i64) {
        match role {
            PartyRole::Operator | PartyRole::VictimOperator => self.operators.push(seconds),
            _ => self.administrations.push(seconds),
        }
    }

    pub fn add_miss(&mut self, duty: DutyKind) {
        count(&mut self.missed, Some(duty));
    }

    pub fn terminals(&self) -> Vec<EsimId> {
        self.by_terminal.keys().flatten().copied().collect()
    }

    pub fn figures(self, kind_of: impl Fn(EsimId) -> Option<EsimKind>) -> Figures {
        let mut by_kind = Counts::new();
        for (terminal, cases) in self.by_first_terminal {
            *by_kind.entry(terminal.and_then(&kind_of)).or_default() += cases;
        }
        Figures {
            cases: by_kind.values().sum(),
            by_kind: largest_first(by_kind),
            by_band: largest_first(self.by_band),
            by_outcome: largest_first(self.by_outcome),
            operators_acknowledge: durations(self.operators),
            administrations_acknowledge: durations(self.administrations),
            to_silence: durations(self.to_silence),
            missed_deadlines: largest_first(self.missed),
            assistance: largest_first(self.assistance),
            repeat_terminals: largest_first(
                self.by_terminal.into_iter().filter(|(_, cases)| *cases > 1).collect(),
            ),
        }
    }
}

fn count<K: Ord>(counts: &mut Counts<K>, of: Option<K>) {
    *counts.entry(of).or_default() += 1;
}

fn largest_first<K: Sort>(counts: Counts<K>) -> Vec<Count<K>> {
    let mut counts = Vec::from_iter(counts.into_iter().map(|(of, count)| Count { of, count }));
    counts.sort_by_key(|it| Reverse(it.count));
    counts
}

fn segment(frequency: Megahertz) -> Option<BandSegment> {
    match frequency.0 {
        17_700.0..=19_700.0 => Some(BandSegment::Downlink),
        27_500.0..28_600.0 => Some(BandSegment::LowerUplink),
        28_600.0..29_100.0 => Some(BandSegment::MiddleUplink),
        29_100.0..=29_500.0 => Some(BandSegment::UpperUplink),
        _ => None,
    }
}

/// By nearest rank, so that each figure is a time that something really took.
fn durations(mut seconds: Vec<i64>) -> Option<Durations> {
    seconds.sort_unstable();
    let (count, longest) = (seconds.len(), *seconds.last()?);
    let decile = |tenths: usize| seconds[(count * tenths).div_ceil(10) - 1];
    Some(Durations {
        count,
        median_seconds: decile(5),
        ninth_decile_seconds: decile(9),
        longest_seconds: longest,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_figure_is_a_time_that_was_measured() {
        assert_eq!(durations(vec![]), None);
        let eleven = durations((1..=11).rev().collect());
        assert_eq!(
            eleven,
            Some(Durations {
                count: 11,
                median_seconds: 6,
                ninth_decile_seconds: 10,
                longest_seconds: 11
            })
        );
    }
}

//! Merges a terminal's findings into episodes, so that people hear of each matter once.

use chrono::{DateTime, TimeDelta, Utc};
use quietband_units::{Fix, Position};
use serde::{Deserialize, Serialize};

use crate::{Finding, Verdict};

/// An unbroken run of fixes with the same verdict on one provision towards one administration.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Episode {
    pub from: DateTime<Utc>,
    pub to: DateTime<Utc>,
    pub positions: u64,
    /// The finding with the least margin, or the first where nothing is measured.
    pub worst: Finding,
    pub worst_time: DateTime<Utc>,
    /// Where the terminal was then.
    pub worst_position: Position,
}

impl Episode {
    fn is_about(&self, finding: &Finding) -> bool {
        let matter = |f: &Finding| (f.provision, f.administration, f.verdict);
        matter(&self.worst) == matter(finding)
    }

    fn keep_worst(&mut self, fix: &Fix, finding: &Finding) {
        let margin = |finding: &Finding| finding.measure.map(|measure| measure.margin());
        if margin(finding) < margin(&self.worst) {
            self.worst = finding.clone();
            (self.worst_time, self.worst_position) = (fix.time, fix.position);
        }
    }
}

/// The open episodes of one terminal. It can be stored between batches of fixes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Episodes {
    open: Vec<Episode>,
}

impl Episodes {
    /// Takes the next fix in time, and returns the episodes that it ends: those that it does not
    /// continue, and those more than `longest_gap` away. Only advisory, uncertain and breach
    /// findings make episodes.
    pub fn push(
        &mut self,
        fix: &Fix,
        findings: &[Finding],
        longest_gap: TimeDelta,
    ) -> Vec<Episode> {
        let is_over = |episode: &mut Episode| {
            (fix.time - episode.to).max(episode.from - fix.time) > longest_gap
                || !findings.iter().any(|finding| episode.is_about(finding))
        };
        let ended = self.open.extract_if(.., is_over).collect();
        for episode in &mut self.open {
            episode.positions += 1;
            (episode.from, episode.to) = (episode.from.min(fix.time), episode.to.max(fix.time));
        }
        for finding in findings.iter().filter(|finding| finding.verdict >= Verdict::Advisory) {
            match self.open.iter_mut().find(|episode| episode.is_about(finding)) {
                Some(episode) => episode.keep_worst(fix, finding),
                None => self.open.push(Episode {
                    from: fix.time,
                    to: fix.time,
                    positions: 1,
                    worst: finding.clone(),
                    worst_time: fix.time,
                    worst_position: fix.position,
                }),
            }
        }
        ended
    }

    pub fn open(&self) -> &[Episode] {
        &self.open
    }

    /// The episodes that were still open when the track ended.
    pub fn finish(self) -> Vec<Episode> {
        self.open
    }
}

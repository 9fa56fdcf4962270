//! Gathers the episodes of every terminal in a file, whatever the order of its rows.

use std::{collections::HashMap, sync::Arc};

use chrono::{DateTime, TimeDelta, Utc};
use quietband_limits::{Assessment, Episode, Episodes, Finding, Verdict};
use quietband_units::{Fix, Position};

use crate::{Note, TerminalEpisode};

/// This many positions are sorted by time before they are merged.
const SORTED_TOGETHER: usize = 100_000;
const MOST_EPISODES: usize = 100_000;

/// A terminal's place among those of the file.
pub(crate) type TerminalIndex = usize;

#[derive(Default)]
struct Terminal {
    name: Option<Arc<str>>,
    episodes: Episodes,
    latest: Option<DateTime<Utc>>,
}

struct Waiting {
    terminal: TerminalIndex,
    time: DateTime<Utc>,
    position: Position,
    findings: Vec<Finding>,
}

#[derive(Default)]
pub(crate) struct Timeline {
    longest_gap: TimeDelta,
    /// A terminal with no name is under the empty one.
    indices: HashMap<Arc<str>, TerminalIndex>,
    terminals: Vec<Terminal>,
    waiting: Vec<Waiting>,
    ended: Vec<TerminalEpisode>,
    out_of_order: u64,
    left_out: u64,
}

impl Timeline {
    pub fn new(longest_gap: TimeDelta) -> Self {
        Self { longest_gap, ..Self::default() }
    }

    pub fn terminal(&mut self, name: Option<&str>) -> TerminalIndex {
        if let Some(&index) = self.indices.get(name.unwrap_or_default()) {
            return index;
        }
        let name: Option<Arc<str>> = name.map(Arc::from);
        self.indices.insert(name.clone().unwrap_or_default(), self.terminals.len());
        self.terminals.push(Terminal { name, ..Terminal::default() });
        self.terminals.len() - 1
    }

    pub fn terminals(&self) -> usize {
        self.terminals.len()
    }

    pub fn add(&mut self, terminal: TerminalIndex, fix: &Fix, assessment: Assessment) {
        let mut findings = assessment.findings;
        findings.retain(|finding| finding.verdict >= Verdict::Advisory);
        findings.shrink_to_fit();
        self.waiting.push(Waiting { terminal, time: fix.time, position: fix.position, findings });
        if self.waiting.len() == SORTED_TOGETHER {
            self.merge();
        }
    }

    pub fn finish(mut self, notes: &mut Vec<Note>) -> Vec<TerminalEpisode> {
        self.merge();
        for index in 0..self.terminals.len() {
            let open = std::mem::take(&mut self.terminals[index].episodes).finish();
            self.keep(index, open);
        }
        notes.extend((self.out_of_order > 0).then_some(Note::OutOfOrder(self.out_of_order)));
        notes.extend((self.left_out > 0).then_some(Note::EpisodesLeftOut(self.left_out)));
        self.ended.sort_by_cached_key(|TerminalEpisode { terminal, episode }| {
            (terminal.clone(), episode.from, episode.worst.provision, episode.worst.administration)
        });
        self.ended
    }

    fn merge(&mut self) {
        let mut waiting = std::mem::take(&mut self.waiting);
        waiting.sort_by_key(|row| row.time);
        for row in waiting.drain(..) {
            let terminal = &mut self.terminals[row.terminal];
            self.out_of_order += u64::from(terminal.latest.replace(row.time) > Some(row.time));
            let fix = Fix::new(row.time, row.position);
            let ended = terminal.episodes.push(&fix, &row.findings, self.longest_gap);
            self.keep(row.terminal, ended);
        }
        self.waiting = waiting;
    }

    fn keep(&mut self, terminal: TerminalIndex, episodes: Vec<Episode>) {
        for episode in episodes {
            if self.ended.len() < MOST_EPISODES {
                let terminal = self.terminals[terminal].name.clone();
                self.ended.push(TerminalEpisode { terminal, episode });
            } else {
                self.left_out += 1;
            }
        }
    }
}

//! The positions to draw, thinned once there are more than a picture can show.

use std::collections::HashMap;

use chrono::{DateTime, Utc};
use quietband_limits::Verdict;
use quietband_units::{Fix, Position};

use crate::timeline::TerminalIndex;

const MOST_DOTS: usize = 20_000;
const FINEST_CELL_DEG: f64 = 0.001;

#[derive(Clone, Copy)]
pub struct Dot {
    pub terminal: TerminalIndex,
    pub time: DateTime<Utc>,
    pub position: Position,
    pub verdict: Verdict,
}

#[derive(Default)]
pub struct Sketch {
    dots: Vec<Dot>,
    /// Once thinning has begun, only the worst dot in each cell of this size stays.
    cell_deg: Option<f64>,
}

impl Sketch {
    pub fn add(&mut self, terminal: TerminalIndex, fix: &Fix, verdict: Verdict) {
        self.dots.push(Dot { terminal, time: fix.time, position: fix.position, verdict });
        if self.dots.len() == 2 * MOST_DOTS {
            self.thin();
        }
    }

    fn thin(&mut self) {
        let cell_deg = self.cell_deg.get_or_insert(FINEST_CELL_DEG);
        loop {
            let mut worst = HashMap::with_capacity(self.dots.len());
            for dot in self.dots.drain(..) {
                let cell =
                    [dot.position.lat, dot.position.lon].map(|d| (d / *cell_deg).floor() as i32);
                let kept = worst.entry(cell).or_insert(dot);
                if dot.verdict > kept.verdict {
                    *kept = dot;
                }
            }
            self.dots.extend(worst.into_values());
            if self.dots.len() <= MOST_DOTS {
                return;
            }
            *cell_deg *= 2.0;
        }
    }

    /// The dots of each terminal in time order, and whether every position is among them.
    pub fn finish(mut self) -> (Vec<Dot>, bool) {
        self.dots.sort_by_key(|dot| (dot.terminal, dot.time));
        (self.dots, self.cell_deg.is_none())
    }
}

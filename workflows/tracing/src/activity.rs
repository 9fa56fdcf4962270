//! When a terminal was on a complaint's frequency, for people to look at.

use chrono::TimeDelta;
use quietband_units::{Band, Fix};

use crate::{Complaint, Stretch, log::FIX_HOLDS};

impl Complaint {
    /// Whether a fix leaves it possible that its terminal was on the reported frequency.
    pub fn could_be(&self, fix: &Fix) -> bool {
        let overlaps =
            |centre| Band::around(centre, fix.bandwidth.unwrap_or_default()).overlaps(self.band);
        fix.transmitting != Some(false) && fix.frequency.is_none_or(overlaps)
    }

    /// The times for which these fixes speak, each with whether it [`Self::could_be`]. They must be
    /// in order. What lies between two stretches is a gap in the log.
    pub fn transmissions(&self, fixes: &[Fix]) -> Vec<(Stretch, bool)> {
        let holds = TimeDelta::minutes(FIX_HOLDS as i64);
        let mut stretches: Vec<(Stretch, bool)> = Vec::new();
        for (index, fix) in fixes.iter().enumerate() {
            let halfway =
                |other: &Fix| fix.time + ((other.time - fix.time) / 2).clamp(-holds, holds);
            let start = fixes[..index].last().map_or(fix.time, halfway);
            let (end, is_on) = (fixes.get(index + 1).map_or(fix.time, halfway), self.could_be(fix));
            match stretches.last_mut() {
                Some((last, was_on)) if *was_on == is_on && start <= *last.end() => {
                    *last = *last.start()..=end;
                }
                _ => stretches.push((start..=end, is_on)),
            }
        }
        stretches
    }
}

#[cfg(test)]
mod tests {
    use chrono::DateTime;
    use quietband_units::{Megahertz, Position};

    use super::*;
    use crate::Victim;

    #[test]
    fn a_change_is_drawn_halfway_between_two_fixes_and_a_gap_is_left_open() {
        let minute = |number| DateTime::UNIX_EPOCH + TimeDelta::minutes(number);
        let fix = |(number, megahertz)| Fix {
            frequency: Some(Megahertz(megahertz)),
            ..Fix::new(minute(number), Position { lat: 0.0, lon: 0.0 })
        };
        let complaint = Complaint {
            victim: Victim::Satellite { longitude: None, ellipse: None },
            band: Band::new(28_000.0, 28_010.0),
            periods: Vec::new(),
            made_at: minute(100),
        };
        let fixes = [(0, 28_005.0), (4, 28_005.0), (8, 29_000.0), (60, 29_000.0)].map(fix);
        assert_eq!(
            complaint.transmissions(&fixes),
            [
                (minute(0)..=minute(6), true),
                (minute(6)..=minute(14), false),
                (minute(54)..=minute(60), false)
            ]
        );
    }
}

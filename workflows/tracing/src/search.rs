//! Where and when to look, so that a store of millions of positions need hand over only a few.

use std::ops::RangeInclusive;

use chrono::{DateTime, TimeDelta, Utc};
use quietband_limits::StationKind;
use quietband_units::{Kilometres, Position};

use crate::{
    Complaint, Period, Victim,
    complaint::WATCHED,
    log::{FIX_HOLDS, LONGEST_GAP, Minutes},
};

const MOST_PERIODS: usize = 10;
const MOST_TIME: TimeDelta = TimeDelta::hours(12);

pub type Stretch = RangeInclusive<DateTime<Utc>>;

impl Complaint {
    /// Only the last ten periods, and of those the last twelve hours. That tells terminals apart,
    /// and bounds the work for an interference that has lasted months.
    pub fn latest(mut self) -> Self {
        let made_at = self.made_at;
        self.periods.sort_by_key(|period| period.end.unwrap_or(made_at));
        let mut left = MOST_TIME;
        let kept = self.periods.iter().rev().take(MOST_PERIODS).map_while(|period| {
            let end = period.end.unwrap_or(made_at).max(period.start);
            let start = period.start.max(end - left);
            let fits = left > TimeDelta::zero();
            left -= end - start;
            fits.then_some(Period { start, end: period.end })
        });
        self.periods = kept.collect();
        self.periods.reverse();
        self
    }

    /// A terminal without a fix in one of these has no data for the reported time.
    pub fn reported(&self) -> Vec<Stretch> {
        self.stretches(FIX_HOLDS)
    }

    /// A terminal whose place is known at some reported moment has a fix in one of these.
    pub fn searched(&self) -> Vec<Stretch> {
        self.stretches(LONGEST_GAP / 2.0)
    }

    /// No fix outside these has any bearing on the result.
    pub fn relevant(&self) -> Vec<Stretch> {
        self.stretches(WATCHED + LONGEST_GAP)
    }

    /// The periods, and the clean time on either side against which they are compared.
    pub fn watched(&self) -> Vec<Stretch> {
        self.stretches(WATCHED + FIX_HOLDS)
    }

    /// A source of this kind has a fix this near during [`Self::searched`]: the reach of its
    /// signal, and the way that it can go in half of a gap. `None` if it could be anywhere.
    pub fn surroundings(&self, kind: StationKind) -> Option<(Position, Kilometres)> {
        let (signal, way) =
            if kind == StationKind::Aeronautical { (600.0, 700.0) } else { (160.0, 80.0) };
        match self.victim {
            Victim::Ground { position, .. } => {
                Some((position, Kilometres(f64::hypot(signal, way))))
            }
            Victim::Satellite { ellipse, .. } => {
                ellipse.map(|it| (it.centre, Kilometres(3.0 * it.semi_major.0 + way)))
            }
        }
    }

    /// In order, and none overlapping another.
    fn stretches(&self, margin: Minutes) -> Vec<Stretch> {
        let margin = TimeDelta::minutes(margin as i64);
        let bounds = |it: &Period| (it.start, it.end.unwrap_or(self.made_at).max(it.start));
        let mut periods: Vec<_> = self.periods.iter().map(bounds).collect();
        periods.sort();
        let mut merged: Vec<Stretch> = Vec::new();
        for (start, end) in periods {
            match merged.last_mut() {
                Some(last) if start - margin <= *last.end() => {
                    *last = *last.start()..=(end + margin).max(*last.end());
                }
                _ => merged.push(start - margin..=end + margin),
            }
        }
        merged
    }
}

#[cfg(test)]
mod tests {
    use quietband_units::Band;

    use super::*;

    fn hour(number: i64) -> DateTime<Utc> {
        DateTime::UNIX_EPOCH + TimeDelta::hours(number)
    }

    fn complaint(periods: &[(i64, Option<i64>)]) -> Complaint {
        let period =
            |&(start, end): &(_, Option<_>)| Period { start: hour(start), end: end.map(hour) };
        Complaint {
            victim: Victim::Satellite { longitude: None, ellipse: None },
            band: Band::ESIM_UPLINK,
            periods: periods.iter().map(period).collect(),
            made_at: hour(1000),
        }
    }

    #[test]
    fn a_long_complaint_is_cut_to_its_last_twelve_hours() {
        let long = complaint(&[(996, None), (10, Some(20)), (100, Some(900))]);
        assert_eq!(long.latest(), complaint(&[(892, Some(900)), (996, None)]));
    }

    #[test]
    fn stretches_that_touch_are_one() {
        let margin = TimeDelta::minutes(45);
        assert_eq!(
            complaint(&[(13, Some(14)), (20, Some(21)), (10, Some(12))]).searched(),
            [hour(10) - margin..=hour(14) + margin, hour(20) - margin..=hour(21) + margin]
        );
    }
}

//! What a terminal was doing between its fixes.

use chrono::{DateTime, Utc};
use quietband_geography::wrap_degrees;
use quietband_limits::{Emission, Station};
use quietband_units::{Band, Fix, Metres, Position};

/// A time since 1970, or a length of time.
pub(crate) type Minutes = f64;

pub(crate) fn minutes(time: DateTime<Utc>) -> Minutes {
    time.timestamp_millis() as f64 / 60e3
}

/// Across a longer gap, not even the position is known.
pub(crate) const LONGEST_GAP: Minutes = 90.0;
/// A fix speaks for the terminal's transmission for this long, before it and after.
pub(crate) const FIX_HOLDS: Minutes = 6.0;

#[derive(Clone, Debug)]
pub struct Log {
    pub(crate) station: Station,
    fixes: Vec<(Minutes, Fix)>,
}

/// A terminal at one instant.
#[derive(Clone, Copy)]
pub(crate) struct State {
    pub position: Position,
    pub altitude: Option<Metres>,
    pub emission: Emission,
    /// How far it counts as transmitting in the band, from 0 to 1; `None` in a gap of the log.
    pub on_air: Option<f64>,
}

impl Log {
    /// The fixes may come in any order, and more than once.
    pub fn new(station: Station, fixes: impl IntoIterator<Item = Fix>) -> Self {
        let mut fixes: Vec<_> = fixes.into_iter().map(|fix| (minutes(fix.time), fix)).collect();
        fixes.sort_by(|one, other| one.0.total_cmp(&other.0));
        fixes.dedup_by_key(|(time, _)| *time);
        Self { station, fixes }
    }

    /// Whether the terminal could have been transmitting in the band at some time of a stretch.
    pub(crate) fn may_have_sent(&self, from: Minutes, to: Minutes, band: Band) -> bool {
        let [first, last] =
            [from, to].map(|edge| self.fixes.partition_point(|(time, _)| *time <= edge));
        let Some(fixes) = first.checked_sub(1).and_then(|first| self.fixes.get(first..=last))
        else {
            return true;
        };
        fixes.iter().any(|(_, fix)| self.sends(fix, band))
            || fixes.windows(2).any(|pair| pair[1].0 - pair[0].0 > 2.0 * FIX_HOLDS)
    }

    /// Each two neighbouring fixes that reach into a stretch: their times, and whether they are in the band.
    pub(crate) fn steps(
        &self,
        from: Minutes,
        to: Minutes,
        band: Band,
    ) -> impl Iterator<Item = [(Minutes, bool); 2]> {
        let first = self.fixes.partition_point(|(time, _)| *time <= from).saturating_sub(1);
        let pairs = self.fixes[first..].windows(2).take_while(move |pair| pair[0].0 < to);
        pairs.map(move |pair| [0, 1].map(|side| (pair[side].0, self.sends(&pair[side].1, band))))
    }

    fn sends(&self, fix: &Fix, band: Band) -> bool {
        fix.transmitting != Some(false) && self.station.emission.at(fix).band().overlaps(band)
    }

    pub(crate) fn at(&self, time: Minutes, band: Band) -> Option<State> {
        let next = self.fixes.partition_point(|(at, _)| *at <= time);
        let speaks = |at: Minutes| (at - time).abs() <= FIX_HOLDS;
        let (&(from, ref before), &(to, ref after)) =
            match (next.checked_sub(1).map(|last| &self.fixes[last]), self.fixes.get(next)) {
                (Some(before), Some(after)) if after.0 - before.0 <= LONGEST_GAP => (before, after),
                (before, after) => before
                    .into_iter()
                    .chain(after)
                    .find(|(at, _)| speaks(*at))
                    .map(|only| (only, only))?,
            };
        let progress = if to > from { (time - from) / (to - from) } else { 0.0 };
        let between = |from: f64, to: f64| from + (to - from) * progress;

        let in_band = |fix| self.sends(fix, band);
        let [was, will_be] = [before, after].map(|fix| f64::from(u8::from(in_band(fix))));
        // The short way round, for a track that crosses the antimeridian.
        let eastwards = wrap_degrees(after.position.lon - before.position.lon);
        let lon = wrap_degrees(before.position.lon + eastwards * progress);
        Some(State {
            position: Position { lat: between(before.position.lat, after.position.lat), lon },
            altitude: before
                .altitude
                .zip(after.altitude)
                .map(|(from, to)| Metres(between(from.0, to.0)))
                .or(before.altitude)
                .or(after.altitude),
            emission: self.station.emission.at(if in_band(before) { before } else { after }),
            on_air: (speaks(from) || speaks(to)).then(|| between(was, will_be)),
        })
    }
}

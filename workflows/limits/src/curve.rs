use quietband_units::{Decibels, Degrees};
use serde::{Deserialize, Serialize};

/// The search for an aircraft's worst point slows with the square of this.
const MOST_POINTS: usize = 400;

/// Decibels against angle: linear between its points, and level beyond them.
/// As data it is a list of `[degrees, dB]`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Vec<[f64; 2]>", into = "Vec<[f64; 2]>")]
pub struct Curve {
    points: Vec<[f64; 2]>,
    /// The points where it is higher than on either side.
    peaks: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CurveError {
    #[error(
        "it needs from 2 to {MOST_POINTS} [degrees, dB] points: give the envelope of a finer one"
    )]
    Length,
    #[error("point {0} needs an angle from 0 to 180 and a level within ±200 dB")]
    OutOfRange(usize),
    #[error("the angle of point {0} is not greater than the one before")]
    Unordered(usize),
}

impl Curve {
    pub fn new(points: Vec<[f64; 2]>) -> Result<Self, CurveError> {
        let in_range =
            |&[angle, db]: &[f64; 2]| (0.0..=180.0).contains(&angle) && db.abs() <= 200.0;
        if !(2..=MOST_POINTS).contains(&points.len()) {
            return Err(CurveError::Length);
        }
        if let Some(index) = points.iter().position(|point| !in_range(point)) {
            return Err(CurveError::OutOfRange(index + 1));
        }
        if let Some(index) = points.windows(2).position(|pair| pair[0][0] >= pair[1][0]) {
            return Err(CurveError::Unordered(index + 2));
        }
        let level = |index: usize| points.get(index).map_or(f64::MIN, |point| point[1]);
        let is_peak = |&i: &usize| level(i.wrapping_sub(1)) < level(i) && level(i) >= level(i + 1);
        let peaks = (0..points.len()).filter(is_peak).map(|index| points[index]).collect();
        Ok(Self { points, peaks })
    }

    pub fn points(&self) -> &[[f64; 2]] {
        &self.points
    }

    pub fn at(&self, angle: Degrees) -> Decibels {
        let (index, share) = locate(&self.points, |point| point[0], angle.0);
        Decibels(blend(self.points[index][1], self.points[index + 1][1], share))
    }

    pub(crate) fn peaks(&self) -> impl Iterator<Item = Degrees> {
        self.peaks.iter().map(|peak| Degrees(peak[0]))
    }

    /// The highest level at any angle whose cosine lies between these two.
    pub(crate) fn highest(&self, [low_cosine, high_cosine]: [f64; 2]) -> Decibels {
        let angle = |cosine: f64| Degrees(cosine.clamp(-1.0, 1.0).acos().to_degrees());
        let from = angle(high_cosine);
        if self.peaks.len() == 1 && self.peaks[0] == self.points[0] {
            return self.at(from);
        }
        let to = angle(low_cosine);
        let between = self.peaks.iter().filter(|peak| (from.0..=to.0).contains(&peak[0]));
        Decibels(between.map(|peak| peak[1]).fold(self.at(from).0.max(self.at(to).0), f64::max))
    }
}

impl TryFrom<Vec<[f64; 2]>> for Curve {
    type Error = CurveError;

    fn try_from(points: Vec<[f64; 2]>) -> Result<Self, CurveError> {
        Self::new(points)
    }
}

impl From<Curve> for Vec<[f64; 2]> {
    fn from(curve: Curve) -> Self {
        curve.points
    }
}

/// The interval that holds `x` among two or more rising keys, and how far along it `x` is.
pub(crate) fn locate<T>(items: &[T], key: impl Fn(&T) -> f64, x: f64) -> (usize, f64) {
    let index = items.partition_point(|item| key(item) <= x).clamp(1, items.len() - 1) - 1;
    let (from, to) = (key(&items[index]), key(&items[index + 1]));
    (index, ((x - from) / (to - from + f64::MIN_POSITIVE)).clamp(0.0, 1.0))
}

pub(crate) fn blend(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}

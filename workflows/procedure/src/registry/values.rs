//! Checks of the values that several registries hold.

use quietband_limits::Curve;
use quietband_schema::{
    Time, reason,
    refusal::Reason,
    registry::CurvePoint,
    units::{Band, ItuSymbol},
};

use crate::checks::Checks;

const MOST_ITEMS: usize = 100;

pub fn symbol(typed: &str) -> Result<ItuSymbol, Reason> {
    typed.parse().map_err(|_| match ItuSymbol::from_iso_alpha2(typed) {
        Some(meant) => reason!("symbol-is-iso", name = meant.name(), symbol = meant),
        None => reason!("symbol-unknown"),
    })
}

/// `None` unless the points make a curve.
pub fn curve(points: &[CurvePoint]) -> Option<Curve> {
    Curve::new(points.iter().map(|point| [point.angle.0, point.level]).collect()).ok()
}

impl Checks {
    /// Refuses a list that is too long, and cuts it so that the answer stays short.
    pub(super) fn few<T>(&mut self, field: &str, items: &mut Vec<T>) {
        self.ensure(items.len() <= MOST_ITEMS, field, reason!("too-many", limit = MOST_ITEMS));
        items.truncate(MOST_ITEMS);
    }

    /// The items of a list are known by their names.
    pub(super) fn distinct<'a>(&mut self, field: &str, names: impl Iterator<Item = &'a String>) {
        let mut seen = std::collections::HashSet::new();
        for (index, name) in names.enumerate() {
            self.ensure(
                seen.insert(name),
                &format!("{field}.{index}.name"),
                reason!("already-registered", name = name),
            );
        }
    }

    /// Each must overlap one of the `relevant` bands.
    pub(super) fn bands(&mut self, field: &str, bands: &mut Vec<Band>, relevant: &[Band]) {
        self.few(field, bands);
        let expected = relevant.iter().map(Band::to_string).collect::<Vec<_>>().join(", ");
        for (index, &band) in bands.iter().enumerate() {
            let holds = band.low < band.high && relevant.iter().any(|it| it.overlaps(band));
            self.ensure(
                holds,
                &format!("{field}.{index}"),
                reason!("band-outside", bands = expected),
            );
        }
    }

    /// No points at all is no curve, and no fault.
    pub(super) fn curve(&mut self, field: &str, points: &[CurvePoint]) {
        self.ensure(
            points.is_empty() || curve(points).is_some(),
            field,
            reason!("curve-malformed"),
        );
    }

    pub(super) fn ends_after(&mut self, field: &str, from: Time, until: Option<Time>) {
        self.ensure(until.is_none_or(|end| from < end), field, reason!("ends-before-start"));
    }
}

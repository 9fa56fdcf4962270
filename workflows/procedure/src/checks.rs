//! Collects every fault of an input, so that one answer can list them all.

use std::ops::RangeInclusive;

use chrono::{Datelike, SubsecRound};
use quietband_schema::{
    Time, reason,
    refusal::{ErrorCode, Problem, Reason, Refusal},
};
use unicode_normalization::UnicodeNormalization;

/// The most characters in a name or another short answer.
pub const SHORT_TEXT: usize = 200;
/// The most characters in a description or a remark.
pub const LONG_TEXT: usize = 10_000;
pub const DECIBELS: RangeInclusive<f64> = -150.0..=150.0;

#[derive(Debug, Default)]
pub struct Checks {
    faults: Vec<Problem>,
}

impl Checks {
    pub fn fault(&mut self, field: &str, reason: Reason) {
        self.faults.push(reason.at(field));
    }

    pub fn ensure(&mut self, holds: bool, field: &str, otherwise: Reason) {
        if !holds {
            self.fault(field, otherwise);
        }
    }

    pub fn within(&mut self, field: &str, value: Option<f64>, range: RangeInclusive<f64>) {
        let holds = value.is_none_or(|value| range.contains(&value));
        self.ensure(holds, field, reason!("out-of-range", low = range.start(), high = range.end()));
    }

    /// Reads a short value that may be absent. A blank one counts as absent.
    pub fn optional<T>(
        &mut self,
        field: &str,
        typed: Option<&str>,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Option<T> {
        let text = self.text(field, typed, SHORT_TEXT)?;
        read(&text).map_err(|reason| self.fault(field, reason)).ok()
    }

    /// `None` only after a fault.
    pub fn required<T>(
        &mut self,
        field: &str,
        typed: Option<&str>,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Option<T> {
        self.ensure(!is_blank(typed), field, reason!("required"));
        self.optional(field, typed, read)
    }

    /// With its accents composed, so that one name has one spelling. Empty only after a fault.
    pub fn name(&mut self, field: &str, typed: &str) -> String {
        self.required(field, Some(typed), |name| Ok(name.nfc().collect())).unwrap_or_default()
    }

    /// Free text, trimmed and with Unix line ends.
    pub fn text(&mut self, field: &str, typed: Option<&str>, limit: usize) -> Option<String> {
        let text = typed?.trim().replace("\r\n", "\n").replace('\r', "\n");
        if text.chars().count() > limit {
            self.fault(field, reason!("too-long", limit = limit));
            return None;
        }
        if text.chars().any(|c| c.is_control() && !matches!(c, '\n' | '\t')) {
            self.fault(field, reason!("control-character"));
            return None;
        }
        (!text.is_empty()).then_some(text)
    }

    /// A time that both stores can hold, to the precision that they keep.
    pub fn date(&mut self, field: &str, given: Option<Time>) -> Option<Time> {
        let plausible = given.is_none_or(|time| (1970..=9999).contains(&time.year()));
        self.ensure(plausible, field, reason!("out-of-range", low = 1970, high = 9999));
        given.filter(|_| plausible).map(|time| time.trunc_subsecs(6))
    }

    pub fn finish(self) -> Result<(), Refusal> {
        self.finish_with(Some(()))
    }

    /// The value that was being built, unless anything was wrong.
    pub fn finish_with<T>(self, value: Option<T>) -> Result<T, Refusal> {
        value
            .filter(|_| self.faults.is_empty())
            .ok_or(Refusal { code: ErrorCode::InvalidInput, problems: self.faults })
    }
}

pub fn is_blank(typed: Option<&str>) -> bool {
    typed.is_none_or(|text| text.trim().is_empty())
}

/// The optional words that go with a step of a case or with an order.
pub fn remarks(typed: Option<&str>) -> Result<Option<String>, Refusal> {
    let mut checks = Checks::default();
    let remarks = checks.text("remarks", typed, LONG_TEXT);
    checks.finish().map(|()| remarks)
}

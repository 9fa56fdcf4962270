//! The limits' findings, in the reader's language.

use maud::{Markup, html};
use quietband_language::{say, t, verdict_title};
use quietband_limits::{Finding, Measure, Reason, Verdict};

use super::{Tone, aside, tag};
use crate::web::Visit;

impl Visit {
    pub fn verdict(&self, verdict: Verdict) -> Markup {
        let tone = match verdict {
            Verdict::Clear => Tone::Good,
            Verdict::NotChecked => Tone::Plain,
            Verdict::Advisory => Tone::Busy,
            Verdict::Uncertain => Tone::Warning,
            Verdict::Breach => Tone::Danger,
        };
        tag(tone, verdict_title(self.language, verdict))
    }

    /// The value against its limit, where there is one.
    pub fn measure(&self, measure: Option<Measure>) -> String {
        let in_words = |Measure { value, limit, unit }| {
            let [value, limit] = [value, limit].map(|number: f64| format!("{number:.1}"));
            t!(self.language, "value-and-limit", value = value, limit = limit, unit = unit.as_str())
        };
        measure.map(in_words).unwrap_or_default()
    }

    pub fn because(&self, reason: Reason) -> String {
        say(self.language, &format!("Reason-{reason}"), [])
    }

    /// The value against its limit, where, and why.
    pub fn extent(&self, finding: &Finding) -> Markup {
        html! {
            (self.measure(finding.measure))
            @if let Some(place) = finding.place { (aside(place.to_string())) }
            @if let Some(reason) = finding.reason { (aside(self.because(reason))) }
        }
    }
}

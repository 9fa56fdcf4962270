//! The limits' findings, in the reader's language.

use maud::{Markup, html};
use quietband_language::{say, t};
use quietband_limits::{Finding, Provision, Reason, Verdict};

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
        tag(tone, say(self.language, &format!("Verdict-{verdict}"), []))
    }

    /// What a provision is about, and its number.
    pub fn provision(&self, provision: Provision) -> String {
        say(self.language, &format!("Provision-{}", provision.as_str().replace('.', "-")), [])
    }

    pub fn because(&self, reason: Reason) -> String {
        say(self.language, &format!("Reason-{reason}"), [])
    }

    /// The value against its limit, where, and why.
    pub fn extent(&self, finding: &Finding) -> Markup {
        html! {
            @if let Some(measure) = finding.measure {
                @let [value, limit] = [measure.value, measure.limit].map(|number| format!("{number:.1}"));
                (t!(self.language, "value-and-limit", value = value, limit = limit, unit = measure.unit.as_str()))
            }
            @if let Some(place) = finding.place { (aside(place.to_string())) }
            @if let Some(reason) = finding.reason { (aside(self.because(reason))) }
        }
    }
}

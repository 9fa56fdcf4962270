//! What pages are made of.

mod contacts;
pub mod csv;
mod fields;
mod findings;
mod layout;
mod lists;
mod map;
mod names;
mod time;
mod timeline;
pub mod track_files;

pub use contacts::{Contacts, reach};
pub use fields::{Fields, Look, Options, choices};
pub use layout::Place;
pub use lists::{ROWS, Table, answers_list, facts, pager, window};
pub use map::map;
use maud::{Markup, html};
pub use names::Names;
use quietband_language::{label, t};
use quietband_schema::{
    Choice,
    account::Language,
    case::{AssistanceStatus, CaseStatus, Mitigation},
    letter::LetterStatus,
    notice::PageStatus,
    order::OrderStatus,
    paging::MailStatus,
    registry::AuthorizationStatus,
};
pub use timeline::{Detail, Telling, direct_dealing, timeline};

use crate::web::Visit;

/// How much attention something asks for. The words always say as much as the colour.
#[derive(Clone, Copy, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Tone {
    Plain,
    Busy,
    Warning,
    Danger,
    Good,
}

pub fn tag(tone: Tone, text: impl maud::Render) -> Markup {
    html! { span class={ "tag " (tone) } { (text) } }
}

/// A status that is shown as a tag.
pub trait Status: Choice {
    fn tone(self) -> Tone;
}

impl Status for CaseStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Triage | Self::Identified => Tone::Warning,
            Self::Tracing | Self::Mitigating | Self::Restricted | Self::Silenced => Tone::Busy,
            Self::Resolved => Tone::Good,
            Self::RuledOut => Tone::Plain,
        }
    }
}

impl Status for OrderStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Issued | Self::Delivered => Tone::Busy,
            Self::Confirmed => Tone::Good,
            Self::Refused => Tone::Danger,
            Self::Lifted | Self::Superseded => Tone::Plain,
        }
    }
}

impl Status for Mitigation {
    fn tone(self) -> Tone {
        match self {
            Self::Transmitting => Tone::Plain,
            Self::Ordered => Tone::Busy,
            Self::Restricted | Self::Silenced => Tone::Good,
        }
    }
}

impl Status for AuthorizationStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Granted => Tone::Warning,
            Self::Suspended => Tone::Danger,
            Self::Accepted => Tone::Good,
            Self::Revoked => Tone::Plain,
        }
    }
}

impl Status for AssistanceStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Waiting => Tone::Warning,
            Self::TakenUp | Self::Referred => Tone::Busy,
            Self::Closed => Tone::Plain,
        }
    }
}

impl Status for PageStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Pending => Tone::Busy,
            Self::Sent => Tone::Good,
            Self::Dropped => Tone::Plain,
            Self::Failed => Tone::Danger,
        }
    }
}

impl Status for LetterStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Draft => Tone::Plain,
            Self::Sending => Tone::Busy,
            Self::Sent | Self::SentOtherwise => Tone::Good,
            Self::Failed => Tone::Danger,
        }
    }
}

impl Status for MailStatus {
    fn tone(self) -> Tone {
        match self {
            Self::Waiting => Tone::Busy,
            Self::Placed | Self::Answered | Self::Drafted => Tone::Good,
            Self::Quarantined => Tone::Warning,
            Self::Discarded | Self::Automatic | Self::Duplicate => Tone::Plain,
        }
    }
}

impl Visit {
    pub fn label(&self, choice: impl Choice) -> String {
        label(self.language, choice)
    }

    pub fn status(&self, status: impl Status) -> Markup {
        tag(status.tone(), self.label(status))
    }
}

/// A part of a page, with its heading and, beside that, what can be done with it.
pub fn section(title: impl maud::Render, actions: Markup, body: Markup) -> Markup {
    html! {
        section {
            header.section-head { h2 { (title) } .actions { (actions) } }
            (body)
        }
    }
}

pub fn tabs(visit: &Visit, name: String, tabs: &[(&str, String)]) -> Markup {
    html! {
        nav.tabs aria-label=(name) {
            @for (href, name) in tabs { a href=(href) aria-current=[(visit.path == *href).then_some("page")] { (name) } }
        }
    }
}

pub fn link_button(href: &str, text: impl maud::Render, look: Look) -> Markup {
    html! { a class={ "button " (look) } href=(href) { (text) } }
}

pub fn button_if(shown: bool, href: &str, text: String) -> Markup {
    html! { @if shown { (link_button(href, text, Look::Secondary)) } }
}

/// A line of its own beneath the main words of a cell.
pub fn aside(text: impl maud::Render) -> Markup {
    html! { span.aside { (text) } }
}

/// Users' text, with its line breaks, in its own direction.
pub fn typed(text: &str) -> Markup {
    html! { span.typed dir="auto" { (text) } }
}

/// The text of a mail. What it quotes is folded away, unless that is only a line or two.
pub fn folded(language: Language, text: &str) -> Markup {
    let lines = Vec::from_iter(text.lines());
    let is_quoted = |line: &str| line == ">" || line.starts_with("> ");
    html! { @for run in lines.chunk_by(|a, b| is_quoted(a) == is_quoted(b)) {
        @let words = typed(run.join("\n").trim_matches('\n'));
        @if is_quoted(run[0]) && run.len() > 2 {
            details { summary { (t!(language, "quoted-lines", count = run.len())) } (words) }
        } @else { div { (words) } }
    } }
}

//! What a notification says, and how that looks as text and as HTML.

use maud::{DOCTYPE, html};
use quietband_language::{t, tag};
use quietband_schema::account::Language;
use quietband_workflows::checks::LONG_TEXT;

/// Mail programs drop style sheets, so these are given to each element.
const PAGE: &str = "font: 16px/1.5 system-ui, sans-serif; max-width: 40em";
const BUTTON: &str = "display: inline-block; padding: 0.7em 1.4em; border-radius: 6px; background: #12607c; color: #fff; text-decoration: none; font-weight: bold";
const QUIET: &str = "color: #66747f";
const QUOTE: &str =
    "margin: 1em 0; padding-left: 1em; border-left: 3px solid #9aa7b0; white-space: pre-wrap";

pub struct Sheet {
    language: Language,
    blocks: Vec<Block>,
}

enum Block {
    Heading(String),
    Paragraph(String),
    /// Somebody's own words.
    Quotation(String),
    Facts(Vec<(String, String)>),
    /// What a program will read, below a line that says what it is.
    Verbatim(String, String),
    /// With `button`, that is what HTML shows in place of the address.
    Link {
        invitation: String,
        address: String,
        button: Option<String>,
    },
}

/// Users' text cannot start a line or a header of its own.
pub fn one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_control() || c.is_whitespace());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// No more of a text than can be typed into a form, with a mark if there is more.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(LONG_TEXT) {
        Some((end, _)) => format!("{} […]", &text[..end]),
        None => text.to_owned(),
    }
}

impl Sheet {
    pub fn new(language: Language) -> Self {
        Self { language, blocks: Vec::new() }
    }

    pub fn heading(&mut self, text: String) {
        self.blocks.push(Block::Heading(text));
    }

    pub fn paragraph(&mut self, text: String) {
        self.blocks.push(Block::Paragraph(text));
    }

    pub fn quotation(&mut self, text: String) {
        self.blocks.push(Block::Quotation(excerpt(&text)));
    }

    pub fn facts(&mut self, facts: impl IntoIterator<Item = (String, String)>) {
        self.blocks.push(Block::Facts(
            facts.into_iter().map(|(name, value)| (name, one_line(&value))).collect(),
        ));
    }

    pub fn link(&mut self, invitation: String, address: String) {
        self.blocks.push(Block::Link { invitation, address, button: None });
    }

    pub fn button(&mut self, invitation: String, address: String, button: String) {
        self.blocks.push(Block::Link { invitation, address, button: Some(button) });
    }

    pub fn verbatim(&mut self, caption: String, text: String) {
        self.blocks.push(Block::Verbatim(caption, text));
    }

    pub fn append(&mut self, other: Self) {
        self.blocks.extend(other.blocks);
    }

    /// What each is called, and its address.
    pub fn links(&self) -> impl Iterator<Item = (&str, &str)> {
        self.blocks.iter().filter_map(|block| match block {
            Block::Link { invitation, address, button } => {
                Some((button.as_ref().unwrap_or(invitation).as_str(), address.as_str()))
            }
            _ => None,
        })
    }

    pub fn text(&self) -> String {
        let fact = |(name, value): &(String, String)| {
            t!(self.language, "name-and-value", name = name.as_str(), value = value.as_str())
        };
        let paragraphs = self.blocks.iter().map(|block| match block {
            Block::Heading(text) => format!("{text}\n{}", "=".repeat(text.len().max(20))),
            Block::Paragraph(text) => text.clone(),
            Block::Verbatim(caption, text) => format!("{caption}\n{}", text.trim_end()),
            Block::Quotation(text) => {
                Vec::from_iter(text.lines().map(|line| format!("| {line}"))).join("\n")
            }
            Block::Facts(facts) => Vec::from_iter(facts.iter().map(fact)).join("\n"),
            Block::Link { invitation, address, .. } => {
                format!("{invitation}\n{address}").trim_start().to_owned()
            }
        });
        let footer = format!("-- \n{}\n", t!(self.language, "mail-footer"));
        Vec::from_iter(paragraphs.chain([footer])).join("\n\n")
    }

    pub fn html(&self) -> String {
        let page = html! { (DOCTYPE) html lang=(tag(self.language)) { body style=(PAGE) {
            @for block in &self.blocks { @match block {
                Block::Heading(text) => { hr; h3 { (text) } },
                Block::Paragraph(text) => p { (text) },
                Block::Verbatim(caption, text) => div style={ (QUIET) "; font-size: 12px" } { p { (caption) } pre style="white-space: pre-wrap; word-break: break-all" { (text) } },
                Block::Quotation(text) => div style=(QUOTE) { (text) },
                Block::Facts(facts) => table role="presentation" { @for (name, value) in facts {
                    tr { td style={ (QUIET) "; padding-right: 1em; vertical-align: top" } { (name) } td { (value) } }
                } },
                Block::Link { invitation, address, button: Some(button) } => { p { (invitation) } p { a style=(BUTTON) href=(address) { (button) } } },
                Block::Link { invitation, address, .. } => p { (invitation) " " a href=(address) { (address) } },
            } }
            p style={ (QUIET) "; font-size: 13px" } { (t!(self.language, "mail-footer")) }
        } } };
        page.into_string()
    }
}

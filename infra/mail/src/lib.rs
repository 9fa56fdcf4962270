//! Reads a mail that came in. Any bytes at all give a [`Mail`], with two guarantees:
//!
//! - Its subject, text and files hold none of the [`secrets`] that notices carry.
//! - All that a person wrote is in them, or a mark in square brackets says what is not.

mod acknowledgement;
mod charset;
mod content;
mod headers;
mod html;
mod kind;
mod notice;
mod quotation;
mod rtf;
pub mod secrets;
mod smime;
mod tnef;

pub use acknowledgement::is_bare as is_bare_acknowledgement;
pub use headers::addresses_in;
pub use kind::Kind;
use mail_parser::MessageParser;
pub use notice::{Sent, wording};

use crate::{content::Content, quotation::Reading};

/// In characters. A longer text is cut with a mark, and becomes a file too.
const LONGEST_TEXT: usize = 200_000;

#[derive(Clone, Debug, Default)]
pub struct Mail {
    pub kind: Kind,
    /// In lower case. It is only a claim.
    pub sender: Option<String>,
    /// In lower case.
    pub addressees: Vec<String>,
    pub subject: String,
    pub message_id: Option<String>,
    /// The Message-IDs of the mails that it says it answers or forwards, in lower case.
    pub references: Vec<String>,
    /// What its sender wrote, without their signature and what they quote.
    pub own_words: String,
    /// All its words but those of our own notices. What it quotes or encloses is behind `> `.
    pub text: String,
    /// Only a person's mail does, and only by its own words.
    pub acknowledges: bool,
    /// Its own, and those of the mails and containers within it.
    pub files: Vec<File>,
    /// What was found, and taken out.
    pub secrets: secrets::Found,
}

#[derive(Clone, Debug, PartialEq)]
pub struct File {
    pub name: String,
    pub content: Vec<u8>,
}

impl Mail {
    /// Without knowing what was sent, a quoted notice is left out whole, with a mark.
    pub fn read(original: &[u8]) -> Self {
        Self::read_against(original, &Sent::default())
    }

    pub fn read_against(original: &[u8], sent: &Sent) -> Self {
        let original = charset::as_on_the_wire(original);
        let Some(message) = MessageParser::new().parse(&*original) else { return Self::default() };
        let (content, subject) = (Content::of(&message), headers::subject(&message));
        let mut secrets = content.secrets;
        secrets.look_in(subject.as_bytes());

        let addressees = headers::addressees(&message);
        let sent = sent.with_addresses_from(&addressees);
        let Reading { own_words, statement, mut text } = Reading::of(&content.text, &sent);
        let mut files = Vec::new();
        for File { name, content } in content.files {
            let name = secrets::removed(&name);
            if secrets.look_in(&content) {
                text += &format!("\n\n[The file {name} is left out: it holds a private link.]");
            } else {
                files.push(File { name, content });
            }
        }
        let (text, whole) = shortened(text.trim_start_matches('\n'), LONGEST_TEXT);
        files.extend(whole);

        let kind = kind::of(&message, &subject, &statement);
        let may_be_receipt = kind::may_be_receipt(&message, &statement);
        Self {
            acknowledges: kind == Kind::Human
                && acknowledgement::is_given(&statement, may_be_receipt),
            sender: headers::sender(&message),
            message_id: message.message_id().map(headers::one_line),
            references: headers::references(&message),
            subject: secrets::removed(&subject),
            kind,
            addressees,
            own_words,
            text,
            files,
            secrets,
        }
    }
}

/// A text of at most `limit` characters. If it had to be cut, it says so, and comes with a file
/// that has all of it.
pub fn shortened(text: &str, limit: usize) -> (String, Option<File>) {
    const MARK: &str = "\n\n[The text is cut here. The file whole-text.txt has all of it.]";
    if text.chars().count() <= limit {
        return (text.to_owned(), None);
    }
    let kept = String::from_iter(text.chars().take(limit.saturating_sub(MARK.len())));
    let whole_words = kept.trim_end_matches(|c: char| !c.is_whitespace()).trim_end();
    let kept = if whole_words.is_empty() { &kept } else { whole_words };
    (
        format!("{kept}{MARK}"),
        Some(File { name: "whole-text.txt".to_owned(), content: text.into() }),
    )
}

/// The contents of a mail's files as format 1 took them, and as its log entries hashed them.
pub fn attachments_in_format_1(original: &[u8]) -> Vec<Vec<u8>> {
    let original = original.strip_prefix("\u{feff}".as_bytes()).unwrap_or(original);
    let message = MessageParser::new().parse(original).unwrap_or_default();
    message.attachments().map(|part| part.contents().to_vec()).collect()
}

/// Whether a file holds a secret, at whatever depth of containers.
pub fn holds_secret(file: &File) -> bool {
    let Content { mut secrets, files, .. } = Content::of_file(file.clone());
    files.iter().any(|file| secrets.look_in(&file.content)) || !secrets.is_empty()
}

/// All the text of a mail as it stands, secrets and all, for finding things in.
pub fn whole_text(original: &[u8]) -> String {
    // Some servers return a mail as plain text, still encoded.
    let mut text = String::from_utf8_lossy(original).replace("=\r\n", "").replace("=\n", "");
    let outermost = MessageParser::new().parse(original);
    let mut messages = Vec::from_iter(&outermost);
    while let Some(message) = messages.pop() {
        messages.extend(message.parts.iter().filter_map(|part| part.message()));
        text.extend(
            message.parts.iter().filter_map(|part| part.text_contents()).flat_map(|it| ["\n", it]),
        );
    }
    text
}

//! Reads a mail that came in. Any bytes at all give a [`Mail`]: what cannot be read is left empty.

mod kind;
mod reply;

pub use kind::Kind;
use mail_parser::{Message, MessageParser, MimeHeaders, PartType};

const LONGEST_NAME: usize = 200;
/// The headers in which a sender, or a server on the way, says where a mail is going.
const ADDRESSEES: [&str; 6] =
    ["to", "cc", "delivered-to", "x-original-to", "envelope-to", "x-rcptto"];

#[derive(Clone, Debug, Default)]
pub struct Mail {
    pub kind: Kind,
    /// In lower case. It is only a claim.
    pub sender: Option<String>,
    /// In lower case.
    pub addressees: Vec<String>,
    pub subject: String,
    /// Whether it says that it answers another mail.
    pub is_reply: bool,
    /// What its sender wrote, without what they quote.
    pub own_words: String,
    /// Only a person's mail does, and only by its own words.
    pub acknowledges: bool,
    pub files: Vec<File>,
}

#[derive(Clone, Debug)]
pub struct File {
    pub name: String,
    pub content: Vec<u8>,
}

impl Mail {
    pub fn read(original: &[u8]) -> Self {
        // An editor's byte-order mark would hide the first header.
        let original = original.strip_prefix("\u{feff}".as_bytes()).unwrap_or(original);
        let Some(message) = MessageParser::new().parse(original) else { return Self::default() };
        let (kind, own_words) = (kind::of(&message), printable(&own_words(&message)));
        let addressees = ADDRESSEES.iter().flat_map(|name| headers(&message, name));
        Self {
            sender: sender(&message),
            addressees: addressees
                .flat_map(|header| Vec::from_iter(addresses_in(&header)))
                .collect(),
            subject: one_line(message.subject().unwrap_or_default()),
            is_reply: ["in-reply-to", "references"]
                .iter()
                .any(|name| headers(&message, name).next().is_some()),
            acknowledges: kind == Kind::Human && reply::acknowledges(&own_words),
            files: files(&message),
            kind,
            own_words,
        }
    }
}

/// All the text of a mail, with what it quotes and encloses, for finding things in.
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

/// Whatever looks like an address, in lower case.
pub fn addresses_in(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|c: char| !(c.is_ascii_alphanumeric() || "@+-_.".contains(c)));
    words.filter(|word| word.contains('@')).map(str::to_ascii_lowercase)
}

fn sender(message: &Message) -> Option<String> {
    Some(one_line(message.from()?.first()?.address()?).to_lowercase())
}

/// The mail's own headers of this name, in lower case, and not those of a mail that it encloses.
fn headers<'a>(message: &'a Message, name: &'a str) -> impl Iterator<Item = String> + 'a {
    let named =
        message.headers().iter().filter(move |header| header.name().eq_ignore_ascii_case(name));
    let raw = named.filter_map(|it| {
        message.raw_message().get(it.offset_start() as usize..it.offset_end() as usize)
    });
    raw.map(|value| String::from_utf8_lossy(value).trim().to_lowercase())
}

fn own_words(message: &Message) -> String {
    match message.text_part(0).map(|part| &part.body) {
        Some(PartType::Text(text)) => reply::unquoted(text),
        Some(PartType::Html(html)) => reply::unquoted(&reply::text_above_quote(html)),
        _ => String::new(),
    }
}

/// An enclosed mail is left out: it may be a notice, whose links are its recipient's alone.
fn files(message: &Message) -> Vec<File> {
    let parts =
        message.attachments().filter(|part| !part.is_message() && !part.contents().is_empty());
    let file = |(number, part): (usize, &mail_parser::MessagePart)| {
        let name =
            part.attachment_name().and_then(|name| name.rsplit(['/', '\\']).next()).map(one_line);
        let name = name.filter(|name| !name.is_empty()).unwrap_or_else(|| format!("part-{number}"));
        File { name, content: part.contents().to_vec() }
    };
    (1..).zip(parts).map(file).collect()
}

fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), "")
}

fn one_line(text: &str) -> String {
    let words =
        text.split(|c: char| c.is_control() || c.is_whitespace()).filter(|word| !word.is_empty());
    Vec::from_iter(words).join(" ").chars().take(LONGEST_NAME).collect()
}

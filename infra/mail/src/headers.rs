//! What a mail's own headers say.

use mail_parser::{Message, MessageParser, MessagePart, MimeHeaders};

use crate::charset;

const LONGEST_VALUE: usize = 200;
/// The headers in which a sender, or a server on the way, says where a mail is going.
const ADDRESSEES: [&str; 6] =
    ["to", "cc", "delivered-to", "x-original-to", "envelope-to", "x-rcptto"];

/// Whatever looks like an address, in lower case.
pub fn addresses_in(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|c: char| !(c.is_ascii_alphanumeric() || "@+-_.".contains(c)));
    words.filter(|word| word.contains('@')).map(str::to_ascii_lowercase)
}

pub(crate) fn sender(message: &Message) -> Option<String> {
    Some(one_line(message.from()?.first()?.address()?).to_lowercase())
}

pub(crate) fn addressees(message: &Message) -> Vec<String> {
    addresses_under(message, &ADDRESSEES)
}

pub(crate) fn references(message: &Message) -> Vec<String> {
    addresses_under(message, &["in-reply-to", "references"])
}

fn addresses_under(message: &Message, names: &[&str]) -> Vec<String> {
    let values = names.iter().flat_map(|name| values(message, name));
    values.flat_map(|value| Vec::from_iter(addresses_in(&value))).collect()
}

pub(crate) fn subject(message: &Message) -> String {
    let subject = |it: &Message| it.subject().map(one_line);
    message.parts.first().and_then(|part| decoded(message, part, subject)).unwrap_or_default()
}

pub(crate) fn file_name(message: &Message, part: &MessagePart) -> Option<String> {
    decoded(message, part, |it| it.parts.first()?.attachment_name().map(str::to_owned))
}

/// Reads a part's headers again as UTF-8, since some programs leave raw bytes in them.
fn decoded<T>(
    message: &Message,
    part: &MessagePart,
    read: impl FnOnce(&Message) -> Option<T>,
) -> Option<T> {
    let raw = message.raw_message.get(part.offset_header as usize..part.offset_body as usize)?;
    let text = charset::decode(raw, None) + "\n\n";
    read(&MessageParser::new().parse_headers(&text)?)
}

/// The mail's own headers of this name, in lower case, and not those of a mail that it encloses.
pub(crate) fn values<'a>(message: &'a Message, name: &'a str) -> impl Iterator<Item = String> + 'a {
    let all = message.parts.first().into_iter().flat_map(|part| &part.headers);
    let raw = all.filter(move |header| header.name().eq_ignore_ascii_case(name)).filter_map(|it| {
        message.raw_message.get(it.offset_start() as usize..it.offset_end() as usize)
    });
    raw.map(|value| String::from_utf8_lossy(value).trim().to_lowercase())
}

pub(crate) fn one_line(text: &str) -> String {
    let words =
        text.split(|c: char| c.is_control() || c.is_whitespace()).filter(|word| !word.is_empty());
    let line = Vec::from_iter(words).join(" ");
    match line.char_indices().nth(LONGEST_VALUE) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}

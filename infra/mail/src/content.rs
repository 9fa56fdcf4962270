//! Takes a mail apart into one text and its files, through every container that mail programs use.

use std::collections::HashSet;

use mail_parser::{
    Encoding, Message, MessageParser, MessagePart, MimeHeaders, PartType, parsers::MessageStream,
};

use crate::{File, charset, headers, html, secrets::Found, smime, tnef};

/// Of parts, mails and containers within each other.
const DEEPEST: usize = 24;
const MOST_FILES: usize = 200;
/// They prove who sent the mail, and hold nothing to read.
const SIGNATURES: [&str; 3] =
    ["application/pkcs7-signature", "application/x-pkcs7-signature", "application/pgp-signature"];

#[derive(Default)]
pub(crate) struct Content {
    /// As plain mail has it: what is quoted or enclosed is behind `>`.
    pub text: String,
    pub files: Vec<File>,
    /// Those of every form of the text, also of one that was not chosen.
    pub secrets: Found,
    depth: usize,
}

impl Content {
    pub fn of(message: &Message) -> Self {
        let mut content = Self::default();
        content.part(message, 0);
        // Some servers return a mail as plain text, still encoded.
        content.secrets.look_in(&message.raw_message);
        if content.files.len() > MOST_FILES {
            let more = content.files.split_off(MOST_FILES).len();
            content.add_text(&format!("[{more} more files are left out. The original has them.]"));
        }
        content
    }

    pub fn of_file(file: File) -> Self {
        let mut content = Self::default();
        content.file(file, "");
        content
    }

    fn part(&mut self, message: &Message, index: u32) {
        let Some(part) = message.parts.get(index as usize) else { return };
        let media_type = media_type(part);
        match &part.body {
            PartType::Multipart(parts) if media_type == "multipart/alternative" => {
                let forms = parts.iter().map(|&it| self.within(|inner| inner.part(message, it)));
                let forms = Vec::from_iter(forms);
                self.add_text(&fullest(&forms));
            }
            PartType::Multipart(parts) => {
                let text =
                    self.within(|inner| parts.iter().for_each(|&it| inner.part(message, it)));
                self.add_text(&text);
            }
            PartType::Message(enclosed) => self.enclosed(enclosed),
            _ if SIGNATURES.contains(&&*media_type) => {}
            _ => self.leaf(message, part, &media_type),
        }
    }

    fn leaf(&mut self, message: &Message, part: &MessagePart, media_type: &str) {
        let (name, bytes) = (headers::file_name(message, part), bytes_of(message, part));
        let is_attached =
            name.is_some() || part.content_disposition().is_some_and(|it| it.is_attachment());
        let parameter = |name| part.content_type().and_then(|it| it.attribute(name));
        let is = |name, value| parameter(name).is_some_and(|it| it.eq_ignore_ascii_case(value));
        let text = || charset::decode(&bytes, parameter("charset"));
        match media_type {
            "text/html" if !is_attached => self.add_text(&html::to_text(&text())),
            "text/plain" if !is_attached && is("format", "flowed") => {
                self.add_text(&unflowed(&text(), is("delsp", "yes")));
            }
            "text/plain" if !is_attached => self.add_text(&text()),
            // Its boundary never came, so its parts cannot be told apart.
            _ if media_type.starts_with("multipart/") => self.add_text(&text()),
            _ => self.file(File { name: name.unwrap_or_default(), content: bytes }, media_type),
        }
    }

    /// Containers are known by their bytes, since gateways relabel them.
    fn file(&mut self, File { name, content }: File, media_type: &str) {
        let name = headers::one_line(name.rsplit(['/', '\\']).next().unwrap_or_default());
        let parser = MessageParser::new();
        if let Some(container) = tnef::unpack(&content) {
            return self.tnef(container);
        }
        let is_envelope = name.is_empty() || name.eq_ignore_ascii_case("smime.p7m");
        match smime::open(&content) {
            Some(smime::Envelope::Signed(signed)) if is_envelope => {
                // A signed text need not have headers.
                let has_headers = parser.parse(&signed).filter(|it| it.content_type().is_some());
                let text = match has_headers {
                    Some(message) => self.within(|inner| inner.part(&message, 0)),
                    None => charset::decode(&signed, None),
                };
                return self.add_text(&text);
            }
            Some(smime::Envelope::Unreadable) if is_envelope => {
                return self.add_text("[An encrypted or damaged S/MIME part cannot be read.]");
            }
            _ => {}
        }
        let is_mail = media_type == "message/global" || name.to_lowercase().ends_with(".eml");
        if is_mail && let Some(message) = parser.parse(&content).filter(|it| it.from().is_some()) {
            return self.enclosed(&message);
        }
        if !content.is_empty()
            && self.files.iter().all(|it| it.content != content || it.name != name)
        {
            let name =
                if name.is_empty() { format!("part-{}", self.files.len() + 1) } else { name };
            self.files.push(File { name, content });
        }
    }

    fn tnef(&mut self, container: tnef::Container) {
        // Outlook usually sends the same words beside the container too.
        self.secrets.look_in(container.text.as_bytes());
        if !covers(&self.text, &container.text) {
            self.add_text(&container.text);
        }
        let text = self.within(|inner| {
            container.files.into_iter().for_each(|file| inner.file(file, ""));
            for enclosed in container.enclosed {
                let text = inner.within(|inner| {
                    inner.file(File { name: String::new(), content: enclosed }, "")
                });
                inner.add_text(&quoted(&text));
            }
        });
        self.add_text(&text);
        if container.is_damaged {
            self.add_text("[Part of winmail.dat cannot be read. The original has it.]");
        }
    }

    fn enclosed(&mut self, message: &Message) {
        let facts = [
            ("From", headers::sender(message)),
            ("Date", message.date().map(ToString::to_string)),
            ("Subject", Some(headers::subject(message))),
        ];
        let heading =
            facts.iter().filter_map(|(name, value)| Some(format!("{name}: {}\n", value.as_ref()?)));
        let body = self.within(|inner| inner.part(message, 0));
        self.add_text(&quoted(&format!("{}\n{body}", String::from_iter(heading))));
    }

    /// Reads one level deeper. It keeps the files that are found there, and returns the text.
    fn within(&mut self, read: impl FnOnce(&mut Self)) -> String {
        if self.depth >= DEEPEST {
            return "[Parts that are nested too deeply are left out. The original has them.]"
                .into();
        }
        let outer = std::mem::take(&mut self.text);
        self.depth += 1;
        read(self);
        self.depth -= 1;
        std::mem::replace(&mut self.text, outer)
    }

    fn add_text(&mut self, text: &str) {
        if text.trim().is_empty() {
            return;
        }
        self.secrets.look_in(text.as_bytes());
        if !self.text.is_empty() {
            self.text.push_str("\n\n");
        }
        self.text.push_str(text.trim_end());
    }
}

fn media_type(part: &MessagePart) -> String {
    let named =
        part.content_type().and_then(|it| Some(format!("{}/{}", it.ctype(), it.subtype()?)));
    named.map_or("text/plain".to_owned(), |it| it.to_ascii_lowercase())
}

/// Exactly as they were sent. The parser's own copy of a text is already converted, perhaps wrongly.
fn bytes_of(message: &Message, part: &MessagePart) -> Vec<u8> {
    let raw = message.raw_message.get(part.offset_body as usize..part.offset_end as usize);
    let (Some(raw), true) = (raw, part.is_text()) else { return part.contents().to_vec() };
    let (end, bytes) = match part.encoding {
        Encoding::None => return raw.to_vec(),
        Encoding::Base64 => MessageStream::new(raw).decode_base64_mime(b""),
        Encoding::QuotedPrintable => MessageStream::new(raw).decode_quoted_printable_mime(b""),
    };
    if end == usize::MAX { part.contents().to_vec() } else { bytes.into_owned() }
}

fn quoted(text: &str) -> String {
    text.lines().map(|line| format!("> {line}\n")).collect()
}

/// The first of a text's forms that says all that the others do. If none does, all of them, the
/// richest first.
fn fullest(forms: &[String]) -> String {
    let whole = forms.iter().find(|form| forms.iter().all(|other| covers(form, other)));
    whole.cloned().unwrap_or_else(|| Vec::from_iter(forms.iter().rev().cloned()).join("\n\n"))
}

/// Whether `text` has the words of `other`: all of its first line, and nearly all the rest, since
/// two forms of one text differ in links and captions.
fn covers(text: &str, other: &str) -> bool {
    fn words(text: &str) -> impl Iterator<Item = &str> {
        let tokens = text.split_whitespace().filter(|token| !token.contains("://"));
        tokens.flat_map(|it| it.split(|c: char| !c.is_alphanumeric())).filter(|it| !it.is_empty())
    }
    let has = HashSet::<_>::from_iter(words(text));
    let first_line = other.lines().find(|line| words(line).next().is_some()).unwrap_or_default();
    let missing = words(other).filter(|word| !has.contains(word)).count();
    words(first_line).all(|word| has.contains(word)) && missing * 5 <= words(other).count()
}

/// Joins the lines that RFC 3676 has broken. A line that only looks quoted keeps its leading space.
fn unflowed(text: &str, delete_space: bool) -> String {
    let (mut joined, mut open) = (String::new(), None);
    for line in text.lines() {
        let rest = line.trim_start_matches('>');
        let (depth, words) = (line.len() - rest.len(), rest.strip_prefix(' ').unwrap_or(rest));
        if open != Some(depth) {
            joined.push('\n');
            joined.push_str(&line[..depth]);
            joined.push_str(if depth > 0 || words.starts_with('>') { " " } else { "" });
        }
        open = (words.ends_with(' ') && words != "-- ").then_some(depth);
        joined.push_str(&words[..words.len() - usize::from(open.is_some() && delete_space)]);
    }
    joined
}

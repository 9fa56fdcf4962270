//! The words of the compressed RTF in which Outlook keeps a mail's text.

use std::sync::LazyLock;

use encoding_rs::{Encoding, WINDOWS_1252};
use regex::Regex;

/// Groups that hold no words. A group that begins with `\*` is one too.
const TABLES: [&str; 6] = ["colortbl", "fonttbl", "info", "object", "pict", "stylesheet"];
/// No reference unpacks to more than this many times its own size.
const MOST_GROWTH: usize = 9;

static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
    crate::secrets::pattern(
        r"(?s)\\(?<word>[a-z]+)(?<number>-?[0-9]+)? ?|\\'(?<byte>[0-9a-fA-F]{2})|\\(?<symbol>.)|[^\r\n]",
    )
});

#[derive(Clone, Copy)]
struct Group {
    is_hidden: bool,
    /// How many characters follow each `\u`, for readers that do not know it.
    fallback: usize,
}

struct Text {
    code_page: &'static Encoding,
    /// In the code page, where a letter may take two.
    bytes: Vec<u8>,
    units: Vec<u16>,
}

pub(crate) fn to_text(compressed: &[u8]) -> Option<String> {
    // The library trusts the sizes in the header, and panics or allocates by them.
    let (header, rest) = compressed.split_at_checked(16)?;
    let size = u32::from_le_bytes(header[4..8].try_into().ok()?) as usize;
    let growth = if &header[8..12] == b"LZFu" { MOST_GROWTH } else { 1 };
    (size <= rest.len() * growth).then_some(())?;
    Some(words(&compressed_rtf::decompress_rtf(compressed).ok()?))
}

fn words(rtf: &str) -> String {
    let mut text = Text { code_page: WINDOWS_1252, bytes: Vec::new(), units: Vec::new() };
    let (mut group, mut outer) = (Group { is_hidden: false, fallback: 1 }, Vec::new());
    let mut to_skip = 0;
    for token in TOKEN.captures_iter(rtf) {
        let part = |name| token.name(name).map(|it| it.as_str());
        let number = part("number").and_then(|it| it.parse::<i32>().ok()).unwrap_or(0);
        match (&token[0], part("word")) {
            ("{", _) => outer.push(group),
            ("}", _) => group = outer.pop().unwrap_or(group),
            (r"\*", _) => group.is_hidden = true,
            (_, Some(word)) if TABLES.contains(&word) => group.is_hidden = true,
            _ if group.is_hidden => {}
            (_, Some("ansicpg")) => {
                text.code_page = codepage::to_encoding(number as u16).unwrap_or(WINDOWS_1252);
            }
            (_, Some("uc")) => group.fallback = number as usize,
            (_, Some("u")) => {
                text.push([number as u16]);
                to_skip = group.fallback;
            }
            (_, Some(word)) => text.push(character(word).encode_utf16()),
            _ if to_skip > 0 => to_skip -= 1,
            (r"\~", _) => text.bytes.push(b' '),
            (whole, None) => text.bytes.extend(match part("byte") {
                Some(hex) => u8::from_str_radix(hex, 16).ok(),
                None => whole.chars().next_back().and_then(|c| u8::try_from(c).ok()),
            }),
        }
    }
    text.push([]);
    String::from_utf16_lossy(&text.units)
}

fn character(control_word: &str) -> &'static str {
    match control_word {
        "par" | "line" | "row" => "\n",
        "tab" => "\t",
        "cell" => " | ",
        "emdash" | "endash" | "bullet" => "-",
        "lquote" | "rquote" => "'",
        "ldblquote" | "rdblquote" => "\"",
        _ => "",
    }
}

impl Text {
    fn push(&mut self, units: impl IntoIterator<Item = u16>) {
        let waiting = std::mem::take(&mut self.bytes);
        self.units.extend(self.code_page.decode(&waiting).0.encode_utf16().chain(units));
    }
}

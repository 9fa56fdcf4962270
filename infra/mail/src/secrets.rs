//! Finds the secrets that notices carry: the key of a link, and the token in a reply address.
//!
//! Both are known by their shape, so the language and the layout around them do not matter. They
//! may be broken across quoted lines, escaped by a link scanner, or in UTF-16, base 64 or a ZIP.

use std::{
    collections::BTreeSet,
    io::{Cursor, Read},
    sync::LazyLock,
};

use base64::{Engine, prelude::BASE64_STANDARD_NO_PAD};
use percent_encoding::percent_decode_str;
use regex::{Regex, bytes};
use zip::ZipArchive;

use crate::smime;

/// Stands where a secret was, until [`marked`] says so in words.
pub(crate) const GONE: char = '\u{fffc}';
const MARK: &str = "[private link or address removed]";

/// What may stand between two characters of a secret without being seen.
const INVISIBLE: &str = r"\x00|<wbr/?>|\xC2\xAD|\xE2\x80[\x8B-\x8D]";
/// A line break, with whatever a mail program puts before a quoted line.
const BREAK: &str = r"(?:=|[ \t]*|<br ?/?>)\r?\n(?:[ \t]|[A-Za-z]{1,4}>|[>|:#*;!}\]]|- |&gt;|\xC2[\xA0\xBB]|\xE2\x94\x82)*";
const KEY_CHARACTER: &str = r"(?:[A-Za-z0-9_-]|%(?:25)*(?i:2D|5F))";
/// After `qb_`. Of a key that was cut short, fewer than the least are of no use to anybody.
const KEY_LENGTH: (usize, usize) = (30, 43);
const TOKEN_LENGTH: usize = 20;
const MOST_FOUND: usize = 50;
/// For all the archives of one mail.
const MOST_UNPACKED: u64 = 200 << 20;

static SECRET: LazyLock<bytes::Regex> = LazyLock::new(|| {
    let (tight, loose) =
        (format!("(?:{INVISIBLE}|{BREAK})*"), format!("(?:{INVISIBLE}|{BREAK}|[ \t>])*"));
    let key = |gap: &str| {
        let (underscore, (least, most)) = (escaped('_', gap), KEY_LENGTH);
        format!("q{gap}b{gap}{underscore}(?:{gap}{KEY_CHARACTER}){{{least},{most}}}")
    };
    // Only after a slash is it so surely a key that spaces cannot end it.
    let keys = format!("{}{loose}{}|{}", escaped('/', &loose), key(&loose), key(&tight));
    let (plus, at) = (escaped('+', &tight), escaped('@', &tight));
    let token = format!("{plus}(?:{tight}[A-Za-z0-9]){{{TOKEN_LENGTH}}}{tight}{at}");
    let encoded = ["ledge/qb_", "ssword/qb_"].iter().flat_map(|link| in_base64(link, &tight));
    let encoded = Vec::from_iter(encoded).join("|");
    let encoded = format!("(?:{encoded})(?:{tight}[A-Za-z0-9+/_-]){{40,60}}");
    bytes_pattern(&format!("(?-u){keys}|{token}|{encoded}"))
});
static GAP: LazyLock<bytes::Regex> =
    LazyLock::new(|| bytes_pattern(&format!("(?-u){INVISIBLE}|{BREAK}|[ \t>]")));
static AROUND_GONE: LazyLock<Regex> =
    LazyLock::new(|| pattern(&format!(r"[!-~&&[^()\[\]]]*(?:{GONE}[!-~&&[^()\[\]]]*)+")));

/// A character as itself, or as URLs, link scanners, quoted-printable and HTML escape it.
fn escaped(character: char, gap: &str) -> String {
    let code = u32::from(character);
    let hex = format!("{gap}{:X}{gap}(?i:{:X})", code >> 4, code & 15);
    format!(r"(?:\x{code:X}|[%=*-](?:{gap}2{gap}5)*{hex}|&#(?:{code}|x(?i:{code:X}));)")
}

/// The three ways in which base 64 spells a text, by where in its input that begins.
fn in_base64(text: &str, gap: &str) -> [String; 3] {
    [0, 1, 2].map(|skipped| {
        let whole_groups = &text[skipped..][..(text.len() - skipped) / 3 * 3];
        let encoded = BASE64_STANDARD_NO_PAD.encode(whole_groups);
        Vec::from_iter(encoded.chars().map(|c| regex::escape(&c.to_string()))).join(gap)
    })
}

pub(crate) fn pattern(source: &str) -> Regex {
    Regex::new(source).expect("the pattern is fixed, and tested")
}

fn bytes_pattern(source: &str) -> bytes::Regex {
    bytes::Regex::new(source).expect("the pattern is fixed, and tested")
}

/// The secrets in a mail, as far as they can be spelt out again.
#[derive(Clone, Debug, Default)]
pub struct Found {
    /// Each with its `qb_`.
    pub keys: BTreeSet<String>,
    /// In upper case.
    pub reply_tokens: BTreeSet<String>,
    any: bool,
    unpacked: u64,
}

impl Found {
    pub fn is_empty(&self) -> bool {
        !self.any
    }

    /// Whether these bytes hold any.
    pub fn look_in(&mut self, bytes: &[u8]) -> bool {
        self.look_within(bytes, 3)
    }

    fn look_within(&mut self, bytes: &[u8], depth: u8) -> bool {
        let mut holds_any = false;
        for found in SECRET.find_iter(bytes).take(MOST_FOUND) {
            holds_any = true;
            self.note(&String::from_utf8_lossy(&GAP.replace_all(found.as_bytes(), b"")));
        }
        if let Some(depth) = depth.checked_sub(1) {
            if let Some(smime::Envelope::Signed(content)) = smime::open(bytes) {
                holds_any |= self.look_within(&content, depth);
            }
            holds_any |= bytes.starts_with(b"PK\x03\x04") && self.look_in_archive(bytes, depth);
        }
        self.any |= holds_any;
        holds_any
    }

    /// Office documents are archives too.
    fn look_in_archive(&mut self, bytes: &[u8], depth: u8) -> bool {
        let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else { return false };
        let mut holds_any = false;
        for index in 0..archive.len() {
            let (Ok(file), mut content) = (archive.by_index(index), Vec::new()) else { continue };
            // What could be read of a damaged file is still looked at.
            let _ =
                file.take(MOST_UNPACKED.saturating_sub(self.unpacked)).read_to_end(&mut content);
            self.unpacked += content.len() as u64;
            holds_any |= self.look_within(&content, depth);
        }
        holds_any
    }

    fn note(&mut self, spelt: &str) {
        let once = percent_decode_str(spelt).decode_utf8_lossy().into_owned();
        let plain = percent_decode_str(&once).decode_utf8_lossy();
        let token = plain.strip_prefix('+').and_then(|it| it.strip_suffix('@'));
        if let Some(token) = token.filter(|_| self.reply_tokens.len() < MOST_FOUND) {
            self.reply_tokens.insert(token.to_ascii_uppercase());
        } else if let Some(at) = plain.find("qb_").filter(|_| self.keys.len() < MOST_FOUND) {
            self.keys.insert(plain[at..].to_owned());
        }
    }
}

/// The text with a mark in place of each link or address that held a secret.
pub fn removed(text: &str) -> String {
    marked(&blanked(text))
}

/// The text with [`GONE`] in place of each secret.
pub(crate) fn blanked(text: &str) -> String {
    let gone = GONE.to_string();
    let text = text.replace(GONE, "");
    String::from_utf8_lossy(&SECRET.replace_all(text.as_bytes(), gone.as_bytes())).into_owned()
}

pub(crate) fn marked(blanked: &str) -> String {
    AROUND_GONE.replace_all(blanked, MARK).into_owned()
}

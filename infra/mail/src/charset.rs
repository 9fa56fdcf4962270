//! Turns bytes into text, whether their charset is named rightly, wrongly or not at all.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_2022_JP, UTF_8};
use mail_parser::decoders::charsets::map::charset_decoder;

/// Programs give these names by default, to any text.
const UNRELIABLE: [&str; 4] = ["us-ascii", "ascii", "utf-8", "utf8"];

pub(crate) fn decode(bytes: &[u8], label: Option<&str>) -> String {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return encoding.decode(bytes).0.into_owned();
    }
    let label = label.map(str::to_ascii_lowercase).filter(|it| !UNRELIABLE.contains(&it.trim()));
    match (str::from_utf8(bytes), label.and_then(|it| charset_decoder(it.as_bytes()))) {
        // Text in another charset is almost never valid UTF-8 by chance.
        (Ok(text), _) if !text.is_ascii() => text.to_owned(),
        (_, Some(labelled)) => labelled(bytes),
        _ => guess(bytes).decode(bytes).0.into_owned(),
    }
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    match (good, bad) {
        (0, 0) if bytes.windows(3).any(|it| it == b"\x1b$B") => ISO_2022_JP,
        // A footer in another charset, or a cut in mid-letter, does not make it less UTF-8.
        _ if good >= 2 * bad => UTF_8,
        _ => {
            let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
            detector.feed(bytes, true);
            detector.guess(None, Utf8Detection::Deny)
        }
    }
}

/// Undoes what an editor does to a saved mail: a byte-order mark, UTF-16, or bare carriage returns.
pub(crate) fn as_on_the_wire(saved: &[u8]) -> Cow<'_, [u8]> {
    let bytes = match Encoding::for_bom(saved) {
        Some((encoding, length)) if encoding == UTF_8 => Cow::Borrowed(&saved[length..]),
        Some(_) => Cow::Owned(decode(saved, None).into_bytes()),
        None => Cow::Borrowed(saved),
    };
    if bytes.contains(&b'\n') {
        return bytes;
    }
    bytes.iter().map(|&byte| if byte == b'\r' { b'\n' } else { byte }).collect()
}

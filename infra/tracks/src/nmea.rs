//! Raw AIS: NMEA 0183 sentences, timed by their tag blocks. The fields are those of
//! Rec. ITU-R M.1371. Each position report has its position in its first sentence.

use quietband_tabular::{BadRow, Lines, Source, parse_time};
use quietband_units::{Fix, Position};

use crate::{
    Entry, TrackPoint,
    coordinate::{NO_LATITUDE, NO_LONGITUDE},
};

pub(crate) fn recognises(source: &Source) -> bool {
    let is_ais = |line: &str| {
        let sentence = line.split_once('!').and_then(|(_, sentence)| sentence.get(2..6));
        let is_tagged = line.trim_start().starts_with(['\\', '!']);
        is_tagged && matches!(sentence, Some("VDM," | "VDO,"))
    };
    let lines = Lines::open(&source.aside()).into_iter().flatten().map_while(Result::ok);
    lines.take(50).any(|(_, line)| is_ais(&line))
}

/// `None` for a blank line or a comment.
pub(crate) fn entry(line: u64, text: &str) -> Option<Entry> {
    let text = text.trim();
    let bad = |cause: &str| Entry::Bad(BadRow { line, cause: cause.to_owned() });
    (!text.is_empty() && !text.starts_with('#')).then(|| decode(line, text).unwrap_or_else(bad))
}

fn decode(line: u64, text: &str) -> Result<Entry, &'static str> {
    let (tags, sentence) = text.rsplit_once('\\').unwrap_or(("", text));
    if sentence.starts_with('$') {
        return Ok(Entry::OtherMessage { line });
    }
    let (body, trailer) = verified(sentence.strip_prefix('!').ok_or("it is not an NMEA sentence")?)
        .ok_or("the sentence is cut short, or its checksum is wrong")?;
    let [kind, _, part, _, _, payload, ..] = body.split(',').collect::<Vec<_>>()[..] else {
        return Err("the sentence has too few fields");
    };
    if part != "1" || !matches!(kind.get(2..), Some("VDM" | "VDO")) {
        return Ok(Entry::OtherMessage { line });
    }
    let payload = Payload(payload.as_bytes());
    // Where the longitude starts, its width, and its steps in a degree.
    let (start, width, steps) = match payload.unsigned(0, 6)? {
        1..=3 | 9 => (61, 28, 600_000.0),
        18 | 19 => (57, 28, 600_000.0),
        27 => (44, 18, 600.0),
        _ => return Ok(Entry::OtherMessage { line }),
    };
    let lon = payload.signed(start, width)? / steps;
    let lat = payload.signed(start + width, width - 1)? / steps;
    if lat == NO_LATITUDE || lon == NO_LONGITUDE {
        return Ok(Entry::NoPosition { line });
    }
    let position = Position::new(lat, lon).ok_or("its position is not on Earth")?;
    let time = parse_time(stamp(tags, trailer)?, None).or(Err("its time is not a Unix time"))?;
    let terminal = Some(format!("{:09}", payload.unsigned(8, 30)?));
    Ok(Entry::Point(TrackPoint { line, terminal, fix: Fix::new(time, position) }))
}

/// The `c:` tag, or else the last of the fields that some receivers add after the checksum.
fn stamp<'a>(tags: &'a str, trailer: &'a str) -> Result<&'a str, &'static str> {
    for block in tags.split('\\').filter(|block| !block.is_empty()) {
        let (tags, _) = verified(block).ok_or("the checksum of its tag block is wrong")?;
        if let Some(time) = tags.split(',').find_map(|tag| tag.strip_prefix("c:")) {
            return Ok(time);
        }
    }
    let (_, last) =
        trailer.rsplit_once(',').ok_or("it has no time: a tag block with c: gives one")?;
    Ok(last)
}

/// What stands before and after a checksum that is right.
fn verified(text: &str) -> Option<(&str, &str)> {
    let (body, rest) = text.split_once('*')?;
    let (checksum, trailer) = rest.split_at_checked(2)?;
    let computed = body.bytes().fold(0, |sum, byte| sum ^ byte);
    (u8::from_str_radix(checksum, 16).ok()? == computed).then_some((body, trailer))
}

/// Six bits to a character.
struct Payload<'a>(&'a [u8]);

impl Payload<'_> {
    fn unsigned(&self, start: usize, width: usize) -> Result<u32, &'static str> {
        (start..start + width).try_fold(0, |value, bit| {
            let six = match self.0.get(bit / 6).ok_or("the AIS message is cut short")? {
                letter @ b'0'..=b'W' => letter - b'0',
                letter @ b'`'..=b'w' => letter - b'0' - 8,
                _ => return Err("the AIS message has a character that it cannot have"),
            };
            Ok(value << 1 | u32::from(six >> (5 - bit % 6) & 1))
        })
    }

    fn signed(&self, start: usize, width: usize) -> Result<f64, &'static str> {
        let spare = 32 - width;
        Ok(f64::from((self.unsigned(start, width)? << spare).cast_signed() >> spare))
    }
}

//! Cuts the records out of a JSON document as it streams, so that its size does not matter and
//! each record knows its line.

use std::io::{Bytes, Read};

use crate::{FileError, source::Text};

const LARGEST_RECORD: usize = 4 << 20;
const DEEPEST: usize = 128;

pub(crate) struct Scanner {
    bytes: Bytes<Text>,
    /// Whether the records are in an array inside an object, not at the top.
    wrapped: bool,
    line: u64,
    /// The brackets that are open round the records.
    open: Vec<u8>,
}

impl Scanner {
    pub fn new(text: Text, wrapped: bool) -> Self {
        Self { bytes: text.bytes(), wrapped, line: 1, open: Vec::new() }
    }

    /// The next record. A stray item of the array, or a document that is cut short, also comes
    /// back as a record, for the parser to refuse.
    pub fn next(&mut self) -> Result<Option<(u64, String)>, FileError> {
        let (mut record, mut start, mut depth) = (Vec::new(), self.line, 0_usize);
        let (mut in_string, mut escaped) = (false, false);
        while let Some(byte) = self.bytes.next().transpose()? {
            self.line += u64::from(byte == b'\n');
            let structural = !in_string;
            in_string ^= byte == b'"' && !escaped;
            escaped = in_string && byte == b'\\' && !escaped;
            if self.open.len() > DEEPEST {
                return Err(FileError::TooDeep { line: self.line, limit: DEEPEST });
            }
            if record.is_empty() {
                if !structural || !self.starts_record(byte) {
                    continue;
                }
                start = self.line;
            }
            record.push(byte);
            if record.len() > LARGEST_RECORD {
                return Err(FileError::TooLarge { what: "a record", limit: LARGEST_RECORD as u64 });
            }
            match byte {
                _ if !structural => {}
                b'{' | b'[' => depth += 1,
                b'}' | b']' if depth == 0 => {
                    self.open.pop();
                    break;
                }
                b'}' | b']' if depth > 1 => depth -= 1,
                b'}' | b']' => break,
                b',' if depth == 0 => break,
                _ => {}
            }
        }
        let cut_short = record.is_empty() && !std::mem::take(&mut self.open).is_empty();
        let start = if cut_short { self.line } else { start };
        let text = String::from_utf8_lossy(&record).into_owned();
        Ok((cut_short || !text.is_empty()).then_some((start, text)))
    }

    /// Follows the brackets between records, and tells whether this byte starts one.
    fn starts_record(&mut self, byte: u8) -> bool {
        let among_records = self.open == if self.wrapped { &b"{["[..] } else { &b"["[..] };
        match byte {
            b'{' if among_records || (self.open.is_empty() && !self.wrapped) => return true,
            b'}' | b']' => _ = self.open.pop(),
            b',' => {}
            _ if among_records => return !byte.is_ascii_whitespace(),
            b'{' | b'[' => self.open.push(byte),
            _ => {}
        }
        false
    }
}

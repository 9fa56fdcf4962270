use std::{collections::VecDeque, io::BufRead};

use crate::{FileError, Source, source::Text};

const LONGEST_LINE: usize = 4 << 20;

/// The numbered lines of a text file, whatever its encoding and line ends. Code fences, which
/// come along when a table is copied from a chat, are left out.
pub struct Lines {
    text: Text,
    number: u64,
    after_carriage_return: bool,
    put_back: VecDeque<(u64, String)>,
}

impl Lines {
    pub fn open(source: &Source) -> Result<Self, FileError> {
        let text = source.text()?;
        Ok(Self { text, number: 0, after_carriage_return: false, put_back: VecDeque::new() })
    }

    /// Makes these the next lines again.
    pub(crate) fn put_back(&mut self, lines: Vec<(u64, String)>) {
        lines.into_iter().rev().for_each(|line| self.put_back.push_front(line));
    }

    fn read(&mut self) -> Result<Option<String>, FileError> {
        let mut line = Vec::new();
        loop {
            let buffer = self.text.fill_buf()?;
            if buffer.is_empty() {
                if line.is_empty() {
                    return Ok(None);
                }
                break;
            }
            if std::mem::take(&mut self.after_carriage_return) && buffer[0] == b'\n' {
                self.text.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            line.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            self.after_carriage_return = end.is_some_and(|end| buffer[end] == b'\r');
            let taken = end.map_or(buffer.len(), |end| end + 1);
            self.text.consume(taken);
            if line.len() > LONGEST_LINE {
                return Err(FileError::TooLarge { what: "a line", limit: LONGEST_LINE as u64 });
            }
            if end.is_some() {
                break;
            }
        }
        self.number += 1;
        let lossy = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ok(Some(String::from_utf8(line).unwrap_or_else(|error| lossy(error.as_bytes()))))
    }
}

impl Iterator for Lines {
    type Item = Result<(u64, String), FileError>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(line) = self.put_back.pop_front() {
            return Some(Ok(line));
        }
        loop {
            match self.read().transpose()? {
                Ok(line) if line.starts_with("```") => {}
                line => return Some(line.map(|line| (self.number, line))),
            }
        }
    }
}

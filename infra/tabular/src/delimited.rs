//! CSV and its kin.
//!
//! Lines are split here, not by a CSV library, so that a bad row has its true line number and
//! a quote that is never closed costs one row instead of the rest of the file.

use std::borrow::Cow;

use crate::{
    BadRow, Column, FileError, Lines, ReadError, Row, Source,
    header::{Header, SEARCHED_ROWS},
    row::Cell,
};

const SEPARATORS: [char; 5] = [',', ';', '\t', '|', ' '];
const MOST_LINES_IN_A_ROW: usize = 100;

pub(crate) struct Delimited {
    lines: Lines,
    separator: char,
    pub header: Header,
    /// The header's width without the empty names at its end.
    width: usize,
}

impl Delimited {
    pub fn open(source: &Source, columns: &'static [Column]) -> Result<Self, FileError> {
        let mut lines = Lines::open(source)?;
        let (mut top, mut filled) = (Vec::new(), 0);
        while let Some((number, text)) = lines.next().transpose()? {
            let blank = is_blank(&text);
            filled += usize::from(!blank);
            if !blank || top.len() < MOST_LINES_IN_A_ROW * SEARCHED_ROWS {
                top.push((number, text));
            }
            if filled == SEARCHED_ROWS {
                break;
            }
        }
        let candidates = top.iter().filter(|(_, text)| !is_blank(text)).flat_map(|(line, text)| {
            SEPARATORS.into_iter().filter_map(move |separator| {
                // The mark that makes a header a comment is not a column.
                let text = if separator == ' ' { text.trim_start_matches('#') } else { text };
                let names = split(text, separator)?.into_iter().map(Cow::into_owned).collect();
                Some((Header::new(*line, names, columns), separator))
            })
        });
        let (mut header, separator) = Header::best(candidates)?;
        let width =
            header.names.iter().rposition(|name| !name.trim().is_empty()).map_or(0, |i| i + 1);

        top.retain(|(line, _)| *line > header.line);
        let first_row = top.iter().position(|(_, text)| !is_blank(text));
        if let Some(index) = first_row
            && let Some(values) = split(&top[index].1, separator)
            && header.take_units(|place| Cell::from_text(values.get(place)?))
        {
            top.remove(index);
        }
        let mut table = Self { lines, separator, header, width };
        table.check_fit(&top)?;
        table.lines.put_back(top);
        Ok(table)
    }

    fn fits(&self, values: &[Cow<str>]) -> bool {
        values.get(self.width..).is_some_and(|extra| extra.iter().all(|v| v.trim().is_empty()))
    }

    /// A header that fits none of the first rows is the file's fault, not theirs.
    fn check_fit(&self, top: &[(u64, String)]) -> Result<(), FileError> {
        let mut rows = top.iter().filter(|(_, text)| !is_blank(text));
        let fits = |text| split(text, self.separator).is_none_or(|values| self.fits(&values));
        let Some((line, first)) = rows.clone().next().filter(|_| !rows.any(|(_, text)| fits(text)))
        else {
            return Ok(());
        };
        let count = |separator| split(first, separator).map_or(0, |values| values.len());
        let others = SEPARATORS.into_iter().chain([self.separator]);
        let separator = others.max_by_key(|&separator| count(separator)).unwrap_or(self.separator);
        let cause = format!(
            "the header does not match the rows: it has {} names separated by {}, \
             but line {line} has {} values separated by {}",
            self.width,
            plural_name(self.separator),
            count(separator),
            plural_name(separator),
        );
        Err(FileError::Unclear { line: self.header.line, cause })
    }

    fn row(&self, line: u64, values: &[Cow<str>]) -> Result<Option<Row>, BadRow> {
        if self.fits(values) {
            return Ok(self.header.row(line, |place| Cell::from_text(&values[place])));
        }
        if values.first().is_some_and(|first| first.starts_with('#')) {
            return Ok(None);
        }
        let plural = if values.len() == 1 { "" } else { "s" };
        let cause =
            format!("it has {} value{plural}, but the header has {}", values.len(), self.width);
        Err(BadRow { line, cause })
    }

    /// A row whose quoted value goes on past its first line.
    fn long_row(&mut self, line: u64, mut text: String) -> Result<Option<Row>, ReadError> {
        let mut taken = Vec::new();
        while taken.len() < MOST_LINES_IN_A_ROW
            && let Some(next) = self.lines.next().transpose()?
        {
            text.extend(["\n", &next.1]);
            taken.push(next);
            match split(&text, self.separator) {
                Some(values) if self.fits(&values) => return Ok(self.row(line, &values)?),
                Some(_) => break,
                None => {}
            }
        }
        self.lines.put_back(taken);
        Err(BadRow { line, cause: "a quotation mark is never closed".to_owned() }.into())
    }

    pub fn next_row(&mut self) -> Result<Option<Row>, ReadError> {
        while let Some((line, text)) = self.lines.next().transpose()? {
            let row = match split(&text, self.separator) {
                _ if is_blank(&text) => None,
                Some(values) => self.row(line, &values)?,
                None => self.long_row(line, text.clone())?,
            };
            if row.is_some() {
                return Ok(row);
            }
        }
        Ok(None)
    }
}

fn is_blank(line: &str) -> bool {
    let is_filler =
        |c: char| c.is_whitespace() || SEPARATORS.contains(&c) || matches!(c, '"' | '\x1a');
    line.chars().all(is_filler) && line.matches('"').count().is_multiple_of(2)
}

fn plural_name(separator: char) -> &'static str {
    match separator {
        ',' => "commas",
        ';' => "semicolons",
        '\t' => "tabs",
        '|' => "bars",
        _ => "spaces",
    }
}

/// `None` if a quoted value is not closed. A run of spaces is one separator.
fn split(line: &str, separator: char) -> Option<Vec<Cow<'_, str>>> {
    let mut values = Vec::with_capacity(16);
    let mut rest = if separator == ' ' { line.trim() } else { line };
    loop {
        rest = rest.trim_start_matches(' ');
        let (quoted, after) = match rest.strip_prefix('"') {
            Some(inside) => {
                let end = closing_quote(inside)?;
                (Some(inside[..end].replace("\"\"", "\"")), &inside[end + 1..])
            }
            None => (None, rest),
        };
        let end = after.bytes().position(|byte| char::from(byte) == separator);
        let bare = &after[..end.unwrap_or(after.len())];
        values.push(quoted.map_or(bare.into(), |quoted| (quoted + bare).into()));
        match end {
            Some(end) => rest = &after[end + 1..],
            None => return Some(values),
        }
    }
}

fn closing_quote(text: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + text[from..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}

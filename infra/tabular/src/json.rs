//! JSON Lines, an array of objects, or an object that wraps such an array.

use std::collections::{BTreeMap, HashMap};

use serde_json::{Value, value::RawValue};

use crate::{
    BadRow, Column, FileError, Heading, Lines, ReadError, Row, Source,
    header::{Header, SEARCHED_ROWS},
    row::Cell,
    scanner::Scanner,
};

const MOST_KEYS_REMEMBERED: usize = 10_000;

type Object<'a> = BTreeMap<String, &'a RawValue>;

pub(crate) struct Json {
    objects: Objects,
    columns: &'static [Column],
    /// Objects can differ in their keys, so each key is matched when it is first seen.
    keys: HashMap<String, Vec<Heading>>,
    /// Made from the keys of the first objects.
    pub header: Header,
}

impl Json {
    pub fn open(source: &Source, columns: &'static [Column]) -> Result<Self, FileError> {
        let attempt = |framing| {
            let mut objects = Objects::open(source, framing)?;
            let (mut names, mut first_line) = (Vec::new(), None);
            for _ in 0..SEARCHED_ROWS {
                let Some((line, text)) = objects.next()? else { break };
                let Ok(object) = parse(line, &text) else { continue };
                first_line.get_or_insert(line);
                names.extend(object.into_keys());
            }
            names.sort_unstable_by_key(|name| crate::normalise(name));
            names.dedup_by_key(|name| crate::normalise(name));
            let cause = "no complete JSON object starts here".to_owned();
            let line = first_line.ok_or(FileError::Unclear { line: 1, cause })?;
            let (header, ()) = Header::best([(Header::new(line, names, columns), ())].into_iter())?;
            Ok(Self {
                objects: Objects::open(source, framing)?,
                columns,
                keys: HashMap::new(),
                header,
            })
        };
        // A broken line is best contained by reading line by line, where the file allows it.
        let framing = if is_line_by_line(source) { Framing::Lines } else { Framing::Nested };
        attempt(framing).or_else(|first: FileError| match attempt(Framing::Wrapped) {
            // A limit is the cause in any framing.
            wrapped @ (Ok(_) | Err(FileError::TooDeep { .. })) => wrapped,
            Err(_) => Err(first),
        })
    }

    /// An unknown unit is a fault, unless another key gives that column.
    fn headings(&self, key: &str) -> Result<Vec<Heading>, String> {
        let recognise = |column: &'static Column| match column.recognise(key) {
            Err(_) if self.header.places.iter().any(|(heading, _)| heading.column == column) => {
                None
            }
            recognised => recognised.transpose(),
        };
        self.columns.iter().filter_map(recognise).collect()
    }

    pub fn next_row(&mut self) -> Result<Option<Row>, ReadError> {
        let Some((line, text)) = self.objects.next()? else { return Ok(None) };
        if self.keys.len() > MOST_KEYS_REMEMBERED {
            self.keys.clear();
        }
        let mut cells = Vec::new();
        for (key, value) in parse(line, &text)? {
            if !self.keys.contains_key(&key) {
                self.keys.insert(
                    key.clone(),
                    self.headings(&key).map_err(|cause| BadRow { line, cause })?,
                );
            }
            cells.extend(
                self.keys[&key].iter().filter_map(|&heading| Some((heading, cell(value)?))),
            );
        }
        cells.sort_by_key(|(heading, _)| heading.rank());
        Ok(Some(Row::new(line, cells.into_iter())))
    }
}

fn is_line_by_line(source: &Source) -> bool {
    let lines = Lines::open(source).into_iter().flatten().map_while(Result::ok);
    let whole = |(line, text): &(u64, String)| {
        text.starts_with('{') && parse(*line, &mend(text.clone())).is_ok()
    };
    lines.filter(|(_, text)| !is_filler(text)).take(2).any(|line| whole(&line))
}

fn is_filler(line: &str) -> bool {
    let line = line.trim();
    matches!(line, "" | "[" | "]") || line.starts_with("//") || line.starts_with('#')
}

/// Undoes two common departures from JSON: Python's `NaN` for a missing number, and a comma
/// after the last member.
fn mend(mut text: String) -> String {
    if let Some(members) =
        text.trim_end().strip_suffix('}').and_then(|t| t.trim_end().strip_suffix(','))
    {
        text = format!("{members}}}");
    }
    if !text.contains("NaN") {
        return text;
    }
    let mut in_string = false;
    let pieces = text.split_inclusive('"').map(|piece| {
        let mended = if in_string { piece.to_owned() } else { piece.replace("NaN", "null") };
        let backslashes = piece.chars().rev().skip(1).take_while(|&c| c == '\\').count();
        in_string ^= backslashes.is_multiple_of(2);
        mended
    });
    pieces.collect()
}

fn parse(line: u64, text: &str) -> Result<Object<'_>, BadRow> {
    serde_json::from_str(text.trim().trim_end_matches([',', ']'])).map_err(|error| {
        let fault = error.to_string();
        let fault = crate::error::excerpt(fault.split(" at line ").next().unwrap_or(&fault));
        BadRow { line, cause: format!("it is not a JSON object: {fault}") }
    })
}

fn cell(raw: &RawValue) -> Option<Cell> {
    match serde_json::from_str(raw.get()) {
        Ok(Value::Null) => None,
        Ok(Value::String(text)) => Cell::from_text(&text),
        // As text, a long identifier keeps every digit.
        Ok(Value::Number(number)) if number.is_f64() => number.as_f64().map(Cell::Number),
        _ => Cell::from_text(raw.get()),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Framing {
    Lines,
    /// The outermost objects, however they are spread over lines.
    Nested,
    /// The items of the arrays inside the outermost object.
    Wrapped,
}

/// The text of each object, with the line on which it starts.
enum Objects {
    Lines(Lines),
    Scanned(Scanner),
}

impl Objects {
    fn open(source: &Source, framing: Framing) -> Result<Self, FileError> {
        Ok(match framing {
            Framing::Lines => Self::Lines(Lines::open(source)?),
            _ => Self::Scanned(Scanner::new(source.text()?, framing == Framing::Wrapped)),
        })
    }

    fn next(&mut self) -> Result<Option<(u64, String)>, FileError> {
        Ok(self.next_as_written()?.map(|(line, text)| (line, mend(text))))
    }

    fn next_as_written(&mut self) -> Result<Option<(u64, String)>, FileError> {
        match self {
            Self::Lines(lines) => {
                lines.find(|line| !line.as_ref().is_ok_and(|(_, text)| is_filler(text))).transpose()
            }
            Self::Scanned(scanner) => scanner.next(),
        }
    }
}

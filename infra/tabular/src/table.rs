use std::{collections::VecDeque, io::Read};

use crate::{
    Column, FileError, Heading, ReadError, Row, Source,
    delimited::Delimited,
    header::Header,
    json::Json,
    number::{self, DecimalMark},
    row::Cell,
    workbook::Workbook,
};

/// The decimal mark is judged from this many rows.
const SAMPLED_ROWS: usize = 1000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Format {
    Delimited,
    Json,
    Workbook {
        sheet: String,
        /// Sheets that have the required columns too, and are not read.
        other_sheets: Vec<String>,
    },
}

/// What the reader understood of a file, for showing to its user.
#[derive(Clone, Debug)]
pub struct Layout {
    pub format: Format,
    /// The wanted columns that the file has, each with its heading as written.
    pub read: Vec<(Heading, String)>,
    /// Every other heading.
    pub ignored: Vec<String>,
}

impl Layout {
    pub fn heading(&self, column: &Column) -> Option<Heading> {
        self.read.iter().map(|(heading, _)| *heading).find(|heading| heading.column == column)
    }
}

enum Rows {
    Delimited(Delimited),
    Json(Json),
    Workbook(Workbook),
    Finished,
}

impl Rows {
    fn next(&mut self) -> Option<Result<Row, ReadError>> {
        let next = match self {
            Self::Delimited(rows) => rows.next_row().transpose(),
            Self::Json(rows) => rows.next_row().transpose(),
            Self::Workbook(rows) => rows.next_row().map(Ok),
            Self::Finished => None,
        };
        if matches!(next, None | Some(Err(ReadError::File(_)))) {
            *self = Self::Finished;
        }
        next
    }
}

/// The rows of a file, in its order. It ends after a [`ReadError::File`].
pub struct Table {
    layout: Layout,
    sample: VecDeque<Result<Row, ReadError>>,
    rows: Rows,
    decimal_mark: Option<DecimalMark>,
}

impl Table {
    pub fn open(source: &Source, columns: &'static [Column]) -> Result<Self, FileError> {
        let (layout, mut rows) = if source.head(4)? == b"PK\x03\x04" {
            let book = Workbook::open(source, columns)?;
            let (sheet, other_sheets) = (book.sheet.clone(), book.other_sheets.clone());
            (layout(Format::Workbook { sheet, other_sheets }, &book.header), Rows::Workbook(book))
        } else if is_json(source)? {
            let json = Json::open(source, columns)?;
            (layout(Format::Json, &json.header), Rows::Json(json))
        } else {
            let text = Delimited::open(source, columns)?;
            (layout(Format::Delimited, &text.header), Rows::Delimited(text))
        };
        let sample: VecDeque<_> = std::iter::from_fn(|| rows.next()).take(SAMPLED_ROWS).collect();
        let fields = sample.iter().flatten().flat_map(|row| &row.fields);
        let decimal_mark = number::mark_of(fields.filter_map(|field| match &field.cell {
            Cell::Text(text) => Some(text.as_str()),
            Cell::Number(_) => None,
        }));
        Ok(Self { layout, sample, rows, decimal_mark })
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }
}

impl Iterator for Table {
    type Item = Result<Row, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = self.sample.pop_front().or_else(|| self.rows.next())?;
        Some(next.and_then(|mut row| {
            for field in &mut row.fields {
                field.decimal_mark = self.decimal_mark;
                if matches!(&field.cell, Cell::Text(t) if t.contains(char::REPLACEMENT_CHARACTER)) {
                    return Err(field
                        .refuse("has damaged characters: save the file as UTF-8")
                        .into());
                }
            }
            Ok(row)
        }))
    }
}

fn layout(format: Format, header: &Header) -> Layout {
    let name = |place: usize| header.names[place].trim().to_owned();
    let is_read = |place: &usize| header.places.iter().any(|(_, read)| read == place);
    let others = (0..header.names.len()).filter(|place| !is_read(place)).map(name);
    Layout {
        format,
        read: header.places.iter().map(|&(heading, place)| (heading, name(place))).collect(),
        ignored: others.filter(|name| !name.is_empty()).collect(),
    }
}

fn is_json(source: &Source) -> Result<bool, FileError> {
    let mut head = Vec::new();
    source.text()?.take(4096).read_to_end(&mut head)?;
    let head = String::from_utf8_lossy(&head);
    let is_preamble = |line: &&str| ["//", "#", "```"].iter().any(|mark| line.starts_with(mark));
    let mut marks = head
        .lines()
        .filter(|l| !is_preamble(l))
        .flat_map(str::chars)
        .filter(|c| !c.is_whitespace());
    Ok(matches!((marks.next(), marks.next()), (Some('{'), _) | (Some('['), Some('{' | ']'))))
}

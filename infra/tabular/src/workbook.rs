//! Excel workbooks. The table is on the visible sheet whose header fits best.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use crate::{
    Column, FileError, Row, Source,
    header::{Header, SEARCHED_NAMES, SEARCHED_ROWS},
    row::Cell,
};

/// A row's number, and its cells that are not blank with their places.
type SparseRow = (u64, Vec<(usize, Cell)>);

pub(crate) struct Workbook {
    rows: std::vec::IntoIter<SparseRow>,
    pub header: Header,
    pub sheet: String,
    /// Sheets that have the required columns too.
    pub other_sheets: Vec<String>,
}

impl Workbook {
    pub fn open(source: &Source, columns: &'static [Column]) -> Result<Self, FileError> {
        let limit = source.limits.unpacked_workbook_bytes;
        let bytes = source.head(limit.saturating_add(1))?;
        check_unpacked_size(&bytes, limit)?;
        let mut book = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
        let sheets = book.sheets_metadata().iter();
        let visible =
            sheets.filter(|s| s.typ == SheetType::WorkSheet && s.visible == SheetVisible::Visible);
        let names: Vec<_> = visible.map(|sheet| sheet.name.clone()).collect();

        let mut candidates = Vec::new();
        for name in &names {
            let top = read_sheet(&mut book, name, SEARCHED_ROWS, limit)?;
            let best = top.iter().map(|row| as_header(row, columns)).min_by_key(Header::misfit);
            candidates.extend(best.map(|header| (header, name)));
        }
        let complete = candidates.iter().filter(|(header, _)| header.missing().next().is_none());
        let mut other_sheets: Vec<_> = complete.map(|(_, name)| (*name).clone()).collect();
        let (mut header, sheet) = Header::best(candidates.into_iter())?;
        other_sheets.retain(|other| other != sheet);

        let mut rows = read_sheet(&mut book, sheet, usize::MAX, limit)?;
        rows.retain(|(line, _)| *line > header.line);
        if rows.first().is_some_and(|(_, cells)| header.take_units(|place| find(cells, place))) {
            rows.remove(0);
        }
        Ok(Self { rows: rows.into_iter(), header, sheet: sheet.clone(), other_sheets })
    }

    pub fn next_row(&mut self) -> Option<Row> {
        self.rows.find_map(|(line, cells)| self.header.row(line, |place| find(&cells, place)))
    }
}

fn as_header((line, cells): &SparseRow, columns: &'static [Column]) -> Header {
    let mut names = Vec::new();
    for (place, cell) in cells.iter().filter(|(place, _)| *place < SEARCHED_NAMES) {
        names.resize(names.len().max(place + 1), String::new());
        names[*place] = cell.text().into_owned();
    }
    Header::new(*line, names, columns)
}

fn find(cells: &[(usize, Cell)], place: usize) -> Option<Cell> {
    cells.iter().find(|(at, _)| *at == place).map(|(_, cell)| cell.clone())
}

fn too_large(limit: u64) -> FileError {
    FileError::TooLarge { what: "the unpacked workbook", limit }
}

fn unreadable(error: impl ToString) -> FileError {
    FileError::Workbook(error.to_string())
}

/// Counts what really comes out, since an archive can understate its sizes.
fn check_unpacked_size(bytes: &[u8], limit: u64) -> Result<(), FileError> {
    if bytes.len() as u64 > limit {
        return Err(too_large(limit));
    }
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    if archive.index_for_name("[Content_Types].xml").is_none() {
        return Err(FileError::Unsupported("a zip archive, not an xlsx workbook: unpack it first"));
    }
    let mut room = limit;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(unreadable)?.take(room.saturating_add(1));
        let size = io::copy(&mut part, &mut io::sink()).map_err(unreadable)?;
        room = room.checked_sub(size).ok_or_else(|| too_large(limit))?;
    }
    Ok(())
}

/// Cell by cell, because a range would be as large as the box round a stray far-off cell.
fn read_sheet(
    book: &mut Xlsx<Cursor<Vec<u8>>>,
    name: &str,
    most_rows: usize,
    limit: u64,
) -> Result<Vec<SparseRow>, FileError> {
    let mut reader = book.worksheet_cells_reader(name).map_err(unreadable)?;
    let (mut rows, mut room): (Vec<SparseRow>, _) = (Vec::new(), limit);
    while let Some(next) = reader.next_cell().map_err(unreadable)? {
        let (row, column) = next.get_position();
        let (line, place) = (u64::from(row) + 1, column as usize);
        let Some(cell) = cell(next.get_value()) else { continue };
        if let Cell::Text(text) = &cell {
            // A shared string is stored once, but unpacks into every cell that uses it.
            room = room.checked_sub(text.len() as u64).ok_or_else(|| too_large(limit))?;
        }
        let full = rows.len() == most_rows;
        match rows.last_mut() {
            Some((last, cells)) if *last == line => cells.push((place, cell)),
            _ if full => break,
            _ => rows.push((line, vec![(place, cell)])),
        }
    }
    Ok(rows)
}

fn cell(value: &DataRef) -> Option<Cell> {
    match value {
        DataRef::Empty => None,
        DataRef::Int(number) => Some(Cell::Number(*number as f64)),
        DataRef::Float(number) if number.is_finite() => Some(Cell::Number(*number)),
        DataRef::Float(number) => Cell::from_text(&number.to_string()),
        DataRef::SharedString(text) => Cell::from_text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Cell::from_text(text)
        }
        DataRef::Bool(value) => Cell::from_text(&value.to_string()),
        DataRef::Error(error) => Cell::from_text(&error.to_string()),
        DataRef::DateTime(stamp) => {
            let in_range = (0.0..3e6).contains(&stamp.as_f64());
            Cell::from_text(&match in_range.then(|| stamp.as_datetime()).flatten() {
                Some(time) if stamp.as_f64() < 1.0 => time.time().to_string(),
                Some(time) if time.time() == chrono::NaiveTime::MIN => time.date().to_string(),
                Some(time) => time.to_string(),
                None => stamp.as_f64().to_string(),
            })
        }
    }
}

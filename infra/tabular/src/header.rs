//! Finds the header of a grid, under whatever title or notes stand above it.

use crate::{Column, FileError, Heading, Row, error::excerpt, row::Cell};

/// A header is looked for among this many rows that are not blank.
pub(crate) const SEARCHED_ROWS: usize = 50;

/// Names beyond this many are not looked at.
pub(crate) const SEARCHED_NAMES: usize = 1024;

pub(crate) struct Header {
    pub line: u64,
    pub names: Vec<String>,
    /// Each wanted column that the file has, and its place.
    pub places: Vec<(Heading, usize)>,
    columns: &'static [Column],
    fault: Option<String>,
}

impl Header {
    pub fn new(line: u64, names: Vec<String>, columns: &'static [Column]) -> Self {
        let (mut places, mut fault) = (Vec::new(), None);
        for column in columns {
            let (mut matches, mut unknown_unit) = (Vec::new(), None);
            let named = names.iter().enumerate().take(SEARCHED_NAMES);
            for (place, name) in named.filter(|(_, name)| !name.is_empty()) {
                match column.recognise(name) {
                    Ok(heading) => matches.extend(heading.map(|heading| (heading, place))),
                    Err(cause) => unknown_unit = Some(cause),
                }
            }
            matches.sort_by_key(|(heading, _)| heading.rank());
            if matches.len() > 1 && matches[0].0 == matches[1].0 {
                fault = Some(format!("two columns are named \"{}\"", matches[0].0.name));
            }
            fault = fault.or(unknown_unit.filter(|_| matches.is_empty()));
            places.extend(matches.first());
        }
        Self { line, names, places, columns, fault }
    }

    /// The lower, the better: first by the required columns that it lacks, then by all it names.
    pub fn misfit(&self) -> impl Ord + use<> {
        (self.missing().count(), std::cmp::Reverse(self.places.len()))
    }

    /// The earliest of the rows that fit best, if it can be used.
    pub fn best<T>(candidates: impl Iterator<Item = (Self, T)>) -> Result<(Self, T), FileError> {
        let best = candidates.min_by_key(|(header, _)| header.misfit());
        let (header, origin) = best.ok_or(FileError::Empty)?;
        if let Some(cause) = header.fault {
            return Err(FileError::Unclear { line: header.line, cause });
        }
        let missing = header.missing().next();
        match missing {
            Some(missing) => {
                let names: Vec<_> =
                    header.names.iter().take(20).map(|name| excerpt(name)).collect();
                Err(FileError::MissingColumn {
                    missing,
                    line: header.line,
                    found: names.join(", "),
                })
            }
            None => Ok((header, origin)),
        }
    }

    pub fn missing(&self) -> impl Iterator<Item = &'static str> {
        let has = |column| self.places.iter().any(|(heading, _)| heading.column == column);
        self.columns.iter().filter(move |c| c.is_required && !has(*c)).map(Column::name)
    }

    /// Takes the units from the row under the header, if that is what it holds.
    pub fn take_units(&mut self, cell: impl Fn(usize) -> Option<Cell>) -> bool {
        let text = |place| cell(place).map(|cell| cell.text().into_owned()).unwrap_or_default();
        let unit = |(heading, place): &(Heading, usize)| heading.column.unit(&text(*place));
        let has_digit = |(_, place): &(Heading, usize)| text(*place).contains(char::is_numeric);
        if self.places.iter().any(has_digit) || self.places.iter().find_map(unit).is_none() {
            return false;
        }
        self.places.iter_mut().for_each(|place| place.0.unit = place.0.unit.or(unit(place)));
        true
    }

    /// `None` where the header stands again, as it does in files that were joined.
    pub fn row(&self, line: u64, cell: impl Fn(usize) -> Option<Cell>) -> Option<Row> {
        let cells =
            self.places.iter().filter_map(|&(heading, place)| Some((heading, cell(place)?)));
        let row = Row::new(line, cells);
        let repeats = |(field, (_, place)): (&crate::Field, &(Heading, usize))| matches!(&field.cell, Cell::Text(text) if text == self.names[*place].trim());
        let is_header = row.fields.len() == self.places.len()
            && row.fields.iter().zip(&self.places).all(repeats);
        (!is_header).then_some(row)
    }
}

use std::{borrow::Cow, fmt::Display};

use chrono::{DateTime, Utc};

use crate::{
    BadRow, Column, DateOrder, Heading, TimeError,
    error::excerpt,
    normalise,
    number::{self, DecimalMark, LoneMark, NumberError},
    time,
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cell {
    Text(String),
    /// Stored as a number by a workbook or JSON, so no locale applies to it.
    Number(f64),
}

impl Cell {
    /// `None` for a blank.
    pub fn from_text(text: &str) -> Option<Self> {
        let text = text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{feff}'));
        (!text.is_empty()).then(|| Self::Text(text.to_owned()))
    }

    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => text.into(),
            Self::Number(number) => number.to_string().into(),
        }
    }
}

/// The values of one row, in the columns that were asked for.
#[derive(Clone, Debug)]
pub struct Row {
    /// From 1, as an editor or a spreadsheet numbers it.
    pub line: u64,
    pub(crate) fields: Vec<Field>,
}

impl Row {
    pub(crate) fn new(line: u64, cells: impl Iterator<Item = (Heading, Cell)>) -> Self {
        let fields = cells.map(|(heading, cell)| Field { heading, cell, line, decimal_mark: None });
        Self { line, fields: fields.collect() }
    }

    /// `None` if the cell is blank, or the file has no such column.
    pub fn get(&self, column: &Column) -> Option<&Field> {
        self.fields.iter().find(|field| field.heading.column.name() == column.name())
    }

    pub fn require(&self, column: &Column) -> Result<&Field, BadRow> {
        let missing = || BadRow { line: self.line, cause: format!("{} is missing", column.name()) };
        self.get(column).ok_or_else(missing)
    }
}

/// One value that is not blank. Its errors name its line, its column and itself.
#[derive(Clone, Debug)]
pub struct Field {
    pub heading: Heading,
    pub(crate) cell: Cell,
    line: u64,
    pub(crate) decimal_mark: Option<DecimalMark>,
}

impl Field {
    /// Trimmed, and otherwise as it was written.
    pub fn text(&self) -> Cow<'_, str> {
        self.cell.text()
    }

    /// Whether it is a word that exports write for "no value".
    pub fn is_placeholder(&self) -> bool {
        const WORDS: [&str; 8] = ["n/a", "#n/a", "na", "nan", "null", "none", "\\n", "-"];
        let Cell::Text(text) = &self.cell else { return false };
        WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
    }

    /// A number, and the unit beside it or else in its heading.
    pub fn quantity(&self) -> Result<(f64, Option<&'static str>), BadRow> {
        self.read_quantity(LoneMark::AsInFile(self.decimal_mark))
    }

    /// As [`Self::quantity`], for values under a thousand, in which `1,234` can only be a fraction.
    pub fn small_quantity(&self) -> Result<(f64, Option<&'static str>), BadRow> {
        self.read_quantity(LoneMark::IsDecimal)
    }

    fn read_quantity(&self, lone: LoneMark) -> Result<(f64, Option<&'static str>), BadRow> {
        let text = match &self.cell {
            Cell::Number(number) => return Ok((*number, self.heading.unit)),
            Cell::Text(text) => text,
        };
        let digits = text.trim_end_matches(|c: char| c.is_alphabetic() || c == '°');
        let unit = match text[digits.len()..].trim_matches('°') {
            "" => Some(self.heading.unit),
            written => self.heading.column.unit(written).map(Some),
        };
        match (number::parse(digits.trim_end(), lone), unit) {
            (Ok(number), Some(unit)) => Ok((number, unit)),
            (Ok(_), None) => {
                Err(self.refuse("is not a number, or has a unit that this column cannot have"))
            }
            (Err(NumberError::NotANumber), _) => Err(self.refuse("is not a number")),
            (Err(NumberError::Ambiguous), _) => Err(self.refuse(
                "may have a decimal comma or a thousands comma: write it without the comma",
            )),
        }
    }

    pub fn boolean(&self) -> Result<bool, BadRow> {
        let word = normalise(&self.text());
        match (self.small_quantity(), word.as_str()) {
            (Ok((1.0, _)), _) => Ok(true),
            (Ok((0.0, _)), _) => Ok(false),
            (_, "true" | "t" | "yes" | "y" | "on" | "oui" | "vrai" | "si" | "sí" | "verdadero") => {
                Ok(true)
            }
            (_, "false" | "f" | "no" | "n" | "off" | "non" | "faux" | "falso") => Ok(false),
            _ => Err(self.refuse("is neither true nor false")),
        }
    }

    pub fn time(&self, order: Option<DateOrder>) -> Result<DateTime<Utc>, TimeError> {
        match &self.cell {
            Cell::Text(text) => time::parse_time(text, order),
            Cell::Number(number) => time::from_number(*number),
        }
    }

    /// The only order in which this is a date, if it needs one and just one fits.
    pub fn evident_date_order(&self) -> Option<DateOrder> {
        let fits = |order| self.time(Some(order)).is_ok();
        match (self.time(None), fits(DateOrder::DayFirst), fits(DateOrder::MonthFirst)) {
            (Err(TimeError::NeedsOrder), true, false) => Some(DateOrder::DayFirst),
            (Err(TimeError::NeedsOrder), false, true) => Some(DateOrder::MonthFirst),
            _ => None,
        }
    }

    /// A bad row, worded as `column "value" complaint`.
    pub fn refuse(&self, complaint: impl Display) -> BadRow {
        let (column, value) = (self.heading.column.name(), excerpt(&self.text()));
        BadRow { line: self.line, cause: format!("{column} \"{value}\" {complaint}") }
    }
}

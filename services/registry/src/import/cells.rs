//! The values of a sheet's rows, as people type them.

use chrono::TimeDelta;
use quietband_records::sheet::{self, LONGITUDE, NETWORK};
use quietband_schema::{
    Choice, Time, reason,
    refusal::{Reason, Refusal},
    registry::Sheet,
    table::network,
    units::Degrees,
};
use quietband_tabular::{
    BadRow, Column, FileError, Layout, ReadError, Row, Source, Table, normalise, unguarded,
};
use quietband_workflows::typed;
use unicode_normalization::UnicodeNormalization;

/// Keeps the result for each row within what one message can carry.
const MOST_ROWS: usize = 20_000;

pub struct Rows {
    pub layout: Layout,
    pub rows: Vec<Result<Row, BadRow>>,
}

pub struct Cells<'a> {
    layout: &'a Layout,
    row: &'a Row,
}

pub fn unreadable(row: &BadRow) -> Refusal {
    Refusal::new(
        quietband_schema::refusal::ErrorCode::InvalidInput,
        reason!("row-unreadable", cause = row.cause),
    )
}

impl Rows {
    pub fn read(file: &[u8], sheet: Sheet) -> Result<Self, Refusal> {
        let fault =
            |cause: FileError| Refusal::from(reason!("sheet-unreadable", cause = cause).at("file"));
        let table = Table::open(&Source::bytes(file), sheet::columns(sheet)).map_err(fault)?;
        let layout = table.layout().clone();
        let rows = table.take(MOST_ROWS + 1).map(|row| match row {
            Ok(row) => Ok(Ok(row)),
            Err(ReadError::Row(bad)) => Ok(Err(bad)),
            Err(ReadError::File(cause)) => Err(fault(cause)),
        });
        let rows: Vec<_> = rows.collect::<Result<_, _>>()?;
        if rows.len() > MOST_ROWS {
            return Err(Refusal::over_limit(reason!("limit-rows", limit = MOST_ROWS)));
        }
        Ok(Self { layout, rows })
    }

    pub fn cells<'a>(&'a self, row: &'a Row) -> Cells<'a> {
        Cells { layout: &self.layout, row }
    }
}

impl Cells<'_> {
    /// With its accents composed, however the program that saved it spells them.
    pub fn text(&self, column: &Column) -> Option<String> {
        Some(unguarded(&self.row.get(column)?.text()).nfc().collect())
    }

    /// As [`Self::text`], in a column where `n/a` can only mean that there is no value.
    pub fn code(&self, column: &Column) -> Option<String> {
        self.text(column).filter(|_| self.row.get(column).is_some_and(|it| !it.is_placeholder()))
    }

    pub fn read<T>(
        &self,
        column: &Column,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Result<Option<T>, Refusal> {
        Ok(self
            .code(column)
            .map(|text| read(&text).map_err(|why| why.at(column.name())))
            .transpose()?)
    }

    pub fn require<T>(
        &self,
        column: &Column,
        read: impl FnOnce(&str) -> Result<T, Reason>,
    ) -> Result<T, Refusal> {
        Ok(self.read(column, read)?.ok_or_else(|| reason!("required").at(column.name()))?)
    }

    /// An MMSI or the like, which a program that took it for a number may have given a `.0`.
    pub fn digits(&self, column: &Column) -> Option<String> {
        self.code(column).map(|text| text.strip_suffix(".0").unwrap_or(&text).to_owned())
    }

    /// A blank cell clears a value, but a file without the column leaves it as it is.
    pub fn or_kept<T>(&self, column: &Column, given: T, kept: T) -> T {
        if self.layout.heading(column).is_some() { given } else { kept }
    }

    pub fn says_yes(&self, column: &Column) -> Result<bool, Refusal> {
        let field = self.row.get(column).filter(|it| !it.is_placeholder());
        field.map_or(Ok(false), |it| it.boolean().map_err(|bad| unreadable(&bad)))
    }

    /// With `is_end`, a date without a time lasts through its day.
    pub fn time(&self, column: &Column, is_end: bool) -> Result<Option<Time>, Refusal> {
        let Some(field) = self.row.get(column).filter(|it| !it.is_placeholder()) else {
            return Ok(None);
        };
        let time =
            field.time(field.evident_date_order()).map_err(|why| unreadable(&field.refuse(why)))?;
        let is_day = !field.text().contains(':') && time.time() == chrono::NaiveTime::MIN;
        Ok(Some(time + TimeDelta::days((is_end && is_day).into())))
    }

    /// The one network that the row names. A name alone is no key, so its longitude may be needed.
    pub fn network<'n>(
        &self,
        networks: &'n [network::Model],
    ) -> Result<&'n network::Model, Refusal> {
        let longitude = self.read(&LONGITUDE, longitude)?;
        self.require(&NETWORK, |name| {
            let mut named = networks.iter().filter(|it| {
                it.name.eq_ignore_ascii_case(name)
                    && longitude.is_none_or(|east| same_place(east, it.longitude()))
            });
            match (named.next(), named.next()) {
                (Some(only), None) => Ok(only),
                (None, _) => Err(reason!("network-unknown")),
                _ => Err(reason!("network-ambiguous")),
            }
        })
    }
}

/// A spreadsheet can show −30 as `(30)`, which must not be read as east.
pub fn longitude(text: &str) -> Result<Option<Degrees>, Reason> {
    if text.contains('(') {
        Err(reason!("longitude-unreadable"))
    } else {
        typed::orbital_position(text)
    }
}

fn same_place(one: Option<Degrees>, other: Option<Degrees>) -> bool {
    one.zip(other).map_or(one == other, |(one, other)| (one.0 - other.0).abs() < 1e-6)
}

/// By its name in any case, or by one of its other names.
pub fn choice<C: Choice>(text: &str, other_names: &[(&str, C)]) -> Result<C, Reason> {
    let names = C::ALL.iter().map(|&it| (it.code(), it)).chain(other_names.iter().copied());
    let found = names.into_iter().find(|(name, _)| normalise(name) == normalise(text));
    let choices = || Vec::from_iter(C::ALL.iter().map(|it| it.code().to_lowercase())).join(", ");
    found.map(|(_, it)| it).ok_or_else(|| reason!("choice-unknown", choices = choices()))
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || matches!(c, ',' | ';'))
        .filter(|word| !word.is_empty())
}

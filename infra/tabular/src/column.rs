//! What a caller asks for, and how a file's headings are matched to it.

use crate::error::excerpt;

/// A column that a caller wants. Case, spaces and punctuation in a heading do not matter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Column {
    names: &'static [&'static str],
    units: &'static [&'static str],
    pub(crate) is_required: bool,
}

/// How a file names a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heading {
    pub column: &'static Column,
    /// Which of the column's names it uses.
    pub name: &'static str,
    pub unit: Option<&'static str>,
}

impl Column {
    /// The first name is the one that messages use. Where a file has several, the earliest wins.
    pub const fn required(names: &'static [&'static str]) -> Self {
        assert!(!names.is_empty());
        Self { names, units: &[], is_required: true }
    }

    pub const fn optional(names: &'static [&'static str]) -> Self {
        Self { is_required: false, ..Self::required(names) }
    }

    /// The units, in lower case, that may follow the name or a value, or stand in a row of their
    /// own under the header. Any other unit in brackets is refused.
    pub const fn in_units(self, units: &'static [&'static str]) -> Self {
        Self { units, ..self }
    }

    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    pub(crate) fn unit(&self, text: &str) -> Option<&'static str> {
        let text = normalise(text);
        self.units.iter().copied().find(|unit| *unit == text)
    }

    pub(crate) fn unknown_unit(&self, text: &str) -> String {
        format!("\"{}\" has a unit that is not one of: {}", excerpt(text), self.units.join(", "))
    }

    pub(crate) fn recognise(&'static self, text: &str) -> Result<Option<Heading>, String> {
        let whole = normalise(text);
        let before_brackets = normalise(text.split(['(', '[', '（']).next().unwrap_or(text));
        for &name in self.names {
            let key = normalise(name);
            let unit = whole.strip_prefix(&key).and_then(|rest| self.unit(rest));
            if whole == key || unit.is_some() || (before_brackets == key && self.units.is_empty()) {
                return Ok(Some(Heading { column: self, name, unit }));
            }
            if before_brackets == key {
                return Err(self.unknown_unit(text));
            }
        }
        Ok(None)
    }
}

impl Heading {
    /// Of two headings for one column, the lower is read.
    pub(crate) fn rank(&self) -> impl Ord + use<> {
        (self.column.names.iter().position(|name| *name == self.name), self.unit.is_none())
    }
}

/// Only the letters and digits, in lower case: the form in which names and keywords are compared.
pub fn normalise(text: &str) -> String {
    text.chars().map(narrow).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// The ASCII twin of a full-width character or a typographic minus.
pub(crate) fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '−' | '–' => '-',
        _ => c,
    }
}

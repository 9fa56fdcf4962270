use std::io;

/// A row that cannot be used. Reading goes on after it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct BadRow {
    /// From 1, as an editor or a spreadsheet numbers it.
    pub line: u64,
    pub cause: String,
}

/// A fault of the whole file. Reading stops.
#[derive(Debug, thiserror::Error)]
pub enum FileError {
    #[error("{0}")]
    Io(#[from] io::Error),
    #[error("the file is empty")]
    Empty,
    #[error("{what} is larger than the limit of {} MiB", limit >> 20)]
    TooLarge { what: &'static str, limit: u64 },
    #[error("line {line}: brackets are nested more than {limit} deep")]
    TooDeep { line: u64, limit: usize },
    #[error("this is {0}")]
    Unsupported(&'static str),
    #[error("the workbook cannot be read: {0}")]
    Workbook(String),
    #[error("no header names the column \"{missing}\" (line {line} has: {found})")]
    MissingColumn { missing: &'static str, line: u64, found: String },
    /// The header does not fit the rows, or a value can be read in two ways.
    #[error("line {line}: {cause}")]
    Unclear { line: u64, cause: String },
}

#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Row(#[from] BadRow),
    #[error(transparent)]
    File(#[from] FileError),
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::File(error.into())
    }
}

/// A user's text for a message: short, and with no control characters.
pub(crate) fn excerpt(text: &str) -> String {
    const MOST: usize = 60;
    let visible = |c: char| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c };
    text.chars().take(MOST).map(visible).chain(text.chars().nth(MOST).map(|_| '…')).collect()
}

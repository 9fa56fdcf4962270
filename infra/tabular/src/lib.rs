//! One reader for CSV, TSV, xlsx, JSON and JSON Lines, as people and spreadsheets save them.
//!
//! The caller names the [`Column`]s that it wants. The reader works out the format, encoding,
//! separator, header row and decimal mark from the content, never from the file's name. It does
//! not guess where a file is ambiguous, and it drops no row: each comes back as a [`Row`] or as a
//! [`BadRow`] with its line and cause. Everything but a workbook is streamed.
//!
//! ```
//! use quietband_tabular::{Column, Source, Table};
//!
//! const NAME: Column = Column::required(&["name", "network"]);
//! const POWER: Column = Column::optional(&["eirp"]).in_units(&["dbw"]);
//!
//! let source = Source::bytes("Fleet list\n\nNetwork;EIRP (dBW)\nDEMO-1;52,5\n");
//! for row in Table::open(&source, &[NAME, POWER])? {
//!     let row = row?;
//!     assert_eq!((row.line, row.require(&NAME)?.text().as_ref()), (4, "DEMO-1"));
//!     assert_eq!(row.require(&POWER)?.quantity()?, (52.5, Some("dbw")));
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod column;
mod delimited;
mod error;
mod header;
mod json;
mod lines;
mod number;
mod row;
mod scanner;
mod source;
mod table;
mod time;
mod workbook;
mod write;

pub use column::{Column, Heading, normalise};
pub use error::{BadRow, FileError, ReadError};
pub use lines::Lines;
pub use row::{Field, Row};
pub use source::{SizeLimits, Source};
pub use table::{Format, Layout, Table};
pub use time::{DateOrder, TimeError, parse_time};
pub use write::{unguarded, write_csv, write_xlsx};

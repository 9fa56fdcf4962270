use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use super::Upload;
use crate::refusal::Problem;

choice! {
    /// A registry that can be imported and exported.
    pub enum Sheet {
        /// Networks.
        Networks,
        /// Fleets.
        Terminals,
        /// Authorizations.
        Authorizations,
        /// Your correspondents, and the networks that you have noted.
        Correspondents,
    }
}

choice! {
    /// The format of an export.
    pub enum SheetFormat {
        /// Comma-separated values, in UTF-8.
        Csv,
        /// An Excel workbook.
        Xlsx,
    }
}

choice! {
    /// What an import does with a row.
    pub enum RowOutcome {
        /// It is new.
        Created,
        /// It makes a new version of what is there.
        Updated,
        /// It is there already.
        Unchanged,
        /// It cannot be used.
        Invalid,
    }
}

/// A CSV or xlsx file to import. Importing it again changes nothing.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ImportSheetInput")]
pub struct ImportSheet {
    /// What it holds.
    pub sheet: Sheet,
    /// The file.
    pub file: Upload,
    /// Whether only to say what would happen.
    #[graphql(default)]
    pub dry_run: bool,
    /// Whether to take the valid rows when some are invalid. By default it is all or nothing.
    #[graphql(default)]
    pub skip_invalid: bool,
}

/// What an import did, or would do.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportReport {
    /// False after a dry run, and when invalid rows stopped it.
    pub applied: bool,
    /// The headings that were not read.
    pub ignored_columns: Vec<String>,

    pub rows: Vec<RowResult>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowResult {
    /// From 1, as an editor or a spreadsheet numbers it.
    pub line: u64,
    pub name: String,
    pub outcome: RowOutcome,
    pub problems: Vec<Problem>,
}

impl ImportReport {
    pub fn count(&self, outcome: RowOutcome) -> usize {
        self.rows.iter().filter(|row| row.outcome == outcome).count()
    }
}

commands! { Registry: ImportSheet -> ImportReport }

//! The report of interference, which follows Appendix 10: as it is typed, and as it is understood.

mod input;
mod understood;

use async_graphql::InputObject;
pub use input::*;
use serde::{Deserialize, Serialize};
pub use understood::*;

use crate::id::{DraftId, ReportId};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct FileReport(pub ReportInput);

/// A report of yours, as it should have been.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AmendReportInput")]
pub struct AmendReport {
    /// A report whose case is open.
    pub id: ReportId,
    /// All of it. The earlier version stays in the case file.
    pub report: ReportInput,
}

/// A report to keep for later. Nothing in it is required or checked yet.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SaveDraftInput")]
pub struct SaveDraft {
    /// The draft to replace; without it, a new one is made.
    pub draft: Option<DraftId>,
    /// The revision that you began from. If a colleague has saved another since, nothing is saved.
    pub revision: Option<i32>,
    /// For a new draft: the report that filing it will amend.
    pub amends: Option<ReportId>,
    /// All that has been typed so far.
    pub report: ReportInput,
}

/// An operator's draft, to hand to its administration.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SubmitDraftInput")]
pub struct SubmitDraft {
    /// The draft. It must be fit to file.
    pub draft: DraftId,
}

/// A draft to file as a report.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "FileDraftInput")]
pub struct FileDraft {
    /// The draft. Filing it again gives the same report.
    pub draft: DraftId,
    /// The revision that you checked. If a colleague has saved another since, nothing is filed.
    pub revision: Option<i32>,
}

/// A draft to throw away.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DiscardDraftInput")]
pub struct DiscardDraft {
    /// The draft.
    pub draft: DraftId,
}

commands! {
    Gateway:
    FileReport -> ReportId,
    AmendReport -> ReportId,
    SaveDraft -> DraftId,
    SubmitDraft -> DraftId,
    FileDraft -> ReportId,
    DiscardDraft -> DraftId,
}

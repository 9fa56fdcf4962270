//! The report of interference, which follows Appendix 10: as it is typed, and as it is understood.

mod input;
mod understood;

use async_graphql::InputObject;
pub use input::*;
use serde::{Deserialize, Serialize};
pub use understood::*;

use crate::{
    Command, Service, Time,
    id::{DraftId, ReportId},
};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct FileReport(pub ReportInput);

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Receipt {
    pub id: ReportId,
    /// What was stored, so that it need not be read back. A repeat lacks it, since the report may
    /// have been amended by then.
    pub filing: Option<Filing>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Filing {
    pub reference: String,
    pub filed_at: Time,
    pub report: Report,
}

impl Command for FileReport {
    const NAME: &'static str = "FileReport";
    const OWNER: Service = Service::Gateway;
    type Output = Receipt;

    fn remembered(receipt: &Receipt) -> Receipt {
        Receipt { id: receipt.id, filing: None }
    }
}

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

    AmendReport -> ReportId,
    SaveDraft -> DraftId,
    SubmitDraft -> DraftId,
    FileDraft -> ReportId,
    DiscardDraft -> DraftId,
}

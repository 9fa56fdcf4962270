use crate::{
    id::{AttachmentId, CaseId, DraftId, OrganisationId, ReportId},
    report::Observation,
    secret::Digest,
};

events!(ReportEvent {
    /// An administration filed a report. `sha256` is of a random salt followed by the stored report.
    "report.filed" => Filed {
        report: ReportId,
        reference: String,
        reporter: OrganisationId,
        observation: Observation,
        sha256: Digest,
        files: Vec<Digest>,
    },
    /// Its reporter replaced a report. The earlier version is kept.
    "report.amended" => Amended { report: ReportId, sha256: Digest, files: Vec<Digest> },
    /// An organisation that is a party to both cases said that they belong together.
    "case.linked" => CasesLinked { case: CaseId, other: CaseId },
    "draft.saved" => DraftSaved { draft: DraftId, revision: i32 },
    /// An operator handed its draft to its administration.
    "draft.submitted" => DraftSubmitted { draft: DraftId, administration: OrganisationId },
    "draft.filed" => DraftFiled { draft: DraftId, author: OrganisationId, report: ReportId },
    "draft.discarded" => DraftDiscarded { draft: DraftId, author: OrganisationId },
    "attachment.uploaded" => AttachmentUploaded { attachment: AttachmentId, size: i64, sha256: Digest },
});

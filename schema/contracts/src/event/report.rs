use crate::{
    id::{AttachmentId, DraftId, OrganisationId, ReportId},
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
    },
    "draft.saved" => DraftSaved { draft: DraftId, revision: i32 },
    /// An operator handed its draft to its administration.
    "draft.submitted" => DraftSubmitted { draft: DraftId, administration: OrganisationId },
    "draft.filed" => DraftFiled { draft: DraftId, author: OrganisationId, report: ReportId },
    "draft.discarded" => DraftDiscarded { draft: DraftId, author: OrganisationId },
    "attachment.uploaded" => AttachmentUploaded { attachment: AttachmentId, size: i64, sha256: Digest },
});

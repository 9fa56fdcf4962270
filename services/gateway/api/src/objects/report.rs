use async_graphql::{Context, Json, Object, Result, SimpleObject};
use futures::future::try_join_all;
use quietband_gateway::read::SeenReport;
use quietband_language::explain;
use quietband_schema::{
    Time,
    id::{AttachmentId, DraftId, ReportId},
    refusal::Problem,
    report::{self, Observation, Particulars, ReportInput},
    table::{attachment, draft},
};

use super::{Case, Organisation};
use crate::{batch, caller};

node!(Report(SeenReport), id);

/// A report of interference, which follows Appendix 10.
#[Object]
impl Report {
    /// Its identifier.
    async fn id(&self) -> ReportId {
        self.0.id
    }

    /// What people call it and its case, such as `QB-2026-7K3M-9PQ2`.
    async fn reference(&self) -> &str {
        &self.0.reference
    }

    /// The administration that filed it.
    async fn reporter(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.reporter).await
    }

    /// Who entered it, if its reporter is a correspondent.
    async fn recorded_by(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.recorder).await
    }

    /// When it was stored.
    async fn filed_at(&self) -> Time {
        self.0.filed_at
    }

    /// The case that it opened, or joined. Null until that opens, which is usually within a second.
    async fn case(&self, context: &Context<'_>) -> Result<Option<Case>> {
        batch::maybe(context, (!self.0.is_just_filed).then_some(self.0.case)).await
    }

    /// Where, on what frequency and when.
    async fn observation(&self) -> &Observation {
        &self.0.observation
    }

    /// The rest. Null if your network was only asked to trace.
    async fn particulars(&self) -> Option<&Particulars> {
        self.0.particulars.as_ref()
    }

    /// Its files, which go with the particulars.
    async fn attachments(&self, context: &Context<'_>) -> Result<Vec<Attachment>> {
        let files = self.0.particulars.iter().flat_map(|particulars| &particulars.attachments);
        try_join_all(files.map(|&id| batch::one(context, id))).await
    }

    /// Doubts that did not stop the filing.
    async fn warnings(&self, context: &Context<'_>) -> Result<Vec<Warning>> {
        warnings(context, &self.0.warnings)
    }
}

pub struct Reading(pub report::Report);

/// How a report's input is understood.
#[Object]
impl Reading {
    /// Where, on what frequency and when.
    async fn observation(&self) -> &Observation {
        &self.0.observation
    }

    /// The rest.
    async fn particulars(&self) -> &Particulars {
        &self.0.particulars
    }

    /// Doubts that would not stop the filing.
    async fn warnings(&self, context: &Context<'_>) -> Result<Vec<Warning>> {
        warnings(context, &self.0.warnings)
    }
}

/// A doubt about one field of a report.
#[derive(SimpleObject)]
pub struct Warning {
    /// The field's path within `ReportInput`.
    field: Option<String>,
    /// A fixed name for this kind of doubt.
    reason: String,
    /// The doubt, in the language of `Accept-Language`.
    message: String,
}

fn warnings(context: &Context<'_>, problems: &[Problem]) -> Result<Vec<Warning>> {
    let language = caller(context)?.language;
    let word = |Problem { field, reason }: &Problem| Warning {
        field: field.clone(),
        reason: reason.id.to_string(),
        message: explain(language, reason),
    };
    Ok(problems.iter().map(word).collect())
}

node!(Draft(draft::Model), id);

/// A report in the making.
#[Object]
impl Draft {
    /// Its identifier.
    async fn id(&self) -> DraftId {
        self.0.id
    }

    /// Who began it.
    async fn author(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.author_id).await
    }

    /// Who may change it: its author, or the administration to which it was submitted.
    async fn holder(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.holder_id).await
    }

    /// The correspondent whose complaint it records. Its holder files it with `fileDraft`.
    async fn complainant(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.reporter_id).await
    }

    /// How often it has been saved.
    async fn revision(&self) -> i32 {
        self.0.revision
    }

    /// When it was last saved.
    async fn saved_at(&self) -> Time {
        self.0.saved_at
    }

    /// What was typed, as a `ReportInput`.
    async fn input(&self) -> Json<&ReportInput> {
        Json(&self.0.input)
    }

    /// Whether it has been filed.
    async fn filed(&self) -> bool {
        self.0.filed_as.is_some()
    }
}

node!(Attachment(attachment::Model), id);

/// A file. `GET /uploads/{id}` gives its bytes.
#[Object]
impl Attachment {
    /// Its identifier.
    async fn id(&self) -> AttachmentId {
        self.0.id
    }

    /// The name under which it was uploaded.
    async fn name(&self) -> &str {
        &self.0.name
    }

    /// When it was stored.
    async fn uploaded_at(&self) -> Time {
        self.0.uploaded_at
    }

    /// Its size in bytes.
    async fn size(&self) -> i64 {
        self.0.size
    }

    /// Its SHA-256, in hexadecimal.
    async fn sha256(&self) -> &str {
        self.0.sha256.as_str()
    }
}

use async_graphql::{Context, Json, Object, Result};
use quietband_schema::{
    Time,
    event::Event,
    id::{CaseId, EntryId, TextId},
    table::{log_entry, text},
};

use futures::future::try_join_all;

use super::{Account, Organisation, report::Attachment};
use crate::batch;

node!(AuditEntry(log_entry::Model), id);

/// An entry of the audit log. It can never be changed or removed.
#[Object]
impl AuditEntry {
    /// Its identifier.
    async fn id(&self) -> EntryId {
        self.0.id
    }

    /// When it happened.
    async fn at(&self) -> Time {
        self.0.at
    }

    /// What kind of thing happened, such as `order.confirmed`.
    #[graphql(name = "type")]
    async fn event_type(&self) -> &str {
        &self.0.event_type
    }

    /// The case that it belongs to.
    async fn case_id(&self) -> Option<CaseId> {
        self.0.case_id
    }

    /// Who did it. Null for the installation itself: a rule, a deadline or its host.
    async fn organisation(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.organisation_id).await
    }

    /// The correspondent whose word the entry records. It is still `organisation`'s entry.
    async fn recorded_from(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.entry.by.recorded.map(|it| it.correspondent)).await
    }

    /// The mail from which that was recorded.
    async fn recorded_from_mail_id(&self) -> Option<quietband_schema::id::MailId> {
        self.0.entry.by.recorded?.mail
    }

    /// The person who did it, if they are of your organisation.
    async fn account(&self, context: &Context<'_>) -> Result<Option<Account>> {
        batch::maybe(context, self.0.entry.by.account).await
    }

    /// The event, as `schema/events.json` describes it.
    async fn event(&self) -> Json<&Event> {
        Json(&self.0.entry.event)
    }

    /// The free text whose hash the event holds.
    async fn text(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, self.0.entry.event.text().map(|text| text.id)).await
    }

    /// The uploads that go with it.
    async fn attachments(&self, context: &Context<'_>) -> Result<Vec<Attachment>> {
        try_join_all(self.0.entry.event.files().iter().map(|file| batch::one(context, file.id)))
            .await
    }
}

pub(super) async fn words(context: &Context<'_>, id: Option<TextId>) -> Result<Option<String>> {
    let text: Option<text::Model> = batch::maybe(context, id).await?;
    Ok(text.map(|text| text.body))
}

use async_graphql::{Context, Object, Result};
use futures::future::try_join_all;
use quietband_gateway::read::{self, Page, SeenAssistance};
use quietband_schema::{
    Time,
    case::{self, CaseStatus, Outcome, ProtectedService},
    id::CaseId,
    report::Observation,
    table::case_view,
};
use quietband_workflows::case::reporter_silent_since;

use super::{
    Evidence, Mail, Order, Organisation, Report,
    dealings::{AssistanceRequest, InformationRequest},
    inquiry::{Duty, Inquiry},
    suspect::Suspect,
};
use crate::{
    batch::{self, EvidenceIn, OrdersIn, RepliesIn, TracingIn},
    connection::{Connection, Sort, window},
    reader,
};

node!(Case(case_view::Model), case_id);

impl Case {
    fn seen(&self) -> &case::Case {
        &self.0.view.case
    }
}

/// A case, as far as your organisation may know it.
#[Object]
impl Case {
    /// Its identifier.
    async fn id(&self) -> CaseId {
        self.0.case_id
    }

    /// What people call it: the reference of its report.
    async fn reference(&self) -> &str {
        &self.seen().reference
    }

    /// Where it stands.
    async fn status(&self) -> CaseStatus {
        self.0.status
    }

    /// When it opened.
    async fn opened_at(&self) -> Time {
        self.0.opened_at
    }

    /// When what you see of it last changed.
    async fn updated_at(&self) -> Time {
        self.0.updated_at
    }

    /// The report that opened it.
    async fn report(&self, context: &Context<'_>) -> Result<Report> {
        batch::one(context, self.seen().report).await
    }

    /// The later reports of the same interference, the oldest first.
    async fn further_reports(&self, context: &Context<'_>) -> Result<Vec<Report>> {
        try_join_all(self.seen().further_reports.iter().map(|&id| batch::one(context, id))).await
    }

    /// The administration that suffers the interference.
    async fn reporter(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.seen().reporter).await
    }

    /// Where, on what frequency and when.
    async fn observation(&self) -> &Observation {
        &self.seen().observation
    }

    /// One for each network that was asked. Only the reporter sees them all.
    async fn inquiries(&self) -> Vec<Inquiry<'_>> {
        self.seen().inquiries.iter().map(|inquiry| Inquiry(inquiry, self.0.case_id)).collect()
    }

    /// Who owes what, the nearest deadline first.
    async fn duties(&self) -> Vec<Duty> {
        self.0.view.duties.iter().copied().map(Duty).collect()
    }

    /// The terminals that have been named as sources; and for their own side, then those that
    /// tracing points to, the likeliest first, and those that are ruled out.
    async fn suspects(
        &self,
        context: &Context<'_>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Suspect>> {
        let window = window(context, first, after, Sort::OldestFirst)?;
        let tracing: read::Tracing = batch::one(context, TracingIn(self.0.case_id)).await?;
        Ok(Page::out_of(tracing.suspects, |suspect| suspect.esim, window).into())
    }

    /// What operators have disclosed of the terminals that you answer for or reported, the oldest first.
    async fn evidence(&self, context: &Context<'_>) -> Result<Vec<Evidence>> {
        batch::all(context, EvidenceIn(self.0.case_id)).await
    }

    /// Its orders, the oldest first.
    async fn orders(&self, context: &Context<'_>) -> Result<Vec<Order>> {
        batch::all(context, OrdersIn(self.0.case_id)).await
    }

    /// The mails that have joined it, the oldest first.
    async fn replies(&self, context: &Context<'_>) -> Result<Vec<Mail>> {
        batch::all(context, RepliesIn(self.0.case_id)).await
    }

    /// Your letters to your correspondents, the oldest first.
    async fn letters(&self, context: &Context<'_>) -> Result<Vec<super::Letter>> {
        batch::all(context, batch::LettersIn(self.0.case_id)).await
    }

    /// What correspondents have said, as it was recorded, the oldest first.
    async fn statements(&self) -> Vec<super::Statement> {
        self.0.view.case.statements.iter().cloned().map(Into::into).collect()
    }

    /// The requests for information that you may read, the oldest first. Messages are in `auditLog`.
    async fn information_requests(&self) -> Vec<InformationRequest> {
        self.seen().information_requests.iter().copied().map(Into::into).collect()
    }

    /// The requests to the Bureau that you may read, the oldest first.
    async fn assistance_requests(&self) -> Vec<AssistanceRequest> {
        self.seen()
            .assistance
            .iter()
            .map(|&request| SeenAssistance { case: self.0.case_id, request }.into())
            .collect()
    }

    /// The duties, other than to acknowledge or to carry an order out, whose deadline passed in silence.
    async fn lapses(&self) -> Vec<Duty> {
        self.seen().lapses.iter().map(|lapse| Duty(lapse.duty)).collect()
    }

    /// The deadline since which the reporter has not said whether the remedy helped. That closes nothing.
    async fn reporter_silent_since(&self) -> Option<Time> {
        reporter_silent_since(self.seen())
    }

    /// Those of your cases that a party has linked to it.
    async fn linked_cases(&self, context: &Context<'_>) -> Result<Vec<Case>> {
        Ok(reader(context)?.linked_cases(self.0.case_id).await?.into_iter().map(Case).collect())
    }

    /// Those of your cases, from other administrations, that may have the same source and are not linked.
    async fn similar_cases(&self, context: &Context<'_>) -> Result<Vec<Case>> {
        Ok(reader(context)?.similar_cases(&self.0.view).await?.into_iter().map(Case).collect())
    }

    /// For the outcome `NO_PROTECTION`: what the source is.
    async fn protected_source(&self) -> Option<ProtectedService> {
        self.seen().resolution?.source
    }

    /// How it ended.
    async fn outcome(&self) -> Option<Outcome> {
        self.seen().resolution.map(|resolution| resolution.outcome)
    }

    /// When the reporter closed it.
    async fn resolved_at(&self) -> Option<Time> {
        self.seen().resolution.map(|resolution| resolution.at)
    }
}

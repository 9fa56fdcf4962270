use async_graphql::{Context, Object, Result};
use futures::future::try_join_all;
use quietband_gateway::read::{self, Page, SeenAssistance};
use quietband_schema::{
    Time,
    case::{self, CaseStatus, DutyKind, MuteTest, Outcome, PartyRole, ProtectedService},
    id::CaseId,
    report::Observation,
    table::case_view,
};
use quietband_workflows::case::reporter_silent_since;

use super::{
    Evidence, Mail, Network, Order, Organisation, Report,
    dealings::{AssistanceRequest, InformationRequest},
    suspect::{Suspect, Tracing},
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
        Ok(reader(context)?.similar_cases(self.seen()).await?.into_iter().map(Case).collect())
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

pub struct Inquiry<'a>(&'a case::Inquiry, CaseId);

/// The part of a case that concerns one network.
#[Object]
impl<'a> Inquiry<'a> {
    /// The network.
    async fn network(&self, context: &Context<'_>) -> Result<Network> {
        batch::one(context, self.0.network).await
    }

    /// Whether the report named it. If not, it was asked because it could be the source.
    async fn named_in_report(&self) -> bool {
        self.0.named_in_report
    }

    /// When it was asked.
    async fn asked_at(&self) -> Time {
        self.0.asked_at
    }

    /// Who answers for it.
    async fn parties(&self) -> Vec<Party<'a>> {
        self.0.parties.iter().map(Party).collect()
    }

    /// What its positions say. Null until it has been traced, and once it is ruled out.
    async fn tracing(&self, context: &Context<'_>) -> Result<Option<Tracing>> {
        let tracing: read::Tracing = batch::one(context, TracingIn(self.1)).await?;
        Ok(tracing.networks.into_iter().find(|it| it.network == self.0.network).map(Tracing::from))
    }

    /// The times for which it has silenced a terminal to see whether the interference pauses.
    async fn mute_tests(&self) -> &[MuteTest] {
        &self.0.mute_tests
    }

    /// The victim's operator, once the reporter has agreed that it may deal with this network's (No. 15.26).
    async fn victim_operator(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.direct_dealing.victim_operator).await
    }

    /// Whether the notifying administration has agreed to that.
    async fn notifier_allows_direct_dealing(&self) -> bool {
        self.0.direct_dealing.notifier_agrees
    }

    /// When it stated that it is not the source.
    async fn ruled_out_at(&self) -> Option<Time> {
        self.0.ruled_out_at
    }
}

pub struct Party<'a>(&'a case::Party);

/// An organisation that must answer in a case.
#[Object]
impl<'a> Party<'a> {
    /// The organisation.
    async fn organisation(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.organisation).await
    }

    /// Why it is a party.
    async fn role(&self) -> PartyRole {
        self.0.role
    }

    /// When it became one.
    async fn joined_at(&self) -> Time {
        self.0.joined_at
    }

    /// Its deadline to acknowledge, by this installation's policy. The reporter has none.
    async fn acknowledge_by(&self) -> Option<Time> {
        self.0.acknowledge_by
    }

    /// When it acknowledged.
    async fn acknowledged_at(&self) -> Option<Time> {
        self.0.acknowledged_at
    }

    /// Whether that deadline passed in silence.
    async fn missed_deadline(&self) -> bool {
        self.0.missed_deadline
    }

    /// When it put on record that it denies responsibility.
    async fn denied_at(&self) -> Option<Time> {
        self.0.denied_at
    }
}

pub struct Duty(case::Duty);

/// Something that a party owes.
#[Object]
impl Duty {
    /// Who owes it.
    async fn organisation(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.organisation).await
    }

    /// What is owed.
    async fn kind(&self) -> DutyKind {
        self.0.kind
    }

    /// By when, if this installation's policy sets a deadline. The Resolution sets none.
    async fn due_at(&self) -> Option<Time> {
        self.0.due_at
    }
}

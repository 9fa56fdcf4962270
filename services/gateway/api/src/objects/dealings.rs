//! Requests between the parties, and to the Bureau.

use async_graphql::{Context, Result};
use quietband_gateway::read::SeenAssistance;
use quietband_schema::{
    Time,
    case::{self, AssistanceKind, AssistanceStatus},
    id::{AssistanceId, InformationRequestId, NetworkId},
};

use super::{Account, Case, Organisation, log::words};
use crate::batch;

answer!(InformationRequest(case::InformationRequest));

fields! {
    /// Something that one party needs to know from another (resolves 4.1).
    InformationRequest |it| {
        /// Its identifier.
        id: InformationRequestId = it.id;
        /// The inquiry that reads it. Null between the reporter and the Bureau.
        network_id: Option<NetworkId> = it.network;
        /// When it was made.
        asked_at: Time = it.asked_at;
        /// Its deadline, by this installation's policy.
        due_at: Time = it.due_at;
        /// When it was answered or declined.
        answered_at: Option<Time> = it.answer.map(|answer| answer.at);
        /// Whether it was declined.
        declined: bool = it.answer.is_some_and(|answer| answer.declined);
    }

    /// Who asks.
    async fn from(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.from).await
    }

    /// Who is asked.
    async fn to(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.to).await
    }

    /// What is asked.
    async fn text(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, Some(self.0.text)).await
    }

    /// The information, or the reason for declining.
    async fn answer(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, self.0.answer.map(|answer| answer.text)).await
    }
}

node!(AssistanceRequest(SeenAssistance), request.id);

fields! {
    /// A case that was put before the Bureau. The Bureau's steps are in that case's log.
    AssistanceRequest |it| {
        /// Its identifier.
        id: AssistanceId = it.request.id;
        /// Whether the Bureau is to act.
        kind: AssistanceKind = it.request.kind;
        /// Where it stands.
        status: AssistanceStatus = it.request.status;
        /// The inquiry that it is about. Null for the whole case.
        network_id: Option<NetworkId> = it.request.network;
        /// When it was made.
        requested_at: Time = it.request.requested_at;
        /// The Bureau's deadline to take it up, by this installation's policy.
        take_up_by: Option<Time> = it.request.take_up_by;
        /// When the Bureau closed it.
        closed_at: Option<Time> = it.request.closed_at;
    }

    /// Its case.
    async fn case(&self, context: &Context<'_>) -> Result<Case> {
        batch::one(context, self.0.case).await
    }

    /// Who made it.
    async fn requester(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.request.requester).await
    }

    /// What they wrote.
    async fn text(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, Some(self.0.request.text)).await
    }

    /// Who at the Bureau has it. Only the Bureau sees this.
    async fn assignee(&self, context: &Context<'_>) -> Result<Option<Account>> {
        batch::maybe(context, self.0.request.assignee).await
    }
}

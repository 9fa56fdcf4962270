use async_graphql::{Context, Result};
use quietband_schema::{
    Time,
    id::{CallId, CaseId, DeskId, PageId, WebhookId},
    notice::{AttemptOutcome, Channel, Notice, PageStatus, Recipient},
    paging::CallKind,
    table::{attempt, call, page},
};
use quietband_workflows::paging::escalation::awaits_answer;

use crate::{
    batch::{self, AttemptsOf},
    objects::{Network, Organisation, log::words},
};

node!(Call(call::Model), id);

fields! {
    /// The paging of one desk about one matter, step by step.
    Call |it| {
        /// Its identifier.
        id: CallId = it.id;
        /// What it is for.
        kind: CallKind = it.kind;
        /// The desk that is paged.
        desk_id: DeskId = it.desk().id();
        /// The case that it is about.
        case_id: Option<CaseId> = it.case_id;
        /// When it began.
        began_at: Time = it.began_at;
        /// How often all the desk's steps have been taken in vain.
        rounds: i32 = it.rounds;
        /// Whether `answerCall` would answer it. A new case is answered by `acknowledgeCase`.
        awaits_answer: bool = awaits_answer(it);
        /// When it was last answered.
        answered_at: Option<Time> = it.answered_at;
        /// How long that took.
        response_seconds: Option<i64> = it.answered_at.map(|at| (at - it.began_at).num_seconds());
    }

    /// Whose desk it is.
    async fn organisation(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.organisation_id).await
    }

    /// The network whose permanent contact point that is.
    async fn network(&self, context: &Context<'_>) -> Result<Option<Network>> {
        batch::maybe(context, self.0.network_id).await
    }

    /// Who called. Null for a case, and for a drill that was scheduled.
    async fn caller(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.caller_id).await
    }

    /// What the caller needs.
    async fn text(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, self.0.text_id).await
    }

    /// What the desk answered.
    async fn answer(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, self.0.answer_id).await
    }
}

node!(Page(page::Model), id);

fields! {
    /// One notice to one of your people, by one channel.
    Page |it| {
        /// Its identifier, which is in its Message-ID, or is its `webhook-id`.
        id: PageId = it.id;
        /// What it says.
        notice: Notice = it.notice;
        /// To whom.
        recipient: Recipient = it.recipient;
        /// How it goes.
        channel: Channel = it.channel;
        /// For the channels `WEBHOOK` and `PAGER_DUTY`.
        webhook_id: Option<WebhookId> = it.webhook_id;
        /// The case that it is about.
        case_id: Option<CaseId> = it.case_id;
        /// The call that it is a step of.
        call_id: Option<CallId> = it.call_id;
        /// When it was called for.
        caused_at: Time = it.caused_at;
        /// Where it stands.
        status: PageStatus = it.status;
        /// When it will be tried, while it is pending.
        next_attempt_at: Option<Time> = (it.status == PageStatus::Pending).then_some(it.next_attempt_at);
    }

    /// Its delivery history, the oldest first.
    async fn attempts(&self, context: &Context<'_>) -> Result<Vec<Attempt>> {
        batch::all(context, AttemptsOf(self.0.id)).await
    }
}

answer!(Attempt(attempt::Model));

fields! {
    /// One try to deliver a page, or what became of it afterwards.
    Attempt |it| {
        /// When it ended.
        at: Time = it.at;
        /// What came of it.
        outcome: AttemptOutcome = it.outcome;
        /// What the other side said.
        detail: Option<&str> = it.detail.as_deref();
    }
}

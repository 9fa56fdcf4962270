use async_graphql::{Context, Object, Result};
use quietband_gateway::read;
use quietband_schema::{
    Time,
    case::{self, DutyKind, MuteTest, PartyRole},
    id::CaseId,
};

use super::{Network, Organisation, suspect::Tracing};
use crate::batch::{self, TracingIn};

pub struct Inquiry<'a>(pub &'a case::Inquiry, pub CaseId);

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

    /// The number of the Resolution that governs it: 169, 156 or 123.
    async fn resolution(&self) -> u16 {
        quietband_workflows::case::law::governing(self.0).number
    }

    /// The time limits of that Resolution which the Bureau has started. They are law, not policy.
    async fn legal_clocks(&self) -> &[case::LegalClock] {
        &self.0.clocks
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

    /// If it is a correspondent: who recorded its acknowledgement.
    async fn recorded_by(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.recorded_by).await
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

pub struct Duty(pub case::Duty);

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

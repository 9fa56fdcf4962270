use async_graphql::{Context, Object, Result};
use futures::future::try_join_all;
use quietband_gateway::read::Page;
use quietband_schema::{
    Time,
    case::{self, CaseStatus, DutyKind, Mitigation, Outcome, PartyRole},
    id::{CaseId, EsimId},
    report::Observation,
    table::case_view,
};

use super::{Esim, Network, Order, Organisation, Report};
use crate::{
    batch::{self, OrdersIn},
    connection::{Connection, Sort, window},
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
        self.seen().inquiries.iter().map(Inquiry).collect()
    }

    /// Who owes what, the nearest deadline first.
    async fn duties(&self) -> Vec<Duty> {
        self.0.view.duties.iter().copied().map(Duty).collect()
    }

    /// The terminals that have been named as sources.
    async fn suspects(
        &self,
        context: &Context<'_>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Suspect>> {
        let window = window(context, first, after, Sort::OldestFirst)?;
        let suspects =
            self.seen().inquiries.iter().flat_map(|inquiry| inquiry.suspects.iter().cloned());
        Ok(Page::out_of(suspects.collect(), |suspect| suspect.esim, window).into())
    }

    /// Its orders, the oldest first.
    async fn orders(&self, context: &Context<'_>) -> Result<Vec<Order>> {
        batch::all(context, OrdersIn(self.0.case_id)).await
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

pub struct Inquiry<'a>(&'a case::Inquiry);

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

node!(Suspect(case::Suspect), esim);

/// A terminal that its network has named as a source.
#[Object]
impl Suspect {
    /// The terminal's identifier.
    async fn id(&self) -> EsimId {
        self.0.esim
    }

    /// The terminal.
    async fn esim(&self, context: &Context<'_>) -> Result<Esim> {
        batch::one(context, self.0.esim).await
    }

    /// When it was named.
    async fn named_at(&self) -> Time {
        self.0.named_at
    }

    /// The administrations that had licensed it.
    async fn authorizing_administrations(
        &self,
        context: &Context<'_>,
    ) -> Result<Vec<Organisation>> {
        try_join_all(self.0.authorized_by.iter().map(|&id| batch::one(context, id))).await
    }

    /// Whether the reporter has said that the interference went on while it was silent.
    async fn silence_did_not_help(&self) -> bool {
        self.0.silence_did_not_help
    }

    /// How far it is from silence.
    async fn mitigation(&self) -> Mitigation {
        self.0.mitigation
    }
}

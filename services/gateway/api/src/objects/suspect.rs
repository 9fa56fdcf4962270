use async_graphql::{Context, Result};
use futures::future::try_join_all;
use quietband_gateway::read::NetworkTracing;
use quietband_language::explain;
use quietband_schema::{
    Time,
    case::Mitigation,
    id::{CaseId, DisclosureId, EsimId, OrderId},
    table::{disclosure, named_terminal},
    tracking::{Confidence, Ranked, SuspectStanding},
};
use quietband_workflows::access::suspects::SeenSuspect;

use super::{Esim, Organisation, StoredPosition};
use crate::{batch, caller};

node!(Suspect(SeenSuspect), esim);

fields! {
    /// A terminal that its network has named as a source, or that tracing points to.
    Suspect |it| {
        /// The terminal's identifier.
        id: EsimId = it.esim;
        /// What its network has said of it. The reporter sees only those that are `CONFIRMED`.
        standing: SuspectStanding = it.standing;
        /// Its place among its network's terminals, from 1. Only that network's side sees this.
        rank: Option<usize> = it.ranked.as_ref().map(|(rank, _)| *rank);
        /// How well it explains the report. Only its network's side sees this.
        confidence: Option<Confidence> = it.ranked.as_ref().map(|(_, ranked)| ranked.confidence);
        /// When it was named.
        named_at: Option<Time> = it.named.as_ref().map(|named| named.named_at);
        /// How far it is from silence, once it is named.
        mitigation: Option<Mitigation> = it.named.as_ref().map(|named| named.mitigation);
        /// Whether the reporter has said that the interference went on while it was silent.
        silence_did_not_help: bool = it.named.as_ref().is_some_and(|named| named.silence_did_not_help);
        /// The case's orders against which it has transmitted.
        breached_order_ids: &[OrderId] = it.named.as_ref().map_or(&[], |named| &named.breached);
    }

    /// In how many of your cases it is named. More than one marks a repeat offender.
    async fn times_named(&self, context: &Context<'_>) -> Result<usize> {
        let namings: Vec<named_terminal::Model> = batch::all(context, batch::NamingsOf(self.0.esim)).await?;
        Ok(namings.len())
    }

    /// The terminal.
    async fn esim(&self, context: &Context<'_>) -> Result<Esim> {
        batch::one(context, self.0.esim).await
    }

    /// What counts for it and against it, in your language. Only its network's side sees this.
    async fn reasons(&self, context: &Context<'_>) -> Result<Vec<String>> {
        reasons(context, self.0.ranked.as_ref().map(|(_, ranked)| ranked))
    }

    /// The administrations that had licensed it, once it is named.
    async fn authorizing_administrations(&self, context: &Context<'_>) -> Result<Vec<Organisation>> {
        let authorizers = self.0.named.iter().flat_map(|named| &named.authorized_by);
        try_join_all(authorizers.map(|&id| batch::one(context, id))).await
    }
}

answer!(Tracing(NetworkTracing));

fields! {
    /// What tracing made of one network's positions.
    Tracing |it| {
        /// When it last ran.
        traced_at: Time = it.traced_at;
        /// Whether the network has any position for the reported periods. Without, it is not cleared.
        has_data: bool = it.has_data;
        /// How many of its terminals have none, and so are not cleared. Only its own side sees this.
        terminals_without_data: Option<usize> = it.ranking.as_ref().map(|it| it.without_data);
        /// The share of belief, from 0 to 1, in a source outside its positions. Only its own side sees this.
        unexplained: Option<f64> = it.ranking.as_ref().map(|it| it.unexplained);
    }
}

answer!(Evidence(disclosure::Model));

fields! {
    /// A named terminal's positions around the reported periods, as its operator disclosed them.
    Evidence |it| {
        /// Its identifier.
        id: DisclosureId = it.id;
        /// The case.
        case_id: CaseId = it.case_id;
        /// When it was disclosed.
        disclosed_at: Time = it.disclosed_at;
        /// How well tracing found it to explain the report.
        confidence: Option<Confidence> = it.evidence.ranked.as_ref().map(|ranked| ranked.confidence);
        /// The oldest first.
        positions: Vec<StoredPosition> = it.evidence.fixes.iter().copied().map(StoredPosition::from).collect();
    }

    /// The terminal.
    async fn esim(&self, context: &Context<'_>) -> Result<Esim> {
        batch::one(context, self.0.esim_id).await
    }

    /// What counted for it and against it, in your language.
    async fn reasons(&self, context: &Context<'_>) -> Result<Vec<String>> {
        reasons(context, self.0.evidence.ranked.as_ref())
    }
}

fn reasons(context: &Context<'_>, ranked: Option<&Ranked>) -> Result<Vec<String>> {
    let language = caller(context)?.language;
    Ok(ranked.iter().flat_map(|it| &it.reasons).map(|reason| explain(language, reason)).collect())
}

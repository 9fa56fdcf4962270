//! What proves the log, and what it adds up to.

use async_graphql::{Context, Result};
use quietband_gateway::read::{self, Inclusion};
use quietband_proof::line::encoded;
use quietband_schema::{
    id::{CaseId, NetworkId},
    statistics::Figures,
};

use super::AuditEntry;
use crate::reader;

answer!(Checkpoint(quietband_proof::Checkpoint));

fields! {
    /// The size and root of the log's RFC 6962 tree, signed. Hashes are in base 64.
    Checkpoint |it| {
        /// The number of entries.
        tree_size: u64 = it.size;
        /// The root hash.
        root: String = it.root.to_string();
        /// All of it as a C2SP signed note, as at `/checkpoint`.
        note: &str = &it.note;
    }

    /// Each key that has signed this log. The last one does now.
    async fn verifier_keys(&self, context: &Context<'_>) -> Result<Vec<String>> {
        Ok(reader(context)?.gateway.audit_keys().await?.into_iter().map(|key| key.verifier_key).collect())
    }
}

answer!(InclusionProof(Inclusion));

fields! {
    /// Shows that an entry is in a tree. `docs/audit-log.md` says how its leaf is made.
    InclusionProof |it| {
        /// Its place in the tree, from 0.
        index: u64 = it.index;
        /// The SHA-256 of its salt and its stored text, in hexadecimal.
        commitment: &str = it.commitment.as_str();
        /// Its case.
        case_id: Option<CaseId> = it.link.as_ref().map(|link| link.case);
        /// Its place in that case, from 0.
        number_in_case: Option<u64> = it.link.as_ref().map(|link| link.number);
        /// The hash of that case's leaf before it.
        previous_in_case: Option<&str> = it.link.as_ref().and_then(|link| link.previous.as_deref());
        /// Its leaf's hash.
        leaf_hash: String = it.leaf.to_string();
        /// The hashes on the way to the root, the lowest first.
        hashes: Vec<String> = encoded(&it.proof);
    }
}

answer!(PeriodReport(read::PeriodReport));

fields! {
    /// What a period's cases add up to (instructs 2).
    PeriodReport |it| {
        /// The counts and the times.
        figures: &Figures = &it.figures;
        /// The networks that lack a commitment now. `missingCommitments` says which.
        networks_without_commitment: Vec<NetworkId> = it.missing_commitments.iter().map(|(network, _)| network.id).collect();
        /// The difficulties that were flagged in the period. Only the Bureau has any.
        difficulties: Vec<AuditEntry> = it.difficulties.iter().cloned().map(Into::into).collect();
    }
}

use async_graphql::{Context, Result, SimpleObject};
use quietband_schema::{
    Time,
    id::{CommitmentId, ExaminationId},
    registry::{Calculations, CommitmentKind, Conclusion, EsimKind, Publication},
    table::{commitment, examination},
};

use super::{
    EsimType, Network,
    history::{Version, history, versions},
};
use crate::{batch, reader};

node!(Commitment(commitment::Model), id);

fields! {
    /// A dated statement of a notifying administration to the Bureau.
    Commitment |it| {
        /// Its identifier.
        id: CommitmentId = it.id;
        /// What is undertaken.
        kind: CommitmentKind = it.kind;
        /// When it was made.
        dated: Time = it.dated;
        /// The reference of the letter.
        reference: Option<&str> = it.reference.as_deref();
        /// Whether it has been withdrawn.
        withdrawn: bool = it.withdrawn;
    }

    /// The network that it is about.
    async fn network(&self, context: &Context<'_>) -> Result<Network> {
        batch::one(context, self.0.network_id).await
    }

    /// Its versions, oldest first.
    async fn history(&self, context: &Context<'_>) -> Result<Vec<Version<Commitment>>> {
        history(context, &self.0).await
    }
}

/// The commitments that one network lacks.
#[derive(SimpleObject)]
pub struct MissingCommitments {
    /// The network.
    pub network: Network,
    /// What its notifying administration has yet to undertake.
    pub kinds: Vec<CommitmentKind>,
}

node!(Examination(examination::Model), id);

fields! {
    /// The Bureau's examination of one type of ESIM.
    Examination |it| {
        /// Its identifier.
        id: ExaminationId = it.id;
        /// The name of the type that was filed.
        type_name: &str = &it.type_name;
        /// What carries that type.
        kind: EsimKind = it.kind;
        /// As of the filing, or of the latest finding.
        calculations: &Calculations = &it.calculations;
        /// A finding that is not yet published. Only the Bureau sees it.
        draft: Option<&Conclusion> = it.draft.as_ref();
        /// The latest published finding.
        publication: Option<&Publication> = it.publication.as_ref();
    }

    /// The network.
    async fn network(&self, context: &Context<'_>) -> Result<Network> {
        batch::one(context, self.0.network_id).await
    }

    /// The type, for the network's side and the Bureau.
    async fn esim_type(&self, context: &Context<'_>) -> Result<Option<EsimType>> {
        batch::maybe(context, Some(self.0.type_id)).await
    }

    /// Its versions, oldest first.
    async fn history(&self, context: &Context<'_>) -> Result<Vec<Version<Examination>>> {
        Ok(versions(reader(context)?.examination_history(&self.0).await?))
    }
}

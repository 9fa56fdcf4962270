use async_graphql::{Context, Object, Result};
use quietband_gateway::read::AssistanceFilter;
use quietband_schema::{Time, id::*};

use crate::{
    connection::{Connection, Sort, window},
    objects::*,
    reader,
};

#[derive(Default)]
pub struct Record;

#[Object]
impl Record {
    /// The Bureau's queue; or for a party, the requests in its own cases.
    async fn assistance_requests(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: AssistanceFilter,
        first: Option<i32>,
        after: Option<String>,
        #[graphql(default_with = "Sort::NewestFirst")] sort: Sort,
    ) -> Result<Connection<AssistanceRequest>> {
        Ok(reader(context)?
            .assistance_requests(filter, window(context, first, after, sort)?)
            .await?
            .into())
    }

    /// The figures of your cases that opened at or after `since`, and before `until`.
    async fn period_report(
        &self,
        context: &Context<'_>,
        since: Option<Time>,
        until: Option<Time>,
    ) -> Result<PeriodReport> {
        Ok(reader(context)?.period_report(since, until).await?.into())
    }

    /// The log's latest checkpoint.
    async fn checkpoint(&self, context: &Context<'_>) -> Result<Checkpoint> {
        Ok(reader(context)?.gateway.checkpoint().await?.into())
    }

    /// Shows that an entry which you may read is in the tree of this size.
    async fn inclusion_proof(
        &self,
        context: &Context<'_>,
        entry: EntryId,
        tree_size: u64,
    ) -> Result<InclusionProof> {
        Ok(reader(context)?.inclusion(entry, tree_size).await?.into())
    }

    /// Shows that the tree of `treeSize` only adds to that of `earlierSize`. The hashes are in base 64.
    async fn consistency_proof(
        &self,
        context: &Context<'_>,
        earlier_size: u64,
        tree_size: u64,
    ) -> Result<Vec<String>> {
        Ok(quietband_proof::line::encoded(
            &reader(context)?.consistency(earlier_size, tree_size).await?,
        ))
    }
}

use async_graphql::{Context, InputObject, Object, Result};
use quietband_gateway::read::{self, PositionFilter};
use quietband_schema::{Time, id::*, units::Provision};

use crate::{
    connection::{Connection, Sort, window},
    objects::*,
    reader,
};

/// Which findings to list. Every condition given must hold.
#[derive(Default, InputObject)]
struct FindingFilter {
    /// Any of these.
    verdict: Option<Vec<Verdict>>,
    /// About this provision.
    provision: Option<Provision>,
    /// Of this terminal.
    esim: Option<EsimId>,
    /// On this network.
    network: Option<NetworkId>,
    /// With a position at or after this time.
    since: Option<Time>,
    /// With a position before this time.
    until: Option<Time>,
}

#[derive(Default)]
pub struct Tracking;

#[Object]
impl Tracking {
    /// A finding that you may see.
    async fn finding(&self, context: &Context<'_>, id: FindingId) -> Result<Option<Finding>> {
        Ok(Some(reader(context)?.finding(id).await?.into()))
    }

    /// The findings on your networks; and of terminals that you authorized, those in your
    /// territory or under your flag.
    async fn findings(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: FindingFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Finding>> {
        let FindingFilter { verdict, provision, esim, network, since, until } = filter;
        let verdict = verdict.map(|wanted| wanted.into_iter().map(Into::into).collect());
        let filter = read::FindingFilter { verdict, provision, esim, network, since, until };
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.findings(filter, window).await?.into())
    }

    /// The stored positions of a terminal that you operate. Nobody else sees them.
    async fn positions(
        &self,
        context: &Context<'_>,
        filter: PositionFilter,
        first: Option<i32>,
        after: Option<String>,
        #[graphql(default_with = "Sort::OldestFirst")] sort: Sort,
    ) -> Result<Connection<StoredPosition>> {
        Ok(reader(context)?.positions(filter, window(context, first, after, sort)?).await?.into())
    }

    /// A track that was uploaded for one of the networks that you operate.
    async fn position_file(
        &self,
        context: &Context<'_>,
        id: PositionFileId,
    ) -> Result<Option<PositionFile>> {
        Ok(Some(reader(context)?.position_file(id).await?.into()))
    }

    /// The tracks that were uploaded for the networks that you operate.
    async fn position_files(
        &self,
        context: &Context<'_>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<PositionFile>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.position_files(window).await?.into())
    }

    /// The control centres of the networks that you operate or have notified.
    async fn control_centres(&self, context: &Context<'_>) -> Result<Vec<ControlCentre>> {
        Ok(reader(context)?.control_centres().await?.into_iter().map(Into::into).collect())
    }
}

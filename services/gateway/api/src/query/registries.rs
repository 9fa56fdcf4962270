use async_graphql::{Context, Object, Result};
use quietband_gateway::read::*;

use crate::{
    connection::{Connection, Sort, window},
    objects::*,
    reader,
};

#[derive(Default)]
pub struct Registries;

#[Object]
impl Registries {
    /// The directory of administrations and operators, and the Bureau.
    async fn organisations(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: OrganisationFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Organisation>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.organisations(filter, window).await?.into())
    }

    /// The directory of networks.
    async fn networks(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: NetworkFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Network>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.networks(filter, window).await?.into())
    }

    /// The directory of contact points.
    async fn contact_points(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: ContactPointFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<ContactPoint>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.contact_points(filter, window).await?.into())
    }

    /// The terminals on the networks that you operate or have notified.
    async fn esims(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: EsimFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Esim>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.esims(filter, window).await?.into())
    }

    /// The authorizations that you granted, or that were granted for your networks.
    async fn authorizations(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: AuthorizationFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Authorization>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.authorizations(filter, window).await?.into())
    }
}

use async_graphql::{Context, Object, Result};
use quietband_gateway::read::{CallFilter, MailFilter, PageFilter};
use quietband_schema::{id::*, paging::SetRota};

use crate::{
    connection::{Connection, Sort, window},
    mutation::within_input,
    objects::*,
    reader,
};

#[derive(Default)]
pub struct Paging;

#[Object]
impl Paging {
    /// Your desks.
    async fn desks(&self, context: &Context<'_>) -> Result<Vec<Desk>> {
        Ok(reader(context)?.desks().await?.into_iter().map(Into::into).collect())
    }

    /// One of your desks as it would be after `setRota`. Nothing is saved.
    async fn preview_rota(&self, context: &Context<'_>, input: SetRota) -> Result<Desk> {
        Ok(reader(context)?.preview_rota(input).await.map_err(within_input)?.into())
    }

    /// The numbers at which your people get SMS and voice calls.
    async fn telephones(&self, context: &Context<'_>) -> Result<Vec<Telephone>> {
        Ok(reader(context)?.telephones().await?.into_iter().map(Into::into).collect())
    }

    /// A call that you may see.
    async fn call(&self, context: &Context<'_>, id: CallId) -> Result<Option<Call>> {
        Ok(Some(reader(context)?.call(id).await?.into()))
    }

    /// The calls to your desks; and the urgent requests and drills that you made, or that went to
    /// a network that you have notified.
    async fn calls(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: CallFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Call>> {
        Ok(reader(context)?
            .calls(filter, window(context, first, after, Sort::NewestFirst)?)
            .await?
            .into())
    }

    /// What your people were sent, or are about to be, with each delivery history.
    async fn pages(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: PageFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Page>> {
        Ok(reader(context)?
            .pages(filter, window(context, first, after, Sort::NewestFirst)?)
            .await?
            .into())
    }

    /// A mail that you hold, or that has joined your part of a case.
    async fn mail(&self, context: &Context<'_>, id: MailId) -> Result<Option<Mail>> {
        Ok(Some(reader(context)?.mail(id).await?.into()))
    }

    /// The mails that you hold. Those that are `QUARANTINED` wait for you.
    async fn mails(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: MailFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Mail>> {
        Ok(reader(context)?
            .mails(filter, window(context, first, after, Sort::NewestFirst)?)
            .await?
            .into())
    }
}

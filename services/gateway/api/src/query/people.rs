use async_graphql::{Context, Object, Result};

use crate::{
    connection::{Connection, Sort, window},
    objects::*,
    reader,
};

#[derive(Default)]
pub struct People;

#[Object]
impl People {
    /// Whom your token stands for.
    async fn viewer(&self, context: &Context<'_>) -> Result<Viewer> {
        Ok(Viewer(reader(context)?.actor.clone()))
    }

    /// The people of your organisation.
    async fn accounts(
        &self,
        context: &Context<'_>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Account>> {
        Ok(reader(context)?
            .accounts(window(context, first, after, Sort::NewestFirst)?)
            .await?
            .into())
    }

    /// Your organisation's own OpenID provider, if it has one.
    async fn identity_provider(&self, context: &Context<'_>) -> Result<Option<IdentityProvider>> {
        Ok(reader(context)?.identity_provider().await?.map(Into::into))
    }

    /// Your tokens and sign-ins that are in force; for a manager, the whole organisation's.
    async fn tokens(
        &self,
        context: &Context<'_>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Token>> {
        Ok(reader(context)?.tokens(window(context, first, after, Sort::NewestFirst)?).await?.into())
    }
}

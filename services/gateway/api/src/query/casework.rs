use async_graphql::{Context, Object, Result};
use quietband_gateway::read::*;
use quietband_schema::{id::*, report::ReportInput};

use crate::{
    connection::{Connection, Sort, window},
    objects::*,
    reader,
};

#[derive(Default)]
pub struct Casework;

#[Object]
impl Casework {
    /// A report that you filed, or to whose case you are a party.
    async fn report(&self, context: &Context<'_>, id: ReportId) -> Result<Option<Report>> {
        Ok(Some(reader(context)?.report(id).await?.into()))
    }

    /// The reports that your administration has filed.
    async fn reports(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: ReportFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Report>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.reports(filter, window).await?.into())
    }

    /// How `fileReport` would understand this input, or all of its faults. Nothing is stored.
    async fn check_report(&self, context: &Context<'_>, input: ReportInput) -> Result<Reading> {
        Ok(Reading(
            reader(context)?.understand(&input).await.map_err(crate::mutation::within_input)?,
        ))
    }

    /// A draft that your organisation wrote, or was sent.
    async fn draft(&self, context: &Context<'_>, id: DraftId) -> Result<Option<Draft>> {
        Ok(Some(reader(context)?.draft(id).await?.into()))
    }

    /// The drafts that have not been filed.
    async fn drafts(
        &self,
        context: &Context<'_>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Draft>> {
        Ok(reader(context)?.drafts(window(context, first, after, Sort::NewestFirst)?).await?.into())
    }

    /// A case to which you are a party.
    async fn case(&self, context: &Context<'_>, id: CaseId) -> Result<Option<Case>> {
        Ok(Some(reader(context)?.case(id).await?.into()))
    }

    /// The cases to which you are a party.
    async fn cases(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: CaseFilter,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Case>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.cases(filter, window).await?.into())
    }

    /// An order on one of your networks, or in one of your cases.
    async fn order(&self, context: &Context<'_>, id: OrderId) -> Result<Option<Order>> {
        Ok(Some(reader(context)?.order(id).await?.into()))
    }

    /// The orders on your networks and in your cases. An NCMC sees its own networks' alone.
    async fn orders(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: OrderFilter,
        first: Option<i32>,
        after: Option<String>,
        #[graphql(default_with = "Sort::OldestFirst")] sort: Sort,
    ) -> Result<Connection<Order>> {
        Ok(reader(context)?.orders(filter, window(context, first, after, sort)?).await?.into())
    }

    /// The orders for the fleets of your networks, and those that you gave.
    async fn fleet_orders(
        &self,
        context: &Context<'_>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<FleetOrder>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.fleet_orders(window).await?.into())
    }

    /// The entries of the audit log whose audience includes your organisation.
    async fn audit_log(
        &self,
        context: &Context<'_>,
        #[graphql(default)] filter: LogFilter,
        first: Option<i32>,
        after: Option<String>,
        #[graphql(default_with = "Sort::OldestFirst")] sort: Sort,
    ) -> Result<Connection<AuditEntry>> {
        Ok(reader(context)?.log(filter, window(context, first, after, sort)?).await?.into())
    }
}

use async_graphql::{Context, Json, Object, Result};
use quietband_gateway::read::*;
use quietband_schema::{
    Time,
    id::*,
    registry::{OfficialAreaKind, Sheet, SheetFormat},
    units::Metres,
};

use crate::{
    connection::{Connection, Sort, window},
    mutation::within_input,
    objects::*,
    reader,
};

/// Declares lists that take a filter, and things that are found by identifier.
macro_rules! queries {
    (
        lists { $($(#[doc = $list_doc:literal])+ $list:ident($filter:ty) -> $node:ty;)+ }
        one { $($(#[doc = $doc:literal])+ $name:ident($id:ty) -> $object:ty = $read:ident;)+ }

    ) => {
        #[Object]
        impl Registries {
            $($(#[doc = $list_doc])+
            async fn $list(
                &self,
                context: &Context<'_>,
                #[graphql(default)] filter: $filter,
                first: Option<i32>,
                after: Option<String>,
            ) -> Result<Connection<$node>> {
                let window = window(context, first, after, Sort::NewestFirst)?;
                Ok(reader(context)?.$list(filter, window).await?.into())
            })+

            $($(#[doc = $doc])+
            async fn $name(&self, context: &Context<'_>, id: $id) -> Result<$object> {
                Ok(reader(context)?.$read(id).await?.into())
            })+
        }
    };
}

#[derive(Default)]
pub struct Registries;

queries! {
    lists {
        /// The directory of administrations and operators, and the Bureau.
        organisations(OrganisationFilter) -> Organisation;
        /// The directory of networks.
        networks(NetworkFilter) -> Network;
        /// The directory of contact points.
        contact_points(ContactPointFilter) -> ContactPoint;
        /// The terminals on the networks that you operate or have notified.
        esims(EsimFilter) -> Esim;
        /// The types on your networks. The Bureau sees those that are filed.
        esim_types(EsimTypeFilter) -> EsimType;
        /// The authorizations that you granted, or that were granted for your networks.
        authorizations(AuthorizationFilter) -> Authorization;
        /// The agreements and proposals of which you are a side.
        agreements(AgreementFilter) -> Agreement;
        /// The commitments of every notifying administration.
        commitments(CommitmentFilter) -> Commitment;
        /// The published examinations, and those of your own filings.
        examinations(ExaminationFilter) -> Examination;
    }
    one {
        /// A network.
        network(NetworkId) -> Network = network;
        /// One of your terminals.
        esim(EsimId) -> Esim = own_esim;
        /// An authorization.
        authorization(AuthorizationId) -> Authorization = authorization;
        /// An agreement.
        agreement(AgreementId) -> Agreement = agreement;
        /// An examination.
        examination(ExaminationId) -> Examination = examination;
    }
}

#[derive(Default)]
pub struct Questions;

#[Object]
impl Questions {
    /// What administrations have declared of their territories.
    async fn territories(
        &self,
        context: &Context<'_>,
        as_of: Option<Time>,
        first: Option<i32>,
        after: Option<String>,
    ) -> Result<Connection<Territory>> {
        let window = window(context, first, after, Sort::NewestFirst)?;
        Ok(reader(context)?.territories(as_of, window).await?.into())
    }

    /// Who answers for a ship or an aircraft, by its whole MMSI, IMO number or ICAO address, or for
    /// a network, by part of its name. An operator finds no other's terminals.
    async fn whom_to_call(
        &self,
        context: &Context<'_>,
        search: String,
    ) -> Result<Vec<Responsible>> {
        Ok(reader(context)?.whom_to_call(&search).await?.into_iter().map(Into::into).collect())
    }

    /// The networks with bands that lack a commitment.
    async fn missing_commitments(
        &self,
        context: &Context<'_>,
        as_of: Option<Time>,
    ) -> Result<Vec<MissingCommitments>> {
        let lacking = reader(context)?.missing_commitments(as_of).await?.into_iter();
        Ok(lacking
            .map(|(network, kinds)| MissingCommitments { network: network.into(), kinds })
            .collect())
    }

    /// Whether one of your terminals may transmit at a place and a time, with each reason.
    async fn may_transmit(
        &self,
        context: &Context<'_>,
        input: PermissionInput,
    ) -> Result<Transmission> {
        Ok(reader(context)?.may_transmit(input).await.map_err(within_input)?.into())
    }

    /// Where the terminals of one of your types may transmit, as a GeoJSON feature (resolves 5.3).
    /// An aeronautical type needs an altitude.
    async fn permitted_area(
        &self,
        context: &Context<'_>,
        esim_type: EsimTypeId,
        bounds: Bounds,
        altitude: Option<Metres>,
        at: Option<Time>,
        #[graphql(
            desc = "A terminal of that type, whose own authorizations and orders then count."
        )]
        esim: Option<EsimId>,
    ) -> Result<Json<serde_json::Value>> {
        Ok(Json(
            reader(context)?.permitted_area(esim_type, bounds, altitude, at, esim).await?.feature,
        ))
    }

    /// What one of your uploads would be as an official area of your State. It changes nothing.
    async fn preview_official_area(
        &self,
        context: &Context<'_>,
        kind: OfficialAreaKind,
        file: AttachmentId,
    ) -> Result<AreaPreview> {
        Ok(reader(context)?.preview_area(kind, file).await?.into())
    }

    /// All that you see of a registry, as a file that `importSheet` takes; or its empty template.
    async fn export_sheet(
        &self,
        context: &Context<'_>,
        sheet: Sheet,
        format: SheetFormat,
        #[graphql(default)] template: bool,
    ) -> Result<ExportedFile> {
        Ok(reader(context)?.export(sheet, format, template).await?.into())
    }
}

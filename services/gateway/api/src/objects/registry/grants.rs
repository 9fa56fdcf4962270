use async_graphql::{Context, Json, Result};
use quietband_geography::multi_polygon;
use quietband_schema::{
    Time,
    id::{AgreementId, AttachmentId, AuthorizationId, EsimId, OrganisationId, ShapeId},
    registry::*,
    table::{agreement, authorization, territory, text},
    units::Band,
};
use serde_json::Value;

use super::{
    Network, Organisation,
    history::{Version, history},
};
use crate::{batch, reader};

node!(Authorization(authorization::Model), id);

fields! {
    /// An administration's leave for a terminal or a fleet to operate (resolves 3).
    Authorization |it| {
        /// Its identifier.
        id: AuthorizationId = it.id;
        /// The terminal's identifier. Null for the network's whole fleet.
        esim_id: Option<EsimId> = it.esim_id;
        /// Where it stands.
        status: AuthorizationStatus = it.status;
        /// When it begins.
        valid_from: Time = it.valid_from;
        /// When it ends.
        valid_until: Option<Time> = it.valid_until;
        /// What it is limited to.
        terms: &AuthorizationTerms = &it.terms;
    }

    /// Who granted it.
    async fn administration(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.administration_id).await
    }

    /// The network.
    async fn network(&self, context: &Context<'_>) -> Result<Network> {
        batch::one(context, self.0.network_id).await
    }

    /// Its versions, oldest first.
    async fn history(&self, context: &Context<'_>) -> Result<Vec<Version<Authorization>>> {
        history(context, &self.0).await
    }
}

node!(Agreement(agreement::Model), id);

fields! {
    /// A State's prior agreement, or a proposal for one. It relaxes that State's limit alone.
    Agreement |it| {
        /// Its identifier.
        id: AgreementId = it.id;
        /// The limit that it relaxes.
        kind: AgreementKind = it.kind;
        /// Where it stands.
        status: AgreementStatus = it.status;
        /// What is agreed, or asked for.
        terms: &AgreementTerms = &it.terms;
        /// The signed document, which either side can fetch from `/uploads/{id}`.
        document_id: Option<AttachmentId> = it.document_id;
    }

    /// The State concerned.
    async fn grantor(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.grantor_id).await
    }

    /// The network whose ESIM it is for.
    async fn network(&self, context: &Context<'_>) -> Result<Network> {
        batch::one(context, self.0.network_id).await
    }

    /// Where terminals must be, as a GeoJSON geometry. Null for anywhere.
    async fn area(&self, context: &Context<'_>) -> Result<Option<Json<Value>>> {
        geometry(context, self.0.area_id).await
    }

    /// Why it was refused or ended.
    async fn remarks(&self, context: &Context<'_>) -> Result<Option<String>> {
        let text: Option<text::Model> = batch::maybe(context, self.0.remarks_id).await?;
        Ok(text.map(|text| text.body))
    }

    /// Its versions, oldest first.
    async fn history(&self, context: &Context<'_>) -> Result<Vec<Version<Agreement>>> {
        history(context, &self.0).await
    }
}

node!(Territory(territory::Model), id);

fields! {
    /// What an administration has declared of its own territory.
    Territory |it| {
        /// Its administration's identifier.
        id: OrganisationId = it.id;
        /// Its administration's ITU symbol.
        symbol: &str = &it.symbol;
        /// The areas that replace the built-in map.
        official_areas: Vec<OfficialAreaKind> = it.areas().map(|(kind, _)| kind).collect();
        /// The bands of its fixed and mobile services. Null until they are declared.
        service_bands: Option<&[Band]> = it.service_bands.as_deref();
        /// Its feeder-link stations.
        feeder_links: &[FeederLinkStation] = &it.feeder_links;
    }

    /// One of its official areas, as a GeoJSON geometry.
    async fn official_area(&self, context: &Context<'_>, kind: OfficialAreaKind) -> Result<Option<Json<Value>>> {
        geometry(context, self.0.areas().find(|area| area.0 == kind).map(|area| area.1)).await
    }

    /// Its versions, oldest first.
    async fn history(&self, context: &Context<'_>) -> Result<Vec<Version<Territory>>> {
        history(context, &self.0).await
    }
}

async fn geometry(context: &Context<'_>, shape: Option<ShapeId>) -> Result<Option<Json<Value>>> {
    Ok(reader(context)?.shape(shape).await?.map(|polygons| Json(multi_polygon(&polygons))))
}

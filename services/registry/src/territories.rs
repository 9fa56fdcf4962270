//! No command here names a State: each changes the caller's own territory, and so no other.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::OrganisationId,
    registry::{DeclareServices, OfficialAreaKind, SetFeederLinks, SetOfficialArea},
    table::{Document, organisation, territory},
};
use quietband_workflows::{access::Right, registry::territory as rules};

use crate::{
    change::{self, Change},
    files,
};

pub async fn set_area(
    work: &mut Work,
    actor: &Actor,
    input: SetOfficialArea,
) -> Result<OrganisationId> {
    let mut own = own(work, actor).await?;
    let (mut shape, mut digest) = (None, None);
    if let Some(upload) = &input.file {
        let file = quietband_records::held(work.db(), actor, upload, "file").await?;
        shape = Some(files::shape(work, &file, Some(input.kind), "file").await?);
        digest = Some(file.sha256);
    }
    match input.kind {
        OfficialAreaKind::Land => own.land_id = shape,
        OfficialAreaKind::TerritorialSea => own.sea_id = shape,
    }
    save(work, own, RegistryEvent::OfficialAreaSet { kind: input.kind, file: digest }).await
}

pub async fn declare_services(
    work: &mut Work,
    actor: &Actor,
    input: DeclareServices,
) -> Result<OrganisationId> {
    let own = own(work, actor).await?;
    let bands = rules::service_bands(input.bands)?;
    let new = territory::Model { service_bands: Document(Some(bands.clone())), ..own };
    save(work, new, RegistryEvent::ServicesDeclared { bands }).await
}

pub async fn set_feeder_links(
    work: &mut Work,
    actor: &Actor,
    input: SetFeederLinks,
) -> Result<OrganisationId> {
    let own = own(work, actor).await?;
    let stations = rules::feeder_links(input.stations)?;
    let new = territory::Model { feeder_links: Document(stations.clone()), ..own };
    save(work, new, RegistryEvent::FeederLinksSet { stations }).await
}

async fn own(work: &mut Work, actor: &Actor) -> Result<territory::Model> {
    change::begin(work, Right::RegisterAsAdministration, actor).await?;
    let state = work.get(organisation::Entity, actor.organisation).await?;
    Ok(work
        .find(territory::Entity, state.id)
        .await?
        .unwrap_or_else(|| territory::Model::undeclared(&state)))
}

async fn save(
    work: &mut Work,
    new: territory::Model,
    event: RegistryEvent,
) -> Result<OrganisationId> {
    let id = new.id;
    Change::new(new, [id], event).save(work).await.map(|()| id)
}

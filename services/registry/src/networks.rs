use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::{EsimId, NetworkId},
    reason,
    refusal::Refusal,
    registry::{RegisterEsim, RegisterNetwork},
    table::{esim, network, organisation},
    units::Degrees,
};
use quietband_workflows::{access, registry};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

pub async fn register_network(
    work: &mut Work,
    actor: &Actor,
    input: RegisterNetwork,
) -> Result<NetworkId> {
    let operator = work.find(organisation::Entity, input.operator).await?;
    let new = registry::network(input, operator.as_ref(), actor)?;
    let twin = network::Entity::find()
        .filter(network::Column::NotifyingAdministrationId.eq(actor.organisation))
        .filter(network::Column::Name.eq(&new.name))
        .filter(network::Column::LongitudeDegrees.eq(new.longitude_degrees));
    if twin.one(work.db()).await?.is_some() {
        return Err(Refusal::conflict(reason!("already-registered", name = new.name)).into());
    }
    work.insert(new.clone()).await?;
    work.record(NewEntry::among(
        access::responsible_for(&new),
        RegistryEvent::NetworkRegistered {
            network: new.id,
            name: new.name,
            notifying_administration: new.notifying_administration_id,
            operator: new.operator_id,
            longitude: Degrees(new.longitude_degrees),
            bands: new.bands.0,
        },
    ));
    Ok(new.id)
}

pub async fn register_esim(work: &mut Work, actor: &Actor, input: RegisterEsim) -> Result<EsimId> {
    let network = work.find(network::Entity, input.network).await?;
    let new = registry::esim(&input, network.as_ref(), actor)?;
    let twin = esim::Entity::find()
        .filter(esim::Column::NetworkId.eq(new.network_id))
        .filter(esim::Column::Name.eq(&new.name));
    if twin.one(work.db()).await?.is_some() {
        return Err(Refusal::conflict(reason!("already-registered", name = new.name)).into());
    }
    work.insert(new.clone()).await?;
    let esim::Model { id, network_id, name, kind, .. } = new;
    let event = RegistryEvent::EsimRegistered { esim: id, network: network_id, name, kind };
    work.record(NewEntry::among(network.iter().flat_map(access::responsible_for), event));
    Ok(id)
}

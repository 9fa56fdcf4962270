use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::{EsimId, EsimTypeId},
    reason,
    refusal::Refusal,
    registry::{RegisterEsim, RegisterEsimType, UpdateEsim},
    table::{esim, esim_type, network},
};
use quietband_workflows::{
    access::{self, Right},
    registry::terminal as rules,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::change::{self, Change};

pub async fn register_type(
    work: &mut Work,
    actor: &Actor,
    input: RegisterEsimType,
) -> Result<EsimTypeId> {
    change::begin(work, Right::ManageFleet, actor).await?;
    let network = work.find(network::Entity, input.network).await?;
    let new = rules::esim_type(input, network.as_ref(), actor)?;
    let twins = esim_type::Entity::find()
        .filter(esim_type::Column::NetworkId.eq(new.network_id))
        .filter(esim_type::Column::Name.eq(&new.name));
    change::refuse_twin(work, twins, &new.name).await?;
    let (id, name) = (new.id, new.name.clone());
    let event = RegistryEvent::EsimTypeRegistered { esim_type: id, network: new.network_id, name };
    let readers = network.iter().flat_map(access::responsible_for);
    Change::new(new, readers, event).save(work).await.map(|()| id)
}

pub async fn register(work: &mut Work, actor: &Actor, input: RegisterEsim) -> Result<EsimId> {
    change::begin(work, Right::ManageFleet, actor).await?;
    let (new, network) = described(work, actor, &input, EsimId::generate()).await?;
    let id = new.id;
    registered(new, &network).save(work).await.map(|()| id)
}

pub async fn update(work: &mut Work, actor: &Actor, input: UpdateEsim) -> Result<EsimId> {
    change::begin(work, Right::ManageFleet, actor).await?;
    let old = work.get(esim::Entity, input.esim).await?;
    if !access::answers_for(actor, &work.get(network::Entity, old.network_id).await?) {
        return Err(Refusal::not_found().into());
    }
    if input.description.network != old.network_id {
        return Err(reason!("terminal-not-on-network").at("description.network").into());
    }
    let described = described(work, actor, &input.description, old.id).await;
    let (new, network) = described.map_err(within_description)?;
    updated(esim::Model { retired: input.retired, ..new }, &network)
        .save(work)
        .await
        .map(|()| old.id)
}

pub fn registered(new: esim::Model, network: &network::Model) -> Change<esim::Model> {
    let (name, kind) = (new.name.clone(), new.kind);
    let event = RegistryEvent::EsimRegistered { esim: new.id, network: network.id, name, kind };
    Change::new(new, access::responsible_for(network), event)
}

pub fn updated(new: esim::Model, network: &network::Model) -> Change<esim::Model> {
    let event =
        RegistryEvent::EsimUpdated { esim: new.id, name: new.name.clone(), retired: new.retired };
    Change::new(new, access::responsible_for(network), event)
}

async fn described(
    work: &Work,
    actor: &Actor,
    input: &RegisterEsim,
    id: EsimId,
) -> Result<(esim::Model, network::Model)> {
    let network = work.find(network::Entity, input.network).await?;
    let its_type = work.follow(esim_type::Entity, input.esim_type).await?;
    let new = rules::esim(input, network.as_ref(), its_type.as_ref(), actor)?;
    let twins = esim::Entity::find()
        .filter(esim::Column::NetworkId.eq(new.network_id))
        .filter(esim::Column::Name.eq(&new.name))
        .filter(esim::Column::Id.ne(id));
    change::refuse_twin(work, twins, &new.name).await?;
    Ok((esim::Model { id, ..new }, network.ok_or_else(Refusal::not_found)?))
}

fn within_description(mut error: quietband_runtime::Error) -> quietband_runtime::Error {
    if let quietband_runtime::Error::Refused(refusal) = &mut error {
        let fields = refusal.problems.iter_mut().filter_map(|problem| problem.field.as_mut());
        fields.for_each(|field| field.insert_str(0, "description."));
    }
    error
}

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::{CommitmentId, NetworkId},
    reason,
    refusal::Refusal,
    registry::*,
    table::{Document, commitment, network, organisation},
    units::Degrees,
};
use quietband_workflows::{
    access::{self, Right},
    registry::network as rules,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use crate::change::{self, Change};

pub async fn register(work: &mut Work, actor: &Actor, input: RegisterNetwork) -> Result<NetworkId> {
    change::begin(work, Right::RegisterAsAdministration, actor).await?;
    let operator = work.follow(organisation::Entity, input.operator).await?;
    let new = rules::describe(input, actor.organisation, operator.as_ref())?;
    let twins = network::Entity::find()
        .filter(network::Column::NotifyingAdministrationId.eq(actor.organisation))
        .filter(network::Column::Name.eq(&new.name))
        .filter(network::Column::LongitudeDegrees.eq(new.longitude_degrees));
    change::refuse_twin(work, twins, &new.name).await?;
    let id = new.id;
    registered(new).save(work).await.map(|()| id)
}

pub async fn update(work: &mut Work, actor: &Actor, input: UpdateNetwork) -> Result<NetworkId> {
    let old = own(work, actor, input.network).await?;
    let operator = work.follow(organisation::Entity, input.operator).await?;
    updated(rules::revise(&old, input, operator.as_ref())?).save(work).await.map(|()| old.id)
}

pub async fn set_envelopes(
    work: &mut Work,
    actor: &Actor,
    input: SetEnvelopes,
) -> Result<NetworkId> {
    let old = own(work, actor, input.network).await?;
    let (readers, envelopes) = (access::responsible_for(&old), rules::envelopes(input.envelopes)?);
    let event = RegistryEvent::EnvelopesSet { network: old.id, envelopes: envelopes.clone() };
    let new = network::Model { envelopes: Document(envelopes), ..old };
    Change::new(new, readers, event).save(work).await.map(|()| input.network)
}

pub async fn commit(work: &mut Work, actor: &Actor, input: MakeCommitment) -> Result<CommitmentId> {
    let network = own(work, actor, input.network).await?;
    let new = rules::commitment(&input, &commitments(work, network.id).await?, work.now)?;
    let commitment::Model { id, kind, dated, .. } = new;
    let event = RegistryEvent::CommitmentMade { commitment: id, network: network.id, kind, dated };
    let readers = with_bureau(work, &network).await?;
    Change::new(new, readers, event).since(dated).save(work).await.map(|()| id)
}

pub async fn withdraw_commitment(
    work: &mut Work,
    actor: &Actor,
    input: WithdrawCommitment,
) -> Result<CommitmentId> {
    change::begin(work, Right::RegisterAsAdministration, actor).await?;
    let old = work.get(commitment::Entity, input.commitment).await?;
    let network = own(work, actor, old.network_id).await?;
    if old.withdrawn {
        return Err(Refusal::conflict(reason!("step-overtaken")).into());
    }
    let event = RegistryEvent::CommitmentWithdrawn { commitment: old.id, network: network.id };
    let readers = with_bureau(work, &network).await?;
    Change::new(commitment::Model { withdrawn: true, ..old }, readers, event).save(work).await?;
    Ok(input.commitment)
}

pub fn registered(new: network::Model) -> Change<network::Model> {
    let event = RegistryEvent::NetworkRegistered {
        network: new.id,
        name: new.name.clone(),
        notifying_administration: new.notifying_administration_id,
        operator: new.operator_id,
        longitude: Degrees(new.longitude_degrees),
        orbit: new.orbit,
        bands: new.bands.0.clone(),
    };
    let readers = access::responsible_for(&new).into_iter().chain(new.owner_id);
    Change::new(new, readers, event)
}

pub fn updated(new: network::Model) -> Change<network::Model> {
    let event = RegistryEvent::NetworkUpdated {
        network: new.id,
        operator: new.operator_id,
        bands: new.bands.0.clone(),
        recording: new.particulars.recording,
    };
    let readers = access::responsible_for(&new).into_iter().chain(new.owner_id);
    Change::new(new, readers, event)
}

pub async fn commitments(work: &Work, network: NetworkId) -> Result<Vec<commitment::Model>> {
    let of_network = commitment::Column::NetworkId.eq(network);
    Ok(commitment::Entity::find().filter(of_network).all(work.db()).await?)
}

/// The network's side, and the Bureau to which it speaks.
pub async fn with_bureau(
    work: &Work,
    network: &network::Model,
) -> Result<Vec<quietband_schema::id::OrganisationId>> {
    let is_bureau = organisation::Column::Kind.eq(OrganisationKind::Bureau);
    let bureau = organisation::Entity::registered().filter(is_bureau).one(work.db()).await?;
    Ok(access::responsible_for(network).into_iter().chain(bureau.map(|it| it.id)).collect())
}

async fn own(work: &mut Work, actor: &Actor, id: NetworkId) -> Result<network::Model> {
    change::begin(work, Right::RegisterAsAdministration, actor).await?;
    let network = work.get(network::Entity, id).await?;
    rules::speaks_for(actor, &network)?;
    Ok(network)
}

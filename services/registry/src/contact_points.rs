use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::ContactPointId,
    reason,
    refusal::Refusal,
    registry::{AddContactPoint, RemoveContactPoint},
    table::{contact_point, network},
};
use quietband_workflows::{access::Right, registry};

pub async fn add(work: &mut Work, actor: &Actor, input: AddContactPoint) -> Result<ContactPointId> {
    let network = work.follow(network::Entity, input.network).await?;
    let new = registry::contact_point(&input, network.as_ref(), actor, work.now)?;
    let contact_point = new.id;
    work.insert(new).await?;
    record(
        work,
        actor,
        network,
        RegistryEvent::ContactPointAdded { contact_point, network: input.network },
    );
    Ok(contact_point)
}

pub async fn remove(
    work: &mut Work,
    actor: &Actor,
    input: RemoveContactPoint,
) -> Result<ContactPointId> {
    Right::ManageContactPoints.check(actor)?;
    let contact_point = input.contact_point;
    work.lock(contact_point).await?;
    let found = work.find(contact_point::Entity, contact_point).await?;
    let found = found.filter(|found| found.removed_at.is_none()).ok_or_else(Refusal::not_found)?;
    if found.organisation_id != actor.organisation {
        return Err(Refusal::forbidden(reason!("forbidden-other-organisation")).into());
    }
    let network = work.follow(network::Entity, found.network_id).await?;
    work.update(contact_point::Model { removed_at: Some(work.now), ..found }).await?;
    record(work, actor, network, RegistryEvent::ContactPointRemoved { contact_point });
    Ok(contact_point)
}

/// The notifying administration must ensure that a permanent contact point exists (resolves 5.4).
fn record(work: &mut Work, actor: &Actor, network: Option<network::Model>, event: RegistryEvent) {
    let notifier = network.map(|network| network.notifying_administration_id);
    work.record(NewEntry::among(notifier.into_iter().chain([actor.organisation]), event));
}

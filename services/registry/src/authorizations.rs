use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::AuthorizationId,
    registry::{AcceptAuthorization, AuthorizationStatus, GrantAuthorization, RevokeAuthorization},
    table::{authorization, esim, network},
};
use quietband_workflows::{access, registry};

pub async fn grant(
    work: &mut Work,
    actor: &Actor,
    input: GrantAuthorization,
) -> Result<AuthorizationId> {
    let network = work.find(network::Entity, input.network).await?;
    let esim = work.follow(esim::Entity, input.esim).await?;
    let new = registry::authorization(&input, network.as_ref(), esim.as_ref(), actor, work.now)?;
    let event = RegistryEvent::AuthorizationGranted {
        authorization: new.id,
        network: new.network_id,
        esim: new.esim_id,
        valid_from: new.valid_from,
        valid_until: new.valid_until,
    };
    let readers = network.iter().flat_map(access::responsible_for).chain([actor.organisation]);
    work.record(NewEntry::among(readers, event));
    work.insert(new.clone()).await?;
    Ok(new.id)
}

pub async fn accept(
    work: &mut Work,
    actor: &Actor,
    input: AcceptAuthorization,
) -> Result<AuthorizationId> {
    let event = RegistryEvent::AuthorizationAccepted { authorization: input.authorization };
    settle(work, actor, input.authorization, AuthorizationStatus::Accepted, event).await
}

pub async fn revoke(
    work: &mut Work,
    actor: &Actor,
    input: RevokeAuthorization,
) -> Result<AuthorizationId> {
    let event = RegistryEvent::AuthorizationRevoked { authorization: input.authorization };
    settle(work, actor, input.authorization, AuthorizationStatus::Revoked, event).await
}

async fn settle(
    work: &mut Work,
    actor: &Actor,
    id: AuthorizationId,
    status: AuthorizationStatus,
    event: RegistryEvent,
) -> Result<AuthorizationId> {
    access::Right::ManageFleet.check(actor)?;
    work.lock(id).await?;
    let found = work.get(authorization::Entity, id).await?;
    let network = work.get(network::Entity, found.network_id).await?;
    registry::may_move(&found, status, &network, actor)?;
    let readers = access::responsible_for(&network).into_iter().chain([found.administration_id]);
    work.record(NewEntry::among(readers, event));
    work.update(authorization::Model { status, ..found }).await?;
    Ok(id)
}

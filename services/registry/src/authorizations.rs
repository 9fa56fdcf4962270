use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::AuthorizationId,
    registry::*,
    table::{authorization, esim, network},
};
use quietband_workflows::{
    access::{self, Right},
    registry::authorization::{self as rules, Step},
};

use crate::change::{self, Change};

pub async fn grant(
    work: &mut Work,
    actor: &Actor,
    input: GrantAuthorization,
) -> Result<AuthorizationId> {
    change::begin(work, Right::RegisterAsAdministration, actor).await?;
    let network =
        work.find(network::Entity, input.network).await?.filter(|it| it.owner_id.is_none());
    let esim = work.follow(esim::Entity, input.esim).await?;
    let new =
        rules::describe(input, network.as_ref(), esim.as_ref(), actor.organisation, work.now)?;
    let id = new.id;
    granted(new, network.as_ref()).save(work).await.map(|()| id)
}

pub fn granted(
    new: authorization::Model,
    network: Option<&network::Model>,
) -> Change<authorization::Model> {
    let event = RegistryEvent::AuthorizationGranted {
        authorization: new.id,
        network: new.network_id,
        esim: new.esim_id,
        valid_from: new.valid_from,
        valid_until: new.valid_until,
        kinds: new.terms.kinds.clone(),
        bands: new.terms.bands.clone(),
    };
    let readers =
        network.into_iter().flat_map(access::responsible_for).chain([new.administration_id]);
    let since = new.valid_from;
    Change::new(new, readers, event).since(since)
}

pub async fn accept(
    work: &mut Work,
    actor: &Actor,
    input: AcceptAuthorization,
) -> Result<AuthorizationId> {
    take(work, actor, Step::Accept, input.authorization).await
}

pub async fn suspend(
    work: &mut Work,
    actor: &Actor,
    input: SuspendAuthorization,
) -> Result<AuthorizationId> {
    take(work, actor, Step::Suspend, input.authorization).await
}

pub async fn reinstate(
    work: &mut Work,
    actor: &Actor,
    input: ReinstateAuthorization,
) -> Result<AuthorizationId> {
    take(work, actor, Step::Reinstate, input.authorization).await
}

pub async fn revoke(
    work: &mut Work,
    actor: &Actor,
    input: RevokeAuthorization,
) -> Result<AuthorizationId> {
    take(work, actor, Step::Revoke, input.authorization).await
}

async fn take(
    work: &mut Work,
    actor: &Actor,
    step: Step,
    authorization: AuthorizationId,
) -> Result<AuthorizationId> {
    change::begin(work, Right::ManageFleet, actor).await?;
    let old = work.get(authorization::Entity, authorization).await?;
    let network = work.get(network::Entity, old.network_id).await?;
    let new = rules::take(step, &old, &network, actor)?;
    let event = match step {
        Step::Accept => RegistryEvent::AuthorizationAccepted { authorization },
        Step::Suspend => RegistryEvent::AuthorizationSuspended { authorization },
        Step::Reinstate => RegistryEvent::AuthorizationReinstated { authorization },
        Step::Revoke => RegistryEvent::AuthorizationRevoked { authorization },
    };
    let readers = access::responsible_for(&network).into_iter().chain([old.administration_id]);
    Change::new(new, readers, event).save(work).await.map(|()| authorization)
}

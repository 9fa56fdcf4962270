//! Heartbeats. An agent that falls silent raises one alarm, which its return clears.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::ControlEvent,
    id::NetworkId,
    order::SendHeartbeat,
    table::{ncmc_agent, network},
};
use quietband_workflows::access;

pub async fn heartbeat(work: &mut Work, actor: &Actor, input: SendHeartbeat) -> Result<NetworkId> {
    let network = access::controlled(actor, work.find(network::Entity, input.network).await?)?;
    work.lock(network.id).await?;
    if work.find(ncmc_agent::Entity, network.id).await?.is_none_or(|agent| agent.silent) {
        let event = ControlEvent::NcmcHeard { network: network.id };
        work.record(NewEntry::among(access::responsible_for(&network), event));
    }
    work.put(vec![ncmc_agent::Model { network_id: network.id, heard_at: work.now, silent: false }])
        .await?;
    work.set_timer(network.id, Some(work.now + work.policy.usual.ncmc));
    Ok(network.id)
}

/// An agent counts as silent once it would have missed the deadline of an order. The time in which
/// this service was not there to hear it does not count.
pub async fn listen(work: &mut Work, id: NetworkId) -> Result<()> {
    work.lock(id).await?;
    let agent = work.get(ncmc_agent::Entity, id).await?;
    let due = agent.heard_at.max(work.running_since()) + work.policy.usual.ncmc;
    if work.now < due {
        work.set_timer(id, Some(due));
        return Ok(());
    }
    if !agent.silent {
        let readers = access::responsible_for(&work.get(network::Entity, id).await?);
        work.record(NewEntry::among(
            readers,
            ControlEvent::NcmcSilent { network: id, since: agent.heard_at },
        ));
    }
    work.update(ncmc_agent::Model { silent: true, ..agent }).await
}

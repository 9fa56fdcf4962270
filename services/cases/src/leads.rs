//! Looks up, in the registry's tables, whom a report concerns.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    case::Case,
    id::{EsimId, NetworkId, OrganisationId},
    report::{Observation, Suspicion},
    table::{self, esim, network, organisation, report},
};
use quietband_workflows::{
    case::{Lead, Terminal},
    registry, sources,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

/// The network that the report names, or else every one that could be the source. One without
/// bands is only a filing, and has no ESIM to answer for. Nobody is called in for a `cleared` terminal.
pub async fn in_report(
    work: &Work,
    filed: &report::Model,
    cleared: &[EsimId],
) -> Result<Vec<Lead>> {
    let (report, reporter) =
        (&filed.report, work.get(organisation::Entity, filed.reporter_id).await?);
    let suspicion = &report.particulars.suspect;
    let named =
        work.follow(network::Entity, suspicion.network).await?.filter(|it| !it.bands.is_empty());
    let Some(network) =
        quietband_records::to_ask(work.db(), &reporter, Vec::from_iter(named)).await?.pop()
    else {
        return sources_for(work, &reporter, &report.observation).await;
    };
    let mut authorizing_administrations = Vec::new();
    let suspected = suspected_terminals(work, &network, suspicion).await?;
    for terminal in suspected.iter().filter(|it| !cleared.contains(&it.id)) {
        authorizing_administrations.extend(authorizers(work, terminal, &report.observation).await?);
    }
    authorizing_administrations.sort();
    authorizing_administrations.dedup();
    Ok(vec![Lead { network, named_in_report: true, authorizing_administrations }])
}

pub async fn possible_sources(work: &Work, case: &Case) -> Result<Vec<Lead>> {
    let reporter = work.get(organisation::Entity, case.reporter).await?;
    // A recorded complaint has asked all that it could from the start.
    let mut leads = sources_for(work, &reporter, &case.observation).await?;
    leads.retain(|_| reporter.owner_id.is_none());
    Ok(leads)
}

/// A complaint that was recorded is addressed to its recorder, which must answer it even if none of
/// its networks could be the source.
async fn sources_for(
    work: &Work,
    reporter: &organisation::Model,
    observation: &Observation,
) -> Result<Vec<Lead>> {
    let networks = network::Entity::find().order_by_asc(network::Column::Id).all(work.db()).await?;
    let mut networks = quietband_records::to_ask(work.db(), reporter, networks).await?;
    let possible = |it: &network::Model| sources::is_possible(observation, it);
    let is_recorded = reporter.owner_id.is_some();
    if !is_recorded || networks.iter().any(possible) {
        networks.retain(possible);
    }
    Ok(networks.into_iter().map(|it| Lead { named_in_report: is_recorded, ..it.into() }).collect())
}

/// The network, if this case may ask it.
pub async fn network(work: &Work, case: &Case, id: NetworkId) -> Result<Option<network::Model>> {
    let reporter = work.get(organisation::Entity, case.reporter).await?;
    let found = Vec::from_iter(work.find(network::Entity, id).await?);
    Ok(quietband_records::to_ask(work.db(), &reporter, found).await?.pop())
}

pub async fn terminal(
    work: &Work,
    id: EsimId,
    observation: &Observation,
) -> Result<Option<Terminal>> {
    let Some(it) = work.find(esim::Entity, id).await? else { return Ok(None) };
    let authorized_by = authorizers(work, &it, observation).await?;
    Ok(Some(Terminal { esim: id, network: it.network_id, name: it.name, authorized_by }))
}

/// Those that licensed a terminal, and answer for it in this case.
async fn authorizers(
    work: &Work,
    terminal: &esim::Model,
    observation: &Observation,
) -> Result<Vec<OrganisationId>> {
    let candidates = table::authorizations_of(terminal).all(work.db()).await?;
    if candidates.is_empty() {
        return Ok(Vec::new());
    }
    let periods =
        Vec::from_iter(observation.periods.iter().map(|it| it.start..=it.end.unwrap_or(work.now)));
    let track =
        quietband_records::tracks(work.db(), &[terminal.id], &periods).await?.remove(&terminal.id);
    let states = &quietband_records::chronicle(work.db(), terminal.network_id).await?.states;
    let whereabouts = (observation, track.as_deref().unwrap_or_default());
    Ok(registry::authorization::concerned(terminal, &candidates, states, whereabouts, work.now))
}

async fn suspected_terminals(
    work: &Work,
    network: &network::Model,
    suspicion: &Suspicion,
) -> Result<Vec<esim::Model>> {
    let Some(identified) = table::suspected_in(suspicion) else { return Ok(Vec::new()) };
    Ok(esim::Entity::find()
        .filter(esim::Column::NetworkId.eq(network.id))
        .filter(identified)
        .all(work.db())
        .await?)
}

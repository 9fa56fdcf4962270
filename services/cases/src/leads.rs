//! Looks up, in the registry's tables, whom a report concerns.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    id::{EsimId, OrganisationId},
    report::{Observation, Report, Suspicion},
    table::{self, esim, network},
    units::Degrees,
};
use quietband_workflows::{
    case::{Lead, Terminal},
    registry, sources,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

/// The network that the report names, or else every one that could be the source. One without
/// bands is only a filing, and has no ESIM to answer for. Nobody is called in for a `cleared` terminal.
pub async fn in_report(work: &Work, report: &Report, cleared: &[EsimId]) -> Result<Vec<Lead>> {
    let suspicion = &report.particulars.suspect;
    let named = work.follow(network::Entity, suspicion.network).await?;
    let Some(network) = named.filter(|it| !it.bands.is_empty()) else {
        return possible_sources(work, &report.observation).await;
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

pub async fn possible_sources(work: &Work, observation: &Observation) -> Result<Vec<Lead>> {
    let networks = network::Entity::find().order_by_asc(network::Column::Id).all(work.db()).await?;
    let possible = |it: &network::Model| {
        sources::could_be_source(observation, Degrees(it.longitude_degrees), &it.bands)
    };
    Ok(networks.into_iter().filter(possible).map(Lead::from).collect())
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

/// Those that licensed a terminal at any time since the interference began.
async fn authorizers(
    work: &Work,
    terminal: &esim::Model,
    observation: &Observation,
) -> Result<Vec<OrganisationId>> {
    let candidates = table::authorizations_of(terminal).all(work.db()).await?;
    let began = observation.periods.iter().map(|period| period.start).min().unwrap_or(work.now);
    Ok(registry::authorizers(terminal, &candidates, began.min(work.now), work.now))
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

//! Loads a network's [`Chronicle`], and keeps it until any registry changes.

use std::{
    collections::{BTreeMap, HashMap},
    sync::{Arc, Mutex, PoisonError},
};

use quietband_runtime::Result;
use quietband_schema::{
    id::NetworkId,
    refusal::Refusal,
    table::{
        Versioned, agreement, authorization, esim, esim_type, examination, network, organisation,
        territory, version,
    },
};
use quietband_workflows::registry::chronicle::{Chronicle, History, Records};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, PaginatorTrait, QueryFilter, QueryOrder,
    QuerySelect, QueryTrait, Select,
};

const NETWORKS_KEPT: usize = 64;

/// Each with the number of versions that there were. Versions are only ever added, so while that
/// number stands, nothing has changed.
static KEPT: Mutex<BTreeMap<NetworkId, (u64, Arc<Chronicle>)>> = Mutex::new(BTreeMap::new());

pub async fn chronicle(db: &impl ConnectionTrait, network: NetworkId) -> Result<Arc<Chronicle>> {
    let versions = version::Entity::find().count(db).await?;
    let kept = || KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, chronicle)) = kept().get(&network).filter(|(then, _)| *then == versions) {
        return Ok(chronicle.clone());
    }
    let chronicle = Arc::new(Chronicle::new(records(db, network).await?));
    let mut kept = kept();
    if kept.len() >= NETWORKS_KEPT {
        kept.pop_first();
    }
    kept.insert(network, (versions, chronicle.clone()));
    Ok(chronicle)
}

async fn records(db: &impl ConnectionTrait, id: NetworkId) -> Result<Records> {
    let itself = histories(db, network::Entity::find_by_id(id), network::Column::Id).await?;
    let fleet = esim::Entity::find().filter(esim::Column::NetworkId.eq(id));
    let types = esim_type::Entity::find().filter(esim_type::Column::NetworkId.eq(id));
    let granted = authorization::Entity::find().filter(authorization::Column::NetworkId.eq(id));
    let agreed = agreement::Entity::find().filter(agreement::Column::NetworkId.eq(id));
    let agreements = histories(db, agreed, agreement::Column::Id).await?;
    let areas = agreements.iter().flat_map(History::states).filter_map(|it| it.area_id).collect();
    let states = organisation::Entity::find().filter(organisation::Column::Symbol.is_not_null());
    let states = states.all(db).await?.into_iter();
    Ok(Records {
        network: itself.into_iter().next().ok_or_else(Refusal::not_found)?,
        fleet: histories(db, fleet, esim::Column::Id).await?,
        types: types.all(db).await?,
        examinations: examination::Entity::find()
            .filter(examination::Column::NetworkId.eq(id))
            .all(db)
            .await?,
        authorizations: histories(db, granted, authorization::Column::Id).await?,
        territories: histories(db, territory::Entity::find(), territory::Column::Id).await?,
        states: states.filter_map(|it| Some((it.id, it.symbol?.parse().ok()?))).collect(),
        shapes: crate::shapes(db, areas).await?,
        agreements,
    })
}

async fn histories<E: EntityTrait<Model: Versioned>>(
    db: &impl ConnectionTrait,
    facts: Select<E>,
    id: E::Column,
) -> Result<Vec<History<E::Model>>> {
    let versions = version::Entity::find()
        .filter(version::Column::Subject.in_subquery(facts.select_only().column(id).into_query()))
        .order_by_asc(version::Column::Id);
    let (mut histories, mut places) = (Vec::<History<_>>::new(), HashMap::new());
    for row in versions.all(db).await? {
        let state = serde_json::from_str(&row.state)?;
        let place = *places.entry(row.subject).or_insert(histories.len());
        match histories.get_mut(place) {
            Some(history) => history.push(row.effective_at, state),
            None => histories.push(History::new(row.effective_at, state)),
        }
    }
    Ok(histories)
}

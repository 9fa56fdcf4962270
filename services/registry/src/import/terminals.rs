use std::collections::HashMap;

use quietband_records::sheet::*;
use quietband_runtime::{Result, Work};
use quietband_schema::{
    actor::Actor,
    id::NetworkId,
    reason,
    refusal::{Reason, Refusal},
    registry::{EsimKind, RegisterEsim},
    table::{esim, esim_type, network},
};
use quietband_tabular::Column;
use quietband_workflows::{access, registry::terminal as rules};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::{
    Effect, Importer,
    cells::{self, Cells},
};
use crate::terminals;

pub struct Terminals {
    actor: Actor,
    /// The caller's own.
    networks: Vec<network::Model>,
    types: Vec<esim_type::Model>,
    existing: HashMap<String, esim::Model>,
}

fn key(network: NetworkId, name: &str) -> String {
    format!("{network} {name}")
}

pub fn kind(text: &str) -> Result<EsimKind, Reason> {
    use EsimKind::*;
    cells::choice(text, &[("ship", Maritime), ("aircraft", Aeronautical), ("vehicle", Land)])
}

impl Terminals {
    pub async fn load(work: &Work, actor: &Actor) -> Result<Self> {
        let mut networks = network::Entity::find().all(work.db()).await?;
        networks.retain(|it| access::answers_for(actor, it));
        let ids = || networks.iter().map(|it| it.id);
        let types = esim_type::Entity::find()
            .filter(esim_type::Column::NetworkId.is_in(ids()))
            .all(work.db())
            .await?;
        let fleet = esim::Entity::find()
            .filter(esim::Column::NetworkId.is_in(ids()))
            .all(work.db())
            .await?;
        let existing = fleet.into_iter().map(|it| (key(it.network_id, &it.name), it)).collect();
        Ok(Self { actor: actor.clone(), networks, types, existing })
    }
}

impl Importer for Terminals {
    type Fact = esim::Model;
    const TITLE: Column = NAME;

    fn judge(&mut self, row: &Cells) -> Result<(String, Effect<esim::Model>), Refusal> {
        let network = row.network(&self.networks)?;
        let name = row.text(&NAME).unwrap_or_default();
        let key = key(network.id, &name);
        let old = self.existing.get(&key);
        let types = || self.types.iter().filter(|it| it.network_id == network.id);
        let named = row.read(&TYPE, |name| {
            let found = types()
                .find(|it| it.name == name)
                .or_else(|| types().find(|it| it.name.eq_ignore_ascii_case(name)));
            found.map(|it| it.id).ok_or(reason!("type-does-not-fit"))
        })?;
        let code = |column, kept: fn(&esim::Model) -> &Option<String>| {
            row.or_kept(column, row.digits(column), old.and_then(|it| kept(it).clone()))
        };
        let input = RegisterEsim {
            network: network.id,
            name,
            kind: row.require(&KIND, kind)?,
            esim_type: row.or_kept(&TYPE, named, old.and_then(|it| it.type_id)),
            mmsi: code(&MMSI, |it| &it.mmsi),
            imo_number: code(&IMO_NUMBER, |it| &it.imo_number),
            icao_address: code(&ICAO_ADDRESS, |it| &it.icao_address),
            flag: code(&FLAG, |it| &it.flag),
            safety_of_life: row.says_yes(&SAFETY_OF_LIFE)?,
        };
        let retired =
            row.or_kept(&RETIRED, row.says_yes(&RETIRED)?, old.is_some_and(|it| it.retired));
        let its_type = types().find(|it| Some(it.id) == input.esim_type);
        let new = rules::esim(&input, Some(network), its_type, &self.actor)?;
        let new = esim::Model { id: old.map_or(new.id, |it| it.id), retired, ..new };
        Ok((
            key,
            match old {
                Some(old) if *old == new => Effect::None,
                Some(_) => Effect::Update(terminals::updated(new, network)),
                None => Effect::Create(terminals::registered(new, network)),
            },
        ))
    }
}

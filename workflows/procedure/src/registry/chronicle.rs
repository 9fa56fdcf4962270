//! Every version of the facts that bear on one network, so that any moment can be looked up.

use std::collections::HashMap;

use quietband_geography::Polygon;
use quietband_schema::{
    Time,
    id::{EsimId, EsimTypeId, OrganisationId, ShapeId},
    registry::{BureauFinding, Characteristics},
    table::{agreement, authorization, esim, esim_type, examination, network, territory},
    units::ItuSymbol,
};

use super::permission::Standing;

/// The versions of one fact in the order in which they were entered, each with the time from which
/// it has effect. There is always at least one.
#[derive(Clone, Debug)]
pub struct History<T>(Vec<(Time, T)>);

impl<T> History<T> {
    pub fn new(effective_at: Time, first: T) -> Self {
        Self(vec![(effective_at, first)])
    }

    pub fn push(&mut self, effective_at: Time, state: T) {
        self.0.push((effective_at, state));
    }

    pub fn at(&self, time: Time) -> Option<&T> {
        self.0.iter().rev().find(|(since, _)| *since <= time).map(|(_, state)| state)
    }

    /// As of a time, or else the first: a ship has its antenna before anyone enters it.
    pub fn described_at(&self, time: Time) -> &T {
        self.at(time).unwrap_or(&self.0[0].1)
    }

    pub fn latest(&self) -> &T {
        &self.0[self.0.len() - 1].1
    }

    pub fn states(&self) -> impl Iterator<Item = &T> {
        self.0.iter().map(|(_, state)| state)
    }

    fn changes(&self) -> impl Iterator<Item = Time> {
        self.0.iter().map(|(since, _)| *since)
    }
}

/// What a [`Chronicle`] is made from.
pub struct Records {
    pub network: History<network::Model>,
    pub fleet: Vec<History<esim::Model>>,
    pub types: Vec<esim_type::Model>,
    pub examinations: Vec<examination::Model>,
    pub authorizations: Vec<History<authorization::Model>>,
    pub agreements: Vec<History<agreement::Model>>,
    pub territories: Vec<History<territory::Model>>,
    pub states: HashMap<OrganisationId, ItuSymbol>,
    /// The areas of the agreements.
    pub shapes: HashMap<ShapeId, Vec<Polygon>>,
}

pub struct Chronicle {
    pub network: History<network::Model>,
    pub fleet: HashMap<EsimId, History<esim::Model>>,
    pub states: HashMap<OrganisationId, ItuSymbol>,
    types: HashMap<EsimTypeId, Characteristics>,
    undeclared: Characteristics,
    examinations: Vec<examination::Model>,
    /// By their terminal; the whole fleet's are under `None`.
    authorizations: HashMap<Option<EsimId>, Vec<History<authorization::Model>>>,
    agreements: Vec<History<agreement::Model>>,
    territories: Vec<History<territory::Model>>,
    shapes: HashMap<ShapeId, Vec<Polygon>>,
    /// In lower case. A name that fits two terminals has `None`.
    known_as: HashMap<String, Option<EsimId>>,
    /// When anything that the whole fleet shares changed, in order.
    changes: Vec<Time>,
}

impl Chronicle {
    pub fn new(records: Records) -> Self {
        let Records { network, fleet, types, agreements, territories, states, shapes, .. } =
            records;
        let mut authorizations = HashMap::<_, Vec<_>>::new();
        for granted in records.authorizations {
            authorizations.entry(granted.latest().esim_id).or_default().push(granted);
        }
        let mut changes: Vec<_> = network.changes().collect();
        changes.extend(authorizations.get(&None).into_iter().flatten().flat_map(History::changes));
        changes.extend(agreements.iter().flat_map(History::changes));
        changes.extend(territories.iter().flat_map(History::changes));
        changes.sort();
        Self {
            known_as: names_of(&fleet),
            fleet: fleet.into_iter().map(|it| (it.latest().id, it)).collect(),
            types: types.into_iter().map(|it| (it.id, it.characteristics.0)).collect(),
            undeclared: Characteristics::default(),
            examinations: records.examinations,
            network,
            states,
            authorizations,
            agreements,
            territories,
            shapes,
            changes,
        }
    }

    /// The one terminal with this identifier, name, MMSI, IMO number or ICAO address.
    pub fn terminal_called(&self, name: &str) -> Option<EsimId> {
        *self.known_as.get(&name.trim().to_lowercase())?
    }

    pub fn declared_of(&self, terminal: &esim::Model) -> &Characteristics {
        self.declared_for(terminal.type_id)
    }

    pub fn declared_for(&self, its_type: Option<EsimTypeId>) -> &Characteristics {
        its_type.and_then(|id| self.types.get(&id)).unwrap_or(&self.undeclared)
    }

    /// By the last finding on the type that the Bureau had published at that time.
    pub fn is_unfavourable(&self, of: EsimTypeId, time: Time) -> bool {
        let published = self
            .examinations
            .iter()
            .filter(|it| it.type_id == of)
            .filter_map(|it| it.publication.as_ref());
        let last = published.filter(|it| it.date <= time).max_by_key(|it| it.date);
        last.is_some_and(|it| it.conclusion.finding == BureauFinding::Unfavourable)
    }

    /// Two times in the same era have the same [`Self::standing`].
    pub fn era(&self, time: Time) -> usize {
        self.changes.partition_point(|change| *change <= time)
    }

    /// What bore on the whole fleet.
    pub fn standing(&self, time: Time) -> Standing {
        let agreements: Vec<_> = at(&self.agreements, time).cloned().collect();
        let areas = agreements.iter().filter_map(|it| self.shapes.get_key_value(&it.area_id?));
        Standing {
            network: self.network.described_at(time).clone(),
            authorizations: self.granted_to(None, time).cloned().collect(),
            territories: at(&self.territories, time).cloned().collect(),
            states: self.states.clone(),
            shapes: areas.map(|(id, polygons)| (*id, polygons.clone())).collect(),
            agreements,
        }
    }

    /// The authorizations of one terminal alone, or with `None` those of the whole fleet.
    pub fn granted_to(
        &self,
        esim: Option<EsimId>,
        time: Time,
    ) -> impl Iterator<Item = &authorization::Model> {
        at(self.authorizations.get(&esim).map_or(&[], Vec::as_slice), time)
    }
}

fn at<T>(histories: &[History<T>], time: Time) -> impl Iterator<Item = &T> {
    histories.iter().filter_map(move |history| history.at(time))
}

/// A terminal in service takes a name or a number from a retired one, as when a ship is refitted.
fn names_of(fleet: &[History<esim::Model>]) -> HashMap<String, Option<EsimId>> {
    let among = |retired: bool| {
        let mut known = HashMap::new();
        for it in fleet.iter().map(History::latest).filter(|it| it.retired == retired) {
            let numbers = [&it.mmsi, &it.imo_number, &it.icao_address].into_iter().flatten();
            for name in numbers.chain([&it.name, &it.id.to_string()]) {
                let holder = known.entry(name.to_lowercase()).or_insert(Some(it.id));
                *holder = holder.filter(|&holder| holder == it.id);
            }
        }
        known
    };
    among(true).into_iter().chain(among(false)).collect()
}

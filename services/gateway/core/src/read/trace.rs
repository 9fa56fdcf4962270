//! Ranks a network's terminals for a case, from a log that its operator hands over. Nothing is stored.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use quietband_limits::{Emission, Station};
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    id::{CaseId, NetworkId},
    reason,
    refusal::Refusal,
    registry::{Characteristics, EsimKind},
    table::{esim, esim_type, network},
    units::{Fix, Megahertz},
};
use quietband_tracing::{Log, Suspect};
use quietband_tracks::{BadRow, Entry, FileError, Source, Track, TrackOptions};
use quietband_workflows::{
    case::{complaint, traced_by},
    registry::terminal,
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

use super::Reader;

const MOST_BAD_ROWS: usize = 100;

pub struct Trace {
    /// The likeliest first.
    pub suspects: Vec<(esim::Model, Suspect)>,
    /// The share of belief that goes to a source outside the log.
    pub unexplained: f64,
    /// The terminals of which the log says nothing for the reported periods. They are not cleared.
    pub without_data: Vec<esim::Model>,
    pub unread: Unread,
}

/// What the log holds and the ranking could not use.
#[derive(Default)]
pub struct Unread {
    /// Names that fit no terminal of the network, or more than one.
    pub strangers: BTreeSet<String>,
    pub bad_row_count: usize,
    pub first_bad_rows: Vec<BadRow>,
}

impl Reader {
    pub async fn trace(
        &self,
        case: CaseId,
        network: NetworkId,
        log: Vec<u8>,
        options: TrackOptions,
    ) -> Result<Trace> {
        let seen = self.case(case).await?.view.0.case;
        traced_by(&seen, self.me()?)
            .find(|it| it.network == network)
            .ok_or_else(Refusal::not_found)?;
        let particulars = self.report(seen.report).await?.particulars;
        let complaint = complaint(&seen, particulars.as_ref());

        let network = self.db().get(network::Entity, network).await?;
        let fleet = esim::Entity::find()
            .filter(esim::Column::NetworkId.eq(network.id))
            .all(self.db())
            .await?;
        let types = esim_type::Entity::find().filter(esim_type::Column::NetworkId.eq(network.id));
        let types: HashMap<_, _> = types
            .all(self.db())
            .await?
            .into_iter()
            .map(|it| (it.id, it.characteristics.0))
            .collect();

        let ranked = self.in_turn(move || -> Result<Trace, FileError> {
            let ignore_altitude = fleet.iter().all(|it| it.kind != EsimKind::Aeronautical);
            let track =
                Track::open(&Source::bytes(log), TrackOptions { ignore_altitude, ..options })?;
            let (mut fixes, unread) = fixes_by_terminal(track, &fleet)?;
            let undeclared = Characteristics::default();
            let logs = fleet.iter().enumerate().map(|(index, it)| {
                let declared = it.type_id.and_then(|id| types.get(&id)).unwrap_or(&undeclared);
                let station = station_at(seen.observation.frequency, it, declared, &network);
                Log::new(station, fixes.remove(&index).unwrap_or_default())
            });
            let found = quietband_tracing::trace(&complaint, &logs.collect::<Vec<_>>());
            let silent = found.without_data.iter().map(|&index| fleet[index].clone());
            Ok(Trace {
                without_data: silent.filter(|it| !it.retired).collect(),
                suspects: found
                    .suspects
                    .into_iter()
                    .map(|it| (fleet[it.log].clone(), it))
                    .collect(),
                unexplained: found.unexplained,
                unread,
            })
        });
        Ok(ranked.await?.map_err(|cause| {
            Refusal::from(reason!("file-unreadable", cause = cause.to_string()).at("log"))
        })?)
    }
}

/// For rows that give no frequency, a terminal is taken to use its carrier nearest to the reported
/// one, and a terminal that declares none, the reported one itself.
fn station_at(
    frequency: Megahertz,
    it: &esim::Model,
    declared: &Characteristics,
    network: &network::Model,
) -> Station {
    let offset = |emission: &Emission| (emission.frequency.0 - frequency.0).abs();
    let nearest =
        terminal::emissions(declared).min_by(|one, other| offset(one).total_cmp(&offset(other)));
    let emission = nearest.unwrap_or(Emission { frequency, bandwidth: Megahertz(0.0), eirp: None });
    terminal::station(it.kind, declared, emission, network)
}

/// The fixes, by their terminal's place in `fleet`.
fn fixes_by_terminal(
    track: Track,
    fleet: &[esim::Model],
) -> Result<(BTreeMap<usize, Vec<Fix>>, Unread), FileError> {
    let mut known_as = HashMap::<String, BTreeSet<usize>>::new();
    for (index, it) in fleet.iter().enumerate() {
        let numbers = [&it.mmsi, &it.imo_number, &it.icao_address].into_iter().flatten();
        for name in numbers.chain([&it.name, &it.id.to_string()]) {
            known_as.entry(name.to_lowercase()).or_default().insert(index);
        }
    }
    let (mut fixes, mut unread) = (BTreeMap::<usize, Vec<Fix>>::new(), Unread::default());
    for entry in track {
        match entry? {
            Entry::Point(point) => match point.terminal {
                None => unread
                    .add(BadRow { line: point.line, cause: "it names no terminal".to_owned() }),
                Some(name) => match known_as
                    .get(&name.to_lowercase())
                    .filter(|it| it.len() == 1)
                    .and_then(BTreeSet::first)
                {
                    Some(&index) => fixes.entry(index).or_default().push(point.fix),
                    None => drop(unread.strangers.insert(name)),
                },
            },
            Entry::Bad(row) => unread.add(row),
            Entry::NoPosition { .. } | Entry::OtherMessage { .. } => {}
        }
    }
    Ok((fixes, unread))
}

impl Unread {
    fn add(&mut self, row: BadRow) {
        self.bad_row_count += 1;
        if self.first_bad_rows.len() < MOST_BAD_ROWS {
            self.first_bad_rows.push(row);
        }
    }
}

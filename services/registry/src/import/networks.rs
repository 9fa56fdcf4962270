use std::collections::{HashMap, HashSet};

use quietband_records::sheet::*;
use quietband_runtime::{Result, Work};
use quietband_schema::{
    actor::Actor,
    id::OrganisationId,
    reason,
    refusal::{Reason, Refusal},
    registry::*,
    table::{network, organisation},
};
use quietband_tabular::{Column, normalise};
use quietband_workflows::{
    access::Right,
    registry::{self, network as rules},
    typed,
};

use super::{
    Effect, Importer,
    cells::{self, Cells},
};
use crate::{change::Change, networks, organisations};

/// The stages of the ITU's Space Network List, none of which says that a network is recorded.
const MATURITIES: &[(&str, RecordingStatus)] = &[
    ("A", RecordingStatus::Filed),
    ("C", RecordingStatus::Filed),
    ("P", RecordingStatus::Filed),
    ("P/Plan/List", RecordingStatus::Filed),
    ("U", RecordingStatus::Filed),
    ("N", RecordingStatus::Notified),
];

/// What a spreadsheet calls the row of sums that it adds under a table.
const TOTALS: [&str; 5] = ["total", "totals", "subtotal", "grandtotal", "sum"];

pub struct Networks {
    actor: Actor,
    organisations: Vec<organisation::Model>,
    /// Administrations that the Bureau's list names, and that are not registered yet.
    unregistered: HashSet<OrganisationId>,
    existing: HashMap<String, network::Model>,
}

fn key(
    notifier: OrganisationId,
    name: &str,
    longitude: Option<quietband_schema::units::Degrees>,
) -> String {
    format!("{notifier} {:.5?} {}", longitude.map(|it| it.0 + 0.0), name.to_uppercase())
}

impl Networks {
    pub async fn load(work: &Work, actor: &Actor) -> Result<Self> {
        let keyed = |it: network::Model| {
            (key(it.notifying_administration_id, &it.name, it.longitude()), it)
        };
        Ok(Self {
            actor: actor.clone(),
            organisations: organisation::Entity::registered().all(work.db()).await?,
            unregistered: HashSet::new(),
            existing: network::Entity::registered()
                .all(work.db())
                .await?
                .into_iter()
                .map(keyed)
                .collect(),
        })
    }

    pub async fn register_administrations(
        self,
        work: &mut Work,
        changes: &[Change<network::Model>],
    ) -> Result<()> {
        let needed: HashSet<_> =
            changes.iter().map(|it| it.row.notifying_administration_id).collect();
        for new in self.organisations {
            if self.unregistered.contains(&new.id) && needed.contains(&new.id) {
                organisations::register(work, new).await?;
            }
        }
        Ok(())
    }

    /// From `F`, or from `F/EUT` for a filing on behalf of a satellite organisation.
    fn notifier(&mut self, text: &str) -> Result<(OrganisationId, Option<String>), Reason> {
        let (symbol, body) = text
            .split_once('/')
            .map_or((text, None), |(state, body)| (state, Some(body.trim().to_owned())));
        let symbol = registry::symbol(symbol.trim())?.to_string();
        if let Some(known) =
            self.organisations.iter().find(|it| it.symbol.as_ref() == Some(&symbol))
        {
            return Ok((known.id, body));
        }
        let new = registry::administration(&RegisterAdministration { symbol, name: None })
            .ok()
            .filter(|_| Right::RegisterAdministrations.held_by(&self.actor))
            .ok_or(reason!("forbidden-not-notifier"))?;
        let id = new.id;
        self.unregistered.insert(id);
        self.organisations.push(new);
        Ok((id, body))
    }
}

impl Importer for Networks {
    type Fact = network::Model;
    const TITLE: Column = NETWORK;

    fn judge(&mut self, row: &Cells) -> Result<(String, Effect<network::Model>), Refusal> {
        let name = row.text(&NETWORK).ok_or_else(|| reason!("required").at(NETWORK.name()))?;
        if TOTALS.contains(&normalise(&name).as_str()) {
            return Err(reason!("row-is-total").at(NETWORK.name()).into());
        }
        let longitude = row.require(&LONGITUDE, cells::longitude)?;
        let (notifier, on_behalf_of) = match self.actor.kind {
            OrganisationKind::Bureau => row.require(&ADMINISTRATION, |text| self.notifier(text))?,
            _ => row
                .read(&ADMINISTRATION, |text| self.notifier(text))?
                .unwrap_or((self.actor.organisation, None)),
        };
        let key = key(notifier, &name, longitude);
        let old = self.existing.get(&key);
        let kept = old.map(|it| it.particulars.0.clone()).unwrap_or_default();
        let sponsored = || self.organisations.iter().filter(|it| it.sponsor_id == Some(notifier));
        let named = row.read(&OPERATOR, |name| {
            let operator = sponsored().find(|it| it.name.eq_ignore_ascii_case(name));
            operator.map(|it| it.id).ok_or(reason!("operator-not-yours"))
        })?;
        let operator = row.or_kept(&OPERATOR, named, old.and_then(|it| it.operator_id));
        let bands = row
            .or_kept(&BANDS, row.read(&BANDS, typed::bands)?, old.map(|it| it.bands.0.clone()))
            .unwrap_or_default();
        let recording = row.read(&RECORDING, |text| {
            // A list that knows only of stages takes no finding back.
            let stage = cells::choice(text, MATURITIES)?;
            let is_stage = cells::choice::<RecordingStatus>(text, &[]).is_err();
            Ok(kept.recording.filter(|_| is_stage).map_or(stage, |known| known.max(stage)))
        })?;
        let others =
            row.read(&UNCOORDINATED, |text| Ok(cells::words(text).map(str::to_owned).collect()))?;
        let particulars = NetworkParticulars {
            on_behalf_of: row.or_kept(&ADMINISTRATION, on_behalf_of, kept.on_behalf_of),
            recording: row.or_kept(&RECORDING, recording, kept.recording),
            uncoordinated_with: row.or_kept(
                &UNCOORDINATED,
                others.unwrap_or_default(),
                kept.uncoordinated_with,
            ),
            ncmc: row.or_kept(&NCMC, row.text(&NCMC), kept.ncmc),
        };
        let its_row = sponsored().find(|it| Some(it.id) == operator);
        let new = match old {
            Some(old) => rules::revise(
                old,
                UpdateNetwork { network: old.id, operator, bands, particulars },
                its_row,
            )?,
            None => rules::describe(
                RegisterNetwork {
                    name,
                    operator,
                    longitude,
                    orbit: Orbit::at(longitude),
                    bands,
                    particulars,
                },
                notifier,
                its_row,
            )?,
        };
        if old == Some(&new) {
            return Ok((key, Effect::None));
        }
        rules::may_list(&self.actor, old, &new)?;
        Ok((
            key,
            match old {
                Some(_) => Effect::Update(networks::updated(new)),
                None => Effect::Create(networks::registered(new)),
            },
        ))
    }
}

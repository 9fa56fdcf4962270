//! An import grants, and never changes a grant: that takes a step of its own, which is dated.

use std::collections::HashMap;

use quietband_records::sheet::*;
use quietband_runtime::{Result, Work};
use quietband_schema::{
    Time,
    actor::Actor,
    id::{EsimId, NetworkId},
    reason,
    refusal::{Reason, Refusal},
    registry::*,
    table::{
        authorization::{self, Model},
        esim, network, organisation,
    },
};
use quietband_tabular::Column;
use quietband_workflows::{
    access,
    registry::{self, authorization as rules},
    typed,
};
use sea_orm::EntityTrait;

use super::{
    Effect, Importer,
    cells::{self, Cells},
    terminals::kind,
};
use crate::authorizations::granted;

pub struct Authorizations {
    actor: Actor,
    now: Time,
    organisations: Vec<organisation::Model>,
    networks: Vec<network::Model>,
    /// By each of the names under which a State can know a terminal.
    terminals: HashMap<(NetworkId, String), Vec<esim::Model>>,
    /// Those that the caller may see.
    existing: HashMap<(NetworkId, Option<EsimId>), Vec<Model>>,
}

impl Authorizations {
    pub async fn load(work: &Work, actor: &Actor) -> Result<Self> {
        let networks = network::Entity::registered().all(work.db()).await?;
        let own: Vec<_> =
            networks.iter().filter(|it| access::answers_for(actor, it)).map(|it| it.id).collect();
        let (mut terminals, mut existing) =
            (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for it in esim::Entity::find().all(work.db()).await? {
            let names = [
                Some(it.id.to_string()),
                it.mmsi.clone(),
                it.imo_number.clone(),
                it.icao_address.clone(),
            ];
            for name in names.into_iter().flatten() {
                terminals.entry((it.network_id, name)).or_default().push(it.clone());
            }
        }
        for it in authorization::Entity::find().all(work.db()).await? {
            if it.administration_id == actor.organisation || own.contains(&it.network_id) {
                existing.entry((it.network_id, it.esim_id)).or_default().push(it);
            }
        }
        let organisations = organisation::Entity::find().all(work.db()).await?;
        Ok(Self {
            actor: actor.clone(),
            now: work.now,
            organisations,
            networks,
            terminals,
            existing,
        })
    }

    /// `None` for the whole fleet.
    fn terminal(&self, network: NetworkId, text: &str) -> Result<Option<&esim::Model>, Reason> {
        if text.eq_ignore_ascii_case(WHOLE_FLEET) {
            return Ok(None);
        }
        let name = typed::carrier(text).unwrap_or_else(|| text.to_lowercase());
        let known =
            self.terminals.get(&(network, name)).ok_or(reason!("terminal-not-on-network"))?;
        // A ship that is refitted keeps its numbers.
        let in_service = Vec::from_iter(known.iter().filter(|it| !it.retired));
        match (&known[..], &in_service[..]) {
            ([only], _) | (_, &[only]) => Ok(Some(only)),
            _ => Err(reason!("terminal-ambiguous")),
        }
    }
}

impl Importer for Authorizations {
    type Fact = Model;
    const TITLE: Column = TERMINAL;

    fn judge(&mut self, row: &Cells) -> Result<(String, Effect<Model>), Refusal> {
        let network = row.network(&self.networks)?;
        let terminal = row.require(&TERMINAL, |text| self.terminal(network.id, text))?;
        let grantor = row
            .read(&ADMINISTRATION, |text| {
                let symbol = Some(registry::symbol(text)?.to_string());
                let state = self.organisations.iter().find(|it| it.symbol == symbol);
                state.map(|it| it.id).ok_or(reason!("forbidden-other-organisation"))
            })?
            .unwrap_or(self.actor.organisation);
        let valid_from = row.time(&VALID_FROM, false)?;
        let input = GrantAuthorization {
            network: network.id,
            esim: terminal.map(|it| it.id),
            valid_from,
            valid_until: row.time(&VALID_UNTIL, true)?,
            terms: AuthorizationTerms {
                reference: row.text(&REFERENCE),
                kinds: row
                    .read(&KINDS, |text| cells::words(text).map(kind).collect())?
                    .unwrap_or_default(),
                bands: row.read(&BANDS, typed::bands)?.unwrap_or_default(),
                recorded_network_only: row.says_yes(&RECORDED_ONLY)?,
                conditions: row.text(&CONDITIONS),
            },
        };
        let new = rules::describe(input, Some(network), terminal, grantor, self.now)?;
        let status = row.read(&STATUS, |text| cells::choice::<AuthorizationStatus>(text, &[]))?;
        let key = format!(
            "{grantor} {} {:?} {:?}",
            network.id,
            (new.esim_id, valid_from, new.valid_until, status),
            new.terms
        );
        let earlier = || {
            let same_subject = self.existing.get(&(network.id, new.esim_id)).into_iter().flatten();
            same_subject.filter(|it| it.administration_id == grantor)
        };
        let stops = |status| {
            matches!(status, AuthorizationStatus::Suspended | AuthorizationStatus::Revoked)
        };
        let is_same = |it: &Model| {
            (&it.terms, it.valid_until) == (&new.terms, new.valid_until)
                && valid_from.is_none_or(|_| it.valid_from == new.valid_from)
                && (stops(it.status) || !status.is_some_and(stops))
        };
        let is_rewritten = |it: &Model| {
            it.status != AuthorizationStatus::Revoked
                && it.terms.reference.is_some()
                && it.terms.reference == new.terms.reference
        };
        if earlier().any(is_same) {
            Ok((key, Effect::None))
        } else if grantor != self.actor.organisation {
            Err(reason!("forbidden-other-organisation").at(ADMINISTRATION.name()).into())
        } else if status.is_some_and(stops) || earlier().any(is_rewritten) {
            Err(Refusal::conflict(reason!("import-only-grants")))
        } else {
            Ok((key, Effect::Create(granted(new, Some(network)))))
        }
    }
}

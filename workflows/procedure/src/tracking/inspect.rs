//! Holds each position to the limits, the registries and the orders as they stood at its time.

use std::{borrow::Cow, collections::HashMap};

use chrono::TimeDelta;
use quietband_geography::Atlas;
use quietband_limits::{Facts, Finding};
use quietband_schema::{
    Time,
    id::{EsimId, OrderId},
    order::{OrderAction, OrderStatus},
    table::order,
    tracking::Worst,
    units::{ItuSymbol, Provision, Verdict},
};

use super::{Sighting, episodes::LONGEST_GAP};
use crate::{
    order::{as_confirmed, binds},
    registry::{
        chronicle::Chronicle,
        permission::{Standing, matter},
        transmitter::Transmitter,
    },
};

/// An older position is no ground to silence a terminal, which may be elsewhere by now.
pub const STILL_THERE: TimeDelta = TimeDelta::minutes(15);

/// Something that is wrong with one position, or may be.
#[derive(Clone, Debug, PartialEq)]
pub struct Offence {
    pub esim: EsimId,
    pub provision: Provision,
    pub administration: Option<ItuSymbol>,
    pub order: Option<OrderId>,
    pub verdict: Verdict,
    pub at: Worst,
    /// Whether its operator wants the terminal disabled for this, now.
    pub calls_for_silence: bool,
}

/// What the network's side has ordered and asked for.
pub struct Controls {
    pub orders: HashMap<EsimId, Vec<order::Model>>,
    pub disables_for: Vec<Provision>,
    pub now: Time,
}

/// For the positions of one era of a [`Chronicle`].
pub struct Inspector<'a> {
    chronicle: &'a Chronicle,
    controls: &'a Controls,
    standing: Standing,
    atlas: Atlas,
    fleet_facts: Facts,
}

impl<'a> Inspector<'a> {
    pub fn new(
        chronicle: &'a Chronicle,
        controls: &'a Controls,
        standing: Standing,
        atlas: Atlas,
    ) -> Self {
        Self { fleet_facts: standing.facts(), chronicle, controls, standing, atlas }
    }

    pub fn offences(&self, sighting: &Sighting) -> Vec<Offence> {
        let Sighting { esim, fix } = *sighting;
        let offence = |it: Finding| Offence {
            esim,
            provision: it.provision,
            administration: it.administration,
            order: matter(&it).2,
            verdict: it.verdict,
            at: Worst {
                time: fix.time,
                position: fix.position,
                measure: it.measure,
                place: it.place,
                reason: it.reason,
            },
            calls_for_silence: self.calls_for_silence(sighting, &it),
        };
        self.findings(sighting, &self.atlas).into_iter().map(offence).collect()
    }

    /// Advice, doubts and breaches.
    fn findings(&self, &Sighting { esim, fix }: &Sighting, atlas: &Atlas) -> Vec<Finding> {
        let Some(history) = self.chronicle.fleet.get(&esim) else { return Vec::new() };
        let mut facts = Cow::Borrowed(&self.fleet_facts);
        let own = self.chronicle.granted_to(Some(esim), fix.time);
        for granted in own.filter_map(|it| self.standing.authorization(it)) {
            facts.to_mut().authorizations.push(granted);
        }
        let (it, orders) =
            (history.described_at(fix.time), self.orders_of(esim).iter().filter_map(as_confirmed));
        let transmitter = Transmitter::new(
            self.chronicle,
            (it.kind, it.type_id),
            fix.time,
            fix.frequency,
            orders.collect(),
        );
        let mut findings = transmitter.assess(atlas, &facts, &fix).findings;
        findings.retain(|it| it.verdict >= Verdict::Advisory);
        findings.sort_by_key(matter);
        findings
    }

    /// The built-in map must not clear the position, so that no State can have terminals silenced
    /// by drawing its own official area wider.
    fn calls_for_silence(&self, sighting: &Sighting, finding: &Finding) -> bool {
        let (fix, controls) = (sighting.fix, self.controls);
        let answers_it = |order: &order::Model| {
            order.action == OrderAction::DisableTransmission
                && order.finding_id.is_some()
                && (binds(order)
                    || order.lifted_at.is_some_and(|end| fix.time <= end)
                    || (order.status == OrderStatus::Refused
                        && fix.time <= order.issued_at + LONGEST_GAP))
        };
        finding.verdict == Verdict::Breach
            && controls.disables_for.contains(&finding.provision)
            && fix.transmitting == Some(true)
            && controls.now - fix.time <= STILL_THERE
            && !self.orders_of(sighting.esim).iter().any(answers_it)
            && self
                .findings(sighting, &Atlas::built_in())
                .iter()
                .any(|it| matter(it) == matter(finding))
    }

    fn orders_of(&self, esim: EsimId) -> &[order::Model] {
        self.controls.orders.get(&esim).map_or(&[], Vec::as_slice)
    }
}

/// The provisions whose breach an operator can have answered by an automatic order.
pub fn can_disable_for(provision: Provision) -> bool {
    !matches!(
        provision,
        Provision::Bands | Provision::FeederLinks | Provision::Order | Provision::Resolution123
    )
}

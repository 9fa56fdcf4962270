//! Holds each position to the limits, the registries and the orders as they stood at its time.

use std::{borrow::Cow, collections::HashMap};

use chrono::TimeDelta;
use quietband_geography::Atlas;
use quietband_limits::{Assessor, Emission, Facts, Finding, Settings};
use quietband_schema::{
    Time,
    id::{EsimId, OrderId},
    order::{OrderAction, OrderStatus},
    table::order,
    tracking::Worst,
    units::{Band, ItuSymbol, Megahertz, Provision, Reason, Verdict},
};

use super::{Sighting, episodes::LONGEST_GAP};
use crate::{
    order::{binds, disobeyed_by},
    registry::{chronicle::Chronicle, permission::Standing, terminal},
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
        let worst = |measure, place, reason| Worst {
            time: fix.time,
            position: fix.position,
            measure,
            place,
            reason,
        };
        let of_limits = self.findings(sighting, &self.atlas).into_iter().map(|it| Offence {
            esim,
            provision: it.provision,
            administration: it.administration,
            order: None,
            verdict: it.verdict,
            at: worst(it.measure, it.place, it.reason),
            calls_for_silence: self.calls_for_silence(sighting, &it),
        });
        let of_orders = self.orders_of(esim).iter().filter_map(|order| {
            Some(Offence {
                at: worst(disobeyed_by(order, &fix)?, None, None),
                esim,
                provision: Provision::Order,
                administration: None,
                order: Some(order.id),
                verdict: Verdict::Breach,
                calls_for_silence: false,
            })
        });
        of_limits.chain(of_orders).collect()
    }

    /// Advice, doubts and breaches. Where the position gives no frequency, a breach is certain only
    /// if it is one on every carrier that the terminal declares.
    fn findings(&self, &Sighting { esim, fix }: &Sighting, atlas: &Atlas) -> Vec<Finding> {
        let Some(history) = self.chronicle.fleet.get(&esim) else { return Vec::new() };
        let described = history.described_at(fix.time);
        let declared = self.chronicle.declared_of(described);
        let mut carriers: Vec<_> = match fix.frequency {
            Some(frequency) => vec![terminal::carrier_nearest(declared, frequency)],
            None => terminal::emissions(declared).collect(),
        };
        let known = carriers.len();
        if carriers.is_empty() {
            let Band { low, high } = Band::ESIM_UPLINK;
            let (frequency, bandwidth) =
                (Megahertz((low.0 + high.0) / 2.0), Megahertz(high.0 - low.0));
            carriers.push(Emission { frequency, bandwidth, eirp: None });
        }

        let mut facts = Cow::Borrowed(&self.fleet_facts);
        let own = self.chronicle.granted_to(Some(esim), fix.time);
        for granted in own.filter_map(|it| self.standing.authorization(it)) {
            facts.to_mut().authorizations.push(granted);
        }
        let mut findings = Vec::new();
        for carrier in carriers {
            let station =
                terminal::station(described.kind, declared, carrier, &self.standing.network);
            let assessor = Assessor::new(atlas, &station, &facts, Settings::default());
            let found = assessor.assess(&fix).findings.into_iter();
            findings.extend(found.filter(|it| it.verdict >= Verdict::Advisory));
        }
        findings
            .sort_by(|one, other| matter(one).cmp(&matter(other)).then(one.gravest_first(other)));
        let on_each_matter = findings.chunk_by(|one, other| matter(one) == matter(other));
        let gravest = |all: &[Finding]| match all[0].clone() {
            it if it.verdict == Verdict::Breach
                && all.iter().filter(|it| it.verdict == Verdict::Breach).count() != known =>
            {
                Finding { verdict: Verdict::Uncertain, reason: Some(Reason::NoFrequency), ..it }
            }
            it => it,
        };
        on_each_matter.map(gravest).collect()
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

fn matter(finding: &Finding) -> (Provision, Option<ItuSymbol>) {
    (finding.provision, finding.administration)
}

/// The provisions whose breach an operator can have answered by an automatic order.
pub fn can_disable_for(provision: Provision) -> bool {
    !matches!(provision, Provision::Bands | Provision::FeederLinks | Provision::Order)
}

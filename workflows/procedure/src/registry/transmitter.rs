//! A terminal as the limits know it. A question about what is permitted, a permitted area and the
//! findings on a position all come from [`Transmitter::assess`], so they cannot disagree.

use quietband_geography::Atlas;
use quietband_limits::{
    Assessment, Assessor, Conditions, Emission, Envelope, Facts, Order, Reason, Settings, Station,
    Verdict,
};
use quietband_schema::{
    Time,
    id::EsimTypeId,
    registry::{self, EnvelopeKind, EsimKind},
    units::{Band, Fix, Megahertz},
};

use super::{chronicle::Chronicle, permission, terminal, values::curve};

pub struct Transmitter {
    /// One for each carrier that it may be using.
    stations: Vec<Station>,
    conditions: Conditions,
    /// Whether nothing is known of its frequency.
    is_unknown: bool,
}

impl Transmitter {
    /// With a frequency, on the declared carrier that is nearest to it. Otherwise on any of them.
    pub fn new(
        chronicle: &Chronicle,
        (kind, its_type): (EsimKind, Option<EsimTypeId>),
        at: Time,
        frequency: Option<Megahertz>,
        orders: Vec<Order>,
    ) -> Self {
        let (network, declared) =
            (chronicle.network.described_at(at), chronicle.declared_for(its_type));
        let mut carriers = match frequency {
            Some(frequency) => vec![terminal::carrier_nearest(declared, frequency)],
            None => terminal::emissions(declared).collect(),
        };
        let is_unknown = carriers.is_empty();
        if is_unknown {
            let Band { low, high } = Band::ESIM_UPLINK;
            let (frequency, bandwidth) =
                (Megahertz((low.0 + high.0) / 2.0), Megahertz(high.0 - low.0));
            carriers.push(Emission { frequency, bandwidth, eirp: None });
        }
        let envelopes =
            |kind| network.envelopes.iter().filter(|it| it.kind == kind).map(envelope).collect();
        let conditions = Conditions {
            is_non_geostationary: !network.orbit.is_geostationary(),
            typical_stations: envelopes(EnvelopeKind::TypicalEarthStation),
            coordination_agreements: envelopes(EnvelopeKind::CoordinationAgreement),
            filed_eirp: declared
                .emissions
                .iter()
                .map(|it| it.eirp)
                .max_by(|a, b| a.0.total_cmp(&b.0)),
            lowest_elevation: declared.lowest_elevation,
            peak_gain: declared.peak_gain,
            is_unfavourable: its_type.is_some_and(|it| chronicle.is_unfavourable(it, at)),
            orders,
            is_plan: false,
        };
        let stations =
            carriers.into_iter().map(|it| terminal::station(kind, declared, it, network));
        Self { stations: stations.collect(), conditions, is_unknown }
    }

    /// For a question, in which the terminal transmits just as its type declares.
    pub fn planned(self) -> Self {
        Self { conditions: Conditions { is_plan: true, ..self.conditions }, ..self }
    }

    pub fn assessors<'a>(&'a self, atlas: &'a Atlas, facts: &'a Facts) -> Vec<Assessor<'a>> {
        let assessor =
            |it| Assessor::new(atlas, it, facts, Settings::default()).under(&self.conditions);
        self.stations.iter().map(assessor).collect()
    }

    pub fn assess(&self, atlas: &Atlas, facts: &Facts, fix: &Fix) -> Assessment {
        let mut assessment = permission::assess(&self.assessors(atlas, facts), fix);
        // An order and a finding of the Bureau bind in whatever band it transmits.
        let rests_on_band = |it: &&mut quietband_limits::Finding| {
            use quietband_limits::Provision::*;
            self.is_unknown
                && it.verdict == Verdict::Breach
                && !matches!(it.provision, Order | BureauFinding | Elevation)
        };
        for finding in assessment.findings.iter_mut().filter(rests_on_band) {
            (finding.verdict, finding.reason) = (Verdict::Uncertain, Some(Reason::NoFrequency));
        }
        assessment
    }
}

pub(super) fn envelope(it: &registry::Envelope) -> Envelope {
    let &registry::Envelope { band, bandwidth, eirp, power_density, .. } = it;
    Envelope { band, bandwidth, eirp, power_density, off_axis_density: curve(&it.off_axis_density) }
}

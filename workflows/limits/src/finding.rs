use quietband_geography::Holder;
use quietband_units::{ItuSymbol, Measure, Position, Provision, Reason, Unit, Verdict};
use serde::{Deserialize, Serialize};

/// How one fix stands with one provision, towards one administration.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub provision: Provision,
    /// The one protected. `None` for a limit that protects all alike, and for disputed land.
    pub administration: Option<ItuSymbol>,
    pub verdict: Verdict,
    pub measure: Option<Measure>,
    /// The nearest point of the coast, the worst point on the ground, or the feeder link.
    pub place: Option<Position>,
    pub reason: Option<Reason>,
    /// The reference of the authorization, the agreement or the order that was applied.
    pub relied_on: Option<String>,
}

impl Finding {
    /// By verdict, and then by margin.
    pub fn gravest_first(&self, other: &Self) -> std::cmp::Ordering {
        let margin = |it: &Self| it.measure.map_or(0.0, |measure| measure.margin());
        other.verdict.cmp(&self.verdict).then(margin(self).total_cmp(&margin(other)))
    }
    pub(crate) fn new(provision: Provision, verdict: Verdict) -> Self {
        let (administration, measure, place, reason, relied_on) = Default::default();
        Self { provision, administration, verdict, measure, place, reason, relied_on }
    }

    pub(crate) fn measured(provision: Provision, value: f64, limit: f64, unit: Unit) -> Self {
        let measure = Measure { value, limit, unit };
        let verdict = if measure.margin() >= 0.0 { Verdict::Clear } else { Verdict::Breach };
        Self { measure: Some(measure), ..Self::new(provision, verdict) }
    }

    /// For a limit that could be broken, and whose input is missing or impossible.
    pub(crate) fn lacking(provision: Provision, reason: Reason) -> Self {
        Self::new(provision, Verdict::Uncertain).because(reason)
    }

    /// For a check that rests on a declaration which a State need not make.
    pub(crate) fn not_checked(provision: Provision, reason: Reason) -> Self {
        Self::new(provision, Verdict::NotChecked).because(reason)
    }

    pub(crate) fn because(self, reason: Reason) -> Self {
        Self { reason: Some(reason), ..self }
    }

    pub(crate) fn uncertain(self, reason: Reason) -> Self {
        Self { verdict: Verdict::Uncertain, ..self.because(reason) }
    }

    pub(crate) fn at(self, place: Position) -> Self {
        Self { place: Some(place), ..self }
    }

    pub(crate) fn under(self, agreement: Option<&crate::Agreement>) -> Self {
        let Some(agreement) = agreement else { return self };
        Self { relied_on: agreement.reference.clone(), ..self.because(Reason::Agreed) }
    }

    /// Disputed land names no owner, so nothing towards it is a certain breach.
    pub(crate) fn towards(self, holder: Holder) -> Self {
        match (holder, self.verdict) {
            (Holder::Administration(symbol), _) => Self { administration: Some(symbol), ..self },
            (_, Verdict::Breach) => self.uncertain(Reason::DisputedTerritory),
            _ => Self { reason: self.reason.or(Some(Reason::DisputedTerritory)), ..self },
        }
    }
}

/// Everything found for one fix. A terminal that is not transmitting has no findings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Assessment {
    pub findings: Vec<Finding>,
}

impl Assessment {
    /// Clear, uncertain or breach. Advice, and checks that rest on an optional declaration, leave it as it is.
    pub fn verdict(&self) -> Verdict {
        let verdicts = self.findings.iter().map(|finding| finding.verdict);
        verdicts.filter(|&verdict| verdict >= Verdict::Uncertain).max().unwrap_or(Verdict::Clear)
    }
}

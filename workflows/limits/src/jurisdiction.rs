//! What a terminal needs inside a territory: authorization (resolves 3) and, for an aircraft in
//! the bands of terrestrial services, prior agreement (Annex 3 §3.3).

use quietband_geography::{Claimants, Holder, Presence};
use quietband_units::{ItuSymbol, Kilometres};

use crate::{Finding, Provision, Reason, StationKind, Terms, Verdict, assessor::Moment};

/// No presence, even an unsure one, is further than this from a territory's land or waters.
const REACH: Kilometres = Kilometres(25.0);

/// Authorization is needed in any band. Annex 3 binds only the part that is `under_169`.
pub(crate) fn check(moment: &Moment, under_169: Option<&Moment>, findings: &mut Vec<Finding>) {
    for territory in moment.atlas.around(&moment.site, REACH) {
        let (holder, presence) = (territory.holder, territory.presence(&moment.site));
        if presence == Presence::Outside {
            continue;
        }
        let mut record = |mut finding: Finding| {
            if presence == Presence::Unsure && finding.verdict == Verdict::Breach {
                finding = finding.uncertain(Reason::ApproximateMap);
            }
            findings.push(finding.at(moment.fix.position));
        };
        record(match holder {
            Holder::Administration(symbol) => authorization(moment, symbol).towards(holder),
            Holder::Undetermined => authorization_by_claimants(moment),
        });
        if let Some(moment) = under_169.filter(|it| it.station.kind == StationKind::Aeronautical) {
            record(airspace(moment, holder).towards(holder));
        }
    }
}

fn authorization(moment: &Moment, administration: ItuSymbol) -> Finding {
    let in_force = moment.facts.authorizations.iter().filter(|granted| {
        granted.administration == administration
            && granted.kinds.as_ref().is_none_or(|kinds| kinds.contains(&moment.station.kind))
            && granted.scope.holds_at(moment.fix)
    });
    // Authorizations for neighbouring sub-bands add up.
    let mut bands = Vec::new();
    for granted in in_force {
        bands.extend(granted.scope.bands.as_deref().unwrap_or(&[moment.band]));
        if moment.band.is_covered_by(&bands) {
            let clear = Finding::new(Provision::Authorization, Verdict::Clear);
            return Finding {
                relied_on: granted.reference.clone(),
                ..clear.because(Reason::Authorized)
            };
        }
    }
    Finding::new(Provision::Authorization, Verdict::Breach)
}

/// Whoever owns the place, the answer is the same if all its claimants have authorized, or none has.
fn authorization_by_claimants(moment: &Moment) -> Finding {
    let claimants = Claimants::near(moment.fix.position, REACH);
    let each =
        Vec::from_iter(claimants.administrations.iter().map(|&it| authorization(moment, it)));
    let is_unanimous = |first: &Finding| each.iter().all(|it| it.verdict == first.verdict);
    match each.first().filter(|first| is_unanimous(first)) {
        Some(first) if first.verdict == Verdict::Breach => {
            first.clone().because(Reason::DisputedTerritory)
        }
        Some(first) if claimants.are_complete() => first.clone(),
        _ => Finding::new(Provision::Authorization, Verdict::Uncertain)
            .because(Reason::DisputedTerritory),
    }
}

fn airspace(moment: &Moment, holder: Holder) -> Finding {
    let clear = Finding::new(Provision::Airspace, Verdict::Clear);
    if let Some(agreement) = moment.agreement(holder, Terms::Airspace) {
        return clear.under(Some(agreement));
    }
    let declared = moment.facts.terrestrial_services.iter();
    let mut declared =
        declared.filter(|d| Holder::Administration(d.administration) == holder).peekable();
    if declared.peek().is_none() {
        Finding::not_checked(Provision::Airspace, Reason::ServicesUndeclared)
    } else if declared.flat_map(|services| &services.bands).any(|band| band.overlaps(moment.band)) {
        Finding::new(Provision::Airspace, Verdict::Breach)
    } else {
        clear.because(Reason::NoSharedBand)
    }
}

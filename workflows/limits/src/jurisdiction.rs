//! What a terminal needs inside a territory: authorization (resolves 3) and, for an aircraft in
//! the bands of terrestrial services, prior agreement (Annex 3 §3.3).

use quietband_geography::{Holder, Presence};
use quietband_units::{Band, Kilometres};

use crate::{Finding, Provision, Reason, StationKind, Terms, Verdict, assessor::Moment};

/// No presence, even an unsure one, is further than this from a territory's land or waters.
const REACH: Kilometres = Kilometres(25.0);

pub(crate) fn check(moment: &Moment, findings: &mut Vec<Finding>) {
    for territory in moment.atlas.around(&moment.site, REACH) {
        let presence = territory.presence(&moment.site);
        if presence == Presence::Outside {
            continue;
        }
        let mut record = |mut finding: Finding| {
            if presence == Presence::Unsure && finding.verdict == Verdict::Breach {
                finding = finding.uncertain(Reason::ApproximateMap);
            }
            findings.push(finding.at(moment.fix.position).towards(territory.holder));
        };
        record(authorization(moment, territory.holder));
        if moment.station.kind == StationKind::Aeronautical {
            record(airspace(moment, territory.holder));
        }
    }
}

fn authorization(moment: &Moment, holder: Holder) -> Finding {
    let in_force = moment.facts.authorizations.iter().filter(|granted| {
        Holder::Administration(granted.administration) == holder
            && granted.kinds.as_ref().is_none_or(|kinds| kinds.contains(&moment.station.kind))
            && granted.scope.holds_at(moment.fix)
    });
    // Authorizations for neighbouring sub-bands add up.
    let mut bands = Vec::new();
    for granted in in_force {
        bands.extend(granted.scope.bands.as_deref().unwrap_or(&[Band::ESIM_UPLINK]));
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

//! Annex 3 §3.1, §3.2 and §5: the pfd of an aircraft on each territory in its line of sight.

use quietband_geography::{Accuracy, Edge, MEAN_RADIUS, Site, Territory};
use quietband_units::{Decibels, Kilometres, Metres};

use crate::{
    Beam, Finding, Footprint, GroundPoint, Reason, Terms, Verdict, assessor::Moment, masks::PfdMask,
};

/// Lower than this an aircraft is on the ground, where a far-field pfd means nothing.
const AIRBORNE: Metres = Metres(10.0);
/// What the built-in map's error can do to a margin that is taken on its outline.
const MAP_DOUBT: Decibels = Decibels(0.5);
const ANY_MARGIN: Decibels = Decibels(f64::INFINITY);

pub(crate) fn check(moment: &Moment, findings: &mut Vec<Finding>) {
    let altitude = match moment.fix.altitude {
        Some(altitude) if altitude >= AIRBORNE => altitude,
        low => {
            let reason = if low.is_some() { Reason::OnGround } else { Reason::NoAltitude };
            return findings.push(Finding::not_checked(PfdMask::UpTo3Km.provision(), reason));
        }
    };
    let mask = PfdMask::at_altitude(altitude);
    let horizon_km = MEAN_RADIUS.0 * (MEAN_RADIUS.0 / (MEAN_RADIUS.0 + altitude.0 / 1e3)).acos();
    // The map measures on WGS 84, where the same angle can be a little longer.
    let around = moment.atlas.around(&moment.site, Kilometres(horizon_km * 1.01));
    match moment.aim(altitude, mask.reference_bandwidth()) {
        Ok((look, eirp, pattern)) => {
            let mut around = around.peekable();
            if around.peek().is_none() {
                return;
            }
            let footprint = Footprint::new(Beam {
                look,
                eirp,
                pattern,
                frequency: moment.emission.frequency,
                fuselage_loss: moment.station.antenna.fuselage_loss.as_ref(),
                propagation: moment.settings.propagation,
            });
            findings.extend(around.filter_map(|territory| judge(moment, &footprint, territory)));
        }
        Err(reason) => {
            let in_sight = around
                .filter(|t| t.land.region.distance(&moment.site, Kilometres(horizon_km)).is_some());
            let unchecked = Finding::not_checked(mask.provision(), reason);
            findings.extend(in_sight.map(|territory| unchecked.clone().towards(territory.holder)));
        }
    }
}

fn judge(moment: &Moment, footprint: &Footprint, territory: &Territory) -> Option<Finding> {
    let (excess, agreement) = moment.most_generous(territory.holder, 0.0, |terms| match terms {
        Terms::Pfd { excess } => Some(excess.0),
        _ => None,
    });
    let mask = footprint.mask();
    let finding = |point: GroundPoint| {
        Finding::measured(mask.provision(), point.pfd, point.limit + excess, mask.unit())
            .at(point.place)
            .under(agreement)
    };
    let worst = footprint.worst_in(&territory.land.region, ANY_MARGIN);
    let on_land = worst.map(|point| {
        let close_call = (point.margin().0 + excess).abs() < MAP_DOUBT.0;
        let on_line = || {
            let (place, tolerance) = (Site::new(point.place), territory.land.accuracy.tolerance());
            territory.land.region.nearest(&place, Edge::BOUNDARY, tolerance).is_some()
        };
        if close_call && on_line() {
            finding(point).uncertain(Reason::ApproximateMap)
        } else {
            finding(point)
        }
    });
    // A territory includes its waters (resolves 3). The built-in ones can only raise a doubt.
    let on_water = territory.waters.as_ref().and_then(|waters| match waters.accuracy {
        Accuracy::Official => {
            let to_beat = worst.map_or(ANY_MARGIN, |point| point.margin());
            footprint.worst_in(&waters.region, to_beat).map(finding)
        }
        Accuracy::Approximate if on_land.as_ref().is_some_and(|f| f.verdict > Verdict::Clear) => {
            None
        }
        Accuracy::Approximate => footprint
            .worst_in(&waters.region, Decibels(-excess))
            .map(finding)
            .filter(|finding| finding.verdict == Verdict::Breach)
            .map(|finding| {
                let reason = why_only_waters(moment, &finding);
                finding.uncertain(reason)
            }),
    });
    Some(on_water.or(on_land)?.towards(territory.holder))
}

/// The built-in waters cover the land too, and draw its borders a little differently.
fn why_only_waters(moment: &Moment, finding: &Finding) -> Reason {
    let is_land = |place| {
        let mut around = moment.atlas.around(&Site::new(place), Kilometres(0.0));
        around.any(|territory| territory.land.region.contains(place))
    };
    if finding.place.is_some_and(is_land) { Reason::ApproximateMap } else { Reason::OverWaters }
}

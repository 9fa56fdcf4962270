//! Annex 3 §3.1, §3.2 and §5: the pfd of an aircraft on each territory in its line of sight.

use std::cell::LazyCell;

use quietband_geography::{Accuracy, Edge, Ground, MEAN_RADIUS, Site, Territory};
use quietband_units::{Decibels, Kilometres, Metres};

use crate::{
    Beam, Finding, Footprint, GroundPoint, Reason, Terms, Verdict, assessor::Moment, masks::PfdMask,
};

/// The masks have no lower bound. An aircraft on the ground is judged with its antenna this high.
const LEAST_HEIGHT: Metres = Metres(10.0);
/// From about 21 km, which is above any airliner.
pub(crate) const FURTHEST_HORIZON: Kilometres = Kilometres(520.0);
/// A pressure altitude can be this much too low.
const ALTITUDE_DOUBT: Metres = Metres(300.0);
/// What the built-in map's error can do to a margin that is taken on its outline.
const MAP_DOUBT: Decibels = Decibels(0.5);
const ANY_MARGIN: Decibels = Decibels(f64::INFINITY);

/// The ground is taken as level. A verdict is certain if it holds for the lowest ground in sight,
/// and a clear one if it holds for the highest too.
pub(crate) fn check(moment: &Moment, findings: &mut Vec<Finding>) {
    let Moment { atlas, site, fix, .. } = moment;
    let mask = PfdMask::at_altitude(fix.altitude.unwrap_or_default());
    let mut lacking = |reason, reach| {
        let in_sight = atlas
            .around(site, reach)
            .filter(|it| it.layers().any(|it| it.region.distance(site, reach).is_some()));
        findings.extend(
            in_sight.map(|it| Finding::lacking(mask.provision(), reason).towards(it.holder)),
        );
    };
    let Some(altitude) = fix.altitude else { return lacking(Reason::NoAltitude, FURTHEST_HORIZON) };
    let below = Ground::around(fix.position, Kilometres(0.0));
    // An altitude of zero says "on the ground", wherever that is.
    if altitude.0 != 0.0 && altitude.0 < below.with_error().lowest.0 - ALTITUDE_DOUBT.0 {
        return lacking(Reason::BelowGround, FURTHEST_HORIZON);
    }
    let height_over = |ground: Metres| Metres((altitude.0 - ground.0).max(LEAST_HEIGHT.0));
    let range = Ground::around(fix.position, horizon(height_over(below.lowest))).with_error();
    let reach = horizon(height_over(range.lowest));
    let (look, eirp, pattern) = match moment.aim(altitude, mask.reference_bandwidth()) {
        Ok(aim) => aim,
        Err(reason) => return lacking(reason, reach),
    };
    let over = |ground| {
        let beam = Beam {
            look: look.at_height(height_over(ground)),
            eirp,
            pattern,
            frequency: moment.emission.frequency,
            fuselage_loss: moment.station.antenna.fuselage_loss.as_ref(),
            propagation: moment.settings.propagation,
        };
        Footprint::over(ground, beam, mask)
    };
    // Ground that takes under a tenth of the height needs no footprint of its own.
    let is_far_below = height_over(below.middle()).0 > 0.9 * altitude.0 && altitude > LEAST_HEIGHT;
    let likely = if is_far_below { range.lowest } else { below.middle() };
    let footprint = LazyCell::new(|| over(likely));
    let [lowest, highest] = [range.lowest, range.highest]
        .map(|it| LazyCell::new(move || (it != likely).then(|| over(it))));

    findings.extend(atlas.around(site, reach).filter_map(|territory| {
        let found = judge(moment, &footprint, territory);
        let if_over = |other: &Option<Footprint>| {
            other.as_ref().map_or(found.clone(), |it| judge(moment, it, territory))
        };
        let is_breach = |it: &Finding| it.verdict == Verdict::Breach;
        match &found {
            Some(it) if is_breach(it) && !if_over(&lowest).as_ref().is_some_and(is_breach) => {
                Some(it.clone().uncertain(Reason::GroundHeight))
            }
            Some(it) if is_breach(it) && height_over(likely) == LEAST_HEIGHT => {
                Some(Finding { reason: it.reason.or(Some(Reason::OnGround)), ..it.clone() })
            }
            Some(it) if it.verdict != Verdict::Clear => found,
            _ => {
                let mut others = [&highest, &lowest].into_iter().filter_map(|it| if_over(it));
                let doubt = others.find(|it| it.verdict != Verdict::Clear);
                doubt
                    .map(|it| found.clone().unwrap_or(it).uncertain(Reason::GroundHeight))
                    .or(found)
            }
        }
    }));
}

/// The map measures on WGS 84, where the same angle can be a little longer.
fn horizon(height: Metres) -> Kilometres {
    Kilometres(1.01 * MEAN_RADIUS.0 * (MEAN_RADIUS.0 / (MEAN_RADIUS.0 + height.0 / 1e3)).acos())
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

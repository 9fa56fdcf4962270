//! Annex 3 Part I: a ship's distance from each coast, and its e.i.r.p. towards the horizon.

use quietband_geography::{Accuracy, CoastDistance, Patch, Territory};
use quietband_units::{Dbw, Kilometres, Megahertz, Metres};

use crate::{Curve, Finding, Look, Provision, Reason, Terms, Unit, Verdict, assessor::Moment};

/// Annex 3 §2.1: from the low-water mark of each coastal State.
pub const MINIMUM_DISTANCE: Kilometres = Kilometres(70.0);
/// Annex 3 §2.2: in 14 MHz.
pub const HORIZON_EIRP_LIMIT: Dbw = Dbw(24.44);

const HORIZON_BANDWIDTH: Megahertz = Megahertz(14.0);
/// Coasts are listed out to here, so that a reader sees one coming.
pub(crate) const LISTED_WITHIN: Kilometres = Kilometres(150.0);
const SLACK_DB: f64 = 0.01;

pub(crate) fn check(moment: &Moment, findings: &mut Vec<Finding>) {
    findings.extend(
        coasts(moment, LISTED_WITHIN).filter_map(|(it, coast)| judge_distance(moment, it, coast)),
    );
    let on_axis = moment.emission.eirp_in(HORIZON_BANDWIDTH);
    match (moment.aim(Metres(0.0), HORIZON_BANDWIDTH), on_axis) {
        (Ok((look, eirp, pattern)), _) => Horizon { moment, look, eirp, pattern }.check(findings),
        // It meets the limit wherever it points.
        (Err(_), Some(eirp)) if eirp <= HORIZON_EIRP_LIMIT => {
            findings.push(Finding::measured(
                Provision::HorizonEirp,
                eirp.0,
                HORIZON_EIRP_LIMIT.0,
                Unit::DbwPer14Mhz,
            ));
        }
        (Err(reason), _) => findings.push(Finding::lacking(Provision::HorizonEirp, reason)),
    }
}

/// On a lake or a river, every State is protected up to its border, whether it has a coast or not.
fn coasts<'a>(
    moment: &'a Moment,
    reach: Kilometres,
) -> impl Iterator<Item = (&'a Territory, CoastDistance)> {
    let Moment { atlas, site, .. } = moment;
    let measure =
        if atlas.is_inland(site) { Territory::bank_distance } else { Territory::coast_distance };
    atlas.around(site, reach).filter_map(move |it| Some((it, measure(it, site, reach)?)))
}

fn judge_distance(moment: &Moment, territory: &Territory, coast: CoastDistance) -> Option<Finding> {
    // Negated, because the shortest distance is the most generous.
    let (limit, agreement) =
        moment.most_generous(territory.holder, -MINIMUM_DISTANCE.0, |terms| match terms {
            Terms::Coastal { minimum_distance } => Some(-minimum_distance.0),
            _ => None,
        });
    let limit = Kilometres(limit.abs());
    let measured = |coast: CoastDistance| {
        let finding = Finding::measured(
            Provision::CoastDistance,
            coast.estimate.0,
            limit.0,
            Unit::Kilometres,
        );
        finding.at(coast.place).under(agreement)
    };
    let (is_mapped, tolerance) =
        (coast.at_most.0.is_finite(), territory.land.accuracy.tolerance().0);
    // A point far from the mapped land may be a reef, whose edge is less sure.
    let is_near_land = is_mapped && coast.estimate.0 < limit.0 + tolerance;
    let reach = if is_near_land { limit } else { Kilometres(limit.0 - tolerance) };
    let finer =
        || territory.finer_coast_distance(&moment.site, reach).filter(|it| it.at_most < limit);
    let finding = if coast.at_most < limit || coast.at_least >= limit {
        is_mapped.then(|| measured(coast))?
    } else if let Some(proof) = finer() {
        measured(proof)
    } else if !is_mapped {
        // The edge of a territorial sea is no coast, so there is no distance to give.
        Finding::lacking(Provision::CoastDistance, Reason::UnmappedLand)
    } else if coast.at_most.0 - 2.0 * tolerance < limit.0 {
        measured(coast).uncertain(Reason::ApproximateMap)
    } else {
        measured(coast).uncertain(Reason::UnmappedLand)
    };
    Some(finding.towards(territory.holder))
}

struct Horizon<'a> {
    moment: &'a Moment<'a>,
    look: Look,
    eirp: Dbw,
    pattern: &'a Curve,
}

impl Horizon<'_> {
    /// One finding if the limit is met all round; otherwise one for each State that the excess
    /// points at.
    fn check(&self, findings: &mut Vec<Finding>) {
        let all_round = self.finding(self.level([-1.0, 1.0]), HORIZON_EIRP_LIMIT.0);
        if all_round.verdict == Verdict::Clear {
            return findings.push(all_round);
        }
        let before = findings.len();
        let coasts = coasts(self.moment, self.moment.settings.horizon_range);
        findings.extend(coasts.filter_map(|(territory, _)| self.judge(territory)));
        if findings.len() == before {
            findings.push(all_round.uncertain(Reason::NoStateInRange));
        }
    }

    fn judge(&self, territory: &Territory) -> Option<Finding> {
        let Moment { site, settings, .. } = self.moment;
        let floor = |patch: Patch| {
            let gap = self.look.chord_km(patch.up) - patch.radius.0;
            let in_range = gap <= settings.horizon_range.0;
            if in_range { -self.level(self.look.turn_cosines(patch)) } else { f64::INFINITY }
        };
        let official_sea = territory.waters.iter().filter(|sea| sea.accuracy == Accuracy::Official);
        let strongest = official_sea.chain([&territory.land]).filter_map(|layer| {
            if layer.region.contains(site.position()) {
                return Some((self.level([-1.0, 1.0]), site.position()));
            }
            let lowest = layer.region.lowest_on_outline(floor, -HORIZON_EIRP_LIMIT.0, SLACK_DB)?;
            Some((-lowest.value, lowest.up.position()))
        });
        let (level, place) = strongest.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let (limit, agreement) = self.moment.most_generous(
            territory.holder,
            HORIZON_EIRP_LIMIT.0,
            |terms| match terms {
                Terms::HorizonEirp { limit } => Some(limit.0),
                _ => None,
            },
        );
        Some(self.finding(level, limit).at(place).under(agreement).towards(territory.holder))
    }

    /// The most e.i.r.p. towards the horizon, over a range of turns away from the satellite.
    fn level(&self, turn_cosines: [f64; 2]) -> f64 {
        self.eirp.0
            + self.pattern.highest(turn_cosines.map(|turn| turn * self.look.cos_elevation)).0
    }

    fn finding(&self, level: f64, limit: f64) -> Finding {
        Finding::measured(Provision::HorizonEirp, level, limit, Unit::DbwPer14Mhz)
    }
}

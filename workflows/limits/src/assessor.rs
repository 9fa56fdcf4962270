use std::sync::LazyLock;

use quietband_geography::{Atlas, Claimants, Holder, Site};
use quietband_units::{Band, Dbw, Fix, ItuSymbol, Kilometres, Megahertz, Metres};

use crate::{
    Agreement, Assessment, Conditions, Curve, Emission, Facts, Finding, Look, Propagation,
    Provision, Reason, Station, StationKind, Terms, Unit, aeronautical,
    annex1::{self, TightestAngle},
    annex2, conditions, envelope, jurisdiction, maritime, resolution156,
    resolutions::{self, Limits},
};

static NO_CONDITIONS: LazyLock<Conditions> = LazyLock::new(Conditions::default);

/// The choices that the Resolution leaves open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub propagation: Propagation,
    /// How far off a State can be and still count as pointed at (Annex 3 §2.2).
    pub horizon_range: Kilometres,
}

impl Default for Settings {
    fn default() -> Self {
        Self { propagation: Propagation::default(), horizon_range: Kilometres(150.0) }
    }
}

/// Judges the fixes of one station. It is cheap to make, and threads can share it.
#[derive(Clone, Copy)]
pub struct Assessor<'a> {
    atlas: &'a Atlas,
    station: &'a Station,
    facts: &'a Facts,
    conditions: &'a Conditions,
    settings: Settings,
    tightest: Option<TightestAngle>,
}

impl<'a> Assessor<'a> {
    pub fn new(
        atlas: &'a Atlas,
        station: &'a Station,
        facts: &'a Facts,
        settings: Settings,
    ) -> Self {
        let tightest = station.antenna.pattern.as_ref().map(TightestAngle::of);
        Self { atlas, station, facts, conditions: &NO_CONDITIONS, settings, tightest }
    }

    /// The same, held to a filing and to orders as well.
    pub fn under(self, conditions: &'a Conditions) -> Self {
        Self { conditions, ..self }
    }

    pub fn assess(&self, fix: &Fix) -> Assessment {
        if fix.transmitting == Some(false) {
            return Assessment::default();
        }
        let Self { atlas, station, facts, conditions, settings, tightest } = *self;
        let (emission, site) = (station.emission.at(fix), Site::new(fix.position));
        let band = emission.band();
        let whole = Moment {
            atlas,
            station,
            facts,
            conditions,
            settings,
            tightest,
            fix,
            site,
            emission,
            band,
        };
        let governing = resolutions::of_orbit(!conditions.is_non_geostationary);
        let part_under = |limits| {
            let band = governing
                .clone()
                .filter(|it| it.limits == limits)
                .find_map(|it| it.part_of(band))?;
            Some(Moment { band, ..whole })
        };

        let (mut findings, under_169) = (Vec::with_capacity(4), part_under(Limits::Annexes169));
        match (&under_169, station.kind) {
            (Some(moment), StationKind::Maritime) => maritime::check(moment, &mut findings),
            (Some(moment), StationKind::Aeronautical) => aeronautical::check(moment, &mut findings),
            // Resolves 1.2.3 sets no figure for a land ESIM.
            (Some(_), StationKind::Land) | (None, _) => {}
        }
        jurisdiction::check(&whole, under_169.as_ref(), &mut findings);
        if let Some(moment) = &under_169 {
            findings.extend(annex1::check(&emission, tightest));
            annex2::check(moment, &mut findings);
            findings.extend(envelope::check_typical(moment));
        }
        findings.extend(part_under(Limits::Mask156).as_ref().and_then(resolution156::check));
        findings.extend(
            part_under(Limits::Unknown)
                .map(|_| Finding::lacking(Provision::Resolution123, Reason::LimitsUnknown)),
        );
        let is_within_one = under_169.is_some_and(|part| part.band == band);
        if !is_within_one && !band.is_covered_by(&resolutions::uplinks(governing)) {
            findings.push(Finding::lacking(Provision::Bands, Reason::OutOfBand));
        }
        findings.extend(envelope::check_coordinated(&whole));
        findings.extend(pointing(station, fix));
        conditions::check(&whole, &mut findings);
        Assessment { findings }
    }
}

/// Resolves 5.1 sets no figure, so there is a check only where one side of it is given.
fn pointing(station: &Station, fix: &Fix) -> Option<Finding> {
    Some(match (fix.pointing_error, station.antenna.pointing_accuracy) {
        (Some(error), Some(accuracy)) => {
            Finding::measured(Provision::Pointing, error.0.abs(), accuracy.0, Unit::Degrees)
        }
        (Some(_), None) => Finding::not_checked(Provision::Pointing, Reason::NoPointingAccuracy),
        (None, Some(_)) => Finding::not_checked(Provision::Pointing, Reason::NoPointingError),
        (None, None) => return None,
    })
}

/// Everything that bears on one transmitting fix.
#[derive(Clone, Copy)]
pub(crate) struct Moment<'a> {
    pub atlas: &'a Atlas,
    pub station: &'a Station,
    pub facts: &'a Facts,
    pub conditions: &'a Conditions,
    pub settings: Settings,
    pub tightest: Option<TightestAngle>,
    pub fix: &'a Fix,
    pub site: Site,
    pub emission: Emission,
    /// The part of the emission that is being judged.
    pub band: Band,
}

impl Moment<'_> {
    pub fn look(&self, altitude: Metres) -> Result<Look, Reason> {
        let satellite = self.station.satellite_longitude.ok_or(Reason::NoSatellite)?;
        Look::new(self.fix.position, altitude, satellite).ok_or(Reason::SatelliteBelowHorizon)
    }

    /// The look, on-axis e.i.r.p. and pattern that a radiated limit needs, or what is missing.
    pub fn aim(
        &self,
        altitude: Metres,
        reference: Megahertz,
    ) -> Result<(Look, Dbw, &Curve), Reason> {
        Ok((
            self.look(altitude)?,
            self.emission.eirp_in(reference).ok_or(Reason::NoEirp)?,
            self.station.antenna.pattern.as_ref().ok_or(Reason::NoPattern)?,
        ))
    }

    /// Over disputed land, every claimant must have agreed.
    pub fn agreement(&self, holder: Holder, terms: Terms) -> Option<&Agreement> {
        self.most_generous(holder, 0.0, |it| (it == terms).then_some(1.0)).1
    }

    /// The highest level that the holder has agreed to, and in which agreement. An agreement
    /// only ever relaxes: one under the standard level changes nothing. For disputed land it is
    /// the level of the least generous claimant.
    pub fn most_generous(
        &self,
        holder: Holder,
        standard: f64,
        level: impl Fn(Terms) -> Option<f64>,
    ) -> (f64, Option<&Agreement>) {
        let of = |grantor: ItuSymbol| {
            let own = self
                .facts
                .agreements
                .iter()
                .filter(|it| it.grantor == grantor && it.scope.covers(self.fix, self.band));
            let agreed = own.filter_map(|it| Some((level(it.terms)?, Some(it))));
            agreed.fold((standard, None), |best, next| if next.0 > best.0 { next } else { best })
        };
        if let Holder::Administration(symbol) = holder {
            return of(symbol);
        }
        let reach = match self.station.kind {
            StationKind::Aeronautical => aeronautical::FURTHEST_HORIZON,
            _ => Kilometres(self.settings.horizon_range.0.max(maritime::LISTED_WITHIN.0)),
        };
        let claimants = Claimants::near(self.fix.position, reach);
        let levels =
            claimants.administrations.iter().copied().filter(|_| claimants.are_complete()).map(of);
        levels.min_by(|one, other| one.0.total_cmp(&other.0)).unwrap_or((standard, None))
    }
}

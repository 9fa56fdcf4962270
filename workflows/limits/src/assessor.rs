use quietband_geography::{Atlas, Holder, Site};
use quietband_units::{Band, Dbw, Fix, Kilometres, Megahertz, Metres};

use crate::{
    Agreement, Assessment, Curve, Emission, Facts, Finding, Look, Propagation, Provision, Reason,
    Station, StationKind, Terms, Unit, aeronautical,
    annex1::{self, TightestAngle},
    annex2, jurisdiction, maritime,
};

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
        Self { atlas, station, facts, settings, tightest }
    }

    pub fn assess(&self, fix: &Fix) -> Assessment {
        if fix.transmitting == Some(false) {
            return Assessment::default();
        }
        let Self { atlas, station, facts, settings, tightest } = *self;
        let emission = station.emission.at(fix);
        let Some(band) = emission.band().intersection(Band::ESIM_UPLINK) else {
            let findings = vec![Finding::not_checked(Provision::Bands, Reason::OutOfBand)];
            return Assessment { findings };
        };
        let site = Site::new(fix.position);
        let moment = Moment { atlas, station, facts, settings, fix, site, emission, band };

        let mut findings = Vec::with_capacity(4);
        match station.kind {
            StationKind::Maritime => maritime::check(&moment, &mut findings),
            StationKind::Aeronautical => aeronautical::check(&moment, &mut findings),
            // Resolves 1.2.3 sets no figure for a land ESIM.
            StationKind::Land => {}
        }
        jurisdiction::check(&moment, &mut findings);
        findings.extend(annex1::check(&emission, tightest));
        annex2::check(&moment, &mut findings);
        findings.extend(pointing(station, fix));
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
pub(crate) struct Moment<'a> {
    pub atlas: &'a Atlas,
    pub station: &'a Station,
    pub facts: &'a Facts,
    pub settings: Settings,
    pub fix: &'a Fix,
    pub site: Site,
    pub emission: Emission,
    /// The part of the emission that the Resolution governs.
    pub band: Band,
}

impl Moment<'_> {
    /// The look, on-axis e.i.r.p. and pattern that a radiated limit needs, or what is missing.
    pub fn aim(
        &self,
        altitude: Metres,
        reference: Megahertz,
    ) -> Result<(Look, Dbw, &Curve), Reason> {
        let satellite = self.station.satellite_longitude.ok_or(Reason::NoSatellite)?;
        Ok((
            Look::new(self.fix.position, altitude, satellite)
                .ok_or(Reason::SatelliteBelowHorizon)?,
            self.emission.eirp_in(reference).ok_or(Reason::NoEirp)?,
            self.station.antenna.pattern.as_ref().ok_or(Reason::NoPattern)?,
        ))
    }

    pub fn agreement(&self, holder: Holder, terms: Terms) -> Option<&Agreement> {
        self.agreements(holder).find(|agreement| agreement.terms == terms)
    }

    /// The highest level that the holder has agreed to, and in which agreement. An agreement
    /// only ever relaxes: one under the standard level changes nothing.
    pub fn most_generous(
        &self,
        holder: Holder,
        standard: f64,
        level: impl Fn(Terms) -> Option<f64>,
    ) -> (f64, Option<&Agreement>) {
        let agreed = self.agreements(holder).filter_map(|a| Some((level(a.terms)?, Some(a))));
        agreed.fold((standard, None), |best, next| if next.0 > best.0 { next } else { best })
    }

    fn agreements(&self, holder: Holder) -> impl Iterator<Item = &Agreement> {
        self.facts.agreements.iter().filter(move |agreement| {
            Holder::Administration(agreement.grantor) == holder
                && agreement.scope.covers(self.fix, self.band)
        })
    }
}

//! "May this terminal transmit here, then?": the registries, put in the terms of the limits.

use std::{
    collections::{HashMap, HashSet},
    sync::Arc,
};

use quietband_geography::{Polygon, Region, enclosed};
use quietband_limits::{
    Agreement, Assessment, Assessor, Authorization, Facts, FeederLink, Finding, Look, Provision,
    Reason, Scope, Terms, TerrestrialServices, Verdict,
};
use quietband_schema::{
    id::{OrderId, OrganisationId, ShapeId},
    reason,
    refusal::Refusal,
    registry::*,
    table::{agreement, authorization, network, territory},
    units::{Band, Degrees, Fix, ItuSymbol, Position},
};

use super::terminal::station_kind;
use crate::checks::Checks;

/// Under the breadth of a territorial sea, so that no State's waters slip between two samples.
const LONGEST_STEP_DEG: f64 = 0.1;
const SAMPLES_ACROSS: f64 = 300.0;

/// The rows that bear on one terminal or one fleet, as they stood at one time.
#[derive(Debug)]
pub struct Standing {
    pub network: network::Model,
    pub authorizations: Vec<authorization::Model>,
    pub agreements: Vec<agreement::Model>,
    pub territories: Vec<territory::Model>,
    pub states: HashMap<OrganisationId, ItuSymbol>,
    /// The areas of the agreements.
    pub shapes: HashMap<ShapeId, Vec<Polygon>>,
}

impl Standing {
    /// Each finding's `relied_on` is then the identifier of an authorization or an agreement.
    pub fn facts(&self) -> Facts {
        let declared =
            || self.territories.iter().filter_map(|it| Some((*self.states.get(&it.id)?, it)));
        let services = declared().filter_map(|(administration, it)| {
            Some(TerrestrialServices { administration, bands: it.service_bands.0.clone()? })
        });
        let links = declared().flat_map(|(administration, it)| {
            it.feeder_links.iter().map(move |link| FeederLink {
                administration,
                position: Position { lat: link.latitude.0, lon: link.longitude.0 },
                bands: link.bands.clone(),
            })
        });
        Facts {
            authorizations: self
                .authorizations
                .iter()
                .filter_map(|it| self.authorization(it))
                .collect(),
            agreements: self.agreements.iter().filter_map(|it| self.agreement(it)).collect(),
            terrestrial_services: services.collect(),
            feeder_links: Some(Vec::from_iter(links)).filter(|links| !links.is_empty()),
        }
    }

    /// `None` unless it holds.
    pub fn authorization(&self, it: &authorization::Model) -> Option<Authorization> {
        let is_recorded = self.network.particulars.recording == Some(RecordingStatus::Recorded);
        let holds =
            matches!(it.status, AuthorizationStatus::Granted | AuthorizationStatus::Accepted)
                && (is_recorded || !it.terms.recorded_network_only);
        let kinds = &it.terms.kinds;
        holds.then_some(Authorization {
            administration: *self.states.get(&it.administration_id)?,
            kinds: (!kinds.is_empty()).then(|| kinds.iter().copied().map(station_kind).collect()),
            scope: Scope {
                from: Some(it.valid_from),
                until: it.valid_until,
                bands: limited_to(&it.terms.bands),
                area: None,
            },
            reference: Some(it.id.to_string()),
        })
    }

    fn agreement(&self, it: &agreement::Model) -> Option<Agreement> {
        let terms = match it.kind {
            _ if it.status != AgreementStatus::Agreed => return None,
            AgreementKind::Coastal => Terms::Coastal { minimum_distance: it.terms.distance? },
            AgreementKind::HorizonEirp => Terms::HorizonEirp { limit: it.terms.eirp? },
            AgreementKind::Pfd => Terms::Pfd { excess: it.terms.excess? },
            AgreementKind::Airspace => Terms::Airspace,
            AgreementKind::FeederLinks => Terms::FeederLinkCoordination,
        };
        let area = match it.area_id {
            Some(id) => Some(Arc::new(Region::new(self.shapes.get(&id)?).ok()?)),
            None => None,
        };
        Some(Agreement {
            grantor: *self.states.get(&it.grantor_id)?,
            terms,
            scope: Scope {
                from: it.terms.valid_from,
                until: it.terms.valid_until,
                bands: limited_to(&it.terms.bands),
                area,
            },
            reference: Some(it.id.to_string()),
        })
    }
}

fn limited_to(bands: &[Band]) -> Option<Vec<Band>> {
    (!bands.is_empty()).then(|| bands.to_vec())
}

/// For a terminal that may be on any of several emissions: the worst finding on each matter, and
/// the gravest of those first. A breach is certain only if it is one on every emission.
pub fn assess(emissions: &[Assessor], fix: &Fix) -> Assessment {
    let each = Vec::from_iter(emissions.iter().map(|it| it.assess(fix).findings));
    let mut findings = each.concat();
    findings.sort_by(Finding::gravest_first);
    let mut seen = HashSet::new();
    findings.retain(|it| seen.insert(matter(it)));
    for finding in findings.iter_mut().filter(|it| it.verdict == Verdict::Breach) {
        let is_same = |it: &Finding| it.verdict == Verdict::Breach && matter(it) == matter(finding);
        if !each.iter().all(|found| found.iter().any(is_same)) {
            (finding.verdict, finding.reason) = (Verdict::Uncertain, Some(Reason::NoFrequency));
        }
    }
    findings.sort_by(Finding::gravest_first);
    Assessment { findings }
}

/// A provision, and the State or the order that it is towards.
pub fn matter(finding: &Finding) -> (Provision, Option<ItuSymbol>, Option<OrderId>) {
    (
        finding.provision,
        finding.administration,
        finding.relied_on.as_deref().and_then(|it| it.parse().ok()),
    )
}

/// A box of longitudes and latitudes, sampled evenly.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    south_west: Position,
    pub step: Degrees,
    columns: usize,
    rows: usize,
}

impl Grid {
    pub fn new(south_west: Position, north_east: Position) -> Result<Self, Refusal> {
        let (width, height) = (north_east.lon - south_west.lon, north_east.lat - south_west.lat);
        let widest = LONGEST_STEP_DEG * SAMPLES_ACROSS;
        let mut checks = Checks::default();
        let fits = [width, height].iter().all(|span| (0.01..=widest).contains(span))
            && [south_west, north_east].iter().all(|it| Position::new(it.lat, it.lon).is_some());
        checks.ensure(fits, "bounds", reason!("bounds-malformed", limit = widest));
        checks.finish()?;
        let step = width.max(height) / SAMPLES_ACROSS;
        let samples = |span: f64| (span / step + 1e-6) as usize + 1;
        Ok(Self { south_west, step: Degrees(step), columns: samples(width), rows: samples(height) })
    }

    fn place(&self, [column, row]: [f64; 2]) -> Position {
        let along = |from: f64, steps: f64| ((from + steps * self.step.0) * 1e7).round() / 1e7;
        Position {
            lat: along(self.south_west.lat, row).clamp(-90.0, 90.0),
            lon: along(self.south_west.lon, column).clamp(-180.0, 180.0),
        }
    }

    /// Resolves 5.3: where the satellite is in view and every emission is clear. What is uncertain
    /// is left out.
    pub fn permitted(&self, emissions: &[Assessor], satellite: Degrees, fix: Fix) -> Vec<Polygon> {
        let is_clear = |index: usize| {
            let position =
                self.place([index % self.columns, index / self.columns].map(|n| n as f64));
            Look::new(position, fix.altitude.unwrap_or_default(), satellite).is_some()
                && emissions
                    .iter()
                    .all(|it| it.assess(&Fix { position, ..fix }).verdict() == Verdict::Clear)
        };
        let clear: Vec<_> = (0..self.rows * self.columns).map(is_clear).collect();
        let placed =
            |ring: Vec<[f64; 2]>| ring.into_iter().map(|point| self.place(point)).collect();
        enclosed(&clear, self.columns)
            .into_iter()
            .map(|rings| rings.into_iter().map(placed).collect())
            .collect()
    }
}

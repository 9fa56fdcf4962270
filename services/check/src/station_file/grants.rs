//! The tables of a station file in which administrations grant and declare things.

use std::sync::Arc;

use quietband_geography::Region;
use quietband_limits::{
    Agreement, Authorization, FeederLink, Provision, Scope, Terms, TerrestrialServices,
};
use quietband_units::{Dbw, Decibels, ItuSymbol, Kilometres, Position};
use serde::Deserialize;

use super::values::{Bands, Moment, Within};

/// An authorization or, with a provision and its level, an agreement.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Grant {
    administration: ItuSymbol,
    reference: Option<String>,
    from: Option<Moment>,
    until: Option<Moment>,
    bands_mhz: Option<Bands>,
    /// Corners, as `[longitude, latitude]`.
    area: Option<Vec<[f64; 2]>>,
    provision: Option<String>,
    minimum_distance_km: Option<Within<0, 70>>,
    horizon_eirp_dbw: Option<Within<24, 150>>,
    pfd_excess_db: Option<Within<0, 150>>,
}

impl Grant {
    pub fn authorization(mut self, room: &mut usize) -> Result<Authorization, String> {
        if self.provision.is_some() || self.has_level() {
            return Err("a provision or a level belongs in an [[agreement]]".to_owned());
        }
        let scope = self.scope(room)?;
        Ok(Authorization {
            administration: self.administration,
            kinds: None,
            scope,
            reference: self.reference,
        })
    }

    pub fn agreement(mut self, room: &mut usize) -> Result<Agreement, String> {
        let provision = self.provision.take().unwrap_or_default().to_lowercase();
        let is = |wanted: Provision| provision == wanted.as_str();
        let terms = if is(Provision::CoastDistance) {
            let Within(km) =
                self.minimum_distance_km.take().ok_or("it needs minimum_distance_km")?;
            Terms::Coastal { minimum_distance: Kilometres(km) }
        } else if is(Provision::HorizonEirp) {
            let Within(dbw) = self.horizon_eirp_dbw.take().ok_or("it needs horizon_eirp_dbw")?;
            Terms::HorizonEirp { limit: Dbw(dbw) }
        } else if provision == "annex3.5" {
            let Within(db) = self.pfd_excess_db.take().ok_or("it needs pfd_excess_db")?;
            Terms::Pfd { excess: Decibels(db) }
        } else if is(Provision::Airspace) {
            Terms::Airspace
        } else if is(Provision::FeederLinks) {
            Terms::FeederLinkCoordination
        } else {
            let known = "annex3.2.1, annex3.2.2, annex3.3.3, annex3.5 or annex2";
            return Err(format!("its provision must be {known}"));
        };
        if self.has_level() {
            return Err(format!("it has a level that does not belong to {provision}"));
        }
        let scope = self.scope(room)?;
        Ok(Agreement { grantor: self.administration, terms, scope, reference: self.reference })
    }

    fn has_level(&self) -> bool {
        self.minimum_distance_km.is_some()
            || self.horizon_eirp_dbw.is_some()
            || self.pfd_excess_db.is_some()
    }

    /// `room` is the number of corners that the file's areas may still have.
    fn scope(&mut self, room: &mut usize) -> Result<Scope, String> {
        let (from, until) = (self.from.map(|from| from.start), self.until.map(|until| until.end));
        if from.zip(until).is_some_and(|(from, until)| until <= from) {
            return Err("until is before from".to_owned());
        }
        let area = self.area.take().map(|corners| {
            let ring = corners.into_iter().map(|[lon, lat]| Position { lat, lon }).collect();
            let region = Region::new(&[vec![ring]]).and_then(|region| region.fit_into(room));
            region.map(Arc::new).map_err(|error| format!("area: {error}"))
        });
        let bands = self.bands_mhz.take().map(|bands| bands.0);
        Ok(Scope { from, until, bands, area: area.transpose()? })
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ServicesTable {
    administration: ItuSymbol,
    bands_mhz: Bands,
}

impl From<ServicesTable> for TerrestrialServices {
    fn from(table: ServicesTable) -> Self {
        Self { administration: table.administration, bands: table.bands_mhz.0 }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FeederLinkTable {
    administration: ItuSymbol,
    lat: Within<-90, 90>,
    lon: Within<-180, 180>,
    bands_mhz: Bands,
}

impl From<FeederLinkTable> for FeederLink {
    fn from(table: FeederLinkTable) -> Self {
        let position = Position { lat: table.lat.0, lon: table.lon.0 };
        Self { administration: table.administration, position, bands: table.bands_mhz.0 }
    }
}

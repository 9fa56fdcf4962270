//! The tables of a station file that hold its filing and its orders.

use quietband_limits::{Curve, Demand, Envelope, Order};
use quietband_units::{Dbw, Kilometres, Megahertz, Position};
use serde::Deserialize;

use super::values::{Bands, Moment, Positive, Within};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct EnvelopeTable {
    bands_mhz: Bands,
    bandwidth_mhz: Option<Positive<5000>>,
    eirp_dbw: Option<Within<-150, 150>>,
    power_density_dbw: Option<Within<-150, 150>>,
    off_axis_density: Option<Curve>,
}

impl EnvelopeTable {
    /// One for each of its bands.
    pub fn envelopes(self) -> impl Iterator<Item = Envelope> {
        self.bands_mhz.0.into_iter().map(move |band| Envelope {
            band,
            bandwidth: self.bandwidth_mhz.map(|it| Megahertz(it.0)),
            eirp: self.eirp_dbw.map(|it| Dbw(it.0)),
            power_density: self.power_density_dbw.map(|it| Dbw(it.0)),
            off_axis_density: self.off_axis_density.clone(),
        })
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OrderTable {
    reference: Option<String>,
    from: Option<Moment>,
    until: Option<Moment>,
    #[serde(default)]
    silence: bool,
    max_eirp_dbw: Option<Within<-150, 150>>,
    avoid_bands_mhz: Option<Bands>,
    keep_out: Option<Circle>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Circle {
    lat: Within<-90, 90>,
    lon: Within<-180, 180>,
    radius_km: Positive<5000>,
}

impl OrderTable {
    /// One for each thing that it demands.
    pub fn orders(self) -> Result<Vec<Order>, String> {
        let (from, until) = (self.from.map(|it| it.start), self.until.map(|it| it.end));
        if from.zip(until).is_some_and(|(from, until)| until <= from) {
            return Err("until is before from".to_owned());
        }
        let mut demands = Vec::from_iter(self.silence.then_some(Demand::Silence));
        demands.extend(self.max_eirp_dbw.map(|it| Demand::MostEirp(Dbw(it.0))));
        demands.extend(self.avoid_bands_mhz.into_iter().flat_map(|it| it.0).map(Demand::Avoid));
        demands.extend(self.keep_out.map(|it| Demand::KeepOut {
            centre: Position { lat: it.lat.0, lon: it.lon.0 },
            radius: Kilometres(it.radius_km.0),
        }));
        if demands.is_empty() {
            return Err("it needs silence, max_eirp_dbw, avoid_bands_mhz or keep_out".to_owned());
        }
        Ok(demands
            .into_iter()
            .map(|demand| Order { demand, from, until, reference: self.reference.clone() })
            .collect())
    }
}

//! A station file: one kind of terminal, and the standing facts that bear on it.

mod conditions;
mod grants;
mod values;

use quietband_geography::Region;
use quietband_limits::{
    Antenna, Authorization, Conditions, Emission, Facts, Scope, Station, StationKind, annex2,
};
use quietband_units::{Dbw, Decibels, Degrees, ItuSymbol, Megahertz};
use serde::Deserialize;

use self::{
    conditions::{EnvelopeTable, OrderTable},
    grants::{FeederLinkTable, Grant, ServicesTable},
    values::{Fuselage, Pattern, Positive, Within},
};

#[derive(Clone, Debug)]
pub struct StationFile {
    pub id: Option<String>,
    pub station: Station,
    pub facts: Facts,
    pub conditions: Conditions,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {cause}")]
pub struct StationError {
    /// The line and its key, or the table.
    pub place: String,
    pub cause: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    id: Option<String>,
    #[serde(deserialize_with = "values::keyword")]
    kind: StationKind,
    satellite_longitude: Option<Within<-180, 360>>,
    #[serde(default)]
    authorized_by: Vec<ItuSymbol>,
    emission: EmissionTable,
    #[serde(default)]
    antenna: AntennaTable,
    #[serde(default)]
    annex2: Annex2Table,
    #[serde(default)]
    authorization: Vec<Grant>,
    #[serde(default)]
    agreement: Vec<Grant>,
    #[serde(default)]
    terrestrial_services: Vec<ServicesTable>,
    feeder_link: Option<Vec<FeederLinkTable>>,
    #[serde(default)]
    non_geostationary: bool,
    #[serde(default)]
    unfavourable_finding: bool,
    #[serde(default)]
    typical_station: Vec<EnvelopeTable>,
    #[serde(default)]
    coordination_agreement: Vec<EnvelopeTable>,
    #[serde(default)]
    order: Vec<OrderTable>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct EmissionTable {
    frequency_mhz: Within<1000, 100_000>,
    bandwidth_mhz: Positive<5000>,
    eirp_dbw: Option<Within<-150, 150>>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct AntennaTable {
    pattern: Option<Pattern>,
    fuselage_loss: Option<Fuselage>,
    pointing_accuracy_deg: Option<Within<0, 180>>,
    lowest_elevation_deg: Option<Within<0, 90>>,
    peak_gain_dbi: Option<Within<0, 100>>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Annex2Table {
    meets_22_32: Option<bool>,
    duty_cycle_percent: Option<Within<0, 100>>,
    terminals_per_channel: Option<u32>,
}

impl StationFile {
    pub fn parse(text: &str) -> Result<Self, StationError> {
        let text = tidy(text);
        let document: Document = toml::from_str(&text).map_err(|error| locate(&text, &error))?;
        let Document { emission, antenna, annex2, .. } = document;
        let station = Station {
            kind: document.kind,
            satellite_longitude: document.satellite_longitude.map(|east| Degrees(east.0)),
            emission: Emission {
                frequency: Megahertz(emission.frequency_mhz.0),
                bandwidth: Megahertz(emission.bandwidth_mhz.0),
                eirp: emission.eirp_dbw.map(|eirp| Dbw(eirp.0)),
            },
            antenna: Antenna {
                pattern: antenna.pattern.map(|pattern| pattern.0),
                fuselage_loss: antenna.fuselage_loss.map(|loss| loss.0),
                pointing_accuracy: antenna.pointing_accuracy_deg.map(|angle| Degrees(angle.0)),
            },
            annex2: annex2::Declaration {
                meets_22_32: annex2.meets_22_32,
                duty_cycle_percent: annex2.duty_cycle_percent.map(|percent| percent.0),
                terminals_per_channel: annex2.terminals_per_channel,
            },
        };
        let mut authorizations =
            each("authorization", document.authorization, Grant::authorization)?;
        authorizations.extend(document.authorized_by.into_iter().map(|administration| {
            Authorization { administration, kinds: None, scope: Scope::default(), reference: None }
        }));
        let facts = Facts {
            authorizations,
            agreements: each("agreement", document.agreement, Grant::agreement)?,
            terrestrial_services: document
                .terrestrial_services
                .into_iter()
                .map(Into::into)
                .collect(),
            feeder_links: document
                .feeder_link
                .map(|links| links.into_iter().map(Into::into).collect()),
        };
        let envelopes =
            |tables: Vec<_>| tables.into_iter().flat_map(EnvelopeTable::envelopes).collect();
        let conditions = Conditions {
            is_non_geostationary: document.non_geostationary,
            typical_stations: envelopes(document.typical_station),
            coordination_agreements: envelopes(document.coordination_agreement),
            lowest_elevation: antenna.lowest_elevation_deg.map(|angle| Degrees(angle.0)),
            peak_gain: antenna.peak_gain_dbi.map(|gain| Decibels(gain.0)),
            is_unfavourable: document.unfavourable_finding,
            orders: each("order", document.order, |table, _| table.orders())?.concat(),
            ..Conditions::default()
        };
        Ok(Self { id: document.id, station, facts, conditions })
    }
}

fn each<G, T>(
    table: &str,
    grants: Vec<G>,
    convert: fn(G, &mut usize) -> Result<T, String>,
) -> Result<Vec<T>, StationError> {
    let mut room = Region::MOST_VERTICES;
    let convert = |(grant, number)| {
        convert(grant, &mut room)
            .map_err(|cause| StationError { place: format!("{table} {number}"), cause })
    };
    grants.into_iter().zip(1_usize..).map(convert).collect()
}

/// Undoes what typing and pasting do to a file, keeping each line where it is.
fn tidy(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let lines = text.lines().map(|line| {
        let line = line.replace('\u{a0}', " ");
        let (key, rest) = line.split_at(line.find(['=', '"', '\'', '#']).unwrap_or(line.len()));
        if line.starts_with("```") { String::new() } else { key.to_lowercase() + rest }
    });
    lines.collect::<Vec<_>>().join("\n")
}

fn locate(text: &str, error: &toml::de::Error) -> StationError {
    let span = error.span().filter(|span| !span.is_empty() || span.start > 0);
    let place = span.and_then(|span| text.get(..span.start)).map(|before| {
        let line = before.matches('\n').count();
        let key = text.lines().nth(line).and_then(|line| line.split(['=', '#']).next());
        format!("line {} ({:.40})", line + 1, key.unwrap_or_default().trim())
    });
    let place = place.unwrap_or_else(|| "at the top level".to_owned());
    StationError { place, cause: error.message().to_owned() }
}

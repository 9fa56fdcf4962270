use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use super::{LevelUnit, Polarization, ReportKind, VictimService};
use crate::id::{AttachmentId, NetworkId};

/// A report as a person types it. The letters are the items of Appendix 10. The three required
/// fields are nullable so that one answer can list every fault, and so that a draft has this type.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, InputObject)]
#[serde(default, rename_all = "camelCase")]
pub struct ReportInput {
    /// Interference by default.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kind: Option<ReportKind>,
    /// The receiver that suffers. Its `location` is required. Unauthorized operation has no victim:
    /// give only `location`, as the place where the station transmits.
    #[graphql(default)]
    pub victim: VictimInput,
    /// Required. (b) The measured frequency: `28,25 GHz`, `28250 MHz`.
    pub frequency: Option<String>,
    /// (d) The bandwidth, measured or estimated: `6 MHz`. By default, the emission designator's.
    pub bandwidth: Option<String>,
    /// At least one is required. (s) When the interference was observed.
    #[graphql(default)]
    pub periods: Vec<PeriodInput>,
    /// The IANA zone of every time that has no offset of its own: `Europe/Madrid`, `UTC`.
    pub time_zone: Option<String>,
    /// What is known of the interfering station.
    #[graphql(default)]
    pub interferer: InterfererInput,
    /// The transmitter that the victim is trying to receive.
    #[graphql(default)]
    pub wanted: WantedInput,
    /// Whom you suspect, if anyone.
    #[graphql(default)]
    pub suspect: SuspectInput,
    /// (u) The nature of the interference.
    pub nature: Option<String>,
    /// How it was measured.
    pub method: Option<String>,
    /// (x) The action requested.
    pub action_requested: Option<String>,
    /// Files that you sent to `/uploads`.
    #[graphql(default)]
    pub attachments: Vec<AttachmentId>,
    /// Opens a case of its own, even if you have one open for the same place and frequency.
    #[graphql(default)]
    pub separate_case: bool,
}

/// The victim receiver.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, InputObject)]
#[serde(default, rename_all = "camelCase")]
pub struct VictimInput {
    /// (q) Its name.
    pub name: Option<String>,
    /// Required. (r) Latitude and longitude: `43.358, -8.408`, `43°21'30"N 8 24.5 W`. For a
    /// satellite, the earth station that observes the interference.
    pub location: Option<String>,
    /// Its radio service.
    pub service: Option<VictimService>,
    /// Whether it is a safety service.
    #[graphql(default)]
    pub safety_service: bool,
    /// (t) Bearings towards the source, in degrees from true north: `245; 251,5`.
    pub bearings: Option<String>,
    /// (w) Its antenna.
    pub antenna: Option<String>,
    /// (w) Its polarization.
    pub polarization: Option<Polarization>,
    /// Only when the victim is a satellite.
    #[graphql(default)]
    pub satellite: SatelliteInput,
}

/// A victim satellite, and where geolocation puts the source.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, InputObject)]
#[serde(default, rename_all = "camelCase")]
pub struct SatelliteInput {
    /// The satellite's name.
    pub name: Option<String>,
    /// Its longitude, if it is geostationary: `30 W`, `-30`.
    pub longitude: Option<String>,
    /// The centre of the geolocation ellipse.
    pub ellipse_centre: Option<String>,
    /// Its semi-major axis, in kilometres.
    pub ellipse_semi_major: Option<String>,
    /// Its semi-minor axis, in kilometres. Without it, a circle.
    pub ellipse_semi_minor: Option<String>,
    /// The bearing of its major axis, in degrees from true north.
    pub ellipse_orientation: Option<String>,
}

/// A time during which the interference was observed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, InputObject)]
#[serde(default)]
pub struct PeriodInput {
    /// Required. `2026-01-04T12:00:00Z`, or `2026-01-04 13:00` with `timeZone`.
    pub start: Option<String>,
    /// Leave it out while the interference goes on.
    pub end: Option<String>,
}

/// The interfering station.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, InputObject)]
#[serde(default, rename_all = "camelCase")]
pub struct InterfererInput {
    /// (a) Its name or identifier.
    pub name: Option<String>,
    /// (b, e) When the frequency and the level were measured.
    pub measured_at: Option<String>,
    /// (c) Its class of emission, with or without the bandwidth: `6M00G7W`, `G7W`.
    pub emission: Option<String>,
    /// (e) Its field strength or power flux-density, in `levelUnit`.
    pub level: Option<String>,
    /// The unit of `level`.
    pub level_unit: Option<LevelUnit>,
    /// (f) Its polarization.
    pub polarization: Option<Polarization>,
    /// (g) Its class of station and nature of service.
    pub station_class: Option<String>,
    /// (h) Its location, area or bearing, in words.
    pub location: Option<String>,
    /// (i) The facility that measured it.
    pub facility: Option<String>,
}

/// The wanted transmitter.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, InputObject)]
#[serde(default, rename_all = "camelCase")]
pub struct WantedInput {
    /// (j) Its name or identifier.
    pub name: Option<String>,
    /// (k) Its assigned frequency.
    pub assigned_frequency: Option<String>,
    /// (l) Its measured frequency.
    pub measured_frequency: Option<String>,
    /// (l) When that was measured.
    pub measured_at: Option<String>,
    /// (m) Its class of emission.
    pub emission: Option<String>,
    /// (n) Its bandwidth.
    pub bandwidth: Option<String>,
    /// (o) Its location or area, in words.
    pub location: Option<String>,
    /// (p) The facility that measured it.
    pub facility: Option<String>,
    /// (v) Its level at the victim, in `levelUnit`.
    pub level: Option<String>,
    /// The unit of `level`.
    pub level_unit: Option<LevelUnit>,
}

/// The suspected source.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, InputObject)]
#[serde(default, rename_all = "camelCase")]
pub struct SuspectInput {
    /// Without it, every network that could be the source is asked to trace.
    pub network: Option<NetworkId>,
    /// A ship's MMSI: nine digits.
    pub mmsi: Option<String>,
    /// A ship's IMO number: seven digits.
    pub imo_number: Option<String>,
    /// An aircraft's ICAO address: six hexadecimal digits.
    pub icao_address: Option<String>,
    /// The carrier ID that was decoded.
    pub carrier_id: Option<String>,
}

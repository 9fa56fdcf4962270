use async_graphql::SimpleObject;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::{AttachmentId, NetworkId},
    refusal::Problem,
    units::{Degrees, Kilometres, Megahertz, Position},
};

choice! {
    /// What a report is about.
    #[derive(Default)]
    pub enum ReportKind {
        /// A receiver suffers interference (resolves 4).
        #[default]
        Interference,
        /// A station transmits in your territory without your authorization (resolves 3, Resolution 22).
        UnauthorizedOperation,
    }
}

impl ReportKind {
    pub fn is_interference(&self) -> bool {
        *self == Self::Interference
    }
}

choice! {
    /// The radio service that suffers.
    pub enum VictimService {
        /// The fixed service.
        Fixed,
        /// The mobile service.
        Mobile,
        /// A geostationary network of the fixed-satellite service.
        GsoFixedSatellite,
        /// A non-geostationary system of the fixed-satellite service.
        NonGsoFixedSatellite,
        /// A feeder link of the mobile-satellite service.
        MssFeederLink,
        /// A receiving ESIM.
        Esim,
        /// Any other.
        Other,
    }
}

choice! {
    /// The polarization of a wave or an antenna.
    pub enum Polarization {
        /// Linear, horizontal.
        Horizontal,
        /// Linear, vertical.
        Vertical,
        /// Circular, left-hand.
        LeftHandCircular,
        /// Circular, right-hand.
        RightHandCircular,
        /// Any other, or varying.
        Other,
    }
}

choice! {
    /// The unit of a measured level.
    pub enum LevelUnit {
        /// dB(W/m²), over the whole emission.
        DbwPerSquareMetre,
        /// dB(W/(m²·MHz)).
        DbwPerSquareMetrePerMhz,
        /// dB(µV/m).
        DbuvPerMetre,
        /// dBW at the receiver's input.
        Dbw,
        /// dBm at the receiver's input.
        Dbm,
    }
}

/// A report that was read without a fault.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub observation: Observation,
    pub particulars: Particulars,
    /// Doubts that did not stop the filing.
    pub warnings: Vec<Problem>,
}

/// Where, on what frequency and when: all that a network is shown when it is asked to trace.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema, SimpleObject)]
#[serde(rename_all = "camelCase")]
pub struct Observation {
    /// What it is about.
    #[serde(default, skip_serializing_if = "ReportKind::is_interference")]
    pub kind: ReportKind,
    /// (r) Where the interference is observed; or where the unauthorized station transmits.
    pub location: Position,
    /// (b) The measured frequency.
    pub frequency: Megahertz,
    /// (d) The bandwidth.
    pub bandwidth: Option<Megahertz>,
    /// (s) When it was observed.
    pub periods: Vec<Period>,
    /// Whether the victim is a safety service.
    pub safety_service: bool,
    /// Whether the victim is a satellite, so that the source can be far from `location`.
    pub satellite_victim: bool,
    /// Where geolocation puts the source.
    pub ellipse: Option<Ellipse>,
}

/// A time during which the interference was observed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema, SimpleObject)]
pub struct Period {
    /// Its beginning.
    pub start: Time,
    /// Null if it was still going on when the report was filed.
    pub end: Option<Time>,
}

/// A geolocation ellipse.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema, SimpleObject)]
#[serde(rename_all = "camelCase")]
pub struct Ellipse {
    /// Its centre.
    pub centre: Position,
    /// Half its length.
    pub semi_major: Kilometres,
    /// Half its width.
    pub semi_minor: Kilometres,
    /// The bearing of its length, from true north.
    pub orientation: Degrees,
}

/// The rest of the report, for the parties whose network was named or found to be the source.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Particulars {
    /// The receiver that suffers.
    pub victim: Victim,
    /// The interfering station.
    pub interferer: Interferer,
    /// The transmitter that the victim is trying to receive.
    pub wanted: Wanted,
    /// Whom the reporter suspects.
    pub suspect: Suspicion,
    /// (u) The nature of the interference.
    pub nature: Option<String>,
    /// How it was measured.
    pub method: Option<String>,
    /// (x) The action requested.
    pub action_requested: Option<String>,
    #[graphql(skip)]
    pub attachments: Vec<AttachmentId>,
}

/// The victim receiver.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Victim {
    /// (q) Its name.
    pub name: Option<String>,
    /// Its radio service.
    pub service: Option<VictimService>,
    /// (t) Bearings towards the source, from true north.
    pub bearings: Vec<Degrees>,
    /// (w) Its antenna.
    pub antenna: Option<String>,
    /// (w) Its polarization.
    pub polarization: Option<Polarization>,
    /// The victim satellite's name.
    pub satellite_name: Option<String>,
    /// The victim satellite's longitude, east positive.
    pub satellite_longitude: Option<Degrees>,
}

/// The interfering station.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Interferer {
    /// (a) Its name or identifier.
    pub name: Option<String>,
    /// (b, e) When the frequency and the level were measured.
    pub measured_at: Option<Time>,
    /// (c) Its class of emission.
    pub emission: Option<Emission>,
    /// (e) Its field strength or power flux-density.
    pub level: Option<Level>,
    /// (f) Its polarization.
    pub polarization: Option<Polarization>,
    /// (g) Its class of station and nature of service.
    pub station_class: Option<String>,
    /// (h) Its location, area or bearing.
    pub location: Option<String>,
    /// (i) The facility that measured it.
    pub facility: Option<String>,
}

/// The wanted transmitter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Wanted {
    /// (j) Its name or identifier.
    pub name: Option<String>,
    /// (k) Its assigned frequency.
    pub assigned_frequency: Option<Megahertz>,
    /// (l) Its measured frequency.
    pub measured_frequency: Option<Megahertz>,
    /// (l) When that was measured.
    pub measured_at: Option<Time>,
    /// (m) Its class of emission.
    pub emission: Option<Emission>,
    /// (n) Its bandwidth.
    pub bandwidth: Option<Megahertz>,
    /// (o) Its location or area.
    pub location: Option<String>,
    /// (p) The facility that measured it.
    pub facility: Option<String>,
    /// (v) Its level at the victim.
    pub level: Option<Level>,
}

/// Whom the reporter suspects.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Suspicion {
    /// The network.
    #[graphql(name = "networkId")]
    pub network: Option<NetworkId>,
    /// A ship's MMSI.
    pub mmsi: Option<String>,
    /// A ship's IMO number.
    pub imo_number: Option<String>,
    /// An aircraft's ICAO address.
    pub icao_address: Option<String>,
    /// The carrier ID that was decoded.
    pub carrier_id: Option<String>,
}

/// An emission designator, as in Appendix 1 of the Radio Regulations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Emission {
    /// The designator, such as `6M00G7W`.
    pub designator: String,
    /// The necessary bandwidth that it states.
    pub bandwidth: Option<Megahertz>,
}

/// A measured level.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Level {
    /// The number of decibels.
    pub value: f64,
    /// What they refer to.
    pub unit: LevelUnit,
}

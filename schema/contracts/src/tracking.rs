//! Where terminals were, what was wrong with that, and which of them a report points to.

use std::ops::AddAssign;

use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::{CaseId, DisclosureId, EsimId, FindingId, NetworkId, PositionFileId},
    refusal::Reason,
    registry::Upload,
    units::{self, Dbw, Degrees, Fix, Measure, Megahertz, Metres, Position, Provision},
};

/// Where a terminal was at one moment, and what it was doing.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[serde(rename_all = "camelCase")]
pub struct PositionInput {
    /// Its identifier, name, MMSI, IMO number or ICAO address.
    pub terminal: String,
    /// The moment.
    pub time: Time,
    /// North positive.
    pub latitude: Degrees,
    /// East positive.
    pub longitude: Degrees,
    /// Above sea level.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub altitude: Option<Metres>,
    /// Whether the aircraft is on the ground. Its altitude is then kept as zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub on_ground: Option<bool>,
    /// If left out, it is checked as transmitting, but never disabled, nor in breach of an order.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transmitting: Option<bool>,
    /// The centre frequency. If left out, those of its type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frequency: Option<Megahertz>,
    /// If left out, that of its type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bandwidth: Option<Megahertz>,
    /// On axis, in the whole emission. If left out, that of its type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub eirp: Option<Dbw>,
    /// How far its antenna pointed from the satellite (resolves 5.1).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pointing_error: Option<Degrees>,
}

/// Positions of one network's terminals, in any order. One fault refuses them all.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SendPositionsInput")]
pub struct SendPositions {
    /// The network.
    pub network: NetworkId,
    /// At most 5,000, unless this installation says otherwise.
    pub positions: Vec<PositionInput>,
}

/// What became of some positions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject)]
#[graphql(name = "PositionTally")]
pub struct Tally {
    /// Those that were new, and are now stored and checked.
    pub stored: u64,
    /// Those that had been sent before.
    pub repeated: u64,
    /// Those that differ from an earlier one for the same terminal and time. The earlier one stands.
    pub conflicting: u64,
}

impl AddAssign for Tally {
    fn add_assign(&mut self, more: Self) {
        self.stored += more.stored;
        self.repeated += more.repeated;
        self.conflicting += more.conflicting;
    }
}

choice! {
    /// The unit of altitudes for which a file gives none.
    pub enum AltitudeUnit {
        /// Feet.
        Feet,
        /// Metres.
        Metres,
    }
}

choice! {
    /// How a file's dates such as 04/01/2026 are meant.
    pub enum DateOrder {
        /// 4 January.
        DayFirst,
        /// April 1.
        MonthFirst,
    }
}

/// An uploaded track: any file that `quietband check` reads.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, InputObject)]
#[graphql(name = "ImportPositionsInput")]
pub struct ImportPositions {
    /// The network of its terminals.
    pub network: NetworkId,
    /// The file.
    pub file: Upload,
    /// For rows that name no terminal: its identifier, name, MMSI, IMO number or ICAO address.
    pub terminal: Option<String>,
    /// Needed only if the file does not settle it.
    pub altitude_unit: Option<AltitudeUnit>,
    /// Needed only if the file does not settle it.
    pub date_order: Option<DateOrder>,
}

choice! {
    /// Where an uploaded track stands.
    pub enum PositionFileStatus {
        /// It is being read.
        Reading,
        /// Every sound row is stored and checked.
        Stored,
        /// It could not be read to its end, and none of it is stored.
        Unreadable,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FileProgress {
    pub tally: Tally,
    pub bad_rows: u64,
    pub first_bad_rows: Vec<BadRow>,
    pub unreadable: Option<Reason>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BadRow {
    pub line: u64,
    pub cause: Reason,
}

/// The position of an episode with the least margin, or its first where nothing is measured.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Worst {
    pub time: Time,
    pub position: Position,
    pub measure: Option<Measure>,
    /// The nearest point of the coast, the worst point on the ground, or the feeder link.
    pub place: Option<Position>,
    pub reason: Option<units::Reason>,
}

/// The breaches for which a network's terminals are disabled without waiting for anyone.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetAutomaticDisableInput")]
pub struct SetAutomaticDisable {
    /// A network that you operate.
    pub network: NetworkId,
    /// None at all turns it off.
    pub provisions: Vec<Provision>,
}

choice! {
    /// How well a terminal explains a report, beside the rest of its fleet and an unknown source.
    pub enum Confidence {
        /// It has under a tenth of the belief.
        Unlikely,
        /// It has at least a tenth.
        Possible,
        /// It has at least four fifths.
        Likely,
    }
}

choice! {
    /// What a terminal's network has said of it.
    pub enum SuspectStanding {
        /// It has named it as a source.
        Identified,
        /// Nothing yet: only tracing points to it.
        Traced,
        /// It is not the source.
        RuledOut,
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Ranking {
    /// Whether any terminal has a position in the reported periods.
    pub has_data: bool,
    /// The likeliest first.
    pub suspects: Vec<Ranked>,
    /// The share of belief that goes to a source outside the network's positions.
    pub unexplained: f64,
    /// The terminals in service without a position in the reported periods. They are not cleared.
    pub without_data: usize,
    pub first_without_data: Vec<EsimId>,
    /// Those that were left out, because the case has settled that they are not the source.
    pub excluded: Vec<EsimId>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ranked {
    pub esim: EsimId,
    /// From 0 to 1. This ranks; it is not a calibrated probability.
    pub share: f64,
    pub confidence: Confidence,
    pub reasons: Vec<Reason>,
}

/// A terminal that you have named, whose positions the other parties should see.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DiscloseEvidenceInput")]
pub struct DiscloseEvidence {
    /// The case.
    pub case: CaseId,
    /// The terminal.
    pub esim: EsimId,
}

/// A finding that the State which it concerns should see.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DiscloseFindingInput")]
pub struct DiscloseFinding {
    /// One about a terminal of your network, towards a State that signs in here.
    pub finding: FindingId,
}

/// A terminal's positions around the reported periods, and what tracing made of them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Evidence {
    pub fixes: Vec<Fix>,
    pub ranked: Option<Ranked>,
}

commands! {
    Tracking:
    SendPositions -> Tally,
    ImportPositions -> PositionFileId,
    SetAutomaticDisable -> NetworkId,
    DiscloseEvidence -> DisclosureId,
    DiscloseFinding -> FindingId,
}

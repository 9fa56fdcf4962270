use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::CurvePoint;
use crate::{
    id::{EsimId, EsimTypeId, NetworkId},
    units::{Dbw, Decibels, Degrees, Megahertz},
};

choice! {
    /// What carries a terminal.
    pub enum EsimKind {
        /// A ship.
        Maritime,
        /// An aircraft.
        Aeronautical,
        /// A vehicle.
        Land,
    }
}

/// One emission of a type of ESIM.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "CarrierInput")]
#[serde(rename_all = "camelCase")]
pub struct Carrier {
    /// Its centre.
    pub frequency: Megahertz,
    /// Its width.
    pub bandwidth: Megahertz,
    /// On axis, in the whole emission.
    pub eirp: Dbw,
}

/// What a type of ESIM radiates, and what is declared of it. What is left out is not checked.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "CharacteristicsInput")]
#[serde(rename_all = "camelCase")]
pub struct Characteristics {
    /// At least one.
    pub emissions: Vec<Carrier>,
    /// The antenna's gain on axis, in dBi.
    pub peak_gain: Option<Decibels>,
    /// Gain relative to boresight, against the angle off axis.
    #[graphql(default)]
    pub pattern: Vec<CurvePoint>,
    /// Loss against the angle below the horizontal.
    #[graphql(default)]
    pub fuselage_loss: Vec<CurvePoint>,
    /// The lowest elevation at which it transmits.
    pub lowest_elevation: Option<Degrees>,
    /// The pointing error that it never exceeds (resolves 5.1).
    pub pointing_accuracy: Option<Degrees>,
    /// Whether its off-axis density meets No. 22.32 (Annex 2).
    pub meets_off_axis_rule: Option<bool>,
    /// Its burst duty cycle, averaged over 30 seconds (Annex 2).
    pub duty_cycle_percent: Option<f64>,
    /// How many transmit in one beam, in a channel of 15 MHz (Annex 2).
    pub terminals_per_channel: Option<u32>,
    /// The test report which shows that it follows Rec. ITU-R SM.1541 (Annex 3 §4).
    pub out_of_band_evidence: Option<String>,
}

/// A model of terminal on one of your networks. It never changes: register another instead.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RegisterEsimTypeInput")]
pub struct RegisterEsimType {
    /// The network.
    pub network: NetworkId,
    /// Unique within the network.
    pub name: String,
    /// What carries it.
    pub kind: EsimKind,
    /// What it radiates.
    pub characteristics: Characteristics,
    /// Whether it is used for safety of life. If so it is refused (resolves 2).
    #[graphql(default)]
    pub safety_of_life: bool,
}

/// A terminal on one of your networks.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RegisterEsimInput")]
pub struct RegisterEsim {
    /// The network that it talks to.
    pub network: NetworkId,
    /// What your NCMC calls it. Unique within the network.
    pub name: String,
    /// What carries it.
    pub kind: EsimKind,
    /// Its type, on the same network and of the same kind.
    pub esim_type: Option<EsimTypeId>,
    /// The ship's MMSI: nine digits.
    pub mmsi: Option<String>,
    /// The ship's IMO number: seven digits.
    pub imo_number: Option<String>,
    /// The aircraft's ICAO address: six hexadecimal digits.
    pub icao_address: Option<String>,
    /// The ITU symbol of the State where its carrier is registered.
    pub flag: Option<String>,
    /// Whether it is used for safety of life. If so it is refused (resolves 2).
    #[graphql(default)]
    pub safety_of_life: bool,
}

/// A new version of one of your terminals.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "UpdateEsimInput")]
pub struct UpdateEsim {
    /// The terminal.
    pub esim: EsimId,
    /// All that is now true of it. Its network stays the same.
    pub description: RegisterEsim,
    /// Whether it is out of service.
    #[graphql(default)]
    pub retired: bool,
}

commands! { Registry:
    RegisterEsimType -> EsimTypeId,
    RegisterEsim -> EsimId,
    UpdateEsim -> EsimId,
}

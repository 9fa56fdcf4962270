use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Upload;
use crate::{
    id::OrganisationId,
    units::{Band, Degrees},
};

choice! {
    /// Which of a State's areas a file draws.
    pub enum OfficialAreaKind {
        /// Its land, whose seaward edge is the low-water line. It replaces all of its built-in land and waters.
        Land,
        /// Its territorial sea. It replaces all of its built-in waters.
        TerritorialSea,
    }
}

/// A non-GSO MSS feeder-link earth station that Annex 2 covers (resolves 1.1.7).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "FeederLinkStationInput")]
#[serde(rename_all = "camelCase")]
pub struct FeederLinkStation {
    /// Its name.
    pub name: String,
    /// North positive.
    pub latitude: Degrees,
    /// East positive.
    pub longitude: Degrees,
    /// The frequencies that it uses, in 29.1–29.5 GHz.
    pub bands: Vec<Band>,
}

/// One of your State's official areas, from now on. It changes no other State's.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetOfficialAreaInput")]
pub struct SetOfficialArea {
    /// Which one.
    pub kind: OfficialAreaKind,
    /// GeoJSON or a zipped shapefile, in WGS 84. Without one, the built-in map holds again.
    pub file: Option<Upload>,
}

/// Where your administration has authorized fixed or mobile services (Annex 3 §3.3).
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DeclareServicesInput")]
pub struct DeclareServices {
    /// All such bands. An empty list declares that there are none.
    pub bands: Vec<Band>,
}

/// Your State's feeder-link stations.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetFeederLinksInput")]
pub struct SetFeederLinks {
    /// All of them.
    pub stations: Vec<FeederLinkStation>,
}

commands! { Registry:
    SetOfficialArea -> OrganisationId,
    DeclareServices -> OrganisationId,
    SetFeederLinks -> OrganisationId,
}

//! Outside parties that do not sign in. Each is one organisation's own note, which nobody else sees.

use async_graphql::{InputObject, SimpleObject};
use serde::{Deserialize, Serialize};

use super::{Orbit, OrganisationKind};
use crate::{
    account::Language,
    id::{NetworkId, OrganisationId},
    units::{Band, Degrees},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct CorrespondentDetails {
    pub symbol: Option<String>,
    pub contact_points: Vec<CorrespondentContact>,
    pub postal_address: Option<String>,
    pub language: Language,
    pub automatic_reminders: bool,
}

/// Where a correspondent is reached. A letter is mailed to all of these.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject, InputObject)]
#[graphql(input_name = "CorrespondentContactInput")]
pub struct CorrespondentContact {
    /// The address.
    pub email: String,
    /// The desk or the person.
    pub name: Option<String>,
    /// With its country code.
    pub telephone: Option<String>,
}

choice! {
    /// Whether a correspondent still depends on letters.
    pub enum CorrespondentStanding {
        /// It gets letters, and you record what it says.
        ByLetter,
        /// It has accepted your invitation, and acts for itself.
        SignsIn,
        /// The organisation itself signs in here, so your note has yielded to it.
        Superseded,
    }
}

/// An outside administration or operator, or the Bureau.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SaveCorrespondentInput")]
pub struct SaveCorrespondent {
    /// To change one that you have. Its kind and its symbol stay.
    pub correspondent: Option<OrganisationId>,
    /// What it is.
    pub kind: OrganisationKind,
    /// An administration's ITU symbol, or its State's name in English.
    pub symbol: Option<String>,
    /// Required for an operator.
    pub name: Option<String>,
    /// Without any, its letters can only be downloaded.
    #[graphql(default)]
    pub contact_points: Vec<CorrespondentContact>,
    /// For the head of its letters.
    pub postal_address: Option<String>,
    /// Of its letters; English by default.
    pub language: Option<Language>,
    /// Whether it is mailed a reminder, which nobody reads first, when it misses a deadline.
    #[graphql(default)]
    pub automatic_reminders: bool,
}

/// A network that nobody has registered here, with those who answer for it. They become your
/// correspondents. The same administration, name and longitude again changes the note.
#[derive(Clone, Debug, Default, Serialize, Deserialize, InputObject)]
#[graphql(name = "NoteNetworkInput")]
pub struct NoteNetwork {
    /// The network's name.
    pub name: String,
    /// Of a geostationary satellite, for which it is required. East is positive.
    pub longitude: Option<Degrees>,
    /// It cannot be changed later.
    #[graphql(default)]
    #[serde(default)]
    pub orbit: Orbit,
    /// In which its ESIM work. By default, all that its orbit allows. With an empty list, it is no longer asked.
    pub bands: Option<Vec<Band>>,
    /// The ITU symbol of its notifying administration, which may be your own.
    pub administration: String,
    /// Addresses to add to that administration's.
    pub administration_email: Option<String>,
    /// Its operator's name. An operator leaves this out for a network of its own.
    pub operator: Option<String>,
    /// Addresses to add to that operator's.
    pub operator_email: Option<String>,
    /// For the letters to those that are new.
    pub language: Option<Language>,
}

/// The administration behind a complaint. It changes no correspondent that has an address, so it
/// needs no manager.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NoteComplainant {
    pub administration: String,
    pub email: Option<String>,
    pub language: Option<Language>,
}

commands! {
    Registry:
    SaveCorrespondent -> OrganisationId,
    NoteNetwork -> NetworkId,
    NoteComplainant -> OrganisationId,
}

use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Upload;
use crate::{
    Time,
    id::{AgreementId, NetworkId, OrganisationId},
    units::{Band, Dbw, Decibels, Kilometres},
};

choice! {
    /// Which limit an agreement relaxes.
    pub enum AgreementKind {
        /// The 70 km from the low-water mark (Annex 3 §2.1). It needs `distance`.
        Coastal,
        /// A ship's e.i.r.p. towards the horizon (Annex 3 §2.2). It needs `eirp`.
        HorizonEirp,
        /// An aircraft's transmission inside the territory (Annex 3 §3.3).
        Airspace,
        /// An aircraft's pfd on the ground (Annex 3 §5). It needs `excess`.
        Pfd,
        /// The zone of class B round feeder-link stations (Annex 2).
        FeederLinks,
    }
}

choice! {
    /// Where an agreement stands.
    pub enum AgreementStatus {
        /// It waits for the State concerned, and permits nothing.
        Proposed,
        /// The State has agreed. It holds between its dates.
        Agreed,
        /// The State has refused it.
        Refused,
        /// One side has ended or withdrawn it.
        Ended,
        /// Its last day has passed.
        Lapsed,
    }
}

/// What is agreed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "AgreementTermsInput")]
#[serde(rename_all = "camelCase")]
pub struct AgreementTerms {
    /// The reference of the signed document.
    pub reference: Option<String>,
    /// How near the low-water mark ships may transmit.
    pub distance: Option<Kilometres>,
    /// The most e.i.r.p. towards the horizon, in 14 MHz.
    pub eirp: Option<Dbw>,
    /// By how much aircraft may exceed the pfd masks.
    pub excess: Option<Decibels>,
    /// None for the whole of 27.5–29.5 GHz.
    #[graphql(default)]
    pub bands: Vec<Band>,
    /// By default, when the State agrees. An earlier time shows as backdated.
    pub valid_from: Option<Time>,
    /// Without one, it lasts until it is ended.
    pub valid_until: Option<Time>,
}

/// A request to a State, for one of your networks.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ProposeAgreementInput")]
pub struct ProposeAgreement {
    /// The network whose ESIM it is for.
    pub network: NetworkId,
    /// The administration of the State concerned.
    pub grantor: OrganisationId,
    /// The limit to relax.
    pub kind: AgreementKind,
    /// What you ask for.
    pub terms: AgreementTerms,
    /// Where terminals must be, as GeoJSON or a zipped shapefile. Anywhere by default.
    pub area: Option<Upload>,
    /// The signed document, if there is one yet.
    pub document: Option<Upload>,
}

/// Your State's agreement to a proposal as it stands.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AcceptAgreementInput")]
pub struct AcceptAgreement {
    /// One that was proposed to your administration.
    pub agreement: AgreementId,
    /// The signed document, unless the proposal has it.
    pub document: Option<Upload>,
}

/// Your State's own terms: in place of a proposal's, or from now on.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AmendAgreementInput")]
pub struct AmendAgreement {
    /// One that was proposed to your administration.
    pub agreement: AgreementId,
    /// All of its terms.
    pub terms: AgreementTerms,
    /// Another area. By default it keeps the one that it has.
    pub area: Option<Upload>,
    /// Whether to drop its area.
    #[graphql(default)]
    pub anywhere: bool,
    /// The signed document. By default it keeps the one that it has.
    pub document: Option<Upload>,
}

/// A proposal to refuse.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RefuseAgreementInput")]
pub struct RefuseAgreement {
    /// One that was proposed to your administration.
    pub agreement: AgreementId,
    /// Why.
    pub remarks: Option<String>,
}

/// An agreement to end from now on, or a proposal to withdraw.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "EndAgreementInput")]
pub struct EndAgreement {
    /// One of which you are a side.
    pub agreement: AgreementId,
    /// Why.
    pub remarks: Option<String>,
}

commands! { Registry:
    ProposeAgreement -> AgreementId,
    AcceptAgreement -> AgreementId,
    AmendAgreement -> AgreementId,
    RefuseAgreement -> AgreementId,
    EndAgreement -> AgreementId,
}

use async_graphql::{InputObject, SimpleObject};
use serde::{Deserialize, Serialize};

use super::{CurvePoint, EnvelopeKind};
use crate::{
    Time,
    id::{EsimTypeId, ExaminationId},
    units::{Decibels, Megahertz, Metres},
};

choice! {
    /// How a filing stands with one limit.
    pub enum Conformity {
        /// It is within the limit.
        Conforms,
        /// It is beyond the limit.
        Exceeds,
        /// It could not be examined.
        NotExamined,
        /// The limit does not concern it.
        NotApplicable,
    }
}

choice! {
    /// The Bureau's finding on a filing.
    pub enum BureauFinding {
        /// It conforms.
        Favourable,
        /// Its pfd could not be examined, and its administration has committed to the limits (resolves 7 and 8).
        QualifiedFavourable,
        /// It does not conform, or its pfd was neither examined nor committed to.
        Unfavourable,
    }
}

choice! {
    /// What an envelope limits.
    pub enum EnvelopeQuantity {
        /// The frequencies.
        Band,
        /// The width of an emission, in MHz.
        Bandwidth,
        /// The e.i.r.p. on axis, in dBW.
        Eirp,
        /// The power into the antenna, in dB(W/MHz).
        PowerDensity,
        /// The e.i.r.p. off axis, in dB(W/40 kHz).
        OffAxisDensity,
    }
}

choice! {
    /// The part of Annex 2 that applies.
    pub enum Annex2Class {
        /// It meets Table 1.
        A,
        /// It meets Table 2.
        B,
        /// It meets neither.
        C,
    }
}

/// One way in which an emission leaves an envelope.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Excess {
    /// The kind of envelope.
    pub kind: EnvelopeKind,
    /// Its name.
    pub envelope: String,
    /// What is exceeded.
    pub quantity: EnvelopeQuantity,
    /// The emission's figure. Null for a band, and when the filing lacks it.
    pub value: Option<f64>,
    /// The envelope's figure.
    pub limit: Option<f64>,
}

/// The calculations for one emission of a filing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct EmissionResult {
    /// Its centre.
    pub frequency: Megahertz,
    /// Against the typical earth station that fits it best (resolves 1.1.1).
    pub envelope: Conformity,
    /// Beyond that station, and beyond any coordination agreement (resolves 1.1.3).
    pub excesses: Vec<Excess>,
    /// Against Annex 1.
    pub annex1: Conformity,
    /// Null outside 29.1–29.5 GHz, and when a missing declaration could change it.
    pub annex2: Option<Annex2Class>,
}

/// An aircraft's worst pfd on the ground, from one altitude.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct AltitudeResult {
    /// Above sea level.
    pub altitude: Metres,
    /// The least of the limit minus the pfd, over every emission and angle.
    pub margin: Decibels,
    /// The pfd against the angle of arrival, in the unit of this altitude's mask.
    pub pfd: Vec<CurvePoint>,
}

/// What Quietband computes of a filing. It informs the Bureau's finding, and does not make it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Calculations {
    /// One for each emission.
    pub emissions: Vec<EmissionResult>,
    /// Empty unless it is aeronautical, with a pattern and a lowest elevation.
    pub altitudes: Vec<AltitudeResult>,
}

/// The Bureau's finding, and its grounds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Conclusion {
    /// The finding.
    pub finding: BureauFinding,
    /// Whether the ESIM stay within the typical earth stations (resolves 1.1.5).
    pub within_envelope: bool,
    /// How they stand with the pfd limits (resolves 1.2.5).
    pub pfd: Conformity,
    /// The Bureau's words.
    pub remarks: Option<String>,
}

/// A conclusion, as the BR IFIC has it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct Publication {
    /// The conclusion.
    pub conclusion: Conclusion,
    /// The circular's number.
    pub ific_number: u32,
    /// The circular's date.
    pub date: Time,
}

/// A type of ESIM for the Bureau to examine (resolves 1.1.4).
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SubmitFilingInput")]
pub struct SubmitFiling {
    /// A type on one of your administration's networks.
    pub esim_type: EsimTypeId,
}

/// The outcome of an examination or a review. The finding follows from it by resolves 7 and 8.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ConcludeExaminationInput")]
pub struct ConcludeExamination {
    /// The examination.
    pub examination: ExaminationId,
    /// Whether the ESIM stay within the typical earth stations.
    pub within_envelope: bool,
    /// Required for aircraft, and for them alone.
    pub pfd: Option<Conformity>,
    /// Published with the finding.
    pub remarks: Option<String>,
}

/// A recorded finding to publish.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "PublishExaminationInput")]
pub struct PublishExamination {
    /// The examination.
    pub examination: ExaminationId,
    /// The number of the BR IFIC.
    pub ific_number: u32,
    /// Its date; now by default.
    pub date: Option<Time>,
}

commands! { Registry:
    SubmitFiling -> ExaminationId,
    ConcludeExamination -> ExaminationId,
    PublishExamination -> ExaminationId,
}

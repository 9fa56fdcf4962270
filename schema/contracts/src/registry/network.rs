use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::{CommitmentId, NetworkId, OrganisationId},
    units::{Band, Dbw, Degrees, Megahertz},
};

choice! {
    /// Where a network's satellites are.
    #[derive(Default)]
    pub enum Orbit {
        /// Geostationary, so under Resolution 169 or 156.
        #[default]
        Gso,
        /// Not geostationary, so under Resolution 123.
        NonGso,
    }
}

impl Orbit {
    /// Where a form or a sheet gives one value for both.
    pub fn at(longitude: Option<Degrees>) -> Self {
        longitude.map_or(Self::NonGso, |_| Self::Gso)
    }

    pub fn is_geostationary(&self) -> bool {
        *self == Self::Gso
    }
}

choice! {
    /// How far a network's assignments are on their way into the Master Register.
    pub enum RecordingStatus {
        /// Filed, and not yet notified.
        Filed,
        /// Notified, and not known to be recorded.
        Notified,
        /// Recorded with coordination unfinished, so under No. 11.42 (recognizing b).
        RecordedUncoordinated,
        /// Recorded with a favourable finding (recognizing a).
        Recorded,
    }
}

choice! {
    /// Where a set of limits on a network's ESIM comes from.
    pub enum EnvelopeKind {
        /// A typical earth station of the filing (resolves 1.1.1). One of them must hold each emission.
        TypicalEarthStation,
        /// A coordination agreement (resolves 1.1.3). It binds every emission that overlaps its band.
        CoordinationAgreement,
    }
}

choice! {
    /// What a notifying administration undertakes towards the Bureau.
    pub enum CommitmentKind {
        /// Its ESIM conform to the Radio Regulations and the Resolution (resolves 1.1.4).
        Conformity,
        /// It follows resolves 4 on a report of interference (resolves 1.2.6).
        InterferenceProcedure,
        /// Its aeronautical ESIM meet the pfd limits of Annex 3 (resolves 7).
        PfdLimits,
    }
}

/// A corner of a curve that is straight between its corners.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "CurvePointInput")]
#[serde(rename_all = "camelCase")]
pub struct CurvePoint {
    /// The angle.
    pub angle: Degrees,
    /// The level there, in the decibels that the curve is given in.
    pub level: f64,
}

/// What the directory says of a network's filing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "NetworkParticularsInput")]
#[serde(rename_all = "camelCase")]
pub struct NetworkParticulars {
    /// The satellite organisation for which it was filed: `EUT` in `F/EUT`.
    pub on_behalf_of: Option<String>,
    /// Null when it is not known.
    pub recording: Option<RecordingStatus>,
    /// The ITU symbols of the administrations with which coordination is unfinished.
    #[graphql(default)]
    pub uncoordinated_with: Vec<String>,
    /// The name and place of its network control and monitoring centre (resolves 5.2).
    pub ncmc: Option<String>,
}

/// Limits within which a network's ESIM must stay. One that is left out does not bind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[derive(SimpleObject, InputObject)]
#[graphql(input_name = "EnvelopeInput")]
#[serde(rename_all = "camelCase")]
pub struct Envelope {
    /// Where they come from.
    pub kind: EnvelopeKind,
    /// The earth station's name, or the agreement's.
    pub name: String,
    /// The frequencies.
    pub band: Band,
    /// The widest emission.
    pub bandwidth: Option<Megahertz>,
    /// The most e.i.r.p. on axis.
    pub eirp: Option<Dbw>,
    /// The most power into the antenna, in 1 MHz.
    pub power_density: Option<Dbw>,
    /// The most e.i.r.p. in 40 kHz, in dBW, against the angle off axis.
    #[graphql(default)]
    pub off_axis_density: Vec<CurvePoint>,
}

/// A network that your administration has notified.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RegisterNetworkInput")]
pub struct RegisterNetwork {
    /// Its name, as filed.
    pub name: String,
    /// One of your operators.
    pub operator: Option<OrganisationId>,
    /// Of a geostationary satellite, for which it is required. East is positive.
    pub longitude: Option<Degrees>,
    /// It cannot be changed later.
    #[graphql(default)]
    #[serde(default)]
    pub orbit: Orbit,
    /// The bands that its ESIM use. A report pages no network that has none.
    pub bands: Vec<Band>,
    /// The state of its filing.
    #[graphql(default)]
    pub particulars: NetworkParticulars,
}

/// A new version of one of your networks. It replaces all of these fields.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "UpdateNetworkInput")]
pub struct UpdateNetwork {
    /// The network.
    pub network: NetworkId,
    /// One of your operators. Once there is one, it stays.
    pub operator: Option<OrganisationId>,
    /// The bands that its ESIM use.
    pub bands: Vec<Band>,
    /// The state of its filing.
    pub particulars: NetworkParticulars,
}

/// The typical earth stations and coordination agreements of one of your networks.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetEnvelopesInput")]
pub struct SetEnvelopes {
    /// The network.
    pub network: NetworkId,
    /// All of them.
    pub envelopes: Vec<Envelope>,
}

/// A dated statement of your administration about one of its networks.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "MakeCommitmentInput")]
pub struct MakeCommitment {
    /// The network.
    pub network: NetworkId,
    /// What you undertake.
    pub kind: CommitmentKind,
    /// When it was made; now by default. An earlier date shows as backdated.
    pub dated: Option<Time>,
    /// The reference of your letter.
    pub reference: Option<String>,
}

/// A commitment to withdraw from now on.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "WithdrawCommitmentInput")]
pub struct WithdrawCommitment {
    /// One of your administration's.
    pub commitment: CommitmentId,
}

commands! { Registry:
    RegisterNetwork -> NetworkId,
    UpdateNetwork -> NetworkId,
    SetEnvelopes -> NetworkId,
    MakeCommitment -> CommitmentId,
    WithdrawCommitment -> CommitmentId,
}

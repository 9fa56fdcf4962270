use crate::{
    Time,
    id::*,
    log::SealedText,
    registry::*,
    secret::Digest,
    units::{Band, Degrees},
};

events!(RegistryEvent {
    "organisation.registered" => OrganisationRegistered {
        organisation: OrganisationId,
        kind: OrganisationKind,
        name: String,
        symbol: Option<String>,
    },
    "organisation.second_factor_set" => SecondFactorSet { organisation: OrganisationId, required: bool },
    "network.registered" => NetworkRegistered {
        network: NetworkId,
        name: String,
        notifying_administration: OrganisationId,
        operator: Option<OrganisationId>,
        longitude: Degrees,
        /// Left out for a geostationary network. The longitude of any other means nothing.
        #[serde(default, skip_serializing_if = "crate::registry::Orbit::is_geostationary")]
        orbit: Orbit,
        bands: Vec<Band>,
    },
    "network.updated" => NetworkUpdated {
        network: NetworkId,
        operator: Option<OrganisationId>,
        bands: Vec<Band>,
        recording: Option<RecordingStatus>,
    },
    "network.envelopes_set" => EnvelopesSet { network: NetworkId, envelopes: Vec<Envelope> },
    "correspondent.saved" => CorrespondentSaved { correspondent: OrganisationId, kind: OrganisationKind, name: String },
    "contact_point.added" => ContactPointAdded { contact_point: ContactPointId, network: Option<NetworkId> },
    "contact_point.removed" => ContactPointRemoved { contact_point: ContactPointId },
    "esim.registered" => EsimRegistered { esim: EsimId, network: NetworkId, name: String, kind: EsimKind },
    "esim.updated" => EsimUpdated { esim: EsimId, name: String, retired: bool },
    "esim_type.registered" => EsimTypeRegistered { esim_type: EsimTypeId, network: NetworkId, name: String },
    "authorization.granted" => AuthorizationGranted {
        authorization: AuthorizationId,
        network: NetworkId,
        esim: Option<EsimId>,
        valid_from: Time,
        valid_until: Option<Time>,
        kinds: Vec<EsimKind>,
        bands: Vec<Band>,
    },
    "authorization.accepted" => AuthorizationAccepted { authorization: AuthorizationId },
    "authorization.revoked" => AuthorizationRevoked { authorization: AuthorizationId },
    "authorization.suspended" => AuthorizationSuspended { authorization: AuthorizationId },
    "authorization.reinstated" => AuthorizationReinstated { authorization: AuthorizationId },
    "agreement.proposed" => AgreementProposed {
        agreement: AgreementId,
        network: NetworkId,
        grantor: OrganisationId,
        kind: AgreementKind,
        terms: AgreementTerms,
    },
    "agreement.agreed" => AgreementAgreed {
        agreement: AgreementId,
        terms: AgreementTerms,
        area: Option<ShapeId>,
        document: Digest,
    },
    "agreement.closed" => AgreementClosed {
        agreement: AgreementId,
        status: AgreementStatus,
        remarks: Option<SealedText>,
    },
    "agreement.lapsing" => AgreementLapsing { agreement: AgreementId, valid_until: Time },
    "territory.area_set" => OfficialAreaSet { kind: OfficialAreaKind, file: Option<Digest> },
    "territory.services_declared" => ServicesDeclared { bands: Vec<Band> },
    "territory.feeder_links_set" => FeederLinksSet { stations: Vec<FeederLinkStation> },
    "commitment.made" => CommitmentMade {
        commitment: CommitmentId,
        network: NetworkId,
        kind: CommitmentKind,
        dated: Time,
    },
    "commitment.withdrawn" => CommitmentWithdrawn { commitment: CommitmentId, network: NetworkId },
    "examination.submitted" => FilingSubmitted {
        examination: ExaminationId,
        network: NetworkId,
        esim_type: EsimTypeId,
    },
    "examination.concluded" => FindingRecorded { examination: ExaminationId, finding: BureauFinding },
    "examination.published" => FindingPublished {
        examination: ExaminationId,
        finding: BureauFinding,
        ific_number: u32,
    },
    "import.run" => ImportRun { sheet: Sheet, file: Digest, rows: usize, invalid: usize, applied: bool },
});

impl RegistryEvent {
    /// The agreement that it is about.
    pub fn agreement(&self) -> Option<AgreementId> {
        match *self {
            Self::AgreementProposed { agreement, .. }
            | Self::AgreementAgreed { agreement, .. }
            | Self::AgreementClosed { agreement, .. }
            | Self::AgreementLapsing { agreement, .. } => Some(agreement),
            _ => None,
        }
    }
}

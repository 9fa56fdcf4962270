use crate::{
    Time,
    id::*,
    registry::{EsimKind, OrganisationKind},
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
        operator: OrganisationId,
        longitude: Degrees,
        bands: Vec<Band>,
    },
    "contact_point.added" => ContactPointAdded { contact_point: ContactPointId, network: Option<NetworkId> },
    "contact_point.removed" => ContactPointRemoved { contact_point: ContactPointId },
    "esim.registered" => EsimRegistered { esim: EsimId, network: NetworkId, name: String, kind: EsimKind },
    "authorization.granted" => AuthorizationGranted {
        authorization: AuthorizationId,
        network: NetworkId,
        esim: Option<EsimId>,
        valid_from: Time,
        valid_until: Option<Time>,
    },
    "authorization.accepted" => AuthorizationAccepted { authorization: AuthorizationId },
    "authorization.revoked" => AuthorizationRevoked { authorization: AuthorizationId },
});

//! Everything that can happen. An event's type is also its routing key on the bus.
//!
//! Events refer to people by identifier and to free text by hash, so that either can be erased.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    account::{Role, SignInChange, TokenScope},
    case::{Mitigation, Outcome, PartyRole},
    id::*,
    log::SealedText,
    notice::{Notice, Recipient},
    order::OrderAction,
    registry::{EsimKind, OrganisationKind},
    report::Observation,
    secret::Digest,
    units::{Band, Degrees},
};

/// Declares an enum of events, each behind the name by which the outside knows it.
macro_rules! events {
    ($name:ident { $($(#[$doc:meta])* $type:literal => $variant:ident $fields:tt),+ $(,)? }) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
        #[serde(tag = "type", rename_all_fields = "camelCase")]
        pub enum $name {
            $($(#[$doc])* #[serde(rename = $type)] $variant $fields),+
        }

        impl $name {
            const TYPES: &[&str] = &[$($type),+];

            fn type_name(&self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => $type),+
                }
            }
        }
    };
}

/// Gathers each service's events into one type.
macro_rules! families {
    ($($variant:ident($family:ident)),+ $(,)?) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
        #[serde(untagged)]
        pub enum Event {
            $($variant($family)),+
        }

        impl Event {
            pub fn type_name(&self) -> &'static str {
                match self {
                    $(Self::$variant(event) => event.type_name()),+
                }
            }

            pub fn type_names() -> impl Iterator<Item = &'static str> {
                [$($family::TYPES),+].into_iter().flatten().copied()
            }
        }

        $(impl From<$family> for Event {
            fn from(event: $family) -> Self {
                Self::$variant(event)
            }
        })+
    };
}

families! {
    Case(CaseEvent),
    Order(OrderEvent),
    Report(ReportEvent),
    Page(PageEvent),
    Registry(RegistryEvent),
    Account(AccountEvent),
}

impl Event {
    /// The free text that goes with the event.
    pub fn text(&self) -> Option<&SealedText> {
        match self {
            Self::Case(CaseEvent::RemarkAdded { text, .. }) => Some(text),
            Self::Order(OrderEvent::Issued { remarks, .. }) => remarks.as_ref(),
            _ => None,
        }
    }
}

events!(ReportEvent {
    /// An administration filed a report. `sha256` is of a random salt followed by the stored report.
    "report.filed" => Filed {
        report: ReportId,
        reference: String,
        reporter: OrganisationId,
        observation: Observation,
        sha256: Digest,
    },
    "draft.saved" => DraftSaved { draft: DraftId, revision: i32 },
    /// An operator handed its draft to its administration.
    "draft.submitted" => DraftSubmitted { draft: DraftId, administration: OrganisationId },
    "draft.filed" => DraftFiled { draft: DraftId, report: ReportId },
    "draft.discarded" => DraftDiscarded { draft: DraftId },
    "attachment.uploaded" => AttachmentUploaded { attachment: AttachmentId, size: i64, sha256: Digest },
});

events!(CaseEvent {
    "case.opened" => Opened {
        report: ReportId,
        reference: String,
        reporter: OrganisationId,
        observation: Observation,
    },
    /// A network was asked to trace the source.
    "case.network_asked" => NetworkAsked { network: NetworkId, name: String, named_in_report: bool },
    "case.party_joined" => PartyJoined {
        network: NetworkId,
        organisation: OrganisationId,
        role: PartyRole,
        acknowledge_by: Option<Time>,
    },
    /// An authorizing administration left, because the terminal found is not the one it licensed.
    "case.party_released" => PartyReleased { network: NetworkId, organisation: OrganisationId },
    "case.acknowledged" => Acknowledged { network: NetworkId, organisation: OrganisationId },
    /// A party did not acknowledge within the installation's deadline.
    "case.deadline_missed" => DeadlineMissed { network: NetworkId, organisation: OrganisationId },
    "case.terminal_identified" => TerminalIdentified {
        network: NetworkId,
        esim: EsimId,
        name: String,
        authorized_by: Vec<OrganisationId>,
    },
    "case.network_ruled_out" => NetworkRuledOut { network: NetworkId },
    /// No network is being asked, so the reporter must act.
    "case.triage_needed" => TriageNeeded {},
    "case.mitigation_changed" => MitigationChanged {
        esim: EsimId,
        mitigation: Mitigation,
        confirm_by: Option<Time>,
    },
    /// Words that go with the step before, within one inquiry or for all who are involved.
    "case.remark_added" => RemarkAdded { network: Option<NetworkId>, text: SealedText },
    "case.resolved" => Resolved { outcome: Outcome },
});

events!(OrderEvent {
    /// `sequence` counts the terminal's orders. An NCMC never applies one after a higher one.
    "order.issued" => Issued {
        order: OrderId,
        esim: EsimId,
        sequence: i32,
        action: OrderAction,
        case: Option<CaseId>,
        issuer: OrganisationId,
        confirm_by: Time,
        remarks: Option<SealedText>,
    },
    "order.delivered" => Delivered { order: OrderId, esim: EsimId },
    "order.confirmed" => Confirmed { order: OrderId, esim: EsimId },
    "order.overdue" => Overdue { order: OrderId, esim: EsimId },
    "order.lifted" => Lifted { order: OrderId, esim: EsimId },
    "order.superseded" => Superseded { order: OrderId, esim: EsimId },
});

impl OrderEvent {
    pub fn subject(&self) -> (OrderId, EsimId) {
        match *self {
            Self::Issued { order, esim, .. }
            | Self::Delivered { order, esim }
            | Self::Confirmed { order, esim }
            | Self::Overdue { order, esim }
            | Self::Lifted { order, esim }
            | Self::Superseded { order, esim } => (order, esim),
        }
    }
}

events!(PageEvent {
    /// The mail server accepted a notice.
    "page.sent" => Sent { page: PageId, notice: Notice, organisation: OrganisationId, recipient: Recipient },
    /// A notice could not be delivered, and will not be tried again.
    "page.failed" => Failed { page: PageId, notice: Notice, organisation: OrganisationId, recipient: Recipient },
    /// The organisation has neither a contact point nor a manager to tell.
    "page.unreachable" => Unreachable { notice: Notice, organisation: OrganisationId },
});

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

events!(AccountEvent {
    "account.invited" => Invited { account: AccountId, organisation: OrganisationId, role: Role },
    "account.role_changed" => RoleChanged { account: AccountId, role: Role },
    "account.disabled" => Disabled { account: AccountId },
    "account.profile_updated" => ProfileUpdated { account: AccountId },
    "account.reset_requested" => ResetRequested { account: AccountId },
    "account.sign_in_changed" => SignInChanged { account: AccountId, change: SignInChange },
    "account.signed_in" => SignedIn { account: AccountId, token: TokenId },
    "token.created" => TokenCreated { token: TokenId, scope: TokenScope, networks: Vec<NetworkId> },
    "token.revoked" => TokenRevoked { token: TokenId },
});

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Service;

    #[test]
    fn services_subscribe_only_to_events_that_exist() {
        for name in Service::ALL.iter().flat_map(|service| service.subscriptions()) {
            assert!(Event::type_names().any(|known| known == *name), "{name}");
        }
    }
}

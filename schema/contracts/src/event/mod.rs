//! Everything that can happen. An event's type is also its routing key on the bus.
//!
//! Events refer to people by identifier and to free text by hash, so that either can be erased.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::log::{SealedFile, SealedText};

/// Declares an enum of events, each behind the name by which the outside knows it.
macro_rules! events {
    ($name:ident { $($(#[$doc:meta])* $type:literal => $variant:ident $fields:tt),+ $(,)? }) => {
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(tag = "type", rename_all_fields = "camelCase")]
        pub enum $name {
            $($(#[$doc])* #[serde(rename = $type)] $variant $fields),+
        }

        impl $name {
            pub(super) const TYPES: &[&str] = &[$($type),+];

            pub(super) fn type_name(&self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => $type),+
                }
            }
        }
    };
}

mod account;
mod audit;
mod case;
mod letter;
mod order;
mod page;
mod registry;
mod report;
mod tracking;

pub use account::AccountEvent;
pub use audit::AuditEvent;
pub use case::CaseEvent;
pub use letter::LetterEvent;
pub use order::{ControlEvent, OrderEvent};
pub use page::{DeskEvent, MailEvent, PageEvent};
pub use registry::RegistryEvent;
pub use report::ReportEvent;
pub use tracking::TrackingEvent;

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
    Control(ControlEvent),
    Tracking(TrackingEvent),
    Report(ReportEvent),
    Page(PageEvent),
    Desk(DeskEvent),
    Mail(MailEvent),
    Letter(LetterEvent),
    Registry(RegistryEvent),
    Account(AccountEvent),
    Audit(AuditEvent),
}

impl Event {
    /// The free text that goes with the event.
    pub fn text(&self) -> Option<&SealedText> {
        match self {
            Self::Case(
                CaseEvent::RemarkAdded { text, .. }
                | CaseEvent::MessagePosted { text, .. }
                | CaseEvent::NoteAdded { text, .. }
                | CaseEvent::ResponsibilityDenied { text, .. }
                | CaseEvent::InformationRequested { text, .. }
                | CaseEvent::InformationGiven { text, .. }
                | CaseEvent::InformationDeclined { text, .. }
                | CaseEvent::AssistanceRequested { text, .. }
                | CaseEvent::Recommended { text, .. }
                | CaseEvent::ReferredToBoard { text, .. }
                | CaseEvent::DifficultyFlagged { text, .. }
                | CaseEvent::AssistanceClosed { text, .. },
            )
            | Self::Letter(LetterEvent::Issued { text, .. })
            | Self::Order(OrderEvent::Refused { remarks: text, .. }) => Some(text),
            Self::Case(
                CaseEvent::TerminalRuledOut { remarks, .. }
                | CaseEvent::MuteTestAnswered { remarks, .. }
                | CaseEvent::PartyReminded { remarks, .. }
                | CaseEvent::StatementRecorded { text: remarks, .. }
                | CaseEvent::OrderRequested { remarks, .. },
            )
            | Self::Page(
                PageEvent::CallBegun { text: remarks, .. }
                | PageEvent::CallAnswered { remarks, .. },
            )
            | Self::Mail(
                MailEvent::Placed { text: remarks, .. } | MailEvent::Redacted { text: remarks, .. },
            )
            | Self::Order(OrderEvent::Issued { remarks, .. })
            | Self::Control(ControlEvent::FleetOrderIssued { remarks, .. })
            | Self::Registry(RegistryEvent::AgreementClosed { remarks, .. }) => remarks.as_ref(),
            _ => None,
        }
    }

    /// The uploads that go with it.
    pub fn files(&self) -> &[SealedFile] {
        match self {
            Self::Case(
                CaseEvent::MessagePosted { files, .. }
                | CaseEvent::NoteAdded { files, .. }
                | CaseEvent::ResponsibilityDenied { files, .. }
                | CaseEvent::InformationGiven { files, .. }
                | CaseEvent::InformationDeclined { files, .. },
            )
            | Self::Letter(LetterEvent::Issued { files, .. }) => files,
            _ => &[],
        }
    }
}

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

//! The API's objects. Each wraps a row that the caller has been allowed to see.

/// Declares a listable object around a row, whose cursor is its identifier.
macro_rules! node {
    ($name:ident($row:ty), $($id:ident).+) => {
        pub struct $name($row);

        impl From<$row> for $name {
            fn from(row: $row) -> Self {
                Self(row)
            }
        }

        impl $crate::connection::Node for $name {
            fn cursor(&self) -> String {
                self.0.$($id).+.to_string()
            }
        }
    };
}

/// Declares an object's fields: first those that only read its row, then any that look further.
macro_rules! fields {
    (
        $(#[doc = $doc:literal])+ $name:ident |$it:ident|
        { $($(#[doc = $field_doc:literal])+ $field:ident: $type:ty = $value:expr;)+ }
        $($others:tt)*
    ) => {
        $(#[doc = $doc])+
        #[async_graphql::Object]
        impl $name {
            $($(#[doc = $field_doc])+
            async fn $field(&self) -> $type {
                let $it = &self.0;
                $value
            })+

            $($others)*
        }
    };
}

/// Declares an object around something that is worked out, and so is in no list of its own.
macro_rules! answer {
    ($name:ident($inner:ty)) => {
        pub struct $name($inner);

        impl From<$inner> for $name {
            fn from(inner: $inner) -> Self {
                Self(inner)
            }
        }
    };
}

mod case;
mod correspondence;
mod dealings;
mod inquiry;
mod log;
mod order;
mod paging;
mod people;
mod record;
mod registry;
mod report;
mod suspect;
mod tracking;

pub use case::Case;
pub use correspondence::{Correspondent, Letter, LetterTemplate, Offer, Statement};
pub use dealings::AssistanceRequest;
pub use log::AuditEntry;
pub use order::{FleetOrder, Order};
pub use paging::*;
pub use people::{Account, IdentityProvider, NewToken, Token, Viewer};
pub use record::{Checkpoint, InclusionProof, PeriodReport};
pub use registry::*;
pub use report::{Draft, Reading, Report};
pub use suspect::Evidence;
pub use tracking::{ControlCentre, Finding, PositionFile, StoredPosition};

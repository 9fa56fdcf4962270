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

mod case;
mod log;
mod order;
mod people;
mod registry;
mod report;

pub use case::Case;
pub use log::AuditEntry;
pub use order::Order;
pub use people::{Account, NewToken, Token, Viewer};
pub use registry::*;
pub use report::{Draft, Reading, Report};

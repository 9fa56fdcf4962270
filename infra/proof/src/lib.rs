//! What makes the audit log provable: an RFC 6962 tree, C2SP checkpoints, the format of an export,
//! and its check. Nothing here needs the database or the network.

mod case_file;
mod checkpoint;
pub mod line;
mod tree;
mod verify;

pub use case_file::{ENCLOSURES, LOG, verify_case_file};
pub use checkpoint::{Checkpoint, Key, Signer};
pub use tree::{Hash, Link, Nodes, extends, includes, leaf_hash};
pub use verify::{Fault, Summary, Trust, verify_export};

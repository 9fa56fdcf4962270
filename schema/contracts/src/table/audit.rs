use super::Document;
use crate::{
    id::*,
    secret::{Digest, Secret},
};

table! {
    /// The Merkle tree, with one row for each entry.
    leaf "audit_leaves" {
        /// From 0, with no gap.
        #[sea_orm(primary_key, auto_increment = false)]
        pub position: i64,
        pub entry_id: EntryId,
        /// Of the entry's salt, followed by its stored text.
        pub commitment: Digest,
        pub case_id: Option<CaseId>,
        /// From 0, with no gap.
        pub number_in_case: Option<i64>,
        /// The hash of the leaf before it in its case.
        pub previous_in_case: Option<String>,
        /// Its own hash, and then that of each subtree which it completes.
        pub hashes: Vec<u8>,
    }
}

table! {
    /// The latest alone. Any earlier tree can be proved from the leaves.
    checkpoint "audit_checkpoints" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub origin: String,
        pub size: i64,
        pub note: String,
    }
}

table! {
    /// The keys that have signed checkpoints. The last one does now.
    audit_key "audit_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub number: i32,
        pub verifier_key: String,
        /// `None` for a key that the host keeps, or that has been replaced.
        pub secret_key: Option<Document<Secret>>,
        /// The note in which the key before it named this one.
        pub hand_over: Option<String>,
    }
}

//! An export is JSON Lines: a header; the tree's leaves in order, each as an entry or as its hash;
//! a case file's files; and last the log's own entry about this export, which seals the rest.

use quietband_schema::{id::CaseId, secret::Digest};
use serde::{Deserialize, Serialize};
use sha2::{Digest as _, Sha256};

use crate::Link;

pub const FORMAT: u32 = 1;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Numbered {
    /// From 1, so that a line which is missing or out of place can be named.
    pub line: u64,
    #[serde(flatten)]
    pub content: Line,
}

/// The tree's hashes are in base 64, as in a checkpoint. Digests and salts are hexadecimal.
#[derive(Debug, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Line {
    Header {
        format: u32,
        checkpoint: String,
        /// From each key that the log has had to the next.
        hand_overs: Vec<String>,
        case: Option<CaseId>,
        /// The first leaf that follows, and the subtrees that hold those before it.
        first: u64,
        frontier: Vec<String>,
    },
    Entry(Leaf),
    /// Leaves that are none of the reader's business.
    Others {
        hashes: Vec<String>,
    },
    /// With `salt`, an entry holds the hash of that followed by the file.
    File {
        name: String,
        sha256: Digest,
        salt: Option<String>,
    },
    Seal {
        checkpoint: String,
        consistency: Vec<String>,
        leaf: Leaf,
    },
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Leaf {
    pub index: u64,
    /// Of the entry's salt, followed by its text.
    pub commitment: Digest,
    pub link: Option<Link>,
    /// `None` for a private entry of one of the reader's cases.
    pub entry: Option<Salted>,
    /// The entry's free text, unless it has none or that was redacted.
    pub text: Option<Salted>,
    pub proof: Vec<String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Salted {
    pub salt: String,
    pub content: String,
}

impl Salted {
    pub fn new(salt: &[u8], content: String) -> Self {
        Self { salt: hex::encode(salt), content }
    }

    pub(crate) fn digest(&self) -> Option<Digest> {
        Some(Digest::salted(&hex::decode(&self.salt).ok()?, &self.content))
    }
}

/// Numbers the lines of an export, and hashes them for its seal.
#[derive(Default)]
pub struct Writer {
    lines: u64,
    hasher: Sha256,
}

impl Writer {
    pub fn write(&mut self, content: Line) -> Vec<u8> {
        self.lines += 1;
        let mut bytes = serde_json::to_vec(&Numbered { line: self.lines, content })
            .expect("a line has only string keys");
        bytes.push(b'\n');
        self.hasher.update(&bytes);
        bytes
    }

    pub fn digest(&self) -> Digest {
        self.hasher.clone().into()
    }
}

pub fn encoded(hashes: &[crate::Hash]) -> Vec<String> {
    hashes.iter().map(ToString::to_string).collect()
}

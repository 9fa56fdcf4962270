//! The tree's leaves, and the hashes above them.

use std::{
    cell::RefCell,
    collections::{BTreeSet, HashMap},
};

use quietband_schema::{id::CaseId, secret::Digest, table::leaf};
use serde::{Deserialize, Serialize};
pub use tlog_tiles::Hash;
use tlog_tiles::{HASH_SIZE, HashReader};

/// An entry's place in its case. It is part of the leaf, so an entry that is left out shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub case: CaseId,
    /// From 0.
    pub number: u64,
    /// The hash of the case's leaf before this one.
    pub previous: Option<String>,
}

impl Link {
    /// `None` for a leaf that belongs to no case.
    pub fn of(row: &leaf::Model) -> Option<Self> {
        let (case, number) = (row.case_id?, row.number_in_case?.cast_unsigned());
        Some(Self { case, number, previous: row.previous_in_case.clone() })
    }

    /// That of the case's next entry, where `leaf` is the hash of this one's.
    pub fn next(&self, leaf: Hash) -> Self {
        Self { case: self.case, number: self.number + 1, previous: Some(leaf.to_string()) }
    }
}

/// A leaf is one line with its entry's salted hash and, in a case, one with its link.
pub fn leaf_hash(commitment: &Digest, link: Option<&Link>) -> Hash {
    let link = link
        .map(|it| format!("{} {} {}\n", it.case, it.number, it.previous.as_deref().unwrap_or("-")));
    tlog_tiles::record_hash(
        format!("{}\n{}", commitment.as_str(), link.unwrap_or_default()).as_bytes(),
    )
}

/// No log grows so large, and the library's arithmetic overflows in one that claims to have.
const LARGEST: u64 = 1 << 62;

pub fn includes((size, root): (u64, Hash), (index, leaf): (u64, Hash), proof: &[Hash]) -> bool {
    size <= LARGEST && tlog_tiles::check_record(&proof.to_vec(), size, root, index, leaf).is_ok()
}

/// Whether a tree only adds to an earlier one. Every tree extends the empty one.
pub fn extends(
    (size, root): (u64, Hash),
    (earlier_size, earlier_root): (u64, Hash),
    proof: &[Hash],
) -> bool {
    match earlier_size {
        0 => {
            proof.is_empty()
                && earlier_root == tlog_tiles::EMPTY_HASH
                && (size > 0 || root == earlier_root)
        }
        _ => {
            size <= LARGEST
                && tlog_tiles::check_tree(&proof.to_vec(), size, root, earlier_size, earlier_root)
                    .is_ok()
        }
    }
}

/// Some of a tree's hashes, each under the leaf that completed it. A calculation that needs others
/// gives nonsense, and notes which leaves to load before it is run again.
#[derive(Default)]
pub struct Nodes {
    known: HashMap<u64, Vec<u8>>,
    missing: RefCell<BTreeSet<u64>>,
}

impl Nodes {
    pub fn learn(&mut self, position: u64, hashes: Vec<u8>) {
        self.known.insert(position, hashes);
    }

    pub fn take_missing(&mut self) -> BTreeSet<u64> {
        self.missing.take()
    }

    /// Returns what is to be stored with the leaf.
    pub fn append(&mut self, position: u64, leaf: Hash) -> Vec<u8> {
        let hashes =
            tlog_tiles::stored_hashes_for_record_hash(position, leaf, self).unwrap_or_default();
        let hashes = Vec::from_iter(hashes.iter().flat_map(|hash| hash.0));
        self.learn(position, hashes.clone());
        hashes
    }

    /// A leaf's own hash comes first in what is stored with it.
    pub fn leaf_in(stored: &[u8]) -> Hash {
        Hash(stored.first_chunk().copied().unwrap_or_default())
    }

    pub fn root(&self, size: u64) -> Hash {
        tlog_tiles::tree_hash(size, self).unwrap_or(tlog_tiles::EMPTY_HASH)
    }

    /// Empty unless `index` is below `size`.
    pub fn inclusion(&self, size: u64, index: u64) -> Vec<Hash> {
        tlog_tiles::prove_record(size, index, self).unwrap_or_default()
    }

    /// Empty unless `earlier` is between 0 and `size`.
    pub fn consistency(&self, size: u64, earlier: u64) -> Vec<Hash> {
        tlog_tiles::prove_tree(size, earlier, self).unwrap_or_default()
    }

    /// The roots of the whole subtrees that make up the first `size` leaves, the largest first.
    pub fn frontier(&self, size: u64) -> Vec<Hash> {
        self.read_hashes(&tlog_tiles::sub_tree_index(0, size, Vec::new())).unwrap_or_default()
    }
}

impl HashReader for Nodes {
    fn read_hashes(&self, indexes: &[u64]) -> Result<Vec<Hash>, tlog_tiles::Error> {
        let read = |&index: &u64| {
            let (level, nth) = tlog_tiles::split_stored_hash_index(index);
            let position = ((nth + 1) << level) - 1;
            let Some(stored) = self.known.get(&position) else {
                self.missing.borrow_mut().insert(position);
                return Hash([0; HASH_SIZE]);
            };
            Self::leaf_in(stored.get(usize::from(level) * HASH_SIZE..).unwrap_or_default())
        };
        Ok(indexes.iter().map(read).collect())
    }
}

/// Works a root out from leaves that come one after another, and keeps none of them.
pub(crate) struct Frontier {
    pub size: u64,
    subtrees: Vec<Hash>,
}

impl Frontier {
    pub fn new(size: u64, subtrees: Vec<Hash>) -> Option<Self> {
        (size <= LARGEST && subtrees.len() == size.count_ones() as usize)
            .then_some(Self { size, subtrees })
    }

    pub fn push(&mut self, leaf: Hash) {
        let completed =
            self.subtrees.split_off(self.subtrees.len() - self.size.trailing_ones() as usize);
        self.subtrees.push(
            completed.into_iter().rfold(leaf, |right, left| tlog_tiles::node_hash(left, right)),
        );
        self.size += 1;
    }

    pub fn root(&self) -> Hash {
        let from_the_right = self.subtrees.iter().copied().rev();
        from_the_right
            .reduce(|right, left| tlog_tiles::node_hash(left, right))
            .unwrap_or(tlog_tiles::EMPTY_HASH)
    }
}

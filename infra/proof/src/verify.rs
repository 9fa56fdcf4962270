//! Checks an export with nothing but a verifier key. It reads entries as plain JSON, so it also
//! checks those of kinds that were added after it was built.

use std::{
    collections::{BTreeMap, HashMap, HashSet},
    io::{BufRead, Read},
};

use quietband_schema::{id::CaseId, secret::Digest};
use serde_json::Value;
use sha2::{Digest as _, Sha256};

use crate::{
    Checkpoint, Hash, Key, extends, includes, leaf_hash,
    line::{FORMAT, Leaf, Line, Numbered},
    tree::Frontier,
};

const LONGEST_LINE: u64 = 16 << 20;

pub struct Trust {
    pub key: Key,
    /// A checkpoint that was kept from earlier.
    pub since: Option<Checkpoint>,
}

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    /// It proves nothing either way.
    #[error("{0}")]
    Unusable(String),
    #[error("{place}: {cause}")]
    Failed { place: String, cause: String },
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        Self::Unusable(format!("cannot read it: {error}"))
    }
}

pub struct Summary {
    pub checkpoint: Checkpoint,
    pub entries: u64,
    pub private_entries: u64,
    /// By name, with its hash and any salt.
    pub files: BTreeMap<String, (Digest, Option<String>)>,
    /// Every hash that an entry of a case file holds.
    pub(crate) vouched_for: HashSet<String>,
}

/// Stops at the first fault.
pub fn verify_export(mut export: impl BufRead, trust: &Trust) -> Result<Summary, Fault> {
    let (mut reading, mut hasher, mut bytes) = (None::<Reading>, Sha256::new(), Vec::new());
    for number in 1.. {
        let failed = |cause| Fault::Failed { place: format!("line {number}"), cause };
        bytes.clear();
        export.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut bytes)?;
        let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes).trim_ascii_end();
        let is_sealed = reading.as_ref().is_some_and(|it| it.is_sealed);
        let Numbered { line, content } = match serde_json::from_slice(text) {
            _ if is_sealed && bytes.is_empty() => break,
            _ if is_sealed && text.is_empty() => continue,
            _ if is_sealed => return Err(failed("this comes after the seal".to_owned())),
            Ok(line) => line,
            Err(_) if number == 1 => {
                return Err(Fault::Unusable(
                    "this is neither an export nor a case file".to_owned(),
                ));
            }
            Err(_) if bytes.is_empty() => {
                return Err(failed("the file ends without its seal".to_owned()));
            }
            Err(error) => return Err(failed(format!("it is damaged: {error}"))),
        };
        if line != number {
            return Err(failed(format!(
                "this is the export's line {line}, so a line is missing or out of order"
            )));
        }
        match &mut reading {
            Some(reading) => reading.take(content, &hasher).map_err(failed)?,
            None => reading = Some(Reading::begin(content, trust)?),
        }
        hasher = hasher.chain_update(text).chain_update("\n");
    }
    reading.map(|it| it.summary).ok_or_else(|| Fault::Unusable("it is empty".to_owned()))
}

struct Reading<'a> {
    since: Option<&'a Checkpoint>,
    /// The trusted key, and those that it has handed over to.
    keys: Vec<Key>,
    case: Option<CaseId>,
    frontier: Frontier,
    /// For each case, how many of its entries have come, and the hash of the last.
    chains: HashMap<CaseId, (u64, String)>,
    summary: Summary,
    is_sealed: bool,
}

impl<'a> Reading<'a> {
    fn begin(header: Line, trust: &'a Trust) -> Result<Self, Fault> {
        let failed = |cause: String| Fault::Failed { place: "line 1".to_owned(), cause };
        let Line::Header { format, checkpoint, hand_overs, case, first, frontier } = header else {
            return Err(failed("the header is missing".to_owned()));
        };
        if format > FORMAT {
            return Err(Fault::Unusable(format!(
                "it has format {format}, which needs a newer Quietband"
            )));
        }
        let hand_overs =
            Vec::from_iter(hand_overs.iter().filter_map(|note| Key::in_hand_over(note)));
        let mut keys = vec![trust.key.clone()];
        for (old, new) in &hand_overs {
            keys.extend(keys.contains(old).then(|| new.clone()));
        }
        let checkpoint = signed(&checkpoint, &keys).map_err(failed)?;
        if let Some(since) = &trust.since {
            let mut ever = hand_overs.iter().map(|(old, _)| old).chain(&keys);
            if !ever.any(|key| key.has_signed(&since.note)) {
                return Err(Fault::Failed {
                    place: "--since".to_owned(),
                    cause: "no key of this log has signed that checkpoint".to_owned(),
                });
            }
            if since.size < first {
                return Err(Fault::Unusable(
                    "that checkpoint is older than this case: check it against an export"
                        .to_owned(),
                ));
            }
        }
        let frontier = Frontier::new(first, decoded(&frontier).map_err(failed)?);
        let frontier =
            frontier.ok_or_else(|| failed("the frontier does not fit its size".to_owned()))?;
        let summary = Summary {
            checkpoint,
            entries: 0,
            private_entries: 0,
            files: BTreeMap::new(),
            vouched_for: HashSet::new(),
        };
        let mut reading = Self {
            since: trust.since.as_ref(),
            keys,
            case,
            frontier,
            chains: HashMap::new(),
            summary,
            is_sealed: false,
        };
        reading
            .meet_earlier(reading.frontier.size, Frontier::root)
            .map_err(failed)
            .map(|()| reading)
    }

    fn take(&mut self, line: Line, before: &Sha256) -> Result<(), String> {
        match line {
            Line::Header { .. } => Err("a second header".to_owned()),
            Line::Entry(leaf) => {
                self.entry(&leaf).map_err(|cause| format!("entry {}: {cause}", leaf.index))
            }
            Line::Others { hashes } => {
                decoded(&hashes)?.into_iter().try_for_each(|hash| self.advance(hash))
            }
            Line::File { name, sha256, salt } => {
                self.summary.files.insert(name, (sha256, salt));
                Ok(())
            }
            Line::Seal { checkpoint, consistency, leaf } => {
                self.seal(&checkpoint, &consistency, &leaf, before.clone().into())
            }
        }
    }

    fn entry(&mut self, leaf: &Leaf) -> Result<(), String> {
        ensure(leaf.index == self.frontier.size, || {
            format!("entry {} should be here", self.frontier.size)
        })?;
        let (hash, entry) = proven(leaf, &self.summary.checkpoint)?;
        if let Some(link) = &leaf.link {
            let before =
                self.chains.insert(link.case, (link.number.saturating_add(1), hash.to_string()));
            let (expected, previous) =
                before.map_or((0, None), |(count, last)| (count, Some(last)));
            ensure(link.number == expected, || {
                format!("number {expected} of {} is missing before it", link.case)
            })?;
            ensure(link.previous == previous, || {
                format!("it does not follow the last entry of {}", link.case)
            })?;
        }
        match entry {
            Some(entry) => {
                let mut held = HashSet::new();
                digests_in(&entry["event"], &mut held);
                let text = leaf
                    .text
                    .as_ref()
                    .map(|text| text.digest().is_some_and(|it| held.contains(it.as_str())));
                ensure(text != Some(false), || "its free text has been changed".to_owned())?;
                self.summary.vouched_for.extend(held.into_iter().filter(|_| self.case.is_some()));
                self.summary.entries += 1;
            }
            None => self.summary.private_entries += 1,
        }
        self.advance(hash)
    }

    fn advance(&mut self, leaf: Hash) -> Result<(), String> {
        self.frontier.push(leaf);
        self.meet_earlier(self.frontier.size, Frontier::root)
    }

    /// Compares the tree with the earlier checkpoint, once it has that one's size.
    fn meet_earlier(
        &mut self,
        size: u64,
        root: impl FnOnce(&Frontier) -> Hash,
    ) -> Result<(), String> {
        let Some(since) = self.since.take_if(|since| since.size == size) else { return Ok(()) };
        ensure(since.root == root(&self.frontier), || {
            format!(
                "history has been rewritten: the first {size} entries are not those of the earlier checkpoint"
            )
        })
    }

    fn seal(
        &mut self,
        note: &str,
        consistency: &[String],
        leaf: &Leaf,
        lines: Digest,
    ) -> Result<(), String> {
        let (first, last) = (self.summary.checkpoint.tree(), signed(note, &self.keys)?);
        ensure((self.frontier.size, self.frontier.root()) == first, || {
            "the leaves above do not add up to the signed root".to_owned()
        })?;
        ensure(extends(last.tree(), first, &decoded(consistency)?), || {
            "the seal's tree does not extend the header's".to_owned()
        })?;
        let event = proven(leaf, &last)?.1.unwrap_or_default()["event"].take();
        let is_ours = event["type"] == "log.exported" && event["sha256"] == lines.as_str();
        ensure(is_ours, || "the lines above are not those that the log handed out".to_owned())?;
        self.meet_earlier(last.size, |_| last.root)?;
        if let Some(since) = self.since {
            return Err(format!(
                "history has been cut, or this copy is older: it has {} entries, and the earlier checkpoint {}",
                first.0, since.size
            ));
        }
        self.is_sealed = true;
        Ok(())
    }
}

fn ensure(holds: bool, otherwise: impl FnOnce() -> String) -> Result<(), String> {
    holds.then_some(()).ok_or_else(otherwise)
}

fn signed(note: &str, keys: &[Key]) -> Result<Checkpoint, String> {
    let is_signed =
        |it: &Checkpoint| keys.iter().any(|key| key.origin() == it.origin && key.has_signed(note));
    Checkpoint::read(note)
        .filter(is_signed)
        .ok_or_else(|| "the checkpoint is not signed by that key".to_owned())
}

/// The leaf's hash, and its entry unless that is private.
fn proven(leaf: &Leaf, checkpoint: &Checkpoint) -> Result<(Hash, Option<Value>), String> {
    let is_intact = leaf
        .entry
        .as_ref()
        .map_or(leaf.text.is_none(), |it| it.digest().as_ref() == Some(&leaf.commitment));
    ensure(is_intact, || "it has been changed".to_owned())?;
    let hash = leaf_hash(&leaf.commitment, leaf.link.as_ref());
    ensure(includes(checkpoint.tree(), (leaf.index, hash), &decoded(&leaf.proof)?), || {
        "it is not in the signed tree".to_owned()
    })?;
    let entry: Option<Value> =
        leaf.entry.as_ref().map(|it| serde_json::from_str(&it.content).unwrap_or_default());
    // Or a host could keep an entry out of its case's chain.
    let is_linked = |entry: &Value| {
        entry["case"] == serde_json::json!(leaf.link.as_ref().map(|link| link.case))
    };
    ensure(entry.as_ref().is_none_or(is_linked), || {
        "it is not chained to its own case".to_owned()
    })?;
    Ok((hash, entry))
}

fn decoded(hashes: &[String]) -> Result<Vec<Hash>, String> {
    hashes
        .iter()
        .map(|text| Hash::parse_hash(text).map_err(|_| "a hash is damaged".to_owned()))
        .collect()
}

fn digests_in(value: &Value, found: &mut HashSet<String>) {
    match value {
        Value::String(text) if text.len() == 64 => drop(found.insert(text.clone())),
        Value::Array(items) => items.iter().for_each(|item| digests_in(item, found)),
        Value::Object(fields) => fields.values().for_each(|field| digests_in(field, found)),
        _ => {}
    }
}

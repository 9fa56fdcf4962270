//! The last order that was begun on each matter. It is on disk before the program runs, so a
//! replay is recognised even after a crash.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{ErrorKind, Write},
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use anyhow::Context;
use quietband_schema::{order::OrderAction, signed_order::Instruction};
use serde::{Deserialize, Serialize};

pub struct Ledger {
    path: PathBuf,
    matters: Mutex<BTreeMap<String, Latest>>,
    /// Held for as long as the agent runs, so that two never share a ledger.
    _lock: File,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
struct Latest {
    sequence: i32,
    action: OrderAction,
    done: bool,
}

#[derive(Debug, PartialEq)]
pub enum Verdict {
    Due,
    /// The terminal is already as this order wants it, by this order or a later one.
    InEffect,
    Stale,
}

/// Whether a terminal transmits at all is one matter, and each restriction on it is another. So an
/// order that keeps failing is not made stale by a later one about something else.
fn matter(order: &Instruction) -> String {
    let restriction = order.ends.or(order.action.restricts().then_some(order.order));
    restriction.map_or(order.esim.to_string(), |restriction| restriction.to_string())
}

impl Ledger {
    pub fn open(path: &Path) -> anyhow::Result<Self> {
        let lock = File::create(path.with_extension("lock"))
            .with_context(|| format!("cannot write beside {}", path.display()))?;
        lock.try_lock()
            .ok()
            .with_context(|| format!("another agent is using {}", path.display()))?;
        let matters = match fs::read(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => BTreeMap::new(),
            stored => serde_json::from_slice(&stored?)
                .with_context(|| format!("{} is damaged", path.display()))?,
        };
        Ok(Self { path: path.to_owned(), matters: Mutex::new(matters), _lock: lock })
    }

    pub fn judge(&self, order: &Instruction) -> Verdict {
        match self.matters.lock().unwrap_or_else(PoisonError::into_inner).get(&matter(order)) {
            Some(latest)
                if order.sequence <= latest.sequence
                    && latest.done
                    && latest.action == order.action =>
            {
                Verdict::InEffect
            }
            Some(latest) if order.sequence < latest.sequence => Verdict::Stale,
            _ => Verdict::Due,
        }
    }

    pub fn note(&self, order: &Instruction, done: bool) -> anyhow::Result<()> {
        let mut matters = self.matters.lock().unwrap_or_else(PoisonError::into_inner);
        matters
            .insert(matter(order), Latest { sequence: order.sequence, action: order.action, done });
        self.store(&serde_json::to_vec_pretty(&*matters)?)
            .with_context(|| format!("cannot write {}", self.path.display()))
    }

    fn store(&self, bytes: &[u8]) -> std::io::Result<()> {
        let partial = self.path.with_extension("partial");
        let mut file = File::create(&partial)?;
        file.write_all(bytes)?;
        file.sync_all()?;
        fs::rename(partial, &self.path)?;
        self.path.parent().map_or(Ok(()), |folder| File::open(folder)?.sync_all())
    }
}

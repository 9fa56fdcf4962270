//! The last order that was begun for each terminal. It is on disk before the program runs, so a
//! replay is recognised even after a crash.

use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{ErrorKind, Write},
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use anyhow::Context;
use quietband_schema::{id::EsimId, order::OrderAction, signed_order::Instruction};
use serde::{Deserialize, Serialize};

pub struct Ledger {
    path: PathBuf,
    terminals: Mutex<BTreeMap<EsimId, Latest>>,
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

impl Ledger {
    pub fn open(path: &Path) -> anyhow::Result<Self> {
        let lock = File::create(path.with_extension("lock"))
            .with_context(|| format!("cannot write beside {}", path.display()))?;
        lock.try_lock()
            .ok()
            .with_context(|| format!("another agent is using {}", path.display()))?;
        let terminals = match fs::read(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => BTreeMap::new(),
            stored => serde_json::from_slice(&stored?)
                .with_context(|| format!("{} is damaged", path.display()))?,
        };
        Ok(Self { path: path.to_owned(), terminals: Mutex::new(terminals), _lock: lock })
    }

    pub fn judge(&self, order: &Instruction) -> Verdict {
        match self.terminals.lock().unwrap_or_else(PoisonError::into_inner).get(&order.esim) {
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
        let mut terminals = self.terminals.lock().unwrap_or_else(PoisonError::into_inner);
        terminals
            .insert(order.esim, Latest { sequence: order.sequence, action: order.action, done });
        self.store(&serde_json::to_vec_pretty(&*terminals)?)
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

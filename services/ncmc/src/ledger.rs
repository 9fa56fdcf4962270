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
use quietband_schema::{Time, order::OrderAction, signed_order::Instruction};
use serde::{Deserialize, Serialize};

/// Far more than an installation's clocks differ by.
const CLOSE_SECONDS: i64 = 60;

pub struct Ledger {
    path: PathBuf,
    matters: Mutex<BTreeMap<String, Latest>>,
    /// Held for as long as the agent runs, so that two never share a ledger.
    _lock: File,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
struct Latest {
    mark: Mark,
    action: OrderAction,
    done: bool,
    /// The last that was begun with the opposite action.
    opposite: Option<Mark>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Mark {
    sequence: i32,
    issued_at: Time,
}

impl Mark {
    fn of(order: &Instruction) -> Self {
        Self { sequence: order.sequence, issued_at: order.issued_at }
    }

    /// An installation that is restored from a backup gives its last numbers out again.
    fn precedes(self, other: Self) -> bool {
        match (other.issued_at - self.issued_at).num_seconds() {
            apart if apart.abs() > CLOSE_SECONDS => apart > 0,
            _ => self.sequence < other.sequence,
        }
    }
}

impl Latest {
    fn judge(self, mark: Mark, action: OrderAction) -> Verdict {
        let undone_by = if action == self.action { self.opposite } else { Some(self.mark) };
        if self.done && action == self.action && !self.mark.precedes(mark) {
            Verdict::InEffect
        } else if undone_by.is_some_and(|later| mark.precedes(later)) {
            Verdict::Stale
        } else {
            Verdict::Due
        }
    }

    fn after(earlier: Option<Self>, mark: Mark, action: OrderAction, done: bool) -> Self {
        match earlier {
            Some(it) if it.action == action && mark.precedes(it.mark) => Self { done, ..it },
            Some(it) if it.action == action => Self { mark, done, ..it },
            _ => Self { mark, action, done, opposite: earlier.map(|it| it.mark) },
        }
    }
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
        let matters = self.matters.lock().unwrap_or_else(PoisonError::into_inner);
        matters
            .get(&matter(order))
            .map_or(Verdict::Due, |it| it.judge(Mark::of(order), order.action))
    }

    pub fn note(&self, order: &Instruction, done: bool) -> anyhow::Result<()> {
        let mut matters = self.matters.lock().unwrap_or_else(PoisonError::into_inner);
        let earlier = matters.get(&matter(order)).copied();
        matters.insert(matter(order), Latest::after(earlier, Mark::of(order), order.action, done));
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

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use OrderAction::{DisableTransmission as DISABLE, EnableTransmission as ENABLE};

    use super::*;

    fn mark(sequence: i32, second: u64) -> Mark {
        Mark { sequence, issued_at: Time::UNIX_EPOCH + Duration::from_secs(second) }
    }

    #[test]
    fn an_order_is_stale_only_after_one_that_undoes_it() {
        let begun =
            [(1, DISABLE, true), (2, ENABLE, true), (3, DISABLE, false), (4, DISABLE, false)];
        let after = |earlier, (number, action, done)| {
            Some(Latest::after(earlier, mark(number, 0), action, done))
        };
        let latest = begun.into_iter().fold(None, after).unwrap();

        let verdicts = begun.map(|(number, action, _)| latest.judge(mark(number, 0), action));

        assert_eq!(verdicts, [Verdict::Stale, Verdict::Stale, Verdict::Due, Verdict::Due]);
    }

    #[test]
    fn a_number_that_is_given_again_after_a_restore_is_a_new_order() {
        let before = Latest::after(None, mark(3, 0), DISABLE, true);
        assert_eq!(before.judge(mark(1, 600), DISABLE), Verdict::Due);

        let after = Latest::after(Some(before), mark(2, 700), ENABLE, true);
        assert_eq!(after.judge(mark(3, 0), DISABLE), Verdict::Stale);
    }
}

//! Keeps within what a relay allows. A mail that has no room stays in the database, so that one
//! which is more urgent can still go before it.

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use chrono::TimeDelta;
use quietband_runtime::Clock;
use quietband_schema::Time;
use tokio::sync::Notify;

const MINUTE: TimeDelta = TimeDelta::minutes(1);
/// Of each minute's mails, one in so many is kept for pages of the first priority.
const RESERVE: usize = 5;

/// For one process. `None` is no limit.
#[derive(Clone, Copy, Debug, Default)]
pub struct RelayLimits {
    pub connections: Option<usize>,
    pub mails_a_minute: Option<usize>,
}

pub struct Quota {
    limits: RelayLimits,
    clock: Clock,
    /// Told when a connection comes free.
    freed: Arc<Notify>,
    used: Mutex<Used>,
}

#[derive(Default)]
struct Used {
    under_way: usize,
    ended_at: VecDeque<Time>,
}

/// Room for one mail, until this is dropped.
pub struct Permit {
    quota: Arc<Quota>,
    is_spent: bool,
}

impl Quota {
    pub fn new(limits: RelayLimits, clock: Clock, freed: Arc<Notify>) -> Arc<Self> {
        Arc::new(Self { limits, clock, freed, used: Mutex::default() })
    }

    /// The priority up to which there is room now. It is negative if there is none.
    pub fn room(&self) -> i32 {
        let (mut used, now) = (self.used(), self.clock.now());
        while used.ended_at.pop_front_if(|at| *at <= now - MINUTE).is_some() {}
        let this_minute = used.under_way + used.ended_at.len();
        match (self.limits.connections, self.limits.mails_a_minute) {
            (Some(most), _) if used.under_way >= most => -1,
            (_, Some(most)) if this_minute >= most => -1,
            (_, Some(most)) if this_minute >= most - most / RESERVE => 0,
            _ => i32::MAX,
        }
    }

    /// Only one task may ask.
    pub fn admit(self: &Arc<Self>, priority: i32) -> Option<Permit> {
        (priority <= self.room()).then(|| {
            self.used().under_way += 1;
            Permit { quota: self.clone(), is_spent: false }
        })
    }

    fn used(&self) -> MutexGuard<'_, Used> {
        self.used.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Permit {
    /// The mail goes to the relay, and so counts for a minute.
    pub fn spend(&mut self) {
        self.is_spent = true;
    }
}

impl Drop for Permit {
    fn drop(&mut self) {
        let Quota { limits, clock, freed, .. } = &*self.quota;
        let mut used = self.quota.used();
        used.under_way -= 1;
        if self.is_spent && limits.mails_a_minute.is_some() {
            used.ended_at.push_back(clock.now());
        }
        if limits.connections.is_some() {
            freed.notify_one();
        }
    }
}

use std::{
    collections::HashMap,
    hash::Hash,
    sync::{Mutex, MutexGuard, PoisonError},
};

use chrono::TimeDelta;
use quietband_schema::Time;

/// A leaky bucket for each key, in this process alone. It is told the time, so tests can move it.
pub(crate) struct Throttle<K> {
    interval: TimeDelta,
    depth: TimeDelta,
    /// When each bucket will be empty again.
    empty_at: Mutex<HashMap<K, Time>>,
}

impl<K: Hash + Eq> Throttle<K> {
    /// Admits `burst` at once, and one more after each `interval`.
    pub fn new(interval: TimeDelta, burst: u32) -> Self {
        let depth = interval * i32::try_from(burst.max(1)).unwrap_or(i32::MAX);
        Self { interval, depth, empty_at: Mutex::default() }
    }

    pub fn admit(&self, key: K, now: Time) -> bool {
        let mut buckets = self.buckets();
        if buckets.len() == buckets.capacity() {
            buckets.retain(|_, empty_at| *empty_at > now);
        }
        let empty_at = buckets.entry(key).or_insert(now);
        let with_this = (*empty_at).max(now) + self.interval;
        let fits = with_this <= now + self.depth;
        if fits {
            *empty_at = with_this;
        }
        fits
    }

    /// Takes back an admission, for a limit that counts only failures.
    pub fn refund(&self, key: &K) {
        if let Some(empty_at) = self.buckets().get_mut(key) {
            *empty_at -= self.interval;
        }
    }

    fn buckets(&self) -> MutexGuard<'_, HashMap<K, Time>> {
        self.empty_at.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_burst_is_admitted_and_then_one_for_each_interval() {
        let (throttle, start) = (Throttle::new(TimeDelta::seconds(1), 3), Time::UNIX_EPOCH);
        let admitted = |key, now| (0..10).filter(|_| throttle.admit(key, now)).count();
        assert_eq!(admitted("a", start), 3);
        assert_eq!(admitted("b", start), 3);
        assert_eq!(admitted("a", start + TimeDelta::seconds(2)), 2);
    }
}

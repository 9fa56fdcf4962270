//! Bounds the requests that a process has in hand, and so its memory. No client gets more than half
//! of the places, so one that floods shuts nobody out.

use std::{
    collections::HashMap,
    hash::{BuildHasher, Hash, RandomState},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use quietband_schema::{
    reason,
    refusal::{ErrorCode, Refusal},
};

pub struct Crowd {
    places: usize,
    /// So that no token is kept.
    hasher: RandomState,
    present: Mutex<Present>,
}

#[derive(Default)]
struct Present {
    by_client: HashMap<u64, usize>,
    total: usize,
    turned_away: u64,
}

/// Given up when it is dropped.
pub struct Place(Arc<Crowd>, u64);

impl Crowd {
    pub(crate) fn new(places: usize) -> Arc<Self> {
        Arc::new(Self { places, hasher: RandomState::new(), present: Mutex::default() })
    }

    pub fn enter(self: &Arc<Self>, client: impl Hash) -> Result<Place, Refusal> {
        let (client, mut present) = (self.hasher.hash_one(client), self.present());
        let own = present.by_client.get(&client).copied().unwrap_or_default();
        if present.total >= self.places || own >= self.places.div_ceil(2) {
            present.turned_away += 1;
            let busy = reason!("limit-requests", limit = self.places);
            return Err(Refusal::new(ErrorCode::Unavailable, busy));
        }
        present.total += 1;
        present.by_client.insert(client, own + 1);
        Ok(Place(self.clone(), client))
    }

    /// Since the process started.
    pub fn turned_away(&self) -> u64 {
        self.present().turned_away
    }

    fn present(&self) -> MutexGuard<'_, Present> {
        self.present.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        let mut present = self.0.present();
        present.total -= 1;
        if let Some(own @ 2..) = present.by_client.remove(&self.1) {
            present.by_client.insert(self.1, own - 1);
        }
    }
}

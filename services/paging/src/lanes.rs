//! Each mail domain, webhook and telephone channel is a lane with a few places of its own, so one that is slow
//! delays no page but its own.

use std::{
    collections::{HashMap, HashSet},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use quietband_schema::{id::PageId, table::page};
use tokio::sync::{Notify, OwnedSemaphorePermit, Semaphore};

const PLACES: usize = 8;
/// With those that wait for a place. The rest stay in the database.
const LONGEST_LINE: usize = 64;

#[derive(Clone)]
pub struct Lanes {
    lanes: Arc<Mutex<HashMap<String, Lane>>>,
    /// Told when a lane that was full runs short of pages.
    wanting: Arc<Notify>,
}

struct Lane {
    pages: HashSet<PageId>,
    places: Arc<Semaphore>,
    is_full: bool,
}

/// A page is in its lane until this is dropped.
pub struct Ticket {
    lanes: Lanes,
    lane: String,
    page: PageId,
    places: Arc<Semaphore>,
    place: Option<OwnedSemaphorePermit>,
}

impl Lanes {
    pub fn new(wanting: Arc<Notify>) -> Self {
        Self { lanes: Arc::default(), wanting }
    }

    /// The lanes that take no page now, and the number of pages in the others.
    pub fn state(&self) -> (Vec<String>, u64) {
        let lanes = self.all();
        let full = lanes.iter().filter(|(_, lane)| lane.is_full).map(|(name, _)| name.clone());
        let others =
            lanes.values().filter(|lane| !lane.is_full).map(|lane| lane.pages.len() as u64);
        (full.collect(), others.sum())
    }

    /// `None` if its lane is full, or has it already.
    pub fn join(&self, page: &page::Model) -> Option<Ticket> {
        let mut lanes = self.all();
        let lane = lanes.entry(page.lane.clone()).or_insert_with(|| Lane {
            pages: HashSet::new(),
            places: Arc::new(Semaphore::new(PLACES)),
            is_full: false,
        });
        if lane.is_full || !lane.pages.insert(page.id) {
            return None;
        }
        lane.is_full = lane.pages.len() >= LONGEST_LINE;
        let places = lane.places.clone();
        Some(Ticket {
            lanes: self.clone(),
            lane: page.lane.clone(),
            page: page.id,
            places,
            place: None,
        })
    }

    fn all(&self) -> MutexGuard<'_, HashMap<String, Lane>> {
        self.lanes.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Ticket {
    pub async fn wait_for_a_place(&mut self) {
        self.place = self.places.clone().acquire_owned().await.ok();
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let mut lanes = self.lanes.all();
        let Some(lane) = lanes.get_mut(&self.lane) else { return };
        lane.pages.remove(&self.page);
        if lane.is_full && lane.pages.len() <= 2 * PLACES {
            lane.is_full = false;
            self.lanes.wanting.notify_one();
        }
        if lane.pages.is_empty() {
            lanes.remove(&self.lane);
        }
    }
}

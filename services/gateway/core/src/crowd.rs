//! Bounds the requests that a process has in hand, and so its memory. One address gets three
//! quarters of the places, and one token from there half, so that neither can shut the others out.

use std::{
    collections::HashMap,
    hash::{BuildHasher, RandomState},
    net::IpAddr,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use quietband_schema::{
    id::OrganisationId,
    reason,
    refusal::{ErrorCode, Refusal},
};

/// Its end is reached in a few seconds, so that whoever is let in is also served.
const LONGEST_LINE: usize = 32;

/// Where large requests wait for their turn.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Line {
    /// Apart, since it is they who send positions without pause.
    Operators,
    Others,
}

pub struct Crowd {
    places: usize,
    /// So that no token is kept.
    hasher: RandomState,
    present: Mutex<Present>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Group {
    Everybody,
    Address(IpAddr),
    Client(u64),
    InLine(Line),
    InLineFor(OrganisationId),
}

#[derive(Default)]
struct Present {
    counts: HashMap<Group, usize>,
    turned_away: u64,
}

/// Given up when it is dropped.
pub struct Place(Arc<Crowd>, Vec<Group>);

impl Crowd {
    pub(crate) fn new(places: usize) -> Arc<Self> {
        Arc::new(Self { places, hasher: RandomState::new(), present: Mutex::default() })
    }

    /// The token need not be checked yet, since that takes the database.
    pub fn enter(self: &Arc<Self>, address: IpAddr, token: &[u8]) -> Result<Place, Refusal> {
        let client = Group::Client(self.hasher.hash_one((address, token)));
        let shares = [(Group::Everybody, 4), (Group::Address(address), 3), (client, 2)];
        self.take_one_of(self.places, &shares).ok_or_else(|| {
            Refusal::new(ErrorCode::Unavailable, reason!("limit-requests", limit = self.places))
        })
    }

    pub fn join(self: &Arc<Self>, line: Line, sender: OrganisationId) -> Result<Place, Refusal> {
        let shares = [(Group::InLine(line), 4), (Group::InLineFor(sender), 2)];
        self.take_one_of(LONGEST_LINE, &shares).ok_or_else(|| {
            let busy = reason!("limit-large-requests", limit = LONGEST_LINE);
            Refusal::new(ErrorCode::Unavailable, busy)
        })
    }

    /// Each group may hold so many quarters of the places.
    fn take_one_of(self: &Arc<Self>, places: usize, shares: &[(Group, usize)]) -> Option<Place> {
        let mut present = self.present();
        let is_full = |(group, quarters): &(Group, usize)| {
            present.counts.get(group).is_some_and(|count| 4 * count >= quarters * places)
        };
        if shares.iter().any(is_full) {
            present.turned_away += 1;
            return None;
        }
        let groups = Vec::from_iter(shares.iter().map(|(group, _)| *group));
        groups.iter().for_each(|group| *present.counts.entry(*group).or_default() += 1);
        Some(Place(self.clone(), groups))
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
        let counts = &mut self.0.present().counts;
        for &group in &self.1 {
            if let Some(count @ 2..) = counts.remove(&group) {
                counts.insert(group, count - 1);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_token_gets_half_of_the_places_and_an_address_three_quarters() {
        let crowd = Crowd::new(8);
        let take_all = |host: u8, token: &[u8]| {
            Vec::from_iter(std::iter::from_fn(|| crowd.enter([192, 0, 2, host].into(), token).ok()))
        };
        let held = [take_all(1, b"a"), take_all(1, b"b"), take_all(2, b"a"), take_all(3, b"c")];
        assert_eq!(held.each_ref().map(Vec::len), [4, 2, 2, 0]);
        drop(held);
        assert!(crowd.present().counts.is_empty());
    }

    #[test]
    fn an_organisation_gets_half_of_a_line_and_a_full_line_leaves_the_other_free() {
        let crowd = Crowd::new(8);
        let take_all = |line| {
            let sender = OrganisationId::generate();
            Vec::from_iter(std::iter::from_fn(|| crowd.join(line, sender).ok()))
        };
        let held = [Line::Operators, Line::Operators, Line::Operators, Line::Others].map(take_all);
        assert_eq!(held.each_ref().map(Vec::len), [16, 16, 0, 16]);
    }
}

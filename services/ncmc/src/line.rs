//! Which terminal is worked on next. A new order goes before any that has failed, and the newest
//! first, so a fleet that cannot be reached does not keep an urgent order waiting.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet, HashMap},
};

use quietband_schema::{
    id::{EsimId, OrderId},
    signed_order::Instruction,
};
use tokio::time::Instant;

use crate::gateway::Offer;

/// One terminal's orders, in their sequence.
pub struct Turn {
    pub esim: EsimId,
    pub orders: Vec<(Instruction, Offer)>,
}

#[derive(Default)]
pub struct Line {
    /// The next is last.
    waiting: Vec<Turn>,
    in_hand: BTreeSet<EsimId>,
    /// Orders that have been tried, and when each may be tried again.
    tried: HashMap<OrderId, Instant>,
}

impl Line {
    /// Takes a new listing in place of the last. An offer that is not believed rests until `retry`.
    pub fn replace(
        &mut self,
        offers: Vec<Offer>,
        retry: Instant,
        believe: impl Fn(&Offer) -> Option<Instruction>,
    ) {
        let (listed, now) = (BTreeSet::from_iter(offers.iter().map(|it| it.id)), Instant::now());
        self.tried.retain(|order, _| listed.contains(order));
        let mut by_terminal = BTreeMap::<_, Vec<_>>::new();
        for offer in offers {
            if self.tried.get(&offer.id).is_some_and(|until| now < *until) {
                continue;
            }
            match believe(&offer) {
                Some(it) if self.in_hand.contains(&it.esim) => {}
                Some(it) => by_terminal.entry(it.esim).or_default().push((it, offer)),
                None => drop(self.tried.insert(offer.id, retry)),
            }
        }
        self.waiting = Vec::from_iter(by_terminal.into_iter().map(|(esim, mut orders)| {
            orders.sort_by_key(|(it, _)| it.sequence);
            Turn { esim, orders }
        }));
        self.waiting.sort_by_cached_key(|turn| {
            let urgency = |it: &Instruction| (Reverse(self.tried.get(&it.order)), it.issued_at);
            turn.orders.iter().map(|(it, _)| urgency(it)).max()
        });
    }

    pub fn begin_next(&mut self) -> Option<Turn> {
        self.waiting.pop().inspect(|turn| self.in_hand.extend([turn.esim]))
    }

    /// Even an order that succeeded rests, since a listing that is under way may still hold it.
    pub fn finish(&mut self, turn: Turn, retry: Instant) {
        self.in_hand.remove(&turn.esim);
        self.tried.extend(turn.orders.iter().map(|(it, _)| (it.order, retry)));
    }
}

use std::sync::Arc;

use chrono::{SubsecRound, TimeDelta, Utc};
use quietband_schema::Time;
use tokio::sync::watch;

/// The system's clock, plus an offset that tests and the demo can move. Clones share the offset.
#[derive(Clone, Debug, Default)]
pub struct Clock(Arc<watch::Sender<TimeDelta>>);

impl Clock {
    pub fn now(&self) -> Time {
        (Utc::now() + *self.0.borrow()).trunc_subsecs(6)
    }

    pub fn advance(&self, by: TimeDelta) {
        self.0.send_modify(|offset| *offset += by);
    }

    /// Wakes a loop that waits for a time, when the clock jumps.
    pub fn jumps(&self) -> watch::Receiver<TimeDelta> {
        self.0.subscribe()
    }
}

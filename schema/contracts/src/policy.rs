use chrono::TimeDelta;

/// How long each party has to answer. The Resolution sets no time limit, so these are the
/// installation's policy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Deadlines {
    /// For a permanent contact point to acknowledge (resolves 5.4).
    pub contact_point: TimeDelta,
    /// For an administration to acknowledge (resolves 4).
    pub administration: TimeDelta,
    /// For an NCMC to confirm an order (resolves 5.2).
    pub ncmc: TimeDelta,
}

impl Default for Deadlines {
    fn default() -> Self {
        Self {
            contact_point: TimeDelta::minutes(15),
            administration: TimeDelta::hours(24),
            ncmc: TimeDelta::minutes(5),
        }
    }
}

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
    /// For a case to move on, while an operator owes work in it.
    pub operator_progress: TimeDelta,
    /// The same, while an administration does; and so for it to act on a named terminal (resolves 4.2).
    pub administration_progress: TimeDelta,
    /// To answer a request for information (resolves 4.1).
    pub information: TimeDelta,
    /// For the Bureau to take up a request for action (instructs 1).
    pub bureau: TimeDelta,
    /// For the reporter to say whether the interference has gone.
    pub reporter: TimeDelta,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Policy {
    pub usual: Deadlines,
    /// When the victim is a safety service.
    pub safety: Deadlines,
}

impl Policy {
    /// A safety service never waits longer than any other, whatever the installation has set.
    pub fn deadlines(&self, safety_service: bool) -> Deadlines {
        let Self { usual, safety } = *self;
        if !safety_service {
            return usual;
        }
        Deadlines {
            contact_point: safety.contact_point.min(usual.contact_point),
            administration: safety.administration.min(usual.administration),
            ncmc: safety.ncmc.min(usual.ncmc),
            operator_progress: safety.operator_progress.min(usual.operator_progress),
            administration_progress: safety
                .administration_progress
                .min(usual.administration_progress),
            ..usual
        }
    }
}

impl Default for Policy {
    fn default() -> Self {
        let usual = Deadlines {
            contact_point: TimeDelta::minutes(15),
            administration: TimeDelta::hours(24),
            ncmc: TimeDelta::minutes(5),
            operator_progress: TimeDelta::hours(1),
            administration_progress: TimeDelta::hours(72),
            information: TimeDelta::hours(72),
            bureau: TimeDelta::hours(48),
            reporter: TimeDelta::days(7),
        };
        Self {
            usual,
            safety: Deadlines {
                contact_point: TimeDelta::minutes(5),
                administration: TimeDelta::hours(1),
                ncmc: TimeDelta::minutes(2),
                operator_progress: TimeDelta::minutes(20),
                administration_progress: TimeDelta::hours(4),
                ..usual
            },
        }
    }
}

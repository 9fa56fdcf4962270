//! The figures of a period, for a dashboard and for the Director's report (instructs 2).

use async_graphql::{OutputType, SimpleObject};

use crate::{
    case::{AssistanceStatus, DutyKind, Outcome},
    id::EsimId,
    registry::EsimKind,
};

choice! {
    /// The parts of the Resolution's bands that have rules of their own.
    pub enum BandSegment {
        /// 17.7–19.7 GHz, in which ESIM receive.
        Downlink,
        /// 27.5–28.6 GHz (Annex 1).
        LowerUplink,
        /// 28.6–29.1 GHz.
        MiddleUplink,
        /// 29.1–29.5 GHz (Annex 2).
        UpperUplink,
    }
}

/// What things are counted by.
pub trait Sort: OutputType + Ord {}

impl<T: OutputType + Ord> Sort for T {}

/// How many there are of one sort.
#[derive(Clone, Copy, Debug, PartialEq, SimpleObject)]
#[graphql(concrete(name = "CountByKind", params(EsimKind)))]
#[graphql(concrete(name = "CountByBand", params(BandSegment)))]
#[graphql(concrete(name = "CountByOutcome", params(Outcome)))]
#[graphql(concrete(name = "CountByDuty", params(DutyKind)))]
#[graphql(concrete(name = "CountByAssistanceStatus", params(AssistanceStatus)))]
#[graphql(concrete(name = "CountByTerminal", params(EsimId)))]
pub struct Count<K: Sort> {
    /// The sort, or null for those that are of none.
    pub of: Option<K>,
    /// How many.
    pub count: usize,
}

/// How long something took, in seconds, each time that it happened.
#[derive(Clone, Copy, Debug, PartialEq, SimpleObject)]
pub struct Durations {
    /// How often it happened.
    pub count: usize,
    /// Half took no longer.
    pub median_seconds: i64,
    /// Nine in ten took no longer.
    pub ninth_decile_seconds: i64,
    /// None took longer.
    pub longest_seconds: i64,
}

/// The cases that opened in a period, as far as your organisation may know them.
#[derive(Clone, Debug, PartialEq, SimpleObject)]
pub struct Figures {
    /// How many there are.
    pub cases: usize,
    /// By the kind of the first terminal named; null where none was.
    pub by_kind: Vec<Count<EsimKind>>,
    /// By the reported frequency; null outside the bands.
    pub by_band: Vec<Count<BandSegment>>,
    /// By how they ended; null for the others.
    pub by_outcome: Vec<Count<Outcome>>,
    /// From an operator's notice to its acknowledgement.
    pub operators_acknowledge: Option<Durations>,
    /// The same for administrations.
    pub administrations_acknowledge: Option<Durations>,
    /// From a case's opening until a terminal first fell silent.
    pub to_silence: Option<Durations>,
    /// By what was owed.
    pub missed_deadlines: Vec<Count<DutyKind>>,
    /// The requests to the Bureau in those cases.
    pub assistance: Vec<Count<AssistanceStatus>>,
    /// The terminals that are named in more than one, the most often first.
    pub repeat_terminals: Vec<Count<EsimId>>,
}

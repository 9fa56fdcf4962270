use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use crate::id::{CallId, CaseId, DeskId, NetworkId};

choice! {
    /// Why a desk is paged until somebody answers.
    pub enum CallKind {
        /// A case waits for its acknowledgement, or has made no progress.
        Case,
        /// An administration needs a permanent contact point at once (resolves 5.4).
        UrgentRequest,
        /// A test. Nothing has happened.
        Drill,
    }
}

/// What you need from a network's permanent contact point, at once.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RequestUrgentlyInput")]
pub struct RequestUrgently {
    /// A network that you have notified, or on which you have authorized terminals.
    pub network: NetworkId,
    /// A case in which that network is being asked, if this is about one.
    pub case: Option<CaseId>,
    /// What you need, and how to reach you.
    pub text: String,
}

/// A desk to test.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "StartDrillInput")]
pub struct StartDrill {
    /// One of your own, or the permanent contact point of a network that you have notified.
    pub desk: DeskId,
}

/// A call to your desk that you have taken up.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AnswerCallInput")]
pub struct AnswerCall {
    /// The call.
    pub call: CallId,
    /// For whoever called.
    pub remarks: Option<String>,
}

commands! {
    Paging:
    RequestUrgently -> CallId,
    StartDrill -> CallId,
    AnswerCall -> CallId,
}

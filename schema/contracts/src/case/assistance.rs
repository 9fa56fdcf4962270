//! The Bureau's part in a case (instructs 1).

use async_graphql::{InputObject, SimpleObject};
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::{AccountId, AssistanceId, CaseId, NetworkId, OrganisationId, TextId},
};

choice! {
    /// Why a case goes to the Bureau.
    pub enum AssistanceKind {
        /// For information (No. 15.41).
        Information,
        /// For action (No. 15.42).
        Action,
    }
}

choice! {
    /// Where a request to the Bureau stands.
    pub enum AssistanceStatus {
        /// The Bureau has not taken it up.
        Waiting,
        /// The Bureau is at work on it.
        TakenUp,
        /// It has gone to the Radio Regulations Board.
        Referred,
        /// The Bureau has closed it. The case is still the reporter's to close.
        Closed,
    }
}

choice! {
    /// What the Bureau does about a request. Any of them takes it up.
    pub enum BureauStep {
        /// Give it to `assignee`, or by default to yourself.
        Assign,
        /// Remind each party that owes something.
        Remind,
        /// Ask each non-GSO network's notifying administration which administrations have
        /// authorized its terminals (Resolution 123, instructs 4.1).
        AskForAuthorizers,
        /// Record a recommendation to the parties.
        Recommend,
        /// Note that it has gone to the Radio Regulations Board.
        Refer,
        /// Note a difficulty for the Director's report. The parties do not see this.
        FlagDifficulty,
        /// Close it.
        Close,
    }
}

choice! {
    /// A time limit that is law, and not the installation's policy.
    pub enum ClockKind {
        /// From the Bureau's reminder. A case that then persists goes to the Board.
        Remedy,
        /// From the Bureau's request for the list of authorizing administrations.
        List,
        /// From its reminder about that list. Without the list, the case then goes to the Board.
        ListReminder,
    }
}

/// A time limit of the Resolution that governs an inquiry.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
pub struct LegalClock {
    /// What it is for.
    pub kind: ClockKind,
    /// When the Bureau sent what began it.
    pub started_at: Time,
    /// When it runs out.
    pub due_at: Time,
    /// Whether it has.
    pub expired: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assistance {
    pub id: AssistanceId,
    /// The inquiry that it is about. Without one, every party knows of it.
    pub network: Option<NetworkId>,
    pub requester: OrganisationId,
    pub bureau: OrganisationId,
    pub kind: AssistanceKind,
    pub text: TextId,
    pub requested_at: Time,
    pub take_up_by: Option<Time>,
    pub status: AssistanceStatus,
    /// For the Bureau's eyes.
    pub assignee: Option<AccountId>,
    pub closed_at: Option<Time>,
}

/// A case to put before the Bureau, which will then see all that its reporter does.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RequestAssistanceInput")]
pub struct RequestAssistance {
    /// A case to which your administration is a party.
    pub case: CaseId,
    /// Whether the Bureau is to act.
    pub kind: AssistanceKind,
    /// The inquiry that it is about. By default your own; and from the reporter, all.
    pub network: Option<NetworkId>,
    /// What has happened, and what you need. Those inquiries' parties read this.
    pub text: String,
}

/// A step of the Bureau's.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ActOnAssistanceInput")]
pub struct ActOnAssistance {
    /// The request.
    pub request: AssistanceId,
    /// What to do.
    pub step: BureauStep,
    /// Required, except to assign or to remind.
    pub text: Option<String>,
    /// For `ASSIGN`: a colleague.
    pub assignee: Option<AccountId>,
}

commands! {
    Cases:
    RequestAssistance -> AssistanceId,
    ActOnAssistance -> AssistanceId,
}

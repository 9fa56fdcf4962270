//! What `paging` tells people, and the links that it sends them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::id::{AccountId, CaseId, ContactPointId, OrganisationId};

choice! {
    /// What a mail is about.
    pub enum Notice {
        /// You have become a party, and must acknowledge.
        CaseOpened,
        /// You have missed the deadline to acknowledge.
        Reminder,
        /// Your operator's contact point has missed its deadline.
        Escalation,
        /// No network is being asked about your report.
        TriageNeeded,
        /// A terminal has been named.
        TerminalIdentified,
        /// A terminal that was named is not the source.
        TerminalWithdrawn,
        /// Your terminal is not the source, and you owe nothing further.
        PartyReleased,
        /// The terminal is silent; say whether the interference has gone.
        TerminalSilenced,
        /// No order holds the terminal any more, although your case is open.
        TerminalFreed,
        /// The interference goes on, although your terminal is silent.
        InterferencePersists,
        /// The terminal transmits under a restriction; say whether that is enough.
        TerminalRestricted,
        /// A terminal is silent for a few minutes; say whether the interference pauses.
        MuteTestBegun,
        /// The reporter has said what happened during your mute test.
        MuteTestAnswered,
        /// The reporter asks you to give an order.
        OrderRequested,
        /// The reporter has closed the case.
        CaseResolved,
        /// There is an order for your NCMC.
        OrderIssued,
        /// An order has not been confirmed in time.
        OrderOverdue,
        /// The NCMC will not carry an order out.
        OrderRefused,
        /// A terminal has transmitted against a confirmed order.
        OrderBreached,
        /// Your NCMC's agent has stopped answering.
        NcmcSilent,
        /// A terminal of yours has transmitted where, or more strongly than, it may.
        LimitBreached,
        /// An operator asks you to file its draft.
        DraftSubmitted,
        /// Your administration has filed your draft.
        DraftFiled,
        /// Your administration has discarded your draft.
        DraftDiscarded,
        /// A network's side asks for your State's agreement.
        AgreementProposed,
        /// The other side has accepted, amended, refused or ended an agreement.
        AgreementChanged,
        /// An agreement will soon lapse.
        AgreementLapsing,
        /// You have been given an account.
        Invitation,
        /// You asked to choose a new password.
        PasswordReset,
    }
}

choice! {
    /// Where one mail to one person stands.
    pub enum PageStatus {
        /// It is still to be sent, or sent again.
        Pending,
        /// The mail server accepted it.
        Sent,
        /// It was no longer needed when its turn came.
        Dropped,
        /// The mail server refused it for good, or for too long.
        Failed,
    }
}

/// Someone to mail, by identifier, so that their address stays out of the log.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Recipient {
    ContactPoint(ContactPointId),
    Account(AccountId),
}

/// The one thing that a mailed link lets its holder do.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LinkPurpose {
    Acknowledge { case: CaseId, organisation: OrganisationId, recipient: Recipient },
    SetPassword { account: AccountId },
}

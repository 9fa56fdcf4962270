//! What `paging` tells people, and the links that it sends them.

use std::{fmt, str::FromStr};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    actor::Matter,
    id::{AccountId, ContactPointId, MalformedId, OrganisationId},
};

choice! {
    /// What a mail is about.
    pub enum Notice {
        /// You have become a party, and must acknowledge.
        CaseOpened,
        /// You have missed the deadline to acknowledge.
        Reminder,
        /// Your operator's contact point has missed its deadline.
        Escalation,
        /// You have acknowledged and owe work, but the case has stood still.
        NoProgress,
        /// Your operator's case has stood still, and its desk does not answer.
        OperatorStalled,
        /// An administration needs your permanent contact point at once.
        UrgentRequest,
        /// Your urgent request has been answered.
        UrgentAnswered,
        /// A permanent contact point has not answered an urgent request.
        UrgentUnanswered,
        /// This is a test: answer it as you would a real page.
        Drill,
        /// A permanent contact point has not answered a drill.
        DrillUnanswered,
        /// You are on call now.
        ShiftBegun,
        /// You are no longer on call.
        ShiftEnded,
        /// Within 14 days, your rota has nobody on call.
        RotaGap,
        /// The rota has changed under a stand-in, who may now cover the wrong time.
        StandInLeftBehind,
        /// The code that confirms your telephone number.
        TelephoneCode,
        /// No more SMS or voice calls go out today.
        TelephoneCapReached,
        /// For PagerDuty: the alert needs no answer any more.
        AlertResolved,
        /// A mail from your administration has become a draft report.
        MailDrafted,
        /// A mail waits until somebody says where it belongs.
        MailQuarantined,
        /// A letter of yours, on its way to a correspondent.
        Letter,
        /// A letter of yours has not arrived.
        LetterFailed,
        /// A correspondent has answered your letter.
        LetterAnswered,
        /// A correspondent has missed a deadline.
        CorrespondentLate,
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
        /// The reporter has amended its report, or observed the interference again.
        ReportChanged,
        /// A party has written to you.
        Message,
        /// A party denies that it is responsible.
        Denial,
        /// You are asked for information.
        InformationRequested,
        /// Your request for information has been answered or declined.
        InformationAnswered,
        /// Something that you owe is overdue.
        DutyOverdue,
        /// The other administration would let the operators deal with each other.
        DirectDealingProposed,
        /// You may deal with the other operator directly.
        DirectDealingAgreed,
        /// An administration has informed the Bureau, or asked it to act.
        AssistanceRequested,
        /// The Bureau has taken a step.
        BureauActed,
        /// The Bureau reminds you of what you owe.
        BureauReminder,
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
        /// A network's side shows you a finding that concerns your State.
        FindingDisclosed,
        /// A time limit that a Resolution sets has run out.
        ClockExpired,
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

impl Notice {
    /// Whether it is worth waking somebody for, and so goes by other channels than mail.
    pub fn wakes(self) -> bool {
        use Notice::*;
        matches!(
            self,
            CaseOpened
                | Reminder
                | Escalation
                | BureauReminder
                | NoProgress
                | OperatorStalled
                | UrgentRequest
                | UrgentUnanswered
                | Drill
                | MuteTestBegun
                | OrderIssued
                | OrderOverdue
                | OrderRefused
                | OrderBreached
                | NcmcSilent
        )
    }

    /// Where not all can go at once, the lowest goes first: what wakes somebody for the first time,
    /// then news, and then what they have been told before.
    pub fn priority(self) -> i32 {
        use Notice::*;
        match self {
            Reminder | NoProgress | BureauReminder | DutyOverdue | RotaGap | AgreementLapsing => 2,
            _ if self.wakes() => 0,
            _ => 1,
        }
    }
}

choice! {
    /// A way to reach somebody.
    pub enum Channel {
        /// A mail.
        Mail,
        /// Each of the desk's webhooks.
        Webhook,
        /// An SMS to a confirmed number.
        Sms,
        /// A voice call to a confirmed number.
        Voice,
        /// An alert in each of the desk's PagerDuty services.
        PagerDuty,
        /// A letter to a correspondent, by mail. No step of escalation can choose it.
        Letter,
    }
}

impl Channel {
    pub const FOR_STEPS: [Self; 5] =
        [Self::Mail, Self::Sms, Self::Voice, Self::PagerDuty, Self::Webhook];

    pub fn is_telephone(self) -> bool {
        matches!(self, Self::Sms | Self::Voice)
    }
}

choice! {
    /// What came of one try to deliver a page.
    pub enum AttemptOutcome {
        /// The mail server or the gateway accepted it.
        Accepted,
        /// It did not, and will be tried again.
        Deferred,
        /// It did not, and will not be tried again.
        Refused,
        /// The mail came back after it had been accepted.
        Bounced,
        /// The SMS arrived, or the call was picked up, perhaps by voicemail.
        Delivered,
        /// The SMS did not arrive, or the call was not picked up.
        Undelivered,
        /// The person pressed the key, or replied with the code.
        Answered,
    }
}

choice! {
    /// Where one page to one person stands.
    pub enum PageStatus {
        /// It is still to be sent, or sent again.
        Pending,
        /// The mail server or the gateway accepted it.
        Sent,
        /// It was no longer needed when its turn came.
        Dropped,
        /// It was refused for good or for too long, or it did not arrive.
        Failed,
    }
}

/// Someone to mail, by identifier, so that their address stays out of the log.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(Serialize, Deserialize, JsonSchema, sea_orm::DeriveValueType)]
#[serde(untagged, expecting = "expected the identifier of an account or of a contact point")]
#[sea_orm(value_type = "String")]
pub enum Recipient {
    ContactPoint(ContactPointId),
    Account(AccountId),
}

async_graphql::scalar!(
    Recipient,
    "RecipientId",
    "The identifier of an account or of a contact point."
);

impl fmt::Display for Recipient {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ContactPoint(id) => id.fmt(f),
            Self::Account(id) => id.fmt(f),
        }
    }
}

impl FromStr for Recipient {
    type Err = MalformedId;

    fn from_str(text: &str) -> Result<Self, MalformedId> {
        text.parse().map(Self::ContactPoint).or_else(|_| text.parse().map(Self::Account))
    }
}

/// Lets a recipient be a primary key.
impl sea_orm::TryFromU64 for Recipient {
    fn try_from_u64(_: u64) -> Result<Self, sea_orm::DbErr> {
        Err(sea_orm::DbErr::ConvertFromU64("Recipient"))
    }
}

/// The one thing that a mailed link lets its holder do.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LinkPurpose {
    Acknowledge { about: Matter, organisation: OrganisationId, recipient: Recipient },
    SetPassword { account: AccountId },
}

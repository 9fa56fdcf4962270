//! Letters to correspondents, and the complaints and data files that come from them.

use async_graphql::{InputObject, SimpleObject};
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    account::Language,
    case::{Outcome, Said, StatedTerminal},
    id::{AttachmentId, CaseId, DraftId, LetterId, MailId, OrganisationId, ReportId},
};

choice! {
    /// What a letter is for.
    pub enum LetterKind {
        /// The report, in the order of Appendix 10. The addressee's time to acknowledge begins.
        Report,
        /// A reminder of what the addressee owes.
        Reminder,
        /// A request for information (resolves 4.1). The addressee then owes an answer.
        InformationRequest,
        /// A request for the Bureau's assistance (No. 15.42).
        BureauRequest,
        /// What you have found and done about the interference.
        Answer,
        /// That the case is closed.
        Closing,
    }
}

choice! {
    /// Where a letter stands.
    pub enum LetterStatus {
        /// It has not gone, and can be changed.
        Draft,
        /// The mail server has yet to take it.
        Sending,
        /// The mail server has taken it.
        Sent,
        /// It was refused, or came back, for at least one address.
        Failed,
        /// Somebody has recorded that it went by other means.
        SentOtherwise,
    }
}

choice! {
    /// What can be done with the data file in a letter from another installation.
    pub enum OfferStatus {
        /// It holds a report or a statement to accept.
        Ready,
        /// It has been accepted before.
        Accepted,
        /// It is damaged, or was changed after it was signed.
        Altered,
        /// It is of a later version than this installation reads.
        TooNew,
        /// It is about none of your cases with that sender.
        NoCase,
        /// It holds only words, as a reminder does.
        NothingToAccept,
    }
}

choice! {
    /// How a data file's key compares with the last one accepted from its sender.
    pub enum KeyStatus {
        /// It is the same.
        Known,
        /// None has been accepted yet.
        New,
        /// It is another.
        Changed,
    }
}

/// Where the sender of a letter stands, for a program to read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject)]
#[serde(rename_all = "camelCase")]
pub struct Stated {
    /// What it says.
    pub said: Said,
    /// The name of the network that it speaks of.
    pub network: Option<String>,
    /// The terminal that it names.
    pub terminal: Option<StatedTerminal>,
    /// When that fell silent.
    pub silenced_at: Option<Time>,
    /// How the case ended.
    pub outcome: Option<Outcome>,
}

/// A letter to one of your correspondents. What you leave out is as `letterTemplate` has it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, InputObject)]
#[graphql(name = "WriteLetterInput")]
pub struct WriteLetter {
    /// A draft of yours that this replaces.
    pub letter: Option<LetterId>,
    /// The case.
    pub case: CaseId,
    /// The correspondent.
    pub to: OrganisationId,
    /// What it is for.
    pub kind: LetterKind,
    /// Its subject.
    pub subject: Option<String>,
    /// Its own words. The head, the provisions and the annexes are added to them.
    pub text: Option<String>,
    /// What you call the case.
    pub our_reference: Option<String>,
    /// What the addressee calls it.
    pub their_reference: Option<String>,
    /// The name and the title beneath it.
    pub signatory: Option<String>,
    /// Files of the case, or from `/uploads`.
    pub attachments: Option<Vec<AttachmentId>>,
    /// Whether it has the case's map.
    pub with_map: Option<bool>,
    /// Whether it has the positions of the terminals of yours that are named.
    pub with_positions: Option<bool>,
    /// Whether it has the signed data file, which another Quietband reads.
    pub with_data_file: Option<bool>,
    /// Whether it is mailed at once. Otherwise it is kept as a draft.
    #[graphql(default)]
    pub send: bool,
}

impl WriteLetter {
    /// A draft, exactly as the template has it.
    pub fn new(case: CaseId, to: OrganisationId, kind: LetterKind) -> Self {
        Self {
            letter: None,
            case,
            to,
            kind,
            subject: None,
            text: None,
            our_reference: None,
            their_reference: None,
            signatory: None,
            attachments: None,
            with_map: None,
            with_positions: None,
            with_data_file: None,
            send: false,
        }
    }
}

/// A draft letter that is ready to go.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SendLetterInput")]
pub struct SendLetter {
    /// The draft.
    pub letter: LetterId,
    /// How you have sent it yourself, such as `SIRRS`. Without this, it is mailed.
    pub means: Option<String>,
}

/// A draft letter that is not wanted.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DiscardLetterInput")]
pub struct DiscardLetter {
    /// The draft.
    pub letter: LetterId,
}

/// A complaint about a network of yours, from an administration that does not sign in.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DraftComplaintInput")]
pub struct Complaint {
    /// Its ITU symbol. It becomes your correspondent.
    pub administration: String,
    /// The mail of yours in which it came. The draft gets the values that are found in it.
    pub mail: Option<MailId>,
    /// For your letters to it, if it is new.
    pub language: Option<Language>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct DraftComplaint {
    pub correspondent: OrganisationId,
    pub mail: Option<MailId>,
}

/// A mail of yours whose `offer` is `READY`.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AcceptOfferInput")]
pub struct AcceptOffer {
    /// The mail.
    pub mail: MailId,
    /// Whether you accept it although its sender's key has changed.
    #[graphql(default)]
    pub with_changed_key: bool,
}

/// Notes a data file and its key, and files the report that it holds, if it holds one.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct AcceptFile(pub AcceptOffer);

commands! {
    Gateway:
    WriteLetter -> LetterId,
    SendLetter -> LetterId,
    DiscardLetter -> LetterId,
    DraftComplaint -> DraftId,
    AcceptFile -> Option<ReportId>,
}

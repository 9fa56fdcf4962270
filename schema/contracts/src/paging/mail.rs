use async_graphql::{InputObject, SimpleObject};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    id::{CaseId, MailId},
    secret::Digest,
};

choice! {
    /// What became of a mail that came in. Each is kept, whatever became of it.
    pub enum MailStatus {
        /// It has yet to be read.
        Waiting,
        /// It has joined its case.
        Placed,
        /// It answered an urgent request, a drill or a bundle, and holds nothing for a case.
        Answered,
        /// It has become a draft report.
        Drafted,
        /// Somebody must say where it belongs.
        Quarantined,
        /// Somebody has said that it belongs nowhere.
        Discarded,
        /// A machine seems to have written it. If a person did, it can be placed all the same.
        Automatic,
        /// The same mail had come before.
        Duplicate,
    }
}

impl MailStatus {
    /// Whether its holder may still add it to a case, or discard it.
    pub fn can_be_placed(self) -> bool {
        matches!(self, Self::Quarantined | Self::Automatic)
    }
}

choice! {
    /// Why a mail could not be placed.
    pub enum QuarantineReason {
        /// It answers a notice, but comes from an address that is not that organisation's.
        UnknownSender,
        /// It was not sent to the reply address of any notice.
        NoReplyToken,
        /// The notice that it answers belongs to no case that is still the sender's.
        NoCase,
        /// It was larger than the limit, and only its beginning is kept.
        TooLarge,
    }
}

/// A file that came with a mail.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema, SimpleObject)]
pub struct MailFile {
    /// What its sender called it.
    pub name: String,
    /// In bytes.
    pub size: u64,
    #[graphql(skip)]
    pub sha256: Digest,
}

/// A mail of yours that is quarantined or automatic, and the case to which it belongs.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "PlaceMailInput")]
pub struct PlaceMail {
    /// The mail. Its own words and its files are shown to the other parties, in your name.
    pub mail: MailId,
    /// A case to which you are a party.
    pub case: CaseId,
}

/// A mail in your quarantine that belongs nowhere.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "DiscardMailInput")]
pub struct DiscardMail {
    /// The mail.
    pub mail: MailId,
}

commands! {
    Paging:
    PlaceMail -> MailId,
    DiscardMail -> MailId,
}

use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::EntryId,
    notice::{Channel, Recipient},
    refusal::Refusal,
    secret::Secret,
};

/// A number that waits for the code which was sent to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Challenge {
    pub number: String,
    pub code: Secret,
    /// The entry whose page carries the code.
    pub entry: EntryId,
    pub expires_at: Time,
    pub wrong_tries: u32,
}

choice! {
    /// What the telephone service says about a page.
    pub enum CallbackKind {
        /// The SMS arrived, or the call was picked up.
        Delivered,
        /// It did not, or was not.
        Undelivered,
        /// The person pressed the key, or replied with the code.
        Answered,
        /// The person replied without the code.
        Misread,
    }
}

/// A number for SMS and voice calls. It is not used until it has been confirmed.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "SetTelephoneInput")]
pub struct SetTelephone {
    /// You; for a manager, any account or contact point of the organisation.
    pub person: Recipient,
    /// With its country code, such as `+1 202 555 0169`.
    pub number: String,
    /// How the code is sent: `SMS` or `VOICE`.
    #[graphql(default_with = "Channel::Sms")]
    pub code_by: Channel,
}

/// The code that a new number was sent.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "ConfirmTelephoneInput")]
pub struct ConfirmTelephone {
    /// Whose number it is.
    pub person: Recipient,
    /// Six digits.
    pub code: String,
}

/// Somebody who is to get no more SMS or voice calls.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RemoveTelephoneInput")]
pub struct RemoveTelephone {
    /// You; for a manager, any account or contact point of the organisation.
    pub person: Recipient,
}

/// A wrong code is an output, since the count of wrong tries must be committed.
pub type CodeChecked = Result<Recipient, Refusal>;

commands! {
    Paging:
    SetTelephone -> Recipient,
    ConfirmTelephone -> CodeChecked,
    RemoveTelephone -> Recipient,
}

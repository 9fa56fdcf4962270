//! What the parties write to each other, and to themselves.

use async_graphql::InputObject;
use serde::{Deserialize, Serialize};

use crate::{
    Time,
    id::{AttachmentId, CaseId, InformationRequestId, NetworkId, OrganisationId, TextId},
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct InformationRequest {
    pub id: InformationRequestId,
    /// The inquiry that reads it. Without one, it is between the reporter and the Bureau.
    pub network: Option<NetworkId>,
    pub from: OrganisationId,
    pub to: OrganisationId,
    pub text: TextId,
    pub asked_at: Time,
    pub due_at: Time,
    pub answer: Option<Answer>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub at: Time,
    pub declined: bool,
    pub text: TextId,
}

choice! {
    /// What a party's words are.
    pub enum MessageKind {
        /// For the other parties.
        Message,
        /// For your own organisation alone.
        Note,
        /// You put on record that you are not responsible, and why. Your duties stay.
        Denial,
    }
}

/// Words and files for a case.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "PostMessageInput")]
pub struct PostMessage {
    /// The case.
    pub case: CaseId,
    /// What they are.
    #[graphql(default_with = "MessageKind::Message")]
    pub kind: MessageKind,
    /// The inquiry that reads them. By default your own; and from the reporter or the Bureau, all.
    pub network: Option<NetworkId>,
    /// The words.
    pub text: String,
    /// Files from `/uploads`.
    #[graphql(default)]
    pub attachments: Vec<AttachmentId>,
}

/// Something that you need to know from another party (resolves 4.1).
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RequestInformationInput")]
pub struct RequestInformation {
    /// The case.
    pub case: CaseId,
    /// The party.
    pub to: OrganisationId,
    /// The inquiry that reads it, if there could be several.
    pub network: Option<NetworkId>,
    /// What you need.
    pub text: String,
}

/// Your answer to a request for information.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "AnswerInformationRequestInput")]
pub struct AnswerInformationRequest {
    /// The case.
    pub case: CaseId,
    /// The request.
    pub request: InformationRequestId,
    /// Whether you decline it.
    #[graphql(default)]
    pub declined: bool,
    /// The information, or your reason.
    pub text: String,
    /// Files from `/uploads`.
    #[graphql(default)]
    pub attachments: Vec<AttachmentId>,
}

commands! {
    Cases:
    PostMessage -> CaseId,
    RequestInformation -> CaseId,
    AnswerInformationRequest -> CaseId,
}

//! An entry of the audit log: who did what, when, and for whose eyes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{
    Service, Time,
    actor::{Actor, Agent, Credential},
    event::Event,
    id::{
        AccountId, AttachmentId, CaseId, ContactPointId, EntryId, EsimId, MailId, NetworkId,
        OrganisationId, TextId, TokenId,
    },
    notice::Recipient,
    secret::Digest,
};

/// An entry of the audit log, as it is stored and as it is published on the bus.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Entry {
    pub id: EntryId,
    pub at: Time,
    /// The service that wrote it.
    pub service: Service,
    pub by: Author,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub case: Option<CaseId>,
    pub audience: Audience,
    pub event: Event,
}

/// Who caused an entry. All empty means the installation itself: a rule, a deadline or its host.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, rename_all = "camelCase")]
pub struct Author {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub organisation: Option<OrganisationId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub account: Option<AccountId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub token: Option<TokenId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub contact_point: Option<ContactPointId>,
    /// The entry is this author's record of what a correspondent said, and not the correspondent's act.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub recorded: Option<Recorded>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Recorded {
    pub correspondent: OrganisationId,
    /// Without one, it was said in another way, such as by telephone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mail: Option<MailId>,
}

impl Author {
    /// Somebody who answered by mail or by telephone.
    pub fn writing(organisation: OrganisationId, sender: Recipient) -> Self {
        let (account, contact_point) = match sender {
            Recipient::Account(id) => (Some(id), None),
            Recipient::ContactPoint(id) => (None, Some(id)),
        };
        Self { organisation: Some(organisation), account, contact_point, ..Self::default() }
    }
}

impl From<&Actor> for Author {
    fn from(actor: &Actor) -> Self {
        Self {
            organisation: Some(actor.organisation),
            account: actor.account(),
            token: match actor.credential {
                Credential::Token(token) => Some(token),
                Credential::Link(_) => None,
            },
            contact_point: match actor.agent {
                Agent::Paged { recipient: Recipient::ContactPoint(id), .. } => Some(id),
                _ => None,
            },
            recorded: None,
        }
    }
}

/// Who may read an entry. A case's entries name a circle rather than its members, so that a party
/// which joins later reads what came before, and none learns from an entry who else was asked.
/// Once the Bureau has been told of a case, it is in every circle that has the reporter as such.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub enum Audience {
    /// Exactly these.
    Organisations(Vec<OrganisationId>),
    /// Every party that has not been ruled out.
    Parties,
    /// The reporter, and the parties whose network was named or found to be a source.
    Involved,
    /// The reporter, and the parties of one network's inquiry.
    Inquiry(NetworkId),
    /// The operator and the notifying administration of one inquiry, without the reporter.
    Tracers(NetworkId),
    /// The reporter, and the operator and the notifying administration of one inquiry.
    Network(NetworkId),
    /// The reporter, and the parties that answer for one terminal.
    Terminal(EsimId),
    /// The reporter, and this one party.
    Between(OrganisationId),
}

/// A file that goes with an entry. Whoever reads the entry may have it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SealedFile {
    pub id: AttachmentId,
    pub sha256: Digest,
}

/// Free text, kept beside the log so that it can be redacted without changing an entry.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct SealedText {
    pub id: TextId,
    /// Of a random salt followed by the text.
    pub sha256: Digest,
}

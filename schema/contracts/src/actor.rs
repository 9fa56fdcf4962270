//! Who is asking.

use serde::{Deserialize, Serialize};

use crate::{
    account::Role,
    id::{AccountId, CallId, CaseId, LinkId, NetworkId, OrganisationId, TokenId},
    notice::Recipient,
    registry::OrganisationKind,
};

/// What a command carries in place of rights, which are looked up again when it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Credential {
    Token(TokenId),
    Link(LinkId),
}

/// An authenticated caller. It always acts for exactly one organisation.
#[derive(Clone, Debug, PartialEq)]
pub struct Actor {
    pub organisation: OrganisationId,
    pub kind: OrganisationKind,
    /// A correspondent that has been invited. It acts in its cases, and is in no directory.
    pub is_guest: bool,
    pub credential: Credential,
    pub agent: Agent,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Agent {
    /// Someone signed in, or a program that holds their token.
    Person { account: AccountId, role: Role, read_only: bool },
    /// A network control and monitoring centre (resolves 5.2).
    Ncmc { networks: Vec<NetworkId> },
    /// Whoever holds the link that was mailed about one case, or one call.
    Paged { about: Matter, recipient: Recipient },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Matter {
    Case(CaseId),
    Call(CallId),
}

impl Actor {
    /// The person behind it, as a page would address them.
    pub fn recipient(&self) -> Option<Recipient> {
        match self.agent {
            Agent::Paged { recipient, .. } => Some(recipient),
            _ => self.account().map(Recipient::Account),
        }
    }
    pub fn account(&self) -> Option<AccountId> {
        match self.agent {
            Agent::Person { account, .. }
            | Agent::Paged { recipient: Recipient::Account(account), .. } => Some(account),
            Agent::Ncmc { .. } | Agent::Paged { .. } => None,
        }
    }
}

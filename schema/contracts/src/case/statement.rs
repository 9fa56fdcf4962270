//! What a correspondent said, as the organisation that heard it has recorded it.

use async_graphql::{InputObject, SimpleObject};
use serde::{Deserialize, Serialize};

use super::Outcome;
use crate::{
    Time,
    id::{CaseId, EsimId, MailId, NetworkId, OrganisationId},
    registry::EsimKind,
};

choice! {
    /// What a correspondent said. Each of these implies that it has received the report.
    pub enum Said {
        /// It has received the report; or the Bureau has taken the request up.
        Acknowledged,
        /// It named a terminal as the source.
        NamedTerminal,
        /// It has silenced a terminal, which this names too.
        Silenced,
        /// The terminal that it named is not the source after all.
        WithdrewTerminal,
        /// Its network is not the source.
        RuledOut,
        /// It denies that it is responsible. Its duties stay.
        Denied,
        /// It answered a request for information, or said something else.
        Answered,
        /// The reporter: the interference goes on, although the terminal is silent.
        Persists,
        /// The reporter has closed the case; or the Bureau, the request.
        Closed,
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Statement {
    pub correspondent: OrganisationId,
    pub recorded_by: OrganisationId,
    pub recorded_at: Time,
    pub said: Said,
    pub network: Option<NetworkId>,
    pub esim: Option<EsimId>,
    /// When the terminal fell silent, by the correspondent's word.
    pub silenced_at: Option<Time>,
    pub mail: Option<MailId>,
    pub their_reference: Option<String>,
}

/// A terminal as a correspondent describes it. It need not be registered.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, SimpleObject, InputObject)]
#[graphql(input_name = "StatedTerminalInput")]
pub struct StatedTerminal {
    /// Its name, or its ship's or aircraft's.
    pub name: String,
    /// What carries it.
    pub kind: EsimKind,
    /// An MMSI, an IMO number or an ICAO address.
    pub identifier: Option<String>,
}

/// What one of your correspondents said about a case. It goes on record as your own entry.
#[derive(Clone, Debug, Serialize, Deserialize, InputObject)]
#[graphql(name = "RecordStatementInput")]
pub struct RecordStatement {
    /// The case.
    pub case: CaseId,
    /// A party to it that does not sign in.
    pub correspondent: OrganisationId,
    /// What it said.
    pub said: Said,
    /// Which of its networks, if it answers for several. It can acknowledge or rule out all at once.
    pub network: Option<NetworkId>,
    /// By default, the one terminal that has been named already.
    pub terminal: Option<StatedTerminal>,
    /// For `SILENCED`: when, if it said so.
    pub silenced_at: Option<Time>,
    /// For `CLOSED` by the reporter: how the case ended.
    pub outcome: Option<Outcome>,
    /// The mail of yours in which it said so.
    pub mail: Option<MailId>,
    /// Its words. Without a mail they are required, and should say who spoke.
    pub text: Option<String>,
    /// What it calls the case.
    pub their_reference: Option<String>,
}

commands! {
    Cases:
    RecordStatement -> CaseId,
}

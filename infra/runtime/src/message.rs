//! What travels between processes, other than commands.

use std::sync::Arc;

use quietband_schema::{
    Service,
    id::{CaseId, EntryId, MessageId, OrganisationId},
    log::Entry,
    table::{alarm, outbox},
};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

pub(crate) enum Message {
    Entry(Box<Entry>),
    Alarm(Alarm),
}

/// A timer that has come due.
#[derive(Serialize, Deserialize)]
pub(crate) struct Alarm {
    pub alarm: MessageId,
    pub subject: Uuid,
}

impl Alarm {
    pub fn message(raised: &alarm::Model) -> serde_json::Result<outbox::Model> {
        let body = serde_json::to_string(&Self { alarm: raised.id, subject: raised.subject })?;
        Ok(addressed_to(raised.service, body))
    }
}

impl Message {
    pub fn decode(body: &[u8]) -> serde_json::Result<Self> {
        serde_json::from_slice(body)
            .map(Self::Alarm)
            .or_else(|_| serde_json::from_slice(body).map(Self::Entry))
    }

    pub fn id(&self) -> MessageId {
        match self {
            Self::Entry(entry) => entry.id.into(),
            Self::Alarm(alarm) => alarm.alarm,
        }
    }
}

/// The topic that reaches one service alone: for its alarms, and for messages that are replayed.
pub(crate) fn direct_topic(service: Service) -> String {
    format!("to.{service}")
}

pub(crate) fn addressed_to(service: Service, body: String) -> outbox::Model {
    outbox::Model { id: MessageId::generate(), topic: direct_topic(service), body }
}

pub(crate) fn receivers(topic: &str) -> impl Iterator<Item = Service> {
    let receives = move |service: &Service| {
        service.subscriptions().contains(&topic) || topic == direct_topic(*service)
    };
    Service::ALL.iter().copied().filter(receives)
}

/// News for subscriptions and open pages. It carries no content: a listener reads that from the
/// store, with its rights as they then are.
#[derive(Clone, Debug)]
pub enum Live {
    Changed(Arc<Change>),
    /// Some news may have been lost.
    Gap,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Change {
    pub entry: EntryId,
    pub event_type: String,
    pub case: Option<CaseId>,
    pub readers: Vec<OrganisationId>,
}

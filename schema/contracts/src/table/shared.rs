//! The audit log, and the plumbing that every service has a share of.

use uuid::Uuid;

use super::Document;
use crate::{Service, Time, id::*, log::Entry, secret::Digest};

table! {
    /// The database refuses to update or delete these rows.
    log_entry "audit_log" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: EntryId,
        pub at: Time,
        pub event_type: String,
        pub organisation_id: Option<OrganisationId>,
        pub case_id: Option<CaseId>,
        pub entry: Document<Entry>,
        /// Random, so that a hash of the entry gives nothing away.
        pub salt: Vec<u8>,
    }
}

table! {
    /// Entries that `audit` has yet to number. They commit in any order, so no cursor could follow them.
    unsealed "audit_queue" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub entry_id: EntryId,
    }
}

table! {
    /// The members of each entry's audience. Rows are added as parties join, and never taken away.
    log_reader "audit_readers" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub entry_id: EntryId,
        pub case_id: Option<CaseId>,
    }
}

table! {
    /// Free text. One that has been redacted has neither salt nor body.
    text "texts" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: TextId,
        pub salt: Vec<u8>,
        pub body: String,
    }
}

table! {
    /// Messages that committed with their change, until the bus has taken them.
    outbox "outbox" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: MessageId,
        pub topic: String,
        pub body: String,
    }
}

table! {
    /// Messages that have had their effect.
    inbox "inbox" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub message_id: MessageId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub service: Service,
    }
}

table! {
    /// Messages that kept failing, until someone replays them.
    parked "parked_messages" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: MessageId,
        pub service: Service,
        /// As it arrived, which may not even be text.
        pub body: Vec<u8>,
        pub error: String,
        pub parked_at: Time,
    }
}

table! {
    /// When a service must next look at a case or a terminal.
    timer "timers" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub subject: Uuid,
        #[sea_orm(primary_key, auto_increment = false)]
        pub service: Service,
        pub due_at: Time,
    }
}

table! {
    /// Timers that have come due, and are on their way to their service.
    alarm "alarms" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: MessageId,
        pub subject: Uuid,
        pub service: Service,
        pub due_at: Time,
    }
}

table! {
    idempotency_key "idempotency_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub command: String,
        #[sea_orm(primary_key, auto_increment = false)]
        pub key: String,
        pub input_digest: Digest,
        pub output: String,
        /// A caller's own key is never forgotten.
        pub forget_at: Option<Time>,
    }
}

use super::Document;
use crate::{
    Time,
    id::*,
    notice::{AttemptOutcome, Channel, LinkPurpose, Notice, PageStatus, Recipient},
    paging::*,
    secret::{Digest, Secret, legible_code},
};

table! {
    /// How a desk is paged. One without a row has no rota, and the usual steps.
    desk "desks" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: DeskId,
        pub organisation_id: OrganisationId,
        pub network_id: Option<NetworkId>,
        pub layers: Document<Vec<Layer>>,
        pub overrides: Document<Vec<Override>>,
        pub history: Document<RotaHistory>,
        /// The overrides under which the layers have changed.
        pub left_behind: Document<Vec<OverrideId>>,
        pub steps: Document<Vec<EscalationStep>>,
        pub repeats: i32,
        pub drill_every_days: Option<i32>,
        pub next_drill_at: Option<Time>,
        /// The secret part of its calendar feed's address.
        pub feed_key: String,
        /// Who was last told that they are on call.
        pub on_call: Option<Recipient>,
        /// The start of its first gap in the next 14 days.
        pub gap_at: Option<Time>,
        pub warned_at: Option<Time>,
    }
}

impl desk::Model {
    pub fn blank(desk: Desk) -> Self {
        Self {
            id: desk.id(),
            organisation_id: desk.organisation,
            network_id: desk.network,
            layers: Document::default(),
            overrides: Document::default(),
            history: Document::default(),
            left_behind: Document::default(),
            steps: Document::default(),
            repeats: 0,
            drill_every_days: None,
            next_drill_at: None,
            feed_key: legible_code::<32>(),
            on_call: None,
            gap_at: None,
            warned_at: None,
        }
    }

    pub fn desk(&self) -> Desk {
        Desk { organisation: self.organisation_id, network: self.network_id }
    }
}

table! {
    /// The paging of one desk about one matter, step by step.
    call "calls" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: CallId,
        pub kind: CallKind,
        pub case_id: Option<CaseId>,
        pub organisation_id: OrganisationId,
        pub network_id: Option<NetworkId>,
        /// `None` for a case, and for a drill that was scheduled.
        pub caller_id: Option<OrganisationId>,
        /// The log entry that called for it.
        pub entry_id: EntryId,
        pub text_id: Option<TextId>,
        pub began_at: Time,
        /// In this round.
        pub steps_taken: i32,
        /// How often all the steps have been taken in vain.
        pub rounds: i32,
        /// The `caused_at` of the pages of its present step.
        pub stepped_at: Option<Time>,
        /// The last progress in its case, while it is paging for the lack of more.
        pub stalled_since: Option<Time>,
        /// `None` once it is over.
        pub due_at: Option<Time>,
        pub answered_at: Option<Time>,
        pub answered_by: Option<Recipient>,
        pub answer_id: Option<TextId>,
    }
}

impl call::Model {
    /// One whose first step is due.
    pub fn new(kind: CallKind, desk: Desk, entry_id: EntryId, now: Time) -> Self {
        Self {
            id: CallId::generate(),
            kind,
            case_id: None,
            organisation_id: desk.organisation,
            network_id: desk.network,
            caller_id: None,
            entry_id,
            text_id: None,
            began_at: now,
            steps_taken: 0,
            rounds: 0,
            stepped_at: None,
            stalled_since: None,
            due_at: Some(now),
            answered_at: None,
            answered_by: None,
            answer_id: None,
        }
    }
    pub fn desk(&self) -> Desk {
        Desk { organisation: self.organisation_id, network: self.network_id }
    }
}

table! {
    /// One notice to one person by one way. It is worded when it is sent, from what they may know
    /// by then.
    page "pages" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: PageId,
        pub notice: Notice,
        /// The log entry that called for it.
        pub entry_id: EntryId,
        pub case_id: Option<CaseId>,
        pub call_id: Option<CallId>,
        pub organisation_id: OrganisationId,
        pub network_id: Option<NetworkId>,
        pub recipient: Recipient,
        pub channel: Channel,
        pub webhook_id: Option<WebhookId>,
        /// The mail domain, the webhook or the channel. Pages wait only for others of the same lane.
        pub lane: String,
        /// [`Notice::priority`], here so that the database can sort by it.
        pub priority: i32,
        /// The same for pages that would say the same to the same address.
        pub twin_key: Option<Digest>,
        /// The time of the entry or the step behind it.
        pub caused_at: Time,
        /// Whether it is held back, to go with others of a burst.
        pub bundled: bool,
        /// The secret part of its reply address. The pages of a bundle share one once it is sent.
        pub reply_token: String,
        pub status: PageStatus,
        pub attempts: i32,
        pub next_attempt_at: Time,
        /// Why its last attempt failed. `None` while one is under way.
        pub last_error: Option<String>,
    }
}

impl page::Model {
    pub fn desk(&self) -> Desk {
        Desk { organisation: self.organisation_id, network: self.network_id }
    }
}

table! {
    /// What happened each time that a page was tried, and afterwards.
    attempt "page_attempts" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: AttemptId,
        pub page_id: PageId,
        pub at: Time,
        pub outcome: AttemptOutcome,
        /// What the other side said.
        pub detail: Option<String>,
    }
}

table! {
    /// Somebody whose mail does not arrive. They are still mailed, but no step waits for them.
    bounce "bounces" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub recipient: Recipient,
        pub organisation_id: OrganisationId,
        pub bounced_at: Time,
    }
}

table! {
    webhook "webhooks" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: WebhookId,
        pub desk_id: DeskId,
        pub organisation_id: OrganisationId,
        /// `Webhook` or `PagerDuty`.
        pub channel: Channel,
        pub url: String,
        /// What signs its calls, or PagerDuty's integration key. In the clear, since each call needs it.
        pub secret: Document<Secret>,
        pub added_at: Time,
        pub removed_at: Option<Time>,
    }
}

table! {
    /// A link that was mailed. Only the mail holds its key.
    link "mailed_links" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: LinkId,
        pub digest: Digest,
        pub purpose: Document<LinkPurpose>,
        pub expires_at: Time,
    }
}

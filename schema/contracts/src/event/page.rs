use crate::{
    Time,
    id::{CallId, DeskId, DraftId, EntryId, MailId, OrganisationId, OverrideId, PageId, WebhookId},
    log::SealedText,
    notice::{Channel, Notice, Recipient},
    paging::{CallKind, QuarantineReason},
    secret::Digest,
};

events!(PageEvent {
    /// The mail server, the telephone service, or with `webhook` that gateway, accepted a notice.
    "page.sent" => Sent {
        page: PageId,
        notice: Notice,
        organisation: OrganisationId,
        recipient: Recipient,
        webhook: Option<WebhookId>,
        /// Entries of format 1 have none.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        channel: Option<Channel>,
    },
    /// A notice was refused or has bounced, and will not be tried again.
    "page.failed" => Failed {
        page: PageId,
        notice: Notice,
        organisation: OrganisationId,
        recipient: Recipient,
        webhook: Option<WebhookId>,
        /// Entries of format 1 have none.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        channel: Option<Channel>,
    },
    /// The entry's author pressed the key in a voice call, or replied to an SMS with its code.
    "page.answered" => Answered { page: PageId, channel: Channel },
    /// The organisation has neither a contact point nor a manager to tell.
    "page.unreachable" => Unreachable { notice: Notice, organisation: OrganisationId },
    "call.begun" => CallBegun { call: CallId, kind: CallKind, organisation: OrganisationId, text: Option<SealedText> },
    /// `seconds` is the time since the call began.
    "call.answered" => CallAnswered { call: CallId, kind: CallKind, seconds: i64, remarks: Option<SealedText> },
    /// Every step has been taken, and nobody has answered.
    "call.unanswered" => CallUnanswered { call: CallId, kind: CallKind, organisation: OrganisationId },
});

events!(DeskEvent {
    "rota.set" => RotaSet { desk: DeskId, layers: usize },
    "rota.override_added" => OverrideAdded { desk: DeskId, id: OverrideId, member: Recipient, from: Time, until: Time },
    "rota.override_removed" => OverrideRemoved { desk: DeskId, id: OverrideId },
    /// The rota has changed under an override, which may no longer cover the shift that it was for.
    "rota.override_left_behind" => OverrideLeftBehind { desk: DeskId, id: OverrideId, member: Recipient, from: Time, until: Time },
    /// `to` is `None` where a gap begins.
    "rota.handed_over" => HandedOver { desk: DeskId, to: Option<Recipient>, until: Time },
    /// Within the next 14 days, nobody is on call from `from`.
    "rota.gap_found" => GapFound { desk: DeskId, from: Time },
    "rota.feed_reset" => FeedReset { desk: DeskId },
    "escalation.set" => EscalationSet { desk: DeskId, steps: usize },
    "webhook.added" => WebhookAdded { desk: DeskId, webhook: WebhookId },
    "webhook.removed" => WebhookRemoved { desk: DeskId, webhook: WebhookId },
    /// A code goes to a new number, which is not used until it is confirmed.
    "telephone.entered" => TelephoneEntered { recipient: Recipient },
    "telephone.confirmed" => TelephoneConfirmed { recipient: Recipient },
    "telephone.removed" => TelephoneRemoved { recipient: Recipient },
    /// With `shared`, the cap is the whole installation's.
    "telephone.cap_reached" => TelephoneCapReached { until: Time, shared: bool },
    "address.bounced" => AddressBounced { recipient: Recipient },
    "address.cleared" => AddressCleared { recipient: Recipient },
});

events!(MailEvent {
    /// A mail joined a case. `sha256` is of the whole original, and `files` are of its attachments.
    "mail.placed" => Placed {
        mail: MailId,
        sha256: Digest,
        text: Option<SealedText>,
        files: Vec<Digest>,
        acknowledges: bool,
    },
    /// The mail that `entry` placed showed a private link or address. From now on its readers get
    /// this text and these files, which do not.
    "mail.redacted" => Redacted { mail: MailId, entry: EntryId, text: Option<SealedText>, files: Vec<Digest> },
    /// A complaint from an administration's address is to become this draft.
    "mail.drafted" => Drafted { mail: MailId, organisation: OrganisationId, draft: DraftId },
    "mail.quarantined" => Quarantined { mail: MailId, reason: QuarantineReason },
    "mail.discarded" => Discarded { mail: MailId },
});

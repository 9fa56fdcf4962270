use super::Document;
use crate::{
    Time,
    id::*,
    notice::{LinkPurpose, Notice, PageStatus, Recipient},
    secret::Digest,
};

table! {
    /// One mail to one person. It is worded when it is sent, from what they may know by then.
    page "pages" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: PageId,
        pub notice: Notice,
        /// The log entry that called for it.
        pub entry_id: EntryId,
        pub case_id: Option<CaseId>,
        pub organisation_id: OrganisationId,
        pub recipient: Document<Recipient>,
        pub status: PageStatus,
        pub attempts: i32,
        pub next_attempt_at: Time,
        pub last_error: Option<String>,
    }
}

table! {
    /// A link that was mailed. Only the mail holds its key.
    link "links" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: LinkId,
        pub digest: Digest,
        pub purpose: Document<LinkPurpose>,
        pub expires_at: Time,
    }
}

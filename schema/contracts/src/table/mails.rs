use super::Document;
use crate::{
    Time,
    id::*,
    notice::Recipient,
    paging::{MailFile, MailStatus, QuarantineReason},
    secret::{Digest, Secret},
};

table! {
    /// A mail that came in.
    mail "mails" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: MailId,
        /// Of the original, so that one which is delivered twice is kept once.
        pub sha256: Digest,
        pub received_at: Time,
        pub status: MailStatus,
        pub reason: Option<QuarantineReason>,
        /// The one that sees all of it: its sender's, or else whoever looks after stray mail.
        pub organisation_id: Option<OrganisationId>,
        pub sender: Option<String>,
        pub subject: String,
        /// All its words, but for those of our own notices.
        pub text_id: Option<TextId>,
        pub files: Document<Vec<MailFile>>,
        pub case_id: Option<CaseId>,
        /// Whoever may read the entry that placed it may see its words and its files.
        pub entry_id: Option<EntryId>,
        /// The notice that it answers.
        pub page_id: Option<PageId>,
        /// The same for two deliveries of one mail, whatever headers each has gathered on its way.
        pub fingerprint: Option<Digest>,
        /// Its holder's correspondent, from which it seems to come.
        pub correspondent_id: Option<OrganisationId>,
    }
}

table! {
    /// Byte for byte.
    original "mail_originals" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub mail_id: MailId,
        pub bytes: Vec<u8>,
    }
}

table! {
    /// The content of one of a mail's `files`, which are numbered from 1.
    mail_file "mail_files" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub mail_id: MailId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub number: i32,
        pub bytes: Vec<u8>,
    }
}

table! {
    /// A mail that format 1 stored. Its files are still in its original, and it may expose a secret.
    mail_to_reread "mails_to_reread" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub mail_id: MailId,
    }
}

table! {
    /// What a mail that went out said, less its secrets. By this it is known when a reply quotes it.
    sent_text "sent_texts" {
        /// Of a bundle, the first.
        #[sea_orm(primary_key, auto_increment = false)]
        pub page_id: PageId,
        pub organisation_id: OrganisationId,
        pub recipient: Recipient,
        pub body: String,
    }
}

table! {
    /// How far an IMAP folder has been fetched.
    mailbox_cursor "mailbox_cursors" {
        /// `USER@HOST:PORT/FOLDER`
        #[sea_orm(primary_key, auto_increment = false)]
        pub mailbox: String,
        pub uid_validity: i64,
        pub last_uid: i64,
        pub moved_at: Time,
    }
}

table! {
    /// The token that a provider has given in place of the one in the settings.
    refresh_token "refresh_tokens" {
        #[sea_orm(primary_key, auto_increment = false)]
        /// The hash of that one.
        pub configured: String,
        pub latest: Document<Secret>,
    }
}

use super::Document;
use crate::{
    Time,
    account::{Language, Role, TokenScope},
    id::*,
    report::{Report, ReportInput},
    secret::{Digest, Secret},
};

table! {
    account "accounts" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: AccountId,
        pub organisation_id: OrganisationId,
        pub name: String,
        /// In lower case.
        pub email: String,
        pub role: Role,
        pub language: Option<Language>,
        pub time_zone: Option<String>,
        pub invited_at: Time,
        /// `None` for the installation's host.
        pub invited_by: Option<OrganisationId>,
        pub joined_at: Option<Time>,
        pub disabled_at: Option<Time>,
        /// Argon2id, as a PHC string.
        pub password_hash: Option<String>,
        /// Mailed links that were made before this one no longer set a password.
        pub links_valid_after: LinkId,
        pub second_factor: Option<Document<SecondFactor>>,
        /// The OpenID provider's issuer and subject, with a space between.
        pub provider_identity: Option<String>,
    }
}

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct SecondFactor {
    /// The TOTP key, in hexadecimal.
    pub key: Secret,
    /// The last time step that was accepted, so that no code works twice.
    pub last_step: u64,
    pub recovery_codes: Vec<Digest>,
}

table! {
    /// API tokens and console sign-ins.
    token "tokens" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: TokenId,
        pub digest: Digest,
        pub organisation_id: OrganisationId,
        /// Its owner. For an NCMC's token only its maker, whom the token outlasts.
        pub account_id: AccountId,
        pub scope: TokenScope,
        pub networks: Document<Vec<NetworkId>>,
        pub label: String,
        pub created_at: Time,
        pub expires_at: Option<Time>,
        pub revoked_at: Option<Time>,
    }
}

table! {
    report "reports" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: ReportId,
        pub reference: String,
        pub reporter_id: OrganisationId,
        pub filed_at: Time,
        pub report: Document<Report>,
        /// Of the hash that the log holds.
        pub salt: Vec<u8>,
        /// The names in it, in lower case.
        pub search: String,
        /// As it was typed, for an amendment to begin from.
        pub input: Document<ReportInput>,
        /// Who entered it, if its reporter is a correspondent.
        pub recorder_id: Option<OrganisationId>,
        /// What that correspondent calls it.
        pub their_reference: Option<String>,
    }
}

table! {
    /// What a report said before an amendment.
    report_version "report_versions" {
        /// The entry that replaced it.
        #[sea_orm(primary_key, auto_increment = false)]
        pub entry_id: EntryId,
        pub report_id: ReportId,
        /// Exactly the text whose salted hash the log holds.
        pub report: String,
        pub salt: Vec<u8>,
    }
}

table! {
    draft "drafts" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: DraftId,
        pub author_id: OrganisationId,
        /// Who may change it: the author, until it is submitted to an administration.
        pub holder_id: OrganisationId,
        pub revision: i32,
        pub input: Document<ReportInput>,
        pub saved_at: Time,
        pub amends: Option<ReportId>,
        pub filed_as: Option<ReportId>,
        /// The correspondent whose complaint it records.
        pub reporter_id: Option<OrganisationId>,
        /// The mail in which that came.
        pub mail_id: Option<MailId>,
    }
}

table! {
    attachment "attachments" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: AttachmentId,
        pub organisation_id: OrganisationId,
        /// The administration to which a draft with this file was submitted.
        pub shared_with: Option<OrganisationId>,
        pub name: String,
        pub size: i64,
        pub sha256: Digest,
        pub uploaded_at: Time,
        /// Only a log of positions can be, and it is never read into memory.
        pub too_large_to_attach: bool,
    }
}

table! {
    /// A file's bytes, in pieces, so that neither upload nor download holds it whole.
    attachment_piece "attachment_pieces" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub attachment_id: AttachmentId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub number: i32,
        pub bytes: Vec<u8>,
    }
}

table! {
    report_attachment "report_attachments" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub attachment_id: AttachmentId,
        #[sea_orm(primary_key, auto_increment = false)]
        pub report_id: ReportId,
    }
}

table! {
    /// An organisation's own OpenID provider, which vouches for its people alone.
    identity_provider "identity_providers" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        pub name: String,
        pub issuer: String,
        pub client_id: String,
        /// In the clear, since each sign-in needs it.
        pub client_secret: Option<Document<Secret>>,
    }
}

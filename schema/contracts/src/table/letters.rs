use super::Document;
use crate::{
    Time,
    id::*,
    letter::{LetterKind, Stated, WriteLetter},
    log::SealedFile,
    secret::Secret,
};

table! {
    /// From an organisation to one of its correspondents. Once it is issued, it never changes.
    letter "letters" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub id: LetterId,
        pub case_id: CaseId,
        pub organisation_id: OrganisationId,
        pub correspondent_id: OrganisationId,
        /// Who wrote it; of an automatic reminder, who wrote the letter before.
        pub account_id: AccountId,
        pub kind: LetterKind,
        /// For a change of the draft to begin from.
        pub input: Document<WriteLetter>,
        pub our_reference: String,
        pub subject: String,
        pub addresses: Document<Vec<String>>,
        /// The whole letter, as its mail has it.
        pub text_id: TextId,
        /// The `.docx` first.
        pub files: Document<Vec<SealedFile>>,
        /// What it says of where the sender stands.
        pub statement: Option<Document<Stated>>,
        pub is_automatic: bool,
        pub written_at: Time,
        pub issued_at: Option<Time>,
        /// How it went, if not by this installation's mail.
        pub means: Option<String>,
    }
}

table! {
    /// Signs the data files of an organisation's letters.
    letter_key "letter_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        pub secret: Document<Secret>,
    }
}

table! {
    /// The key of the last data file that was accepted from a correspondent.
    correspondent_key "correspondent_keys" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub correspondent_id: OrganisationId,
        pub public_key: String,
    }
}

table! {
    /// A data file is accepted once.
    accepted_file "accepted_files" {
        #[sea_orm(primary_key, auto_increment = false)]
        pub organisation_id: OrganisationId,
        /// The hash of its signed content.
        #[sea_orm(primary_key, auto_increment = false)]
        pub file: String,
    }
}

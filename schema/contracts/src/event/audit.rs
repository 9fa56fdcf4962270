use crate::{
    id::{CaseId, EntryId},
    notice::Recipient,
    secret::Digest,
};

events!(AuditEvent {
    /// An organisation took a copy of its share of the log, or a case file. `sha256` is of all the
    /// lines before this entry's own in that copy.
    "log.exported" => Exported { case: Option<CaseId>, sha256: Digest },
    "log.key_rotated" => KeyRotated { verifier_key: String },
    /// The host restored a backup, and the log no longer extends this checkpoint.
    "log.restored" => Restored { lost_checkpoint: String },
    /// The host erased somebody's name, address and telephone number.
    "person.erased" => PersonErased { person: Recipient },
    /// The host erased the free text of an entry. Its hash stays.
    "text.erased" => TextErased { entry: EntryId },
});

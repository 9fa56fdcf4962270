use crate::{
    id::{LetterId, MailId, OrganisationId},
    letter::LetterKind,
    log::{SealedFile, SealedText},
};

events!(LetterEvent {
    "letter.drafted" => Drafted { letter: LetterId, kind: LetterKind, to: OrganisationId },
    "letter.discarded" => Discarded { letter: LetterId },
    /// Without `means`, it is about to be mailed, and `page.sent` or `page.failed` will follow.
    "letter.issued" => Issued {
        letter: LetterId,
        kind: LetterKind,
        to: OrganisationId,
        means: Option<String>,
        text: SealedText,
        files: Vec<SealedFile>,
    },
    /// A correspondent has missed a deadline. With `automatic`, a reminder goes without a person.
    "letter.reminder_due" => ReminderDue { from: OrganisationId, to: OrganisationId, automatic: bool },
    /// A correspondent's mail has become a draft report, or a report.
    "letter.complaint_recorded" => ComplaintRecorded { mail: MailId, correspondent: OrganisationId },
    /// The data file in a correspondent's letter was accepted, and its key is known from now on.
    "letter.file_accepted" => FileAccepted { mail: MailId, correspondent: OrganisationId, key: String },
});

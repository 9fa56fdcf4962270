use async_graphql::{Context, Json, Result};
use futures::future::try_join_all;
use quietband_gateway::{letters, read::SeenLetter};
use quietband_schema::{
    Time,
    account::Language,
    case::{self, Said},
    id::{AttachmentId, CaseId, LetterId, MailId, NetworkId, OrganisationId},
    letter::{KeyStatus, LetterKind, LetterStatus, OfferStatus, Stated},
    registry::{CorrespondentContact, CorrespondentStanding, OrganisationKind},
    report::ReportInput,
};
use quietband_workflows::registry::correspondents;

use super::{Esim, Organisation, log::words, report::Attachment};
use crate::batch;

answer!(Correspondent(correspondents::Correspondent));

fields! {
    /// An outside party, as your organisation has noted it. Nobody else sees it, and it has no rights.
    Correspondent |it| {
        /// Its identifier, which is also that of the `Organisation` in your cases.
        id: OrganisationId = it.id;
        /// What it is.
        kind: OrganisationKind = it.kind;
        /// Its name.
        name: &str = &it.name;
        /// An administration's ITU symbol, or `BR`.
        symbol: Option<&str> = it.details.symbol.as_deref();
        /// Where its letters are mailed.
        contact_points: &[CorrespondentContact] = &it.details.contact_points;
        /// For the head of its letters.
        postal_address: Option<&str> = it.details.postal_address.as_deref();
        /// Of its letters.
        language: Language = it.details.language;
        /// Whether it is mailed a reminder when it misses a deadline.
        automatic_reminders: bool = it.details.automatic_reminders;
        /// Whether it still depends on letters. `inviteAccount` lets it sign in.
        standing: CorrespondentStanding = it.standing;
    }
}

answer!(Letter(SeenLetter));

fields! {
    /// A letter of yours to a correspondent.
    Letter |it| {
        /// Its identifier.
        id: LetterId = it.row.id;
        /// Its case.
        case_id: CaseId = it.row.case_id;
        /// What it is for.
        kind: LetterKind = it.row.kind;
        /// Where it stands.
        status: LetterStatus = it.status;
        /// What the mail server said, if it has not taken it.
        fault: Option<&str> = it.fault.as_deref();
        /// Its subject.
        subject: &str = &it.row.subject;
        /// What you call the case.
        our_reference: &str = &it.row.our_reference;
        /// What its addressee calls the case.
        their_reference: Option<&str> = it.row.input.their_reference.as_deref();
        /// Whether it is a reminder that went without a person.
        automatic: bool = it.row.is_automatic;
        /// When it was sent, or recorded as sent.
        issued_at: Option<Time> = it.row.issued_at;
        /// How it went, if not by this installation's mail.
        means: Option<&str> = it.row.means.as_deref();
    }

    /// Its addressee.
    async fn to(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.row.correspondent_id).await
    }

    /// All of it, as its mail has it.
    async fn text(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, Some(self.0.row.text_id)).await
    }

    /// The `.docx`, and then its enclosures. Each is at `/uploads/ID`.
    async fn files(&self, context: &Context<'_>) -> Result<Vec<Attachment>> {
        try_join_all(self.0.row.files.iter().map(|file| batch::one(context, file.id))).await
    }
}

answer!(LetterTemplate(letters::Template));

fields! {
    /// What `writeLetter` takes for whatever you leave out.
    LetterTemplate |it| {
        /// The addressee's.
        language: Language = it.language;
        /// The subject.
        subject: &str = &it.subject;
        /// The words. Where they have `[…]`, you must put your own.
        text: &str = &it.text;
        /// What you call the case.
        our_reference: &str = &it.our_reference;
        /// What the addressee calls it, if it has said.
        their_reference: Option<&str> = it.their_reference.as_deref();
        /// The name beneath the letter.
        signatory: Option<&str> = it.signatory.as_deref();
        /// The case's files that go with it.
        attachments: &[AttachmentId] = &it.attachments;
        /// Whether the map goes with it.
        with_map: bool = it.with_map;
        /// Whether the positions of your named terminals go with it.
        with_positions: bool = it.with_positions;
        /// Whether the data file goes with it.
        with_data_file: bool = it.with_data_file;
        /// What that file will state, whatever the words are changed to.
        statement: Option<&Stated> = it.statement.as_ref();
    }
}

answer!(Statement(case::Statement));

fields! {
    /// What a correspondent said, by the word of the organisation that recorded it.
    Statement |it| {
        /// What it said.
        said: Said = it.said;
        /// When that was recorded.
        recorded_at: Time = it.recorded_at;
        /// The network that it is about.
        network_id: Option<NetworkId> = it.network;
        /// When the terminal fell silent, by the correspondent's word.
        silenced_at: Option<Time> = it.silenced_at;
        /// The mail in which it said so. Only the recorder can read that.
        mail_id: Option<MailId> = it.mail;
        /// What the correspondent calls the case.
        their_reference: Option<&str> = it.their_reference.as_deref();
    }

    /// Who said it.
    async fn correspondent(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.correspondent).await
    }

    /// Who recorded it.
    async fn recorded_by(&self, context: &Context<'_>) -> Result<Organisation> {
        batch::one(context, self.0.recorded_by).await
    }

    /// The terminal that it is about.
    async fn esim(&self, context: &Context<'_>) -> Result<Option<Esim>> {
        batch::maybe(context, self.0.esim).await
    }
}

answer!(Offer(letters::Offer));

fields! {
    /// The signed data file in a letter from another installation.
    Offer |it| {
        /// Whether `acceptOffer` would take it.
        status: OfferStatus = it.status;
        /// How its key compares with the last that you accepted from its sender.
        key: Option<KeyStatus> = it.file.as_ref().map(|_| it.key);
        /// To compare with what its sender reads out.
        key_fingerprint: Option<String> = it.fingerprint();
        /// Whom it claims to come from.
        from: Option<&str> = it.content().map(|it| &*it.from.name);
        /// Whom it is addressed to.
        to: Option<&str> = it.content().map(|it| &*it.to.name);
        /// The report that it holds, as a `ReportInput`.
        report: Option<Json<&ReportInput>> = it.content().and_then(|it| it.report.as_ref()).map(Json);
        /// The statement that it holds.
        statement: Option<&Stated> = it.content().and_then(|it| it.statement.as_ref());
        /// The case of yours that the statement is about.
        case_id: Option<CaseId> = it.case;
    }
}

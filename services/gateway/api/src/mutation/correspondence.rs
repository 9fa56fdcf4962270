use async_graphql::{Context, Object, Result, SimpleObject};
use quietband_schema::{
    case::RecordStatement,
    id::LetterId,
    letter::{AcceptOffer, Complaint, DiscardLetter, SendLetter, WriteLetter},
    registry::{NoteNetwork, SaveCorrespondent},
};

use super::{send, within_input};
use crate::{batch, objects::*, reader};

mutations! {
    Correspondence:
    /// Enters or changes an outside party that does not sign in, as a manager.
    save_correspondent(SaveCorrespondent) -> Correspondent = correspondent;
    /// Enters or changes a network that nobody has registered, for your own cases, as a manager.
    note_network(NoteNetwork) -> Network = network;
    /// Puts on record, as your own entry, what a correspondent said. The case moves on.
    record_statement(RecordStatement) -> Case = case;
    /// Writes a letter to a correspondent, and keeps it as a draft or mails it.
    write_letter(WriteLetter) -> Letter = letter;
    /// Mails a draft letter, or records that you have sent it by other means.
    send_letter(SendLetter) -> Letter = letter;
    /// Deletes a draft letter.
    discard_letter(DiscardLetter) -> LetterId = itself;
}

/// What came of a data file.
#[derive(SimpleObject)]
pub struct AcceptedOffer {
    /// The mail that had it.
    mail: Mail,
    /// The report that has been filed, if it held one.
    report: Option<Report>,
}

#[derive(Default)]
pub struct Incoming;

#[Object]
impl Incoming {
    /// Makes a draft report of an outside administration's complaint about a network of yours.
    /// `fileDraft` then opens the case, with that administration as its reporter.
    async fn draft_complaint(
        &self,
        context: &Context<'_>,
        input: Complaint,
        idempotency_key: Option<String>,
    ) -> Result<Draft> {
        let reader = reader(context)?;
        let drafted = reader.gateway.draft_complaint(&reader.actor, input, idempotency_key).await;
        Ok(reader.draft(drafted.map_err(within_input)?).await?.into())
    }

    /// Files the report, or records the statement, that a mail's data file holds.
    async fn accept_offer(
        &self,
        context: &Context<'_>,
        input: AcceptOffer,
        idempotency_key: Option<String>,
    ) -> Result<AcceptedOffer> {
        let (reader, mail) = (reader(context)?, input.mail);
        let report = reader.gateway.accept_offer(&reader.actor, input, idempotency_key).await?;
        Ok(AcceptedOffer {
            mail: reader.mail(mail).await?.into(),
            report: batch::maybe(context, report).await?,
        })
    }
}

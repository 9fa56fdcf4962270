use async_graphql::{Context, Result};
use quietband_gateway::read::SeenMail;
use quietband_schema::{
    Time,
    id::{CaseId, MailId},
    paging::{MailFile, MailStatus, QuarantineReason},
};

use crate::{
    batch,
    objects::{Offer, Organisation, log::words},
    reader,
};

node!(Mail(SeenMail), id);

fields! {
    /// A mail that came in. Its holder's managers get the original from `/mails/ID/original`.
    Mail |it| {
        /// Its identifier.
        id: MailId = it.id;
        /// When it was stored.
        received_at: Time = it.received_at;
        /// What became of it.
        status: MailStatus = it.status;
        /// The case that it joined.
        case_id: Option<CaseId> = it.case;
        /// What came with it. The first is at `/mails/ID/1`.
        files: &[MailFile] = &it.files;
        /// The address that it claims to come from. For its holder.
        sender: Option<&str> = it.sender.as_deref();
        /// Its subject. For its holder.
        subject: Option<&str> = it.subject.as_deref();
        /// Why it could not be placed. For its holder.
        quarantine_reason: Option<QuarantineReason> = it.reason;
    }

    /// The organisation that wrote it, or whose notice it answers; failing those, the Bureau.
    async fn holder(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.holder).await
    }

    /// Your correspondent from which it seems to come.
    async fn correspondent(&self, context: &Context<'_>) -> Result<Option<Organisation>> {
        batch::maybe(context, self.0.correspondent).await
    }

    /// What its data file holds, if it is a letter from another installation. For its holder.
    async fn offer(&self, context: &Context<'_>) -> Result<Option<Offer>> {
        let reader = reader(context)?;
        if self.0.holder != Some(reader.actor.organisation) {
            return Ok(None);
        }
        Ok(reader.offer_in(self.0.id).await?.map(Into::into))
    }

    /// All its words but those of Quietband's own notices. What it quotes or encloses is behind `> `.
    async fn text(&self, context: &Context<'_>) -> Result<Option<String>> {
        words(context, self.0.text).await
    }
}

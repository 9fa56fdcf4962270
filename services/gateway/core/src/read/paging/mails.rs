//! A mail's holder sees all of it. The parties to the case that it joined see its words and its files.

use async_graphql::InputObject;
use quietband_mail::File;
use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    id::{CaseId, MailId, OrganisationId, TextId},
    paging::{MailFile, MailStatus, QuarantineReason},
    refusal::Refusal,
    table::{
        mail::{Column, Entity, Model},
        mail_file, original,
    },
};
use quietband_workflows::access::Right;
use sea_orm::{ColumnTrait, Condition, EntityTrait, QueryFilter, QueryOrder};

use crate::read::{Page, Reader, Window};

/// Which of your mails to list. Every condition given must hold.
#[derive(Clone, Debug, Default, InputObject)]
pub struct MailFilter {
    /// With any of these statuses.
    pub status: Option<Vec<MailStatus>>,
}

#[derive(Clone, Debug)]
pub struct SeenMail {
    pub id: MailId,
    pub received_at: Time,
    pub status: MailStatus,
    pub holder: Option<OrganisationId>,
    pub case: Option<CaseId>,
    pub text: Option<TextId>,
    pub files: Vec<MailFile>,
    /// These four are for its holder.
    pub sender: Option<String>,
    pub subject: Option<String>,
    pub reason: Option<QuarantineReason>,
    /// The holder's correspondent from which it seems to come.
    pub correspondent: Option<OrganisationId>,
    /// It may quote a notice, whose links act in a colleague's name, so it is for the holder's managers.
    pub offers_original: bool,
}

impl Reader {
    pub async fn mail(&self, id: MailId) -> Result<SeenMail> {
        let (me, row) = (self.me()?, self.db().get(Entity, id).await?);
        if row.organisation_id != Some(me) {
            self.only(self.joined_to_entry(Entity, Column::EntryId).filter(Column::Id.eq(id)))
                .await?;
        }
        Ok(self.seen_mail(row))
    }

    pub async fn mails(&self, filter: MailFilter, window: Window) -> Result<Page<SeenMail>> {
        let conditions = Condition::all()
            .add(Column::OrganisationId.eq(self.me()?))
            .add_option(filter.status.map(|wanted| Column::Status.is_in(wanted)));
        Ok(self
            .page(Entity::find().filter(conditions), Column::Id, window)
            .await?
            .map(|row| self.seen_mail(row)))
    }

    /// The oldest first.
    pub async fn replies_in(&self, cases: &[CaseId]) -> Result<Vec<SeenMail>> {
        self.me()?;
        let placed = self
            .joined_to_entry(Entity, Column::EntryId)
            .filter(Column::CaseId.is_in(cases.iter().copied()));
        Ok(placed
            .order_by_asc(Column::Id)
            .all(self.db())
            .await?
            .into_iter()
            .map(|row| self.seen_mail(row))
            .collect())
    }

    /// `part` is `original`, or the number of a file, from 1.
    pub async fn part_of_mail(&self, id: MailId, part: &str) -> Result<File> {
        let mail = self.mail(id).await?;
        if part == "original" && mail.offers_original {
            let content = self.db().get(original::Entity, id).await?.bytes;
            return Ok(File { name: format!("{id}.eml"), content });
        }
        let wanted = (1..).zip(mail.files).find(|(number, _)| part.parse() == Ok(*number));
        let (number, file) = wanted.ok_or_else(Refusal::not_found)?;
        let content = self.db().get(mail_file::Entity, (id, number)).await?.bytes;
        Ok(File { name: file.name, content })
    }

    fn seen_mail(&self, row: Model) -> SeenMail {
        let is_holder = row.organisation_id == Some(self.actor.organisation);
        SeenMail {
            id: row.id,
            received_at: row.received_at,
            status: row.status,
            holder: row.organisation_id,
            case: row.case_id,
            text: row.text_id,
            files: row.files.0,
            sender: row.sender.filter(|_| is_holder),
            subject: is_holder.then_some(row.subject),
            reason: row.reason.filter(|_| is_holder),
            correspondent: row.correspondent_id.filter(|_| is_holder),
            offers_original: is_holder && Right::ManageOrganisation.held_by(&self.actor),
        }
    }
}

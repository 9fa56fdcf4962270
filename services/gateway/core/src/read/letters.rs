//! A letter is its sender's alone to read here. Its addressee has it by mail.

use quietband_runtime::Result;
use quietband_schema::{
    id::{CaseId, LetterId, MailId, OrganisationId, PageId},
    letter::{LetterKind, LetterStatus},
    notice::PageStatus,
    refusal::Refusal,
    table::{case_view, letter, page},
};
use quietband_workflows::{case::letters, registry::correspondents::Correspondent};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, sea_query::Expr};

use super::Reader;
use crate::{
    complaints,
    letters::{Offer, Setting, Template, offer_in},
};

/// Home looks at so many views of the caller's correspondents, the latest first.
const MOST_VIEWS: u64 = 400;

#[derive(Clone, Debug)]
pub struct SeenLetter {
    pub row: letter::Model,
    pub status: LetterStatus,
    /// What the mail server said, if it has not taken the letter.
    pub fault: Option<String>,
}

pub struct DueLetter {
    pub case: case_view::Model,
    pub to: Correspondent,
    pub kind: LetterKind,
}

impl Reader {
    pub async fn letter(&self, id: LetterId) -> Result<SeenLetter> {
        Ok(self
            .letters_where(letter::Column::Id.eq(id))
            .await?
            .pop()
            .ok_or_else(Refusal::not_found)?)
    }

    /// The oldest first.
    pub async fn letters_in(&self, cases: &[CaseId]) -> Result<Vec<SeenLetter>> {
        self.letters_where(letter::Column::CaseId.is_in(cases.iter().copied())).await
    }

    pub async fn letter_template(
        &self,
        case: CaseId,
        to: OrganisationId,
        kind: LetterKind,
    ) -> Result<Template> {
        let setting = Setting::load(self.db(), self.me()?, case, to, self.now()).await?;
        setting.template(kind, self.actor.account(), self.db()).await
    }

    /// What the data file in one of the caller's mails offers, if it has one.
    pub async fn offer_in(&self, mail: MailId) -> Result<Option<Offer>> {
        self.me()?;
        offer_in(self.db(), &complaints::held(self.db(), &self.actor, mail).await?).await
    }

    /// The letters that the caller's correspondents are waiting for, in one case or in any.
    pub async fn letters_due(&self, only: Option<CaseId>) -> Result<Vec<DueLetter>> {
        use case_view::Column;
        let (me, mut own) = (self.me()?, self.correspondents().await?);
        own.retain(Correspondent::is_by_letter);
        if own.is_empty() {
            return Ok(Vec::new());
        }
        let theirs = case_view::Entity::find()
            .select_only()
            .column(Column::CaseId)
            .filter(Column::OrganisationId.is_in(own.iter().map(|it| it.id)))
            .order_by_desc(Column::UpdatedAt);
        let cases = match only {
            Some(case) => vec![case],
            None => theirs.limit(MOST_VIEWS).into_tuple().all(self.db()).await?,
        };
        let (sent, mut due) = (self.letters_in(&cases).await?, Vec::new());
        for case in self.cases_among(&cases).await? {
            let arrived = sent
                .iter()
                .filter(|it| it.row.case_id == case.case_id && it.status != LetterStatus::Failed);
            let arrived = Vec::from_iter(arrived.map(|it| it.row.clone()));
            due.extend(own.iter().filter_map(|to| {
                let kind = letters::due(&case.view, me, to, &arrived, self.now())?;
                Some(DueLetter { case: case.clone(), to: to.clone(), kind })
            }));
        }
        Ok(due)
    }

    async fn letters_where(&self, which: Expr) -> Result<Vec<SeenLetter>> {
        let own = letter::Entity::find().filter(letter::Column::OrganisationId.eq(self.me()?));
        let rows = own.filter(which).order_by_asc(letter::Column::Id).all(self.db()).await?;
        let pages = Vec::from_iter(rows.iter().map(|it| PageId::carrying(it.id)));
        let pages = self.referred_to(page::Entity, page::Column::Id, &pages).await?;
        let seen = |row: letter::Model| {
            let page = pages.iter().find(|it| it.id == PageId::carrying(row.id));
            let status = match page.map(|it| it.status) {
                _ if row.issued_at.is_none() => LetterStatus::Draft,
                _ if row.means.is_some() => LetterStatus::SentOtherwise,
                None | Some(PageStatus::Pending) => LetterStatus::Sending,
                Some(PageStatus::Sent) => LetterStatus::Sent,
                Some(PageStatus::Failed | PageStatus::Dropped) => LetterStatus::Failed,
            };
            SeenLetter { row, status, fault: page.and_then(|it| it.last_error.clone()) }
        };
        Ok(rows.into_iter().map(seen).collect())
    }
}

use async_graphql::{Context, Object, Result};
use quietband_schema::{
    id::{CaseId, LetterId, OrganisationId},
    letter::LetterKind,
};

use crate::{objects::*, reader};

#[derive(Default)]
pub struct Correspondence;

#[Object]
impl Correspondence {
    /// The outside parties that your organisation has noted. Their networks are among `networks`.
    async fn correspondents(&self, context: &Context<'_>) -> Result<Vec<Correspondent>> {
        Ok(reader(context)?.correspondents().await?.into_iter().map(Into::into).collect())
    }

    /// One of your letters.
    async fn letter(&self, context: &Context<'_>, id: LetterId) -> Result<Option<Letter>> {
        Ok(Some(reader(context)?.letter(id).await?.into()))
    }

    /// A letter as the case now calls for it, in its addressee's language. Nothing is saved.
    async fn letter_template(
        &self,
        context: &Context<'_>,
        case: CaseId,
        to: OrganisationId,
        kind: LetterKind,
    ) -> Result<LetterTemplate> {
        Ok(reader(context)?.letter_template(case, to, kind).await?.into())
    }
}

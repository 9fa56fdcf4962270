//! Ends the secrets of notices that have come back in a mail, where others may have seen them.

use quietband_mail::secrets::Found;
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    id::OrganisationId,
    notice::LinkPurpose,
    secret::{Secret, legible_code},
    table::{link, page},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryTrait, sea_query::Expr};

use crate::queue::TOKEN_LENGTH;

/// An organisation may see its own links and reply addresses, so with `only_reader` those stay
/// valid. A password link is one person's, and never does.
pub async fn secrets(
    work: &Work,
    found: &Found,
    only_reader: Option<OrganisationId>,
) -> Result<()> {
    let digests = found.keys.iter().map(|key| Secret::from(key.as_str()).digest());
    let links = link::Entity::find().filter(link::Column::Digest.is_in(digests));
    for it in links.all(work.db()).await? {
        match *it.purpose {
            LinkPurpose::Acknowledge { organisation, .. } if Some(organisation) == only_reader => {}
            _ => drop(work.delete(link::Entity, it.id).await?),
        }
    }
    for token in &found.reply_tokens {
        page::Entity::update_many()
            .col_expr(page::Column::ReplyToken, Expr::value(legible_code::<TOKEN_LENGTH>()))
            .filter(page::Column::ReplyToken.eq(token))
            .apply_if(only_reader, |pages, own| pages.filter(page::Column::OrganisationId.ne(own)))
            .exec(work.db())
            .await?;
    }
    Ok(())
}

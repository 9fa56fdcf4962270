//! Acts on what the telephone service has said about a page.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    event::PageEvent,
    id::CallbackId,
    log::Author,
    notice::AttemptOutcome,
    paging::CallbackKind,
    table::{call, callback, page},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{calls, outcome, queue};

pub async fn follow_callback(work: &mut Work, id: CallbackId) -> Result<()> {
    work.lock(id).await?;
    let callback = work.get(callback::Entity, id).await?;
    if callback.is_handled {
        return Ok(());
    }
    let token = work.get(page::Entity, callback.page_id).await?.reply_token;
    let notification = page::Entity::find().filter(page::Column::ReplyToken.eq(token));
    let pages = notification.order_by_asc(page::Column::Id).all(work.db()).await?;
    // The service has taken it, even if its answer to our request was lost or is still on its way.
    outcome::of_attempt(work, &pages, Ok(())).await?;
    for page in &pages {
        match callback.kind {
            CallbackKind::Delivered => outcome::note(work, page, AttemptOutcome::Delivered, None),
            CallbackKind::Undelivered => {
                outcome::of_bounce(work, page, callback.detail.as_deref().unwrap_or_default())
                    .await?
            }
            CallbackKind::Answered => answer(work, page).await?,
            CallbackKind::Misread => {}
        }
    }
    work.update(callback::Model { is_handled: true, ..callback }).await
}

/// `cases` takes the entry for an acknowledgement, if one is owed.
async fn answer(work: &mut Work, page: &page::Model) -> Result<()> {
    work.author = Author::writing(page.organisation_id, page.recipient);
    outcome::note(work, page, AttemptOutcome::Answered, None);
    let event = PageEvent::Answered { page: page.id, channel: page.channel };
    queue::record(work, page.case_id, page.organisation_id, event).await?;
    if let Some(call) = work.follow(call::Entity, page.call_id).await?
        && call.organisation_id == page.organisation_id
    {
        calls::take_up(work, &call, Some(page.recipient), None).await?;
    }
    Ok(())
}

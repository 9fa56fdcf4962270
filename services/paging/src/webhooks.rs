use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::DeskEvent,
    id::WebhookId,
    paging::{AddWebhook, AddedWebhook, RemoveWebhook},
    reason,
    refusal::Refusal,
    table::{Document, webhook},
};
use quietband_workflows::access::Right;
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};

use crate::{Paging, desks, hook};

const MOST_PER_DESK: u64 = 5;

pub async fn add(
    work: &mut Work,
    actor: &Actor,
    AddWebhook { desk, url }: AddWebhook,
) -> Result<AddedWebhook> {
    desks::own(work, actor, Right::ManageContactPoints, desk).await?;
    let url =
        work.equipment::<Paging>()?.settings.hooks.target(&url).map_err(|why| why.at("url"))?;
    let others = webhook::Entity::find()
        .filter(webhook::Column::DeskId.eq(desk))
        .filter(webhook::Column::OrganisationId.eq(actor.organisation))
        .filter(webhook::Column::RemovedAt.is_null());
    if others.count(work.db()).await? >= MOST_PER_DESK {
        return Err(reason!("too-many", limit = MOST_PER_DESK).at("url").into());
    }
    let (id, secret) = (WebhookId::generate(), hook::new_secret());
    work.insert(webhook::Model {
        id,
        desk_id: desk,
        organisation_id: actor.organisation,
        url: url.into(),
        secret: Document(secret.clone()),
        added_at: work.now,
        removed_at: None,
    })
    .await?;
    work.record(NewEntry::among(
        [actor.organisation],
        DeskEvent::WebhookAdded { desk, webhook: id },
    ));
    Ok(AddedWebhook { id, secret: Some(secret) })
}

pub async fn remove(
    work: &mut Work,
    actor: &Actor,
    RemoveWebhook { webhook: id }: RemoveWebhook,
) -> Result<WebhookId> {
    Right::ManageContactPoints.check(actor)?;
    work.lock(id).await?;
    let found = work.find(webhook::Entity, id).await?;
    let own =
        found.filter(|it| it.organisation_id == actor.organisation && it.removed_at.is_none());
    let it = own.ok_or_else(Refusal::not_found)?;
    work.record(NewEntry::among(
        [actor.organisation],
        DeskEvent::WebhookRemoved { desk: it.desk_id, webhook: id },
    ));
    work.update(webhook::Model { removed_at: Some(work.now), ..it }).await.map(|()| id)
}

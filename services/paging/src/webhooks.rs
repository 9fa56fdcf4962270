use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::DeskEvent,
    id::{DeskId, WebhookId},
    notice::Channel,
    paging::{AddPagerDuty, AddWebhook, AddedWebhook, RemoveWebhook},
    reason,
    refusal::Refusal,
    secret::Secret,
    table::{Document, webhook},
};
use quietband_workflows::access::Right;
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter};

use crate::{Paging, desks, hook, pager_duty};

const MOST_PER_DESK: u64 = 5;

pub async fn add(
    work: &mut Work,
    actor: &Actor,
    AddWebhook { desk, url }: AddWebhook,
) -> Result<AddedWebhook> {
    let secret = hook::new_secret();
    let id = store(work, actor, desk, Channel::Webhook, &url, secret.clone()).await?;
    Ok(AddedWebhook { id, secret: Some(secret) })
}

pub async fn add_pager_duty(
    work: &mut Work,
    actor: &Actor,
    AddPagerDuty { desk, integration_key, url }: AddPagerDuty,
) -> Result<WebhookId> {
    let (key, url) = (integration_key.trim(), url.as_deref().unwrap_or(pager_duty::URL));
    let id = store(work, actor, desk, Channel::PagerDuty, url, key.into()).await?;
    if key.len() != pager_duty::KEY_LENGTH || !key.bytes().all(|it| it.is_ascii_alphanumeric()) {
        return Err(reason!("integration-key-unreadable").at("integrationKey").into());
    }
    Ok(id)
}

async fn store(
    work: &mut Work,
    actor: &Actor,
    desk: DeskId,
    channel: Channel,
    url: &str,
    secret: Secret,
) -> Result<WebhookId> {
    desks::own(work, actor, Right::ManageContactPoints, desk).await?;
    let url =
        work.equipment::<Paging>()?.settings.outbound.target(url).map_err(|why| why.at("url"))?;
    let others = webhook::Entity::find()
        .filter(webhook::Column::DeskId.eq(desk))
        .filter(webhook::Column::OrganisationId.eq(actor.organisation))
        .filter(webhook::Column::RemovedAt.is_null());
    if others.count(work.db()).await? >= MOST_PER_DESK {
        return Err(reason!("too-many", limit = MOST_PER_DESK).at("url").into());
    }
    let id = WebhookId::generate();
    work.insert(webhook::Model {
        id,
        desk_id: desk,
        organisation_id: actor.organisation,
        channel,
        url: url.into(),
        secret: Document(secret),
        added_at: work.now,
        removed_at: None,
    })
    .await?;
    work.record(NewEntry::among(
        [actor.organisation],
        DeskEvent::WebhookAdded { desk, webhook: id },
    ));
    Ok(id)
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

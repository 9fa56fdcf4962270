//! Messages that kept failing. They wait in the database, where they can be read and replayed.

use anyhow::Context;
use quietband_schema::{
    Service,
    id::MessageId,
    table::{alarm, inbox, parked},
};
use sea_orm::{EntityTrait, QueryOrder};

use crate::{
    Result, Rows, Runtime, Store,
    message::{self, Message},
};

const NOT_PARKED: &str = "no such message is parked";

pub(crate) async fn keep(
    runtime: &Runtime,
    service: Service,
    body: &[u8],
    cause: &str,
) -> Result<()> {
    let work = runtime.begin(service).await?;
    let (id, error) = (MessageId::generate(), cause.replace('\0', ""));
    work.insert(parked::Model { id, service, body: body.to_vec(), error, parked_at: work.now })
        .await?;
    if let Ok(Message::Alarm(raised)) = Message::decode(body) {
        work.delete(alarm::Entity, raised.alarm).await?;
    }
    work.commit().await?;
    tracing::error!(%service, %id, cause, "parked a message");
    Ok(())
}

pub async fn list(store: &Store) -> Result<Vec<parked::Model>> {
    Ok(parked::Entity::find().order_by_asc(parked::Column::Id).all(store.db()).await?)
}

/// Sends a parked message again, to the service that failed on it and to no other.
pub async fn replay(store: &Store, id: MessageId) -> Result<()> {
    let db = store.begin().await?;
    let parked = db.find(parked::Entity, id).await?.context(NOT_PARKED)?;
    let body = String::from_utf8(parked.body).ok().filter(|body| !body.contains('\0'));
    let body = body.context("it is not text, so no service could read it")?;
    db.insert(message::addressed_to(parked.service, body)).await?;
    db.delete(parked::Entity, id).await?;
    Ok(db.commit().await?)
}

pub async fn discard(store: &Store, id: MessageId) -> Result<()> {
    let db = store.begin().await?;
    let parked::Model { service, body, .. } =
        db.find(parked::Entity, id).await?.context(NOT_PARKED)?;
    if let Ok(message) = Message::decode(&body) {
        // So that it is never redelivered.
        db.insert_new(vec![inbox::Model { message_id: message.id(), service }]).await?;
    }
    db.delete(parked::Entity, id).await?;
    Ok(db.commit().await?)
}

//! Makes good the messages that the broker held when it lost its data, or when a backup was made.

use std::collections::HashSet;

use chrono::Utc;
use quietband_schema::{Service, table::alarm};
use sea_orm::EntityTrait;

use crate::{
    Result, Rows, Store,
    message::{Alarm, Message, addressed_to},
    parked,
    timers::REMEMBER_MESSAGES,
    watchdog::unseen_by,
};

/// Sends each service what it has neither dealt with nor parked, and counts that. A message that was
/// only on its way still has its effect once.
pub async fn redeliver(store: &Store) -> Result<usize> {
    let parked = parked::list(store).await?.into_iter();
    let parked: HashSet<_> =
        parked.filter_map(|it| Some((it.service, Message::decode(&it.body).ok()?.id()))).collect();
    let (db, mut messages) = (store.begin().await?, Vec::new());
    for &service in Service::ALL {
        let unseen = unseen_by(service, Utc::now() - REMEMBER_MESSAGES).all(&db).await?.into_iter();
        let wanted = unseen.filter(|it| !parked.contains(&(service, it.id.into())));
        messages.extend(wanted.map(|it| addressed_to(service, it.entry.to_json())));
    }
    for raised in alarm::Entity::find().all(&db).await? {
        messages.push(Alarm::message(&raised)?);
    }
    let count = messages.len();
    db.insert_all(messages).await?;
    Ok(db.commit().await.map(|()| count)?)
}

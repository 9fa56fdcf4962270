//! An organisation's desks, and the people who can be paged at them.

use quietband_runtime::{Result, Rows};
use quietband_schema::{
    account::{Language, Role},
    id::{DeskId, NetworkId, OrganisationId},
    notice::Recipient,
    paging::Desk,
    refusal::Refusal,
    registry::OrganisationKind,
    table::{account, contact_point, desk, network, organisation},
};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};
use uuid::Uuid;

/// A contact point that has not been removed, or an account that has not been closed.
#[derive(Clone, Debug)]
pub struct Person {
    pub id: Recipient,
    pub name: String,
    pub email: String,
    pub telephone: Option<String>,
    pub language: Language,
    pub post: Post,
    /// Whether they have ever signed in.
    pub has_joined: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Post {
    /// With the network whose permanent contact point it is.
    ContactPoint(Option<NetworkId>),
    Account(Role),
}

/// The contact points first.
pub async fn people(
    db: &impl ConnectionTrait,
    organisation: OrganisationId,
) -> Result<Vec<Person>> {
    let contacts = contact_point::Entity::find()
        .filter(contact_point::Column::OrganisationId.eq(organisation))
        .filter(contact_point::Column::RemovedAt.is_null())
        .order_by_asc(contact_point::Column::Id);
    let accounts = account::Entity::find()
        .filter(account::Column::OrganisationId.eq(organisation))
        .filter(account::Column::DisabledAt.is_null())
        .order_by_asc(account::Column::Id);
    let contacts = contacts.all(db).await?.into_iter().map(|it| Person {
        id: Recipient::ContactPoint(it.id),
        name: it.name,
        email: it.email,
        telephone: it.telephone,
        language: it.language,
        post: Post::ContactPoint(it.network_id),
        has_joined: false,
    });
    let accounts = accounts.all(db).await?.into_iter().map(|it| Person {
        id: Recipient::Account(it.id),
        name: it.name,
        email: it.email,
        telephone: None,
        language: it.language.unwrap_or(Language::En),
        post: Post::Account(it.role),
        has_joined: it.joined_at.is_some(),
    });
    Ok(contacts.chain(accounts).collect())
}

/// The desk behind an identifier that a user gave.
pub async fn desk_called(db: &impl ConnectionTrait, id: DeskId) -> Result<Desk> {
    let digits = Uuid::from(id);
    if let Some(it) = db.find(network::Entity, digits.into()).await? {
        let organisation = it.operator_id.ok_or_else(Refusal::not_found)?;
        return Ok(Desk { organisation, network: Some(it.id) });
    }
    let it = db.find(organisation::Entity, digits.into()).await?;
    let it = it.filter(|it| it.kind == OrganisationKind::Administration);
    Ok(Desk::of(it.ok_or_else(Refusal::not_found)?.id))
}

/// What an earlier operator of the network had set does not carry over.
pub async fn desk(db: &impl ConnectionTrait, desk: Desk) -> Result<desk::Model> {
    let stored = db.find(desk::Entity, desk.id()).await?;
    Ok(stored.filter(|row| row.desk() == desk).unwrap_or_else(|| desk::Model::blank(desk)))
}

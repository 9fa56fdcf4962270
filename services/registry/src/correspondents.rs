//! An organisation's own notes on outside parties and their networks.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    actor::Actor,
    event::RegistryEvent,
    id::{NetworkId, OrganisationId},
    refusal::Refusal,
    registry::{NoteComplainant, NoteNetwork, SaveCorrespondent},
    table::{network, organisation},
};
use quietband_workflows::{access::Right, registry::correspondents::Notes};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, sea_query::ExprTrait};

use crate::{change, networks};

pub async fn save(
    work: &mut Work,
    actor: &Actor,
    input: SaveCorrespondent,
) -> Result<OrganisationId> {
    amend(work, actor, Right::ManageCorrespondents, |notes| notes.save(input)).await
}

pub async fn note_network(work: &mut Work, actor: &Actor, input: NoteNetwork) -> Result<NetworkId> {
    amend(work, actor, Right::ManageCorrespondents, |notes| notes.note_network(input)).await
}

pub async fn note_complainant(
    work: &mut Work,
    actor: &Actor,
    input: NoteComplainant,
) -> Result<OrganisationId> {
    amend(work, actor, Right::DraftReports, |notes| notes.note_complainant(input)).await
}

async fn amend<T>(
    work: &mut Work,
    actor: &Actor,
    right: Right,
    change: impl FnOnce(&mut Notes) -> Result<T, Refusal>,
) -> Result<T> {
    change::begin(work, right, actor).await?;
    let before = load(work, actor).await?;
    let mut after = before.clone();
    let output = change(&mut after)?;
    store(work, &before, after).await.map(|()| output)
}

pub async fn load(work: &Work, actor: &Actor) -> Result<Notes> {
    let (db, me) = (work.db(), actor.organisation);
    let own = network::Column::OwnerId.eq(me).or(network::Column::NotifyingAdministrationId.eq(me));
    Ok(Notes {
        owner: work.get(organisation::Entity, me).await?,
        correspondents: organisation::Entity::find()
            .filter(organisation::Column::OwnerId.eq(me))
            .all(db)
            .await?,
        networks: network::Entity::find().filter(own).all(db).await?,
        signed_in: quietband_records::signed_in(db).await?,
    })
}

pub async fn store(work: &mut Work, before: &Notes, after: Notes) -> Result<()> {
    for row in after.correspondents.into_iter().filter(|it| !before.correspondents.contains(it)) {
        let event = RegistryEvent::CorrespondentSaved {
            correspondent: row.id,
            kind: row.kind,
            name: row.name.clone(),
        };
        work.record(NewEntry::among([after.owner.id], event));
        work.put(vec![row]).await?;
    }
    let changed = after.networks.into_iter().filter(|it| !before.networks.contains(it)).map(|it| {
        let is_known = before.networks.iter().any(|known| known.id == it.id);
        if is_known { networks::updated(it) } else { networks::registered(it) }
    });
    change::save_all(work, changed.collect()).await
}

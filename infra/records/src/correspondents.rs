//! An organisation's correspondents, and the networks that a case may ask.

use quietband_runtime::{Result, Rows};
use quietband_schema::{
    id::OrganisationId,
    refusal::Refusal,
    table::{account, network, organisation},
};
use quietband_workflows::{
    access,
    registry::correspondents::{Correspondent, is_same_network, yields_to},
};
use sea_orm::{
    ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    sea_query::{Expr, ExprTrait},
};

fn signs_in() -> Expr {
    let joined = account::Entity::find()
        .select_only()
        .column(account::Column::Id)
        .filter(
            account::Column::OrganisationId.into_expr().eq(organisation::Column::Id.into_expr()),
        )
        .filter(account::Column::JoinedAt.is_not_null())
        .filter(account::Column::DisabledAt.is_null());
    Expr::exists(joined.into_query())
}

/// The organisations of which somebody has joined, and not left.
pub async fn signed_in(db: &impl ConnectionTrait) -> Result<Vec<organisation::Model>> {
    Ok(organisation::Entity::find().filter(signs_in()).all(db).await?)
}

/// Those of these organisations that are correspondents, and have nobody to page.
pub async fn unpaged(
    db: &impl ConnectionTrait,
    among: impl IntoIterator<Item = OrganisationId>,
) -> Result<Vec<organisation::Model>> {
    let among = Vec::from_iter(among);
    if among.is_empty() {
        return Ok(Vec::new());
    }
    let found = organisation::Entity::find()
        .filter(organisation::Column::Id.is_in(among))
        .filter(organisation::Column::OwnerId.is_not_null());
    Ok(found.filter(signs_in().not()).all(db).await?)
}

pub async fn correspondents(
    db: &impl ConnectionTrait,
    owner: OrganisationId,
) -> Result<Vec<Correspondent>> {
    let own = organisation::Entity::find()
        .filter(organisation::Column::OwnerId.eq(owner))
        .order_by_asc(organisation::Column::Name);
    let own = own.all(db).await?;
    let signed_in = if own.is_empty() { Vec::new() } else { signed_in(db).await? };
    Ok(own.into_iter().filter_map(|row| Correspondent::of(row, &signed_in)).collect())
}

/// Another organisation's is not found.
pub async fn correspondent(
    db: &impl ConnectionTrait,
    owner: OrganisationId,
    id: OrganisationId,
) -> Result<Correspondent> {
    let found = correspondents(db, owner).await?.into_iter().find(|it| it.id == id);
    Ok(found.ok_or_else(Refusal::not_found)?)
}

/// Those of these networks that a case of this reporter may ask, without the notes that have yielded.
pub async fn to_ask(
    db: &impl ConnectionTrait,
    reporter: &organisation::Model,
    mut networks: Vec<network::Model>,
) -> Result<Vec<network::Model>> {
    networks.retain(|it| access::may_be_asked(it, reporter));
    if reporter.owner_id.is_none() && networks.iter().any(|it| it.owner_id.is_some()) {
        let yielded = yielded(db, &networks).await?;
        networks.retain(|it| !yielded.contains(it));
    }
    Ok(networks)
}

/// Those of these notes whose network has since been registered by its own administration.
pub async fn yielded(
    db: &impl ConnectionTrait,
    notes: &[network::Model],
) -> Result<Vec<network::Model>> {
    let (registered, mut yielded) = (network::Entity::registered().all(db).await?, Vec::new());
    for noted in notes.iter().filter(|it| it.owner_id.is_some()) {
        for real in registered.iter().filter(|it| is_same_network(noted, it)) {
            let stated = db.get(organisation::Entity, noted.notifying_administration_id).await?;
            let notifier = db.get(organisation::Entity, real.notifying_administration_id).await?;
            if yields_to((noted, &stated), (real, &notifier)) {
                yielded.push(noted.clone());
            }
        }
    }
    Ok(yielded)
}

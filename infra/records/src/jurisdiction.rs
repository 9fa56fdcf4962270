//! What say a State has over a terminal of another's network, outside any case.

use quietband_runtime::{Result, Rows};
use quietband_schema::{
    Time,
    id::OrganisationId,
    table::{self, authorization, esim, organisation, position},
};
use quietband_workflows::order::{Standing, has_authorized, in_jurisdiction};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};

pub async fn standing_over(
    db: &impl ConnectionTrait,
    terminal: &esim::Model,
    of: OrganisationId,
    now: Time,
) -> Result<Standing> {
    let Some(state) = db.get(organisation::Entity, of).await?.symbol.and_then(|it| it.parse().ok())
    else {
        return Ok(Standing::default());
    };
    let granted =
        table::authorizations_of(terminal).filter(authorization::Column::AdministrationId.eq(of));
    let positions = position::Entity::find().filter(position::Column::EsimId.eq(terminal.id));
    let last_seen =
        positions.order_by_desc(position::Column::Time).one(db).await?.map(|row| row.fix());
    Ok(Standing {
        case: None,
        authorized_it: has_authorized(state, terminal, &granted.all(db).await?, last_seen, now),
        in_jurisdiction: in_jurisdiction(state, terminal, last_seen, now),
    })
}

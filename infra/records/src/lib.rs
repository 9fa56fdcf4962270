//! What more than one service reads: the registries as they stood at any time, uploaded files,
//! stored tracks, and who can be paged. It writes nothing.

mod atlas;
mod chronicle;
mod correspondents;
mod desks;
mod files;
mod jurisdiction;
pub mod sheet;
mod tracks;
mod tree;

use std::collections::HashMap;

pub use atlas::atlas;
pub use chronicle::chronicle;
pub use correspondents::{correspondent, correspondents, signed_in, to_ask, unpaged, yielded};
pub use desks::{Person, Post, desk, desk_called, people};
pub use files::{content, held, held_log, spooled};
pub use jurisdiction::standing_over;
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    id::{OrganisationId, ShapeId},
    table::{Versioned, shape, version},
    units::Position,
};

use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QueryOrder};
pub use tracks::tracks;
pub use tree::{checkpoint, with_tree};
use uuid::Uuid;

/// Stays within either store's limit on the values of one statement.
const SUBJECTS_PER_STATEMENT: usize = 5_000;

/// One state of a fact, and how it came about.
#[derive(Clone, Debug)]
pub struct Version<T> {
    pub recorded_at: Time,
    pub effective_at: Time,
    pub author: Option<OrganisationId>,
    pub state: T,
}

impl<T> Version<T> {
    pub fn is_backdated(&self) -> bool {
        self.effective_at < self.recorded_at
    }
}

/// Every version of a fact, in the order in which they were entered.
pub async fn history<T: Versioned>(db: &impl ConnectionTrait, fact: &T) -> Result<Vec<Version<T>>> {
    let rows = version::Entity::find()
        .filter(version::Column::Subject.eq(fact.subject()))
        .order_by_asc(version::Column::Id);
    let read = |row: version::Model| {
        Ok(Version {
            recorded_at: row.recorded_at,
            effective_at: row.effective_at,
            author: row.author_id,
            state: serde_json::from_str(&row.state)?,
        })
    };
    rows.all(db).await?.into_iter().map(read).collect()
}

/// These facts as they stood at a time, less those that were not yet in effect. Without a time,
/// they stay as they are.
pub async fn as_of<T: Versioned>(
    db: &impl ConnectionTrait,
    latest: Vec<T>,
    at: Option<Time>,
) -> Result<Vec<T>> {
    let Some(at) = at else { return Ok(latest) };
    let mut states: HashMap<Uuid, String> = HashMap::new();
    for some in latest.chunks(SUBJECTS_PER_STATEMENT) {
        let rows = version::Entity::find()
            .filter(version::Column::Subject.is_in(some.iter().map(T::subject)))
            .filter(version::Column::EffectiveAt.lte(at))
            .order_by_asc(version::Column::Id);
        states.extend(rows.all(db).await?.into_iter().map(|row| (row.subject, row.state)));
    }
    let then = latest.iter().filter_map(|fact| states.get(&fact.subject()));
    Ok(then.map(|state| serde_json::from_str(state)).collect::<Result<_, _>>()?)
}

pub async fn shapes(
    db: &impl ConnectionTrait,
    ids: Vec<ShapeId>,
) -> Result<HashMap<ShapeId, Vec<Vec<Vec<Position>>>>> {
    let rows = shape::Entity::find().filter(shape::Column::Id.is_in(ids)).all(db).await?;
    Ok(rows.into_iter().map(|row| (row.id, row.polygons.0)).collect())
}

//! The audit log's tree, as far as it is sealed.

use anyhow::{Context, anyhow};
use quietband_proof::{Checkpoint, Nodes};
use quietband_runtime::Result;
use quietband_schema::table::{checkpoint, leaf};
use sea_orm::{ColumnTrait, ConnectionTrait, EntityTrait, QueryFilter, QuerySelect};

/// Fewer than either store allows in one statement.
const AT_ONCE: usize = 5_000;

/// The latest. There is none until `audit` has first started.
pub async fn checkpoint(db: &impl ConnectionTrait) -> Result<Option<Checkpoint>> {
    let read = |row: checkpoint::Model| {
        Checkpoint::read(&row.note).context("the stored checkpoint is damaged")
    };
    Ok(checkpoint::Entity::find().one(db).await?.map(read).transpose()?)
}

/// Runs a calculation once to learn which hashes it needs, and again with those.
pub async fn with_tree<T>(
    db: &impl ConnectionTrait,
    calculate: impl Fn(&mut Nodes) -> T,
) -> Result<T> {
    let mut nodes = Nodes::default();
    calculate(&mut nodes);
    let needed = Vec::from_iter(nodes.take_missing().into_iter().map(u64::cast_signed));
    for some in needed.chunks(AT_ONCE) {
        let rows = leaf::Entity::find()
            .select_only()
            .columns([leaf::Column::Position, leaf::Column::Hashes]);
        let rows: Vec<(i64, Vec<u8>)> = rows
            .filter(leaf::Column::Position.is_in(some.iter().copied()))
            .into_tuple()
            .all(db)
            .await?;
        rows.into_iter()
            .for_each(|(position, hashes)| nodes.learn(position.cast_unsigned(), hashes));
    }
    let result = calculate(&mut nodes);
    match nodes.take_missing().first() {
        Some(position) => Err(anyhow!("the audit log has lost its leaf {position}").into()),
        None => Ok(result),
    }
}

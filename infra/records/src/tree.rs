//! The audit log's tree, as far as it is sealed.

use std::collections::BTreeSet;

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

/// Runs a calculation to learn which hashes it needs, and again with those, until it has them all.
pub async fn with_tree<T>(
    db: &impl ConnectionTrait,
    calculate: impl Fn(&mut Nodes) -> T,
) -> Result<T> {
    let (mut nodes, mut looked_for) = (Nodes::default(), BTreeSet::new());
    loop {
        let (result, missing) = (calculate(&mut nodes), nodes.take_missing());
        if let Some(lost) = missing.intersection(&looked_for).next() {
            return Err(anyhow!("the audit log has lost its leaf {lost}").into());
        }
        if missing.is_empty() {
            return Ok(result);
        }
        load(db, &mut nodes, &missing).await?;
        looked_for.extend(missing);
    }
}

async fn load(db: &impl ConnectionTrait, nodes: &mut Nodes, which: &BTreeSet<u64>) -> Result<()> {
    for some in Vec::from_iter(which.iter().map(|it| it.cast_signed())).chunks(AT_ONCE) {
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
    Ok(())
}

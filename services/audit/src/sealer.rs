//! Turns waiting entries into leaves, and signs the tree that they make.

use std::collections::HashMap;

use anyhow::anyhow;
use quietband_proof::{Link, Nodes, extends, leaf_hash};
use quietband_runtime::{Result, Rows, Runtime, Work};
use quietband_schema::{
    Service,
    id::{CaseId, EntryId},
    secret::Digest,
    table::{checkpoint, leaf, log_entry, unsealed},
};
use sea_orm::{
    ColumnTrait, EntityTrait, QueryFilter, QueryOrder, QuerySelect, QueryTrait,
    sea_query::{Expr, ExprTrait},
};

use crate::{Audit, keys, witness};

/// The lock under which replicas take turns.
pub const TREE: &str = "the audit log's tree";
pub const BATCH: usize = 1_000;

/// Counts the entries that it sealed. `even_if_idle` checks the tree though there is none.
pub async fn seal(runtime: &Runtime, audit: &Audit, even_if_idle: bool) -> Result<usize> {
    if !even_if_idle && unsealed::Entity::find().one(runtime.store.db()).await?.is_none() {
        return Ok(0);
    }
    let mut work = runtime.begin(Service::Audit).await?;
    work.lock_name(TREE).await?;
    let signer = keys::current(&work, audit.given_key.as_ref()).await?.0;
    let (stored, kept) = (
        quietband_records::checkpoint(work.db()).await?,
        witness::read(&audit.folder, signer.key().origin()).await?,
    );
    let (first, earlier) =
        (stored.as_ref().map_or(0, |it| it.size), Vec::from_iter(stored.into_iter().chain(kept)));

    let new = waiting(&work, first).await?;
    let (count, size) = (new.len(), first + new.len() as u64);
    let grow = |nodes: &mut Nodes| {
        let stored = Vec::from_iter(
            (first..)
                .zip(&new)
                .map(|(position, row)| nodes.append(position, Nodes::leaf_in(&row.hashes))),
        );
        let root = nodes.root(size);
        let broken = earlier.iter().find(|it| {
            it.size > first || !extends((size, root), it.tree(), &nodes.consistency(size, it.size))
        });
        (stored, root, broken.map(|it| it.size))
    };
    let (hashes, root, broken) = quietband_records::with_tree(work.db(), grow).await?;
    if let Some(signed) = broken {
        return Err(anyhow!("the log does not extend its checkpoint of {signed} entries; after a restore, see `quietband audit accept-restore`").into());
    }

    let (signed, sealed) = (signer.sign(size, root), new.iter().map(|row| row.entry_id));
    unsealed::Entity::delete_many()
        .filter(unsealed::Column::EntryId.is_in(sealed))
        .exec(work.db())
        .await?;
    work.insert_all(
        new.into_iter().zip(hashes).map(|(row, hashes)| leaf::Model { hashes, ..row }).collect(),
    )
    .await?;
    work.put(vec![checkpoint::Model {
        origin: signed.origin.clone(),
        size: size.cast_signed(),
        note: signed.note.clone(),
    }])
    .await?;
    work.commit().await?;
    witness::keep(&audit.folder, signed).await.map(|()| count)
}

/// The next leaves, each with only its own hash so far.
async fn waiting(work: &Work, first: u64) -> Result<Vec<leaf::Model>> {
    use log_entry::Column;
    let oldest =
        unsealed::Entity::find().order_by_asc(unsealed::Column::EntryId).limit(BATCH as u64);
    let ids = Vec::from_iter(oldest.all(work.db()).await?.into_iter().map(|it| it.entry_id));
    let entries = log_entry::Entity::find().select_only().columns([
        Column::Id,
        Column::CaseId,
        Column::Salt,
        Column::Entry,
    ]);
    let entries: Vec<(EntryId, Option<CaseId>, Vec<u8>, String)> = entries
        .filter(Column::Id.is_in(ids))
        .order_by_asc(Column::Id)
        .into_tuple()
        .all(work.db())
        .await?;

    let mut ends =
        chain_ends(work, entries.iter().filter_map(|(_, case, ..)| *case).collect()).await?;
    let leaves = (first..).zip(entries).map(|(position, (entry_id, case_id, salt, entry))| {
        let link = case_id
            .map(|case| ends.remove(&case).unwrap_or(Link { case, number: 0, previous: None }));
        let commitment = Digest::salted(&salt, &entry);
        let hash = leaf_hash(&commitment, link.as_ref());
        ends.extend(link.iter().map(|it| (it.case, it.next(hash))));
        let (number_in_case, previous_in_case) =
            link.map_or((None, None), |it| (Some(it.number.cast_signed()), it.previous));
        leaf::Model {
            position: position.cast_signed(),
            entry_id,
            commitment,
            case_id,
            number_in_case,
            previous_in_case,
            hashes: hash.0.to_vec(),
        }
    });
    Ok(leaves.collect())
}

/// The link that each case's next entry gets.
async fn chain_ends(work: &Work, cases: Vec<CaseId>) -> Result<HashMap<CaseId, Link>> {
    use leaf::Column;
    let last = leaf::Entity::find()
        .select_only()
        .expr(Column::Position.max())
        .filter(Column::CaseId.is_in(cases))
        .group_by(Column::CaseId);
    let rows = leaf::Entity::find()
        .filter(Expr::col(Column::Position).in_subquery(last.into_query()))
        .all(work.db())
        .await?;
    let next = |row| Link::of(&row).map(|link| (link.case, link.next(Nodes::leaf_in(&row.hashes))));
    Ok(rows.into_iter().filter_map(next).collect())
}

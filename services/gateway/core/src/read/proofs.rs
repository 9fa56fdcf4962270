//! Proofs, each for a tree size that the caller names, so that none races with an append.

use quietband_proof::{Checkpoint, Hash, Link, Nodes};
use quietband_records::with_tree;
use quietband_runtime::Result;
use quietband_schema::{
    id::EntryId,
    reason,
    refusal::Refusal,
    secret::Digest,
    table::{audit_key, leaf},
};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::Reader;
use crate::Gateway;

pub struct Inclusion {
    pub index: u64,
    pub commitment: Digest,
    pub link: Option<Link>,
    pub leaf: Hash,
    pub proof: Vec<Hash>,
}

impl Gateway {
    /// The latest. It is public: it tells only how many entries there are.
    pub async fn checkpoint(&self) -> Result<Checkpoint> {
        Ok(quietband_records::checkpoint(self.runtime.store.db())
            .await?
            .ok_or_else(Refusal::unavailable)?)
    }

    /// The oldest first. The last one signs now.
    pub async fn audit_keys(&self) -> Result<Vec<audit_key::Model>> {
        let keys = audit_key::Entity::find()
            .order_by_asc(audit_key::Column::Number)
            .all(self.runtime.store.db())
            .await?;
        Ok(keys.into_iter().map(|key| audit_key::Model { secret_key: None, ..key }).collect())
    }

    pub async fn verifier_key(&self) -> Result<String> {
        Ok(self.audit_keys().await?.pop().ok_or_else(Refusal::unavailable)?.verifier_key)
    }
}

impl Reader {
    pub async fn inclusion(&self, entry: EntryId, size: u64) -> Result<Inclusion> {
        self.entry(entry).await?;
        self.check_size(size).await?;
        let found =
            leaf::Entity::find().filter(leaf::Column::EntryId.eq(entry)).one(self.db()).await?;
        let row = found
            .filter(|row| row.position.cast_unsigned() < size)
            .ok_or(reason!("entry-not-in-tree").at("treeSize"))?;
        let index = row.position.cast_unsigned();
        let proof = with_tree(self.db(), |nodes| nodes.inclusion(size, index)).await?;
        Ok(Inclusion {
            index,
            link: Link::of(&row),
            leaf: Nodes::leaf_in(&row.hashes),
            commitment: row.commitment,
            proof,
        })
    }

    pub async fn consistency(&self, earlier: u64, size: u64) -> Result<Vec<Hash>> {
        self.check_size(size).await?;
        if earlier > size {
            return Err(reason!("out-of-range", low = 0, high = size).at("earlierSize").into());
        }
        with_tree(self.db(), |nodes| nodes.consistency(size, earlier)).await
    }

    async fn check_size(&self, size: u64) -> Result<()> {
        self.me()?;
        let sealed = self.gateway.checkpoint().await?.size;
        Ok((size <= sealed)
            .then_some(())
            .ok_or(reason!("out-of-range", low = 0, high = sealed).at("treeSize"))?)
    }
}

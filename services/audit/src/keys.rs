//! The key that signs checkpoints. Each one names its successor, so a party needs to keep only the first.

use anyhow::{Context, anyhow};
use quietband_proof::{Key, Signer};
use quietband_runtime::{Result, Rows, Runtime, Store, Work};
use quietband_schema::{
    Service,
    event::AuditEvent,
    secret::{Secret, legible_code},
    table::{Document, audit_key},
};
use sea_orm::{ConnectionTrait, EntityTrait, QueryOrder};

use crate::{announce, sealer::TREE};

const MALFORMED: &str = "--audit-signing-key: expected 32 bytes in base 64";

/// Gives a new log its origin and its first key. A key that the host gives is never stored.
pub async fn prepare(runtime: &Runtime, given: Option<&Secret>) -> Result<()> {
    let mut work = runtime.begin(Service::Audit).await?;
    work.lock_name(TREE).await?;
    if audit_key::Entity::find().one(work.db()).await?.is_none() {
        let secret = given.cloned().unwrap_or_else(Signer::new_secret);
        let origin = format!("quietband/{}", legible_code::<12>().to_lowercase());
        let verifier_key = Signer::new(&origin, &secret).context(MALFORMED)?.key().to_string();
        let secret_key = given.is_none().then_some(Document(secret));
        work.insert(audit_key::Model { number: 1, verifier_key, secret_key, hand_over: None })
            .await?;
    }
    current(&work, given).await?;
    work.commit().await
}

/// Whether the log could be signed.
pub async fn check(store: &Store, given: Option<&Secret>) -> Result<()> {
    newest(store.db()).await?.map_or(Ok(()), |key| signer_of(key, given).map(drop))
}

pub async fn current(work: &Work, given: Option<&Secret>) -> Result<(Signer, audit_key::Model)> {
    let newest = newest(work.db()).await?;
    signer_of(newest.context("the log has no key yet: start the audit service")?, given)
}

async fn newest(db: &impl ConnectionTrait) -> Result<Option<audit_key::Model>> {
    Ok(audit_key::Entity::find().order_by_desc(audit_key::Column::Number).one(db).await?)
}

fn signer_of(
    newest: audit_key::Model,
    given: Option<&Secret>,
) -> Result<(Signer, audit_key::Model)> {
    let key: Key =
        newest.verifier_key.parse().map_err(|_| anyhow!("the stored verifier key is damaged"))?;
    let secret = given
        .or(newest.secret_key.as_deref())
        .context("the host keeps the log's key: give --audit-signing-key")?;
    let signer = Signer::new(key.origin(), secret).context(MALFORMED)?;
    if signer.key() != key {
        return Err(anyhow!("--audit-signing-key is not the log's present key; `quietband audit rotate-key` changes that").into());
    }
    Ok((signer, newest))
}

/// Hands the log over to `next`, which the host keeps; or without it, to a new key in the database.
pub async fn rotate(
    runtime: &Runtime,
    given: Option<&Secret>,
    next: Option<&Secret>,
) -> Result<Key> {
    let mut work = runtime.begin(Service::Audit).await?;
    work.lock_name(TREE).await?;
    let (old, row) = current(&work, given).await?;
    let secret = next.cloned().unwrap_or_else(Signer::new_secret);
    let new = Signer::new(old.key().origin(), &secret)
        .context("--new-key: expected 32 bytes in base 64")?;
    let (verifier_key, secret_key) =
        (new.key().to_string(), next.is_none().then_some(Document(secret)));
    announce(&mut work, AuditEvent::KeyRotated { verifier_key: verifier_key.clone() }).await?;
    work.insert(audit_key::Model {
        number: row.number + 1,
        verifier_key,
        secret_key,
        hand_over: Some(old.hand_over(&new)),
    })
    .await?;
    work.update(audit_key::Model { secret_key: None, ..row }).await?;
    work.commit().await.map(|()| new.key())
}

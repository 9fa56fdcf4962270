//! The key that signs orders. Each NCMC pins its public half, so every replica must use the same.

use anyhow::{Context, bail};
use quietband_runtime::{Rows, Store};
use quietband_schema::{
    secret::Secret,
    signed_order::OrderSigner,
    table::{Document, order_key},
};
use sea_orm::{EntityTrait, QueryOrder};

/// A key that the host gives is never stored, and replaces any before it. Without one, the key is
/// made once and kept in the database.
pub async fn load(store: &Store, given: Option<Secret>) -> anyhow::Result<OrderSigner> {
    loop {
        let (signer, new) = choose(store, given.as_ref()).await?;
        let Some(new) = new else { return Ok(signer) };
        // If another replica takes this number first, the next round finds its key.
        let db = store.begin().await?;
        db.insert_new(vec![new]).await?;
        db.commit().await?;
        if given.is_some() {
            return Ok(signer);
        }
    }
}

/// Whether [`load`] would put another key in the place of one that NCMCs have pinned.
pub async fn would_replace(store: &Store, given: Option<Secret>) -> anyhow::Result<bool> {
    Ok(choose(store, given.as_ref()).await?.1.is_some_and(|new| new.number > 1))
}

/// With the row to store, unless it is the present key.
async fn choose(
    store: &Store,
    given: Option<&Secret>,
) -> anyhow::Result<(OrderSigner, Option<order_key::Model>)> {
    let newest =
        order_key::Entity::find().order_by_desc(order_key::Column::Number).one(store.db()).await?;
    let (secret, secret_key) = match (given, &newest) {
        (Some(given), _) => (given.clone(), None),
        (None, Some(order_key::Model { secret_key: Some(kept), .. })) => (kept.0.clone(), None),
        (None, Some(_)) => bail!(
            "this installation signs its orders with a key of the host's: give --order-signing-key"
        ),
        (None, None) => {
            let new = OrderSigner::new_secret();
            (new.clone(), Some(Document(new)))
        }
    };
    let signer = OrderSigner::from_secret(&secret)
        .context("--order-signing-key: expected 32 bytes in base 64")?;
    let public_key = signer.key().to_string();
    let is_present = newest.as_ref().is_some_and(|newest| newest.public_key == public_key);
    let number = newest.map_or(1, |newest| newest.number + 1);
    Ok((signer, (!is_present).then_some(order_key::Model { number, public_key, secret_key })))
}

//! The demo lets anyone in as anyone, so it runs only on a database that it has seeded itself.
//! That one has a table which no migration makes.

use anyhow::{Context, bail};
use quietband_runtime::Store;
use quietband_schema::table::organisation;
use sea_orm::{
    ConnectionTrait, EntityTrait,
    sea_query::{Expr, Query},
};

use super::Scene;

const TABLE: &str = "demo_world";

/// The world of an earlier run, or `None` once an empty database has been marked as the demo's.
pub async fn claim(store: &Store) -> anyhow::Result<Option<Scene>> {
    if organisation::Entity::find().one(store.db()).await?.is_none() {
        let db = store.begin().await?;
        db.execute_unprepared(&format!("CREATE TABLE IF NOT EXISTS {TABLE} (world TEXT NOT NULL)"))
            .await?;
        db.commit().await?;
        return Ok(None);
    }
    match store.db().query_one(Query::select().column("world").from(TABLE)).await {
        Ok(Some(row)) => Ok(Some(
            serde_json::from_str(&row.try_get_by_index::<String>(0)?)
                .context("the demo's world is unreadable")?,
        )),
        Ok(None) => bail!(
            "an earlier demo was stopped while it was seeding: delete its data, and start again"
        ),
        Err(_) => bail!(
            "the demo did not seed this database, and will not run on it: give --data an empty folder"
        ),
    }
}

pub async fn finish(store: &Store, world: &Scene) -> anyhow::Result<()> {
    let db = store.begin().await?;
    db.execute(
        Query::insert()
            .into_table(TABLE)
            .columns(["world"])
            .values([Expr::value(serde_json::to_string(world)?)])?,
    )
    .await?;
    Ok(db.commit().await?)
}

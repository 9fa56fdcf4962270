//! The audit log, as a party takes it away and checks it.

use std::path::{Path, PathBuf};

use quietband_proof::Checkpoint;
use quietband_schema::table::unsealed;
use sea_orm::EntityTrait;

use super::{Browser, Installation, Party, Site, run, until};

/// The checkpoint that covers every entry so far.
pub async fn sealed(it: &Installation) -> Checkpoint {
    it.settle().await;
    until("the log to be sealed", async || {
        unsealed::Entity::find().one(it.store.db()).await.unwrap().is_none().then_some(())
    })
    .await;
    Checkpoint::read(&Browser::new(&it.url).get("/checkpoint").await.html).unwrap()
}

pub async fn key(url: &str) -> String {
    Browser::new(url).get("/checkpoint.key").await.html.trim().to_owned()
}

pub async fn export(site: &Site, Party { url, token, .. }: &Party) -> PathBuf {
    let file = site.path("export.jsonl");
    let line = format!("audit export --url {url} --token {token} --out {}", file.display());
    assert_eq!(run(&line).await, (0, String::new()));
    file
}

pub async fn verify(file: &Path, key: &str, since: Option<&Path>) -> (i32, String) {
    let since = since.map(|it| format!(" --since {}", it.display())).unwrap_or_default();
    run(&format!("audit verify {} --key {key}{since}", file.display())).await
}

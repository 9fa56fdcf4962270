//! `quietband backup` and `quietband move-to-postgres`, both for an embedded installation.

use std::{fs, os::unix::fs::OpenOptionsExt, path::Path};

use anyhow::{Context, ensure};

use quietband_runtime::{Location, Store};

use crate::cli::Storage;

pub async fn back_up(storage: Storage, out: &Path) -> anyhow::Result<()> {
    ensure!(storage.database_url.is_none(), "back PostgreSQL up with pg_dump");
    // Not migrated, since the backup is the way back from an upgrade.
    let store = Store::open_as_it_is(&Location::File(storage.existing_file()?)).await?;
    let cannot_write = || format!("cannot write {}", out.display());
    // It holds the signing keys.
    let file = fs::File::options().write(true).create_new(true).mode(0o600).open(out);
    let file = file.with_context(cannot_write)?;
    if let Err(error) = store.back_up(&std::path::absolute(out)?).await {
        fs::remove_file(out)?;
        return Err(error.context(cannot_write()));
    }
    file.sync_all().with_context(cannot_write)?;
    Ok(store.close().await?)
}

pub async fn move_to_postgres(storage: Storage) -> anyhow::Result<()> {
    ensure!(storage.database_url.is_some(), "name an empty database with --database-url");
    let file = storage.existing_file()?;
    let store = storage.open().await?;
    let rows = store.fill_from(&file).await?;
    println!("Copied {rows} rows. From now on, give --database-url, and keep the same --data.");
    Ok(store.close().await?)
}

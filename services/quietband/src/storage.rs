//! Where an installation keeps its data.

use std::{
    fs::DirBuilder,
    os::unix::fs::DirBuilderExt,
    path::{Path, PathBuf},
};

use anyhow::{Context, ensure};
use quietband_runtime::{Location, Store};
use url::Url;

use crate::cli::Storage;

const DATABASE: &str = "quietband.sqlite";

impl Storage {
    /// Starts an installation if there is none.
    pub async fn open(&self) -> anyhow::Result<Store> {
        let location = self.location()?;
        if let Location::File(_) = location {
            private_folder(&self.data)?;
        }
        Store::open(&location).await
    }

    /// For a command that must not start an installation by mistake.
    pub async fn open_existing(&self) -> anyhow::Result<Store> {
        let location = self.location()?;
        if let Location::File(_) = location {
            self.existing_file()?;
        }
        let untouched = Store::open_as_it_is(&location).await?;
        ensure!(untouched.format().await? > 0, "there is no installation in that database");
        untouched.close().await?;
        Store::open(&location).await
    }

    pub fn existing_file(&self) -> anyhow::Result<PathBuf> {
        let file = self.data.join(DATABASE);
        ensure!(file.is_file(), "there is no installation in {}", self.data.display());
        Ok(file)
    }

    pub fn location(&self) -> anyhow::Result<Location> {
        let Some(url) = self.database_url.clone() else {
            return Ok(Location::File(self.data.join(DATABASE)));
        };
        ensure!(
            Url::parse(&url).is_ok_and(
                |it| ["postgres", "postgresql"].contains(&it.scheme()) && it.has_authority()
            ),
            "--database-url: expected postgres://USER:PASSWORD@HOST/DATABASE"
        );
        Ok(Location::Postgres { url, connections: self.database_connections })
    }

    /// Where mail is left when there is no server to take it.
    pub fn mailbox(&self) -> PathBuf {
        self.data.join("mailbox")
    }

    /// A path in the data folder, which is made if need be.
    pub fn within(&self, name: &str) -> anyhow::Result<PathBuf> {
        Ok(private_folder(&self.data)?.join(name))
    }
}

/// Makes a folder for its owner's eyes alone.
pub fn private_folder(folder: &Path) -> anyhow::Result<&Path> {
    let made = DirBuilder::new().recursive(true).mode(0o700).create(folder);
    made.map(|()| folder).with_context(|| format!("cannot create the folder {}", folder.display()))
}

//! `quietband audit`: what a party does with its share of the log, and what the host does to all of it.

use std::{
    borrow::Cow,
    fs::{self, File},
    io::{BufRead, BufReader, Write},
    path::Path,
    process::ExitCode,
};

use anyhow::{Context, bail, ensure};
use quietband_proof::{Checkpoint, Fault, Key, Trust, verify_case_file, verify_export};
use url::Url;

use crate::{cli::Storage, host};

const FAILED: u8 = 1;

pub async fn export(url: Url, token: String, out: &Path) -> anyhow::Result<()> {
    let request = reqwest::Client::new().get(url.join("/audit/export")?).bearer_auth(token.trim());
    let mut response = request.send().await.with_context(|| format!("cannot reach {url}"))?;
    if !response.status().is_success() {
        let (status, answer) =
            (response.status(), response.json::<serde_json::Value>().await.unwrap_or_default());
        bail!(
            "{url} answers {status}. {}",
            answer["errors"][0]["message"].as_str().unwrap_or_default()
        );
    }
    // Renamed into place, so that a broken download leaves no half of an export.
    let folder = out.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut partial = tempfile::NamedTempFile::new_in(folder)
        .with_context(|| format!("cannot write in {}", folder.display()))?;
    while let Some(bytes) = response.chunk().await.context("the export broke off")? {
        partial.write_all(&bytes)?;
    }
    partial.persist(out).with_context(|| format!("cannot write {}", out.display())).map(drop)
}

pub fn verify(file: &Path, key: &str, since: Option<&Path>) -> anyhow::Result<ExitCode> {
    let trust = Trust { key: key_in(key)?, since: since.map(checkpoint_in).transpose()? };
    let mut content = BufReader::new(
        File::open(file).with_context(|| format!("cannot read {}", file.display()))?,
    );
    let is_zip = content
        .fill_buf()
        .with_context(|| format!("cannot read {}", file.display()))?
        .starts_with(b"PK");
    let summary = match if is_zip {
        verify_case_file(content, &trust)
    } else {
        verify_export(content, &trust)
    } {
        Ok(summary) => summary,
        Err(Fault::Unusable(why)) => bail!("{}: {why}", file.display()),
        Err(fault) => {
            println!("NOT VERIFIED. {}, {fault}.", file.display());
            return Ok(ExitCode::from(FAILED));
        }
    };
    let (entries, private, tree) = (summary.entries, summary.private_entries, &summary.checkpoint);
    println!(
        "Verified: {entries} entries, and {private} private ones by their hash, among the {} of {}.",
        tree.size, tree.origin
    );
    match summary.files.len() {
        0 => {}
        count if is_zip => println!("Its {count} files are unchanged."),
        count => println!("Its {count} files were not checked: give the whole ZIP file for that."),
    }
    if let Some(since) = trust.since {
        println!("The log has only been added to since it had {} entries.", since.size);
    }
    Ok(ExitCode::SUCCESS)
}

/// The key itself, or a file that holds it.
fn key_in(given: &str) -> anyhow::Result<Key> {
    let bytes = fs::read(given).unwrap_or_else(|_| given.into());
    decoded(&bytes).parse().map_err(|expected| anyhow::anyhow!("--key: {expected}"))
}

fn checkpoint_in(file: &Path) -> anyhow::Result<Checkpoint> {
    let bytes =
        fs::read(file).with_context(|| format!("--since: cannot read {}", file.display()))?;
    let found = Checkpoint::find_in(&decoded(&bytes))
        .or_else(|| Checkpoint::find_in(&quietband_mail::whole_text(&bytes)));
    found.with_context(|| format!("--since: there is no checkpoint in {}", file.display()))
}

/// Follows a byte-order mark: Windows PowerShell's `>` writes UTF-16.
fn decoded(bytes: &[u8]) -> Cow<'_, str> {
    encoding_rs::UTF_8.decode(bytes).0
}

pub async fn rotate_key(
    storage: Storage,
    present: Option<String>,
    new: Option<String>,
) -> anyhow::Result<()> {
    ensure!(
        present.is_none() || new.is_some(),
        "the host keeps this log's key: give the next one as --new-key"
    );
    let runtime = host::desk_of(&storage).await?;
    let [present, new] = [present, new].map(|secret| secret.as_deref().map(Into::into));
    println!(
        "The log's verifier key is now:\n{}",
        quietband_audit::rotate_key(&runtime, present.as_ref(), new.as_ref()).await?
    );
    if new.is_some() {
        println!("Start the audit service again, with the new key as --audit-signing-key.");
    }
    Ok(runtime.store.close().await?)
}

pub async fn accept_restore(storage: Storage) -> anyhow::Result<()> {
    let runtime = host::desk_of(&storage).await?;
    match quietband_audit::accept_restore(&runtime, &storage.data).await? {
        Some(lost) => println!(
            "The log now tells every organisation that it has lost its checkpoint of {} entries.",
            lost.size
        ),
        None => println!(
            "Nothing to accept: the log extends the checkpoint in {}.",
            storage.data.display()
        ),
    }
    Ok(runtime.store.close().await?)
}

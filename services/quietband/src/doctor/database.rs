//! The database, and what it says of the installation and its keys.

use anyhow::{Context, anyhow};
use chrono::Utc;
use quietband_runtime::{Clock, Location, Overdue, Store};
use quietband_schema::{Time, migration::MIGRATIONS, secret::Secret};
use sea_orm::{ConnectionTrait, DbBackend, Statement};
use url::Url;

use super::{Findings, is_local, parameter};
use crate::{cli::Server, host};

/// Commands expire, and leases end, by the clock of whichever machine looks.
const MOST_SKEW_SECONDS: i64 = 2;

pub async fn examine(findings: &mut Findings, options: &Server) {
    let storage = &options.storage;
    let subject = if storage.database_url.is_some() { "--database-url" } else { "--data" };
    let store = match findings.need(subject, storage.location()) {
        Some(Location::File(path)) if !path.exists() => return no_installation(findings, subject),
        Some(location) => findings.need(subject, Store::open_as_it_is(&location).await),
        None => None,
    };
    let Some(store) = store else { return };
    if let Some(url) = &storage.database_url {
        let settings = postgres(findings, &store, url).await;
        findings.need(subject, settings);
    }
    match findings.need(subject, store.format().await) {
        Some(0) => no_installation(findings, subject),
        Some(format) if format < MIGRATIONS.len() => {
            findings.warn(
                subject,
                format_args!("format {format} will be migrated: make a backup first"),
            );
        }
        Some(format) => {
            findings.well(subject, format_args!("the database has format {format}"));
            installation(findings, &store, options).await;
        }
        None => {}
    }
    findings.need(subject, store.close().await);
}

fn no_installation(findings: &mut Findings, subject: &str) {
    findings.warn(subject, "there is no installation yet: `quietband add-manager` starts one");
}

async fn postgres(findings: &mut Findings, store: &Store, url: &str) -> anyhow::Result<()> {
    let (subject, url) = ("--database-url", Url::parse(url)?);
    let settings = "SELECT current_setting('server_encoding'), now(), \
        'off' IN (current_setting('fsync'), current_setting('synchronous_commit'))";
    let row =
        store.db().query_one_raw(Statement::from_string(DbBackend::Postgres, settings)).await?;
    let (encoding, now, is_unsynced): (String, Time, bool) =
        row.context("no settings")?.try_get_many_by_index()?;
    if !is_local(&url) && parameter(&url, "sslmode").as_deref() != Some("verify-full") {
        findings
            .warn(subject, "without ?sslmode=verify-full, the server's certificate is not checked");
    }
    if is_unsynced {
        findings.warn(
            subject,
            "fsync or synchronous_commit is off, so a power cut can lose a receipted report",
        );
    }
    let skew = (now - Utc::now()).num_seconds().abs();
    if skew > MOST_SKEW_SECONDS {
        findings.warn(subject, format_args!("the server's clock is {skew} seconds from this one"));
    }
    (encoding == "UTF8")
        .then_some(())
        .ok_or(anyhow!("the database's encoding is {encoding}, not UTF8"))
}

async fn installation(findings: &mut Findings, store: &Store, options: &Server) {
    let runtime = host::desk(store.clone(), Clock::default());
    let given = |key: &Option<String>| key.as_deref().map(Secret::from);
    let seals = quietband_audit::check_key(store, given(&options.audit_signing_key).as_ref()).await;
    findings.need("--audit-signing-key", seals);
    let replaces =
        quietband_mitigation::would_replace_key(store, given(&options.order_signing_key)).await;
    if findings.need("--order-signing-key", replaces) == Some(true) {
        findings.warn(
            "--order-signing-key",
            "it is not the present key, so each NCMC must be given the new one",
        );
    }
    let Some(figures) = findings.need("services", runtime.figures().await) else { return };
    if figures.parked > 0 {
        findings.warn(
            "services",
            format_args!("`quietband parked list` shows {} that kept failing", figures.parked),
        );
    }
    if figures.overdue != Overdue::default() {
        findings.warn("services", "work has been due for over a minute: is each service running?");
    }
}

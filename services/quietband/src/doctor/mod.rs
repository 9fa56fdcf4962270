//! `quietband doctor`: tries what `serve` would need, and changes nothing.

mod database;
mod peers;

use std::{fmt::Display, process::ExitCode, time::Duration};

use anyhow::Context;
use quietband_schema::signed_order::OrderSigner;
use url::Url;

use crate::cli::Server;

const PATIENCE: Duration = Duration::from_secs(15);

pub async fn run(options: Server) -> anyhow::Result<ExitCode> {
    let mut findings = Findings::default();
    let public_url = options.site.url(options.listen)?;
    site(&mut findings, &options, &public_url);
    folder(&mut findings, &options);
    keys(&mut findings, &options);
    database::examine(&mut findings, &options).await;
    peers::broker(&mut findings, &options).await;
    peers::mail(&mut findings, &options, &public_url).await;
    peers::provider(&mut findings, &options, &public_url).await;
    peers::twilio(&mut findings, &options, &public_url).await;
    Ok(ExitCode::from(u8::from(findings.any_fault)))
}

/// Prints a line for each as it is found. A subject is the option to change.
#[derive(Default)]
struct Findings {
    any_fault: bool,
}

impl Findings {
    fn well(&mut self, subject: &str, what: impl Display) {
        println!("ok       {subject}: {what}");
    }

    /// It would run, but probably not as its host means it to.
    fn warn(&mut self, subject: &str, what: impl Display) {
        println!("warning  {subject}: {what}");
    }

    /// A fault, unless `outcome` is a success.
    fn need<T>(
        &mut self,
        subject: &str,
        outcome: Result<T, impl Into<anyhow::Error>>,
    ) -> Option<T> {
        let cause = match outcome {
            Ok(it) => return Some(it),
            Err(error) => format!("{:#}", error.into()),
        };
        self.any_fault = true;
        let named = if cause.starts_with("--") { cause } else { format!("{subject}: {cause}") };
        println!("FAULT    {named}");
        None
    }

    async fn reach(
        &mut self,
        subject: &str,
        peer: &str,
        attempt: impl Future<Output = anyhow::Result<()>>,
    ) {
        let outcome = tokio::time::timeout(PATIENCE, attempt).await.context("no answer").flatten();
        if self.need(subject, outcome.with_context(|| format!("cannot use {peer}"))).is_some() {
            self.well(subject, format_args!("{peer} answers"));
        }
    }
}

fn site(findings: &mut Findings, options: &Server, public_url: &Url) {
    let subject = "--public-url";
    if options.site.public_url.is_none() {
        findings.warn(subject, format_args!("not set, so links in mail lead to {public_url}"));
    } else if public_url.scheme() == "http" && !is_local(public_url) {
        findings.warn(subject, "with http, passwords and tokens travel in the clear");
    } else {
        findings.well(subject, public_url);
    }
    if public_url.scheme() == "https" && options.trusted_proxy.is_empty() {
        findings.warn(
            "--trusted-proxy",
            "not set, so all who come through the proxy share one address's limits",
        );
    }
}

fn folder(findings: &mut Findings, options: &Server) {
    let data = &options.storage.data;
    let trial = std::path::absolute(data).and_then(|data| {
        tempfile::tempfile_in(data.ancestors().find(|it| it.exists()).unwrap_or(&data))
    });
    let trial = trial.with_context(|| format!("cannot write in {}", data.display()));
    if findings.need("--data", trial).is_some() {
        findings.well("--data", format_args!("{} can be written", data.display()));
    }
}

/// Their form alone. Whether they are the installation's own is for its database to say.
fn keys(findings: &mut Findings, options: &Server) {
    for (subject, key) in [
        ("--audit-signing-key", &options.audit_signing_key),
        ("--order-signing-key", &options.order_signing_key),
    ] {
        if let Some(key) = key {
            let signer = OrderSigner::from_secret(&key.as_str().into());
            findings.need(subject, signer.context("expected 32 bytes in base 64"));
        }
    }
}

fn is_local(url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    ["", "localhost"].contains(&host)
        || host.starts_with("%2F")
        || host.parse().is_ok_and(|it: std::net::IpAddr| it.is_loopback())
}

/// A URL without its secrets.
fn host_of(url: &Url) -> &str {
    &url[url::Position::BeforeHost..url::Position::AfterPort]
}

fn parameter(url: &Url, name: &str) -> Option<String> {
    url.query_pairs().find(|(key, _)| key == name).map(|(_, value)| value.into_owned())
}

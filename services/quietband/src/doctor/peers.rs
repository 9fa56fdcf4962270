//! The servers that an installation talks to, other than its database.

use quietband_runtime::{Clock, Location, Store};
use quietband_schema::migration::MIGRATIONS;
use url::Url;

use super::{Findings, host_of, is_local, parameter};
use crate::{cli::Server, http, mail};

pub async fn broker(findings: &mut Findings, options: &Server) {
    let subject = "--amqp-url";
    let Some(Some(broker)) = findings.need(subject, options.broker()) else { return };
    for (given, attempt) in options.amqp_url.iter().zip(broker.try_each_node()) {
        let Some(url) = findings.need(subject, Url::parse(given)) else { continue };
        findings.reach(subject, host_of(&url), attempt).await;
        if url.scheme() != "amqps" && !is_local(&url) {
            findings.warn(subject, "without amqps://, every event travels in the clear");
        }
    }
}

pub async fn mail(findings: &mut Findings, options: &Server, public_url: &Url) {
    let (subject, paging) = ("--smtp-url", &options.paging);
    let Some(settings) = findings.need(subject, mail::settings(options, public_url)) else {
        return;
    };
    if let Some(oauth) = &settings.oauth
        && let Some(store) = current_store(options).await
    {
        // The provider may have replaced the refresh token since it was set, or may do so now.
        oauth.attach(store, Clock::default());
    }
    if let Some(imap) = &settings.imap {
        findings.reach("--imap-url", "the mailbox", imap.try_server()).await;
    }
    let Some(smtp_url) = &paging.smtp_url else {
        return findings
            .warn(subject, "not set, so pages stay in the data folder, and wake nobody");
    };
    let Some(url) = findings.need(subject, Url::parse(smtp_url)) else { return };
    findings.reach(subject, host_of(&url), settings.post.try_server()).await;
    let has_tls = url.scheme() == "smtps" || parameter(&url, "tls").as_deref() == Some("required");
    if !has_tls && !is_local(&url) {
        findings.warn(subject, "without smtps:// or ?tls=required, mail can travel in the clear");
    }
    let has_limits = paging.smtp_connections.is_some() && paging.smtp_mails_per_minute.is_some();
    if url.host_str() == Some("smtp.office365.com") && !has_limits {
        findings.warn(
            subject,
            "Microsoft 365 needs --smtp-connections 3 and --smtp-mails-per-minute 30",
        );
    }
    if paging.mail_from.contains("@example.org") {
        findings.warn(
            "--mail-from",
            "mail from example.org will be refused: give an address of your own",
        );
    }
}

/// Whatever is wrong with the database has been said already.
async fn current_store(options: &Server) -> Option<Store> {
    let exists = |it: &Location| !matches!(it, Location::File(path) if !path.exists());
    let store =
        Store::open_as_it_is(&options.storage.location().ok().filter(exists)?).await.ok()?;
    (store.format().await.ok()? == MIGRATIONS.len()).then_some(store)
}

pub async fn provider(findings: &mut Findings, options: &Server, public_url: &Url) {
    let subject = "--oidc-issuer";
    if let Some(Some(provider)) = findings.need(subject, http::provider(options, public_url)) {
        findings.reach(subject, "the provider", provider.try_discovery()).await;
    }
}

pub async fn twilio(findings: &mut Findings, options: &Server, public_url: &Url) {
    let subject = "--twilio-account-sid";
    if let Some(Some(twilio)) = findings.need(subject, mail::twilio(&options.telephone)) {
        findings.reach(subject, "the account", twilio.check()).await;
        if is_local(public_url) {
            findings.warn(
                "--public-url",
                "Twilio cannot reach it, so no key press or reply will arrive",
            );
        }
    }
}

//! Sets `paging` up, and takes mail in from the command line.

use std::{
    io::{self, Read, Write},
    path::PathBuf,
    process::ExitCode,
    sync::Arc,
};

use anyhow::{Context, bail, ensure};
use quietband_mail::Mail;
use quietband_paging::{
    Burst, Caps, Dkim, Grant, Imap, MailServer, OAuth, Post, RelayLimits, Settings, Twilio,
};
use url::Url;

use crate::{
    cli::{Paging, Server, Storage, Telephone},
    host,
};

/// `EX_TEMPFAIL`: the mail server keeps the mail, where any other failure would bounce it.
const TRY_AGAIN: u8 = 75;

pub fn settings(server: &Server, public_url: &Url) -> anyhow::Result<Settings> {
    let (options, policy) = (&server.paging, &server.policy);
    let oauth = oauth(options)?.map(Arc::new);
    let smtp = options.smtp_url.as_deref().map(|url| MailServer::smtp(url, oauth.clone()));
    let imap = options.imap_url.as_deref().map(|url| MailServer::imap(url, oauth.clone()));
    let (smtp, imap) =
        (smtp.transpose().context("--smtp-url")?, imap.transpose().context("--imap-url")?);
    ensure!(
        oauth.is_none() || smtp.iter().chain(&imap).any(MailServer::uses_token),
        "--mail-oauth-token-url needs an --smtp-url or an --imap-url with a user and no password"
    );
    let mut post = match smtp {
        Some(server) => Post::smtp(&options.mail_from, server)?,
        None => Post::mailbox(&options.mail_from, server.storage.mailbox())?,
    };
    if options.reply_address.is_some() || options.imap_url.is_some() || options.smtp_url.is_none() {
        post = post.taking_replies(options.reply_address.as_deref())?;
    }
    if let Some(key) = &options.dkim_key {
        post = post.signed_by(Dkim { selector: &options.dkim_selector, key })?;
    }
    let imap = imap.map(|it| Imap::new(it, options.imap_poll, server.limits.max_mail_bytes));
    // The parser of options would repeat a faulty address, which is the monitor's secret.
    let monitor = |url| {
        Url::parse(url)
            .ok()
            .filter(|it| it.scheme().starts_with("http"))
            .context("--watchdog-url: expected https://HOST/PATH")
    };
    Ok(Settings {
        post,
        relay: RelayLimits {
            connections: options.smtp_connections.map(usize::from),
            mails_a_minute: options.smtp_mails_per_minute.map(usize::from),
        },
        oauth,
        outbound: server.outbound(),
        twilio: twilio(&server.telephone)?,
        timeout: options.delivery_timeout,
        public_url: public_url.clone(),
        burst: Burst { pages: policy.page_burst.into(), window: policy.page_burst_window },
        imap: imap.transpose()?,
        watchdog_url: options.watchdog_url.as_deref().map(monitor).transpose()?,
    })
}

pub fn twilio(options: &Telephone) -> anyhow::Result<Option<Twilio>> {
    let caps = Caps {
        installation: options.telephone_cap.into(),
        organisation: options.telephone_cap_per_organisation.into(),
    };
    match (&options.twilio_account_sid, options.twilio_auth_token.as_deref(), &options.twilio_from)
    {
        (Some(account), Some(token), Some(from)) => {
            Twilio::new(&options.twilio_url, account, token.into(), from, caps).map(Some)
        }
        (None, None, None) => Ok(None),
        _ => bail!("--twilio-account-sid, --twilio-auth-token and --twilio-from go together"),
    }
}

fn oauth(options: &Paging) -> anyhow::Result<Option<OAuth>> {
    let (client_id, token_url) =
        match (&options.mail_oauth_client_id, &options.mail_oauth_token_url) {
            (Some(id), Some(url)) => (id.clone(), url),
            (None, None) => return Ok(None),
            _ => bail!("--mail-oauth-token-url and --mail-oauth-client-id go together"),
        };
    let grant = Grant {
        client_id,
        client_secret: options.mail_oauth_client_secret.as_deref().map(Into::into),
        refresh_token: options.mail_oauth_refresh_token.as_deref().map(Into::into),
        scope: options.mail_oauth_scope.clone(),
    };
    OAuth::new(token_url, grant).map(Some)
}

pub async fn deliver(storage: Storage, limit: usize) -> anyhow::Result<()> {
    let (mut input, mut bytes) = (io::stdin(), Vec::new());
    // One byte past the limit shows that it is too large. The rest is read, or the sender would see a broken pipe.
    (&mut input).take(limit as u64 + 1).read_to_end(&mut bytes)?;
    io::copy(&mut input, &mut io::sink())?;
    ensure!(!bytes.is_empty(), "there is no mail on standard input");
    let runtime = host::desk_of(&storage).await?;
    quietband_paging::keep_mail(&runtime, bytes, limit).await?;
    Ok(runtime.store.close().await?)
}

pub fn try_again(error: anyhow::Error) -> ExitCode {
    eprintln!("The mail was not stored: {error:#}");
    ExitCode::from(TRY_AGAIN)
}

pub fn inspect(files: &[PathBuf]) -> anyhow::Result<ExitCode> {
    for file in files {
        let mail = Mail::read(
            &std::fs::read(file).with_context(|| format!("cannot read {}", file.display()))?,
        );
        let line = serde_json::json!({
            "file": file.to_string_lossy(),
            "kind": mail.kind,
            "acknowledges": mail.acknowledges,
            "sender": mail.sender,
            "subject": mail.subject,
            "ownWords": mail.own_words,
            "text": mail.text,
            "attachments": Vec::from_iter(mail.files.iter().map(|it| &it.name)),
        });
        writeln!(io::stdout(), "{line}")?;
    }
    Ok(ExitCode::SUCCESS)
}

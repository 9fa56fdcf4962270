//! Hands a letter to an SMTP server, or leaves it in a local mailbox.

use std::{
    path::PathBuf,
    sync::{Mutex, PoisonError},
    time::Duration,
};

use anyhow::{Context, anyhow};
use lettre::{
    Address, AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    address::Envelope,
    message::{
        Mailbox, MultiPart,
        dkim::{
            DkimCanonicalization, DkimCanonicalizationType, DkimConfig, DkimSigningAlgorithm,
            DkimSigningKey,
        },
        header::{HeaderName, HeaderValue},
    },
};

use crate::{
    letter::{Letter, one_line},
    outcome::Undelivered,
};

type Transport = AsyncSmtpTransport<Tokio1Executor>;

pub struct Post {
    from: Mailbox,
    /// Each mail's token is added to it, after a plus.
    reply_address: Address,
    /// Whether replies are known to come back, so that a mail may invite one.
    pub(crate) takes_replies: bool,
    dkim: Option<DkimConfig>,
    route: Route,
}

enum Route {
    Smtp { url: String, server: Mutex<Transport> },
    Folder(PathBuf),
}

pub struct Dkim<'a> {
    pub selector: &'a str,
    /// An RSA key in PKCS #1 PEM.
    pub key: &'a str,
}

impl Post {
    pub fn smtp(from: &str, url: &str) -> anyhow::Result<Self> {
        Self::new(from, Route::Smtp { server: Mutex::new(transport(url)?), url: url.to_owned() })
    }

    /// Each mail becomes an `.eml` file in `folder`, which the caller makes.
    pub fn mailbox(from: &str, folder: PathBuf) -> anyhow::Result<Self> {
        Self::new(from, Route::Folder(folder))
    }

    fn new(from: &str, route: Route) -> anyhow::Result<Self> {
        let from: Mailbox = from.parse().context("--mail-from: expected NAME <ADDRESS>")?;
        Ok(Self {
            reply_address: from.email.clone(),
            takes_replies: false,
            dkim: None,
            from,
            route,
        })
    }

    /// Without an address of their own, replies come to the sender's.
    pub fn taking_replies(self, address: Option<&str>) -> anyhow::Result<Self> {
        let own =
            address.map(str::parse).transpose().context("--reply-address: expected an address")?;
        let reply_address = own.unwrap_or(self.reply_address);
        Ok(Self { reply_address, takes_replies: true, ..self })
    }

    pub fn signed_by(self, Dkim { selector, key }: Dkim) -> anyhow::Result<Self> {
        let key = DkimSigningKey::new(key, DkimSigningAlgorithm::Rsa).map_err(|_| {
            anyhow!("--dkim-key: expected what `openssl genrsa -traditional 2048` prints")
        })?;
        let headers = ["From", "To", "Reply-To", "Subject", "Date", "Message-ID"]
            .map(HeaderName::new_from_ascii_str);
        // Verifiers do not agree with lettre on the simple form.
        let (header, body) = (DkimCanonicalizationType::Relaxed, DkimCanonicalizationType::Relaxed);
        let domain = self.from.email.domain().to_owned();
        let dkim = DkimConfig::new(
            selector.to_owned(),
            domain,
            key,
            headers.to_vec(),
            DkimCanonicalization { header, body },
        );
        Ok(Self { dkim: Some(dkim), ..self })
    }

    /// Connects and signs in, and sends nothing.
    pub async fn try_server(&self) -> anyhow::Result<()> {
        let Route::Smtp { url, .. } = &self.route else { return Ok(()) };
        let connected = transport(url)?.test_connection().await.map_err(|why| anyhow!("{why}"))?;
        connected.then_some(()).context("it hung up")
    }

    pub(crate) async fn send(&self, letter: &Letter, timeout: Duration) -> Result<(), Undelivered> {
        let message = self.message(letter).map_err(Undelivered::for_good)?;
        match &self.route {
            Route::Smtp { url, server } => {
                let server = || server.lock().unwrap_or_else(PoisonError::into_inner);
                let current = server().clone();
                // lettre's own time-out covers connecting only.
                match tokio::time::timeout(timeout, current.send(message)).await {
                    Ok(Ok(_)) => Ok(()),
                    Ok(Err(error))
                        if error.is_permanent() && blames_recipient(&error.to_string()) =>
                    {
                        Err(Undelivered::for_good(error))
                    }
                    Ok(Err(error)) => Err(Undelivered::for_now(error)),
                    Err(_) => {
                        // The pool would hand the stalled connection to the next mail.
                        *server() = transport(url).map_err(Undelivered::for_now)?;
                        Err(Undelivered::for_now("the server did not answer in time"))
                    }
                }
            }
            Route::Folder(folder) => {
                // Renamed into place, so that a reader never sees half a mail.
                let (partial, whole) = (
                    folder.join(format!(".{}", letter.id)),
                    folder.join(format!("{}.eml", letter.id)),
                );
                tokio::fs::write(&partial, message.formatted())
                    .await
                    .map_err(Undelivered::for_now)?;
                tokio::fs::rename(partial, whole).await.map_err(Undelivered::for_now)
            }
        }
    }

    fn message(&self, letter: &Letter) -> anyhow::Result<Message> {
        let message_id =
            |id: &dyn std::fmt::Display| format!("<{id}@{}>", self.from.email.domain());
        // RFC 3834: out-of-office replies must not answer this.
        let automatic = HeaderValue::new(
            HeaderName::new_from_ascii_str("Auto-Submitted"),
            "auto-generated".into(),
        );
        let token = letter.reply_token.to_lowercase();
        let reply_to = Address::new(
            format!("{}+{token}", self.reply_address.user()),
            self.reply_address.domain(),
        )?;
        let to: Address = letter.to.email.parse()?;
        let mut message = Message::builder()
            .from(self.from.clone())
            .reply_to(Mailbox::new(self.from.name.clone(), reply_to.clone()))
            .to(Mailbox::new(None, to.clone()))
            .subject(one_line(&letter.subject))
            .message_id(Some(message_id(&letter.id)))
            .raw_header(automatic);
        if self.takes_replies {
            // A bounce then comes to the token too.
            message = message.envelope(Envelope::new(Some(reply_to), vec![to])?);
        }
        if let Some(case) = letter.thread {
            message = message.in_reply_to(message_id(&case)).references(message_id(&case));
        }
        let mut message = message.multipart(MultiPart::alternative_plain_html(
            letter.sheet.text(),
            letter.sheet.html(),
        ))?;
        if let Some(dkim) = &self.dkim {
            message.sign(dkim);
        }
        Ok(message)
    }
}

fn transport(url: &str) -> anyhow::Result<Transport> {
    let expected =
        "--smtp-url: expected smtp://HOST:PORT?tls=required or smtps://USER:PASSWORD@HOST";
    Ok(Transport::from_url(url).context(expected)?.build())
}

/// RFC 3463's codes for an address that is unknown, malformed, moved or closed. Other refusals,
/// such as a wrong password or a denied relay, are about our set-up, and the mail should go once
/// that is mended.
fn blames_recipient(answer: &str) -> bool {
    answer
        .split_whitespace()
        .any(|word| ["5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.2.1"].contains(&word))
}

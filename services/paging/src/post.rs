//! Hands a letter to an SMTP server, or leaves it in a local mailbox.

use std::{path::PathBuf, time::Duration};

use anyhow::Context;
use lettre::{
    AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    message::{
        Mailbox,
        header::{ContentType, HeaderName, HeaderValue},
    },
};

use crate::letter::{Letter, one_line};

/// lettre's own time-out covers connecting only.
const SEND_TIMEOUT: Duration = Duration::from_secs(30);

pub struct Post {
    from: Mailbox,
    route: Route,
}

enum Route {
    Smtp(AsyncSmtpTransport<Tokio1Executor>),
    Folder(PathBuf),
}

pub(crate) struct Undelivered {
    pub cause: String,
    /// Another attempt would end the same way.
    pub for_good: bool,
}

impl Undelivered {
    fn for_now(cause: impl ToString) -> Self {
        Self { cause: one_line(&cause.to_string()), for_good: false }
    }
}

impl Post {
    pub fn smtp(from: &str, url: &str) -> anyhow::Result<Self> {
        let transport = AsyncSmtpTransport::<Tokio1Executor>::from_url(url).context(
            "--smtp-url: expected smtp://HOST:PORT?tls=required or smtps://USER:PASSWORD@HOST",
        )?;
        Self::new(from, Route::Smtp(transport.build()))
    }

    /// Each mail becomes an `.eml` file in `folder`.
    pub fn mailbox(from: &str, folder: PathBuf) -> anyhow::Result<Self> {
        std::fs::create_dir_all(&folder)
            .with_context(|| format!("cannot create {}", folder.display()))?;
        Self::new(from, Route::Folder(folder))
    }

    fn new(from: &str, route: Route) -> anyhow::Result<Self> {
        Ok(Self { from: from.parse().context("--mail-from: expected NAME <ADDRESS>")?, route })
    }

    pub(crate) async fn send(&self, letter: Letter) -> Result<(), Undelivered> {
        let id = letter.id;
        let message = self
            .message(letter)
            .map_err(|error| Undelivered { for_good: true, ..Undelivered::for_now(error) })?;
        match &self.route {
            Route::Smtp(server) => {
                match tokio::time::timeout(SEND_TIMEOUT, server.send(message)).await {
                    Ok(Ok(_)) => Ok(()),
                    Ok(Err(error)) => Err(Undelivered {
                        for_good: error.is_permanent() && blames_recipient(&error.to_string()),
                        ..Undelivered::for_now(error)
                    }),
                    Err(_) => Err(Undelivered::for_now("the server did not answer in time")),
                }
            }
            Route::Folder(folder) => {
                // Renamed into place, so that a reader never sees half a mail.
                let partial = folder.join(format!(".{id}"));
                tokio::fs::write(&partial, message.formatted())
                    .await
                    .map_err(Undelivered::for_now)?;
                tokio::fs::rename(partial, folder.join(format!("{id}.eml")))
                    .await
                    .map_err(Undelivered::for_now)
            }
        }
    }

    fn message(&self, letter: Letter) -> anyhow::Result<Message> {
        let message_id =
            |id: &dyn std::fmt::Display| format!("<{id}@{}>", self.from.email.domain());
        // RFC 3834: out-of-office replies must not answer this.
        let automatic = HeaderValue::new(
            HeaderName::new_from_ascii_str("Auto-Submitted"),
            "auto-generated".into(),
        );
        let mut message = Message::builder()
            .from(self.from.clone())
            .to(Mailbox::new(None, letter.to.parse()?))
            .subject(one_line(&letter.subject))
            .message_id(Some(message_id(&letter.id)))
            .raw_header(automatic)
            .header(ContentType::TEXT_PLAIN);
        if let Some(case) = letter.thread {
            message = message.references(message_id(&case));
        }
        Ok(message.body(letter.body)?)
    }
}

/// RFC 3463's codes for an address that is unknown, malformed, moved or closed. Other refusals,
/// such as a wrong password or a denied relay, are about our set-up, and the mail should go once
/// that is mended.
fn blames_recipient(answer: &str) -> bool {
    answer
        .split_whitespace()
        .any(|word| ["5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.2.1"].contains(&word))
}

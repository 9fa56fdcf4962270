//! Hands a notification to an SMTP server, or leaves it in a local mailbox.

mod messages;
mod oauth;
mod quota;
mod server;
mod smtp;

use std::{path::PathBuf, time::Duration};

use anyhow::{Context, anyhow};
use lettre::{
    Address, Message,
    message::{
        Mailbox,
        dkim::{
            DkimCanonicalization, DkimCanonicalizationType, DkimConfig, DkimSigningAlgorithm,
            DkimSigningKey,
        },
        header::HeaderName,
    },
};
pub use oauth::{Grant, OAuth};
use quietband_schema::id::PageId;
pub use quota::RelayLimits;
pub(crate) use quota::{Permit, Quota};
pub use server::Server;
pub(crate) use server::{Login, Proof, Tls, secure_url};
use smtp::Smtp;

use crate::{letters::Outgoing, notification::Notification, outcome::Undelivered};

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
    Smtp(Box<Smtp>),
    Folder(PathBuf),
}

pub struct Dkim<'a> {
    pub selector: &'a str,
    /// An RSA key in PKCS #1 PEM.
    pub key: &'a str,
}

impl Post {
    pub fn smtp(from: &str, server: Server) -> anyhow::Result<Self> {
        Self::new(from, Route::Smtp(Box::new(Smtp::new(server))))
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
        let Route::Smtp(smtp) = &self.route else { return Ok(()) };
        smtp.open().await?.abort().await;
        Ok(())
    }

    /// Those by which a reply names this installation.
    pub(crate) fn addresses(&self) -> Vec<String> {
        [&self.from.email, &self.reply_address].map(|it| it.to_string().to_lowercase()).into()
    }

    pub(crate) async fn send(
        &self,
        it: &Notification,
        timeout: Duration,
    ) -> Result<(), Undelivered> {
        let message = self.notice(it).map_err(Undelivered::for_good)?;
        self.hand_over(it.id, message, timeout).await
    }

    pub(crate) async fn send_letter(
        &self,
        it: Outgoing,
        timeout: Duration,
    ) -> Result<(), Undelivered> {
        self.hand_over(it.page.id, self.letter(it).map_err(Undelivered::for_good)?, timeout).await
    }

    async fn hand_over(
        &self,
        id: PageId,
        mut message: Message,
        timeout: Duration,
    ) -> Result<(), Undelivered> {
        if let Some(dkim) = &self.dkim {
            message.sign(dkim);
        }
        match &self.route {
            Route::Smtp(smtp) => tokio::time::timeout(timeout, smtp.send(&message))
                .await
                .map_err(|_| Undelivered::for_now("the server did not answer in time"))?,
            Route::Folder(folder) => {
                // Renamed into place, so that a reader never sees half a mail.
                let (partial, whole) =
                    (folder.join(format!(".{id}")), folder.join(format!("{id}.eml")));
                tokio::fs::write(&partial, message.formatted())
                    .await
                    .map_err(Undelivered::for_now)?;
                tokio::fs::rename(partial, whole).await.map_err(Undelivered::for_now)
            }
        }
    }
}

//! Connections to the SMTP server. They are pooled here and not by lettre, whose pool knows one
//! password for life, and would hand a stalled connection to the next mail.

use std::{
    sync::{Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use anyhow::Context;
use lettre::{
    Message,
    transport::smtp::{
        authentication::{Credentials, DEFAULT_MECHANISMS, Mechanism},
        client::{AsyncSmtpConnection as Connection, TlsParameters},
        extension::ClientId,
    },
};
use tokio::sync::OnceCell;

use super::server::{Login, Proof, Server, Tls};
use crate::outcome::Undelivered;

/// A firewall forgets a quiet connection without closing it.
const LONGEST_IDLE: Duration = Duration::from_secs(30);
const MOST_IDLE: usize = 10;

pub struct Smtp {
    server: Server,
    /// Making them reads the system's certificates, so that waits until they are needed.
    tls: OnceCell<TlsParameters>,
    idle: Mutex<Vec<(Connection, Instant)>>,
}

impl Smtp {
    pub fn new(server: Server) -> Self {
        Self { server, tls: OnceCell::new(), idle: Mutex::default() }
    }

    /// It opens a connection only if none is idle, so there are never more than mails under way.
    /// If this is cancelled, its connection is closed.
    pub async fn send(&self, message: &Message) -> Result<(), Undelivered> {
        let mut connection = match self.reuse().await {
            Some(open) => open,
            None => {
                self.open().await.map_err(|error| Undelivered::for_now(format!("{error:#}")))?
            }
        };
        connection.send(message.envelope(), &message.formatted()).await.map_err(|error| {
            if error.is_permanent() && blames_recipient(&error.to_string()) {
                Undelivered::for_good(error)
            } else {
                Undelivered::for_now(error)
            }
        })?;
        let mut idle = self.idle();
        if idle.len() < MOST_IDLE {
            idle.push((connection, Instant::now()));
        }
        Ok(())
    }

    async fn reuse(&self) -> Option<Connection> {
        self.idle().retain(|(_, since)| since.elapsed() < LONGEST_IDLE);
        loop {
            let (mut connection, _) = self.idle().pop()?;
            if connection.test_connected().await {
                return Some(connection);
            }
        }
    }

    /// Connects and signs in.
    pub async fn open(&self) -> anyhow::Result<Connection> {
        let Some(Login { user, proof }) = &self.server.login else { return self.connect().await };
        let sign_in = async |mechanisms: &'static [Mechanism], secret: String| {
            let mut connection = self.connect().await?;
            let credentials = Credentials::new(user.clone(), secret);
            connection
                .auth(mechanisms, &credentials)
                .await
                .map_err(plain)
                .context("cannot sign in")?;
            Ok(connection)
        };
        match proof {
            Proof::Password(password) => sign_in(DEFAULT_MECHANISMS, password.clone()).await,
            Proof::Token(oauth) => {
                oauth
                    .sign_in(|token| sign_in(&[Mechanism::Xoauth2], token.reveal().to_owned()))
                    .await
            }
        }
    }

    async fn connect(&self) -> anyhow::Result<Connection> {
        let Server { host, port, tls, path, .. } = &self.server;
        let name =
            if path.is_empty() { ClientId::default() } else { ClientId::Domain(path.clone()) };
        let implicit = if *tls == Tls::Implicit { Some(self.tls().await?) } else { None };
        let connecting = Connection::connect_tokio1((&**host, *port), None, &name, implicit, None);
        let mut connection = connecting.await.map_err(plain)?;
        if *tls == Tls::Required || *tls == Tls::Opportunistic && connection.can_starttls() {
            connection.starttls(self.tls().await?, &name).await.map_err(plain)?;
        }
        Ok(connection)
    }

    async fn tls(&self) -> anyhow::Result<TlsParameters> {
        let made = self.tls.get_or_try_init(async || TlsParameters::new(self.server.host.clone()));
        made.await.cloned().map_err(plain)
    }

    fn idle(&self) -> MutexGuard<'_, Vec<(Connection, Instant)>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// lettre's errors repeat their causes.
fn plain(error: lettre::transport::smtp::Error) -> anyhow::Error {
    anyhow::anyhow!("{error}")
}

/// RFC 3463's codes for an address that is unknown, malformed, moved or closed. Other refusals,
/// such as a wrong password or a denied relay, are about our set-up, and the mail should go once
/// that is mended.
fn blames_recipient(answer: &str) -> bool {
    answer
        .split_whitespace()
        .any(|word| ["5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.2.1"].contains(&word))
}

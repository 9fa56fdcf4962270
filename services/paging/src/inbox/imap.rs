//! Fetches mail from a mailbox: whatever is new by its UID, and whatever is unread. So it does not
//! matter that somebody has looked at a mail first. The cursor moves only once a mail is stored,
//! and one that is fetched twice is kept once, so any number of replicas may do this.

use std::{fmt::Debug, future::pending, mem, sync::Arc, time::Duration};

use anyhow::Context;
use async_imap::{Authenticator, Client, types::Mailbox};
use chrono::TimeDelta;
use futures::TryStreamExt;
use quietband_runtime::{Rows, Runtime};
use quietband_schema::{secret::Secret, table::mailbox_cursor};
use rustls_platform_verifier::BuilderVerifierExt;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
};
use tokio_rustls::{
    TlsConnector,
    rustls::{ClientConfig, crypto::aws_lc_rs},
};

use crate::post::{Login, Proof, Server, Tls};

/// For one visit. What it has not stored by then is left for the next.
const TIMEOUT: Duration = Duration::from_secs(120);
/// In a folder that is new to us, or whose UIDs have changed, older mail is fetched only if unread.
const LOOK_BACK: TimeDelta = TimeDelta::days(7);

type Session = async_imap::Session<Box<dyn Stream>>;

trait Stream: AsyncRead + AsyncWrite + Unpin + Debug + Send {}

impl<T: AsyncRead + AsyncWrite + Unpin + Debug + Send> Stream for T {}

#[derive(Clone)]
pub struct Imap {
    server: Server,
    tls: Option<TlsConnector>,
    pause: Duration,
    limit: usize,
}

impl Imap {
    /// `limit` is the size of the largest mail that is kept whole.
    pub fn new(mut server: Server, pause: Duration, limit: usize) -> anyhow::Result<Self> {
        if server.path.is_empty() {
            server.path = "INBOX".to_owned();
        }
        let tls = (server.tls == Tls::Implicit).then(connector).transpose()?;
        Ok(Self { server, tls, pause, limit })
    }

    pub(crate) async fn run(self, runtime: Runtime) {
        let mut last_fault = None;
        loop {
            let visit = tokio::time::timeout(TIMEOUT, self.visit(&runtime)).await;
            let fault =
                visit.context("it took too long").flatten().err().map(|error| format!("{error:#}"));
            if let Some(fault) = fault.as_ref().filter(|_| fault != last_fault) {
                tracing::warn!(fault, "the mailbox will be tried again");
            }
            last_fault = fault;
            if !runtime.idle(self.pause, pending::<()>()).await {
                return;
            }
        }
    }

    /// Signs in and opens the folder, and reads nothing.
    pub async fn try_server(&self) -> anyhow::Result<()> {
        Ok(self.open().await?.0.logout().await?)
    }

    fn login(&self) -> anyhow::Result<&Login> {
        self.server.login.as_ref().context("there is no user")
    }

    async fn open(&self) -> anyhow::Result<(Session, Mailbox)> {
        let Login { user, proof } = self.login()?;
        let with_token = async |token: Secret| {
            let answer = XOAuth2(format!("user={user}\x01auth=Bearer {}\x01\x01", token.reveal()));
            Ok(self.connect().await?.authenticate("XOAUTH2", answer).await.map_err(|it| it.0)?)
        };
        let mut session = match proof {
            Proof::Password(it) => {
                self.connect().await?.login(user, it).await.map_err(|it| it.0)?
            }
            Proof::Token(oauth) => oauth.sign_in(with_token).await?,
        };
        let folder = session.select(&self.server.path).await?;
        Ok((session, folder))
    }

    async fn connect(&self) -> anyhow::Result<Client<Box<dyn Stream>>> {
        let Server { host, port, .. } = &self.server;
        let plain = TcpStream::connect((&**host, *port)).await?;
        let stream: Box<dyn Stream> = match &self.tls {
            Some(tls) => Box::new(tls.connect(host.clone().try_into()?, plain).await?),
            None => Box::new(plain),
        };
        let mut client = Client::new(stream);
        client.read_response().await?.context("no greeting")?;
        Ok(client)
    }

    async fn visit(&self, runtime: &Runtime) -> anyhow::Result<()> {
        let (mut session, folder) = self.open().await?;
        let mut cursor = self.cursor(runtime, &mut session, &folder).await?;
        // `N:*` has the last mail even if its UID is less than N.
        let mut new = session.uid_search(format!("UID {}:*", cursor.last_uid + 1)).await?;
        new.retain(|&uid| i64::from(uid) > cursor.last_uid);
        let newest = new.iter().copied().map(i64::from).fold(cursor.last_uid, i64::max);
        // One that has arrived since must not take the cursor past another.
        let unread = session.uid_search("UNSEEN").await?;
        new.extend(unread.into_iter().filter(|&uid| i64::from(uid) <= newest));
        let mut wanted = Vec::from_iter(new);
        wanted.sort_unstable();
        for uid in wanted.into_iter().take_while(|_| !runtime.is_stopping()) {
            self.fetch(runtime, &mut session, &uid.to_string()).await?;
            if i64::from(uid) > cursor.last_uid {
                (cursor.last_uid, cursor.moved_at) = (uid.into(), runtime.clock.now());
                save(runtime, &cursor).await?;
            }
        }
        Ok(session.logout().await?)
    }

    async fn cursor(
        &self,
        runtime: &Runtime,
        session: &mut Session,
        folder: &Mailbox,
    ) -> anyhow::Result<mailbox_cursor::Model> {
        let (db, Server { host, port, path, .. }) = (runtime.store.db(), &self.server);
        let mailbox = format!("{}@{host}:{port}/{path}", self.login()?.user);
        let uid_validity = folder.uid_validity.unwrap_or_default().into();
        let moved_at = match db.find(mailbox_cursor::Entity, mailbox.clone()).await? {
            Some(known) if known.uid_validity == uid_validity => return Ok(known),
            Some(outdated) => outdated.moved_at,
            None => runtime.clock.now(),
        };
        let since = (moved_at - LOOK_BACK).format("SINCE %d-%b-%Y").to_string();
        let first = session.uid_search(since).await?.into_iter().chain(folder.uid_next).min();
        let last_uid = first.unwrap_or(1).saturating_sub(1).into();
        let cursor = mailbox_cursor::Model { mailbox, uid_validity, last_uid, moved_at };
        save(runtime, &cursor).await.map(|()| cursor)
    }

    async fn fetch(
        &self,
        runtime: &Runtime,
        session: &mut Session,
        uid: &str,
    ) -> anyhow::Result<()> {
        // One byte past the limit shows that a mail is too large.
        let content = format!("BODY.PEEK[]<0.{}>", self.limit + 1);
        let fetched: Vec<_> = session.uid_fetch(uid, content).await?.try_collect().await?;
        // Somebody may have deleted it since.
        let Some(bytes) = fetched.iter().find_map(|it| it.body()) else { return Ok(()) };
        super::keep(runtime, bytes.to_vec(), self.limit).await?;
        session.uid_store(uid, "+FLAGS.SILENT (\\Seen)").await?.try_collect::<Vec<_>>().await?;
        Ok(())
    }
}

async fn save(runtime: &Runtime, cursor: &mailbox_cursor::Model) -> anyhow::Result<()> {
    let db = runtime.store.begin().await?;
    db.put(vec![cursor.clone()]).await?;
    Ok(db.commit().await?)
}

/// A server that refuses the token says why in a second challenge, whose answer must be empty.
struct XOAuth2(String);

impl Authenticator for XOAuth2 {
    type Response = String;

    fn process(&mut self, _challenge: &[u8]) -> String {
        mem::take(&mut self.0)
    }
}

fn connector() -> anyhow::Result<TlsConnector> {
    let versions = ClientConfig::builder_with_provider(aws_lc_rs::default_provider().into())
        .with_safe_default_protocol_versions()?;
    Ok(Arc::new(versions.with_platform_verifier()?.with_no_client_auth()).into())
}

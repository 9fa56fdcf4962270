//! Fetches unread mail from a mailbox. A mail is marked as read only once it is stored, and one
//! that is fetched twice is kept once, so any number of replicas may do this.

use std::{fmt::Debug, future::pending, sync::Arc, time::Duration};

use anyhow::{Context, ensure};
use async_imap::Session;
use futures::TryStreamExt;
use percent_encoding::percent_decode_str;
use quietband_runtime::Runtime;
use rustls_platform_verifier::BuilderVerifierExt;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
};
use tokio_rustls::{
    TlsConnector,
    rustls::{ClientConfig, crypto::aws_lc_rs},
};
use url::Url;

/// For one visit. What it has not stored by then stays unread for the next.
const TIMEOUT: Duration = Duration::from_secs(120);

trait Stream: AsyncRead + AsyncWrite + Unpin + Debug + Send {}

impl<T: AsyncRead + AsyncWrite + Unpin + Debug + Send> Stream for T {}

#[derive(Clone)]
pub struct Imap {
    host: String,
    port: u16,
    tls: Option<TlsConnector>,
    user: String,
    password: String,
    folder: String,
    pause: Duration,
    limit: usize,
}

impl Imap {
    /// `limit` is the size of the largest mail that is kept whole.
    pub fn new(url: &str, pause: Duration, limit: usize) -> anyhow::Result<Self> {
        let expected = "--imap-url: expected imaps://USER:PASSWORD@HOST/FOLDER";
        let url = Url::parse(url)
            .ok()
            .filter(|url| matches!(url.scheme(), "imap" | "imaps"))
            .context(expected)?;
        let (host, with_tls) =
            (url.host_str().context(expected)?.trim_matches(['[', ']']), url.scheme() == "imaps");
        let is_local =
            host == "localhost" || host.parse().is_ok_and(|it: std::net::IpAddr| it.is_loopback());
        ensure!(
            with_tls || is_local,
            "--imap-url: imap:// would send the password in the clear; use imaps://"
        );
        let decoded = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let folder = Some(url.path().trim_start_matches('/')).filter(|path| !path.is_empty());
        Ok(Self {
            host: host.to_owned(),
            port: url.port().unwrap_or(if with_tls { 993 } else { 143 }),
            tls: with_tls.then(connector).transpose()?,
            user: decoded(url.username()),
            password: decoded(url.password().context(expected)?),
            folder: decoded(folder.unwrap_or("INBOX")),
            pause,
            limit,
        })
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
        Ok(self.open().await?.logout().await?)
    }

    async fn open(&self) -> anyhow::Result<Session<Box<dyn Stream>>> {
        let plain = TcpStream::connect((&*self.host, self.port)).await?;
        let stream: Box<dyn Stream> = match &self.tls {
            Some(tls) => Box::new(tls.connect(self.host.clone().try_into()?, plain).await?),
            None => Box::new(plain),
        };
        let mut client = async_imap::Client::new(stream);
        client.read_response().await?.context("no greeting")?;
        let mut session =
            client.login(&self.user, &self.password).await.map_err(|(error, _)| error)?;
        session.select(&self.folder).await?;
        Ok(session)
    }

    async fn visit(&self, runtime: &Runtime) -> anyhow::Result<()> {
        let mut session = self.open().await?;
        let mut unread = Vec::from_iter(session.uid_search("UNSEEN").await?);
        unread.sort();
        // One byte past the limit shows that a mail is too large.
        let content = format!("BODY.PEEK[]<0.{}>", self.limit + 1);
        for uid in unread.iter().map(u32::to_string).take_while(|_| !runtime.is_stopping()) {
            let fetched: Vec<_> = session.uid_fetch(&uid, &content).await?.try_collect().await?;
            // Somebody may have deleted it since.
            let Some(bytes) = fetched.iter().find_map(|it| it.body()) else { continue };
            super::keep(runtime, bytes.to_vec(), self.limit).await?;
            session
                .uid_store(&uid, "+FLAGS.SILENT (\\Seen)")
                .await?
                .try_collect::<Vec<_>>()
                .await?;
        }
        Ok(session.logout().await?)
    }
}

fn connector() -> anyhow::Result<TlsConnector> {
    let versions = ClientConfig::builder_with_provider(aws_lc_rs::default_provider().into())
        .with_safe_default_protocol_versions()?;
    Ok(Arc::new(versions.with_platform_verifier()?.with_no_client_auth()).into())
}

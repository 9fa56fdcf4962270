//! The address of a mail server, as `--smtp-url` and `--imap-url` give it. No error repeats any of
//! it but a parameter's name, since it holds a password.

use std::{net::IpAddr, sync::Arc};

use anyhow::{Context, bail, ensure};
use percent_encoding::percent_decode_str;
use url::Url;

use super::OAuth;

#[derive(Clone)]
pub struct Server {
    pub host: String,
    pub port: u16,
    pub tls: Tls,
    pub login: Option<Login>,
    /// Without its slashes. It is empty if there is none.
    pub path: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tls {
    None,
    /// STARTTLS, if the server offers it.
    Opportunistic,
    /// STARTTLS.
    Required,
    /// From the first byte.
    Implicit,
}

#[derive(Clone)]
pub struct Login {
    pub user: String,
    pub proof: Proof,
}

#[derive(Clone)]
pub enum Proof {
    Password(String),
    Token(Arc<OAuth>),
}

impl Server {
    pub fn smtp(url: &str, oauth: Option<Arc<OAuth>>) -> anyhow::Result<Self> {
        let expected = "expected smtp://HOST:PORT?tls=required or smtps://USER:PASSWORD@HOST";
        let url = Url::parse(url).ok().context(expected)?;
        let (mut tls, mut port) = match url.scheme() {
            "smtp" => (Tls::None, 25),
            "smtps" => (Tls::Implicit, 465),
            _ => bail!(expected),
        };
        for (name, value) in url.query_pairs() {
            ensure!(name == "tls", "the parameter {name:?} is unknown; the only one is tls");
            match (&*value, tls) {
                ("required" | "opportunistic", Tls::Implicit) => {}
                ("required", Tls::None) => (tls, port) = (Tls::Required, 587),
                ("opportunistic", Tls::None) => (tls, port) = (Tls::Opportunistic, 587),
                _ => bail!("give the parameter tls once, as required or as opportunistic"),
            }
        }
        Self::new(&url, tls, port, oauth)
    }

    pub fn imap(url: &str, oauth: Option<Arc<OAuth>>) -> anyhow::Result<Self> {
        let expected =
            "expected imaps://USER:PASSWORD@HOST/FOLDER, or no password and --mail-oauth-token-url";
        let url = Url::parse(url).ok().context(expected)?;
        if let Some((name, _)) = url.query_pairs().next() {
            bail!("the parameter {name:?} is unknown; IMAP takes none");
        }
        let server = match url.scheme() {
            "imap" => Self::new(&url, Tls::None, 143, oauth)?,
            "imaps" => Self::new(&url, Tls::Implicit, 993, oauth)?,
            _ => bail!(expected),
        };
        ensure!(server.login.is_some(), expected);
        ensure!(server.is_private(), "imap:// would send the password in the clear; use imaps://");
        Ok(server)
    }

    fn new(url: &Url, tls: Tls, port: u16, oauth: Option<Arc<OAuth>>) -> anyhow::Result<Self> {
        ensure!(url.fragment().is_none(), "it has a #; in a password, write that as %23");
        let decoded = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let user = decoded(url.username());
        let proof = match url.password() {
            Some(password) => Some(Proof::Password(decoded(password))),
            None => oauth.filter(|_| !user.is_empty()).map(Proof::Token),
        };
        let has_token = matches!(proof, Some(Proof::Token(_)));
        let server = Self {
            host: url.host_str().context("it names no host")?.trim_matches(['[', ']']).to_owned(),
            port: url.port().unwrap_or(port),
            tls,
            login: proof.map(|proof| Login { user, proof }),
            path: decoded(url.path().trim_matches('/')),
        };
        ensure!(
            server.is_private() || !has_token,
            "without TLS, the token would travel in the clear"
        );
        Ok(server)
    }

    pub fn uses_token(&self) -> bool {
        matches!(self.login, Some(Login { proof: Proof::Token(_), .. }))
    }

    /// Whether nobody can listen in.
    fn is_private(&self) -> bool {
        matches!(self.tls, Tls::Required | Tls::Implicit) || is_loopback(&self.host)
    }
}

/// A vendor's address, to which a secret will be sent.
pub fn secure_url(text: &str) -> anyhow::Result<Url> {
    let is_local = |url: &Url| url.host_str().is_some_and(is_loopback);
    let is_secure = |url: &Url| url.scheme() == "https" || url.scheme() == "http" && is_local(url);
    Url::parse(text).ok().filter(is_secure).context("expected https://HOST/PATH")
}

fn is_loopback(host: &str) -> bool {
    host == "localhost"
        || host.trim_matches(['[', ']']).parse().is_ok_and(|it: IpAddr| it.is_loopback())
}

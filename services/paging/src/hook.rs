//! Posts a page to a webhook, signed as Standard Webhooks has it.

use std::{sync::Arc, time::Duration};

use base64::{Engine, prelude::BASE64_STANDARD};
use hmac::{Hmac, Mac};
use ipnet::IpNet;
use quietband_schema::{
    refusal::Reason,
    secret::{Secret, random_bytes},
    table::webhook,
};
use quietband_workflows::paging::outbound;
use reqwest::{
    Client, StatusCode,
    dns::{Addrs, Name, Resolve, Resolving},
    header::CONTENT_TYPE,
};
use serde_json::json;
use sha2::Sha256;
use tokio::sync::OnceCell;
use url::Url;

use crate::{letter::Letter, outcome::Undelivered};

const SECRET_PREFIX: &str = "whsec_";

pub struct Hooks {
    allowed: Arc<[IpNet]>,
    /// Without TLS, and with it. Making one reads the system's certificates, so each waits until it is needed.
    clients: [OnceCell<Client>; 2],
}

pub(crate) fn new_secret() -> Secret {
    format!("{SECRET_PREFIX}{}", BASE64_STANDARD.encode(random_bytes::<32>())).as_str().into()
}

impl Hooks {
    /// `allowed` are the private blocks that may be reached all the same.
    pub fn new(allowed: Vec<IpNet>) -> Self {
        Self { allowed: allowed.into(), clients: Default::default() }
    }

    pub(crate) fn target(&self, typed: &str) -> Result<Url, Reason> {
        outbound::target(typed, &self.allowed)
    }

    pub(crate) async fn send(
        &self,
        hook: &webhook::Model,
        letter: &Letter,
        timeout: Duration,
    ) -> Result<(), Undelivered> {
        // What the installation allows may have changed since the webhook was added.
        let url = self
            .target(&hook.url)
            .map_err(|_| Undelivered::for_good("its address is no longer allowed"))?;
        let with_tls = url.scheme() == "https";
        let client =
            self.clients[usize::from(with_tls)].get_or_try_init(async || self.client(with_tls));
        // By the system's clock, which is the one that the receiver compares it with.
        let (id, timestamp, body) =
            (letter.id.to_string(), chrono::Utc::now().timestamp().to_string(), body(letter));
        let signature =
            signature(&hook.secret, &[&id, &timestamp, &body].map(String::as_str).join("."));
        let request = (client.await.map_err(cause)?.post(url))
            .header(CONTENT_TYPE, "application/json")
            .header("webhook-id", id)
            .header("webhook-timestamp", timestamp)
            .header(
                "webhook-signature",
                signature.ok_or_else(|| Undelivered::for_good("its secret is damaged"))?,
            );
        match request.body(body).timeout(timeout).send().await.map_err(cause)?.status() {
            status if status.is_success() => Ok(()),
            StatusCode::GONE => Err(Undelivered::for_good(StatusCode::GONE)),
            status => Err(Undelivered::for_now(status)),
        }
    }

    /// A redirect or a proxy would dial an address that nobody has checked.
    fn client(&self, with_tls: bool) -> reqwest::Result<Client> {
        Client::builder()
            .dns_resolver(Arc::new(Filter { allowed: self.allowed.clone(), with_tls }))
            .redirect(reqwest::redirect::Policy::none())
            .no_proxy()
            .build()
    }
}

/// An address often holds a secret, so it stays out of the log.
fn cause(error: reqwest::Error) -> Undelivered {
    Undelivered::for_now(format!("{:#}", anyhow::Error::from(error.without_url())))
}

fn body(letter: &Letter) -> String {
    let to = &letter.to;
    let data = json!({
        "id": letter.id,
        "notice": letter.notice,
        "case": letter.thread,
        "subject": letter.subject,
        "text": letter.sheet.text(),
        "acknowledgeUrl": letter.acknowledge_at,
        "recipient": { "id": to.id, "name": to.name, "email": to.email, "telephone": to.telephone, "language": to.language },
    });
    json!({ "type": "page", "timestamp": letter.caused_at, "data": data }).to_string()
}

fn signature(secret: &Secret, signed: &str) -> Option<String> {
    let key = BASE64_STANDARD.decode(secret.reveal().strip_prefix(SECRET_PREFIX)?).ok()?;
    let code = Hmac::<Sha256>::new_from_slice(&key).ok()?.chain_update(signed).finalize();
    Some(format!("v1,{}", BASE64_STANDARD.encode(code.into_bytes())))
}

/// Filters inside the resolver, so that the address which is checked is the one that is dialled.
struct Filter {
    allowed: Arc<[IpNet]>,
    with_tls: bool,
}

impl Resolve for Filter {
    fn resolve(&self, name: Name) -> Resolving {
        let (allowed, with_tls) = (self.allowed.clone(), self.with_tls);
        Box::pin(async move {
            let found = tokio::net::lookup_host((name.as_str(), 0)).await?;
            let permitted =
                Vec::from_iter(found.filter(|it| outbound::permits(it.ip(), with_tls, &allowed)));
            if permitted.is_empty() {
                return Err("the name leads to no address that this installation allows".into());
            }
            Ok(Box::new(permitted.into_iter()) as Addrs)
        })
    }
}

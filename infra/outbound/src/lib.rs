//! HTTP to an address that a manager has entered. [`outbound`] says which may be reached.

use std::sync::Arc;

use anyhow::Context;
use ipnet::IpNet;
use quietband_schema::refusal::Reason;
use quietband_workflows::paging::outbound;
use reqwest::{
    Client,
    dns::{Addrs, Name, Resolve, Resolving},
};
use tokio::sync::OnceCell;
use url::Url;

#[derive(Debug)]
pub struct Outbound {
    allowed: Arc<[IpNet]>,
    /// Without TLS, and with it. Making one reads the system's certificates, so each waits until it is needed.
    clients: [OnceCell<Client>; 2],
}

impl Outbound {
    /// `allowed` are the private blocks that may be reached all the same.
    pub fn new(allowed: Vec<IpNet>) -> Self {
        Self { allowed: allowed.into(), clients: Default::default() }
    }

    pub fn target(&self, typed: &str) -> Result<Url, Reason> {
        outbound::target(typed, &self.allowed)
    }

    /// For that address alone. A redirect or a proxy would dial one that nobody has checked.
    pub async fn client_for(&self, url: &Url) -> anyhow::Result<&Client> {
        self.target(url.as_str()).ok().context("this installation does not allow the address")?;
        let with_tls = url.scheme() == "https";
        let build = async || {
            Client::builder()
                .dns_resolver(Arc::new(Filter { allowed: self.allowed.clone(), with_tls }))
                .redirect(reqwest::redirect::Policy::none())
                .no_proxy()
                .build()
        };
        Ok(self.clients[usize::from(with_tls)].get_or_try_init(build).await?)
    }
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

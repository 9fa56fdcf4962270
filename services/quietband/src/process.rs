//! One process of an installation: its services, and its HTTP listener if it has one.

use std::net::SocketAddr;

use anyhow::{Context, ensure};
use chrono::TimeDelta;
use quietband_audit::Audit;
use quietband_gateway::{Gateway, Limits};
use quietband_paging::Paging;
use quietband_runtime::{Clock, Router, Runtime, Settings, Store};
use quietband_schema::Service;
use quietband_tracking::Tracking;
use tokio::{net::TcpListener, task::JoinHandle};
use url::Url;

use crate::{
    cli::{DEFAULT_ADDRESS, Server, Site},
    host, http, mail,
    storage::private_folder,
};

pub struct Process {
    pub gateway: Gateway,
    pub address: Option<SocketAddr>,
    pub public_url: Url,
    /// Where the first manager founds an installation that is empty.
    pub setup_url: Option<String>,
    listener: Option<TcpListener>,
    serving: Option<JoinHandle<std::io::Result<()>>>,
}

impl Process {
    /// Runs `services`, or all of them when none is named.
    pub async fn start(
        options: &Server,
        services: &[Service],
        clock: Clock,
    ) -> anyhow::Result<Self> {
        let mut process = Self::start_unseen(options, services, clock).await?;
        let has_gateway = services.is_empty() || services.contains(&Service::Gateway);
        let mut faces = axum::Router::new();
        if has_gateway {
            let (runtime, site) = (process.gateway.runtime.clone(), process.public_url.clone());
            let setup =
                process.gateway.is_empty().await?.then(|| host::setup(runtime, site.clone()));
            process.setup_url = setup.as_ref().map(|it| format!("{site}setup/{}", it.key.reveal()));
            faces = http::faces(&process, options, None, setup)?;
        }
        process.serve(options, faces);
        Ok(process)
    }

    /// Runs the services and holds the address, but answers no request until [`Self::serve`].
    pub(crate) async fn start_unseen(
        options: &Server,
        services: &[Service],
        clock: Clock,
    ) -> anyhow::Result<Self> {
        let services = if services.is_empty() { Service::ALL } else { services };
        let broker = options.broker()?;
        ensure!(
            broker.is_some() || Service::ALL.iter().all(|service| services.contains(service)),
            "services in separate processes need --amqp-url and --database-url"
        );
        let wanted = options.listen.or(services
            .contains(&Service::Gateway)
            .then(|| DEFAULT_ADDRESS.parse().ok())
            .flatten());
        let listener = match wanted {
            Some(address) => Some(
                TcpListener::bind(address)
                    .await
                    .with_context(|| format!("cannot listen on {address}"))?,
            ),
            None => None,
        };
        let address = listener.as_ref().map(TcpListener::local_addr).transpose()?;
        let public_url =
            options.site.url(address.filter(|_| services.contains(&Service::Gateway)))?;

        let paging =
            services.contains(&Service::Paging).then(|| mail::settings(options, &public_url));
        let paging = paging.transpose()?.map(Paging::new);
        if paging.is_some() && options.paging.smtp_url.is_none() {
            private_folder(&options.storage.mailbox())?;
        }
        let store = options.storage.open().await?;
        let retention = TimeDelta::days(options.position_retention_days.into());
        let tracking = services
            .contains(&Service::Tracking)
            .then(|| Tracking::new(retention, options.limits.max_positions));
        let mut routers = Vec::from_iter(paging.as_ref().map(Paging::router));
        routers.extend(tracking.as_ref().map(Tracking::router));
        for &service in services {
            routers.extend(router(service, options, &store).await?);
        }
        let settings = Settings {
            clock,
            policy: options.policy.deadlines(),
            broker,
            command_timeout: options.limits.command_timeout,
        };
        let runtime = Runtime::new(store, settings, routers);
        if services.contains(&Service::Audit) {
            let given_key = options.audit_signing_key.as_deref().map(Into::into);
            Audit { given_key, folder: options.storage.within("")? }.start(&runtime).await?;
        }
        quietband_paging::upgrade(&runtime).await?;
        runtime.start();
        if services.contains(&Service::Gateway) {
            runtime.spawn(quietband_gateway::sweep_uploads(runtime.clone()));
        }
        if let Some(paging) = paging {
            paging.start(&runtime);
        }
        if let Some(tracking) = tracking {
            tracking.start(&runtime);
        }
        tracing::info!(?services, address = address.map(tracing::field::display), "started");
        Ok(Self {
            gateway: Gateway::new(runtime, limits(options)),
            address,
            public_url,
            setup_url: None,
            listener,
            serving: None,
        })
    }

    pub(crate) fn serve(&mut self, options: &Server, faces: axum::Router) {
        let serve = |listener| {
            http::serve(listener, faces, self.gateway.clone(), options.trusted_proxy.clone())
        };
        self.serving = self.listener.take().map(serve).map(tokio::spawn);
    }

    /// Answers the requests in hand, then finishes the messages in hand, and only then lets go.
    pub async fn stop(self) -> anyhow::Result<()> {
        self.gateway.closing.cancel();
        if let Some(serving) = self.serving
            && tokio::time::timeout(http::DRAIN, serving).await.is_err()
        {
            tracing::warn!("stopping with requests unanswered");
        }
        self.gateway.runtime.stop().await;
        if tokio::time::timeout(http::DRAIN, self.gateway.runtime.store.close()).await.is_err() {
            tracing::warn!("stopping with the database still in use");
        }
        tracing::info!("stopped");
        Ok(())
    }
}

impl Site {
    pub fn url(&self, listening_on: Option<SocketAddr>) -> anyhow::Result<Url> {
        let own = match listening_on {
            Some(any) if any.ip().is_unspecified() => format!("127.0.0.1:{}", any.port()),
            Some(address) => address.to_string(),
            None => DEFAULT_ADDRESS.to_owned(),
        };
        Ok(self.public_url.clone().unwrap_or(format!("http://{own}").parse()?))
    }
}

/// `None` for the services that have loops of their own.
async fn router(
    service: Service,
    options: &Server,
    store: &Store,
) -> anyhow::Result<Option<Router>> {
    Ok(match service {
        Service::Gateway => Some(quietband_gateway::router(options.outbound().into())),
        Service::Registry => Some(quietband_registry::router()),
        Service::Cases => Some(quietband_cases::router()),
        Service::Mitigation => {
            let given = options.order_signing_key.as_deref().map(Into::into);
            Some(quietband_mitigation::router(
                quietband_mitigation::load_signer(store, given).await?,
            ))
        }
        Service::Tracking | Service::Paging | Service::Audit => None,
    })
}

fn limits(options: &Server) -> Limits {
    let limits = &options.limits;
    Limits {
        request_bytes: limits.max_request_bytes,
        depth: limits.max_depth.into(),
        complexity: limits.max_complexity,
        page_rows: limits.max_page_rows.into(),
        attachment_bytes: limits.max_attachment_bytes,
        position_log_bytes: limits.max_position_log_bytes,
        requests_in_hand: limits.max_requests.into(),
        requests_per_second: limits.rate_limit,
        request_burst: limits.rate_burst,
    }
}

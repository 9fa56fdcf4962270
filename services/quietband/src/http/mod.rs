//! The HTTP server: the gateway's two faces, and the probes that every process answers.

mod door;
mod metrics;

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::Duration,
};

use axum::{
    Json, Router, extract::State, http::StatusCode, middleware::from_fn_with_state,
    response::IntoResponse, routing::get, serve::ListenerExt,
};
use quietband_console::{Console, Demo, Setup};
use quietband_gateway::{
    Gateway,
    sign_in::{Provider, Providers},
};
use tokio::net::TcpListener;
use url::Url;

use crate::{Process, cli::Server, mail};

/// How long requests in hand may take at shutdown.
pub const DRAIN: Duration = Duration::from_secs(10);

/// Only `quietband demo` passes `demo`, and without it none of its routes exists.
pub fn faces(
    process: &Process,
    options: &Server,
    demo: Option<Demo>,
    setup: Option<Setup>,
) -> anyhow::Result<Router> {
    let twilio = mail::twilio(&options.telephone)?;
    let console = Console {
        has_telephones: twilio.is_some(),
        sends_mail: options.paging.smtp_url.is_some() || demo.is_some(),
        setup,
        gateway: process.gateway.clone(),
        public_url: process.public_url.clone(),
        providers: Providers {
            installation: provider(options, &process.public_url)?,
            redirect: process.public_url.join(quietband_console::PROVIDER_RETURN)?,
            outbound: options.outbound().into(),
        },
        demo,
    };
    let callbacks =
        twilio.map(|it| it.routes(process.gateway.runtime.clone(), process.public_url.clone()));
    let faces = quietband_api::routes(process.gateway.clone()).merge(console.routes());
    Ok(faces.merge(callbacks.unwrap_or_default()))
}

pub fn provider(options: &Server, public_url: &Url) -> anyhow::Result<Option<Provider>> {
    let oidc = options.oidc.clone();
    Ok(match (oidc.oidc_issuer, oidc.oidc_client_id) {
        (Some(issuer), Some(client_id)) => Some(Provider {
            name: oidc.oidc_name,
            issuer,
            client_id,
            client_secret: oidc.oidc_client_secret.as_deref().map(Into::into),
            redirect: public_url.join(quietband_console::PROVIDER_RETURN)?,
            owner: None,
        }),
        (Some(_), None) => anyhow::bail!("--oidc-issuer needs --oidc-client-id"),
        (None, _) => None,
    })
}

pub async fn serve(
    listener: TcpListener,
    faces: Router,
    gateway: Gateway,
    trusted_proxies: Vec<IpAddr>,
) -> std::io::Result<()> {
    let closing = gateway.closing.clone().cancelled_owned();
    let door = Arc::new(door::Door { crowd: gateway.crowd.clone(), trusted_proxies });
    // The probes pass by the door, so that a busy process is not taken for a dead one.
    let app = Router::new()
        .route("/healthz", get(async || "ok\n"))
        .route("/readyz", get(readiness))
        .route("/metrics", get(metrics::serve))
        .with_state(gateway)
        .merge(faces.layer(from_fn_with_state(door, door::pass)));
    // Failing to set the option only costs latency.
    let listener = listener.tap_io(|stream| drop(stream.set_nodelay(true)));
    axum::serve(listener, app.into_make_service_with_connect_info::<SocketAddr>())
        .with_graceful_shutdown(closing)
        .await
}

async fn readiness(State(gateway): State<Gateway>) -> impl IntoResponse {
    let readiness = gateway.runtime.readiness().await;
    let ready = readiness.database && readiness.broker != Some(false);
    (if ready { StatusCode::OK } else { StatusCode::SERVICE_UNAVAILABLE }, Json(readiness))
}

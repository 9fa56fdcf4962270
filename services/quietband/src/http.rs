//! The HTTP server: the gateway's two faces, and the probes that every process answers.

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::Duration,
};

use axum::{
    Json, Router,
    extract::{ConnectInfo, Request, State},
    http::{HeaderMap, StatusCode},
    middleware::map_request_with_state,
    response::IntoResponse,
    routing::get,
    serve::ListenerExt,
};
use quietband_console::{Console, Demo};
use quietband_gateway::{ClientAddress, Gateway, sign_in::Provider};
use tokio::net::TcpListener;

use crate::{Process, cli::Server};

/// How long requests in hand may take at shutdown.
pub const DRAIN: Duration = Duration::from_secs(10);

/// Only `quietband demo` passes `demo`, and without it none of its routes exists.
pub fn faces(process: &Process, options: &Server, demo: Option<Demo>) -> anyhow::Result<Router> {
    let (gateway, oidc) = (process.gateway.clone(), options.oidc.clone());
    let provider = match (oidc.oidc_issuer, oidc.oidc_client_id) {
        (Some(issuer), Some(client_id)) => Some(Provider {
            name: oidc.oidc_name,
            issuer,
            client_id,
            client_secret: oidc.oidc_client_secret.as_deref().map(Into::into),
            redirect: process.public_url.join(quietband_console::PROVIDER_RETURN)?,
        }),
        (Some(_), None) => anyhow::bail!("--oidc-issuer needs --oidc-client-id"),
        (None, _) => None,
    };
    let console = Console {
        gateway: gateway.clone(),
        public_url: process.public_url.clone(),
        provider,
        demo,
    };
    Ok(quietband_api::routes(gateway).merge(console.routes()))
}

pub async fn serve(
    listener: TcpListener,
    faces: Router,
    gateway: Gateway,
    trusted_proxies: Vec<IpAddr>,
) -> std::io::Result<()> {
    let closing = gateway.closing.clone().cancelled_owned();
    let app = Router::new()
        .route("/healthz", get(async || "ok\n"))
        .route("/readyz", get(readiness))
        .route("/metrics", get(metrics))
        .with_state(gateway)
        .merge(faces)
        .layer(map_request_with_state(Arc::from(trusted_proxies), note_client));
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

/// In Prometheus's text format. The counts are the whole installation's, whichever process is asked.
async fn metrics(State(gateway): State<Gateway>) -> Result<String, StatusCode> {
    let overdue = gateway.runtime.overdue().await.map_err(|_| StatusCode::SERVICE_UNAVAILABLE)?;
    let kinds = [
        ("deadline", overdue.timers),
        ("page", overdue.pages),
        ("event", overdue.messages),
        ("entry", overdue.entries),
    ];
    let samples =
        kinds.map(|(kind, count)| format!("quietband_overdue{{kind=\"{kind}\"}} {count}\n"));
    Ok(format!(
        "# HELP quietband_overdue Work that was due over a minute ago, and that no service has done.\n\
         # TYPE quietband_overdue gauge\n{}",
        samples.concat()
    ))
}

async fn note_client(
    State(trusted): State<Arc<[IpAddr]>>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    mut request: Request,
) -> Request {
    let client = client_address(peer.ip().to_canonical(), request.headers(), &trusted);
    request.extensions_mut().insert(ClientAddress(client));
    request
}

/// Reads `X-Forwarded-For` from its end, for as long as each hop is a proxy that we trust.
fn client_address(peer: IpAddr, headers: &HeaderMap, trusted: &[IpAddr]) -> IpAddr {
    let lines =
        headers.get_all("x-forwarded-for").iter().map(|line| line.to_str().unwrap_or_default());
    let mut hops =
        lines.flat_map(|line| line.split(',')).rev().map_while(|hop| hop.trim().parse().ok());
    let mut client = peer;
    while trusted.contains(&client)
        && let Some(earlier) = hops.next()
    {
        client = earlier;
    }
    client
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_trusted_proxy_is_believed_and_only_for_the_hop_that_it_added() {
        let [proxy, client, other]: [IpAddr; 3] =
            ["192.0.2.1", "192.0.2.2", "192.0.2.3"].map(|ip| ip.parse().unwrap());
        let mut headers = HeaderMap::new();
        headers.insert("x-forwarded-for", "198.51.100.9, 192.0.2.2".parse().unwrap());
        assert_eq!(client_address(proxy, &headers, &[proxy]), client);
        assert_eq!(client_address(other, &headers, &[proxy]), other);
    }
}

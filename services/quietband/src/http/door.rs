//! What every request for the API or the console passes first: whose it is, and whether there is room.

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::Duration,
};

use axum::{
    body::Body,
    extract::{ConnectInfo, Request, State},
    http::{HeaderMap, HeaderValue, StatusCode, header},
    middleware::Next,
    response::Response,
};
use futures::{TryStreamExt, stream};
use quietband_gateway::{ClientAddress, Crowd};
use tokio::time::timeout;

const LONGEST_STALL: Duration = Duration::from_secs(30);

pub struct Door {
    pub crowd: Arc<Crowd>,
    pub trusted_proxies: Vec<IpAddr>,
}

pub async fn pass(
    State(door): State<Arc<Door>>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    mut request: Request,
    next: Next,
) -> Response {
    let headers = request.headers();
    let address = client_address(peer.ip().to_canonical(), headers, &door.trusted_proxies);
    let token = headers.get(header::AUTHORIZATION).map(HeaderValue::as_bytes);
    let place = door.crowd.enter(address, token.unwrap_or_default());
    let mut response = match place {
        Ok(_place) => {
            request.extensions_mut().insert(ClientAddress(address));
            next.run(request.map(impatient)).await
        }
        Err(busy) => quietband_api::turn_away(headers, ClientAddress(address), busy),
    };
    if [StatusCode::TOO_MANY_REQUESTS, StatusCode::SERVICE_UNAVAILABLE].contains(&response.status())
    {
        response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from(1));
    }
    response
}

/// A sender that stalls would keep its place for ever.
fn impatient(body: Body) -> Body {
    Body::from_stream(stream::try_unfold(body.into_data_stream(), async |mut rest| {
        let bytes = timeout(LONGEST_STALL, rest.try_next()).await.map_err(axum::Error::new)??;
        Ok::<_, axum::Error>(bytes.map(|bytes| (bytes, rest)))
    }))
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

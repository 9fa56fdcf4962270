//! How requests arrive: GraphQL over HTTP and over a WebSocket, and files beside them.

mod files;
mod http;
mod record;
mod socket;
mod turns;

use std::convert::Infallible;

use axum::{
    Json,
    extract::FromRequestParts,
    http::{HeaderMap, HeaderName, HeaderValue, StatusCode, header, request::Parts},
    response::{IntoResponse, Response},
};
pub use files::{download, download_from_mail, upload};
pub use http::{get, post};
use quietband_gateway::{Caller, ClientAddress, web};
use quietband_runtime::{Error, identity};
use quietband_schema::{account::Language, actor::Actor, refusal::Refusal, secret::Secret};
pub use record::{checkpoint, export, verifier_key};
pub use turns::Turns;

use crate::{Api, protocol};

/// What a request says of its sender.
#[derive(Clone)]
pub struct Client {
    token: Option<Secret>,
    address: ClientAddress,
    language: Language,
}

impl<S: Sync> FromRequestParts<S> for Client {
    type Rejection = Infallible;

    async fn from_request_parts(request: &mut Parts, _: &S) -> Result<Self, Infallible> {
        Ok(Self::new(&request.headers, ClientAddress::of(&request.extensions)))
    }
}

/// Refuses a request that no route has seen: in plain words for a browser, and else as the API does.
pub fn turn_away(headers: &HeaderMap, address: ClientAddress, refusal: Refusal) -> Response {
    let client = Client::new(headers, address);
    if text_of(headers, header::ACCEPT).contains("text/html") {
        let words = quietband_language::explain_all(client.language, &refusal);
        return (web::status_of(&refusal), words).into_response();
    }
    client.turn_away(None, refusal)
}

impl Client {
    fn new(headers: &HeaderMap, address: ClientAddress) -> Self {
        let has_token = headers.contains_key(header::AUTHORIZATION);
        Self {
            token: has_token.then(|| bearer(text_of(headers, header::AUTHORIZATION))),
            address,
            language: quietband_language::negotiate(text_of(headers, header::ACCEPT_LANGUAGE)),
        }
    }

    /// Authenticates a request, and counts it against the rate limit. Without a token there is no
    /// actor, and only the schema can be read.
    async fn admit(&self, api: &Api) -> Result<Option<Actor>, Refusal> {
        let actor = match &self.token {
            Some(token) => api.gateway.runtime.authenticate(token, identity::API).await.map(Some),
            None => Ok(None),
        };
        api.gateway.admit(match &actor {
            Ok(Some(actor)) => Caller::Known(actor.credential),
            _ => Caller::Anonymous(self.address.0),
        })?;
        actor.map_err(Error::into_refusal)
    }

    /// For a request that is turned away before any of it runs.
    fn turn_away(&self, status: Option<StatusCode>, refusal: Refusal) -> Response {
        let status = status.unwrap_or_else(|| web::status_of(&refusal));
        let errors = protocol::refuse(refusal, self.language).errors;
        let mut response = (status, Json(serde_json::json!({ "errors": errors }))).into_response();
        let advice = match status {
            StatusCode::UNAUTHORIZED => Some((header::WWW_AUTHENTICATE, "Bearer")),
            StatusCode::METHOD_NOT_ALLOWED => Some((header::ALLOW, "POST")),
            _ => None,
        };
        response
            .headers_mut()
            .extend(advice.map(|(name, value)| (name, HeaderValue::from_static(value))));
        response
    }
}

fn bearer(authorization: &str) -> Secret {
    match authorization.trim().split_once(' ') {
        Some((scheme, token)) if scheme.eq_ignore_ascii_case("bearer") => token.trim().into(),
        _ => Secret::default(),
    }
}

fn text_of(headers: &HeaderMap, name: HeaderName) -> &str {
    headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or_default()
}

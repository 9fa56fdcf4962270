//! The little of HTTP that the API and the console must do alike.

use std::net::{IpAddr, Ipv4Addr};

use axum::{
    body::Body,
    http::{Extensions, StatusCode, header},
    response::{IntoResponse, Response},
};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use quietband_schema::{
    refusal::{ErrorCode, Refusal},
    table::attachment,
};

use crate::Gateway;

/// The address that a request came from, behind any trusted proxy. The server puts it in each
/// request's extensions.
#[derive(Clone, Copy, Debug)]
pub struct ClientAddress(pub IpAddr);

impl ClientAddress {
    pub fn of(extensions: &Extensions) -> Self {
        extensions.get().copied().unwrap_or(Self(Ipv4Addr::UNSPECIFIED.into()))
    }
}

pub fn status_of(refusal: &Refusal) -> StatusCode {
    let is_about_pace = || {
        refusal.problems.iter().any(|it| ["limit-rate", "limit-sign-in"].contains(&&*it.reason.id))
    };
    match refusal.code {
        ErrorCode::Unauthenticated => StatusCode::UNAUTHORIZED,
        ErrorCode::Forbidden => StatusCode::FORBIDDEN,
        ErrorCode::NotFound => StatusCode::NOT_FOUND,
        ErrorCode::InvalidInput => StatusCode::BAD_REQUEST,
        ErrorCode::Conflict => StatusCode::CONFLICT,
        ErrorCode::LimitExceeded if is_about_pace() => StatusCode::TOO_MANY_REQUESTS,
        ErrorCode::LimitExceeded => StatusCode::PAYLOAD_TOO_LARGE,
        ErrorCode::Unavailable => StatusCode::SERVICE_UNAVAILABLE,
    }
}

pub fn download(gateway: &Gateway, file: &attachment::Model) -> Response {
    to_save(&file.name, file.size, Body::from_stream(gateway.download(file)))
}

pub fn download_from_mail(file: quietband_mail::File) -> Response {
    to_save(&file.name, file.content.len(), file.content.into())
}

/// Whatever a file claims to be, a browser may only save it.
fn to_save(name: &str, size: impl ToString, content: Body) -> Response {
    let name = utf8_percent_encode(name, NON_ALPHANUMERIC);
    let headers = [
        (header::CONTENT_TYPE, "application/octet-stream".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename*=UTF-8''{name}")),
        (header::CONTENT_LENGTH, size.to_string()),
        (header::CONTENT_SECURITY_POLICY, "sandbox; default-src 'none'".to_owned()),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff".to_owned()),
        (header::CACHE_CONTROL, "no-store".to_owned()),
    ];
    (headers, content).into_response()
}

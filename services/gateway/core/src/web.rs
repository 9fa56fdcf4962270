//! The little of HTTP that the API and the console must do alike.

use std::net::{IpAddr, Ipv4Addr};

use axum::{
    body::Body,
    http::{Extensions, StatusCode, header},
    response::{IntoResponse, Response},
};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use quietband_runtime::Result;
use quietband_schema::{
    case::Case,
    refusal::{ErrorCode, Refusal},
    table::attachment,
};

use tokio_util::io::ReaderStream;

use crate::{Gateway, Reader};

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
    to_save(&file.name, Some(file.size.cast_unsigned()), Body::from_stream(gateway.download(file)))
}

pub fn download_from_mail(file: quietband_mail::File) -> Response {
    to_save(&file.name, None, file.content.into())
}

pub async fn export(reader: &Reader) -> Result<Response> {
    Ok(to_save("quietband-log.jsonl", None, Body::from_stream(reader.export_log().await?)))
}

pub async fn case_file(reader: &Reader, case: &Case, document: String) -> Result<Response> {
    let file = reader.case_file(case.id, document).await?;
    let size = file.metadata().ok().map(|it| it.len());
    let content = Body::from_stream(ReaderStream::new(tokio::fs::File::from_std(file)));
    Ok(to_save(&format!("{}.zip", case.reference), size, content))
}

/// Whatever a file claims to be, a browser may only save it.
fn to_save(name: &str, size: Option<u64>, content: Body) -> Response {
    let name = utf8_percent_encode(name, NON_ALPHANUMERIC);
    let headers = [
        (header::CONTENT_TYPE, "application/octet-stream".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename*=UTF-8''{name}")),
        (header::CONTENT_SECURITY_POLICY, "sandbox; default-src 'none'".to_owned()),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff".to_owned()),
        (header::CACHE_CONTROL, "no-store".to_owned()),
    ];
    (headers, size.map(|size| [(header::CONTENT_LENGTH, size.to_string())]), content)
        .into_response()
}

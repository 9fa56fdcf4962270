//! What happens around every page: who is asking, in which language, and with which protections.

pub mod answers;
pub mod assets;
mod cookies;
mod form;
mod lapsed;
pub mod multipart;
mod reply;
mod user;
mod visit;

use std::sync::Arc;

use axum::{
    extract::{Request, State},
    http::{HeaderName, HeaderValue, header},
    middleware::Next,
    response::{IntoResponse, Response},
};
pub use cookies::Biscuit;
pub use form::Form;
pub use reply::{Failure, Reply, go_to, with_query};
pub use user::User;
pub use visit::Visit;

use crate::Console;

/// No inline script or style, no frame, and nothing from elsewhere.
const PROTECTIONS: [(HeaderName, &str); 5] = [
    (
        header::CONTENT_SECURITY_POLICY,
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; \
         form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    ),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    // Mailed links hold their key in the path.
    (header::REFERRER_POLICY, "same-origin"),
    (header::CACHE_CONTROL, "no-store"),
    (header::VARY, "Accept-Language, Cookie"),
];

pub async fn receive(
    State(console): State<Arc<Console>>,
    request: Request,
    next: Next,
) -> Response {
    let (mut head, body) = request.into_parts();
    let (visit, admitted) = Visit::begin(console, &head).await;
    head.extensions.insert(visit.clone());
    let request = Request::from_parts(head, body);
    let mut response = match admitted {
        Ok(()) if lapsed::has_lapsed(&visit) => {
            lapsed::keep_typing(&visit, request).await.into_response()
        }
        Ok(()) => next.run(request).await,
        Err(refusal) => Failure::from(refusal).into_response(),
    };
    if let Some(failure) = response.extensions_mut().remove::<Failure>() {
        response = failure.explain(&visit);
    }
    let headers = response.headers_mut();
    for (name, value) in PROTECTIONS {
        headers.entry(name).or_insert(HeaderValue::from_static(value));
    }
    if visit.cookies.is_secure() {
        headers.insert(
            header::STRICT_TRANSPORT_SECURITY,
            HeaderValue::from_static("max-age=31536000"),
        );
    }
    visit.cookies.write(headers);
    response
}

//! The web console: pages rendered on the server and compiled into the binary. It asks nothing of
//! any other site, and every form works without scripts.
//!
//! Like the API it decides nothing: a page sends a command or asks a [`quietband_gateway::Reader`].
//! Markup is made only by `maud`, which escapes every value, so users' text stays text.

mod pages;
mod parts;
mod web;

use std::{path::PathBuf, sync::Arc};

use axum::{Router, extract::DefaultBodyLimit, middleware::from_fn_with_state};
use futures::future::BoxFuture;
pub use pages::{PROVIDER_RETURN, Part};
use quietband_gateway::{Gateway, sign_in::Providers};
use quietband_runtime::Result;
use quietband_schema::{id::AccountId, secret::Secret};
use url::Url;

pub struct Console {
    pub gateway: Gateway,
    pub public_url: Url,
    pub providers: Providers,
    /// Whether the installation sends SMS and makes voice calls.
    pub has_telephones: bool,
    /// Whether mail reaches anybody.
    pub sends_mail: bool,
    pub setup: Option<Setup>,
    pub demo: Option<Demo>,
}

/// Lets whoever has the key found an installation that is still empty.
pub struct Setup {
    pub key: Secret,
    pub found: Box<Found>,
}

/// Returns the key of the first manager's password link.
pub type Found = dyn Fn(FirstUser) -> BoxFuture<'static, Result<Secret>> + Send + Sync;

pub struct FirstUser {
    pub organisation: FirstOrganisation,
    pub name: String,
    pub email: String,
}

pub enum FirstOrganisation {
    /// An administration's, or `BR`.
    Symbol(String),
    Operator(String),
}

/// The shortcuts of `quietband demo`.
pub struct Demo {
    /// Anyone may sign in as these, without a password.
    pub parts: Vec<(Part, AccountId)>,
    /// Anyone may read this folder of mail.
    pub mailbox: Option<PathBuf>,
}

impl Console {
    pub fn routes(self) -> Router {
        pages::routes(&self)
            .layer(DefaultBodyLimit::max(self.gateway.limits.request_bytes))
            .layer(from_fn_with_state(Arc::new(self), web::receive))
            .merge(web::assets::routes())
    }
}

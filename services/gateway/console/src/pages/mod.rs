//! The pages, and their addresses.

mod account;
mod acknowledge;
mod assistance;
mod case;
mod cases;
mod check;
mod correspondents;
mod demo;
mod first_steps;
mod home;
mod live;
mod log;
mod orders;
mod organisation;
pub mod paging;
mod provider;
pub mod registry;
mod report;
mod second_factor;
mod setup;
mod sign_in;
mod statistics;
mod tokens;
pub mod tracking;

use axum::{
    Router,
    extract::{FromRequestParts, Path},
    handler::Handler,
    http::request::Parts,
    routing::{MethodRouter, get, post},
};
pub use demo::Part;
use quietband_schema::{Command, id::Id, refusal::Refusal};

use registry::{directory, terminals};

use crate::{
    Console,
    web::{Failure, Form, Reply, User, multipart},
};

pub const PROVIDER_RETURN: &str = "/sign-in/provider/return";

pub fn routes(console: &Console) -> Router {
    let with_files = multipart::body_limit(&console.gateway.limits);
    let demo = Router::new()
        .route("/demo", get(demo::parts))
        .route("/demo/as/{part}", post(demo::play_part))
        .route("/demo/mail", get(demo::mailbox));
    Router::new()
        .route("/", get(home::show))
        .route("/live", get(live::changes))
        .route("/acknowledge/{key}", form(acknowledge::by_link))
        .route("/setup/{key}", form(setup::first_user))
        .route("/sign-in", form(sign_in::with_password))
        .route("/sign-in/code", form(sign_in::with_code))
        .route("/sign-in/provider", get(provider::sign_in))
        .route(PROVIDER_RETURN, get(provider::return_from_installations))
        .route(
            &format!("{PROVIDER_RETURN}/{{organisation}}"),
            get(provider::return_from_organisations),
        )
        .route("/sign-out", post(sign_in::sign_out))
        .route("/password", form(sign_in::ask_for_link))
        .route("/password/{key}", form(sign_in::choose_password))
        .route("/password/{key}/provider", get(provider::accept_invitation))
        .route("/cases", get(cases::list))
        .route("/cases.csv", get(cases::export))
        .route("/assistance", get(assistance::queue))
        .route("/assistance/{request}", form(assistance::act))
        .route("/statistics", get(statistics::show))
        .route("/statistics.csv", get(statistics::export))
        .route("/reports", get(report::list))
        .route("/reports/new", get(report::begin))
        .route("/reports/{report}", get(report::receipt))
        .route("/reports/{report}/amend", post(report::amend))
        .route("/drafts/{draft}", form(report::check))
        .route("/drafts/{draft}/edit", get(report::edit).post(report::save).layer(with_files))
        .route("/drafts/{draft}/discard", form(report::discard))
        .route("/files/{file}", get(report::download))
        .route("/check", get(check::ask).post(check::run).layer(with_files))
        .route("/log", get(log::list))
        .route("/log.jsonl", get(log::export))
        .route("/organisation", get(organisation::show))
        .route("/organisation/invite", form(organisation::invite))
        .route("/organisation/people/{account}/role", form(organisation::change_role))
        .route("/organisation/people/{account}/disable", form(organisation::disable))
        .route("/organisation/second-factor", form(organisation::require_second_factor))
        .route("/organisation/provider", form(organisation::set_provider))
        .route("/organisation/provider/remove", post(organisation::remove_provider))
        .route("/organisation/sponsor", form(organisation::sponsor))
        .route("/organisation/contact-points/new", form(organisation::add_contact_point))
        .route(
            "/organisation/contact-points/{contact}/remove",
            form(organisation::remove_contact_point),
        )
        .route("/account", form(account::show))
        .route("/account/password", form(account::change_password))
        .route("/account/second-factor", form(second_factor::set_up_or_remove))
        .route("/account/provider", get(provider::link))
        .route("/account/provider/remove", post(provider::unlink))
        .route("/account/tokens/new", form(tokens::create))
        .route("/account/tokens/{token}/revoke", form(tokens::revoke))
        .merge(case::routes(with_files))
        .merge(correspondents::routes(with_files))
        .merge(orders::routes())
        .merge(paging::routes())
        .merge(tracking::routes(&console.gateway.limits))
        .merge(registry::routes(with_files))
        .merge(if console.demo.is_some() { demo } else { Router::new() })
        .fallback(async || Failure::from(Refusal::not_found()))
}

fn form<H: Handler<T, ()>, T: 'static>(handler: H) -> MethodRouter {
    get(handler.clone()).post(handler)
}

/// For a form that is only a button, and so has no page on which to show a refusal.
async fn press<C: Command>(
    user: &User,
    mut form: Form,
    command: C,
    then: impl FnOnce(C::Output) -> Reply,
) -> Reply {
    match form.submit(user, |_| Ok(command)).await? {
        Some(output) => then(output),
        None => Err(form.refusal.unwrap_or_else(Refusal::not_found).into()),
    }
}

/// The `N`th identifier in the path. A malformed one is simply not found.
pub struct At<T, const N: usize = 0>(pub T);

impl<S: Send + Sync, T: Id, const N: usize> FromRequestParts<S> for At<T, N> {
    type Rejection = Failure;

    async fn from_request_parts(request: &mut Parts, state: &S) -> Result<Self, Failure> {
        let segments = Path::<Vec<String>>::from_request_parts(request, state)
            .await
            .map(|path| path.0)
            .unwrap_or_default();
        Ok(Self(segments.get(N).and_then(|text| text.parse().ok()).ok_or_else(Refusal::not_found)?))
    }
}

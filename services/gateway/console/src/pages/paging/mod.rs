//! Who is on call, who was paged, and what came back.

mod calendar;
mod calls;
mod debts;
mod deliveries;
mod desk;
mod details;
mod mail;
mod rota;
mod steps;
mod telephones;
mod webhooks;

use axum::{
    Router,
    routing::{get, post},
};
pub use calls::{answer_by_link, still_on_it, ways_to_call};
pub use debts::debts;
pub use details::{desk_details, mail_details, page_details};
pub use mail::replies;
use maud::{Markup, html};
use quietband_gateway::read::SeenDesk;
use quietband_language::t;
use quietband_schema::{id::DeskId, registry::OrganisationKind};

use super::{form, press};
use crate::{
    parts::{Options, tabs},
    web::User,
};

pub fn routes() -> Router {
    Router::new()
        .route("/on-call", get(desk::first))
        .route("/on-call/{desk}", get(desk::show))
        .route("/on-call/{desk}/rota", form(rota::edit))
        .route("/on-call/{desk}/overrides/new", form(rota::add_override))
        .route("/on-call/{desk}/overrides/{override}/remove", post(rota::remove_override))
        .route("/on-call/{desk}/steps", form(steps::edit))
        .route("/on-call/{desk}/drill", post(calls::start_drill))
        .route("/on-call/{desk}/feed", form(calendar::reset_feed))
        .route("/on-call/{desk}/webhooks/new", form(webhooks::add))
        .route("/on-call/{desk}/webhooks/{webhook}/remove", form(webhooks::remove))
        .route("/on-call/{desk}/bounces/{person}/clear", post(desk::clear_bounce))
        .route("/on-call/{desk}/pager-duty/new", form(webhooks::add_pager_duty))
        .route(telephones::HERE, get(telephones::list))
        .route("/telephones/{person}", form(telephones::set))
        .route("/telephones/{person}/code", form(telephones::confirm))
        .route("/telephones/{person}/remove", post(telephones::remove))
        .route("/calendar/{file}", get(calendar::feed))
        .route("/calls", get(calls::list))
        .route("/calls/new", form(calls::request_urgently))
        .route("/calls/{call}", form(calls::show))
        .route("/pages", get(deliveries::list))
        .route("/mail", get(mail::list))
        .route("/mail/{mail}", form(mail::show))
        .route("/mail/{mail}/discard", post(mail::discard))
        .route("/mail/{mail}/files/{part}", get(mail::download))
}

/// `rota` is where the first tab leads.
fn own_tabs(user: &User, rota: &str) -> Markup {
    let language = user.language;
    let all = [
        (rota, t!(language, "rota")),
        (telephones::HERE, t!(language, "telephones")),
        ("/calls", t!(language, "calls")),
        ("/pages", t!(language, "deliveries")),
        ("/mail", t!(language, "mail")),
    ];
    html! { @if user.organisation.kind != OrganisationKind::Bureau { (tabs(user, t!(language, "on-call"), &all)) } }
}

fn address(desk: DeskId) -> String {
    format!("/on-call/{desk}")
}

fn people(desk: &SeenDesk) -> Options {
    desk.people
        .iter()
        .map(|it| (it.id.to_string(), format!("{} ({})", it.name, it.email)))
        .collect()
}

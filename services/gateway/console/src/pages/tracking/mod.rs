//! Positions, and what was found wrong with them.

mod files;
mod findings;

use axum::{
    Extension, Router,
    extract::DefaultBodyLimit,
    routing::{get, post},
};
use maud::{Markup, html};
use quietband_gateway::{Limits, Purpose};
use quietband_language::{provision_title, t};
use quietband_schema::event::TrackingEvent;
use quietband_workflows::access::Right;

use super::form;
use crate::{
    parts::{Detail, tabs},
    web::User,
};

pub fn routes(limits: &Limits) -> Router {
    let with_log =
        DefaultBodyLimit::max(limits.position_log_bytes.saturating_add(limits.request_bytes));
    Router::new()
        .route("/findings", get(findings::list))
        .route("/findings/{finding}", get(findings::show))
        .route("/findings/{finding}/disclose", post(findings::disclose))
        .route("/positions", form(files::upload).layer((with_log, Extension(Purpose::Positions))))
        .route("/positions/{file}", get(files::show))
}

fn own_tabs(user: &User) -> Markup {
    let (findings, positions) = (t!(user.language, "findings"), t!(user.language, "positions"));
    html! { @if user.may(Right::CarryOutOrders) {
        (tabs(user, findings.clone(), &[("/findings", findings), ("/positions", positions)]))
    } }
}

/// What the audit log's line for an event mentions.
pub fn details(user: &User, event: TrackingEvent) -> Vec<Detail> {
    use Detail::*;
    let provision_words = |provision| Words(provision_title(user.language, provision));
    match event {
        TrackingEvent::FindingOpened { esim, provision, .. } => {
            vec![Terminal(esim), provision_words(provision)]
        }
        TrackingEvent::FindingDisclosed { esim, to, .. } => vec![Terminal(esim), Organisation(to)],
        TrackingEvent::FindingMerged { esim, .. }
        | TrackingEvent::FindingCallsForSilence { esim, .. }
        | TrackingEvent::EvidenceDisclosed { esim, .. } => vec![Terminal(esim)],
        TrackingEvent::AutomaticDisableSet { network, provisions } => [Network(network)]
            .into_iter()
            .chain(provisions.into_iter().map(provision_words))
            .collect(),
        TrackingEvent::FileReceived { network, .. } => vec![Network(network)],
        TrackingEvent::FileFinished { network, status, .. } => {
            vec![Network(network), Words(user.label(status))]
        }
        TrackingEvent::Ranked { suspects, .. } => {
            suspects.into_iter().take(1).map(Terminal).collect()
        }
    }
}

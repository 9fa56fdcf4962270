use maud::{Markup, html};
use quietband_language::t;
use quietband_schema::{
    case::{CaseStatus, CaseView, DutyKind, Mitigation},
    table::order,
};
use quietband_workflows::{
    access::Right,
    case::{likely_sources, open_inquiries, reporter_silent_since, traced_by},
    notices::must_acknowledge,
    order::binds,
};

use crate::{
    pages::{cases, correspondents::Outsiders, orders::confirmation},
    parts::{Look, link_button},
    web::User,
};

/// What the reader owes, and then every step that is open to them, the most pressing first.
pub fn panel(
    user: &User,
    view: &CaseView,
    orders: &[order::Model],
    outsiders: &Outsiders,
) -> Markup {
    let (language, me, case) = (user.language, user.me(), &view.case);
    let here = format!("/cases/{}", case.id);
    let owed: Vec<_> = view.duties.iter().filter(|duty| duty.organisation == me).collect();
    let owes = |kind| owed.iter().any(|duty| duty.kind == kind);
    let is_open = cases::OPEN.contains(&view.status);
    let tracing: Vec<_> = traced_by(case, me).filter(|_| is_open).collect();
    let unnamed: Vec<_> =
        tracing.iter().filter(|inquiry| likely_sources(inquiry).next().is_none()).collect();
    let transmitting = case
        .inquiries
        .iter()
        .flat_map(|inquiry| likely_sources(inquiry).map(move |suspect| (inquiry, suspect)));
    let to_silence = transmitting.filter(|(inquiry, suspect)| {
        is_open
            && suspect.mitigation == Mitigation::Transmitting
            && (tracing.contains(inquiry) || suspect.authorized_by.contains(&me))
    });
    let emphasis = |pressing| if pressing { Look::Primary } else { Look::Secondary };
    let must_acknowledge = must_acknowledge(&view.duties, me);

    html! { section.panel.owing[!owed.is_empty()] {
        h2 { (if owed.is_empty() && outsiders.readers(case, me).is_empty() { t!(language, "your-steps") } else if owed.is_empty() { t!(language, "nothing-owed-here") } else { t!(language, "you-owe") }) }
        @if let Some(end) = case.resolution { p { (user.label(end.outcome)) @if let Some(source) = end.source { " · " (user.label(source)) } " · " (user.time(end.at)) } }
        @if view.status == CaseStatus::RuledOut { p { (t!(language, "ruled-out-explained")) } }
        @if let Some(since) = reporter_silent_since(case) { p.notice.warning { (t!(language, "reporter-is-silent")) " " (user.time(since)) } }
        @if owes(DutyKind::Triage) { p { (t!(language, "triage-explained")) } }
        @if !owed.is_empty() { ul.duties { @for duty in &owed {
            li { strong { (user.label(duty.kind)) } @if let Some(due) = duty.due_at { " " (user.countdown(due)) " " span.quiet { (user.time(due)) } } }
        } } }
        @if must_acknowledge {
            .buttons {
                (user.button(&format!("{here}/acknowledge"), user.label(DutyKind::Acknowledge), Look::Primary))
                span.hint { (t!(language, "acknowledging-admits-nothing")) }
            }
        }
        @if !unnamed.is_empty() {
            form.filters method="get" action={ (here) "/terminals" } {
                .field { label for="find" { (t!(language, "search-terminals")) } input #find type="search" name="search"; }
                button class={ "button " (emphasis(!must_acknowledge)) } { (user.label(DutyKind::Trace)) }
            }
        }
        .buttons {
            @for (_, suspect) in to_silence {
                (link_button(&format!("{here}/terminals/{}", suspect.esim), t!(language, "disable-named", name = suspect.name.as_str()), Look::Danger))
            }
            @for order in orders {
                @if order.status.is_pending() && user.may(Right::CarryOutOrders) {
                    (link_button(&format!("/orders/{}/confirm", order.id), confirmation(user, order.action), Look::Primary))
                }
                @if !is_open && binds(order) && order.issuer_id == me {
                    (link_button(&format!("/orders/{}/lift", order.id), t!(language, "lift-order"), Look::Primary))
                }
            }
            @for inquiry in tracing.iter().filter(|inquiry| inquiry.suspects.is_empty()) {
                (link_button(&format!("{here}/rule-out/{}", inquiry.network), t!(language, "rule-out-named", name = inquiry.network_name.as_str()), Look::Secondary))
            }
            @if unnamed.is_empty() && !tracing.is_empty() { (link_button(&format!("{here}/terminals"), t!(language, "name-another"), Look::Secondary)) }
            @for suspect in tracing.iter().flat_map(|inquiry| &inquiry.suspects) {
                (link_button(&format!("{here}/terminals/{}/withdraw", suspect.esim), t!(language, "withdraw-named", name = suspect.name.as_str()), Look::Secondary))
            }
            @for request in case.information_requests.iter().filter(|it| it.to == me && it.answer.is_none() && owes(DutyKind::AnswerRequest)) {
                (link_button(&format!("{here}/requests/{}", request.id), user.label(DutyKind::AnswerRequest), emphasis(!must_acknowledge)))
            }
            @for request in case.assistance.iter().filter(|it| it.bureau == me && it.closed_at.is_none()) {
                (link_button(&format!("/assistance/{}", request.id), t!(language, "work-on-request"), Look::Primary))
            }
            @if case.resolution.is_some() && me == case.reporter { (link_button(&format!("{here}/reopen"), t!(language, "reopen-case"), Look::Secondary)) }
            @if is_open && me == case.reporter {
                @for test in open_inquiries(case).flat_map(|it| &it.mute_tests).filter(|test| test.paused.is_none()) {
                    (link_button(&format!("{here}/mute-tests/{}", test.order), t!(language, "answer-mute-test"), Look::Primary))
                }
                (link_button(&format!("{here}/resolve"), t!(language, "close-case"), emphasis(owes(DutyKind::ConfirmResult))))
                @if case.inquiries.iter().flat_map(likely_sources).any(|suspect| suspect.mitigation == Mitigation::Silenced) {
                    (link_button(&format!("{here}/persists"), t!(language, "it-goes-on"), Look::Secondary))
                }
                @if open_inquiries(case).any(|it| !outsiders.have_all_of(it)) {
                    (link_button(&format!("{here}/request-order"), t!(language, "request-order"), Look::Secondary))
                }
                (link_button(&format!("{here}/ask"), t!(language, "ask-network"), emphasis(owes(DutyKind::Triage))))
            }
        }
    } }
}

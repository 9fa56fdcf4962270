//! One case: where it stands, what the reader can do next, who owes what, and what has happened.

mod parties;
mod steps;
mod terminal;

use maud::{Markup, html};
use quietband_gateway::read::{LogFilter, SeenReport, Window};
use quietband_language::t;
use quietband_schema::{
    case::{CaseStatus, CaseView, DutyKind, Mitigation},
    id::CaseId,
    order::OrderAction,
    table::order,
};
use quietband_workflows::{
    access::Right, case::traced_by, notices::must_acknowledge, order::is_hold,
};
pub use steps::{acknowledge, ask_network, resolve, rule_out};
pub use terminal::{act_on_terminal, find_terminal};

use super::{At, cases, orders, report};
use crate::{
    parts::{Look, Names, facts, link_button, section, timeline, typed},
    web::{Reply, User},
};

const TIMELINE_ENTRIES: u64 = 100;

pub async fn show(user: User, At(id): At<CaseId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let view = reader.case(id).await?.view.0;
    let filed = reader.report(view.case.report).await?;
    let orders = reader.orders_in(&[id]).await?;
    let names = Names::default().in_cases([&view]).in_orders(&orders).load(reader).await?;
    let entries = reader
        .log(LogFilter { case: Some(id), ..LogFilter::default() }, Window::newest(TIMELINE_ENTRIES))
        .await?;
    let timeline = timeline(&user, &entries.rows, false).await?;
    let parties = parties::sections(&user, &view, &names).await?;

    let status =
        html! { #status data-live { (user.status(view.status)) " " (cases::flags(&user, &view)) } };
    let whole_log = html! { @if entries.has_more { a href={ "/log?case=" (id) } { (t!(language, "earlier-entries")) } } };
    let title = t!(language, "case-title", reference = view.case.reference.as_str());
    Ok(user.page(title).beside(status).with(html! {
        #progress data-live { (progress(&user, view.status)) }
        .case {
            #next data-live { (next_actions(&user, &view, &orders)) }
            #summary data-live { (summary(&user, &filed, &names)) }
            #rest data-live {
                @if !orders.is_empty() { (section(t!(language, "orders"), html! {}, orders::table(&user, &orders, &names, false))) }
                (parties)
                (section(t!(language, "timeline"), whole_log, timeline))
            }
        }
    }))
}

fn progress(user: &User, status: CaseStatus) -> Markup {
    use CaseStatus::*;
    let first = if status == Triage { Triage } else { Tracing };
    html! { @if status != RuledOut {
        ol.progress aria-label=(t!(user.language, "progress")) {
            @for stage in [first, Identified, Mitigating, Silenced, Resolved] {
                li.passed[stage < status] aria-current=[(stage == status).then_some("step")] { span { (user.label(stage)) } }
            }
        }
    } }
}

/// What the reader owes, and then every step that is open to them, the most pressing first.
fn next_actions(user: &User, view: &CaseView, orders: &[order::Model]) -> Markup {
    let (language, me, case) = (user.language, user.me(), &view.case);
    let here = format!("/cases/{}", case.id);
    let owed: Vec<_> = view.duties.iter().filter(|duty| duty.organisation == me).collect();
    let owes = |kind| owed.iter().any(|duty| duty.kind == kind);
    let is_open = cases::OPEN.contains(&view.status);
    let tracing: Vec<_> = traced_by(case, me).filter(|_| is_open).collect();
    let unnamed: Vec<_> = tracing.iter().filter(|inquiry| inquiry.suspects.is_empty()).collect();
    let transmitting = case
        .inquiries
        .iter()
        .flat_map(|inquiry| inquiry.suspects.iter().map(move |suspect| (inquiry, suspect)));
    let to_silence = transmitting.filter(|(inquiry, suspect)| {
        is_open
            && suspect.mitigation == Mitigation::Transmitting
            && (tracing.contains(inquiry) || suspect.authorized_by.contains(&me))
    });
    let emphasis = |pressing| if pressing { Look::Primary } else { Look::Secondary };
    let must_acknowledge = must_acknowledge(&view.duties, me);

    html! { section.panel.owing[!owed.is_empty()] {
        h2 { (if owed.is_empty() { t!(language, "nothing-owed-here") } else { t!(language, "you-owe") }) }
        @if let Some(end) = case.resolution { p { (user.label(end.outcome)) " · " (user.time(end.at)) } }
        @if view.status == CaseStatus::RuledOut { p { (t!(language, "ruled-out-explained")) } }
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
                    @let text = if order.action == OrderAction::DisableTransmission { t!(language, "confirm-disabled") } else { t!(language, "confirm-enabled") };
                    (link_button(&format!("/orders/{}/confirm", order.id), text, Look::Primary))
                }
                @if !is_open && is_hold(order) && order.issuer_id == me {
                    (link_button(&format!("/orders/{}/lift", order.id), t!(language, "lift-order"), Look::Primary))
                }
            }
            @for inquiry in &unnamed {
                (link_button(&format!("{here}/rule-out/{}", inquiry.network), t!(language, "rule-out-named", name = inquiry.network_name.as_str()), Look::Secondary))
            }
            @if unnamed.is_empty() && !tracing.is_empty() { (link_button(&format!("{here}/terminals"), t!(language, "name-another"), Look::Secondary)) }
            @if is_open && me == case.reporter {
                (link_button(&format!("{here}/resolve"), t!(language, "close-case"), emphasis(owes(DutyKind::ConfirmResult))))
                (link_button(&format!("{here}/ask"), t!(language, "ask-network"), emphasis(owes(DutyKind::Triage))))
            }
        }
    } }
}

fn summary(user: &User, filed: &SeenReport, names: &Names) -> Markup {
    let language = user.language;
    let mut rows = vec![(t!(language, "reported-by"), html! { (names.of(filed.reporter)) })];
    rows.extend(report::observation_facts(user, &filed.observation));
    if let Some(it) = &filed.particulars {
        let words = [
            (t!(language, "field-victim-name"), &it.victim.name),
            (t!(language, "mmsi"), &it.suspect.mmsi),
            (t!(language, "imo-number"), &it.suspect.imo_number),
            (t!(language, "icao-address"), &it.suspect.icao_address),
            (t!(language, "field-nature"), &it.nature),
            (t!(language, "field-action-requested"), &it.action_requested),
        ];
        rows.extend(
            words.into_iter().filter_map(|(name, text)| Some((name, typed(text.as_deref()?)))),
        );
    }
    html! { section.panel {
        h2 { (t!(language, "the-report")) }
        (facts(rows))
        @if filed.particulars.is_some() { p { a href={ "/reports/" (filed.id) } { (t!(language, "whole-report")) } } }
        @else { p.hint { (t!(language, "tracing-sees-little")) } }
    } }
}

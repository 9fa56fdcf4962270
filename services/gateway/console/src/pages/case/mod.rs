//! One case: where it stands, what the reader can do next, who owes what, and what has happened.

mod admissions;
mod correspondence;
mod file;
mod mute_tests;
mod next_actions;
mod parties;
mod pictures;
mod related;
mod steps;
mod suspects;
mod terminal;

use super::{At, assistance, cases, correspondents::Outsiders, form, orders, paging, report};
use crate::{
    parts::{Look, Names, Telling, aside, facts, link_button, section, timeline, typed},
    web::{Reply, User},
};
use axum::{
    Router,
    extract::DefaultBodyLimit,
    routing::{get, post},
};
use maud::{Markup, html};
use quietband_gateway::read::{LogFilter, SeenReport, Window};
use quietband_language::t;
use quietband_schema::{
    case::{CaseStatus, CaseView},
    id::CaseId,
    refusal::Refusal,
};

const TIMELINE_ENTRIES: u64 = 100;

pub fn routes(with_files: DefaultBodyLimit) -> Router {
    Router::new()
        .route("/cases/{case}", get(show))
        .route("/cases/{case}/map.svg", get(pictures::map))
        .route("/cases/{case}/file.zip", get(file::download))
        .route("/cases/{case}/acknowledge", post(steps::acknowledge))
        .route("/cases/{case}/rule-out/{network}", form(steps::rule_out))
        .route("/cases/{case}/persists", form(steps::report_persistence))
        .route("/cases/{case}/ask", form(steps::ask_network))
        .route("/cases/{case}/resolve", form(steps::resolve))
        .route("/cases/{case}/reopen", form(steps::reopen))
        .route("/cases/{case}/request-order", form(mute_tests::request_order))
        .route("/cases/{case}/mute-tests/{order}", form(mute_tests::answer))
        .route("/cases/{case}/terminals", get(terminal::find_terminal))
        .route("/cases/{case}/terminals/{esim}", form(terminal::act_on_terminal))
        .route("/cases/{case}/terminals/{esim}/rule-out", form(suspects::rule_out_terminal))
        .route("/cases/{case}/terminals/{esim}/disclose", form(suspects::disclose))
        .route("/cases/{case}/terminals/{esim}/withdraw", form(steps::withdraw_terminal))
        .route("/cases/{case}/write", form(correspondence::write).layer(with_files))
        .route("/cases/{case}/requests/new", form(correspondence::request))
        .route("/cases/{case}/requests/{request}", form(correspondence::answer).layer(with_files))
        .route("/cases/{case}/bureau", form(admissions::request_assistance))
        .route("/cases/{case}/add-party/{network}", form(admissions::add_party))
        .route("/cases/{case}/direct-dealing/{network}", form(admissions::direct_dealing))
        .route("/cases/{case}/link", form(related::link))
}

async fn show(user: User, At(id): At<CaseId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let view = reader.case(id).await?.view.0;
    let filed = reader.report(view.case.report).await?;
    let orders = reader.orders_in(&[id]).await?;
    let names = Names::default()
        .in_cases([&view])
        .in_requests(&view)
        .in_orders(&orders)
        .load(reader)
        .await?;
    let entries = reader
        .log(LogFilter { case: Some(id), ..LogFilter::default() }, Window::newest(TIMELINE_ENTRIES))
        .await?;
    let timeline = timeline(&user, &entries.rows, Telling::InFull).await?;
    let outsiders = Outsiders::of(&user, &view.case).await?;
    let (by_letter, letters) = outsiders.sections(&user, &view, &names).await?;
    let parties = parties::sections(&user, &view, &names, &outsiders).await?;

    let tracing = reader.tracings_in(&[id]).await?.pop().ok_or_else(Refusal::not_found)?;
    let suspects = suspects::list(&user, &view, &tracing, &outsiders).await?;
    let pictures = pictures::both(&user, &view.case, &tracing).await?;

    let (reminder, replies) =
        (paging::still_on_it(&user, id).await?, paging::replies(&user, id).await?);

    let (requests, related) =
        (correspondence::requests(&user, &view, &names), related::list(&user, &view).await?);
    let (bureau, write) = (
        assistance::in_case(&user, &view).await?,
        correspondence::buttons(&user, &view, &outsiders),
    );

    let file =
        link_button(&format!("/cases/{id}/file.zip"), t!(language, "case-file"), Look::Secondary);
    let status =
        html! { #status data-live { (user.status(view.status)) " " (cases::flags(&user, &view)) } };
    let whole_log = html! { @if entries.has_more { a href={ "/log?case=" (id) } { (t!(language, "earlier-entries")) } } };
    let title = t!(language, "case-title", reference = view.case.reference.as_str());
    Ok(user.page(title).beside(html! { (status) (file) }).with(html! {
        #progress data-live { (progress(&user, view.status)) }
        .case {
            #next data-live { (reminder) (next_actions::panel(&user, &view, &orders, &outsiders)) (by_letter) (suspects) }
            #summary data-live { (summary(&user, &view, &filed, &names)) (related) }
            #rest data-live {
                @if !orders.is_empty() { (section(t!(language, "orders"), html! {}, orders::table(&user, &orders, &names, false))) }
                (bureau)
                (requests)
                (pictures)
                (parties)
                (letters)
                (replies)
                (section(t!(language, "timeline"), write, html! { (timeline) (whole_log) }))
            }
        }
    }))
}

fn progress(user: &User, status: CaseStatus) -> Markup {
    use CaseStatus::*;
    let first = if status == Triage { Triage } else { Tracing };
    let remedy = if status == Restricted { Restricted } else { Silenced };
    html! { @if status != RuledOut {
        ol.progress aria-label=(t!(user.language, "progress")) {
            @for stage in [first, Identified, Mitigating, remedy, Resolved] {
                li.passed[stage < status] aria-current=[(stage == status).then_some("step")] { span { (user.label(stage)) } }
            }
        }
    } }
}

fn summary(user: &User, view: &CaseView, filed: &SeenReport, names: &Names) -> Markup {
    let language = user.language;
    let mut rows = vec![(
        t!(language, "reported-by"),
        html! { (names.of(filed.reporter)) @if let Some(it) = filed.recorder { (aside(t!(language, "recorded-by", organisation = names.of(it)))) } },
    )];
    rows.extend(report::observation_facts(user, &view.case.observation));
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
        @if view.sees_particulars { @for (number, further) in (1..).zip(&view.case.further_reports) {
            p { a href={ "/reports/" (further) } { (t!(language, "further-report", number = number)) } }
        } }
    } }
}

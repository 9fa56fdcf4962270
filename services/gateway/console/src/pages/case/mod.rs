//! One case: where it stands, what the reader can do next, who owes what, and what has happened.

mod mute_tests;
mod next_actions;
mod parties;
mod pictures;
mod steps;
mod suspects;
mod terminal;

use maud::{Markup, html};
pub use mute_tests::{answer as answer_mute_test, request_order};
pub use pictures::map;
use quietband_gateway::read::{LogFilter, SeenReport, Window};
use quietband_language::t;
use quietband_schema::{case::CaseStatus, id::CaseId, refusal::Refusal};
pub use steps::{
    acknowledge, ask_network, report_persistence, resolve, rule_out, withdraw_terminal,
};
pub use suspects::{disclose, rule_out_terminal};
pub use terminal::{act_on_terminal, find_terminal};

use super::{At, cases, orders, paging, report};
use crate::{
    parts::{Names, facts, section, timeline, typed},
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

    let tracing = reader.tracings_in(&[id]).await?.pop().ok_or_else(Refusal::not_found)?;
    let suspects = suspects::list(&user, &view, &tracing).await?;
    let pictures = pictures::both(&user, &view.case, &tracing).await?;

    let (reminder, replies) =
        (paging::still_on_it(&user, id).await?, paging::replies(&user, id).await?);

    let status =
        html! { #status data-live { (user.status(view.status)) " " (cases::flags(&user, &view)) } };
    let whole_log = html! { @if entries.has_more { a href={ "/log?case=" (id) } { (t!(language, "earlier-entries")) } } };
    let title = t!(language, "case-title", reference = view.case.reference.as_str());
    Ok(user.page(title).beside(status).with(html! {
        #progress data-live { (progress(&user, view.status)) }
        .case {
            #next data-live { (reminder) (next_actions::panel(&user, &view, &orders)) (suspects) }
            #summary data-live { (summary(&user, &filed, &names)) }
            #rest data-live {
                @if !orders.is_empty() { (section(t!(language, "orders"), html! {}, orders::table(&user, &orders, &names, false))) }
                (pictures)
                (parties)
                (replies)
                (section(t!(language, "timeline"), whole_log, timeline))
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

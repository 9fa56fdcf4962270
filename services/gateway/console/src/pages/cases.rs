//! The list of cases, on a page and as CSV.

use axum::body::Body;
use futures::{StreamExt, future::ready, stream};
use maud::{Markup, html};
use quietband_gateway::read::{CaseFilter, Window};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    Choice, Time,
    case::{CaseStatus, CaseView},
    refusal::Refusal,
    table::case_view,
};
use quietband_workflows::case::open_inquiries;

use crate::{
    parts::{
        Look, Names, Table, Tone, aside, choices,
        csv::{self, inert},
        link_button, pager, tabs, tag, window,
    },
    web::{Form, Reply, User, Visit},
};

pub const OPEN: [CaseStatus; 6] = [
    CaseStatus::Triage,
    CaseStatus::Tracing,
    CaseStatus::Identified,
    CaseStatus::Mitigating,
    CaseStatus::Restricted,
    CaseStatus::Silenced,
];

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let filter = form.absorb(filter(&form))?.unwrap_or_default();
    let page = user.reader.cases(filter, window(&form)?).await?;
    let table = table(&user, &page.rows, t!(language, "no-cases")).await?;

    let groups = [
        ("open".to_owned(), t!(language, "filter-open")),
        ("owing".to_owned(), t!(language, "filter-owing")),
    ];
    let statuses = groups.into_iter().chain(choices(language, CaseStatus::ALL)).collect();
    let export = link_button(
        &format!("/cases.csv?{}", user.query),
        t!(language, "export-csv"),
        Look::Secondary,
    );
    Ok(form.page(t!(language, "cases")).wide().beside(export).with(html! {
        (own_tabs(&user))
        (form.filters(|fields| html! {
            (fields.input("search", "search", t!(language, "search-cases")))
            (fields.select_or(t!(language, "any"), "status", t!(language, "status"), statuses))
            (fields.input("date", "since", t!(language, "opened-from")))
            (fields.input("date", "until", t!(language, "opened-to")))
        }))
        #cases data-live { (table) (pager(&form, &page, |row| row.case_id)) }
    }))
}

pub fn own_tabs(visit: &Visit) -> Markup {
    let language = visit.language;
    let all = [
        ("/cases", t!(language, "cases")),
        ("/assistance", t!(language, "requests-to-bureau")),
        ("/statistics", t!(language, "statistics")),
    ];
    tabs(visit, t!(language, "cases"), &all)
}

fn filter(form: &Form) -> Result<CaseFilter, Refusal> {
    Ok(CaseFilter {
        status: if form.text("status") == "open" {
            Some(OPEN.to_vec())
        } else {
            form.choice("status").map(|status| vec![status])
        },
        owing: (form.text("status") == "owing").then_some(true),
        search: form.given("search"),
        since: form.day("since")?,
        until: form.end_of_day("until")?,
    })
}

pub async fn table(user: &User, rows: &[case_view::Model], when_empty: String) -> Result<Markup> {
    let language = user.language;
    let names =
        Names::default().in_cases(rows.iter().map(|row| &*row.view)).load(&user.reader).await?;
    let headings = [
        t!(language, "case"),
        t!(language, "status"),
        t!(language, "source"),
        t!(language, "next-step"),
        t!(language, "opened"),
    ];
    let rows = rows.iter().map(|row| {
        let view = &row.view;
        [
            html! { a.reference href={ "/cases/" (row.case_id) } { (view.case.reference) } (aside(gist(view, &names))) },
            html! { (user.status(row.status)) " " (flags(user, view)) },
            html! { (terminals(view)) span.aside[!terminals(view).is_empty()] { (networks(view)) } },
            html! { @if let Some(duty) = view.duties.first() {
                (user.label(duty.kind)) " " @if let Some(due) = duty.due_at { (user.countdown(due)) }
                (aside(names.of(duty.organisation)))
            } },
            html! { .stacked { (user.time(row.opened_at)) } },
        ]
    });
    Ok(html! { (Table::new(headings, rows, when_empty)) })
}

/// Who, and on what frequency.
pub fn gist(view: &CaseView, names: &Names) -> String {
    format!("{} · {}", names.of(view.case.reporter), view.case.observation.frequency)
}

pub fn flags(visit: &Visit, view: &CaseView) -> Markup {
    html! { @if view.case.observation.safety_service { (tag(Tone::Danger, t!(visit.language, "safety-service"))) } }
}

fn networks(view: &CaseView) -> String {
    let open = open_inquiries(&view.case);
    open.map(|inquiry| &*inquiry.network_name).collect::<Vec<_>>().join(", ")
}

fn terminals(view: &CaseView) -> String {
    let suspects = view.case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
    suspects.map(|suspect| &*suspect.name).collect::<Vec<_>>().join(", ")
}

/// Every case that the filters match, streamed a page at a time.
pub async fn export(user: User, form: Form) -> Reply {
    let (filter, language) = (filter(&form)?, user.language);
    let headings = [
        t!(language, "case"),
        t!(language, "status"),
        t!(language, "opened"),
        t!(language, "reported-by"),
        t!(language, "field-victim-name"),
        t!(language, "latitude"),
        t!(language, "longitude"),
        t!(language, "frequency-mhz"),
        t!(language, "network"),
        t!(language, "terminal"),
        t!(language, "you-owe"),
        t!(language, "due"),
        t!(language, "outcome"),
    ];
    let head = csv::head(headings);
    let pages = stream::try_unfold(Some(Window::newest(200)), move |window| {
        let (user, filter) = (user.clone(), filter.clone());
        async move {
            let Some(window) = window else { return Result::Ok(None) };
            let page = user.reader.cases(filter, window).await?;
            Ok(Some((
                csv::lines(records(&user, &page.rows).await?),
                page.next(window, |row| row.case_id),
            )))
        }
    });
    Ok(csv::download(
        "cases",
        Body::from_stream(stream::once(ready(Result::<_>::Ok(head))).chain(pages)),
    ))
}

async fn records(user: &User, rows: &[case_view::Model]) -> Result<Vec<[String; 13]>> {
    let names =
        Names::default().in_cases(rows.iter().map(|row| &*row.view)).load(&user.reader).await?;
    let reports = user
        .reader
        .reports_among(&rows.iter().map(|row| row.view.case.report).collect::<Vec<_>>())
        .await?;
    let instant = |time: Time| time.format("%Y-%m-%dT%H:%M:%SZ").to_string();
    let records = rows.iter().map(|row| {
        let (view, case, observed) = (&row.view, &row.view.case, &row.view.case.observation);
        let victim = reports
            .iter()
            .find(|it| it.id == case.report)
            .and_then(|it| it.particulars.as_ref()?.victim.name.as_deref());
        let owed = view
            .duties
            .iter()
            .filter(|duty| duty.organisation == user.me())
            .map(|duty| user.label(duty.kind));
        [
            case.reference.clone(),
            user.label(row.status),
            instant(row.opened_at),
            inert(names.of(case.reporter)),
            inert(victim.unwrap_or_default()),
            format!("{:.5}", observed.location.lat),
            format!("{:.5}", observed.location.lon),
            observed.frequency.0.to_string(),
            inert(&networks(view)),
            inert(&terminals(view)),
            owed.collect::<Vec<_>>().join(", "),
            row.due_at.map(instant).unwrap_or_default(),
            case.resolution.map(|end| user.label(end.outcome)).unwrap_or_default(),
        ]
    });
    Ok(records.collect())
}

//! A report as it was understood.

use maud::{Markup, html};
use quietband_gateway::{
    questions::{Kind, SECTIONS, flatten},
    report_text,
};
use quietband_language::{explain, t};
use quietband_runtime::Result;
use quietband_schema::report::{Observation, Report, ReportInput};

use crate::{
    parts::{Names, answers_list, aside, typed},
    web::{User, Visit},
};

/// Where, on what frequency and when.
pub fn observation_facts(visit: &Visit, observed: &Observation) -> Vec<(String, Markup)> {
    let language = visit.language;
    let mut rows = vec![
        (t!(language, "place"), html! { (observed.location) }),
        (t!(language, "frequency"), html! { (observed.frequency) }),
    ];
    if !observed.kind.is_interference() {
        rows.insert(
            0,
            (t!(language, "field-report-kind"), html! { strong { (visit.label(observed.kind)) } }),
        );
    }
    rows.extend(observed.bandwidth.map(|width| (t!(language, "bandwidth"), html! { (width) })));
    rows.extend(
        observed.periods.iter().map(|it| (t!(language, "period"), visit.period(it.start, it.end))),
    );
    rows.extend(observed.ellipse.map(|it| {
        (t!(language, "geolocation"), html! { (it.centre) (aside(format!("{} × {}, {}", it.semi_major, it.semi_minor, it.orientation))) })
    }));
    rows
}

/// Every answer that was given, by section. With `input`, beside what was typed; with `edit`,
/// with a link back to its field.
pub async fn answers(
    user: &User,
    report: &Report,
    input: Option<&ReportInput>,
    edit: Option<&String>,
) -> Result<Markup> {
    let language = user.language;
    let mut names = Names::default();
    names.networks.extend(report.particulars.suspect.network);
    let names = names.load(&user.reader).await?;
    let files = user.reader.attachments_named(&report.particulars.attachments).await?;
    let keyed_in = input.map(flatten).unwrap_or_default();
    let as_typed =
        |name: &str| keyed_in.iter().find(|(key, _)| key == name).map(|(_, text)| text.as_str());

    let row = |label: String, name: &str, understood: Markup, was: Option<String>| {
        let warnings =
            report.warnings.iter().filter(|warning| warning.field.as_deref() == Some(name));
        html! { div {
            dt { (label) }
            dd {
                (understood)
                @if let Some(was) = was { (aside(t!(language, "you-typed", text = was))) }
                @for warning in warnings { p.notice.warning { (explain(language, &warning.reason)) } }
            }
            @if let Some(edit) = edit { dd.change {
                a href={ (edit) "#field-" (name.replace('.', "-")) } { (t!(language, "change")) span.unseen { " " (label) } }
            } }
        } }
    };
    let sections = SECTIONS.iter().map(|section| {
        let rows = section.questions.iter().flat_map(|question| match question.kind {
            Kind::Periods => {
                Vec::from_iter(report.observation.periods.iter().enumerate().map(|(index, it)| {
                    let [start, end] =
                        ["start", "end"].map(|edge| format!("periods.{index}.{edge}"));
                    let zone =
                        as_typed("timeZone").map(|zone| format!(" ({zone})")).unwrap_or_default();
                    let was = as_typed(&start)
                        .map(|from| format!("{from} – {}{zone}", as_typed(&end).unwrap_or("…")));
                    row(
                        question.label(language, report.observation.kind),
                        &start,
                        user.period(it.start, it.end),
                        was,
                    )
                }))
            }
            kind => Vec::from_iter(understood(user, report, &names, question.name).map(|value| {
                let is_free = matches!(kind, Kind::Words | Kind::Value);
                let was =
                    as_typed(question.name).filter(|was| is_free && typed(was.trim()).0 != value.0);
                row(
                    question.label(language, report.observation.kind),
                    question.name,
                    value,
                    was.map(str::to_owned),
                )
            })),
        });
        (section.title(language, report.observation.kind), rows.collect::<Vec<_>>())
    });
    Ok(html! {
        @for (title, rows) in sections.filter(|(_, rows)| !rows.is_empty()) {
            section.panel { h2 { (title) } dl.facts.answers { @for row in rows { (row) } } }
        }
        @if !files.is_empty() { section.panel {
            h2 { (t!(language, "attachments")) }
            dl.facts.answers { @for file in &files { div {
                dt { a href={ "/files/" (file.id) } { (file.name) } }
                dd { (t!(language, "bytes", count = file.size)) span.aside { "SHA-256 " code { (file.sha256.as_str()) } } }
            } } }
        } }
    })
}

pub async fn in_appendix_order(user: &User, report: &Report) -> Result<Markup> {
    let network =
        user.reader.networks_named(report.particulars.suspect.network.as_slice()).await?.pop();
    let rows =
        report_text::in_appendix_order(user.language, report, network.as_ref().map(|it| &*it.name));
    Ok(answers_list(rows.into_iter().map(|(label, value)| (label, typed(&value)))))
}

/// A page shows times in its reader's zone too.
fn understood(visit: &Visit, report: &Report, names: &Names, name: &str) -> Option<Markup> {
    let it = &report.particulars;
    match name {
        "interferer.measuredAt" => it.interferer.measured_at.map(|at| visit.time(at)),
        "wanted.measuredAt" => it.wanted.measured_at.map(|at| visit.time(at)),
        _ => {
            let network = it.suspect.network.map(|network| names.of(network));
            report_text::answer(visit.language, report, network, name).as_deref().map(typed)
        }
    }
}

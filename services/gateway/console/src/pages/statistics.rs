//! The dashboard, which with its dates is also the period report for the Director (instructs 2).

use chrono::TimeDelta;
use maud::{Markup, html};
use quietband_gateway::read::PeriodReport;
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    statistics::{Count, Durations, Figures, Sort},
};

use super::cases;
use crate::{
    parts::{
        Look, Names, Table, Telling,
        csv::{self, inert},
        link_button, section, timeline,
    },
    web::{Form, Reply, User},
};

/// Counts under one title.
struct Chart {
    title: String,
    bars: Vec<(String, usize)>,
}

pub async fn show(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let (since, until) = form
        .absorb(form.day("since").and_then(|since| Ok((since, form.end_of_day("until")?))))?
        .unwrap_or_default();
    let report = user.reader.period_report(since, until).await?;
    let (charts, difficulties) = (
        charts(&user, &report.figures).await?,
        timeline(&user, &report.difficulties, Telling::AcrossCases).await?,
    );
    let span = |seconds| html! { (user.span(TimeDelta::seconds(seconds))) };
    let times = times(&user, &report.figures).map(|(name, it)| {
        [
            html! { (name) },
            html! { (it.count) },
            span(it.median_seconds),
            span(it.ninth_decile_seconds),
            span(it.longest_seconds),
        ]
    });
    let headings = [
        t!(language, "time-taken"),
        t!(language, "how-often"),
        t!(language, "median"),
        t!(language, "ninth-decile"),
        t!(language, "longest"),
    ];
    let missing =
        missing(&user, &report).map(|(network, kind)| [html! { (network) }, html! { (kind) }]);
    let missing = Table::new(
        [t!(language, "network"), t!(language, "commitment")],
        missing,
        t!(language, "no-missing-commitments"),
    );
    let actions = html! {
        button.button.secondary type="button" data-print hidden { (t!(language, "print")) }
        (link_button(&format!("/statistics.csv?{}", user.query), t!(language, "export-csv"), Look::Secondary))
    };
    let day = |name| form.given(name).unwrap_or_else(|| "…".to_owned());
    Ok(form.page(t!(language, "statistics")).wide().beside(actions).with(html! {
        (cases::own_tabs(&user))
        (form.filters(|fields| html! {
            (fields.input("date", "since", t!(language, "opened-from")))
            (fields.input("date", "until", t!(language, "opened-to")))
        }))
        p.lead {
            strong { (t!(language, "name-and-value", name = t!(language, "cases"), value = report.figures.cases)) }
            @if since.or(until).is_some() { " · " (day("since")) " – " (day("until")) }
            span.aside { (t!(language, "statistics-explained", organisation = user.organisation.name.as_str())) }
        }
        .figures { @for chart in charts.iter().filter(|chart| !chart.bars.is_empty()) { (draw(chart)) } }
        (section(t!(language, "times"), html! {}, html! { (Table::new(headings, times, t!(language, "no-times"))) }))
        (section(t!(language, "missing-commitments"), html! {}, html! { (missing) }))
        @if !report.difficulties.is_empty() { (section(t!(language, "difficulties"), html! {}, difficulties)) }
    }))
}

pub async fn export(user: User, form: Form) -> Reply {
    let (language, report) = (
        user.language,
        user.reader.period_report(form.day("since")?, form.end_of_day("until")?).await?,
    );
    let mut rows = vec![[t!(language, "cases"), String::new(), report.figures.cases.to_string()]];
    for Chart { title, bars } in charts(&user, &report.figures).await? {
        rows.extend(
            bars.into_iter().map(|(name, count)| [title.clone(), inert(&name), count.to_string()]),
        );
    }
    for (name, it) in times(&user, &report.figures) {
        rows.push([name.clone(), t!(language, "how-often"), it.count.to_string()]);
        let figures = [
            (t!(language, "median"), it.median_seconds),
            (t!(language, "ninth-decile"), it.ninth_decile_seconds),
            (t!(language, "longest"), it.longest_seconds),
        ];
        rows.extend(
            figures.map(|(figure, seconds)| {
                [name.clone(), format!("{figure} (s)"), seconds.to_string()]
            }),
        );
    }
    rows.extend(
        missing(&user, &report)
            .map(|(network, kind)| [t!(language, "missing-commitments"), inert(network), kind]),
    );
    let flagged = Vec::from_iter(
        report.difficulties.iter().filter_map(|row| Some((row.at, row.entry.event.text()?.id))),
    );
    let mut names = Names::default();
    names.texts.extend(flagged.iter().map(|(_, text)| text));
    let names = names.load(&user.reader).await?;
    rows.extend(flagged.iter().map(|&(at, text)| {
        [t!(language, "difficulties"), at.date_naive().to_string(), inert(names.of(text))]
    }));
    let head =
        csv::head([t!(language, "statistics"), t!(language, "name"), t!(language, "figure")]);
    Ok(csv::download("statistics", [head, csv::lines(rows)].concat().into()))
}

async fn charts(user: &User, figures: &Figures) -> Result<[Chart; 6]> {
    fn chart<C: Choice + Sort>(
        user: &User,
        title: String,
        counts: &[Count<C>],
        of_none: &str,
    ) -> Chart {
        Chart {
            title,
            bars: counts
                .iter()
                .map(|it| (it.of.map_or(of_none.to_owned(), |of| user.label(of)), it.count))
                .collect(),
        }
    }
    let (language, mut names) = (user.language, Names::default());
    names.esims.extend(figures.repeat_terminals.iter().filter_map(|it| it.of));
    let names = names.load(&user.reader).await?;
    let repeats = figures
        .repeat_terminals
        .iter()
        .filter_map(|it| Some((names.of(it.of?).to_owned(), it.count)));
    Ok([
        chart(user, t!(language, "by-kind"), &figures.by_kind, &t!(language, "no-terminal-named")),
        chart(user, t!(language, "by-band"), &figures.by_band, &t!(language, "outside-the-bands")),
        chart(user, t!(language, "by-outcome"), &figures.by_outcome, &t!(language, "still-open")),
        chart(user, t!(language, "missed-deadlines"), &figures.missed_deadlines, ""),
        chart(user, t!(language, "requests-to-bureau"), &figures.assistance, ""),
        Chart { title: t!(language, "repeat-terminals"), bars: repeats.collect() },
    ])
}

fn draw(chart: &Chart) -> Markup {
    let most = chart.bars.iter().map(|(_, count)| *count).max().unwrap_or(1);
    html! { section.panel { h2 { (chart.title) } dl.bars { @for (name, count) in &chart.bars {
        dt { (name) }
        dd aria-hidden="true" { svg viewBox={ "0 0 " (most) " 1" } preserveAspectRatio="none" { rect width=(count) height="1" {} } }
        dd { strong { (count) } }
    } } } }
}

fn times(user: &User, figures: &Figures) -> impl Iterator<Item = (String, Durations)> {
    let all = [
        (t!(user.language, "operators-acknowledge"), figures.operators_acknowledge),
        (t!(user.language, "administrations-acknowledge"), figures.administrations_acknowledge),
        (t!(user.language, "to-silence"), figures.to_silence),
    ];
    all.into_iter().filter_map(|(name, durations)| Some((name, durations?)))
}

fn missing<'a>(
    user: &'a User,
    report: &'a PeriodReport,
) -> impl Iterator<Item = (&'a str, String)> {
    report.missing_commitments.iter().flat_map(|(network, kinds)| {
        kinds.iter().map(|&kind| (network.name.as_str(), user.label(kind)))
    })
}

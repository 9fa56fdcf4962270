use maud::{Markup, PreEscaped, html};
use quietband_check::{AltitudeUnit, DateOrder, Note, Report, TerminalEpisode};
use quietband_language::{provision_title, t};
use quietband_limits::Verdict;

use crate::{
    parts::{Look, Table, aside, facts, link_button, section, track_files},
    web::{Reply, User},
};

const MOST_ROWS: usize = 500;

pub fn show(user: &User, name: &str, report: &Report) -> Reply {
    let (language, summary) = (user.language, &report.summary);
    let episodes = report.episodes.iter().take(MOST_ROWS).map(|TerminalEpisode { terminal, episode }| {
        let worst = &episode.worst;
        [
            html! { (provision_title(user.language, worst.provision)) @if let Some(name) = terminal { (aside(&**name)) } },
            user.verdict(worst.verdict),
            html! { @if let Some(state) = worst.administration { (state.name()) " (" (state) ")" } },
            if episode.to > episode.from { user.period(episode.from, Some(episode.to)) } else { user.time(episode.from) },
            user.extent(worst),
        ]
    });
    let headings = [
        t!(language, "provision"),
        t!(language, "verdict"),
        t!(language, "state"),
        t!(language, "period"),
        t!(language, "at-its-worst"),
    ];
    let episodes = html! {
        (Table::new(headings, episodes, t!(language, "no-episodes")))
        @if report.episodes.len() > MOST_ROWS { p.hint { (t!(language, "episodes-left-out", count = report.episodes.len() - MOST_ROWS)) } }
    };
    let unchecked = summary.not_checked.iter().map(|(&(provision, reason), positions)| {
        [
            html! { (provision_title(user.language, provision)) },
            html! { (user.because(reason)) },
            html! { (positions) },
        ]
    });
    let unchecked = Table::new(
        [t!(language, "provision"), t!(language, "why"), t!(language, "positions")],
        unchecked,
        t!(language, "all-checked"),
    );

    let again = link_button("/check", t!(language, "check-another"), Look::Secondary);
    Ok(user.page(name).beside(again).with(html! {
        @if summary.bad_rows > 0 { p.notice.warning { (t!(language, "rows-were-bad", count = summary.bad_rows)) } }
        .case {
            // The map escapes its own text, and holds no script or style.
            div { @if let Some(map) = &report.map_svg { .map lang="en" { (PreEscaped(map)) } } }
            #summary { section.panel { h2 { (t!(language, "positions")) } (totals(user, report)) } }
        }
        (section(t!(language, "episodes"), html! {}, episodes))
        (section(t!(language, "not-checked"), html! {}, html! { (unchecked) }))
        @if summary.bad_rows > 0 { (section(t!(language, "bad-rows"), html! {}, track_files::bad_rows(language, &report.bad_rows))) }
    }))
}

fn totals(user: &User, report: &Report) -> Markup {
    let (language, summary) = (user.language, &report.summary);
    let by_verdict = [
        (Verdict::Breach, summary.breach),
        (Verdict::Uncertain, summary.uncertain),
        (Verdict::Clear, summary.clear),
    ];
    let others = [
        (t!(language, "terminals"), summary.terminals as u64),
        (t!(language, "not-transmitting"), summary.not_transmitting),
        (t!(language, "with-advice"), summary.advisory),
        (t!(language, "without-position"), summary.no_position + summary.other_messages),
    ];
    let mut rows = Vec::from_iter(
        summary.period.map(|(from, to)| (t!(language, "period"), user.period(from, Some(to)))),
    );
    rows.extend(
        others
            .into_iter()
            .filter(|(_, count)| *count > 0)
            .map(|(name, count)| (name, html! { (count) })),
    );
    html! {
        ul.totals { @for (verdict, count) in by_verdict { li { (user.verdict(verdict)) strong { (count) } } } }
        (facts(rows))
        @for note in &report.notes { p.hint { (in_words(user, note)) } }
    }
}

fn in_words(user: &User, note: &Note) -> String {
    let language = user.language;
    match note {
        Note::Columns { read, .. } => t!(language, "note-columns", columns = read.join(", ")),
        Note::OtherSheets { read, .. } => t!(language, "note-sheet", sheet = read.as_str()),
        Note::AltitudeUnit(AltitudeUnit::Feet) => t!(language, "note-feet"),
        Note::AltitudeUnit(AltitudeUnit::Metres) => t!(language, "note-metres"),
        Note::DateOrder(DateOrder::DayFirst) => t!(language, "note-day-first"),
        Note::DateOrder(DateOrder::MonthFirst) => t!(language, "note-month-first"),
        Note::OutOfOrder(_) => t!(language, "note-out-of-order"),
        Note::EpisodesLeftOut(count) => t!(language, "episodes-left-out", count = *count),
    }
}

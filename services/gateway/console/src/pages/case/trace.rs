//! The operator hands over its NCMC's log, and sees which of its terminals fit the report.

use axum::extract::Multipart;
use maud::{Markup, html};
use quietband_check::TrackOptions;
use quietband_gateway::read::{Trace, Unread};
use quietband_language::t;
use quietband_schema::{
    id::{CaseId, NetworkId},
    reason,
    refusal::Refusal,
};
use quietband_tracing::{Confidence, Reason};
use quietband_workflows::case::traced_by;

use crate::{
    pages::{At, terminals},
    parts::{Look, Tone, aside, section, tag, track_files},
    web::{Form, Reply, User, multipart::Parts},
};

const MOST_SUSPECTS: usize = 10;
const MOST_NAMES: usize = 20;

pub async fn ask_for_log(
    user: User,
    At(case): At<CaseId>,
    At(network): At<NetworkId, 1>,
    form: Form,
) -> Reply {
    show(&user, case, network, &form, None).await
}

pub async fn trace(
    user: User,
    At(case): At<CaseId>,
    At(network): At<NetworkId, 1>,
    mut body: Multipart,
) -> Reply {
    let _place = track_files::place_in_line()?;
    let (mut parts, mut log) = (Parts::new(&user), None);
    while let Ok(Some(part)) = body.next_field().await {
        if let Some(mut file) = parts.take(part).await? {
            log = parts.read(&mut file).await;
        }
    }
    let (mut form, mut found) = (parts.finish()?, None);
    if let Some(log) = log {
        let (altitude_unit, date_order) = track_files::chosen(&form);
        let options = TrackOptions { altitude_unit, date_order, ..TrackOptions::default() };
        found = form.absorb(user.reader.trace(case, network, log, options).await)?;
    } else if form.refusal.is_none() {
        form.refuse(reason!("file-required").at("log").into());
    }
    show(&user, case, network, &form, found).await
}

async fn show(
    user: &User,
    case: CaseId,
    network: NetworkId,
    form: &Form,
    found: Option<Trace>,
) -> Reply {
    let (language, back) = (user.language, format!("/cases/{case}"));
    let seen = user.reader.case(case).await?.view.0.case;
    let inquiry = traced_by(&seen, user.me())
        .find(|it| it.network == network)
        .ok_or_else(Refusal::not_found)?;
    let title = t!(language, "trace-named", name = inquiry.network_name.as_str());
    let upload = form.post_to(&format!("{back}/trace/{network}"), true, |fields| html! {
        p { (t!(language, "trace-explained")) }
        @if form.refusal.is_some() { p.hint { (t!(language, "options-are-below")) } }
        (fields.input("file", "log", t!(language, "ncmc-log")).hint(t!(language, "hint-ncmc-log")))
        details open[form.refusal.is_some()] {
            summary { (t!(language, "more-options")) }
            (track_files::options(language, fields))
        }
        (fields.submit(t!(language, "rank-terminals"), if found.is_some() { Look::Secondary } else { Look::Primary }))
    });
    Ok(form.page(title).back(&back, &seen.reference).with(html! {
        @if let Some(found) = &found {
            (ranking(user, case, found))
            (section(t!(language, "another-log"), html! {}, upload))
        } @else { (upload) }
    }))
}

fn ranking(user: &User, case: CaseId, found: &Trace) -> Markup {
    let language = user.language;
    let Unread { strangers, bad_row_count, first_bad_rows } = &found.unread;
    let none_stands_out =
        found.suspects.first().is_none_or(|(_, best)| best.share < found.unexplained);
    let without_data = found.without_data.iter().map(|it| it.name.as_str());
    html! {
        @if none_stands_out { p.notice.warning { (t!(language, "no-terminal-fits")) } }
        ul.cards #suspects { @for (terminal, suspect) in found.suspects.iter().take(MOST_SUSPECTS) {
            li { a href={ "/cases/" (case) "/terminals/" (terminal.id) } {
                strong { (terminal.name) } " "
                (match suspect.confidence() {
                    Confidence::Likely => tag(Tone::Danger, t!(language, "suspect-likely")),
                    Confidence::Possible => tag(Tone::Warning, t!(language, "suspect-possible")),
                    Confidence::Unlikely => tag(Tone::Plain, t!(language, "suspect-unlikely")),
                })
                (aside(terminals::description(user, terminal)))
                @for &reason in &suspect.reasons { (aside(in_words(user, reason))) }
            } }
        } }
        @if !found.without_data.is_empty() {
            p.notice #without-data { (t!(language, "terminals-without-data", count = found.without_data.len(), names = first_few(without_data))) }
        }
        @if !strangers.is_empty() {
            p.notice.warning { (t!(language, "terminals-unknown", count = strangers.len(), names = first_few(strangers.iter().map(String::as_str)))) }
        }
        @if *bad_row_count > 0 {
            p.notice.warning { (t!(language, "rows-were-bad", count = *bad_row_count)) }
            (section(t!(language, "bad-rows"), html! {}, track_files::bad_rows(language, first_bad_rows)))
        }
    }
}

fn in_words(user: &User, reason: Reason) -> String {
    let language = user.language;
    let percent = |share: f64| format!("{:.0}", share * 100.0);
    match reason {
        Reason::OnAir(share) => t!(language, "trace-on-air", percent = percent(share)),
        Reason::QuietOtherwise(share) => {
            t!(language, "trace-quiet-otherwise", percent = percent(share))
        }
        Reason::LogGap(share) => t!(language, "trace-log-gap", percent = percent(share)),
        Reason::Distance(nearest) => {
            t!(language, "trace-distance", km = format!("{:.0}", nearest.0.ceil()))
        }
        Reason::BeyondHorizon => t!(language, "trace-beyond-horizon"),
        Reason::OffBearing(angle) => {
            t!(language, "trace-off-bearing", degrees = format!("{:.0}", angle.0))
        }
        Reason::LevelAbovePrediction(excess) => {
            t!(language, "trace-level", decibels = format!("{:+.0}", excess.0))
        }
        Reason::FromEllipseCentre(radii) => t!(language, "trace-ellipse", percent = percent(radii)),
        Reason::OffSatellite(angle) => {
            t!(language, "trace-off-satellite", degrees = format!("{:.0}", angle.0))
        }
    }
}

fn first_few<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let mut shown: Vec<_> = names.by_ref().take(MOST_NAMES).collect();
    shown.extend(names.next().map(|_| "…"));
    shown.join(", ")
}

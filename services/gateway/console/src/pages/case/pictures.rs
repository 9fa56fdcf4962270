//! Where and when: the map of a case, and its transmissions against the reported periods.

use axum::{http::header, response::IntoResponse};
use chrono::TimeDelta;
use maud::{Markup, html};
use quietband_check::{Course, draw_incident};
use quietband_gateway::{
    incident,
    read::{Tracing, Track},
};
use quietband_geography::Atlas;
use quietband_language::t;
use quietband_runtime::{Result, aside};
use quietband_schema::{Time, case::Case, id::CaseId, refusal::Refusal, secret::Digest};
use quietband_tracing::{Complaint, Stretch};
use quietband_workflows::case::complaint;

use crate::{
    pages::At,
    parts::{Names, section},
    web::{Reply, User},
};

/// The width of a bar, in its own units.
const BAR: f64 = 1_000.0;
/// A chart has room for so many times.
const TICKS: i32 = 4;

/// The map is a request of its own, so that the page does not wait for it to be drawn.
pub async fn both(user: &User, case: &Case, tracing: &Tracing) -> Result<Markup> {
    let language = user.language;
    let (tracks, names) = tracks(user, case, tracing).await?;
    let observed = &case.observation;
    let has_map = !observed.satellite_victim || observed.ellipse.is_some() || !tracks.is_empty();
    // The address changes with the tracks, so that a live page fetches the map again.
    let drawn = Vec::from_iter(tracks.iter().map(|it| (it.esim, it.fixes.len())));
    let version = Digest::of(format!("{drawn:?}").as_bytes());
    let complaint = complaint(case, None);
    Ok(section(
        t!(language, "where-and-when"),
        html! {},
        html! {
            @if has_map { figure.incident {
                @let address = format!("/cases/{}/map.svg?{}", case.id, &version.as_str()[..8]);
                a.map href=(address) { img src=(address) alt=(t!(language, "case-map")) width="960" height="660"; }
                @if !tracks.is_empty() { figcaption.hint { (t!(language, "case-map-explained")) } }
            } }
            @if !tracks.is_empty() { figure.chart.panel {
                @for stretch in complaint.watched() { (chart(user, &complaint, &stretch, &tracks, &names)) }
                figcaption { ul.key {
                    li.on { (t!(language, "on-the-frequency")) }
                    li.off { (t!(language, "off-the-frequency")) }
                    li.unknown { (t!(language, "no-position")) }
                } }
            } }
        },
    ))
}

pub async fn map(user: User, At(id): At<CaseId>) -> Reply {
    let svg = drawn(&user, &user.reader.case(id).await?.view.case).await?;
    Ok(([(header::CONTENT_TYPE, "image/svg+xml")], svg.ok_or_else(Refusal::not_found)?)
        .into_response())
}

/// `None` if nothing in the case has a place.
pub async fn drawn(user: &User, case: &Case) -> Result<Option<String>> {
    let (reader, language) = (&user.reader, user.language);
    let tracing = reader.tracings_in(&[case.id]).await?.pop().ok_or_else(Refusal::not_found)?;
    let (tracks, names) = tracks(user, case, &tracing).await?;
    let (observed, complaint) = (&case.observation, complaint(case, None));
    let course = |track: &Track| Course {
        name: names.of(track.esim).to_owned(),
        fixes: track.fixes.iter().map(|fix| (*fix, complaint.could_be(fix))).collect(),
    };
    let particulars = reader.report(case.report).await?.particulars;
    let bearings = particulars.map(|it| it.victim.bearings).unwrap_or_default();
    let incident = incident(language, observed, bearings, tracks.iter().map(course).collect());
    aside(move || draw_incident(&Atlas::built_in(), &incident)).await
}

async fn tracks(user: &User, case: &Case, tracing: &Tracing) -> Result<(Vec<Track>, Names)> {
    let tracks = user.reader.tracks_in(case, &tracing.suspects).await?;
    let mut names = Names::default();
    names.esims.extend(tracks.iter().map(|track| track.esim));
    Ok((tracks, names.load(&user.reader).await?))
}

fn chart(
    user: &User,
    complaint: &Complaint,
    stretch: &Stretch,
    tracks: &[Track],
    names: &Names,
) -> Markup {
    let (start, length) = (*stretch.start(), *stretch.end() - *stretch.start());
    let across = |time: Time| {
        ((time - start).as_seconds_f64() / length.as_seconds_f64()).clamp(0.0, 1.0) * BAR
    };
    let block = |class: &str, from: Time, to: Time| {
        let (left, right) = (across(from), across(to));
        html! { @if right > left { rect class=(class) x=(format!("{left:.1}")) width=(format!("{:.1}", (right - left).max(2.0))) height="1" {} } }
    };
    let reported = |class| {
        html! { @for period in &complaint.periods {
            (block(class, period.start, period.end.unwrap_or(complaint.made_at).max(period.start + TimeDelta::seconds(1))))
        } }
    };
    let row = |name: &str, blocks: Markup| {
        html! {
            dt { (name) }
            dd { svg viewBox={ "0 0 " (BAR) " 1" } preserveAspectRatio="none" aria-hidden="true" { (blocks) } }
        }
    };
    html! { dl {
        (row(&t!(user.language, "reported-periods"), reported("reported")))
        @for track in tracks {
            (row(names.of(track.esim), html! {
                @for (span, is_on) in complaint.transmissions(&track.fixes) {
                    (block(if is_on { "on" } else { "off" }, *span.start(), *span.end()))
                }
            }))
        }
        dt { (start.date_naive()) " UTC" }
        dd.ticks { @for tick in 0..=TICKS { span { ((start + length * tick / TICKS).format("%H:%M")) } } }
    } }
}

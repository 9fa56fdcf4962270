//! The case file's document: one page that needs no other file, laid out for paper.

use base64::{Engine, prelude::BASE64_STANDARD};
use maud::{DOCTYPE, Markup, PreEscaped, html};
use quietband_gateway::{
    read::{AgreementFilter, CommitmentFilter, LogFilter, Window},
    web,
};
use quietband_language::{t, tag};
use quietband_runtime::Result;
use quietband_schema::{
    case::CaseView,
    id::{CaseId, OrganisationId},
    registry::AgreementStatus,
    report::Report,
};
use quietband_workflows::case::{open_inquiries, reporter_silent_since};

use super::pictures;
use crate::{
    pages::{
        At, log, orders,
        registry::{agreements, commitments},
        report,
    },
    parts::{Names, Table, Telling, answers_list, aside, section, timeline},
    web::{Reply, User, assets},
};

pub async fn download(user: User, At(id): At<CaseId>) -> Reply {
    let view = user.reader.case(id).await?.view.0;
    Ok(web::case_file(&user.reader, &view.case, document(&user, &view).await?.into_string())
        .await?)
}

async fn document(user: &User, view: &CaseView) -> Result<Markup> {
    let (reader, language, case) = (&user.reader, user.language, &view.case);
    let entries =
        reader.whole_log(LogFilter { case: Some(case.id), ..LogFilter::default() }).await?;
    let letters =
        Vec::from_iter(entries.iter().filter(|row| row.entry.event.text().is_some()).cloned());
    let orders = reader.orders_in(&[case.id]).await?;
    let names = Names::default().in_cases([view]).in_orders(&orders).load(reader).await?;
    let map = pictures::drawn(user, case).await?.map(|svg| html! { img alt=(t!(language, "case-map")) src={ "data:image/svg+xml;base64," (BASE64_STANDARD.encode(svg)) }; });
    let recorder = reader.report(case.report).await?.recorder;
    let (agreed, committed) = in_force(user, view).await?;

    let mut parts = vec![(t!(language, "parties"), parties(user, view, &names))];
    parts.extend(reports(user, view).await?);
    parts.extend(map.map(|map| (t!(language, "where-and-when"), map)));
    parts.extend([
        (t!(language, "correspondence"), timeline(user, &letters, Telling::ForPaper).await?),
        (t!(language, "orders"), orders::table(user, &orders, &names, false)),
        (t!(language, "agreements"), agreed),
        (t!(language, "commitments"), committed),
        (t!(language, "timeline"), timeline(user, &entries, Telling::InBrief).await?),
        (t!(language, "how-to-verify"), log::proof(user).await?),
    ]);
    let title = format!("{} {}", t!(language, "case-file"), case.reference);
    Ok(html! { (DOCTYPE) html lang=(tag(language)) {
        head {
            meta charset="utf-8";
            meta name="viewport" content="width=device-width, initial-scale=1";
            meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:";
            base href=(user.console.public_url);
            title { (title) }
            style { (PreEscaped(assets::STYLE.content)) }
        }
        body { main.case-file {
            .page-head { h1 { (title) } }
            (cover(user, view, recorder, &names))
            @for (number, (heading, body)) in (1..).zip(parts) { (section(format!("{number}. {heading}"), html! {}, body)) }
            p.hint { (t!(language, "footer")) }
        } }
    } })
}

fn cover(user: &User, view: &CaseView, recorder: Option<OrganisationId>, names: &Names) -> Markup {
    let (language, case) = (user.language, &view.case);
    let mut rows = vec![
        (
            t!(language, "reported-by"),
            html! { (names.of(case.reporter)) @if let Some(it) = recorder { (aside(t!(language, "recorded-by", organisation = names.of(it)))) } },
        ),
        (t!(language, "opened"), user.time(case.opened_at)),
        (t!(language, "status"), html! { (user.label(view.status)) }),
    ];
    rows.extend(case.resolution.map(|end| {
        (t!(language, "outcome"), html! { (user.label(end.outcome)) " · " (user.time(end.at)) })
    }));
    rows.extend(reporter_silent_since(case).map(|since| {
        (
            t!(language, "outcome"),
            html! { (t!(language, "reporter-is-silent")) " " (user.time(since)) },
        )
    }));
    rows.push((t!(language, "prepared-for"), html! { (user.organisation.name) " · " (user.time(user.now)) (aside(t!(language, "case-file-explained"))) }));
    answers_list(rows)
}

fn parties(user: &User, view: &CaseView, names: &Names) -> Markup {
    let language = user.language;
    let all = view
        .case
        .inquiries
        .iter()
        .flat_map(|inquiry| inquiry.parties.iter().map(move |party| (inquiry, party)));
    let rows = all.map(|(inquiry, party)| [
        html! { (names.of(party.organisation)) (aside(user.label(party.role))) @if party.denied_at.is_some() { (aside(t!(language, "denies-responsibility"))) } },
        html! { (inquiry.network_name) @if inquiry.ruled_out_at.is_some() { (aside(t!(language, "network-ruled-out"))) } @for it in &inquiry.suspects { (aside(&it.name)) } },
        user.time(party.joined_at),
        html! {
            @match party.acknowledged_at { Some(at) => (user.time(at)), None if party.acknowledge_by.is_some() => (t!(language, "no")), None => "–" }
            @if let Some(it) = party.recorded_by { (aside(t!(language, "recorded-by", organisation = names.of(it)))) }
            @if party.missed_deadline { (aside(t!(language, "late"))) }
        },
    ]);
    html! { (Table::new([t!(language, "party"), t!(language, "network"), t!(language, "joined"), t!(language, "acknowledged")], rows, "–".to_owned())) }
}

async fn reports(user: &User, view: &CaseView) -> Result<Vec<(String, Markup)>> {
    let (language, case) = (user.language, &view.case);
    if !view.sees_particulars {
        return Ok(vec![(
            t!(language, "the-report"),
            answers_list(report::observation_facts(user, &case.observation)),
        )]);
    }
    let mut parts = Vec::new();
    for &id in [case.report].iter().chain(&case.further_reports) {
        let filed = user.reader.report(id).await?;
        let Some(particulars) = filed.particulars else { continue };
        let answers = report::in_appendix_order(
            user,
            &Report { observation: filed.observation, particulars, warnings: filed.warnings },
        )
        .await?;
        parts.push((t!(language, "report-title", reference = filed.reference), answers));
    }
    Ok(parts)
}

/// The agreements and commitments of the networks that are asked, as they stood when the case opened.
async fn in_force(user: &User, view: &CaseView) -> Result<(Markup, Markup)> {
    let (mut agreed, mut committed, at) = (Vec::new(), Vec::new(), view.case.opened_at);
    for network in open_inquiries(&view.case).map(|inquiry| Some(inquiry.network)) {
        let filter = AgreementFilter {
            network,
            status: Some(vec![AgreementStatus::Agreed]),
            as_of: Some(at),
        };
        agreed.extend(user.reader.agreements(filter, Window::ALL).await?.rows);
        committed.extend(
            user.reader
                .commitments(CommitmentFilter { network, as_of: Some(at) }, Window::ALL)
                .await?
                .rows,
        );
    }
    committed.retain(|it| !it.withdrawn);
    let note = html! { p.hint { (t!(user.language, "as-the-case-opened")) } };
    Ok((
        html! { (note) (agreements::table(user, &agreed, at).await?) },
        html! { (note) (commitments::table(user, &committed).await?) },
    ))
}

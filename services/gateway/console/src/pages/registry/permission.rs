//! Where a terminal, or a fleet, may transmit.

use axum::{http::header, response::IntoResponse};
use maud::{Markup, html};
use quietband_check::Overlay;
use quietband_gateway::read::{Bounds, Permission, PermissionInput};
use quietband_language::{provision_title, t, utc};
use quietband_limits::{Finding, Verdict};
use quietband_runtime::Result;
use quietband_schema::{
    id::{AgreementId, EsimId, EsimTypeId},
    refusal::{Reason, Refusal},
    registry::EsimKind,
    units::{Degrees, Metres, Position},
};
use quietband_workflows::typed;

use crate::{
    pages::At,
    parts::{Look, Table, link_button, map},
    web::{
        Form, Reply, User,
        answers::{Answers, whole_number},
    },
};

fn metres(text: &str) -> Result<Metres, Reason> {
    whole_number(text.replace(' ', "").trim_end_matches('m')).map(|metres| Metres(metres.into()))
}

pub async fn of_terminal(user: User, At(esim): At<EsimId>, mut form: Form) -> Reply {
    let language = user.language;
    let terminal = user.reader.own_esim(esim).await?;
    let question = |form: &Form| {
        let mut answers = Answers::of(form);
        let place = answers.required("place", typed::position);
        let (altitude, frequency) =
            (answers.optional("altitude", metres), answers.optional("frequency", typed::frequency));
        let eirp = answers.optional("eirp", typed::decibels).map(quietband_schema::units::Dbw);
        let at = answers.optional("at", |text| typed::instant(text, Some(chrono_tz::UTC)));
        let place = answers.finish(place)?;
        Ok::<_, Refusal>((
            place,
            PermissionInput {
                esim,
                latitude: Degrees(place.lat),
                longitude: Degrees(place.lon),
                altitude,
                frequency,
                eirp,
                at,
            },
        ))
    };
    let mut answer = html! {};
    if !user.query.is_empty()
        && let Some((place, input)) = form.absorb(question(&form))?
    {
        let permission = user.reader.may_transmit(input).await;
        if let Some(permission) = form.absorb(permission)? {
            answer = explain(&user, place, permission).await?;
        }
    }
    Ok(form.page(t!(language, "may-it-transmit")).wide().back(&format!("/terminals/{esim}"), &terminal.name).with(html! {
        (form.filters(|fields| html! {
            (fields.text("place", t!(language, "latitude-and-longitude")))
            @if terminal.kind == EsimKind::Aeronautical { (fields.text("altitude", t!(language, "altitude-metres"))) }
            (fields.text("frequency", if terminal.type_id.is_some() { t!(language, "other-frequency") } else { t!(language, "frequency") }))
            (fields.text("eirp", t!(language, "other-eirp")))
            (fields.text("at", t!(language, "time-or-now")))
        }))
        @if user.query.is_empty() { p.empty { (t!(language, "hint-position")) } }
        (answer)
    }))
}

async fn explain(user: &User, place: Position, permission: Permission) -> Result<Markup> {
    let (language, verdict) = (user.language, permission.verdict());
    let Permission { assessment, held, retired, at, mut standing, atlas } = permission;
    let is_applied =
        |id: AgreementId| assessment.findings.iter().any(|it| it.relied_on == Some(id.to_string()));
    let applied = standing.agreements.iter().filter(|it| is_applied(it.id));
    let areas: Vec<_> =
        applied.filter_map(|it| standing.shapes.remove(&it.area_id?)).flatten().collect();
    let has_areas = !areas.is_empty();
    let map =
        map(Some(atlas), Overlay { title: place.to_string(), areas, mark: Some((place, verdict)) })
            .await?;
    let ground = |it: &Finding| match it.relied_on.as_deref() {
        Some(id) if id.parse::<AgreementId>().is_ok() => {
            html! { div { a href={ "/agreements/" (id) } { (t!(language, "agreement")) } } }
        }
        Some(_) if it.provision == quietband_limits::Provision::Order => {
            html! { div { a href="/orders" { (t!(language, "order")) } } }
        }
        Some(id) => {
            html! { div { a href={ "/authorizations/" (id) } { (t!(language, "authorization")) } } }
        }
        None => html! {},
    };
    let rows = assessment.findings.iter().map(|it| {
        [
            html! { (provision_title(user.language, it.provision)) },
            user.verdict(it.verdict),
            html! { @if let Some(state) = it.administration { (state.name()) " (" (state) ")" } },
            html! { (user.extent(it)) (ground(it)) },
        ]
    });
    let headings = [
        t!(language, "provision"),
        t!(language, "verdict"),
        t!(language, "state"),
        t!(language, "why"),
    ];
    let (tone, words) = match verdict {
        Verdict::Breach => ("danger", t!(language, "may-not-transmit")),
        Verdict::Uncertain => ("warning", t!(language, "may-perhaps-transmit")),
        _ => ("good", t!(language, "may-transmit")),
    };
    let unchecked = assessment.findings.iter().filter(|it| it.verdict == Verdict::NotChecked);
    let mut unchecked = Vec::from_iter(unchecked.map(|it| provision_title(language, it.provision)));
    unchecked.dedup();
    Ok(html! {
        p class={ "notice answer " (tone) } role="status" {
            strong { (words) }
            @if held { " " (t!(language, "held-by-order")) }
            @if retired { " " (t!(language, "terminal-is-retired")) }
            @if !unchecked.is_empty() { " " (t!(language, "some-not-checked", checks = unchecked.join("; "))) }
            span.aside { (place) " · " (utc(at)) }
        }
        (Table::new(headings, rows, t!(language, "no-limit-applies")))
        (map)
        @if has_areas { p.hint { (t!(language, "agreed-areas-shown")) } }
    })
}

pub async fn of_fleet(user: User, At(id): At<EsimTypeId>, mut form: Form) -> Reply {
    let language = user.language;
    let of = user.reader.esim_type(id).await?;
    let question = |form: &Form| {
        let mut answers = Answers::of(form);
        let corners = answers
            .required("bounds", typed::position)
            .zip(answers.required("corner", typed::position));
        let altitude = answers.optional("altitude", metres);
        let (one, other) = answers.finish(corners)?;
        let [west, east] = [one.lon.min(other.lon), one.lon.max(other.lon)].map(Degrees);
        let [south, north] = [one.lat.min(other.lat), one.lat.max(other.lat)].map(Degrees);
        Ok::<_, Refusal>((Bounds { west, south, east, north }, altitude))
    };
    let mut answer = html! {};
    if !user.query.is_empty()
        && let Some((bounds, altitude)) = form.absorb(question(&form))?
    {
        let area = user.reader.permitted_area(id, bounds, altitude, None, None).await;
        if let Some(area) = form.absorb(area)? {
            if form.given("download").is_some() {
                let headers = [
                    (header::CONTENT_TYPE, "application/geo+json"),
                    (header::CONTENT_DISPOSITION, "attachment; filename=permitted-area.geojson"),
                ];
                return Ok((headers, area.feature.to_string()).into_response());
            }
            let is_nowhere = area.polygons.is_empty();
            let overlay =
                Overlay { title: t!(language, "permitted-area"), areas: area.polygons, mark: None };
            answer = html! {
                @if is_nowhere { p.empty { (t!(language, "permitted-nowhere")) } }
                (map(Some(area.atlas), overlay).await?)
                .buttons { (link_button(&format!("{}&download=true", user.here()), t!(language, "download-geojson"), Look::Primary)) }
            };
        }
    }
    Ok(form.page(t!(language, "permitted-area")).wide().back(&format!("/esim-types/{id}"), &of.name).with(html! {
        p.lead { (t!(language, "permitted-area-explained")) }
        (form.filters(|fields| html! {
            (fields.text("bounds", t!(language, "one-corner")))
            (fields.text("corner", t!(language, "opposite-corner")))
            @if of.kind == EsimKind::Aeronautical { (fields.text("altitude", t!(language, "altitude-metres"))) }
        }))
        @if user.query.is_empty() { p.empty { (t!(language, "hint-position")) } }
        (answer)
    }))
}

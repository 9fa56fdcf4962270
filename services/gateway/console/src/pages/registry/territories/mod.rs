mod forms;

pub use forms::{add_feeder_link, declare_services, remove_area, remove_feeder_link, set_area};
use maud::{Markup, html};
use quietband_check::Overlay;
use quietband_language::t;
use quietband_schema::{
    Choice, id::OrganisationId, registry::OfficialAreaKind, table::territory::Model,
    units::Position,
};
use quietband_workflows::access::Right;

use super::parts::{bands, dated_filters, history, registry_tabs};
use crate::{
    pages::At,
    parts::{Look, Names, Table, Tone, aside, button_if, map, pager, section, tag, window},
    web::{Form, Reply, User, answers::as_of, with_query},
};

const LIST: &str = "/territories";

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let as_of = form.absorb(as_of(&form))?.flatten();
    let page = user.reader.territories(as_of, window(&form)?).await?;
    let mut names = Names::default();
    names.organisations.extend(page.rows.iter().map(|it| it.id));
    let names = names.load(&user.reader).await?;
    let rows = page.rows.iter().map(|it| {
        [
            html! { a href={ (LIST) "/" (it.id) } { (names.of(it.id)) } },
            areas(&user, it),
            services(&user, it),
            html! { @for station in it.feeder_links.iter() { div { (station.name) } } },
        ]
    });
    let headings = [
        t!(language, "state"),
        t!(language, "official-areas"),
        t!(language, "service-bands"),
        t!(language, "feeder-links"),
    ];
    let own = button_if(
        user.may(Right::RegisterAsAdministration),
        &format!("{LIST}/{}", user.me()),
        t!(language, "your-territory"),
    );
    Ok(user.page(t!(language, "territories")).beside(own).with(html! {
        (registry_tabs(&user))
        p.lead { (t!(language, "territories-explained")) }
        (dated_filters(&form, |_| html! {}))
        (Table::new(headings, rows, t!(language, "no-territories")))
        (pager(&form, &page, |it| it.id))
    }))
}

fn areas(user: &User, it: &Model) -> Markup {
    html! {
        @if it.areas().next().is_none() { (t!(user.language, "built-in-map")) }
        @for (kind, _) in it.areas() { div { (user.label(kind)) } }
    }
}

fn services(user: &User, it: &Model) -> Markup {
    match &*it.service_bands {
        Some(declared) => bands(declared, t!(user.language, "no-service-bands")),
        None => tag(Tone::Plain, t!(user.language, "not-stated")),
    }
}

pub async fn show(user: User, At(id): At<OrganisationId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let it = reader.territory(id).await?;
    let name = reader.organisations_named(&[id]).await?.pop().map(|it| it.name).unwrap_or_default();
    let is_own = id == user.me() && user.may(Right::RegisterAsAdministration);
    let mut drawn = Vec::new();
    for (_, shape) in it.areas() {
        drawn.extend(reader.shape(Some(shape)).await?.into_iter().flatten());
    }
    let map =
        map(None, Overlay { title: t!(language, "official-areas"), areas: drawn, mark: None })
            .await?;
    let kinds = OfficialAreaKind::ALL.iter().map(|&kind| {
        let is_official = it.areas().any(|area| area.0 == kind);
        [
            html! { (user.label(kind)) },
            if is_official { tag(Tone::Good, t!(language, "official")) } else { tag(Tone::Plain, t!(language, "not-stated")) },
            html! { @if is_own && is_official { a href={ (LIST) "/area/remove?kind=" (kind) } { (t!(language, "remove")) } } },
        ]
    });
    let kinds = Table::new(
        [t!(language, "area"), t!(language, "status"), String::new()],
        kinds,
        String::new(),
    );
    let stations = it.feeder_links.iter().map(|it| {
        let remove = with_query("/territories/feeder-links/remove", [("name", &it.name)]);
        [
            html! { (it.name) (aside(Position { lat: it.latitude.0, lon: it.longitude.0 }.to_string())) },
            bands(&it.bands, String::new()),
            html! { @if is_own { (user.button(&remove, t!(language, "remove"), Look::Link)) } },
        ]
    });
    let stations = Table::new(
        [t!(language, "name"), t!(language, "bands"), String::new()],
        stations,
        t!(language, "no-feeder-links"),
    );
    let history = history(&user, &reader.history(&it).await?, |it| {
        html! {
            div { (areas(&user, it)) }
            @if it.service_bands.is_some() { div { (services(&user, it)) } }
            @for station in it.feeder_links.iter() { div { (station.name) } }
        }
    })
    .await?;
    Ok(user.page(name).back(LIST, t!(language, "territories")).with(html! {
        (section(t!(language, "official-areas"), button_if(is_own, "/territories/area", t!(language, "upload-area")), html! { (kinds) (map) }))
        (section(t!(language, "service-bands"), button_if(is_own, "/territories/services", t!(language, "declare")), html! { .panel { (services(&user, &it)) } }))
        (section(t!(language, "feeder-links"), button_if(is_own, "/territories/feeder-links/new", t!(language, "add-feeder-link")), html! { (stations) }))
        (history)
    }))
}

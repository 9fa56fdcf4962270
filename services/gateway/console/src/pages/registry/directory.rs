//! Whom to call: networks and administrations, with their contact points.

use maud::{Markup, html};
use quietband_gateway::read::{NetworkFilter, OrganisationFilter, Window};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    registry::{OrganisationKind, RegisterNetwork},
    table::{contact_point, network},
};
use quietband_workflows::{access::Right, checks::Checks, typed};

use crate::{
    parts::{Look, Names, Table, Tone, aside, link_button, pager, tag, window},
    web::{Form, Reply, User},
};

pub async fn networks(user: User, form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let page = reader
        .networks(
            NetworkFilter { search: form.given("search"), organisation: None },
            window(&form)?,
        )
        .await?;
    let mut names = Names::default();
    names
        .organisations
        .extend(page.rows.iter().flat_map(|it| [it.operator_id, it.notifying_administration_id]));
    let names = names.load(reader).await?;
    let contacts = reader.contact_points_of(&names.organisations).await?;
    let rows = page.rows.iter().map(|network| {
        [
            html! { (network.name) (aside(longitude(network.longitude_degrees))) },
            html! { @for band in network.bands.iter() { div { (band) } } },
            html! { (names.of(network.operator_id)) (aside(names.of(network.notifying_administration_id))) },
            contacts_or_gap(&user, contacts.iter().filter(|contact| contact.network_id == Some(network.id))),
        ]
    });
    let headings = [
        t!(language, "network"),
        t!(language, "bands"),
        t!(language, "operator-and-notifier"),
        t!(language, "permanent-contact-point"),
    ];
    let list = html! { (Table::new(headings, rows, t!(language, "no-networks"))) (pager(&form, &page, |it| it.id)) };
    directory(&user, &form, list)
}

pub async fn administrations(user: User, form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let filter = OrganisationFilter {
        kind: Some(OrganisationKind::Administration),
        search: form.given("search"),
        sponsor: None,
    };
    let mut all = reader.organisations(filter, Window::ALL).await?.rows;
    all.sort_by(|one, other| one.name.cmp(&other.name));
    let contacts =
        reader.contact_points_of(&all.iter().map(|it| it.id).collect::<Vec<_>>()).await?;
    let rows = all.iter().map(|it| {
        let theirs = contacts.iter().filter(|contact| contact.organisation_id == it.id);
        [
            html! { (it.name) },
            html! { (it.symbol.as_deref().unwrap_or_default()) },
            contacts_or_gap(&user, theirs),
        ]
    });
    let headings = [
        user.label(OrganisationKind::Administration),
        t!(language, "itu-symbol"),
        t!(language, "contact-point"),
    ];
    directory(
        &user,
        &form,
        html! { (Table::new(headings, rows, t!(language, "no-organisations"))) },
    )
}

fn directory(user: &User, form: &Form, list: Markup) -> Reply {
    let language = user.language;
    let tabs = [
        ("/directory", t!(language, "networks")),
        ("/directory/administrations", t!(language, "administrations")),
    ];
    let new = html! { @if user.may(Right::RegisterAsAdministration) { (link_button("/directory/new-network", t!(language, "register-network"), Look::Secondary)) } };
    Ok(user.page(t!(language, "directory")).beside(new).with(html! {
        nav.tabs aria-label=(t!(language, "directory")) {
            @for (href, name) in tabs { a href=(href) aria-current=[(user.path == href).then_some("page")] { (name) } }
        }
        (form.filters(|fields| html! { (fields.input("search", "search", t!(language, "name"))) }))
        (list)
    }))
}

pub async fn register_network(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::RegisterAsAdministration)?;
    let register = |form: &Form| {
        let mut checks = Checks::default();
        let name = checks.name("name", form.text("name"));
        let longitude =
            checks.required("longitude", Some(form.text("longitude")), typed::longitude);
        let bands =
            checks.optional("bands", Some(form.text("bands")), typed::bands).unwrap_or_default();
        Ok(RegisterNetwork {
            name,
            operator: form.id("operator"),
            longitude: checks.finish_with(longitude)?,
            bands,
        })
    };
    if form.submit(&user, register).await?.is_some() {
        return user.done(message!("done-registered"), "/directory");
    }
    let own = OrganisationFilter { sponsor: Some(user.me()), ..OrganisationFilter::default() };
    let operators = user.reader.organisations(own, Window::ALL).await?.rows;
    let operators = operators.into_iter().map(|it| (it.id.to_string(), it.name)).collect();
    Ok(form.page(t!(language, "register-network")).back("/directory", t!(language, "directory")).with(form.post(|fields| html! {
        (fields.text("name", t!(language, "name")))
        (fields.select_or(t!(language, "choose"), "operator", user.label(OrganisationKind::Operator), operators).hint(t!(language, "hint-operator")))
        (fields.text("longitude", t!(language, "satellite-longitude")).hint(t!(language, "hint-longitude")).short())
        (fields.text("bands", t!(language, "bands")).hint(t!(language, "hint-bands")))
        (fields.submit(t!(language, "register"), Look::Primary))
    })))
}

/// The networks that `wanted` admits, by name, for a list to choose from.
pub async fn network_options(
    user: &User,
    wanted: impl Fn(&network::Model) -> bool,
) -> Result<Vec<(String, String)>> {
    let mut networks = user.reader.networks(NetworkFilter::default(), Window::ALL).await?.rows;
    networks.retain(wanted);
    networks.sort_by(|one, other| one.name.cmp(&other.name));
    Ok(networks
        .iter()
        .map(|it| (it.id.to_string(), format!("{} ({})", it.name, longitude(it.longitude_degrees))))
        .collect())
}

pub fn longitude(degrees: f64) -> String {
    format!("{}° {}", (degrees.abs() * 1e4).round() / 1e4, if degrees < 0.0 { 'W' } else { 'E' })
}

/// A contact point, with links that a phone can act on.
pub fn reach(contact: &contact_point::Model) -> Markup {
    html! { .contact {
        @if let Some(number) = &contact.telephone { a href={ "tel:" (number.replace(|c: char| c != '+' && !c.is_ascii_digit(), "")) } { (number) } }
        a href={ "mailto:" (contact.email) } { (contact.email) }
    } }
}

fn contacts_or_gap<'a>(
    user: &User,
    contacts: impl Iterator<Item = &'a contact_point::Model>,
) -> Markup {
    let contacts: Vec<_> = contacts.collect();
    html! {
        @if contacts.is_empty() { (tag(Tone::Warning, t!(user.language, "none-given"))) }
        @for contact in contacts { (contact.name) (reach(contact)) }
    }
}

//! Whom to call: networks and administrations, with their contact points.

use maud::{Markup, html};
use quietband_gateway::read::{Callee, NetworkFilter, OrganisationFilter, Window};
pub use quietband_gateway::report_text::orbital_position;
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{case::PartyRole, paging::Desk, registry::OrganisationKind, table::network};
use quietband_workflows::{
    access::{Right, desk_at, permanent_desk},
    typed,
};

use super::parts::{bands, dated_filters};
use crate::{
    parts::{Contacts, Names, Table, aside, button_if, pager, tabs, window},
    web::{Form, Reply, User, answers::as_of},
};

pub async fn networks(user: User, mut form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let as_of = form.absorb(as_of(&form))?.flatten();
    let filter = NetworkFilter { search: form.given("search"), organisation: None, as_of };
    let page = reader.networks(filter, window(&form)?).await?;
    let mut names = Names::default();
    names
        .organisations
        .extend(page.rows.iter().flat_map(quietband_workflows::access::responsible_for));
    let names = names.load(reader).await?;
    let contacts = Contacts::at(&user, page.rows.iter().filter_map(permanent_desk)).await?;
    let rows = page.rows.iter().map(|network| {
        [
            html! { (link(network)) (aside(orbital_position(language, network))) @if network.owner_id.is_some() { (aside(t!(language, "only-a-note"))) } },
            bands(&network.bands, t!(language, "no-esim-bands")),
            html! { @if let Some(operator) = network.operator_id { (names.of(operator)) } (aside(names.of(network.notifying_administration_id))) },
            html! { @if !network.bands.is_empty() && network.owner_id.is_none_or(|owner| Some(owner) == network.operator_id) { (contacts.of(permanent_desk(network))) } },
        ]
    });
    let headings = [
        t!(language, "network"),
        t!(language, "bands"),
        t!(language, "operator-and-notifier"),
        t!(language, "permanent-contact-point"),
    ];
    let is_carrier = typed::carrier(form.text("search")).is_some() && page.rows.is_empty();
    let list = html! {
        (dated_filters(&form, |fields| html! { (fields.input("search", "search", t!(language, "search-directory"))) }))
        @if is_carrier { (whom_to_call(&user, form.text("search")).await?) } @else {
            (Table::new(headings, rows, t!(language, "no-networks")))
            (pager(&form, &page, |it| it.id))
        }
    };
    directory(&user, list)
}

/// Everyone who answers for a ship or an aircraft, in the order in which to try them.
async fn whom_to_call(user: &User, carrier: &str) -> Result<Markup> {
    let (reader, language) = (&user.reader, user.language);
    let mut parties = Vec::new();
    for Callee { network, authorizers } in reader.whom_to_call(carrier).await? {
        let operator = network.operator_id.map(|id| (PartyRole::Operator, id));
        let notifier = (PartyRole::NotifyingAdministration, network.notifying_administration_id);
        let authorizers =
            authorizers.into_iter().map(|id| (PartyRole::AuthorizingAdministration, id));
        parties.extend(
            operator
                .into_iter()
                .chain([notifier])
                .chain(authorizers)
                .map(|party| (party, network.clone())),
        );
    }
    let mut names = Names::default();
    names.organisations.extend(parties.iter().map(|((_, id), _)| *id));
    let names = names.load(reader).await?;
    let contacts =
        Contacts::at(user, parties.iter().map(|((_, id), network)| desk_at(network, *id))).await?;
    let rows = parties.iter().map(|((role, id), network)| {
        [
            html! { (names.of(*id)) (aside(user.label(*role))) },
            link(network),
            contacts.of(Some(desk_at(network, *id))),
        ]
    });
    let headings =
        [t!(language, "whom-to-call"), t!(language, "network"), t!(language, "contact-point")];
    Ok(html! { (Table::new(headings, rows, t!(language, "carrier-unknown"))) })
}

pub fn link(network: &network::Model) -> Markup {
    html! { a href={ "/networks/" (network.id) } { (network.name) } }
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
    let contacts = Contacts::at(&user, all.iter().map(|it| Desk::of(it.id))).await?;
    let rows = all.iter().map(|it| {
        [
            html! { a href={ "/territories/" (it.id) } { (it.name) } },
            html! { (it.symbol.as_deref().unwrap_or_default()) },
            contacts.of(Some(Desk::of(it.id))),
        ]
    });
    let headings = [
        user.label(OrganisationKind::Administration),
        t!(language, "itu-symbol"),
        t!(language, "contact-point"),
    ];
    let list = html! {
        (form.filters(|fields| html! { (fields.input("search", "search", t!(language, "name"))) }))
        (Table::new(headings, rows, t!(language, "no-organisations")))
    };
    directory(&user, list)
}

fn directory(user: &User, list: Markup) -> Reply {
    let language = user.language;
    let lists = [
        ("/directory", t!(language, "networks")),
        ("/directory/administrations", t!(language, "administrations")),
    ];
    let new = button_if(
        user.may(Right::RegisterAsAdministration),
        "/directory/new-network",
        t!(language, "register-network"),
    );
    Ok(user
        .page(t!(language, "directory"))
        .beside(new)
        .with(html! { (tabs(user, t!(language, "directory"), &lists)) (list) }))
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
        .map(|it| {
            (it.id.to_string(), format!("{} ({})", it.name, orbital_position(user.language, it)))
        })
        .collect())
}

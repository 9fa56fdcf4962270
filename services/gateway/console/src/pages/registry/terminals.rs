use maud::html;
use quietband_gateway::read::EsimFilter;
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    id::EsimId,
    order::{IssueOrder, OrderAction},
    registry::{EsimKind, RegisterEsim},
    table::esim,
};
use quietband_workflows::access::{self, Right};

use super::directory::network_options;
use crate::{
    pages::At,
    parts::{Look, Names, Table, aside, choices, link_button, pager, window},
    web::{Form, Reply, User, Visit},
};

pub async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let filter =
        EsimFilter { search: form.given("search"), kind: form.choice("kind"), network: None };
    let page = user.reader.esims(filter, window(&form)?).await?;
    let mut names = Names::default();
    names.networks.extend(page.rows.iter().map(|terminal| terminal.network_id));
    let names = names.load(&user.reader).await?;
    let rows = page.rows.iter().map(|terminal| {
        [
            html! { (terminal.name) (aside(description(&user, terminal))) },
            html! { (names.of(terminal.network_id)) },
            html! { code { (terminal.id) } },
            html! { a href={ "/terminals/" (terminal.id) "/disable" } { (user.label(OrderAction::DisableTransmission)) } },
        ]
    });
    let headings = [
        t!(language, "terminal"),
        t!(language, "network"),
        t!(language, "terminal-identifier"),
        String::new(),
    ];
    let new = html! { @if user.may(Right::ManageFleet) { (link_button("/terminals/new", t!(language, "register-terminal"), Look::Secondary)) } };
    Ok(user.page(t!(language, "terminals")).beside(new).with(html! {
        p.lead { (t!(language, "terminals-explained")) }
        (form.filters(|fields| html! {
            (fields.input("search", "search", t!(language, "search-terminals")))
            (fields.select_or(t!(language, "any"), "kind", t!(language, "carried-by"), choices(language, EsimKind::ALL)))
        }))
        (Table::new(headings, rows, t!(language, "no-terminals")))
        (pager(&form, &page, |terminal| terminal.id))
    }))
}

pub async fn register(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageFleet)?;
    let register = |form: &Form| {
        Ok(RegisterEsim {
            network: form.id("network"),
            name: form.text("name").to_owned(),
            kind: form.chosen("kind")?,
            mmsi: form.given("mmsi"),
            imo_number: form.given("imoNumber"),
            icao_address: form.given("icaoAddress"),
        })
    };
    if form.submit(&user, register).await?.is_some() {
        return user.done(message!("done-registered"), "/terminals");
    }
    form.suggest("kind", EsimKind::Maritime);
    let networks =
        network_options(&user, |network| access::answers_for(&user.reader.actor, network)).await?;
    Ok(form
        .page(t!(language, "register-terminal"))
        .back("/terminals", t!(language, "terminals"))
        .with(form.post(|fields| {
        html! {
            (fields.select("network", t!(language, "network"), networks))
            (fields.text("name", t!(language, "name")).hint(t!(language, "hint-terminal-name")))
            (fields.radios("kind", t!(language, "carried-by"), choices(language, EsimKind::ALL)))
            (fields.text("mmsi", t!(language, "mmsi")).short())
            (fields.text("imoNumber", t!(language, "imo-number")).short())
            (fields.text("icaoAddress", t!(language, "icao-address")).short())
            (fields.submit(t!(language, "register"), Look::Primary))
        }
    })))
}

/// An order that belongs to no case.
pub async fn disable(user: User, At(esim): At<EsimId>, mut form: Form) -> Reply {
    let (language, action) = (user.language, OrderAction::DisableTransmission);
    let terminal = user.reader.own_esim(esim).await?;
    if form
        .submit(&user, |form| {
            Ok(IssueOrder { esim, action, case: None, remarks: form.given("remarks") })
        })
        .await?
        .is_some()
    {
        return user.done(message!("done-ordered"), "/orders");
    }
    Ok(form
        .page(&terminal.name)
        .back("/terminals", t!(language, "terminals"))
        .with(form.post(|fields| {
        html! {
            p.quiet { (description(&user, &terminal)) }
            p.lead { (t!(language, "disabling-explained")) " " (t!(language, "outside-any-case")) }
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(user.label(action), Look::Danger))
        }
    })))
}

/// What carries a terminal, and that carrier's identifiers.
pub fn description(visit: &Visit, terminal: &esim::Model) -> String {
    let language = visit.language;
    let identifiers = [
        (t!(language, "mmsi"), &terminal.mmsi),
        (t!(language, "imo-number"), &terminal.imo_number),
        (t!(language, "icao-address"), &terminal.icao_address),
    ];
    let identifiers = identifiers
        .into_iter()
        .filter_map(|(name, value)| Some(format!("{name} {}", value.as_ref()?)));
    [visit.label(terminal.kind)].into_iter().chain(identifiers).collect::<Vec<_>>().join(" · ")
}

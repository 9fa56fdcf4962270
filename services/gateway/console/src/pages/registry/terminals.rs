use maud::{Markup, html};
use quietband_gateway::read::{EsimFilter, EsimTypeFilter, Window};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    id::EsimId,
    order::{IssueOrder, OrderAction, OrderTerms},
    refusal::Refusal,
    registry::{EsimKind, RegisterEsim, UpdateEsim},
    table::esim,
};
use quietband_workflows::access::{self, Right};

use super::{
    directory::{link, network_options},
    parts::{dated_filters, fleet_tabs, history, known, shown},
};
use crate::{
    pages::At,
    parts::{
        Fields, Look, Names, Table, Tone, aside, button_if, choices, link_button, pager, tag,
        window,
    },
    web::{Form, Reply, User, Visit, answers::as_of},
};

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let as_of = form.absorb(as_of(&form))?.flatten();
    let filter = EsimFilter {
        search: form.given("search"),
        kind: form.choice("kind"),
        network: None,
        as_of,
    };
    let page = user.reader.esims(filter, window(&form)?).await?;
    let mut names = Names::default();
    names.networks.extend(page.rows.iter().map(|terminal| terminal.network_id));
    let names = names.load(&user.reader).await?;
    let rows = page.rows.iter().map(|it| {
        [
            html! { a href={ "/terminals/" (it.id) } { (it.name) } " " (retirement(&user, it)) (aside(description(&user, it))) },
            html! { (names.of(it.network_id)) },
            html! {
                a href={ "/terminals/" (it.id) "/may-transmit" } { (t!(language, "may-it-transmit")) }
                a href={ "/terminals/" (it.id) "/disable" } { (user.label(OrderAction::DisableTransmission)) }
            },
        ]
    });
    let headings = [t!(language, "terminal"), t!(language, "network"), String::new()];
    let new = button_if(
        user.may(Right::ManageFleet),
        "/terminals/new",
        t!(language, "register-terminal"),
    );
    Ok(user.page(t!(language, "terminals")).beside(new).with(html! {
        (fleet_tabs(&user))
        p.lead { (t!(language, "terminals-explained")) }
        (dated_filters(&form, |fields| html! {
            (fields.input("search", "search", t!(language, "search-terminals")))
            (fields.select_or(t!(language, "any"), "kind", t!(language, "carried-by"), choices(language, EsimKind::ALL)))
        }))
        (Table::new(headings, rows, t!(language, "no-terminals")))
        (pager(&form, &page, |terminal| terminal.id))
    }))
}

pub async fn show(user: User, At(id): At<EsimId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let it = reader.own_esim(id).await?;
    let versions = reader.history(&it).await?;
    let types = reader
        .esim_types_among(&Vec::from_iter(versions.iter().filter_map(|it| it.state.type_id)))
        .await?;
    let type_of = |it: &esim::Model| {
        let known = types.iter().find(|known| Some(known.id) == it.type_id)?;
        Some(html! { a href={ "/esim-types/" (known.id) } { (known.name) } })
    };
    let facts = known([
        (t!(language, "carried-by"), shown(Some(description(&user, &it)))),
        (t!(language, "network"), Some(link(&reader.network(it.network_id).await?))),
        (t!(language, "esim-type"), type_of(&it)),
        (t!(language, "flag"), shown(it.flag.as_ref())),
        (t!(language, "terminal-identifier"), Some(html! { code { (id) } })),
    ]);
    let history = history(&user, &versions, |it| {
        html! {
            strong { (it.name) } " " (retirement(&user, it))
            div { (description(&user, it)) @if let Some(flag) = &it.flag { " · " (flag) } }
            @if let Some(its_type) = type_of(it) { div { (its_type) } }
        }
    })
    .await?;
    let actions = html! {
        (retirement(&user, &it))
        (link_button(&format!("/terminals/{id}/may-transmit"), t!(language, "may-it-transmit"), Look::Primary))
        (link_button(&format!("/findings?esim={id}"), t!(language, "findings"), Look::Secondary))
        (link_button(&format!("/orders/new?esim={id}"), t!(language, "give-order"), Look::Secondary))
        (button_if(user.may(Right::ManageFleet), &format!("/terminals/{id}/edit"), t!(language, "change")))
    };
    Ok(user
        .page(&it.name)
        .back("/terminals", t!(language, "terminals"))
        .beside(actions)
        .with(html! { (facts) (history) }))
}

pub async fn register(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageFleet)?;
    if form.submit(&user, |form| described(form, "")).await?.is_some() {
        return user.done(message!("done-registered"), "/terminals");
    }
    form.suggest("kind", EsimKind::Maritime);
    let networks =
        network_options(&user, |network| access::answers_for(&user.reader.actor, network)).await?;
    let types = type_options(&user).await?;
    Ok(form
        .page(t!(language, "register-terminal"))
        .back("/terminals", t!(language, "terminals"))
        .with(form.post(|fields| {
            html! {
                (fields.select("network", t!(language, "network"), networks))
                (describing_fields(&user, fields, "", types))
                (fields.submit(t!(language, "register"), Look::Primary))
            }
        })))
}

pub async fn update(user: User, At(esim): At<EsimId>, mut form: Form) -> Reply {
    const WITHIN: &str = "description.";
    let (language, here) = (user.language, format!("/terminals/{esim}"));
    user.must(Right::ManageFleet)?;
    let it = user.reader.own_esim(esim).await?;
    let update = |form: &Form| {
        let description = RegisterEsim { network: it.network_id, ..described(form, WITHIN)? };
        Ok(UpdateEsim { esim, description, retired: form.given("retired").is_some() })
    };
    if form.submit(&user, update).await?.is_some() {
        return user.done(message!("done-saved"), &here);
    }
    for (name, value) in [
        ("name", Some(it.name.clone())),
        ("kind", Some(it.kind.to_string())),
        ("esimType", it.type_id.map(|id| id.to_string())),
        ("mmsi", it.mmsi),
        ("imoNumber", it.imo_number),
        ("icaoAddress", it.icao_address),
        ("flag", it.flag),
    ] {
        form.suggest(&format!("{WITHIN}{name}"), value.unwrap_or_default());
    }
    form.suggest("retired", if it.retired { "true" } else { "" });
    let types = type_options(&user).await?;
    Ok(form.page(&it.name).back(&here, t!(language, "back")).with(form.post(|fields| {
        html! {
            (describing_fields(&user, fields, WITHIN, types))
            (fields.checkbox("retired", t!(language, "retired")))
            (fields.submit(t!(language, "save"), Look::Primary))
        }
    })))
}

async fn type_options(user: &User) -> Result<Vec<(String, String)>> {
    let types = user.reader.esim_types(EsimTypeFilter::default(), Window::ALL).await?.rows;
    Ok(types
        .into_iter()
        .map(|it| (it.id.to_string(), format!("{} ({})", it.name, user.label(it.kind))))
        .collect())
}

fn described(form: &Form, within: &str) -> Result<RegisterEsim, Refusal> {
    let field = |name| format!("{within}{name}");
    Ok(RegisterEsim {
        network: form.id("network"),
        name: form.text(&field("name")).to_owned(),
        kind: form.chosen(&field("kind"))?,
        esim_type: form.optional_id(&field("esimType")),
        mmsi: form.given(&field("mmsi")),
        imo_number: form.given(&field("imoNumber")),
        icao_address: form.given(&field("icaoAddress")),
        flag: form.given(&field("flag")),
        safety_of_life: form.given(&field("safetyOfLife")).is_some(),
    })
}

fn describing_fields(
    user: &User,
    fields: &Fields,
    within: &str,
    types: Vec<(String, String)>,
) -> Markup {
    let (language, field) = (user.language, |name| format!("{within}{name}"));
    html! {
        (fields.text(&field("name"), t!(language, "name")).hint(t!(language, "hint-terminal-name")))
        (fields.radios(&field("kind"), t!(language, "carried-by"), choices(language, EsimKind::ALL)))
        (fields.select_or(t!(language, "not-stated"), &field("esimType"), t!(language, "esim-type"), types).hint(t!(language, "hint-esim-type")))
        (fields.text(&field("mmsi"), t!(language, "mmsi")).short())
        (fields.text(&field("imoNumber"), t!(language, "imo-number")).short())
        (fields.text(&field("icaoAddress"), t!(language, "icao-address")).short())
        (fields.text(&field("flag"), t!(language, "flag")).hint(t!(language, "hint-flag")).short())
        (fields.checkbox(&field("safetyOfLife"), t!(language, "safety-of-life-use")))
    }
}

fn retirement(user: &User, terminal: &esim::Model) -> Markup {
    html! { @if terminal.retired { (tag(Tone::Plain, t!(user.language, "retired"))) } }
}

/// An order that belongs to no case.
pub async fn disable(user: User, At(esim): At<EsimId>, mut form: Form) -> Reply {
    let (language, action) = (user.language, OrderAction::DisableTransmission);
    let terminal = user.reader.own_esim(esim).await?;
    if form
        .submit(&user, |form| {
            Ok(IssueOrder {
                esim,
                action,
                terms: OrderTerms::default(),
                case: None,
                remarks: form.given("remarks"),
            })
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

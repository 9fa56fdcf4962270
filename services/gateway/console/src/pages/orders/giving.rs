//! An order of any kind, for one terminal or for a fleet.

use maud::{Markup, html};
use quietband_gateway::read::{EsimTypeFilter, Window};
use quietband_language::{message, t};
use quietband_schema::{
    order::{Circle, IssueFleetOrder, IssueOrder, OrderAction, OrderTerms},
    reason,
    refusal::{Reason, Refusal},
    units::{Band, Dbw, Degrees},
};
use quietband_workflows::{order::fleet_authority, typed};

use crate::{
    pages::{directory::network_options, terminals},
    parts::{Fields, Look, choices},
    web::{
        Form, Reply, User,
        answers::{Answers, whole_number},
    },
};

pub async fn to_terminal(user: User, mut form: Form) -> Reply {
    let (language, esim, case) = (user.language, form.id("esim"), form.optional_id("case"));
    let terminal = user.reader.known_esim(esim, case).await?;
    let back = case.map_or("/orders".to_owned(), |case| format!("/cases/{case}"));
    let order = |form: &Form| {
        let (action, terms) = demand(form)?;
        Ok(IssueOrder { esim, action, terms, case, remarks: form.given("remarks") })
    };
    if form.submit(&user, order).await?.is_some() {
        return user.done(message!("done-ordered"), &back);
    }
    form.suggest("terms.minutes", 10);
    let views = user.reader.cases_among(case.as_slice()).await?;
    let inquiries = views.iter().flat_map(|row| &row.view.case.inquiries);
    let is_named = inquiries.flat_map(|it| &it.suspects).any(|it| it.esim == esim);
    // Until a terminal is named in a case, it can only be tested there.
    let kinds = OrderAction::GIVEN.into_iter().filter(|&action| match action {
        OrderAction::MuteTest => case.is_some(),
        _ => case.is_none() || is_named,
    });
    let page = form.page(&terminal.name).back(&back, t!(language, "back"));
    if user.reader.network(terminal.network_id).await?.operator_id.is_none() {
        return Ok(page.with(html! { p.lead { (t!(language, "takes-no-orders")) } }));
    }
    Ok(page.with(form.post(|fields| {
        html! {
            p.quiet { (terminals::description(&user, &terminal)) }
            @if case.is_none() { p.lead { (t!(language, "outside-any-case")) } }
            (questions(&user, fields, &Vec::from_iter(kinds)))
        }
    })))
}

pub async fn to_fleet(user: User, mut form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let order = |form: &Form| {
        let (action, terms) = demand(form)?;
        let (network, esim_type) = (form.id("network"), form.optional_id("esimType"));
        Ok(IssueFleetOrder { network, esim_type, action, terms, remarks: form.given("remarks") })
    };
    if form.submit(&user, order).await?.is_some() {
        return user.done(message!("done-ordered"), "/orders");
    }
    let granted = reader.own_authorizations().await?;
    let networks = network_options(&user, |network| {
        let there =
            Vec::from_iter(granted.iter().filter(|it| it.network_id == network.id).cloned());
        fleet_authority(&reader.actor, Some(network), &there, OrderAction::DisableTransmission)
            .is_ok()
    });
    let networks = networks.await?;
    let types = reader.esim_types(EsimTypeFilter::default(), Window::ALL).await?.rows;
    let types = Vec::from_iter(types.into_iter().map(|it| (it.id.to_string(), it.name)));
    let kinds = OrderAction::GIVEN.into_iter().filter(|&action| action != OrderAction::MuteTest);
    Ok(form.page(t!(language, "order-fleet")).back("/orders", t!(language, "orders")).with(form.post(|fields| html! {
        p.lead { (t!(language, "order-fleet-explained")) }
        (fields.select_or(t!(language, "choose"), "network", t!(language, "network"), networks))
        @if !types.is_empty() { (fields.select_or(t!(language, "any"), "esimType", t!(language, "esim-type"), types)) }
        (questions(&user, fields, &Vec::from_iter(kinds)))
    })))
}

fn questions(user: &User, fields: &Fields, kinds: &[OrderAction]) -> Markup {
    let language = user.language;
    html! {
        (fields.radios("action", t!(language, "order"), choices(language, kinds)))
        @for &kind in kinds { div data-for-kind=(kind) { @match kind {
            OrderAction::MuteTest => (fields.text("terms.minutes", t!(language, "mute-minutes")).hint(t!(language, "mute-test-explained")).short()),
            OrderAction::ReducePower => (fields.text("terms.maxEirp", t!(language, "highest-eirp")).short()),
            OrderAction::AvoidBand => (fields.text("terms.band", t!(language, "band-to-avoid")).hint(t!(language, "hint-one-band"))),
            OrderAction::KeepOut => {
                (fields.text("centre", t!(language, "area-centre")).hint(t!(language, "hint-area-centre")))
                (fields.text("terms.area", t!(language, "area-radius")).short())
            },
            _ => {},
        } } }
        (fields.area("remarks", t!(language, "remarks-optional")))
        (fields.submit(t!(language, "give-order"), Look::Danger))
    }
}

/// Only the figure of the chosen action is read: the others' fields are hidden, but still sent.
fn demand(form: &Form) -> Result<(OrderAction, OrderTerms), Refusal> {
    let (action, mut answers) = (form.chosen("action")?, Answers::of(form));
    let mut terms = OrderTerms::default();
    match action {
        OrderAction::MuteTest => terms.minutes = answers.required("terms.minutes", whole_number),
        OrderAction::ReducePower => {
            terms.max_eirp = answers.required("terms.maxEirp", typed::decibels).map(Dbw)
        }
        OrderAction::AvoidBand => terms.band = answers.required("terms.band", one_band),
        OrderAction::KeepOut => {
            let centre = answers.required("centre", typed::position);
            let radius = answers.required("terms.area", typed::kilometres);
            terms.area = centre.zip(radius).map(|(at, radius)| Circle {
                latitude: Degrees(at.lat),
                longitude: Degrees(at.lon),
                radius,
            });
        }
        _ => {}
    }
    answers.finish(Some((action, terms)))
}

fn one_band(text: &str) -> Result<Band, Reason> {
    match typed::bands(text)?[..] {
        [band] => Ok(band),
        _ => Err(reason!("too-many", limit = 1)),
    }
}

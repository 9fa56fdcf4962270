//! Orders: the list, giving one, and answering or lifting one.

mod answers;
mod centres;
mod giving;

pub use answers::confirmation;
use axum::{Router, routing::get};
use maud::{Markup, html};
use quietband_gateway::read::{OrderFilter, Window};
use quietband_language::{order_in_words, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    order::OrderStatus,
    table::{fleet_order, order},
};
use quietband_workflows::{access::Right, order::binds};

use super::form;
use crate::{
    parts::{
        Look, Names, ROWS, Table, Tone, aside, choices, link_button, pager, section, tag, typed,
        window,
    },
    web::{Form, Reply, User},
};

pub fn routes() -> Router {
    Router::new()
        .route("/orders", get(list))
        .route("/orders/new", form(giving::to_terminal))
        .route("/orders/fleet", form(giving::to_fleet))
        .route("/orders/fleet/{order}/lift", form(answers::lift_fleet_order))
        .route("/orders/automatic/{network}", form(centres::set_automatic_disable))
        .route("/orders/{order}/confirm", form(answers::confirm))
        .route("/orders/{order}/refuse", form(answers::refuse))
        .route("/orders/{order}/lift", form(answers::lift))
}

async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let filter = OrderFilter {
        status: form.choice_as_list("status"),
        fleet_order: form.optional_id("fleet"),
        esim: form.optional_id("esim"),
        ..OrderFilter::default()
    };
    let page = user.reader.orders(filter, window(&form)?).await?;
    let names = Names::default().in_orders(&page.rows).load(&user.reader).await?;
    let (fleet_orders, centres) = (fleet_orders(&user).await?, centres::list(&user).await?);
    let give = link_button("/orders/fleet", t!(language, "order-fleet"), Look::Secondary);
    Ok(user.page(t!(language, "orders")).beside(give).with(html! {
        (form.filters(|fields| html! { (fields.select_or(t!(language, "any"), "status", t!(language, "status"), choices(language, OrderStatus::ALL))) }))
        #orders data-live { (table(&user, &page.rows, &names, true)) (pager(&form, &page, |order| order.id)) }
        #fleet-orders data-live { (fleet_orders) }
        (centres)
    }))
}

pub fn table(user: &User, orders: &[order::Model], names: &Names, link_cases: bool) -> Markup {
    let language = user.language;
    let headings =
        [t!(language, "order"), t!(language, "status"), t!(language, "issued-by"), String::new()];
    let rows = orders.iter().map(|order| {
        let last_change = order.lifted_at.or(order.refused_at).or(order.confirmed_at);
        let here = format!("/orders/{}", order.id);
        [
            html! {
                (order_in_words(language, order.action, &order.terms))
                (aside(t!(language, "order-number", terminal = names.of(order.esim_id), number = order.sequence)))
            },
            html! {
                (user.status(order.status)) " "
                @if order.status.is_pending() { (user.deadline(Some(order.confirm_by))) }
                @else if let Some(at) = last_change { (aside(user.time(at))) }
                @if let Some(why) = order.refusal_id { (aside(typed(names.of(why)))) }
            },
            html! {
                (names.of(order.issuer_id)) (aside(user.time(order.issued_at)))
                @if let Some(finding) = order.finding_id { (aside(html! { a href={ "/findings/" (finding) } { (t!(language, "given-automatically")) } })) }
            },
            html! {
                @if order.status.is_pending() && user.may(Right::CarryOutOrders) {
                    a href={ (here) "/confirm" } { (t!(language, "confirm")) }
                    a href={ (here) "/refuse" } { (t!(language, "refuse-order")) }
                }
                @if binds(order) && order.issuer_id == user.me() { a href={ (here) "/lift" } { (t!(language, "lift")) } }
                @if let Some(case) = order.case_id.filter(|_| link_cases) { a href={ "/cases/" (case) } { (t!(language, "case")) } }
            },
        ]
    });
    html! { (Table::new(headings, rows, t!(language, "no-orders"))) }
}

/// The type to which a fleet order is limited.
fn type_of(order: &fleet_order::Model, names: &Names) -> Option<String> {
    order.type_id.map(|id| names.find(id).map_or_else(|| id.to_string(), str::to_owned))
}

async fn fleet_orders(user: &User) -> Result<Markup> {
    let language = user.language;
    let all = user.reader.fleet_orders(Window::newest(ROWS)).await?.rows;
    let names = Names::default().in_fleet_orders(&all).load(&user.reader).await?;
    let mut rows = Vec::new();
    for it in &all {
        let counts = user.reader.fleet_order_counts(it.id).await?;
        rows.push([
            html! {
                a href={ "/orders?fleet=" (it.id) } { (order_in_words(language, it.action, &it.terms)) }
                (aside(names.of(it.network_id)))
                @if let Some(name) = type_of(it, &names) { (aside(name)) }
            },
            html! {
                @for (status, count) in counts { div { (user.status(status)) " " (count) } }
                @if it.missed_deadline { (tag(Tone::Danger, t!(language, "late"))) }
            },
            html! { (names.of(it.issuer_id)) (aside(user.time(it.issued_at))) },
            html! { @if it.lifted_at.is_none() && it.issuer_id == user.me() { a href={ "/orders/fleet/" (it.id) "/lift" } { (t!(language, "lift")) } } },
        ]);
    }
    let headings = [
        t!(language, "order"),
        t!(language, "terminals"),
        t!(language, "issued-by"),
        String::new(),
    ];
    Ok(html! { @if !all.is_empty() {
        (section(t!(language, "fleet-orders"), html! {}, html! { (Table::new(headings, rows, String::new())) }))
    } })
}

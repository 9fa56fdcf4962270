use maud::{Markup, html};
use quietband_gateway::read::{NetworkFilter, OrderFilter, Window};
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    id::OrderId,
    order::{ConfirmOrder, LiftOrder, OrderAction, OrderStatus},
    table::order,
};
use quietband_workflows::{access::Right, order::is_hold};

use super::At;
use crate::{
    parts::{Look, Names, Table, aside, choices, facts, pager, typed, window},
    web::{Failure, Form, Reply, User},
};

pub async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let filter = OrderFilter {
        status: form.choice("status").map(|status| vec![status]),
        ..OrderFilter::default()
    };
    let page = user.reader.orders(filter, window(&form)?).await?;
    let names = Names::default().in_orders(&page.rows).load(&user.reader).await?;
    let agent = agent_command(&user).await?;
    Ok(user.page(t!(language, "orders")).with(html! {
        (form.filters(|fields| html! { (fields.select_or(t!(language, "any"), "status", t!(language, "status"), choices(language, OrderStatus::ALL))) }))
        #orders data-live { (table(&user, &page.rows, &names, true)) (pager(&form, &page, |order| order.id)) }
        @if let Some(command) = agent { details.command {
            summary { (t!(language, "agent-title")) }
            p { (t!(language, "agent-explained")) }
            pre { (command) }
        } }
    }))
}

/// How this operator would start `quietband ncmc`.
async fn agent_command(user: &User) -> Result<Option<String>, Failure> {
    let Some(key) = user.reader.order_key().await?.filter(|_| user.may(Right::CarryOutOrders))
    else {
        return Ok(None);
    };
    let own = NetworkFilter { organisation: Some(user.me()), ..NetworkFilter::default() };
    let networks = user.reader.networks(own, Window::ALL).await?.rows;
    let options = [format!("--url {}", user.console.public_url), format!("--order-key {key}")]
        .into_iter()
        .chain(networks.iter().map(|network| format!("--network {}", network.id)))
        .chain(["--program PROGRAM".to_owned()]);
    Ok(Some(
        options.fold("QUIETBAND_TOKEN_FILE=FILE quietband ncmc".to_owned(), |command, option| {
            command + " \\\n    " + &option
        }),
    ))
}

pub fn table(user: &User, orders: &[order::Model], names: &Names, link_cases: bool) -> Markup {
    let language = user.language;
    let headings =
        [t!(language, "order"), t!(language, "status"), t!(language, "issued-by"), String::new()];
    let rows = orders.iter().map(|order| {
        let last_change = order.lifted_at.or(order.confirmed_at);
        [
            html! { (user.label(order.action)) (aside(t!(language, "order-number", terminal = names.of(order.esim_id), number = order.sequence))) },
            html! {
                (user.status(order.status)) " "
                @if order.status.is_pending() { (user.deadline(Some(order.confirm_by))) }
                @else if let Some(at) = last_change { (aside(user.time(at))) }
            },
            html! { (names.of(order.issuer_id)) (aside(user.time(order.issued_at))) },
            html! {
                @if order.status.is_pending() && user.may(Right::CarryOutOrders) { a href={ "/orders/" (order.id) "/confirm" } { (t!(language, "confirm")) } }
                @if is_hold(order) && order.issuer_id == user.me() { a href={ "/orders/" (order.id) "/lift" } { (t!(language, "lift")) } }
                @if let Some(case) = order.case_id.filter(|_| link_cases) { a href={ "/cases/" (case) } { (t!(language, "case")) } }
            },
        ]
    });
    html! { (Table::new(headings, rows, t!(language, "no-orders"))) }
}

/// For an operator whose NCMC has no program to do it.
pub async fn confirm(user: User, At(id): At<OrderId>, mut form: Form) -> Reply {
    let language = user.language;
    let (order, back, description) = describe(&user, id).await?;
    user.must(Right::CarryOutOrders)?;
    if form.submit(&user, |_| Ok(ConfirmOrder { order: id })).await?.is_some() {
        return user.done(message!("done-confirmed"), &back);
    }
    let title = match order.action {
        OrderAction::DisableTransmission => t!(language, "confirm-disabled"),
        OrderAction::EnableTransmission => t!(language, "confirm-enabled"),
    };
    Ok(form.page(title).back(&back, t!(language, "back")).with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "confirm-explained")) }
            (description)
            (fields.submit(t!(language, "confirm"), Look::Primary))
        }
    })))
}

pub async fn lift(user: User, At(id): At<OrderId>, mut form: Form) -> Reply {
    let language = user.language;
    let (_, back, description) = describe(&user, id).await?;
    if form.submit(&user, |_| Ok(LiftOrder { order: id })).await?.is_some() {
        return user.done(message!("done-lifted"), &back);
    }
    Ok(form.page(t!(language, "lift-order")).back(&back, t!(language, "back")).with(form.post(
        |fields| {
            html! {
                p.lead { (t!(language, "lift-explained")) }
                (description)
                (fields.submit(t!(language, "lift-order"), Look::Primary))
            }
        },
    )))
}

/// The order, the page that it belongs to, and its facts.
async fn describe(user: &User, id: OrderId) -> Result<(order::Model, String, Markup), Failure> {
    let (order, language) = (user.reader.order(id).await?, user.language);
    let names = Names::default().in_orders(std::slice::from_ref(&order)).load(&user.reader).await?;
    let mut rows = vec![
        (t!(language, "terminal"), html! { strong { (names.of(order.esim_id)) } }),
        (
            t!(language, "order"),
            html! { (user.label(order.action)) " " (user.status(order.status)) },
        ),
        (
            t!(language, "issued-by"),
            html! { (names.of(order.issuer_id)) (aside(user.time(order.issued_at))) },
        ),
    ];
    rows.extend(order.remarks_id.map(|text| (t!(language, "remarks"), typed(names.of(text)))));
    let back = order.case_id.map_or("/orders".to_owned(), |case| format!("/cases/{case}"));
    Ok((order, back, html! { .panel { (facts(rows)) } }))
}

//! Confirming, refusing and lifting. The first two are for an operator whose NCMC has no agent.

use maud::{Markup, html};
use quietband_language::{message, order_in_words, t};
use quietband_schema::{
    id::{FleetOrderId, OrderId},
    order::{ConfirmOrder, LiftFleetOrder, LiftOrder, OrderAction, RefuseOrder},
};
use quietband_workflows::access::Right;

use crate::{
    pages::At,
    parts::{Look, Names, aside, facts, link_button, typed},
    web::{Failure, Form, Reply, User},
};

/// What the NCMC's staff state when they confirm.
pub fn confirmation(user: &User, action: OrderAction) -> String {
    match action {
        OrderAction::EnableTransmission => t!(user.language, "confirm-enabled"),
        action if action.silences() => t!(user.language, "confirm-disabled"),
        action => t!(user.language, "confirm-named", order = user.label(action)),
    }
}

pub async fn confirm(user: User, At(id): At<OrderId>, mut form: Form) -> Reply {
    let language = user.language;
    let (action, back, description) = describe(&user, id).await?;
    user.must(Right::CarryOutOrders)?;
    if form.submit(&user, |_| Ok(ConfirmOrder { order: id })).await?.is_some() {
        return user.done(message!("done-confirmed"), &back);
    }
    Ok(form.page(confirmation(&user, action)).back(&back, t!(language, "back")).with(form.post(|_| html! {
        p.lead { (t!(language, "confirm-explained")) }
        (description)
        .buttons {
            button.button.primary { (t!(language, "confirm")) }
            (link_button(&format!("/orders/{id}/refuse"), t!(language, "refuse-order"), Look::Secondary))
        }
    })))
}

pub async fn refuse(user: User, At(id): At<OrderId>, mut form: Form) -> Reply {
    let language = user.language;
    let (_, back, description) = describe(&user, id).await?;
    user.must(Right::CarryOutOrders)?;
    let refusal =
        |form: &Form| Ok(RefuseOrder { order: id, remarks: form.text("remarks").to_owned() });
    if form.submit(&user, refusal).await?.is_some() {
        return user.done(message!("done-order-refused"), &back);
    }
    Ok(form.page(t!(language, "refuse-order-title")).back(&back, t!(language, "back")).with(
        form.post(|fields| {
            html! {
                p.lead { (t!(language, "refuse-order-explained")) }
                (description)
                (fields.area("remarks", t!(language, "why")))
                (fields.submit(t!(language, "refuse-order"), Look::Danger))
            }
        }),
    ))
}

pub async fn lift(user: User, At(id): At<OrderId>, mut form: Form) -> Reply {
    let language = user.language;
    let (action, back, description) = describe(&user, id).await?;
    if form.submit(&user, |_| Ok(LiftOrder { order: id })).await?.is_some() {
        return user.done(message!("done-lifted"), &back);
    }
    Ok(form.page(t!(language, "lift-order")).back(&back, t!(language, "back")).with(form.post(|fields| html! {
        p.lead { @if action.silences() { (t!(language, "lift-explained")) } @else { (t!(language, "lift-restriction-explained")) } }
        (description)
        (fields.submit(t!(language, "lift-order"), Look::Primary))
    })))
}

pub async fn lift_fleet_order(user: User, At(id): At<FleetOrderId>, mut form: Form) -> Reply {
    let language = user.language;
    let it = user.reader.fleet_order(id).await?;
    if form.submit(&user, |_| Ok(LiftFleetOrder { fleet_order: id })).await?.is_some() {
        return user.done(message!("done-lifted"), "/orders");
    }
    let names =
        Names::default().in_fleet_orders(std::slice::from_ref(&it)).load(&user.reader).await?;
    let (network, of_type) = (names.of(it.network_id), super::type_of(&it, &names));
    Ok(form
        .page(t!(language, "lift-order"))
        .back("/orders", t!(language, "orders"))
        .with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "lift-fleet-order-explained")) }
            .panel { (facts([
                (t!(language, "network"), html! { (network) }),
                (t!(language, "order"), html! { (order_in_words(language, it.action, &it.terms)) }),
            ].into_iter().chain(of_type.map(|name| (t!(language, "esim-type"), html! { (name) }))))) }
            (fields.submit(t!(language, "lift-order"), Look::Primary))
        }
    })))
}

/// The order's action, the page that it belongs to, and its facts.
async fn describe(user: &User, id: OrderId) -> Result<(OrderAction, String, Markup), Failure> {
    let (order, language) = (user.reader.order(id).await?, user.language);
    let names = Names::default().in_orders(std::slice::from_ref(&order)).load(&user.reader).await?;
    let mut rows = vec![
        (t!(language, "terminal"), html! { strong { (names.of(order.esim_id)) } }),
        (
            t!(language, "order"),
            html! { (order_in_words(language, order.action, &order.terms)) " " (user.status(order.status)) },
        ),
        (
            t!(language, "issued-by"),
            html! { (names.of(order.issuer_id)) (aside(user.time(order.issued_at))) },
        ),
    ];
    rows.extend(order.remarks_id.map(|text| (t!(language, "remarks"), typed(names.of(text)))));
    let back = order.case_id.map_or("/orders".to_owned(), |case| format!("/cases/{case}"));
    Ok((order.action, back, html! { .panel { (facts(rows)) } }))
}

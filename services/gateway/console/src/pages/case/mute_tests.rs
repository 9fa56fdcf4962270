//! What a reporter can do about orders: ask for one, and say what a mute test showed.

use maud::{Markup, html};
use quietband_language::{message, t};
use quietband_schema::{
    case::{AnswerMuteTest, Inquiry, RequestOrder},
    id::{CaseId, OrderId},
    order::OrderAction,
    reason,
    refusal::Refusal,
};
use quietband_workflows::case::open_inquiries;

use crate::{
    pages::At,
    parts::{Look, Tone, choices, tag},
    web::{Form, Reply, User},
};

pub fn list(user: &User, inquiry: &Inquiry) -> Markup {
    let language = user.language;
    html! { @for test in &inquiry.mute_tests { p.mute-test {
        strong { (user.label(OrderAction::MuteTest)) } " " (user.period(test.from, Some(test.until))) " "
        (match test.paused {
            Some(true) => tag(Tone::Danger, t!(language, "it-paused")),
            Some(false) => tag(Tone::Plain, t!(language, "it-did-not-pause")),
            None => tag(Tone::Busy, t!(language, "awaiting-reporter")),
        })
    } } }
}

pub async fn answer(
    user: User,
    At(case): At<CaseId>,
    At(order): At<OrderId, 1>,
    mut form: Form,
) -> Reply {
    let (language, back) = (user.language, format!("/cases/{case}"));
    let answer = |form: &Form| {
        let paused = form.text("paused").parse().map_err(|_| reason!("choose-one").at("paused"))?;
        Ok(AnswerMuteTest { case, order, paused, remarks: form.given("remarks") })
    };
    if form.submit(&user, answer).await?.is_some() {
        return user.done(message!("done-mute-test-answered"), &back);
    }
    let seen = user.reader.case(case).await?.view.0.case;
    let mut tests = seen.inquiries.iter().flat_map(|inquiry| &inquiry.mute_tests);
    let test = tests.find(|test| test.order == order).ok_or_else(Refusal::not_found)?;
    let answers = vec![
        (true.to_string(), t!(language, "it-paused")),
        (false.to_string(), t!(language, "it-did-not-pause")),
    ];
    Ok(form.page(user.label(OrderAction::MuteTest)).back(&back, &seen.reference).with(form.post(
        |fields| {
            html! {
                p.lead { (t!(language, "mute-test-answer-explained")) }
                p { strong { (user.period(test.from, Some(test.until))) } }
                (fields.radios("paused", t!(language, "during-that-time"), answers))
                (fields.area("remarks", t!(language, "remarks-optional")))
                (fields.submit(t!(language, "send-answer"), Look::Primary))
            }
        },
    )))
}

pub async fn request_order(user: User, At(case): At<CaseId>, mut form: Form) -> Reply {
    let (language, back) = (user.language, format!("/cases/{case}"));
    let request = |form: &Form| {
        let (network, action) = (form.id("network"), form.chosen("action")?);
        Ok(RequestOrder { case, network, action, remarks: form.given("remarks") })
    };
    if form.submit(&user, request).await?.is_some() {
        return user.done(message!("done-order-requested"), &back);
    }
    let seen = user.reader.case(case).await?.view.0.case;
    let networks =
        open_inquiries(&seen).map(|it| (it.network.to_string(), it.network_name.clone()));
    Ok(form
        .page(t!(language, "request-order"))
        .back(&back, &seen.reference)
        .with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "request-order-explained")) }
            (fields.select("network", t!(language, "network"), networks.collect()))
            (fields.radios("action", t!(language, "order"), choices(language, &OrderAction::GIVEN)))
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(t!(language, "request-order"), Look::Primary))
        }
    })))
}

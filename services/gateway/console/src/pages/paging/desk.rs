//! One desk: who is on call, who is tried next, and by which ways.

use axum::extract::Path;
use maud::{Markup, html};
use quietband_gateway::read::SeenDesk;
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    id::{DeskId, Id},
    notice::Recipient,
    paging::{ClearBounce, RotaHistory},
    refusal::Refusal,
};
use quietband_workflows::access::Right;

use super::{address, calendar, own_tabs, press, rota, steps, telephones, webhooks};
use crate::{
    pages::At,
    parts::{Look, Names, button_if, facts, link_button, section, tabs},
    web::{Form, Reply, User, go_to},
};

pub async fn first(user: User) -> Reply {
    match user.reader.desks().await?.first() {
        Some(desk) => go_to(&address(desk.settings.id)),
        None => Ok(user.page(t!(user.language, "on-call")).with(
            html! { (own_tabs(&user, "/on-call")) p.empty { (t!(user.language, "no-desks")) } },
        )),
    }
}

pub async fn show(user: User, At(id): At<DeskId>, form: Form) -> Reply {
    let (language, here, desks) = (user.language, address(id), user.reader.desks().await?);
    let desk = desks.iter().find(|it| it.settings.id == id).ok_or_else(Refusal::not_found)?;
    let first =
        form.day("from")?.map_or_else(|| calendar::this_monday(&user), |day| day.date_naive());
    let settings = &desk.settings;
    let has_rota = !settings.layers.is_empty()
        || !settings.overrides.is_empty()
        || *settings.history != RotaHistory::default();
    let weeks = html! { @if has_rota {
        (calendar::weeks(&user, desk, first)?)
        .pager {
            a href={ (here) "?from=" (first - calendar::DAYS) } { (t!(language, "earlier")) }
            a href={ (here) "?from=" (first + calendar::DAYS) } { (t!(language, "later")) }
        }
    } @else { p.empty { (t!(language, "no-rota")) } } };
    let manages = user.may(Right::ManageContactPoints);
    let changes = html! {
        (link_button(&format!("{here}/overrides/new"), t!(language, "add-override"), Look::Secondary))
        (button_if(manages, &format!("{here}/rota"), t!(language, "change-rota")))
    };
    let (others, bounces) = (others(&user, &desks).await?, bounces(&user, desk).await?);
    let (webhooks, capped) = (webhooks::list(&user, id).await?, telephones::warnings(&user).await?);
    let steps = steps::list(&user, desk).await?;
    let drill = user.button(&format!("{here}/drill"), t!(language, "start-drill"), Look::Secondary);
    Ok(user.page(t!(language, "on-call")).beside(drill).with(html! {
        (own_tabs(&user, &here))
        (others)
        #now data-live {
            (rota::warnings(&user, desk))
            (bounces)
            (capped)
            @if let Some(person) = desk.on_call(user.now) { p.lead { (t!(language, "on-call-now")) " " strong { (person.name) } } }
        }
        (section(t!(language, "rota"), changes, weeks))
        (rota::overrides(&user, desk))
        (steps)
        (webhooks)
        (feed(&user, desk))
    }))
}

/// An operator has a desk for each network.
async fn others(user: &User, desks: &[SeenDesk]) -> Result<Markup> {
    let mut names = Names::default();
    names.networks.extend(desks.iter().filter_map(|it| it.settings.network_id));
    let names = names.load(&user.reader).await?;
    let addresses = Vec::from_iter(
        desks.iter().filter_map(|it| Some((address(it.settings.id), it.settings.network_id?))),
    );
    let all = Vec::from_iter(
        addresses
            .iter()
            .map(|(address, network)| (address.as_str(), names.of(*network).to_owned())),
    );
    Ok(html! { @if all.len() > 1 { (tabs(user, t!(user.language, "networks"), &all)) } })
}

async fn bounces(user: &User, desk: &SeenDesk) -> Result<Markup> {
    let marked =
        user.reader.bounces_among(&Vec::from_iter(desk.people.iter().map(|it| it.id))).await?;
    Ok(html! { @for person in marked.iter().filter_map(|it| desk.person(Some(it.recipient))) {
        .notice.danger {
            (t!(user.language, "bounce-explained", address = person.email.as_str())) " "
            (user.button(&format!("{}/bounces/{}/clear", address(desk.settings.id), person.id), t!(user.language, "clear-bounce"), Look::Link))
        }
    } })
}

fn feed(user: &User, desk: &SeenDesk) -> Markup {
    let (language, Some(path)) = (user.language, desk.feed_path()) else { return html! {} };
    let whole = format!("{}{}", user.console.public_url, &path[1..]);
    let own = format!("{whole}?member={}", user.account.id);
    let reset = button_if(
        user.may(Right::ManageContactPoints),
        &format!("{}/feed", address(desk.settings.id)),
        t!(language, "reset-feed"),
    );
    section(
        t!(language, "calendar-feed"),
        reset,
        html! {
            p.hint { (t!(language, "calendar-feed-explained")) }
            (facts([(t!(language, "all-shifts"), html! { code { (whole) } }), (t!(language, "your-shifts"), html! { code { (own) } })]))
        },
    )
}

pub async fn clear_bounce(
    user: User,
    Path((desk, person)): Path<(String, String)>,
    form: Form,
) -> Reply {
    let recipient: Recipient = person.parse().map_err(|_| Refusal::not_found())?;
    let back = address(DeskId::or_unknown(&desk));
    press(&user, form, ClearBounce { recipient }, |_| user.done(message!("done-saved"), &back))
        .await
}

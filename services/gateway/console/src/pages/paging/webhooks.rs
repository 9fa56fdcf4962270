use maud::{Markup, html};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    id::{DeskId, WebhookId},
    paging::{AddPagerDuty, AddWebhook, RemoveWebhook},
};
use quietband_workflows::access::Right;

use super::address;
use crate::{
    pages::At,
    parts::{Look, Table, aside, button_if, link_button, section},
    web::{Form, Reply, User},
};

pub async fn list(user: &User, desk: DeskId) -> Result<Markup> {
    let (language, manages, here) =
        (user.language, user.may(Right::ManageContactPoints), address(desk));
    let rows = user.reader.webhooks(desk).await?.into_iter().map(|it| [
        html! { code { (it.url) } (aside(user.label(it.channel))) },
        user.time(it.added_at),
        html! { @if manages { a href={ (here) "/webhooks/" (it.id) "/remove" } { (t!(language, "remove")) } } },
    ]);
    let table = Table::new(
        [t!(language, "webhook-url"), t!(language, "created"), String::new()],
        rows,
        t!(language, "no-webhooks"),
    );
    let add = html! {
        (button_if(manages, &format!("{here}/pager-duty/new"), t!(language, "add-pager-duty")))
        (button_if(manages, &format!("{here}/webhooks/new"), t!(language, "add-webhook")))
    };
    Ok(section(t!(language, "webhooks"), add, html! { (table) }))
}

pub async fn add(user: User, At(desk): At<DeskId>, mut form: Form) -> Reply {
    let (language, back) = (user.language, address(desk));
    user.must(Right::ManageContactPoints)?;
    user.reader.desk(desk).await?;
    if let Some(added) =
        form.submit(&user, |form| Ok(AddWebhook { desk, url: form.text("url").to_owned() })).await?
    {
        return Ok(form.page(t!(language, "webhook-secret")).with(html! {
            p.lead { (t!(language, "webhook-secret-explained")) }
            @if let Some(secret) = added.secret { p { code.secret { (secret.reveal()) } } }
            .buttons { (link_button(&back, t!(language, "continue"), Look::Primary)) }
        }));
    }
    Ok(form.page(t!(language, "add-webhook")).back(&back, t!(language, "on-call")).with(form.post(
        |fields| {
            html! {
                p.lead { (t!(language, "webhook-explained")) }
                (fields.input("url", "url", t!(language, "webhook-url")).autocomplete("off"))
                (fields.submit(t!(language, "save"), Look::Primary))
            }
        },
    )))
}

pub async fn add_pager_duty(user: User, At(desk): At<DeskId>, mut form: Form) -> Reply {
    let (language, back) = (user.language, address(desk));
    user.must(Right::ManageContactPoints)?;
    user.reader.desk(desk).await?;
    let add = |form: &Form| {
        let integration_key = form.text("integrationKey").to_owned();
        Ok(AddPagerDuty { desk, integration_key, url: form.given("url") })
    };
    if form.submit(&user, add).await?.is_some() {
        return user.done(message!("done-saved"), &back);
    }
    Ok(form.page(t!(language, "add-pager-duty")).back(&back, t!(language, "on-call")).with(form.post(|fields| html! {
        p.lead { (t!(language, "pager-duty-explained")) }
        (fields.text("integrationKey", t!(language, "integration-key")).autocomplete("off"))
        (fields.input("url", "url", t!(language, "pager-duty-url")).hint(t!(language, "hint-pager-duty-url")).autocomplete("off"))
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

pub async fn remove(
    user: User,
    At(desk): At<DeskId>,
    At(webhook): At<WebhookId, 1>,
    mut form: Form,
) -> Reply {
    let (language, back) = (user.language, address(desk));
    user.must(Right::ManageContactPoints)?;
    if form.submit(&user, |_| Ok(RemoveWebhook { webhook })).await?.is_some() {
        return user.done(message!("done-removed"), &back);
    }
    let url = user.reader.webhook(webhook).await?.url;
    Ok(form.page(t!(language, "remove-webhook")).back(&back, t!(language, "on-call")).with(
        form.post(|fields| {
            html! {
                p { code { (url) } }
                (fields.submit(t!(language, "remove"), Look::Danger))
            }
        }),
    ))
}

//! The numbers at which people get SMS and voice calls.

use axum::extract::Path;
use maud::{Markup, html};
use quietband_gateway::read::{PageFilter, Person, Window};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    notice::{Channel, Notice, Recipient},
    paging::{ConfirmTelephone, RemoveTelephone, SetTelephone},
    refusal::Refusal,
};
use quietband_workflows::paging::telephone::may_change;

use super::{deliveries, own_tabs, press};
use crate::{
    parts::{Look, Table, aside, choices},
    web::{Form, Reply, User, go_to},
};

pub const HERE: &str = "/telephones";

pub async fn list(user: User) -> Reply {
    let (language, known) = (user.language, user.reader.telephones().await?);
    let rows = user.reader.people().await?.into_iter().map(|person| {
        let (own, here) = (known.iter().find(|it| it.person == person.id), format!("{HERE}/{}", person.id));
        let may_change = may_change(&user.reader.actor, person.id).is_ok();
        [
            html! { (person.name) (aside(&person.email)) },
            html! {
                (own.and_then(|it| it.number.as_deref()).unwrap_or("–"))
                @if let Some(number) = own.and_then(|it| it.unconfirmed.as_deref()) { span.aside {
                    (t!(language, "awaits-its-code", number = number))
                    @if may_change { " " a href={ (here) "/code" } { (t!(language, "enter-code")) } }
                } }
            },
            html! { @if may_change {
                @if user.console.has_telephones { a href=(here) { (t!(language, "set-telephone")) } " " }
                @if own.is_some() { (user.button(&format!("{here}/remove"), t!(language, "remove"), Look::Link)) }
            } },
        ]
    });
    let headings = [t!(language, "name"), t!(language, "telephone-number"), String::new()];
    let (table, warnings) =
        (Table::new(headings, Vec::from_iter(rows), String::new()), warnings(&user).await?);
    Ok(user.page(t!(language, "on-call")).with(html! {
        (own_tabs(&user, "/on-call"))
        (warnings)
        @if user.console.has_telephones { p.lead { (t!(language, "telephones-explained")) } }
        @else { p.notice { (t!(language, "no-telephone-service")) } }
        (table)
    }))
}

pub async fn warnings(user: &User) -> Result<Markup> {
    let capped = user.reader.telephones_capped_until().await?;
    Ok(html! { @if let Some(until) = capped {
        p.notice.danger { strong { (t!(user.language, "telephones-capped-until")) } " · " (user.time(until)) }
    } })
}

async fn person(user: &User, typed: &str) -> Result<Person> {
    let found = user.reader.people().await?.into_iter().find(|it| it.id.to_string() == typed);
    let found = found.ok_or_else(Refusal::not_found)?;
    may_change(&user.reader.actor, found.id)?;
    Ok(found)
}

pub async fn set(user: User, Path(typed): Path<String>, mut form: Form) -> Reply {
    let (language, person) = (user.language, person(&user, &typed).await?);
    let set = |form: &Form| {
        let number = form.text("number").to_owned();
        Ok(SetTelephone { person: person.id, number, code_by: form.chosen("codeBy")? })
    };
    if form.submit(&user, set).await?.is_some() {
        return go_to(&format!("{HERE}/{}/code", person.id));
    }
    form.suggest("number", person.telephone.unwrap_or_default());
    form.suggest("codeBy", Channel::Sms);
    Ok(form.page(t!(language, "set-telephone")).back(HERE, t!(language, "telephones")).with(form.post(|fields| html! {
        p.lead { (person.name) }
        (fields.input("tel", "number", t!(language, "telephone-number")).hint(t!(language, "telephone-unreadable")).autocomplete("tel").short())
        (fields.radios("codeBy", t!(language, "send-code-by"), choices(language, &[Channel::Sms, Channel::Voice])))
        (fields.submit(t!(language, "send-code"), Look::Primary))
    })))
}

pub async fn confirm(user: User, Path(typed): Path<String>, mut form: Form) -> Reply {
    let (language, person) = (user.language, person(&user, &typed).await?.id);
    let confirm = |form: &Form| Ok(ConfirmTelephone { person, code: form.text("code").to_owned() });
    if let Some(checked) = form.submit(&user, confirm).await?
        && form.absorb(checked)?.is_some()
    {
        return user.done(message!("done-telephone-confirmed"), HERE);
    }
    let lately = user.reader.pages(PageFilter::default(), Window::newest(50)).await?.rows;
    let code =
        lately.into_iter().find(|it| (it.notice, it.recipient) == (Notice::TelephoneCode, person));
    let delivery = deliveries::table(&user, code.as_slice()).await?;
    Ok(form.page(t!(language, "enter-code")).back(HERE, t!(language, "telephones")).with(html! {
        (form.post(|fields| html! {
            (fields.text("code", t!(language, "code-from-telephone")).autocomplete("one-time-code").short())
            (fields.submit(t!(language, "confirm"), Look::Primary))
        }))
        #pages data-live { (delivery) }
        p { a href={ (HERE) "/" (person) } { (t!(language, "send-another-code")) } }
    }))
}

pub async fn remove(user: User, Path(typed): Path<String>, form: Form) -> Reply {
    let person: Recipient = typed.parse().map_err(|_| Refusal::not_found())?;
    press(&user, form, RemoveTelephone { person }, |_| user.done(message!("done-removed"), HERE))
        .await
}

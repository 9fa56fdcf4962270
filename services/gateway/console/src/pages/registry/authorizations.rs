use maud::{Markup, html};
use quietband_gateway::read::AuthorizationFilter;
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    id::AuthorizationId,
    registry::{AcceptAuthorization, AuthorizationStatus, GrantAuthorization, RevokeAuthorization},
    table::authorization,
};
use quietband_workflows::{
    access::{self, Right},
    registry::may_move,
};

use super::directory::network_options;
use crate::{
    pages::At,
    parts::{Look, Names, Table, aside, link_button, pager, window},
    web::{Form, Reply, User},
};

const LIST: &str = "/authorizations";

pub async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let page = user.reader.authorizations(AuthorizationFilter::default(), window(&form)?).await?;
    let table = table(&user, &page.rows, true).await?;
    let new = html! { @if user.may(Right::RegisterAsAdministration) { (link_button("/authorizations/new", t!(language, "grant-authorization"), Look::Secondary)) } };
    Ok(user.page(t!(language, "authorizations")).beside(new).with(html! {
        p.lead { (t!(language, "authorizations-explained")) }
        #authorizations data-live { (table) (pager(&form, &page, |it| it.id)) }
    }))
}

async fn table(user: &User, rows: &[authorization::Model], with_actions: bool) -> Result<Markup> {
    let (reader, language) = (&user.reader, user.language);
    let networks =
        reader.networks_named(&rows.iter().map(|it| it.network_id).collect::<Vec<_>>()).await?;
    let rows = rows
        .iter()
        .filter_map(|it| Some((it, networks.iter().find(|network| network.id == it.network_id)?)));
    // Granting an authorization shows its grantor nothing of the terminal until it is accepted.
    let sees_terminal = |it: &authorization::Model, network| {
        it.status == AuthorizationStatus::Accepted || access::answers_for(&reader.actor, network)
    };
    let mut names = Names::default();
    names.organisations.extend(rows.clone().map(|(it, _)| it.administration_id));
    names.esims.extend(
        rows.clone()
            .filter(|(it, network)| sees_terminal(it, network))
            .filter_map(|(it, _)| it.esim_id),
    );
    let names = names.load(reader).await?;

    let rows = rows.map(|(it, network)| {
        let may = |next| with_actions && may_move(it, next, network, &reader.actor).is_ok();
        [
            html! {
                @match it.esim_id {
                    Some(esim) => @match names.find(esim) { Some(name) => (name), None => code { (esim) } },
                    None => (t!(language, "whole-fleet")),
                }
                (aside(&network.name))
            },
            html! { (names.of(it.administration_id)) },
            html! { (it.valid_from.date_naive()) " – " @if let Some(end) = it.valid_until { ((end - chrono::TimeDelta::seconds(1)).date_naive()) } },
            user.status(it.status),
            html! {
                @if may(AuthorizationStatus::Accepted) { a href={ (LIST) "/" (it.id) "/accept" } { (t!(language, "accept")) } }
                @if may(AuthorizationStatus::Revoked) { a href={ (LIST) "/" (it.id) "/revoke" } { (t!(language, "revoke")) } }
            },
        ]
    });
    let headings = [
        t!(language, "terminal"),
        t!(language, "granted-by"),
        t!(language, "valid"),
        t!(language, "status"),
        String::new(),
    ];
    Ok(html! { (Table::new(headings, rows, t!(language, "no-authorizations"))) })
}

pub async fn grant(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::RegisterAsAdministration)?;
    let grant = |form: &Form| {
        Ok(GrantAuthorization {
            network: form.id("network"),
            esim: form.optional_id("esim"),
            valid_from: form.day("validFrom")?,
            valid_until: form.end_of_day("validUntil")?,
        })
    };
    if form.submit(&user, grant).await?.is_some() {
        return user.done(message!("done-granted"), LIST);
    }
    let networks = network_options(&user, |_| true).await?;
    Ok(form.page(t!(language, "grant-authorization")).back(LIST, t!(language, "authorizations")).with(form.post(|fields| html! {
        (fields.select_or(t!(language, "choose"), "network", t!(language, "network"), networks))
        (fields.text("esim", t!(language, "terminal-identifier")).hint(t!(language, "hint-terminal-identifier")))
        (fields.input("date", "validFrom", t!(language, "first-day")).hint(t!(language, "hint-first-day")).short())
        (fields.input("date", "validUntil", t!(language, "last-day")).hint(t!(language, "hint-last-day")).short())
        (fields.submit(t!(language, "grant"), Look::Primary))
    })))
}

pub async fn accept(user: User, At(authorization): At<AuthorizationId>, mut form: Form) -> Reply {
    if form.submit(&user, |_| Ok(AcceptAuthorization { authorization })).await?.is_some() {
        return user.done(message!("done-accepted"), LIST);
    }
    ask(
        &user,
        &form,
        authorization,
        (t!(user.language, "accept-authorization"), t!(user.language, "accept-explained")),
        Look::Primary,
    )
    .await
}

pub async fn revoke(user: User, At(authorization): At<AuthorizationId>, mut form: Form) -> Reply {
    if form.submit(&user, |_| Ok(RevokeAuthorization { authorization })).await?.is_some() {
        return user.done(message!("done-revoked"), LIST);
    }
    ask(
        &user,
        &form,
        authorization,
        (t!(user.language, "revoke-authorization"), t!(user.language, "revoke-explained")),
        Look::Danger,
    )
    .await
}

async fn ask(
    user: &User,
    form: &Form,
    id: AuthorizationId,
    (title, consequence): (String, String),
    look: Look,
) -> Reply {
    let shown = table(user, &[user.reader.authorization(id).await?], false).await?;
    Ok(form.page(&title).wide().back(LIST, t!(user.language, "authorizations")).with(form.post(
        |fields| {
            html! {
                p.lead { (consequence) } (shown) (fields.submit(&title, look))
            }
        },
    )))
}

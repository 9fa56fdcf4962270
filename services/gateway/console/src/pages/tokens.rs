use maud::{Markup, html};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    account::{CreateToken, RevokeToken, TokenScope},
    actor::Credential,
    id::{Id, NetworkId, TokenId},
    table::token,
};
use quietband_workflows::access::Right;

use super::{At, directory::network_options};
use crate::{
    parts::{Look, Names, Table, Tone, aside, choices, link_button, tag},
    web::{Form, Reply, User, with_query},
};

pub async fn table(user: &User, tokens: &[token::Model]) -> Result<Markup> {
    let language = user.language;
    let mut names = Names::default();
    names.accounts.extend(tokens.iter().map(|token| token.account_id));
    let names = names.load(&user.reader).await?;
    let rows = tokens.iter().map(|token| {
        let is_this_one = user.reader.actor.credential == Credential::Token(token.id);
        [
            html! {
                @if token.label.is_empty() { (user.label(token.scope)) } @else { (token.label) }
                @if is_this_one { " " (tag(Tone::Busy, t!(language, "this-browser"))) }
                (aside(names.of(token.account_id)))
            },
            html! { (user.label(token.scope)) },
            html! { .stacked { (user.time(token.created_at)) } },
            html! { @match token.expires_at { Some(end) => .stacked { (user.time(end)) }, None => (t!(language, "never")) } },
            html! { a href=(with_query(&format!("/account/tokens/{}/revoke", token.id), [("next", &user.path)])) { (t!(language, "revoke")) } },
        ]
    });
    let headings = [
        t!(language, "name"),
        t!(language, "scope"),
        t!(language, "created"),
        t!(language, "expires"),
        String::new(),
    ];
    Ok(html! { (Table::new(headings, rows, String::new())) })
}

pub async fn create(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let create = |form: &Form| {
        let scope = form.chosen("scope")?;
        let networks = form
            .all("networks")
            .filter(|_| scope == TokenScope::Ncmc)
            .map(NetworkId::or_unknown)
            .collect();
        Ok(CreateToken {
            label: form.text("label").to_owned(),
            scope,
            networks,
            expires_at: form.end_of_day("expiresAt")?,
        })
    };
    if let Some(issued) = form.submit(&user, create).await? {
        return Ok(form.page(t!(language, "your-new-token")).with(html! {
            @match issued.secret {
                Some(secret) => { p.lead { (t!(language, "token-shown-once")) } p { code.secret { (secret.reveal()) } } },
                None => p.lead { (t!(language, "token-was-shown")) },
            }
            .buttons { (link_button("/account", t!(language, "continue"), Look::Primary)) }
        }));
    }
    form.suggest("scope", TokenScope::ReadOnly);
    let networks = network_options(&user, |network| {
        user.may(Right::ManageFleet) && network.operator_id == Some(user.me())
    })
    .await?;
    let scopes = [TokenScope::ReadOnly, TokenScope::Full, TokenScope::Ncmc];
    let scopes = choices(language, &scopes[..if networks.is_empty() { 2 } else { 3 }]);
    Ok(form.page(t!(language, "create-token")).back("/account", t!(language, "your-account")).with(form.post(|fields| html! {
        p.lead { (t!(language, "token-explained")) }
        (fields.text("label", t!(language, "name")).hint(t!(language, "hint-token-name")).autocomplete("off"))
        (fields.radios("scope", t!(language, "scope"), scopes))
        @if !networks.is_empty() { (fields.checkboxes("networks", t!(language, "ncmc-networks"), networks)) }
        (fields.input("date", "expiresAt", t!(language, "last-day")).hint(t!(language, "hint-last-day")).short())
        (fields.submit(t!(language, "create-token"), Look::Primary))
    })))
}

pub async fn revoke(user: User, At(token): At<TokenId>, mut form: Form) -> Reply {
    let (language, found) = (user.language, user.reader.token(token).await?);
    if form.submit(&user, |_| Ok(RevokeToken { token })).await?.is_some() {
        return user.done(message!("done-revoked"), form.next());
    }
    Ok(form.page(t!(language, "revoke-token")).back(form.next(), t!(language, "back")).with(
        form.post(|fields| {
            html! {
                p { strong { (found.label) } (aside(user.label(found.scope))) }
                p.lead { (t!(language, "revoke-token-explained")) }
                (fields.submit(t!(language, "revoke"), Look::Danger))
            }
        }),
    ))
}

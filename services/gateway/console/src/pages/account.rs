use maud::html;
use quietband_gateway::{read::Window, sign_in::linked_issuer};
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    account::{Language, UpdateProfile},
};
use quietband_workflows::account::SHORTEST_PASSWORD;

use super::{provider, tokens};
use crate::{
    parts::{Look, choices, facts, link_button, section},
    web::{Form, Reply, User},
};

pub async fn show(user: User, mut form: Form) -> Reply {
    let (language, account) = (user.language, &user.account);
    let update = |form: &Form| {
        Ok(UpdateProfile {
            name: form.text("name").to_owned(),
            language: form.choice("language"),
            time_zone: form.given("timeZone"),
        })
    };
    if form.submit(&user, update).await?.is_some() {
        return user.done(message!("done-saved"), "/account");
    }
    form.suggest("name", &account.name);
    form.suggest("language", account.language.map_or("", Language::code));
    form.suggest("timeZone", account.time_zone.as_deref().unwrap_or_default());
    let mut own = user.reader.tokens(Window::ALL).await?.rows;
    own.retain(|token| token.account_id == account.id);
    let own = tokens::table(&user, &own).await?;

    let second_factor = if account.second_factor.is_some() {
        t!(language, "remove-second-factor")
    } else {
        t!(language, "set-up-second-factor")
    };
    let password = if account.password_hash.is_some() { "/account/password" } else { "/password" };
    let ways_to_link = provider::ways_to_link(&user, account, "/account/provider").await?;
    let provider = match linked_issuer(account) {
        Some(issuer) => Some(
            html! { code { (issuer) } " " (user.button("/account/provider/remove", t!(language, "remove"), Look::Link)) },
        ),
        None => (!ways_to_link.is_empty()).then(|| html! { @for it in ways_to_link { (it) } }),
    };
    let signing_in = facts([
        (t!(language, "email"), html! { (account.email) }),
        (t!(language, "role"), html! { (user.label(account.role)) }),
        (
            t!(language, "password"),
            html! { a href=(password) { (t!(language, "change-password")) } },
        ),
        (
            t!(language, "second-factor"),
            html! {
                a href="/account/second-factor" { (second_factor) }
                @if let Some(factor) = &account.second_factor { span.aside { (t!(language, "recovery-codes-left", count = factor.recovery_codes.len())) } }
            },
        ),
    ].into_iter().chain(provider.map(|it| (t!(language, "own-provider"), it))));
    Ok(form.page(t!(language, "your-account")).wide().with(html! {
        .halves {
            section.panel { h2 { (t!(language, "profile")) } (form.post(|fields| html! {
                (fields.text("name", t!(language, "name")).autocomplete("name"))
                (fields.select_or(t!(language, "as-the-browser"), "language", t!(language, "language"), choices(language, Language::ALL)))
                (fields.select_or(t!(language, "as-the-browser"), "timeZone", t!(language, "time-zone"), user.zones(form.text("timeZone"))))
                (fields.submit(t!(language, "save"), Look::Primary))
            }))
                p { a href="/telephones" { (t!(language, "telephones")) } }
            }
            section.panel { h2 { (t!(language, "signing-in")) } (signing_in) }
        }
        (section(t!(language, "your-tokens"), link_button("/account/tokens/new", t!(language, "create-token"), Look::Secondary), own))
    }))
}

pub async fn change_password(user: User, mut form: Form) -> Reply {
    let language = user.language;
    if user.is_post {
        let changed = user
            .gateway()
            .change_password(
                &user.reader.actor,
                form.text("current").into(),
                form.text("password").into(),
            )
            .await;
        if form.absorb(changed)?.is_some() {
            return user.done(message!("done-password-changed"), "/account");
        }
    }
    Ok(form.page(t!(language, "change-password")).back("/account", t!(language, "your-account")).with(form.post(|fields| html! {
        (fields.input("password", "current", t!(language, "present-password")).autocomplete("current-password"))
        (fields.input("password", "password", t!(language, "new-password")).autocomplete("new-password").hint(t!(language, "hint-password", limit = SHORTEST_PASSWORD)))
        (fields.submit(t!(language, "change-password"), Look::Primary))
    })))
}

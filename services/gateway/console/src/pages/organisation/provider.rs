//! An organisation's own OpenID provider.

use maud::{Markup, html};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::account::{RemoveIdentityProvider, SetIdentityProvider};
use quietband_workflows::access::Right;

use super::HERE;
use crate::{
    pages::press,
    parts::{Look, facts, link_button, section},
    web::{Form, Reply, User},
};

const FORM: &str = "/organisation/provider";

pub async fn summary(user: &User) -> Result<Markup> {
    let (language, own) = (user.language, user.reader.identity_provider().await?);
    let body = match own {
        Some(it) => facts([
            (t!(language, "name"), html! { (it.name) }),
            (t!(language, "issuer"), html! { code { (it.issuer) } }),
        ]),
        None => html! { p.empty { (t!(language, "no-own-provider")) } },
    };
    Ok(section(
        t!(language, "own-provider"),
        link_button(FORM, t!(language, "change"), Look::Secondary),
        body,
    ))
}

pub async fn set_provider(user: User, mut form: Form) -> Reply {
    let (language, providers) = (user.language, &user.console.providers);
    user.must(Right::ManageOrganisation)?;
    let set = |form: &Form| {
        let [name, issuer, client_id] =
            ["name", "issuer", "clientId"].map(|it| form.text(it).to_owned());
        Ok(SetIdentityProvider {
            name,
            issuer,
            client_id,
            client_secret: form.given("clientSecret"),
        })
    };
    if form.submit(&user, set).await?.is_some() {
        return user.done(message!("done-saved"), FORM);
    }
    let mut state = html! {};
    if let Some(own) = providers.of(user.gateway(), Some(user.me())).await? {
        form.suggest("name", &own.name);
        form.suggest("issuer", &own.issuer);
        form.suggest("clientId", &own.client_id);
        let tried = own.try_discovery().await;
        state = html! {
            @match tried {
                Ok(()) => p.notice { (t!(language, "provider-answers")) " " a href="/account" { (t!(language, "your-account")) } },
                Err(error) => p.notice.danger { (t!(language, "provider-does-not-answer")) " " code { (format!("{error:#}")) } },
            }
            (user.button(&format!("{FORM}/remove"), t!(language, "remove"), Look::Danger))
        };
    }
    Ok(form.page(t!(language, "own-provider")).back(HERE, user.organisation.name.clone()).with(html! {
        (state)
        (form.post(|fields| html! {
            p.lead { (t!(language, "own-provider-explained")) }
            p { code { (providers.redirect_of(user.me())) } }
            (fields.text("name", t!(language, "name")).hint(t!(language, "hint-provider-name")))
            (fields.input("url", "issuer", t!(language, "issuer")).hint(t!(language, "hint-issuer")))
            (fields.text("clientId", t!(language, "client-id")).autocomplete("off"))
            (fields.input("password", "clientSecret", t!(language, "client-secret")).hint(t!(language, "hint-client-secret")).autocomplete("new-password"))
            (fields.submit(t!(language, "save"), Look::Primary))
        }))
    }))
}

pub async fn remove_provider(user: User, form: Form) -> Reply {
    let command = RemoveIdentityProvider { organisation: user.me() };
    press(&user, form, command, |_| user.done(message!("done-removed"), HERE)).await
}

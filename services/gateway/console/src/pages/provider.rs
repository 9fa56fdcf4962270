//! The way to an OpenID provider and back. It begins with a link, since the pages' policy lets no
//! form lead to another site.

use axum::extract::Path;
use maud::{Markup, html};
use quietband_gateway::sign_in::{Provider, ProviderVisit};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    account::UnlinkProvider,
    id::{AccountId, OrganisationId},
    reason,
    refusal::{ErrorCode, Refusal},
    secret::Secret,
    table::account,
};
use serde::{Deserialize, Serialize};

use super::{At, press, sign_in::admit};
use crate::{
    parts::{Look, link_button},
    web::{Biscuit, Form, Reply, User, Visit, go_to, with_query},
};

/// What the browser keeps while it is away.
#[derive(Serialize, Deserialize)]
struct Away {
    visit: ProviderVisit,
    organisation: Option<OrganisationId>,
    purpose: Purpose,
}

#[derive(Serialize, Deserialize)]
enum Purpose {
    SignIn { next: String },
    Link(AccountId),
    AcceptInvitation(Secret),
}

pub async fn ways_to_sign_in(visit: &Visit, next: &str) -> Result<Markup> {
    let (language, own) = (visit.language, visit.gateway().own_providers().await?);
    let address = |organisation: &str| {
        with_query("/sign-in/provider", [("organisation", organisation), ("next", next)])
    };
    Ok(html! {
        @if let Some(provider) = &visit.console.providers.installation { .buttons {
            (link_button(&address(""), t!(language, "sign-in-with", provider = provider.name.as_str()), Look::Secondary))
        } }
        @if !own.is_empty() {
            h2 { (t!(language, "sign-in-through-organisation")) }
            ul { @for (organisation, name) in own {
                li { a href=(address(&organisation.id.to_string())) { (organisation.name) } " " span.quiet { (name) } }
            } }
        }
    })
}

/// The form's token keeps another site from starting this.
pub async fn ways_to_link(
    visit: &Visit,
    account: &account::Model,
    path: &str,
) -> Result<Vec<Markup>> {
    let open = visit.console.providers.open_to(visit.gateway(), account.organisation_id).await?;
    let button = |provider: Provider| {
        let organisation = provider.organisation().map(|it| it.to_string()).unwrap_or_default();
        let query =
            [("organisation", organisation.as_str()), (Form::TOKEN, visit.form_token.as_str())];
        let text = t!(visit.language, "link-provider", provider = provider.name);
        link_button(&with_query(path, query), text, Look::Secondary)
    };
    Ok(open.into_iter().map(button).collect())
}

pub async fn sign_in(form: Form) -> Reply {
    leave(&form, Purpose::SignIn { next: form.next().to_owned() }).await
}

pub async fn link(user: User, form: Form) -> Reply {
    user.check_form_token(form.text(Form::TOKEN))?;
    leave(&form, Purpose::Link(user.account.id)).await
}

pub async fn accept_invitation(Path(key): Path<String>, form: Form) -> Reply {
    form.visit.check_form_token(form.text(Form::TOKEN))?;
    leave(&form, Purpose::AcceptInvitation(key.as_str().into())).await
}

pub async fn unlink(user: User, form: Form) -> Reply {
    let command = UnlinkProvider { account: user.account.id };
    press(&user, form, command, |_| user.done(message!("done-removed"), "/account")).await
}

async fn provider_of(visit: &Visit, organisation: Option<OrganisationId>) -> Result<Provider> {
    let found = visit.console.providers.of(visit.gateway(), organisation).await?;
    Ok(found.ok_or_else(Refusal::not_found)?)
}

async fn leave(form: &Form, purpose: Purpose) -> Reply {
    let organisation = form.optional_id("organisation");
    let (address, visit) = provider_of(&form.visit, organisation).await?.begin().await?;
    let away = serde_json::json!(Away { visit, organisation, purpose });
    form.visit.cookies.set(Biscuit::Provider, &away.to_string());
    go_to(address.as_str())
}

pub async fn return_from_installations(form: Form) -> Reply {
    come_back(form, None).await
}

pub async fn return_from_organisations(At(organisation): At<OrganisationId>, form: Form) -> Reply {
    come_back(form, Some(organisation)).await
}

async fn come_back(form: Form, from: Option<OrganisationId>) -> Reply {
    let (visit, gateway) = (&form.visit, form.visit.gateway());
    let provider = provider_of(visit, from).await?;
    let expired = || Refusal::new(ErrorCode::Unauthenticated, reason!("sign-in-expired"));
    let kept = visit.cookies.take(Biscuit::Provider).and_then(|it| serde_json::from_str(it).ok());
    let away: Away = kept.filter(|it: &Away| it.organisation == from).ok_or_else(expired)?;
    let identity = provider.identify(away.visit, form.text("state"), form.text("code")).await?;
    match away.purpose {
        Purpose::SignIn { next } => {
            let admission = gateway.sign_in_by_provider(&identity, &visit.visitor).await?;
            admit(
                visit,
                admission,
                Form::new(visit.clone(), vec![("next".to_owned(), next)]).next(),
            )
        }
        Purpose::AcceptInvitation(key) => {
            admit(visit, gateway.accept_by_provider(&key, &identity, &visit.visitor).await?, "/")
        }
        Purpose::Link(account) => {
            let user = User::try_from(visit.clone())?;
            if user.account.id != account {
                return Err(expired().into());
            }
            gateway.link_provider(&user.reader.actor, &identity).await?;
            user.done(message!("done-provider-linked"), "/account")
        }
    }
}

//! The first form of an empty installation. Its address has a key that only the host has seen.

use axum::extract::Path;
use maud::html;
use quietband_language::t;
use quietband_schema::{Choice, refusal::Refusal, registry::OrganisationKind, secret::Secret};
use quietband_workflows::{
    account::{SHORTEST_PASSWORD, password_fault},
    registry::BUREAU_SYMBOL,
};

use super::{correspondents::states, sign_in::admit};
use crate::{
    FirstOrganisation, FirstUser,
    parts::{Look, choices},
    web::{Form, Reply, Visit},
};

pub async fn first_user(visit: Visit, Path(key): Path<String>, mut form: Form) -> Reply {
    let (language, key) = (visit.language, Secret::from(key.as_str()));
    let setup = visit.console.setup.as_ref().filter(|it| it.key.digest() == key.digest());
    let (setup, gateway) = (setup.ok_or_else(Refusal::not_found)?, visit.gateway());
    if !gateway.is_empty().await? {
        return Err(Refusal::not_found().into());
    }
    if visit.is_post {
        let attempt = async {
            let organisation = match form.chosen("kind")? {
                OrganisationKind::Administration => {
                    FirstOrganisation::Symbol(form.text("symbol").to_owned())
                }
                OrganisationKind::Operator => {
                    FirstOrganisation::Operator(form.text("operator").to_owned())
                }
                OrganisationKind::Bureau => FirstOrganisation::Symbol(BUREAU_SYMBOL.to_owned()),
            };
            if let Some(fault) = password_fault(form.text("password")) {
                return Err(fault.at("password").into());
            }
            let (name, email) = (form.text("name").to_owned(), form.text("email").to_owned());
            let link = (setup.found)(FirstUser { organisation, name, email }).await?;
            gateway.set_password(&link, form.text("password").into(), &visit.visitor).await
        };
        let attempt = attempt.await;
        if let Some(admission) = form.absorb(attempt)? {
            return admit(&visit, admission, "/");
        }
    }
    Ok(form.page(t!(language, "set-up")).with(form.post(|fields| html! {
        p.lead { (t!(language, "set-up-explained")) }
        (fields.radios("kind", t!(language, "your-organisation-is"), choices(language, OrganisationKind::ALL)))
        (fields.select_or("–".to_owned(), "symbol", t!(language, "state-if-administration"), states()))
        (fields.text("operator", t!(language, "name-if-operator")).autocomplete("organization"))
        (fields.text("name", t!(language, "your-name")).autocomplete("name"))
        (fields.input("email", "email", t!(language, "email")).autocomplete("username"))
        (fields.input("password", "password", t!(language, "new-password")).autocomplete("new-password").hint(t!(language, "hint-password", limit = SHORTEST_PASSWORD)))
        (fields.submit(t!(language, "continue"), Look::Primary))
    })))
}

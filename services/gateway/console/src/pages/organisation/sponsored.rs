//! The Bureau's administrations, or an administration's operators.

use maud::{Markup, html};
use quietband_gateway::read::{OrganisationFilter, Window};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    registry::{OrganisationKind, RegisterAdministration, RegisterOperator},
    units::ItuSymbol,
};
use quietband_workflows::access::Right;

use super::HERE;
use crate::{
    parts::{Look, Table, Tone, aside, link_button, section, tag},
    web::{Form, Reply, User},
};

pub async fn list(user: &User) -> Result<Markup> {
    let language = user.language;
    let (title, add, filter) = if user.organisation.kind == OrganisationKind::Bureau {
        let filter = OrganisationFilter {
            kind: Some(OrganisationKind::Administration),
            ..OrganisationFilter::default()
        };
        (t!(language, "administrations"), t!(language, "register-administration"), filter)
    } else {
        (
            t!(language, "operators"),
            t!(language, "register-operator"),
            OrganisationFilter { sponsor: Some(user.me()), ..OrganisationFilter::default() },
        )
    };
    let mut sponsored = user.reader.organisations(filter, Window::ALL).await?.rows;
    sponsored.sort_by(|one, other| one.name.cmp(&other.name));
    let invitations = user.reader.invitations_of(&sponsored).await?;
    let rows = sponsored.iter().zip(invitations).map(|(it, invited)| {
        [
            html! { (it.name) (aside(it.symbol.as_deref().unwrap_or_default())) },
            html! { @match invited.as_deref() {
                None => (tag(Tone::Good, t!(language, "has-manager"))),
                Some([]) => (tag(Tone::Warning, t!(language, "has-no-manager"))),
                Some(invited) => @for person in invited { div {
                    (tag(Tone::Busy, t!(language, "invited"))) " " (person.email) " "
                    a href={ (HERE) "/people/" (person.id) "/disable" } { (t!(language, "cancel-invitation")) }
                } },
            } },
            html! { @if invited.is_some() { a href={ (HERE) "/invite?organisation=" (it.id) } { (t!(language, "invite-manager")) } } },
        ]
    });
    let table = Table::new(
        [t!(language, "name"), t!(language, "status"), String::new()],
        rows,
        t!(language, "no-organisations"),
    );
    Ok(section(
        title,
        link_button("/organisation/sponsor", add, Look::Secondary),
        html! { (table) },
    ))
}

/// Registers one, and goes on to invite its first manager.
pub async fn sponsor(user: User, mut form: Form) -> Reply {
    let (language, is_bureau) = (user.language, user.organisation.kind == OrganisationKind::Bureau);
    user.must(if is_bureau {
        Right::RegisterAdministrations
    } else {
        Right::RegisterAsAdministration
    })?;
    let registered = if is_bureau {
        form.submit(&user, |form| {
            Ok(RegisterAdministration {
                symbol: form.text("symbol").to_owned(),
                name: form.given("name"),
            })
        })
        .await?
    } else {
        form.submit(&user, |form| Ok(RegisterOperator { name: form.text("name").to_owned() }))
            .await?
    };
    if let Some(organisation) = registered {
        return user.done(
            message!("done-registered"),
            &format!("{HERE}/invite?organisation={organisation}"),
        );
    }
    let mut states: Vec<_> = ItuSymbol::all()
        .map(|symbol| (symbol.to_string(), format!("{} ({symbol})", symbol.name())))
        .collect();
    states.sort_by(|(_, one), (_, other)| one.cmp(other));
    let title = if is_bureau {
        t!(language, "register-administration")
    } else {
        t!(language, "register-operator")
    };
    Ok(form.page(title).back(HERE, &user.organisation.name).with(form.post(|fields| html! {
        @if is_bureau {
            (fields.select_or(t!(language, "choose"), "symbol", t!(language, "member-state"), states))
            (fields.text("name", t!(language, "name")).hint(t!(language, "hint-administration-name")))
        } @else {
            (fields.text("name", t!(language, "name")))
        }
        (fields.submit(t!(language, "register"), Look::Primary))
    })))
}

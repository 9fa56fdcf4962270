use maud::{Markup, html};
use quietband_gateway::read::Window;
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    account::{ChangeRole, DisableAccount, InviteAccount, Language, Role},
    id::{AccountId, OrganisationId},
    refusal::Refusal,
    registry::RequireSecondFactor,
    table::account,
};
use quietband_workflows::access::Right;

use super::HERE;
use crate::{
    pages::At,
    parts::{Look, Table, Tone, aside, choices, link_button, section, tag},
    web::{Failure, Form, Reply, User},
};

pub async fn list(user: &User) -> Result<Markup> {
    let (language, manages) = (user.language, user.may(Right::ManageOrganisation));
    let mut people = user.reader.accounts(Window::ALL).await?.rows;
    people.sort_by(|one, other| one.name.cmp(&other.name));
    let rows = people.iter().map(|person| {
        [
            html! { (person.name) (aside(&person.email)) },
            html! { (user.label(person.role)) " " @if person.joined_at.is_none() { (tag(Tone::Warning, t!(language, "invited"))) } },
            html! { @if person.second_factor.is_some() { (t!(language, "yes")) } @else { (t!(language, "no")) } },
            html! { @if manages {
                a href={ (HERE) "/people/" (person.id) "/role" } { (t!(language, "change-role")) }
                a href={ (HERE) "/people/" (person.id) "/disable" } { (t!(language, "close-account")) }
            } },
        ]
    });
    let headings =
        [t!(language, "name"), t!(language, "role"), t!(language, "second-factor"), String::new()];
    let invite = html! { @if manages { (link_button("/organisation/invite", t!(language, "invite-person"), Look::Secondary)) } };
    Ok(section(
        t!(language, "people"),
        invite,
        html! {
            (Table::new(headings, rows, String::new()))
            p.hint {
                (if user.organisation.requires_second_factor { t!(language, "second-factor-is-required") } else { t!(language, "second-factor-is-optional") })
                @if manages { " " a href="/organisation/second-factor" { (t!(language, "change-rule")) } }
            }
        },
    ))
}

/// A colleague; or, with `?organisation=`, the first manager of an organisation that one sponsors.
pub async fn invite(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageOrganisation)?;
    let organisation: Option<OrganisationId> = form.optional_id("organisation");
    let invite = |form: &Form| {
        let role = if organisation.is_some() { Role::Manager } else { form.chosen("role")? };
        Ok(InviteAccount {
            organisation,
            name: form.text("name").to_owned(),
            email: form.text("email").to_owned(),
            role,
            language: form.choice("language"),
        })
    };
    if form.submit(&user, invite).await?.is_some() {
        return user.done(message!("done-invited"), HERE);
    }
    form.suggest("role", Role::Member);
    form.suggest("language", language);
    let other = user.reader.organisations_named(organisation.as_slice()).await?.pop();
    let title = other.map_or_else(
        || t!(language, "invite-person"),
        |other| t!(language, "invite-first-manager", organisation = other.name),
    );
    Ok(form.page(title).back(HERE, &user.organisation.name).with(form.post(|fields| html! {
        p.lead { (t!(language, "invite-explained")) }
        (fields.text("name", t!(language, "name")).autocomplete("off"))
        (fields.input("email", "email", t!(language, "email")).autocomplete("off"))
        @if organisation.is_none() { (fields.radios("role", t!(language, "role"), choices(language, Role::ALL)).hint(t!(language, "hint-role"))) }
        (fields.select("language", t!(language, "language"), choices(language, Language::ALL)).short())
        (fields.submit(t!(language, "send-invitation"), Look::Primary))
    })))
}

pub async fn change_role(user: User, At(account): At<AccountId>, mut form: Form) -> Reply {
    let (language, person) = (user.language, colleague(&user, account).await?);
    if form
        .submit(&user, |form| Ok(ChangeRole { account, role: form.chosen("role")? }))
        .await?
        .is_some()
    {
        return user.done(message!("done-saved"), HERE);
    }
    form.suggest("role", person.role);
    Ok(form.page(person.name).back(HERE, &user.organisation.name).with(form.post(|fields| html! {
        (fields.radios("role", t!(language, "role"), choices(language, Role::ALL)).hint(t!(language, "hint-role")))
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

pub async fn disable(user: User, At(account): At<AccountId>, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageOrganisation)?;
    if form.submit(&user, |_| Ok(DisableAccount { account })).await?.is_some() {
        return user.done(message!("done-account-closed"), HERE);
    }
    // A sponsor comes here to cancel an invitation, and knows no colleague by that identifier.
    let person = user.reader.colleagues_among(&[account]).await?.pop();
    Ok(form
        .page(t!(language, "close-account"))
        .back(HERE, &user.organisation.name)
        .with(form.post(|fields| {
        html! {
            @if let Some(person) = &person { p { strong { (person.name) } (aside(&person.email)) } }
            p.lead { (t!(language, "close-account-explained")) }
            (fields.submit(t!(language, "close-account"), Look::Danger))
        }
    })))
}

pub async fn require_second_factor(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageOrganisation)?;
    if form
        .submit(&user, |form| {
            Ok(RequireSecondFactor { required: form.given("required").is_some() })
        })
        .await?
        .is_some()
    {
        return user.done(message!("done-saved"), HERE);
    }
    if user.organisation.requires_second_factor {
        form.suggest("required", true);
    }
    Ok(form.page(t!(language, "second-factor")).back(HERE, &user.organisation.name).with(form.post(|fields| html! {
        (fields.checkbox("required", t!(language, "require-second-factor")).hint(t!(language, "require-second-factor-hint")))
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

async fn colleague(user: &User, id: AccountId) -> Result<account::Model, Failure> {
    user.must(Right::ManageOrganisation)?;
    Ok(user.reader.colleagues_among(&[id]).await?.pop().ok_or_else(Refusal::not_found)?)
}

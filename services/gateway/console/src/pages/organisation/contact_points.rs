use maud::{Markup, html};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    account::Language,
    id::ContactPointId,
    registry::{AddContactPoint, OrganisationKind, RemoveContactPoint},
};
use quietband_workflows::access::Right;

use super::HERE;
use crate::{
    pages::{At, directory::network_options},
    parts::{Look, Names, Table, aside, choices, link_button, reach, section},
    web::{Form, Reply, User},
};

pub async fn list(user: &User) -> Result<Markup> {
    let (language, manages) = (user.language, user.may(Right::ManageContactPoints));
    let contacts = user.reader.contact_points_of(&[user.me()]).await?;
    let mut names = Names::default();
    names.networks.extend(contacts.iter().filter_map(|contact| contact.network_id));
    let names = names.load(&user.reader).await?;
    let rows = contacts.iter().map(|contact| {
        [
            html! { (contact.name) @if let Some(network) = contact.network_id { (aside(names.of(network))) } },
            reach(contact),
            html! { (user.label(contact.language)) },
            html! { @if manages { a href={ (HERE) "/contact-points/" (contact.id) "/remove" } { (t!(language, "remove")) } } },
        ]
    });
    let headings =
        [t!(language, "name"), t!(language, "reached-at"), t!(language, "language"), String::new()];
    let add = html! { @if manages { (link_button("/organisation/contact-points/new", t!(language, "add-contact-point"), Look::Secondary)) } };
    Ok(section(
        t!(language, "contact-points"),
        add,
        html! { (Table::new(headings, rows, t!(language, "no-contact-points"))) },
    ))
}

pub async fn add_contact_point(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::ManageContactPoints)?;
    let add = |form: &Form| {
        Ok(AddContactPoint {
            network: form.optional_id("network"),
            name: form.text("name").to_owned(),
            email: form.text("email").to_owned(),
            telephone: form.given("telephone"),
            language: form.choice("language"),
        })
    };
    if form.submit(&user, add).await?.is_some() {
        return user.done(message!("done-saved"), HERE);
    }
    form.suggest("language", language);
    let networks = network_options(&user, |network| network.operator_id == Some(user.me())).await?;
    Ok(form.page(t!(language, "add-contact-point")).back(HERE, &user.organisation.name).with(form.post(|fields| html! {
        p.lead { (t!(language, "contact-point-explained")) }
        @if user.organisation.kind == OrganisationKind::Operator { (fields.select("network", t!(language, "network"), networks)) }
        (fields.text("name", t!(language, "name")).hint(t!(language, "hint-contact-name")).autocomplete("off"))
        (fields.input("email", "email", t!(language, "email")).autocomplete("off"))
        (fields.input("tel", "telephone", t!(language, "telephone")).autocomplete("off").short())
        (fields.select("language", t!(language, "language"), choices(language, Language::ALL)).short())
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

pub async fn remove_contact_point(
    user: User,
    At(contact_point): At<ContactPointId>,
    mut form: Form,
) -> Reply {
    let language = user.language;
    user.must(Right::ManageContactPoints)?;
    if form.submit(&user, |_| Ok(RemoveContactPoint { contact_point })).await?.is_some() {
        return user.done(message!("done-removed"), HERE);
    }
    let contact = user.reader.contact_point(contact_point).await?;
    Ok(form.page(t!(language, "remove-contact-point")).back(HERE, &user.organisation.name).with(
        form.post(|fields| {
            html! {
                p { strong { (contact.name) } (aside(&contact.email)) }
                p.lead { (t!(language, "remove-contact-point-explained")) }
                (fields.submit(t!(language, "remove"), Look::Danger))
            }
        }),
    ))
}

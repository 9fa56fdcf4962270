//! A manager's forms for correspondents and their networks.

use maud::html;
use quietband_language::{message, t};
use quietband_schema::{
    Choice,
    account::{InviteAccount, Language, Role},
    id::{NetworkId, OrganisationId},
    refusal::Refusal,
    registry::{CorrespondentContact, NoteNetwork, OrganisationKind, SaveCorrespondent},
};
use quietband_workflows::{access::Right, registry::correspondents::Correspondent, typed};

use super::{HERE, states};
use crate::{
    pages::{At, press},
    parts::{Look, choices},
    web::{Form, Reply, User, answers::Answers},
};

pub async fn add(user: User, form: Form) -> Reply {
    edit(user, form, None).await
}

pub async fn change(user: User, At(id): At<OrganisationId>, mut form: Form) -> Reply {
    let known = user.reader.correspondent(id).await?;
    let details = &known.details;
    form.suggest("name", &known.name);
    form.suggest("language", details.language);
    form.suggest("postalAddress", details.postal_address.as_deref().unwrap_or_default());
    if details.automatic_reminders {
        form.suggest("automaticReminders", "true");
    }
    for (index, it) in details.contact_points.iter().enumerate() {
        for (name, value) in [
            ("email", Some(&it.email)),
            ("name", it.name.as_ref()),
            ("telephone", it.telephone.as_ref()),
        ] {
            form.suggest(
                &format!("contactPoints.{index}.{name}"),
                value.cloned().unwrap_or_default(),
            );
        }
    }
    edit(user, form, Some(known)).await
}

async fn edit(user: User, mut form: Form, known: Option<Correspondent>) -> Reply {
    let language = user.language;
    user.must(Right::ManageCorrespondents)?;
    let count = form.close_up("contactPoints", "");
    let save = |form: &Form| {
        let contact = |index| {
            let given = |name| form.given(&format!("contactPoints.{index}.{name}"));
            CorrespondentContact {
                email: given("email").unwrap_or_default(),
                name: given("name"),
                telephone: given("telephone"),
            }
        };
        Ok(SaveCorrespondent {
            correspondent: known.as_ref().map(|it| it.id),
            kind: known.as_ref().map_or_else(|| form.chosen("kind"), |it| Ok(it.kind))?,
            symbol: form.given("symbol"),
            name: form.given("name"),
            contact_points: (0..count).map(contact).collect(),
            postal_address: form.given("postalAddress"),
            language: form.choice("language"),
            automatic_reminders: form.given("automaticReminders").is_some(),
        })
    };
    if form.submit(&user, save).await?.is_some() {
        return user
            .done(message!("done-saved"), if form.next() == "/" { HERE } else { form.next() });
    }
    let title =
        known.as_ref().map_or_else(|| t!(language, "add-correspondent"), |it| it.name.clone());
    Ok(form.page(title).back(HERE, t!(language, "correspondents")).with(form.post(|fields| html! {
        @if known.is_none() {
            (fields.radios("kind", t!(language, "kind"), choices(language, OrganisationKind::ALL)))
            (fields.select_or("–".to_owned(), "symbol", t!(language, "state-if-administration"), states()))
        }
        (fields.text("name", t!(language, "name")).hint(t!(language, "hint-correspondent-name")))
        (fields.select("language", t!(language, "language-of-letters"), choices(language, Language::ALL)).short())
        (fields.area("postalAddress", t!(language, "postal-address")))
        @for index in 0..count + 2 { fieldset.panel {
            legend { (t!(language, "contact-point")) " " (index + 1) }
            (fields.input("email", &format!("contactPoints.{index}.email"), t!(language, "email")))
            .pair {
                (fields.text(&format!("contactPoints.{index}.name"), t!(language, "desk-or-person")))
                (fields.input("tel", &format!("contactPoints.{index}.telephone"), t!(language, "telephone")))
            }
        } }
        (fields.checkbox("automaticReminders", t!(language, "automatic-reminders")))
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

pub async fn note_network(user: User, mut form: Form) -> Reply {
    let (language, is_own) = (user.language, user.organisation.kind == OrganisationKind::Operator);
    user.must(Right::ManageCorrespondents)?;
    let note = |form: &Form| {
        let mut answers = Answers::of(form);
        let (longitude, bands) = (
            answers.required("longitude", typed::orbital_position),
            answers.optional("bands", typed::bands),
        );
        answers.finish(longitude.map(|longitude| NoteNetwork {
            name: form.text("name").to_owned(),
            longitude,
            orbit: quietband_schema::registry::Orbit::at(longitude),
            bands,
            administration: form.text("administration").to_owned(),
            administration_email: form.given("administrationEmail"),
            operator: form.given("operator"),
            operator_email: form.given("operatorEmail"),
            language: form.choice("language"),
        }))
    };
    if form.submit(&user, note).await?.is_some() {
        return user.done(
            message!("done-saved"),
            if form.given("next").is_some() { form.next() } else { HERE },
        );
    }
    Ok(form.page(t!(language, "note-network")).back(HERE, t!(language, "correspondents")).with(form.post(|fields| html! {
        p.lead { (if is_own { t!(language, "own-network-explained") } else { t!(language, "note-network-explained") }) }
        (fields.text("name", t!(language, "network-name")))
        (fields.text("longitude", t!(language, "satellite-longitude")).hint(t!(language, "hint-orbital-position")).short())
        (fields.text("bands", t!(language, "bands-optional")).hint(t!(language, "hint-noted-bands")))
        (fields.select_or(t!(language, "choose"), "administration", t!(language, "notifying-administration"), states()))
        (fields.text("administrationEmail", t!(language, "administration-email")).hint(t!(language, "hint-several-addresses")))
        @if !is_own {
            (fields.text("operator", t!(language, "operator-optional")))
            (fields.text("operatorEmail", t!(language, "operator-email")))
        }
        (fields.select("language", t!(language, "language-of-letters"), choices(language, Language::ALL)).short())
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

/// Its cases keep it.
pub async fn remove_network(user: User, At(id): At<NetworkId>, form: Form) -> Reply {
    let it = Some(user.reader.network(id).await?).filter(|it| it.owner_id == Some(user.me()));
    let it = it.ok_or_else(Refusal::not_found)?;
    let notifier = user.reader.organisations_named(&[it.notifying_administration_id]).await?;
    let operator = user.reader.organisations_named(it.operator_id.as_slice()).await?;
    let note = NoteNetwork {
        longitude: it.longitude(),
        orbit: it.orbit,
        name: it.name,
        bands: Some(Vec::new()),
        administration: notifier.iter().filter_map(|it| it.stated_symbol()).collect(),
        operator: operator.into_iter().next().map(|it| it.name),
        ..NoteNetwork::default()
    };
    press(&user, form, note, |_| user.done(message!("done-removed"), HERE)).await
}

pub async fn invite(user: User, At(id): At<OrganisationId>, mut form: Form) -> Reply {
    let (language, it) = (user.language, user.reader.correspondent(id).await?);
    user.must(Right::ManageCorrespondents)?;
    let invite = |form: &Form| {
        let (name, email) = (form.text("name").to_owned(), form.text("email").to_owned());
        Ok(InviteAccount {
            organisation: Some(id),
            name,
            email,
            role: Role::Manager,
            language: Some(it.details.language),
        })
    };
    if form.submit(&user, invite).await?.is_some() {
        return user.done(message!("done-invited"), HERE);
    }
    Ok(form
        .page(t!(language, "invite-correspondent"))
        .back(HERE, t!(language, "correspondents"))
        .with(form.post(|fields| {
            html! {
                p.lead { (t!(language, "invite-correspondent-explained", name = it.name.as_str())) }
                (fields.text("name", t!(language, "name")))
                (fields.input("email", "email", t!(language, "email")))
                (fields.submit(t!(language, "send-invitation"), Look::Primary))
            }
        })))
}

//! What the registries put on a home page.

use maud::{Markup, html};
use quietband_gateway::read::{
    AgreementFilter, AuthorizationFilter, ExaminationFilter, NetworkFilter, OrganisationFilter,
    Window,
};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::registry::{AgreementStatus, AuthorizationStatus, OrganisationKind};
use quietband_workflows::access::Right;

use crate::{
    pages::home::{Debt, MOST},
    parts::{Names, Table, section},
    web::User,
};

pub async fn debts(user: &User) -> Result<Vec<Debt>> {
    if user.may(Right::Examine) {
        return in_examinations(user).await;
    }
    if !user.may(Right::ManageFleet) {
        return Ok(Vec::new());
    }
    let (reader, language, me) = (&user.reader, user.language, user.me());
    let debt = |what, href, about: &str| Debt { what, href, about: html! { (about) }, due: None };
    let networks = reader
        .networks(NetworkFilter { organisation: Some(me), ..NetworkFilter::default() }, Window::ALL)
        .await?
        .rows;
    let unaccepted = AuthorizationFilter {
        status: Some(vec![AuthorizationStatus::Granted]),
        ..AuthorizationFilter::default()
    };
    let mut granted = reader.authorizations(unaccepted, Window::oldest(MOST)).await?.rows;
    granted.retain(|it| networks.iter().any(|network| network.id == it.network_id));
    let mut names = Names::default();
    names.organisations.extend(granted.iter().map(|it| it.administration_id));
    let names = names.load(reader).await?;
    let mut debts = Vec::from_iter(granted.iter().map(|it| {
        debt(
            t!(language, "debt-authorization"),
            format!("/authorizations/{}/accept", it.id),
            names.of(it.administration_id),
        )
    }));

    let contacts = reader.contact_points_of(&[me]).await?;
    let add = |query: String, about: &str| {
        debt(
            t!(language, "debt-contact-point"),
            format!("/organisation/contact-points/new{query}"),
            about,
        )
    };
    let uncovered = networks.iter().filter(|it| {
        it.operator_id == Some(me)
            && contacts.iter().all(|contact| contact.network_id != Some(it.id))
    });
    debts.extend(uncovered.map(|network| add(format!("?network={}", network.id), &network.name)));
    if user.organisation.kind == OrganisationKind::Administration && contacts.is_empty() {
        debts.push(add(String::new(), &user.organisation.name));
    }
    debts.extend(in_agreements(user).await?);
    let owed = reader.missing_commitments(None).await?.into_iter();
    debts.extend(owed.filter(|(network, _)| network.notifying_administration_id == me).map(
        |(network, kinds)| {
            let first = kinds.first().map(|kind| format!("&kind={kind}")).unwrap_or_default();
            debt(
                t!(language, "make-commitment"),
                format!("/commitments/new?network={}{first}", network.id),
                &network.name,
            )
        },
    ));
    Ok(debts)
}

async fn in_agreements(user: &User) -> Result<Vec<Debt>> {
    let agreements = user.reader.agreements(AgreementFilter::default(), Window::ALL).await?.rows;
    let debts = agreements.into_iter().filter_map(|it| {
        let (what, due) = match it.status {
            AgreementStatus::Proposed if it.grantor_id == user.me() => {
                (t!(user.language, "debt-proposal"), None)
            }
            AgreementStatus::Agreed if it.warned => {
                (t!(user.language, "debt-lapsing"), it.terms.valid_until)
            }
            _ => return None,
        };
        Some(Debt {
            what,
            href: format!("/agreements/{}", it.id),
            about: html! { (user.label(it.kind)) },
            due,
        })
    });
    Ok(debts.collect())
}

async fn in_examinations(user: &User) -> Result<Vec<Debt>> {
    let filings = user.reader.examinations(ExaminationFilter::default(), Window::ALL).await?.rows;
    let debts = filings
        .into_iter()
        .filter(|it| it.draft.is_some() || it.publication.is_none())
        .map(|it| Debt {
            what: if it.draft.is_some() {
                t!(user.language, "debt-publication")
            } else {
                t!(user.language, "debt-examination")
            },
            href: format!("/examinations/{}", it.id),
            about: html! { (it.type_name) },
            due: None,
        });
    Ok(debts.collect())
}

/// Whom a report could not reach through a contact point.
pub async fn gaps_in_directory(user: &User) -> Result<Markup> {
    let (reader, language) = (&user.reader, user.language);
    let organisations =
        reader.organisations(OrganisationFilter::default(), Window::ALL).await?.rows;
    let contacts =
        reader.contact_points_of(&organisations.iter().map(|it| it.id).collect::<Vec<_>>()).await?;
    let mut networks = reader.networks(NetworkFilter::default(), Window::ALL).await?.rows;
    networks.retain(|network| !network.bands.is_empty());

    let silent = organisations.iter().filter(|it| {
        it.kind == OrganisationKind::Administration
            && contacts.iter().all(|c| c.organisation_id != it.id)
    });
    let unwatched = networks
        .iter()
        .filter(|it| contacts.iter().all(|contact| contact.network_id != Some(it.id)));
    let rows = silent
        .map(|it| [html! { (it.name) }, html! { (t!(language, "gap-administration")) }])
        .chain(unwatched.map(|it| [html! { (it.name) }, html! { (t!(language, "gap-network")) }]));
    let gaps =
        Table::new([t!(language, "name"), t!(language, "gap")], rows, t!(language, "no-gaps"));
    Ok(section(t!(language, "gaps-in-directory"), html! {}, html! { (gaps) }))
}

mod forms;

pub use forms::{accept, amend, end, propose, refuse};
use maud::{Markup, html};
use quietband_check::Overlay;
use quietband_gateway::read::AgreementFilter;
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    Choice, Time, id::AgreementId, registry::AgreementStatus, table::agreement::Model,
};
use quietband_workflows::{
    access::Right,
    registry::agreement::{Step, may_take},
};

use super::{
    directory::link,
    parts::{backdated, bands, dated_filters, days, history, known, registry_tabs, shown},
};
use crate::{
    pages::At,
    parts::{
        Look, Names, Table, Tone, aside, button_if, choices, link_button, map, pager, tag, typed,
        window,
    },
    web::{Form, Reply, User, answers::as_of},
};

const LIST: &str = "/agreements";

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let as_of = form.absorb(as_of(&form))?.flatten();
    let filter = AgreementFilter { network: None, status: form.choice_as_list("status"), as_of };
    let page = user.reader.agreements(filter, window(&form)?).await?;
    let table = table(&user, &page.rows, as_of.unwrap_or(user.now)).await?;
    let new = button_if(
        user.may(Right::ManageFleet),
        "/agreements/new",
        t!(language, "propose-agreement"),
    );
    Ok(user.page(t!(language, "agreements")).beside(new).with(html! {
        (registry_tabs(&user))
        p.lead { (t!(language, "agreements-explained")) }
        (dated_filters(&form, |fields| html! {
            (fields.select_or(t!(language, "any"), "status", t!(language, "status"), choices(language, AgreementStatus::ALL)))
        }))
        #agreements data-live { (table) (pager(&form, &page, |it| it.id)) }
    }))
}

pub async fn table(user: &User, agreements: &[Model], at: Time) -> Result<Markup> {
    let (language, mut names) = (user.language, Names::default());
    names.organisations.extend(agreements.iter().map(|it| it.grantor_id));
    names.networks.extend(agreements.iter().map(|it| it.network_id));
    let names = names.load(&user.reader).await?;
    let rows = agreements.iter().map(|it| {
        [
            html! { a href={ (LIST) "/" (it.id) } { (user.label(it.kind)) } @if let Some(figure) = figure(user, it) { (aside(figure)) } },
            html! { (names.of(it.grantor_id)) },
            html! { (names.of(it.network_id)) },
            days(user, it.terms.valid_from, it.terms.valid_until),
            standing(user, it, at),
        ]
    });
    let headings = [
        t!(language, "agreement"),
        t!(language, "state"),
        t!(language, "network"),
        t!(language, "valid"),
        t!(language, "status"),
    ];
    Ok(html! { (Table::new(headings, rows, t!(language, "no-agreements"))) })
}

pub async fn show(user: User, At(id): At<AgreementId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let it = reader.agreement(id).await?;
    let (network, versions) = (reader.network(it.network_id).await?, reader.history(&it).await?);
    let history = history(&user, &versions, |it| html! {
        (user.status(it.status)) " " (figure(&user, it).unwrap_or_default())
        div { (days(&user, it.terms.valid_from, it.terms.valid_until)) }
        (bands(&it.terms.bands, String::new()))
        @if let Some(file) = it.document_id { div { a href={ "/files/" (file) } { (t!(language, "signed-document")) } } }
    }).await?;
    let actions = html! {
        (standing(&user, &it, user.now))
        @if versions.iter().any(|it| it.is_backdated()) { (backdated(&user)) }
        @for (step, path, name, look) in [
            (Step::Accept, "accept", t!(language, "accept"), Look::Primary),
            (Step::Amend, "amend", t!(language, "amend"), Look::Secondary),
            (Step::Refuse, "refuse", t!(language, "refuse"), Look::Secondary),
            (Step::End, "end", ending(&user, &it), Look::Secondary),
        ] {
            @if may_take(step, &it, &network, &reader.actor).is_ok() { (link_button(&format!("{LIST}/{id}/{path}"), name, look)) }
        }
    };
    let body = html! { (particulars(&user, &it).await?) (history) };
    Ok(user
        .page(user.label(it.kind))
        .back(LIST, t!(language, "agreements"))
        .beside(actions)
        .with(body))
}

async fn particulars(user: &User, it: &Model) -> Result<Markup> {
    let (reader, language) = (&user.reader, user.language);
    let mut names = Names::default();
    names.organisations.push(it.grantor_id);
    names.texts.extend(it.remarks_id);
    let names = names.load(reader).await?;
    let document = reader.attachments_named(it.document_id.as_slice()).await?.pop();
    let facts = known([
        (t!(language, "state"), shown(names.find(it.grantor_id))),
        (t!(language, "network"), Some(link(&reader.network(it.network_id).await?))),
        (t!(language, "limits"), shown(figure(user, it))),
        (t!(language, "bands"), Some(bands(&it.terms.bands, t!(language, "whole-band")))),
        (t!(language, "valid"), Some(days(user, it.terms.valid_from, it.terms.valid_until))),
        (t!(language, "area"), shown(it.area_id.is_none().then(|| t!(language, "anywhere")))),
        (t!(language, "reference"), shown(it.terms.reference.as_ref())),
        (
            t!(language, "signed-document"),
            document.map(|file| html! { a href={ "/files/" (file.id) } { (file.name) } }),
        ),
        (t!(language, "remarks"), it.remarks_id.map(|id| typed(names.of(id)))),
    ]);
    let areas = reader.shape(it.area_id).await?.unwrap_or_default();
    Ok(
        html! { (facts) (map(None, Overlay { title: t!(language, "area"), areas, mark: None }).await?) },
    )
}

fn figure(user: &User, it: &Model) -> Option<String> {
    let language = user.language;
    (it.terms.distance.map(|it| t!(language, "down-to-distance", distance = it.to_string())))
        .or(it.terms.eirp.map(|it| t!(language, "up-to-eirp", level = it.0.to_string())))
        .or(it.terms.excess.map(|it| t!(language, "above-the-masks", level = it.to_string())))
}

fn ending(user: &User, it: &Model) -> String {
    match it.status {
        AgreementStatus::Proposed => t!(user.language, "withdraw"),
        _ => t!(user.language, "end-agreement"),
    }
}

fn standing(user: &User, it: &Model, at: Time) -> Markup {
    let has_begun =
        it.status == AgreementStatus::Agreed && it.terms.valid_from.is_none_or(|from| from <= at);
    match it.terms.valid_until {
        _ if !has_begun => user.status(it.status),
        Some(end) if end <= at => user.status(AgreementStatus::Lapsed),
        _ => tag(Tone::Good, t!(user.language, "in-force")),
    }
}

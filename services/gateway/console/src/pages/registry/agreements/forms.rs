use maud::{Markup, html};
use quietband_gateway::read::{OrganisationFilter, Window};
use quietband_language::{message, t};
use quietband_schema::{
    Choice, Time,
    id::AgreementId,
    refusal::Refusal,
    registry::*,
    table::agreement::Model,
    units::{Dbw, Decibels, Kilometres},
};
use quietband_workflows::{
    access::{self, Right},
    registry::agreement::{Step, may_take},
};

use super::{LIST, ending, particulars};
use crate::{
    pages::{
        At,
        registry::{
            directory::network_options,
            parts::{last_day, typed_bands},
        },
    },
    parts::{Fields, Look, choices},
    web::{
        Failure, Form, Reply, User,
        answers::{Answers, WithFiles, file_field, upload},
    },
};

pub async fn propose(user: User, WithFiles(mut form): WithFiles) -> Reply {
    let language = user.language;
    user.must(Right::ManageFleet)?;
    let propose = |form: &Form| {
        let kind = form.chosen("kind")?;
        Ok(ProposeAgreement {
            network: form.id("network"),
            grantor: form.id("grantor"),
            kind,
            terms: terms(form, kind, &AgreementTerms::default())?,
            area: upload(form, "area")?,
            document: upload(form, "document")?,
        })
    };
    if let Some(id) = form.submit(&user, propose).await? {
        return user.done(message!("done-proposed"), &format!("{LIST}/{id}"));
    }
    form.suggest("kind", AgreementKind::Coastal);
    let networks =
        network_options(&user, |network| access::answers_for(&user.reader.actor, network)).await?;
    let filter = OrganisationFilter {
        kind: Some(OrganisationKind::Administration),
        ..OrganisationFilter::default()
    };
    let mut states = user.reader.organisations(filter, Window::ALL).await?.rows;
    states.sort_by(|one, other| one.name.cmp(&other.name));
    let states = states.into_iter().map(|it| (it.id.to_string(), it.name)).collect();
    Ok(form.page(t!(language, "propose-agreement")).back(LIST, t!(language, "agreements")).with(form.post_to(&user.here(), true, |fields| html! {
        (fields.select("network", t!(language, "network"), networks))
        (fields.select_or(t!(language, "choose"), "grantor", t!(language, "state"), states))
        (fields.radios("kind", t!(language, "agreement"), choices(language, AgreementKind::ALL)))
        (terms_fields(&form, fields, AgreementKind::ALL))
        (fields.submit(t!(language, "propose"), Look::Primary))
    })))
}

pub async fn accept(
    user: User,
    At(agreement): At<AgreementId>,
    WithFiles(mut form): WithFiles,
) -> Reply {
    let (language, here) = (user.language, format!("{LIST}/{agreement}"));
    let accept =
        |form: &Form| Ok(AcceptAgreement { agreement, document: upload(form, "document")? });
    if form.submit(&user, accept).await?.is_some() {
        return user.done(message!("done-agreed"), &here);
    }
    let it = open(&user, agreement, Step::Accept).await?;
    let shown = particulars(&user, &it).await?;
    Ok(form.page(user.label(it.kind)).back(&here, t!(language, "back")).with(form.post_to(&user.here(), true, |fields| html! {
        p.lead { (t!(language, "agreeing-explained")) }
        (shown)
        (file_field(&form, fields, "document", t!(language, "signed-document"), t!(language, "hint-document")))
        (fields.submit(t!(language, "agree"), Look::Primary))
    })))
}

pub async fn amend(
    user: User,
    At(agreement): At<AgreementId>,
    WithFiles(mut form): WithFiles,
) -> Reply {
    let (language, here) = (user.language, format!("{LIST}/{agreement}"));
    let it = open(&user, agreement, Step::Amend).await?;
    let amend = |form: &Form| {
        Ok(AmendAgreement {
            agreement,
            terms: terms(form, it.kind, &it.terms)?,
            area: upload(form, "area")?,
            anywhere: form.given("anywhere").is_some(),
            document: upload(form, "document")?,
        })
    };
    if form.submit(&user, amend).await?.is_some() {
        return user.done(message!("done-agreed"), &here);
    }
    for (name, value) in [
        ("terms.reference", it.terms.reference.clone()),
        ("terms.distance", it.terms.distance.map(|it| it.0.to_string())),
        ("terms.eirp", it.terms.eirp.map(|it| it.0.to_string())),
        ("terms.excess", it.terms.excess.map(|it| it.0.to_string())),
        ("terms.bands", Some(typed_bands(&it.terms.bands))),
        ("terms.validFrom", it.terms.valid_from.map(|it| it.date_naive().to_string())),
        ("terms.validUntil", it.terms.valid_until.map(|it| last_day(it).to_string())),
    ] {
        form.suggest(name, value.unwrap_or_default());
    }
    Ok(form
        .page(user.label(it.kind))
        .back(&here, t!(language, "back"))
        .with(form.post_to(&user.here(), true, |fields| {
        html! {
            p.lead { (t!(language, "amending-explained")) }
            (terms_fields(&form, fields, &[it.kind]))
            @if it.area_id.is_some() { (fields.checkbox("anywhere", t!(language, "drop-area"))) }
            (fields.submit(t!(language, "agree"), Look::Primary))
        }
    })))
}

pub async fn refuse(user: User, At(agreement): At<AgreementId>, mut form: Form) -> Reply {
    if form
        .submit(&user, |form| Ok(RefuseAgreement { agreement, remarks: form.given("remarks") }))
        .await?
        .is_some()
    {
        return user.done(message!("done-other-side-told"), &format!("{LIST}/{agreement}"));
    }
    close(&user, &form, &open(&user, agreement, Step::Refuse).await?, t!(user.language, "refuse"))
        .await
}

pub async fn end(user: User, At(agreement): At<AgreementId>, mut form: Form) -> Reply {
    if form
        .submit(&user, |form| Ok(EndAgreement { agreement, remarks: form.given("remarks") }))
        .await?
        .is_some()
    {
        return user.done(message!("done-other-side-told"), &format!("{LIST}/{agreement}"));
    }
    let it = open(&user, agreement, Step::End).await?;
    close(&user, &form, &it, ending(&user, &it)).await
}

async fn close(user: &User, form: &Form, it: &Model, step: String) -> Reply {
    let (language, shown) = (user.language, particulars(user, it).await?);
    Ok(form
        .page(user.label(it.kind))
        .back(&format!("{LIST}/{}", it.id), t!(language, "back"))
        .with(form.post(|fields| {
            html! {
                p.lead { (t!(language, "ending-explained")) }
                (shown)
                (fields.area("remarks", t!(language, "remarks-optional")))
                (fields.submit(step, Look::Danger))
            }
        })))
}

async fn open(user: &User, id: AgreementId, step: Step) -> Result<Model, Failure> {
    let it = user.reader.agreement(id).await?;
    may_take(step, &it, &user.reader.network(it.network_id).await?, &user.reader.actor)?;
    Ok(it)
}

/// A day that is left as it was shown keeps its time of day.
fn terms(
    form: &Form,
    kind: AgreementKind,
    old: &AgreementTerms,
) -> Result<AgreementTerms, Refusal> {
    let kept = |day: Option<Time>, old: Option<Time>, of: fn(Time) -> chrono::NaiveDate| {
        if day.map(of) == old.map(of) { old } else { day }
    };
    let mut answers = Answers::of(form);
    let mut figure =
        |name, its_kind| (kind == its_kind).then(|| answers.figure(name, f64::from)).flatten();
    let terms = AgreementTerms {
        reference: form.given("terms.reference"),
        distance: figure("terms.distance", AgreementKind::Coastal).map(Kilometres),
        eirp: figure("terms.eirp", AgreementKind::HorizonEirp).map(Dbw),
        excess: figure("terms.excess", AgreementKind::Pfd).map(Decibels),
        bands: answers.bands("terms.bands"),
        valid_from: kept(form.day("terms.validFrom")?, old.valid_from, |it| it.date_naive()),
        valid_until: kept(form.end_of_day("terms.validUntil")?, old.valid_until, last_day),
    };
    answers.finish(Some(terms))
}

fn terms_fields(form: &Form, fields: &Fields, kinds: &[AgreementKind]) -> Markup {
    let language = form.visit.language;
    html! {
        @for (kind, name, label) in [
            (AgreementKind::Coastal, "terms.distance", t!(language, "agreed-distance")),
            (AgreementKind::HorizonEirp, "terms.eirp", t!(language, "agreed-eirp")),
            (AgreementKind::Pfd, "terms.excess", t!(language, "agreed-excess")),
        ] {
            @if kinds.contains(&kind) { div data-for-kind=(kind) { (fields.text(name, label).short()) } }
        }
        (fields.text("terms.bands", t!(language, "bands")).hint(t!(language, "hint-sub-bands")))
        (fields.input("date", "terms.validFrom", t!(language, "first-day")).hint(t!(language, "hint-agreement-start")).short())
        (fields.input("date", "terms.validUntil", t!(language, "last-day")).hint(t!(language, "hint-last-day")).short())
        (fields.text("terms.reference", t!(language, "reference")))
        (file_field(form, fields, "area", t!(language, "area"), t!(language, "hint-agreement-area")))
        (file_field(form, fields, "document", t!(language, "signed-document"), t!(language, "hint-document")))
    }
}

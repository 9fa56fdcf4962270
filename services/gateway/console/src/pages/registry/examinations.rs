use maud::{Markup, html};
use quietband_gateway::read::ExaminationFilter;
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    id::{EsimTypeId, ExaminationId},
    registry::*,
    table::examination::Model,
};
use quietband_workflows::access::Right;

use super::{
    directory::link,
    parts::{dated_filters, history, known, registry_tabs, shown},
    plot,
};
use crate::{
    pages::At,
    parts::{
        Look, Names, Table, Tone, aside, button_if, choices, pager, section, tag, typed, window,
    },
    web::{
        Form, Reply, User,
        answers::{Answers, as_of, whole_number},
    },
};

const LIST: &str = "/examinations";

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let as_of = form.absorb(as_of(&form))?.flatten();
    let page = user
        .reader
        .examinations(ExaminationFilter { network: None, as_of }, window(&form)?)
        .await?;
    let table = table(&user, &page.rows).await?;
    Ok(user.page(t!(language, "examinations")).with(html! {
        (registry_tabs(&user))
        p.lead { (t!(language, "examinations-explained")) }
        (dated_filters(&form, |_| html! {}))
        #examinations data-live { (table) (pager(&form, &page, |it| it.id)) }
    }))
}

pub async fn table(user: &User, rows: &[Model]) -> Result<Markup> {
    let language = user.language;
    let mut names = Names::default();
    names.networks.extend(rows.iter().map(|it| it.network_id));
    let names = names.load(&user.reader).await?;
    let rows = rows.iter().map(|it| {
        [
            html! { a href={ (LIST) "/" (it.id) } { (it.type_name) } (aside(user.label(it.kind))) },
            html! { (names.of(it.network_id)) },
            standing(user, it),
        ]
    });
    let headings =
        [t!(language, "esim-type"), t!(language, "network"), t!(language, "bureau-finding")];
    Ok(html! { (Table::new(headings, rows, t!(language, "no-examinations"))) })
}

fn standing(user: &User, it: &Model) -> Markup {
    let language = user.language;
    html! {
        @if let Some(published) = &*it.publication {
            (user.status(published.conclusion.finding))
            (aside(t!(language, "published-in", number = published.ific_number.to_string(), date = published.date.date_naive().to_string())))
        } @else if it.draft.is_none() { (tag(Tone::Busy, t!(language, "awaiting-finding"))) }
        @if let Some(draft) = &*it.draft { div { (tag(Tone::Busy, t!(language, "not-yet-published", finding = user.label(draft.finding)))) } }
    }
}

pub async fn show(user: User, At(id): At<ExaminationId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let it = reader.examination(id).await?;
    let its_type = reader.esim_types_among(&[it.type_id]).await?.pop();
    let latest = it.draft.as_ref().or(it.publication.as_ref().map(|it| &it.conclusion));
    let within = |it: &Conclusion| {
        user.status(if it.within_envelope { Conformity::Conforms } else { Conformity::Exceeds })
    };
    let facts = known([
        (t!(language, "network"), Some(link(&reader.network(it.network_id).await?))),
        (t!(language, "carried-by"), shown(Some(user.label(it.kind)))),
        (
            t!(language, "esim-type"),
            its_type.map(|it| html! { a href={ "/esim-types/" (it.id) } { (it.name) } }),
        ),
        (t!(language, "bureau-finding"), Some(standing(&user, &it))),
        (t!(language, "against-envelope"), latest.map(within)),
        (t!(language, "against-pfd-limits"), latest.map(|it| user.status(it.pfd))),
        (t!(language, "remarks"), latest.and_then(|it| it.remarks.as_deref()).map(typed)),
    ]);
    let history =
        history(&user, &reader.examination_history(&it).await?, |it| standing(&user, it)).await?;
    let examines = user.may(Right::Examine);
    let record = if it.publication.is_some() {
        t!(language, "review-finding")
    } else {
        t!(language, "record-finding")
    };
    let actions = html! {
        (button_if(examines, &format!("{LIST}/{id}/finding"), record))
        (button_if(examines && it.draft.is_some(), &format!("{LIST}/{id}/publish"), t!(language, "publish")))
    };
    Ok(user.page(&it.type_name).back(LIST, t!(language, "examinations")).beside(actions).with(html! {
        (facts)
        (section(t!(language, "emissions"), html! {}, emissions(&user, &it.calculations)))
        @if it.kind == EsimKind::Aeronautical { (section(t!(language, "pfd-by-altitude"), html! {}, plot::pfd(&user, &it.calculations.altitudes))) }
        (history)
    }))
}

fn emissions(user: &User, calculations: &Calculations) -> Markup {
    let language = user.language;
    let excess = |it: &Excess| {
        let (quantity, envelope) = (user.label(it.quantity), it.envelope.as_str());
        match (it.value, it.limit) {
            (Some(value), Some(limit)) => {
                t!(
                    language,
                    "excess-over",
                    quantity = quantity,
                    envelope = envelope,
                    value = format!("{value:.2}"),
                    limit = format!("{limit:.2}")
                )
            }
            (None, Some(_)) => {
                t!(language, "excess-unknown", quantity = quantity, envelope = envelope)
            }
            _ => t!(language, "excess-of-band", envelope = envelope),
        }
    };
    let rows = calculations.emissions.iter().map(|it| {
        [
            html! { (it.frequency) },
            html! { (user.status(it.envelope)) @for it in &it.excesses { (aside(excess(it))) } },
            user.status(it.annex1),
            html! { @match it.annex2 { Some(class) => (user.label(class)), None => (t!(language, "no-class")) } },
        ]
    });
    let headings = [
        t!(language, "frequency"),
        t!(language, "against-envelope"),
        t!(language, "annex-1"),
        t!(language, "annex-2"),
    ];
    html! { (Table::new(headings, rows, String::new())) }
}

pub async fn submit(user: User, At(esim_type): At<EsimTypeId>, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::RegisterAsAdministration)?;
    if let Some(id) = form.submit(&user, |_| Ok(SubmitFiling { esim_type })).await? {
        return user.done(message!("done-saved"), &format!("{LIST}/{id}"));
    }
    let it = user.reader.esim_type(esim_type).await?;
    let network = user.reader.network(it.network_id).await?;
    let calculations = quietband_runtime::aside({
        let it = it.clone();
        move || quietband_workflows::registry::calculations::calculate(&it, &network)
    })
    .await?;
    Ok(form.page(t!(language, "submit-filing")).wide().back(&format!("/esim-types/{esim_type}"), &it.name).with(form.post(|fields| html! {
        p.lead { (t!(language, "filing-to-bureau-explained")) }
        (emissions(&user, &calculations))
        @if it.kind == EsimKind::Aeronautical { (section(t!(language, "pfd-by-altitude"), html! {}, plot::pfd(&user, &calculations.altitudes))) }
        (fields.submit(t!(language, "submit-filing"), Look::Primary))
    })))
}

pub async fn conclude(user: User, At(examination): At<ExaminationId>, mut form: Form) -> Reply {
    let (language, here) = (user.language, format!("{LIST}/{examination}"));
    user.must(Right::Examine)?;
    let record = |form: &Form| {
        let within_envelope = form.chosen::<Conformity>("withinEnvelope")? == Conformity::Conforms;
        Ok(ConcludeExamination {
            examination,
            within_envelope,
            pfd: form.choice("pfd"),
            remarks: form.given("remarks"),
        })
    };
    if form.submit(&user, record).await?.is_some() {
        return user.done(message!("done-saved"), &here);
    }
    let it = user.reader.examination(examination).await?;
    if let Some(earlier) = it.draft.as_ref().or(it.publication.as_ref().map(|it| &it.conclusion)) {
        let envelope =
            if earlier.within_envelope { Conformity::Conforms } else { Conformity::Exceeds };
        form.suggest("withinEnvelope", envelope);
        form.suggest("pfd", earlier.pfd);
        form.suggest("remarks", earlier.remarks.as_deref().unwrap_or_default());
    }
    let outcomes = [Conformity::Conforms, Conformity::Exceeds, Conformity::NotExamined];
    Ok(form.page(t!(language, "record-finding")).back(&here, &it.type_name).with(form.post(|fields| html! {
        p.lead { (t!(language, "finding-explained")) }
        (fields.radios("withinEnvelope", t!(language, "against-envelope"), choices(language, &outcomes[..2])))
        @if it.kind == EsimKind::Aeronautical { (fields.radios("pfd", t!(language, "against-pfd-limits"), choices(language, &outcomes))) }
        (fields.area("remarks", t!(language, "remarks-optional")))
        (fields.submit(t!(language, "save"), Look::Primary))
    })))
}

pub async fn publish(user: User, At(examination): At<ExaminationId>, mut form: Form) -> Reply {
    let (language, here) = (user.language, format!("{LIST}/{examination}"));
    user.must(Right::Examine)?;
    let publish = |form: &Form| {
        let mut answers = Answers::of(form);
        let number = answers.required("ificNumber", whole_number);
        Ok(PublishExamination {
            examination,
            ific_number: answers.finish(number)?,
            date: form.day("date")?,
        })
    };
    if form.submit(&user, publish).await?.is_some() {
        return user.done(message!("done-published"), &here);
    }
    let it = user.reader.examination(examination).await?;
    Ok(form.page(t!(language, "publish")).back(&here, &it.type_name).with(form.post(|fields| html! {
        div { (standing(&user, &it)) }
        (fields.text("ificNumber", t!(language, "ific-number")).short())
        (fields.input("date", "date", t!(language, "date")).hint(t!(language, "hint-today")).short())
        (fields.submit(t!(language, "publish"), Look::Primary))
    })))
}

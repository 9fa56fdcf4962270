use maud::{Markup, html};
use quietband_gateway::{
    read::{LogFilter, OrganisationFilter, Window},
    web,
};
use quietband_language::{event_title, t};
use quietband_schema::{event::Event, refusal::Refusal};

use crate::{
    parts::{Look, Telling, link_button, pager, timeline, window},
    web::{Form, Reply, User},
};

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let filter = form.absorb(filter(&form))?.unwrap_or_default();
    let page = user.reader.log(filter, window(&form)?).await?;
    let entries = timeline(&user, &page.rows, Telling::AcrossCases).await?;
    let proof = proof(&user).await?;
    let export = link_button("/log.jsonl", t!(language, "export-log"), Look::Secondary);

    let mut types: Vec<_> =
        Event::type_names().map(|name| (name.to_owned(), event_title(language, name))).collect();
    let organisations =
        user.reader.organisations(OrganisationFilter::default(), Window::ALL).await?.rows;
    let mut organisations: Vec<_> =
        organisations.into_iter().map(|it| (it.id.to_string(), it.name)).collect();
    for options in [&mut types, &mut organisations] {
        options.sort_by(|(_, one), (_, other)| one.cmp(other));
    }
    Ok(form.page(t!(language, "audit-log")).wide().beside(export).with(html! {
        p.lead { (t!(language, "audit-log-explained")) }
        details { summary { (t!(language, "how-to-verify")) } (proof) }
        (form.filters(|fields| html! {
            (fields.select_or(t!(language, "any"), "type", t!(language, "what-happened"), types))
            (fields.select_or(t!(language, "any"), "by", t!(language, "done-by"), organisations))
            (fields.input("date", "since", t!(language, "from-day")))
            (fields.input("date", "until", t!(language, "to-day")))
        }))
        #entries data-live { (entries) (pager(&form, &page, |row| row.id)) }
    }))
}

pub async fn export(user: User) -> Reply {
    Ok(web::export(&user.reader).await?)
}

/// The log's key and its latest checkpoint, and what to do with them.
pub async fn proof(user: &User) -> quietband_runtime::Result<Markup> {
    let (language, gateway) = (user.language, user.gateway());
    let Ok(checkpoint) = gateway.checkpoint().await else { return Ok(html! {}) };
    Ok(html! {
        p { (t!(language, "verify-explained")) }
        pre.proof { "quietband audit verify FILE --key " (gateway.verifier_key().await?) }
        p { (t!(language, "mail-checkpoint")) }
        pre.proof { (checkpoint.note) }
    })
}

fn filter(form: &Form) -> Result<LogFilter, Refusal> {
    Ok(LogFilter {
        case: form.optional_id("case"),
        types: form.given("type").map(|name| vec![name]),
        organisation: form.optional_id("by"),
        since: form.day("since")?,
        until: form.end_of_day("until")?,
    })
}

use maud::html;
use quietband_gateway::read::{LogFilter, OrganisationFilter, Window};
use quietband_language::{event_title, t};
use quietband_schema::{event::Event, refusal::Refusal};

use crate::{
    parts::{pager, timeline, window},
    web::{Form, Reply, User},
};

pub async fn list(user: User, mut form: Form) -> Reply {
    let language = user.language;
    let filter = form.absorb(filter(&form))?.unwrap_or_default();
    let page = user.reader.log(filter, window(&form)?).await?;
    let entries = timeline(&user, &page.rows, true).await?;

    let mut types: Vec<_> =
        Event::type_names().map(|name| (name.to_owned(), event_title(language, name))).collect();
    let organisations =
        user.reader.organisations(OrganisationFilter::default(), Window::ALL).await?.rows;
    let mut organisations: Vec<_> =
        organisations.into_iter().map(|it| (it.id.to_string(), it.name)).collect();
    for options in [&mut types, &mut organisations] {
        options.sort_by(|(_, one), (_, other)| one.cmp(other));
    }
    Ok(form.page(t!(language, "audit-log")).wide().with(html! {
        p.lead { (t!(language, "audit-log-explained")) }
        (form.filters(|fields| html! {
            @if let Some(case) = form.given("case") { input type="hidden" name="case" value=(case); }
            (fields.select_or(t!(language, "any"), "type", t!(language, "what-happened"), types))
            (fields.select_or(t!(language, "any"), "by", t!(language, "done-by"), organisations))
            (fields.input("date", "since", t!(language, "from-day")))
            (fields.input("date", "until", t!(language, "to-day")))
        }))
        #entries data-live { (entries) (pager(&form, &page, |row| row.id)) }
    }))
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

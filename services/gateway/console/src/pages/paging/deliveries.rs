//! What the reader's colleagues were sent, and what became of each attempt.

use maud::{Markup, html};
use quietband_gateway::read::PageFilter;
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    notice::{Channel, PageStatus},
    table::{attempt, page},
};

use super::own_tabs;
use crate::{
    parts::{Table, aside, choices, pager, window},
    web::{Form, Reply, User},
};

pub async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let filter = PageFilter {
        case: form.optional_id("case"),
        call: None,
        status: form.choice_as_list("status"),
    };
    let page = user.reader.pages(filter, window(&form)?).await?;
    let table = table(&user, &page.rows).await?;
    Ok(user.page(t!(language, "on-call")).with(html! {
        (own_tabs(&user, "/on-call"))
        (form.filters(|fields| html! { (fields.select_or(t!(language, "any"), "status", t!(language, "status"), choices(language, PageStatus::ALL))) }))
        #pages data-live { (table) (pager(&form, &page, |it| it.id)) }
    }))
}

pub async fn table(user: &User, pages: &[page::Model]) -> Result<Markup> {
    let (reader, language) = (&user.reader, user.language);
    let (people, attempts) = (
        reader.people().await?,
        reader.attempts_of(&Vec::from_iter(pages.iter().map(|it| it.id))).await?,
    );
    let cases =
        reader.cases_among(&Vec::from_iter(pages.iter().filter_map(|it| it.case_id))).await?;
    let rows = pages.iter().map(|page| {
        let person = people.iter().find(|it| it.id == page.recipient);
        let way = match page.channel {
            Channel::Mail => person.map(|it| it.email.clone()),
            other => Some(user.label(other)),
        };
        let history = Vec::from_iter(attempts.iter().filter(|it| it.page_id == page.id));
        let (earlier, latest) = history.split_at(history.len().saturating_sub(3));
        let lines = |attempts: &[&attempt::Model]| html! { @for it in attempts {
            div { (user.label(it.outcome)) " · " (user.time(it.at)) @if let Some(detail) = &it.detail { (aside(detail)) } }
        } };
        [
            html! {
                (user.label(page.notice))
                @if let Some(case) = cases.iter().find(|it| Some(it.case_id) == page.case_id) { span.aside { a.reference href={ "/cases/" (case.case_id) } { (case.view.case.reference) } } }
            },
            html! { (person.map_or("–", |it| &it.name)) (aside(way.unwrap_or_default())) },
            html! { (user.status(page.status)) @if page.status == PageStatus::Pending { (aside(user.time(page.next_attempt_at))) } },
            html! { @if !earlier.is_empty() { details { summary { (t!(language, "earlier")) } (lines(earlier)) } } (lines(latest)) },
        ]
    });
    let headings = [
        t!(language, "notice"),
        t!(language, "paged"),
        t!(language, "status"),
        t!(language, "history"),
    ];
    Ok(html! { (Table::new(headings, rows, t!(language, "no-pages"))) })
}

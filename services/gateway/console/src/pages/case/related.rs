//! The reader's other cases that bear on this one.

use maud::{Markup, html};
use quietband_gateway::read::{CaseFilter, Window};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::{
    case::{CaseStatus, CaseView, LinkCases},
    id::CaseId,
};

use super::steps::step;
use crate::{
    pages::{At, cases, home::MOST},
    parts::{Look, Names, aside},
    web::{Form, Reply, User},
};

pub async fn list(user: &User, view: &CaseView) -> Result<Markup> {
    let (reader, language, id) = (&user.reader, user.language, view.case.id);
    let (linked, similar) = (reader.linked_cases(id).await?, reader.similar_cases(view).await?);
    let names = Names::default()
        .in_cases(linked.iter().chain(&similar).map(|it| &*it.view))
        .load(reader)
        .await?;
    let mention = |other: &CaseView| html! { a.reference href={ "/cases/" (other.case.id) } { (other.case.reference) } (aside(cases::gist(other, &names))) };
    Ok(html! { @if !linked.is_empty() || !similar.is_empty() { section.panel {
        h2 { (t!(language, "related-cases")) }
        @for other in &linked { p { (mention(&other.view)) } }
        @if !similar.is_empty() { p.hint { (t!(language, "similar-cases-explained")) } }
        @for other in &similar { p { (mention(&other.view)) a href={ "/cases/" (id) "/link?other=" (other.case_id) } { (t!(language, "link-cases")) } } }
    } } })
}

pub async fn link(user: User, At(case): At<CaseId>, form: Form) -> Reply {
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let mut others = user.reader.cases_among(form.optional_id("other").as_slice()).await?;
    if others.is_empty() {
        others = user.reader.cases(CaseFilter::default(), Window::newest(MOST)).await?.rows;
    }
    let others = others
        .into_iter()
        .filter(|it| it.case_id != case && it.status != CaseStatus::RuledOut)
        .map(|it| (it.case_id.to_string(), it.view.0.case.reference))
        .collect();
    step(
        &user,
        form,
        &seen,
        t!(language, "link-cases"),
        |form| Ok(LinkCases { case, other: form.id("other") }),
        |_, fields| {
            html! {
                p.lead { (t!(language, "link-cases-explained")) }
                (fields.select("other", t!(language, "case"), others).short())
                (fields.submit(t!(language, "link-cases"), Look::Primary))
            }
        },
    )
    .await
}

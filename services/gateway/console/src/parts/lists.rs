use maud::{Markup, Render, html};
use quietband_gateway::read::{Page, Window};
use quietband_language::t;
use quietband_schema::refusal::Refusal;

use crate::web::Form;

pub const ROWS: u64 = 50;

/// A table that becomes a stack of cards on a narrow screen. Each row's first cell names it.
pub struct Table<const N: usize> {
    headings: [String; N],
    rows: Vec<[Markup; N]>,
    when_empty: String,
}

impl<const N: usize> Table<N> {
    /// A column without a heading holds each row's buttons.
    pub fn new(
        headings: [String; N],
        rows: impl IntoIterator<Item = [Markup; N]>,
        when_empty: String,
    ) -> Self {
        Self { headings, rows: rows.into_iter().collect(), when_empty }
    }
}

impl<const N: usize> Render for Table<N> {
    fn render(&self) -> Markup {
        html! {
            @if self.rows.is_empty() { p.empty { (self.when_empty) } } @else {
                table.list {
                    thead { tr { @for heading in &self.headings {
                        @if heading.is_empty() { td {} } @else { th scope="col" { (heading) } }
                    } } }
                    tbody { @for row in &self.rows { tr {
                        @for (index, (cell, heading)) in row.iter().zip(&self.headings).enumerate() {
                            @if index == 0 { th scope="row" { (cell) } }
                            @else if heading.is_empty() { td.row-actions { .actions { (cell) } } }
                            @else { td data-heading=(heading) { div { (cell) } } }
                        }
                    } } }
                }
            }
        }
    }
}

/// Each value beneath its name, for a narrow column.
pub fn facts(rows: impl IntoIterator<Item = (String, Markup)>) -> Markup {
    definitions(rows, false)
}

/// Each value beside its name.
pub fn answers_list(rows: impl IntoIterator<Item = (String, Markup)>) -> Markup {
    definitions(rows, true)
}

fn definitions(rows: impl IntoIterator<Item = (String, Markup)>, side_by_side: bool) -> Markup {
    html! { dl.facts.answers[side_by_side] { @for (name, value) in rows { div { dt { (name) } dd { (value) } } } } }
}

/// The page of a list that the address asks for.
pub fn window(form: &Form) -> Result<Window, Refusal> {
    Window::newest(ROWS).after(form.given("after").as_deref())
}

/// Links to the first page and the next, which keep the filters.
pub fn pager<T, K: ToString>(form: &Form, page: &Page<T>, cursor: impl Fn(&T) -> K) -> Markup {
    let visit = &form.visit;
    let address = |after: Option<String>| {
        let filters =
            url::form_urlencoded::parse(visit.query.as_bytes()).filter(|(name, _)| name != "after");
        let mut query = url::form_urlencoded::Serializer::new(String::new());
        query.extend_pairs(filters).extend_pairs(after.map(|after| ("after", after)));
        format!("{}?{}", visit.path, query.finish())
    };
    let next = page.rows.last().filter(|_| page.has_more).map(|last| cursor(last).to_string());
    html! { .pager {
        @if form.given("after").is_some() { a href=(address(None)) { (t!(visit.language, "first-page")) } }
        @if next.is_some() { a rel="next" href=(address(next)) { (t!(visit.language, "next-page")) } }
    } }
}

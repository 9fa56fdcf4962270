//! Import and export. A file is always tried first, and taken with a second press.

use axum::{http::header, response::IntoResponse};
use maud::{Markup, html};
use quietband_language::{explain, t};
use quietband_schema::{Choice, reason, registry::*};
use quietband_workflows::access::Right;

use super::parts::registry_tabs;
use crate::{
    parts::{Look, Table, choices, section},
    web::{
        Form, Reply, User,
        answers::{WithFiles, file_field, kept_file, upload},
    },
};

const HERE: &str = "/sheets";
const MOST_ROWS: usize = 500;

pub async fn import(user: User, WithFiles(mut form): WithFiles) -> Reply {
    let language = user.language;
    let import = |form: &Form| {
        Ok(ImportSheet {
            sheet: form.chosen("sheet")?,
            file: upload(form, "file")?.ok_or_else(|| reason!("file-required").at("file"))?,
            dry_run: form.given("confirmed").is_none(),
            skip_invalid: form.given("skipInvalid").is_some(),
        })
    };
    if let Some(report) = form.submit(&user, import).await? {
        return Ok(form
            .page(t!(language, "import"))
            .wide()
            .back(HERE, t!(language, "import-and-export"))
            .with(results(&user, &form, &report)));
    }
    let importable =
        Vec::from_iter(Sheet::ALL.iter().copied().filter(|&it| user.may(Right::to_import(it))));
    form.suggest("sheet", importable.first().map_or("", |it| it.code()));
    let upload = form.post_to(HERE, true, |fields| {
        html! {
            (fields.radios("sheet", t!(language, "file-holds"), choices(language, &importable)))
            (file_field(&form, fields, "file", t!(language, "file"), t!(language, "hint-sheet")))
            (fields.submit(t!(language, "try-import"), Look::Primary))
        }
    });
    let exports = Sheet::ALL.iter().map(|&sheet| {
        let links = |more: &str| html! {
            .actions { @for &format in SheetFormat::ALL { a href={ (HERE) "/export?sheet=" (sheet) "&format=" (format) (more) } { (user.label(format)) } } }
        };
        [html! { (user.label(sheet)) }, links(""), links("&template=true")]
    });
    let exports = Table::new(
        [t!(language, "registry"), t!(language, "all-rows"), t!(language, "empty-template")],
        exports,
        String::new(),
    );
    Ok(form.page(t!(language, "import-and-export")).wide().with(html! {
        (registry_tabs(&user))
        @if !importable.is_empty() { (section(t!(language, "import"), html! {}, html! { .panel { (upload) } })) }
        (section(t!(language, "export"), html! {}, html! { (exports) }))
    }))
}

fn results(user: &User, form: &Form, report: &ImportReport) -> Markup {
    let language = user.language;
    let (invalid, changes) = (
        report.count(RowOutcome::Invalid),
        report.count(RowOutcome::Created) + report.count(RowOutcome::Updated),
    );
    let mut rows = Vec::from_iter(&report.rows);
    rows.sort_by_key(|row| {
        (row.outcome != RowOutcome::Invalid, row.outcome == RowOutcome::Unchanged)
    });
    let rows = rows.into_iter().take(MOST_ROWS).map(|row| {
        let faults = html! {
            @for problem in &row.problems { div { @if let Some(column) = &problem.field { code { (column) } " " } (explain(language, &problem.reason)) } }
        };
        [html! { (row.line) }, html! { (row.name) }, user.status(row.outcome), faults]
    });
    let headings =
        [t!(language, "line"), t!(language, "name"), t!(language, "outcome"), t!(language, "why")];
    html! {
        @if report.applied { p.notice.good role="status" { (t!(language, "import-applied")) } }
        @else { p.notice.warning role="status" { (t!(language, "import-not-applied")) } }
        ul.counts { @for &outcome in RowOutcome::ALL { li { (user.status(outcome)) strong { (report.count(outcome)) } } } }
        @if !report.ignored_columns.is_empty() { p { (t!(language, "columns-ignored", columns = report.ignored_columns.join(", "))) } }
        @if !report.applied && changes > 0 {
            (form.post_to(HERE, true, |fields| html! {
                input type="hidden" name="sheet" value=(form.text("sheet"));
                input type="hidden" name="confirmed" value="true";
                (kept_file(form, "file"))
                @if invalid > 0 { (fields.checkbox("skipInvalid", t!(language, "skip-invalid"))) }
                (fields.submit(t!(language, "import"), Look::Primary))
            }))
        }
        (Table::new(headings, rows, t!(language, "no-rows")))
        @if report.rows.len() > MOST_ROWS { p.hint { (t!(language, "rows-left-out", count = report.rows.len() - MOST_ROWS)) } }
    }
}

pub async fn export(user: User, form: Form) -> Reply {
    let file = user
        .reader
        .export(form.chosen("sheet")?, form.chosen("format")?, form.given("template").is_some())
        .await?;
    let headers = [
        (header::CONTENT_TYPE, "application/octet-stream".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename={}", file.name)),
    ];
    Ok((headers, file.content).into_response())
}

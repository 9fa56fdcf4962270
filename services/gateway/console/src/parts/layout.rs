use axum::{
    http::StatusCode,
    response::{Html, IntoResponse, Response},
};
use maud::{DOCTYPE, Markup, html};
use quietband_gateway::web::status_of;
use quietband_language::{knows, message, say, t, tag};
use quietband_schema::registry::OrganisationKind;

use super::Look;
use crate::{
    pages::registry,
    web::{Biscuit, Form, Visit, assets},
};

/// The frame around a page's body.
pub struct Page<'a> {
    visit: &'a Visit,
    title: String,
    above: Markup,
    beside: Markup,
    narrow: bool,
    status: StatusCode,
}

impl Visit {
    pub fn page(&self, title: impl Into<String>) -> Page<'_> {
        Page {
            visit: self,
            title: title.into(),
            above: html! {},
            beside: html! {},
            narrow: false,
            status: StatusCode::OK,
        }
    }
}

impl Form {
    /// A page for this form, whose status and title tell of any refusal.
    pub fn page(&self, title: impl Into<String>) -> Page<'_> {
        Page {
            status: self.refusal.as_ref().map_or(StatusCode::OK, status_of),
            narrow: true,
            ..self.visit.page(title)
        }
    }
}

impl Page<'_> {
    pub fn narrow(self) -> Self {
        Self { narrow: true, ..self }
    }

    pub fn wide(self) -> Self {
        Self { narrow: false, ..self }
    }

    pub fn back(self, href: &str, text: impl maud::Render) -> Self {
        Self { above: html! { a.back href=(href) { (text) } }, ..self }
    }

    /// Buttons or tags, beside the heading.
    pub fn beside(self, beside: Markup) -> Self {
        Self { beside, ..self }
    }

    pub fn with(self, body: Markup) -> Response {
        let (visit, language) = (self.visit, self.visit.language);
        let done =
            visit.cookies.take(Biscuit::Done).filter(|id| id.starts_with("done-") && knows(id));
        let title = match self.status {
            StatusCode::OK => self.title.clone(),
            _ => t!(language, "title-with-error", title = self.title.as_str()),
        };
        let page = html! {
            (DOCTYPE)
            html lang=(tag(language)) dir="ltr" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta name="robots" content="noindex";
                    title { (title) " · Quietband" }
                    link rel="icon" href=(assets::ICON.url());
                    link rel="stylesheet" href=(assets::STYLE.url());
                    script type="module" src=(assets::SCRIPT.url()) {}
                }
                body data-signed-in[visit.person.is_some()] {
                    a.skip href="#main" { (t!(language, "skip-to-content")) }
                    (masthead(visit))
                    main #main .narrow[self.narrow] {
                        @if let Some(id) = done { p.notice.good role="status" { (say(language, id, [])) } }
                        (self.above)
                        .page-head { h1 { (self.title) } .actions { (self.beside) } }
                        (body)
                    }
                    footer.site { (t!(language, "footer")) }
                }
            }
        };
        (self.status, Html(page.into_string())).into_response()
    }
}

fn masthead(visit: &Visit) -> Markup {
    let language = visit.language;
    html! {
        header.site {
            @if let Some(demo) = &visit.console.demo {
                .demo-strip { .row {
                    span { (t!(language, "demo-strip")) }
                    a href="/demo" { (t!(language, "demo-switch")) }
                    @if demo.mailbox.is_some() { a href="/demo/mail" { (t!(language, "demo-mailbox")) } }
                } }
            }
            .row.top {
                a.brand href="/" { img src=(assets::ICON.url()) alt="" width="26" height="26"; "Quietband" }
                @if let Some(person) = &visit.person {
                    .who {
                        a href="/account" { (person.account.name) span.aside { (person.organisation.name) } }
                        (visit.button("/sign-out", t!(language, "sign-out"), Look::Link))
                    }
                }
            }
            @if let Some(person) = &visit.person { (navigation(visit, person.organisation.kind)) }
        }
    }
}

/// An entry of the main navigation. It leads to its first path, and is current under any of them.
pub struct Place {
    paths: &'static [&'static str],
    name: &'static str,
    for_bureau: bool,
}

impl Place {
    pub const fn for_all(paths: &'static [&'static str], name: &'static str) -> Self {
        Self { paths, name, for_bureau: true }
    }

    pub const fn for_parties(paths: &'static [&'static str], name: &'static str) -> Self {
        Self { paths, name, for_bureau: false }
    }
}

fn navigation(visit: &Visit, kind: OrganisationKind) -> Markup {
    let casework = [
        Place::for_all(&["/"], message!("home")),
        Place::for_all(&["/cases", "/assistance", "/statistics"], message!("cases")),
        Place::for_parties(&["/reports", "/drafts"], message!("reports")),
        Place::for_parties(
            &["/correspondents", "/letters", "/complaints"],
            message!("correspondents"),
        ),
        Place::for_parties(&["/orders"], message!("orders")),
        Place::for_parties(&["/findings", "/positions"], message!("findings")),
        match kind {
            OrganisationKind::Bureau => Place::for_all(&["/mail"], message!("mail")),
            _ => Place::for_all(&["/on-call", "/calls", "/pages", "/mail"], message!("on-call")),
        },
    ];
    let others = [
        Place::for_all(&["/check"], message!("check-track")),
        Place::for_all(&["/log"], message!("audit-log")),
        Place::for_all(&["/organisation"], message!("organisation")),
    ];
    let places = casework.iter().chain(registry::PLACES).chain(&others);
    let section = visit.path.split('/').nth(1).unwrap_or_default();
    html! {
        nav.row aria-label=(t!(visit.language, "main-navigation")) {
            @for place in places.filter(|place| place.for_bureau || kind != OrganisationKind::Bureau) {
                @let is_current = place.paths.iter().any(|path| &path[1..] == section);
                a href=(place.paths[0]) aria-current=[is_current.then_some("page")] {
                    (say(visit.language, place.name, []))
                }
            }
        }
    }
}

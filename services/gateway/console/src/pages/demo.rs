//! The demo's shortcuts. These routes exist only when the console is given a [`crate::Demo`].

use std::path::{Path as FilePath, PathBuf};

use axum::extract::Path;
use mail_parser::MessageParser;
use maud::{Markup, html};
use quietband_language::t;
use quietband_schema::{account::Language, refusal::Refusal};

use super::sign_in;
use crate::{
    Demo,
    parts::{Look, aside, section},
    web::{Form, Reply, Visit, with_query},
};

#[derive(Clone, Copy, PartialEq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Part {
    Reporter,
    Operator,
    Notifier,
    Authorizer,
    Competitor,
    Bureau,
    Outsider,
    AdministrationAlone,
    OperatorAlone,
}

impl Part {
    fn title_and_story(self, language: Language) -> (String, String) {
        match self {
            Self::Reporter => (t!(language, "demo-reporter"), t!(language, "demo-reporter-story")),
            Self::Operator => (t!(language, "demo-operator"), t!(language, "demo-operator-story")),
            Self::Notifier => (t!(language, "demo-notifier"), t!(language, "demo-notifier-story")),
            Self::Authorizer => {
                (t!(language, "demo-authorizer"), t!(language, "demo-authorizer-story"))
            }
            Self::Competitor => {
                (t!(language, "demo-competitor"), t!(language, "demo-competitor-story"))
            }
            Self::Bureau => (t!(language, "demo-bureau"), t!(language, "demo-bureau-story")),
            Self::AdministrationAlone => (
                t!(language, "demo-administration-alone"),
                t!(language, "demo-administration-alone-story"),
            ),
            Self::OperatorAlone => {
                (t!(language, "demo-operator-alone"), t!(language, "demo-operator-alone-story"))
            }
            Self::Outsider => (t!(language, "demo-outsider"), t!(language, "demo-outsider-story")),
        }
    }
}

fn demo(visit: &Visit) -> Result<&Demo, Refusal> {
    visit.console.demo.as_ref().ok_or_else(Refusal::not_found)
}

pub async fn parts(visit: Visit) -> Reply {
    let (language, demo) = (visit.language, demo(&visit)?);
    let next = Form::new(visit.clone(), Vec::new()).next().to_owned();
    let mail = latest_mail(&visit, demo.mailbox.as_deref(), 5).await;
    let whole = html! { a href="/demo/mail" { (t!(language, "demo-all-mail")) } };
    Ok(visit.page(t!(language, "demo-title")).with(html! {
        p.lead { (t!(language, "demo-explained")) }
        ul.parts { @for (part, _) in &demo.parts {
            @let (title, story) = part.title_and_story(language);
            li.panel { (visit.button(&with_query(&format!("/demo/as/{part}"), [("next", &next)]), title, Look::Primary)) p { (story) } }
        } }
        @if demo.mailbox.is_some() { (section(t!(language, "demo-mailbox"), whole, mail)) }
    }))
}

pub async fn play_part(visit: Visit, Path(wanted): Path<String>, form: Form) -> Reply {
    let (_, account) = demo(&visit)?
        .parts
        .iter()
        .find(|(part, _)| part.to_string() == wanted)
        .ok_or_else(Refusal::not_found)?;
    sign_in::admit(&visit, visit.gateway().let_in(*account, &visit.visitor).await?, form.next())
}

pub async fn mailbox(visit: Visit) -> Reply {
    let mail = latest_mail(&visit, demo(&visit)?.mailbox.as_deref(), 60).await;
    Ok(visit
        .page(t!(visit.language, "demo-mailbox"))
        .with(html! { p.lead { (t!(visit.language, "demo-mailbox-explained")) } (mail) }))
}

async fn latest_mail(visit: &Visit, folder: Option<&FilePath>, count: usize) -> Markup {
    let folder = folder.map(PathBuf::from);
    let read = move || {
        let entries = folder.into_iter().flat_map(std::fs::read_dir).flatten().flatten();
        // Their names sort by age.
        let mut files: Vec<_> = entries
            .map(|entry| entry.path())
            .filter(|path| path.extension().is_some_and(|it| it == "eml"))
            .collect();
        files.sort();
        files.iter().rev().take(count).flat_map(std::fs::read).collect::<Vec<_>>()
    };
    let files = tokio::task::spawn_blocking(read).await.unwrap_or_default();
    let own_site = visit.console.public_url.as_str();
    html! { .mailbox { @for mail in files.iter().filter_map(|bytes| MessageParser::new().parse(bytes)) {
        details {
            summary { (mail.subject().unwrap_or_default()) (aside(mail.header_raw("To").unwrap_or_default())) }
            pre { @for line in mail.body_text(0).unwrap_or_default().lines() {
                @if line.starts_with(own_site) { a href=(line) { (line) } } @else { (line) }
                "\n"
            } }
        }
    } } }
}

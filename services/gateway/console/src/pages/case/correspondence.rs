//! Writing in a case, and requests for information.

use maud::{Markup, html};
use quietband_language::t;
use quietband_schema::{
    Choice,
    case::{
        AnswerInformationRequest, Case, CaseStatus, CaseView, MessageKind, PostMessage,
        RequestInformation,
    },
    id::{CaseId, InformationRequestId},
    refusal::Refusal,
};
use quietband_workflows::{access::sight, case::open_inquiries};

use super::steps::step;
use crate::{
    pages::{At, correspondents::Outsiders},
    parts::{Fields, Look, Names, Table, Tone, aside, button_if, choices, section, tag, typed},
    web::{
        Form, Reply, User,
        answers::{WithFiles, files_field, uploads},
    },
};

pub fn buttons(user: &User, view: &CaseView, outsiders: &Outsiders) -> Markup {
    let (language, here) = (user.language, format!("/cases/{}", view.case.id));
    let takes_part = view.status != CaseStatus::RuledOut;
    let has_readers = !outsiders.readers(&view.case, user.me()).is_empty();
    html! {
        (button_if(takes_part, &format!("{here}/write"), if has_readers { t!(language, "write") } else { t!(language, "add-note") }))
        (button_if(takes_part && has_readers && view.case.resolution.is_none(), &format!("{here}/requests/new"), t!(language, "request-information")))
        @if let Some(way) = outsiders.way_to_bureau(user, view) { (button_if(takes_part, &way, t!(language, "turn-to-bureau"))) }
    }
}

/// Asks which inquiry is to read something, unless there is no choice.
pub fn thread_field(user: &User, case: &Case, fields: &Fields) -> Markup {
    let (language, inquiries) = (
        user.language,
        Vec::from_iter(
            open_inquiries(case).map(|it| (it.network.to_string(), it.network_name.clone())),
        ),
    );
    let unchosen = if sight::oversees(case, user.me()) {
        t!(language, "all-parties")
    } else {
        t!(language, "choose")
    };
    html! { @match &inquiries[..] {
        [] => {},
        [(only, _)] => input type="hidden" name="network" value=(only);,
        _ => (fields.select_or(unchosen, "network", t!(language, "read-by"), inquiries)),
    } }
}

pub async fn write(user: User, At(case): At<CaseId>, WithFiles(mut form): WithFiles) -> Reply {
    let (language, seen) = (user.language, user.reader.case(case).await?.view.0.case);
    let has_readers = !Outsiders::of(&user, &seen).await?.readers(&seen, user.me()).is_empty();
    let kinds = match () {
        () if !has_readers => &[MessageKind::Note],
        () if sight::oversees(&seen, user.me()) => &MessageKind::ALL[..2],
        () => MessageKind::ALL,
    };
    form.suggest("kind", kinds[0]);
    let post = |form: &Form| {
        let (text, attachments) = (form.text("text").to_owned(), uploads(form, "attachments")?);
        Ok(PostMessage {
            case,
            kind: form.chosen("kind")?,
            network: form.optional_id("network"),
            text,
            attachments,
        })
    };
    step(&user, form, &seen, t!(language, "write"), post, |form, fields| html! {
        (fields.radios("kind", t!(language, "kind"), choices(language, kinds)))
        (thread_field(&user, &seen, fields))
        (fields.area("text", t!(language, "own-words")).hint(t!(language, "hint-stays-on-record")))
        (files_field(form, fields, "attachments", t!(language, "attachments")))
        (fields.submit(t!(language, "send"), Look::Primary))
    }).await
}

pub async fn request(user: User, At(case): At<CaseId>, form: Form) -> Reply {
    let (language, view) = (user.language, user.reader.case(case).await?.view.0);
    let names = Names::default().in_cases([&view]).load(&user.reader).await?;
    let parties =
        Outsiders::of(&user, &view.case).await?.readers(&view.case, user.me()).into_iter();
    let parties = parties.map(|it| (it.to_string(), names.of(it).to_owned())).collect();
    let ask = |form: &Form| {
        Ok(RequestInformation {
            case,
            to: form.id("to"),
            network: form.optional_id("network"),
            text: form.text("text").to_owned(),
        })
    };
    let has_several =
        !sight::oversees(&view.case, user.me()) && open_inquiries(&view.case).count() > 1;
    step(&user, form, &view.case, t!(language, "request-information"), ask, |_, fields| {
        html! {
            p.lead { (t!(language, "request-information-explained")) }
            (fields.select_or(t!(language, "choose"), "to", t!(language, "party"), parties))
            @if has_several { (thread_field(&user, &view.case, fields)) }
            (fields.area("text", t!(language, "request")))
            (fields.submit(t!(language, "send"), Look::Primary))
        }
    })
    .await
}

pub async fn answer(
    user: User,
    At(case): At<CaseId>,
    At(request): At<InformationRequestId, 1>,
    WithFiles(form): WithFiles,
) -> Reply {
    let (language, view) = (user.language, user.reader.case(case).await?.view.0);
    let asked = view
        .case
        .information_requests
        .iter()
        .find(|it| it.id == request)
        .ok_or_else(Refusal::not_found)?;
    let names = Names::default().in_requests(&view).load(&user.reader).await?;
    let answer = |form: &Form| {
        let (text, attachments) = (form.text("text").to_owned(), uploads(form, "attachments")?);
        Ok(AnswerInformationRequest {
            case,
            request,
            declined: form.given("declined").is_some(),
            text,
            attachments,
        })
    };
    step(&user, form, &view.case, t!(language, "answer"), answer, |form, fields| {
        html! {
            section.panel { (typed(names.of(asked.text))) (aside(names.of(asked.from))) }
            (fields.area("text", t!(language, "answer-or-reason")))
            (fields.checkbox("declined", t!(language, "we-decline")))
            (files_field(form, fields, "attachments", t!(language, "attachments")))
            (fields.submit(t!(language, "send"), Look::Primary))
        }
    })
    .await
}

pub fn requests(user: &User, view: &CaseView, names: &Names) -> Markup {
    let (language, all) = (user.language, &view.case.information_requests);
    let rows = all.iter().map(|it| [
        html! { (names.of(it.to)) (aside(t!(language, "asked-by", organisation = names.of(it.from)))) },
        typed(names.of(it.text)),
        html! { @match it.answer {
            Some(answer) => { @if answer.declined { (tag(Tone::Danger, t!(language, "declined"))) " " } (typed(names.of(answer.text))) },
            None => (user.deadline(Some(it.due_at))),
        } },
    ]);
    let table = Table::new(
        [t!(language, "party"), t!(language, "request"), t!(language, "answer")],
        rows,
        String::new(),
    );
    html! { @if !all.is_empty() { (section(t!(language, "information-requests"), html! {}, html! { (table) })) } }
}

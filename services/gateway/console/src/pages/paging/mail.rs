//! Mail that came in, and its quarantine.

use axum::extract::Path;
use maud::{Markup, html};
use quietband_gateway::{
    read::{CaseFilter, MailFilter, SeenMail, Window},
    web,
};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    id::{CaseId, DraftId, Id, MailId},
    paging::{DiscardMail, MailStatus, PlaceMail},
};

use super::{own_tabs, press};
use crate::{
    pages::{At, cases, correspondents, home::MOST},
    parts::{Look, Names, Table, aside, choices, facts, folded, pager, section, typed, window},
    web::{Form, Reply, User},
};

pub async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let page = user
        .reader
        .mails(MailFilter { status: form.choice_as_list("status") }, window(&form)?)
        .await?;
    let rows = page.rows.iter().map(|it| [
        html! { a href={ "/mail/" (it.id) } { (title(&user, it)) } (aside(it.sender.as_deref().unwrap_or_default())) },
        standing(&user, it),
        html! { .stacked { (user.time(it.received_at)) } },
    ]);
    let headings = [t!(language, "mail"), t!(language, "status"), t!(language, "received")];
    Ok(user.page(t!(language, "mail")).with(html! {
        (own_tabs(&user, "/on-call"))
        (form.filters(|fields| html! { (fields.select_or(t!(language, "any"), "status", t!(language, "status"), choices(language, &MailStatus::ALL[1..]))) }))
        #mail data-live { (Table::new(headings, rows, t!(language, "no-mail"))) (pager(&form, &page, |it| it.id)) }
    }))
}

pub async fn show(user: User, At(id): At<MailId>, mut form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    if form.submit(&user, |form| Ok(PlaceMail { mail: id, case: form.id("case") })).await?.is_some()
    {
        return user
            .done(message!("done-mail-placed"), &format!("/cases/{}", form.id::<CaseId>("case")));
    }
    let mail = reader.mail(id).await?;
    let names = names(&user, std::slice::from_ref(&mail)).await?;
    let link = |href: String, text: String| html! { a href=(href) { (text) } };
    let rows = [
        (t!(language, "status"), Some(standing(&user, &mail))),
        (
            t!(language, "sender"),
            mail.sender
                .as_deref()
                .or(mail.holder.map(|it| names.of(it)).filter(|_| mail.subject.is_none()))
                .map(typed),
        ),
        (t!(language, "received"), Some(user.time(mail.received_at))),
        (
            t!(language, "case"),
            mail.case.map(|case| link(format!("/cases/{case}"), t!(language, "open-case"))),
        ),
        (
            t!(language, "draft"),
            reader
                .draft(DraftId::made_from(id))
                .await
                .ok()
                .map(|it| link(format!("/drafts/{}/edit", it.id), t!(language, "continue"))),
        ),
        (t!(language, "own-words"), mail.text.map(|text| folded(language, names.of(text)))),
        (t!(language, "attachments"), (!mail.files.is_empty()).then(|| files(&user, &mail))),
        (
            t!(language, "original"),
            mail.offers_original
                .then(|| link(format!("/mail/{id}/files/original"), format!("{id}.eml"))),
        ),
    ];
    let open = CaseFilter { status: Some(cases::OPEN.to_vec()), ..CaseFilter::default() };
    let open = reader.cases(open, Window::newest(MOST)).await?.rows;
    let open = Vec::from_iter(
        open.into_iter().map(|it| (it.case_id.to_string(), it.view.0.case.reference)),
    );
    if let Some((case, _)) = open
        .iter()
        .find(|(_, reference)| mail.subject.as_ref().is_some_and(|it| it.contains(reference)))
    {
        form.suggest("case", case);
    }
    let next_steps = correspondents::next_steps(&user, &mail).await?;
    let is_held = mail.status.can_be_placed();
    let discard = html! { @if is_held { (user.button(&format!("/mail/{id}/discard"), t!(language, "discard-mail"), Look::Secondary)) } };
    Ok(form.page(title(&user, &mail)).back("/mail", t!(language, "mail")).beside(discard).with(html! {
        section.panel { (facts(rows.into_iter().filter_map(|(name, value)| Some((name, value?))))) }
        (next_steps)
        @if form.refusal.is_some() || (is_held && !open.is_empty()) { (form.post(|fields| html! {
            p { (t!(language, "place-mail-explained")) }
            (fields.select_or(t!(language, "choose"), "case", t!(language, "case"), open).short())
            (fields.submit(t!(language, "place-mail"), Look::Primary))
        })) }
    }))
}

pub async fn discard(user: User, At(mail): At<MailId>, form: Form) -> Reply {
    press(&user, form, DiscardMail { mail }, |_| {
        user.done(message!("done-mail-discarded"), "/mail")
    })
    .await
}

pub async fn download(user: User, Path((mail, part)): Path<(String, String)>) -> Reply {
    Ok(web::download_from_mail(user.reader.part_of_mail(MailId::or_unknown(&mail), &part).await?))
}

/// For a case's page. Their words are in its timeline.
pub async fn replies(user: &User, case: CaseId) -> Result<Markup> {
    let (language, mails) = (user.language, user.reader.replies_in(&[case]).await?);
    let names = names(user, &mails).await?;
    let rows = mails.iter().map(|it| [
        html! { a href={ "/mail/" (it.id) } { (it.correspondent.or(it.holder).map_or("–", |writer| names.of(writer))) } @if it.correspondent.is_some() { (aside(it.sender.as_deref().unwrap_or_default())) } },
        user.time(it.received_at),
        files(user, it),
    ]);
    let table = Table::new(
        [t!(language, "sender"), t!(language, "received"), t!(language, "attachments")],
        rows,
        String::new(),
    );
    Ok(
        html! { @if !mails.is_empty() { (section(t!(language, "replies-by-mail"), html! {}, html! { (table) })) } },
    )
}

pub fn title(user: &User, mail: &SeenMail) -> String {
    mail.subject.clone().filter(|it| !it.is_empty()).unwrap_or_else(|| t!(user.language, "mail"))
}

fn standing(user: &User, mail: &SeenMail) -> Markup {
    html! { (user.status(mail.status)) @if let Some(reason) = mail.reason { (aside(user.label(reason))) } }
}

fn files(user: &User, mail: &SeenMail) -> Markup {
    html! { @for (number, file) in (1..).zip(&mail.files) {
        div { a href={ "/mail/" (mail.id) "/files/" (number) } { (file.name) } " " span.quiet { (t!(user.language, "bytes", count = file.size)) } }
    } }
}

async fn names(user: &User, mails: &[SeenMail]) -> Result<Names> {
    let mut names = Names::default();
    names.organisations.extend(mails.iter().flat_map(|it| [it.holder, it.correspondent]).flatten());
    names.texts.extend(mails.iter().filter_map(|it| it.text));
    names.load(&user.reader).await
}

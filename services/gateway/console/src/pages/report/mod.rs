//! A report, from the first keystroke to its receipt: type, check, file.

mod form;
mod reading;

pub use form::{amend, begin, edit, save};
use maud::{Markup, html};
use quietband_gateway::{
    read::{ReportFilter, Window},
    web,
};
use quietband_language::{message, t};
use quietband_schema::{
    id::{AttachmentId, DraftId, ReportId},
    report::{DiscardDraft, FileDraft, Report, SubmitDraft},
    table::draft,
};
use quietband_workflows::access::Right;
pub use reading::{in_appendix_order, observation_facts};

use super::At;
use crate::{
    parts::{
        Look, Names, ROWS, Table, Tone, answers_list, aside, link_button, pager, section, tag,
        window,
    },
    web::{Form, Reply, User, go_to},
};

pub async fn list(user: User, form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let drafts = reader.drafts(Window::newest(ROWS)).await?.rows;
    let mut names = Names::default();
    names.organisations.extend(drafts.iter().flat_map(|draft| [draft.author_id, draft.holder_id]));
    let names = names.load(reader).await?;
    let drafts = drafts.iter().map(|draft| draft_row(&user, draft, &names));
    let drafts = Table::new(
        [t!(language, "draft"), t!(language, "status"), t!(language, "saved")],
        drafts,
        t!(language, "no-drafts"),
    );

    let page = reader
        .reports(
            ReportFilter { search: form.given("search"), ..ReportFilter::default() },
            window(&form)?,
        )
        .await?;
    let filed = page.rows.iter().map(|it| {
        [
            html! { a.reference href={ "/reports/" (it.id) } { (it.reference) } },
            html! { (it.particulars.as_ref().and_then(|it| it.victim.name.as_deref()).unwrap_or_default()) (aside(it.observation.location.to_string())) },
            html! { (it.observation.frequency) },
            user.time(it.filed_at),
        ]
    });
    let headings = [
        t!(language, "report"),
        t!(language, "place"),
        t!(language, "frequency"),
        t!(language, "filed"),
    ];
    let filed = html! {
        (form.filters(|fields| html! { (fields.input("search", "search", t!(language, "search-reports"))) }))
        #filed data-live { (Table::new(headings, filed, t!(language, "no-reports"))) (pager(&form, &page, |it| it.id)) }
    };
    let new = super::home::ways_to_report(&user).await;
    Ok(user.page(t!(language, "reports")).beside(new).with(html! {
        #drafts data-live { (section(t!(language, "drafts"), html! {}, html! { (drafts) })) }
        @if user.may(Right::FileReports) { (section(t!(language, "filed-reports"), html! {}, filed)) }
    }))
}

fn draft_row(user: &User, draft: &draft::Model, names: &Names) -> [Markup; 3] {
    let (language, input) = (user.language, &draft.input);
    let title = [&input.victim.name, &input.victim.location].into_iter().flatten().next().cloned();
    let is_submitted = draft.author_id != draft.holder_id;
    [
        html! {
            a href={ "/drafts/" (draft.id) @if !is_submitted { "/edit" } } { (title.unwrap_or_else(|| t!(language, "untitled"))) }
            (aside(input.frequency.as_deref().unwrap_or_default()))
        },
        match (is_submitted, draft.holder_id == user.me()) {
            (false, _) => tag(Tone::Plain, t!(language, "draft")),
            (true, true) => tag(
                Tone::Warning,
                t!(language, "draft-from", organisation = names.of(draft.author_id)),
            ),
            (true, false) => tag(
                Tone::Busy,
                t!(language, "draft-with", organisation = names.of(draft.holder_id)),
            ),
        },
        user.time(draft.saved_at),
    ]
}

/// "Check your answers": each value as it was typed, beside how it was understood.
pub async fn check(user: User, At(id): At<DraftId>, mut form: Form) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let draft = reader.draft(id).await?;
    let (files, holds) =
        (user.may(Right::FileReports) || draft.reporter_id.is_some(), draft.holder_id == user.me());
    let complainant = reader.organisations_named(draft.reporter_id.as_slice()).await?.pop();
    if files {
        // Filing a draft twice gives the same report, so a double click needs no other guard.
        let file =
            |form: &Form| Ok(FileDraft { draft: id, revision: form.text("revision").parse().ok() });
        match (form.submit(&user, file).await?, draft.filed_as) {
            (Some(report), _) => {
                return user.done(message!("done-filed"), &format!("/reports/{report}"));
            }
            (None, Some(report)) => return go_to(&format!("/reports/{report}")),
            (None, None) => {}
        }
    } else if form.submit(&user, |_| Ok(SubmitDraft { draft: id })).await?.is_some() {
        return user.done(message!("done-submitted"), "/reports");
    }

    let edit = format!("/drafts/{id}/edit");
    let answers = match reader.understand(&draft.input).await {
        Err(quietband_runtime::Error::Refused(_)) if holds => {
            return go_to(&format!("{edit}?check=again"));
        }
        // Its holder is at work on it, or has added files of its own.
        Err(quietband_runtime::Error::Refused(_)) => html! {},
        understood => {
            reading::answers(&user, &understood?, Some(&draft.input), holds.then_some(&edit))
                .await?
        }
    };
    Ok(form.page(t!(language, "check-answers")).wide().back("/reports", t!(language, "reports")).with(form.post(|_| html! {
        p.lead {
            @if holds { (t!(language, "check-answers-explained")) }
            @else if draft.filed_as.is_some() { (t!(language, "draft-is-filed")) }
            @else { (t!(language, "draft-is-submitted")) }
        }
        @if let Some(it) = &complainant { p.notice { (t!(language, "complaint-of", name = it.name.as_str())) } }
        @if draft.mail_id.is_some() && holds { p.notice.warning { (t!(language, "values-from-mail")) } }
        (answers)
        input type="hidden" name="revision" value=(draft.revision);
        @if holds {
            p { (if draft.amends.is_some() { t!(language, "amending-report-explained") } else if complainant.is_some() { t!(language, "recording-explained") } else if files { t!(language, "filing-explained") } else { t!(language, "submitting-explained") }) }
            .buttons {
                button.button.primary { (if files { t!(language, "file-report") } else { t!(language, "send-to-administration") }) }
                (link_button(&edit, t!(language, "change-answers"), Look::Secondary))
                a href={ "/drafts/" (id) "/discard" } { (t!(language, "discard-draft")) }
            }
        }
    })))
}

pub async fn discard(user: User, At(id): At<DraftId>, mut form: Form) -> Reply {
    let language = user.language;
    if form.submit(&user, |_| Ok(DiscardDraft { draft: id })).await?.is_some() {
        return user.done(message!("done-discarded"), "/reports");
    }
    user.reader.draft(id).await?;
    Ok(form
        .page(t!(language, "discard-draft"))
        .back(&format!("/drafts/{id}/edit"), t!(language, "back"))
        .with(form.post(|fields| {
            html! {
                p.lead { (t!(language, "discard-explained")) }
                (fields.submit(t!(language, "discard-draft"), Look::Danger))
            }
        })))
}

/// The report as it was filed, laid out for paper too.
pub async fn receipt(user: User, At(id): At<ReportId>) -> Reply {
    let (reader, language) = (&user.reader, user.language);
    let filed = reader.report(id).await?;
    let case = filed.case;
    let Some(particulars) = filed.particulars else { return go_to(&format!("/cases/{case}")) };
    let view = reader.cases_among(&[case]).await?.pop();
    let (is_open, joined) =
        (view.is_some(), view.as_ref().map(|it| &it.view.case).filter(|case| case.report != id));
    let may_amend = filed.reporter == user.me()
        && view.as_ref().is_some_and(|it| it.view.case.resolution.is_none());
    let reporter = reader.organisations_named(&[filed.reporter]).await?;
    let recorder = reader.organisations_named(filed.recorder.as_slice()).await?;
    let report = Report { observation: filed.observation, particulars, warnings: filed.warnings };
    let answers = reading::answers(&user, &report, None, None).await?;

    let title = t!(language, "report-title", reference = filed.reference.as_str());
    let actions = html! {
        button.button.secondary type="button" data-print hidden { (t!(language, "print")) }
        #to-case.actions data-live {
            @if may_amend { (user.button(&format!("/reports/{id}/amend"), t!(language, "amend-report"), Look::Secondary)) }
            @if is_open { (link_button(&format!("/cases/{case}"), t!(language, "open-case"), Look::Primary)) }
            @else { (tag(Tone::Busy, t!(language, "case-opening"))) }
        }
    };
    Ok(user.page(title).beside(actions).with(html! {
        #joined data-live { @if let Some(case) = joined { p.notice { (t!(language, "report-joined", reference = case.reference.as_str())) } } }
        section.panel {
            h2 { (t!(language, "receipt")) }
            (answers_list([
                (t!(language, "reference"), html! { strong.reference { (filed.reference) } }),
                (t!(language, "reported-by"), html! { @for it in &reporter { (it.name) } @for it in &recorder { (aside(t!(language, "recorded-by", organisation = it.name.as_str()))) } }),
                (t!(language, "filed"), user.time(filed.filed_at)),
            ]))
        }
        (answers)
    }))
}

pub async fn download(user: User, At(id): At<AttachmentId>) -> Reply {
    Ok(web::download(user.gateway(), &user.reader.attachment(id).await?))
}

//! Requests to the Bureau: its queue, and its steps.

use maud::{Markup, html};
use quietband_gateway::read::{AssistanceFilter, SeenAssistance, Window};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    Choice,
    case::{ActOnAssistance, AssistanceStatus, BureauStep, Case, CaseView, Inquiry},
    id::AssistanceId,
};

use quietband_workflows::case::law;

use super::{At, cases};
use crate::{
    parts::{Look, Names, ROWS, Table, Tone, aside, choices, pager, section, tag, typed},
    web::{Form, Reply, User, go_to},
};

const OPEN: [AssistanceStatus; 3] =
    [AssistanceStatus::Waiting, AssistanceStatus::TakenUp, AssistanceStatus::Referred];

/// The open ones come oldest first, as a queue does.
pub async fn queue(user: User, form: Form) -> Reply {
    let (language, status) = (user.language, form.choice("status"));
    let window =
        Window { oldest_first: status != Some(AssistanceStatus::Closed), ..Window::newest(ROWS) };
    let filter =
        AssistanceFilter { status: Some(status.map_or(OPEN.to_vec(), |it| vec![it])), case: None };
    let page = user
        .reader
        .assistance_requests(filter, window.after(form.given("after").as_deref())?)
        .await?;
    let table = table(&user, &page.rows).await?;
    Ok(user.page(t!(language, "requests-to-bureau")).with(html! {
        (cases::own_tabs(&user))
        (form.filters(|fields| html! { (fields.select_or(t!(language, "still-open"), "status", t!(language, "status"), choices(language, AssistanceStatus::ALL))) }))
        #requests data-live { (table) (pager(&form, &page, |it| it.request.id)) }
    }))
}

pub async fn in_case(user: &User, view: &CaseView) -> Result<Markup> {
    let requests = Vec::from_iter(
        view.case.assistance.iter().map(|&request| SeenAssistance { case: view.case.id, request }),
    );
    Ok(
        html! { @if !requests.is_empty() { (section(t!(user.language, "requests-to-bureau"), html! {}, table(user, &requests).await?)) } },
    )
}

/// The time limits of an inquiry that are law, and not the installation's policy.
pub fn clocks(user: &User, case: &Case, inquiry: &Inquiry) -> Markup {
    html! { @for clock in law::running(case, inquiry) { div {
        (tag(if clock.expired { Tone::Danger } else { Tone::Warning }, t!(user.language, "set-by-law"))) " " (user.time(clock.due_at))
        (aside(user.label(clock.kind)))
    } } }
}

async fn table(user: &User, requests: &[SeenAssistance]) -> Result<Markup> {
    let (language, mut names) = (user.language, Names::default());
    names.organisations.extend(requests.iter().map(|it| it.request.requester));
    names.accounts.extend(requests.iter().filter_map(|it| it.request.assignee));
    let names = names.load(&user.reader).await?;
    let cases = user.reader.cases_among(&Vec::from_iter(requests.iter().map(|it| it.case))).await?;
    let rows = requests.iter().map(|&SeenAssistance { case, request }| [
        html! {
            a.reference href={ "/cases/" (case) } { @for it in cases.iter().filter(|it| it.case_id == case) { (it.view.case.reference) } }
            (aside(format!("{} · {}", names.of(request.requester), user.label(request.kind))))
        },
        html! { (user.status(request.status)) @if let Some(assignee) = request.assignee { (aside(names.of(assignee))) } },
        html! { (user.span(request.closed_at.unwrap_or(user.now) - request.requested_at)) },
        html! {
            @let seen = cases.iter().find(|it| it.case_id == case).map(|it| &it.view.case);
            @let inquiries = Vec::from_iter(seen.iter().flat_map(|&case| case.inquiries.iter().map(move |it| (case, it))).filter(|(case, it)| law::running(case, it).next().is_some()));
            @if request.status == AssistanceStatus::Waiting { (user.deadline(request.take_up_by)) }
            @else if inquiries.is_empty() { span.quiet { "–" } }
            @for (case, inquiry) in inquiries { (clocks(user, case, inquiry)) }
        },
        html! { @if request.bureau == user.me() { a href={ "/assistance/" (request.id) } { (t!(language, "work-on-request")) } } },
    ]);
    let headings = [
        t!(language, "case"),
        t!(language, "status"),
        t!(language, "age"),
        t!(language, "due"),
        String::new(),
    ];
    Ok(html! { (Table::new(headings, rows, t!(language, "no-requests"))) })
}

pub async fn act(user: User, At(id): At<AssistanceId>, mut form: Form) -> Reply {
    let (language, SeenAssistance { case, request }) =
        (user.language, user.reader.assistance_request(id).await?);
    let back = format!("/cases/{case}");
    if request.bureau != user.me() {
        return go_to(&back);
    }
    let act = |form: &Form| {
        Ok(ActOnAssistance {
            request: id,
            step: form.chosen("step")?,
            text: form.given("text"),
            assignee: form.optional_id("assignee"),
        })
    };
    if form.submit(&user, act).await?.is_some() {
        return user.done(message!("done-recorded"), &back);
    }
    form.suggest("assignee", request.assignee.unwrap_or(user.account.id));
    if request.status == AssistanceStatus::Waiting {
        form.suggest("step", BureauStep::Assign);
    }
    let mut names = Names::default();
    names.organisations.push(request.requester);
    names.texts.push(request.text);
    let (names, seen) =
        (names.load(&user.reader).await?, user.reader.case(case).await?.view.0.case);
    let staff = user
        .reader
        .accounts(Window::ALL)
        .await?
        .rows
        .into_iter()
        .map(|it| (it.id.to_string(), it.name))
        .collect();
    let steps = Vec::from_iter(BureauStep::ALL.iter().copied().filter(|step| match step {
        BureauStep::FlagDifficulty => true,
        _ if request.closed_at.is_some() => false,
        BureauStep::AskForAuthorizers => {
            law::lists_to_ask_for(&seen, request.network).next().is_some()
        }
        _ => true,
    }));
    Ok(form.page(t!(language, "work-on-request")).back(&back, &seen.reference).beside(user.status(request.status)).with(form.post(|fields| html! {
        section.panel { (typed(names.of(request.text))) (aside(format!("{} · {}", names.of(request.requester), user.label(request.kind)))) }
        (fields.radios("step", t!(language, "next-step"), choices(language, &steps)))
        .for-assignment { (fields.select("assignee", t!(language, "assignee"), staff).short()) }
        .not-for-assignment { (fields.area("text", t!(language, "own-words")).hint(t!(language, "hint-stays-on-record"))) }
        (fields.submit(t!(language, "record-step"), Look::Primary))
    })))
}

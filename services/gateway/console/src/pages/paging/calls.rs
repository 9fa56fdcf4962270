//! Urgent requests and drills.

use maud::{Markup, html};
use quietband_gateway::{
    Reader,
    read::{CallFilter, PageFilter, Window},
};
use quietband_language::{message, t};
use quietband_runtime::Result;
use quietband_schema::{
    actor::Actor,
    id::{CallId, CaseId, DeskId, TextId},
    paging::{AnswerCall, CallKind, RequestUrgently, StartDrill},
    table::{call, network},
};
use quietband_workflows::{
    access::{self, Right},
    paging::escalation::awaits_answer,
};

use super::{address, deliveries, own_tabs, press};
use crate::{
    pages::{At, directory::network_options},
    parts::{
        Contacts, Look, Names, ROWS, Table, Tone, aside, button_if, facts, pager, section, tag,
        typed, window,
    },
    web::{Form, Reply, User, Visit, go_to},
};

pub async fn list(user: User, form: Form) -> Reply {
    let language = user.language;
    let filter = CallFilter {
        kind: Some(vec![CallKind::UrgentRequest, CallKind::Drill]),
        ..CallFilter::default()
    };
    let page = user.reader.calls(filter, window(&form)?).await?;
    let names = names(&user.reader, &page.rows).await?;
    let rows = page.rows.iter().map(|it| [
        html! { a href={ "/calls/" (it.id) } { (user.label(it.kind)) } @if let Some(caller) = it.caller_id { (aside(names.of(caller))) } },
        callee(it, &names),
        html! { .stacked { (user.time(it.began_at)) } },
        standing(&user, it),
    ]);
    let headings = [
        t!(language, "call"),
        t!(language, "paged"),
        t!(language, "began"),
        t!(language, "status"),
    ];
    let may_call = user.may(Right::FileReports) && !networks_to_call(&user).await?.is_empty();
    let new = button_if(may_call, "/calls/new", t!(language, "request-urgently"));
    Ok(user.page(t!(language, "on-call")).beside(new).with(html! {
        (own_tabs(&user, "/on-call"))
        #calls data-live { (Table::new(headings, rows, t!(language, "no-calls"))) (pager(&form, &page, |it| it.id)) }
    }))
}

pub async fn show(user: User, At(id): At<CallId>, mut form: Form) -> Reply {
    let (language, call) = (user.language, user.reader.call(id).await?);
    if form
        .submit(&user, |form| Ok(AnswerCall { call: id, remarks: form.given("remarks") }))
        .await?
        .is_some()
    {
        return user.done(
            message!("done-call-answered"),
            &call
                .case_id
                .filter(|_| call.kind == CallKind::Case)
                .map_or(user.path.clone(), |case| format!("/cases/{case}")),
        );
    }
    let (is_mine, summary) =
        (call.organisation_id == user.me(), summary(&user, &user.reader, &call).await?);
    let rest = if is_mine {
        let pages = user
            .reader
            .pages(PageFilter { call: Some(id), ..PageFilter::default() }, Window::newest(ROWS))
            .await?;
        section(t!(language, "deliveries"), html! {}, deliveries::table(&user, &pages.rows).await?)
    } else {
        section(
            t!(language, "contact-point"),
            html! {},
            Contacts::at(&user, [call.desk()]).await?.of(Some(call.desk())),
        )
    };
    Ok(form.page(user.label(call.kind)).wide().back("/calls", t!(language, "calls")).with(html! {
        (summary)
        @if form.refusal.is_some() || (is_mine && awaits_answer(&call)) { (form.post(|fields| html! {
            (fields.area("remarks", t!(language, "remarks-optional")))
            (fields.submit(answer(&user, &call), Look::Primary))
        })) }
        #rest data-live { (rest) }
    }))
}

/// The page behind the link in a notice. Like a case's, it changes nothing until its button is pressed.
pub async fn answer_by_link(visit: &Visit, actor: Actor, call: call::Model) -> Reply {
    if visit.is_post {
        if awaits_answer(&call) {
            visit.gateway().send(&actor, AnswerCall { call: call.id, remarks: None }, None).await?;
        }
        return visit.done(message!("done-call-answered"), &visit.path);
    }
    let summary = summary(visit, &visit.gateway().reader(actor), &call).await?;
    Ok(visit.page(visit.label(call.kind)).narrow().with(html! {
        (summary)
        @if awaits_answer(&call) { form method="post" { button.button.primary.large { (answer(visit, &call)) } } }
    }))
}

fn answer(visit: &Visit, call: &call::Model) -> String {
    if call.kind == CallKind::Case {
        t!(visit.language, "still-on-it")
    } else {
        t!(visit.language, "take-it-up")
    }
}

async fn summary(visit: &Visit, reader: &Reader, call: &call::Model) -> Result<Markup> {
    let (language, names) = (visit.language, names(reader, std::slice::from_ref(call)).await?);
    let words = |id: Option<TextId>| id.and_then(|id| names.find(id)).map(typed);
    let rows = [
        (t!(language, "status"), (call.kind != CallKind::Case).then(|| standing(visit, call))),
        (t!(language, "request"), words(call.text_id)),
        (t!(language, "answer"), words(call.answer_id)),
        (t!(language, "called-by"), call.caller_id.map(|id| html! { (names.of(id)) })),
        (t!(language, "paged"), Some(callee(call, &names))),
        (t!(language, "began"), Some(visit.time(call.began_at))),
        (
            t!(language, "case"),
            call.case_id
                .map(|id| html! { a href={ "/cases/" (id) } { (t!(language, "open-case")) } }),
        ),
    ];
    Ok(html! { section.panel #call data-live {
        @if call.kind == CallKind::Drill { p.notice.busy { (t!(language, "drill-explained")) } }
        (facts(rows.into_iter().filter_map(|(name, value)| Some((name, value?)))))
    } })
}

pub async fn names(reader: &Reader, calls: &[call::Model]) -> Result<Names> {
    let mut names = Names::default();
    for call in calls {
        names.organisations.extend(call.caller_id.into_iter().chain([call.organisation_id]));
        names.networks.extend(call.network_id);
        names.texts.extend([call.text_id, call.answer_id].into_iter().flatten());
    }
    names.load(reader).await
}

fn callee(call: &call::Model, names: &Names) -> Markup {
    html! { (names.of(call.organisation_id)) @if let Some(network) = call.network_id { (aside(names.of(network))) } }
}

fn standing(visit: &Visit, call: &call::Model) -> Markup {
    let language = visit.language;
    match call.answered_at {
        Some(at) => {
            tag(Tone::Good, t!(language, "answered-after", span = visit.span(at - call.began_at)))
        }
        None if call.rounds > 0 => tag(Tone::Danger, t!(language, "unanswered")),
        None => tag(Tone::Busy, t!(language, "being-paged")),
    }
}

pub async fn request_urgently(user: User, mut form: Form) -> Reply {
    let language = user.language;
    user.must(Right::FileReports)?;
    let request = |form: &Form| {
        Ok(RequestUrgently {
            network: form.id("network"),
            case: form.optional_id("case"),
            text: form.text("text").to_owned(),
        })
    };
    if let Some(call) = form.submit(&user, request).await? {
        return user.done(message!("done-paging"), &format!("/calls/{call}"));
    }
    let networks = networks_to_call(&user).await?;
    Ok(form
        .page(t!(language, "request-urgently"))
        .back("/calls", t!(language, "calls"))
        .with(form.post(|fields| {
        html! {
            p.lead { (t!(language, "request-urgently-explained")) }
            (fields.select_or(t!(language, "choose"), "network", t!(language, "network"), networks))
            (fields.area("text", t!(language, "request")).hint(t!(language, "hint-request")))
            (fields.submit(t!(language, "page-now"), Look::Primary))
        }
    })))
}

async fn networks_to_call(user: &User) -> Result<Vec<(String, String)>> {
    let (actor, granted) = (&user.reader.actor, user.reader.own_authorizations().await?);
    network_options(user, |network| {
        network.operator_id.is_some() && access::may_request_urgently(actor, network, &granted)
    })
    .await
}

pub async fn start_drill(user: User, At(desk): At<DeskId>, form: Form) -> Reply {
    press(&user, form, StartDrill { desk }, |call| go_to(&format!("/calls/{call}"))).await
}

/// For a network's page.
pub async fn ways_to_call(user: &User, network: &network::Model) -> Result<Markup> {
    let (language, Some(desk)) = (user.language, access::permanent_desk(network)) else {
        return Ok(html! {});
    };
    let may_call = user.may(Right::FileReports)
        && access::may_request_urgently(
            &user.reader.actor,
            network,
            &user.reader.own_authorizations().await?,
        );
    Ok(html! {
        (button_if(may_call, &format!("/calls/new?network={}", network.id), t!(language, "request-urgently")))
        @if access::answers_for(&user.reader.actor, network) {
            (user.button(&format!("{}/drill", address(desk.id())), t!(language, "start-drill"), Look::Secondary))
        }
    })
}

/// For a case's page, while the reader's desk is paged because the case stands still.
pub async fn still_on_it(user: &User, case: CaseId) -> Result<Markup> {
    let filter = CallFilter { kind: None, case: Some(case), ringing: true };
    let calls = user.reader.calls(filter, Window::oldest(ROWS)).await?.rows;
    Ok(html! { @for call in calls.iter().filter(|call| awaits_answer(call)) { .notice.warning {
        @if call.kind == CallKind::Case {
            (t!(user.language, "case-stands-still")) " " (user.button(&format!("/calls/{}", call.id), answer(user, call), Look::Link))
        } @else { a href={ "/calls/" (call.id) } { (user.label(call.kind)) } }
    } } })
}

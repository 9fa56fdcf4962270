//! "What do I owe, and by when?"

use maud::{Markup, html};
use quietband_gateway::read::{CaseFilter, MailFilter, OrderFilter, Window};
use quietband_language::{order_in_words, t};
use quietband_runtime::Result;
use quietband_schema::{
    Time,
    case::{CaseView, DutyKind},
    id::DraftId,
    order::{OrderAction, OrderStatus},
    paging::MailStatus,
    registry::OrganisationKind,
    table::order,
};
use quietband_workflows::access::Right;

use super::{cases, correspondents, demo, first_steps, paging, registry};
use crate::{
    parts::{Look, Names, ROWS, Table, aside, link_button, section},
    web::{Reply, User, Visit},
};

/// The most rows that are read of each kind of debt.
pub const MOST: u64 = 200;

pub struct Debt {
    pub what: String,
    pub href: String,
    pub about: Markup,
    pub due: Option<Time>,
}

pub async fn show(visit: Visit) -> Reply {
    if visit.person.is_none() && visit.console.demo.is_some() {
        return demo::parts(visit).await;
    }
    let user = User::try_from(visit)?;
    let language = user.language;
    let mut debts = in_cases(&user).await?;
    for more in [
        paging::debts(&user).await?,
        correspondents::debts(&user).await?,
        in_orders(&user).await?,
        in_drafts(&user).await?,
        registry::debts(&user).await?,
    ] {
        debts.extend(more);
    }
    let first_steps = first_steps::list(&user).await?;
    let is_new =
        first_steps.is_some() && debts.is_empty() && user.reader.others_here().await?.is_empty();
    debts.sort_by_key(|debt| (debt.due.is_none(), debt.due));
    let rows = debts.into_iter().map(|debt| {
        [html! { a href=(debt.href) { (debt.what) } }, debt.about, user.deadline(debt.due)]
    });
    let owed = Table::new(
        [t!(language, "you-owe"), t!(language, "concerning"), t!(language, "due")],
        rows,
        t!(language, "nothing-owed"),
    );

    let waiting = CaseFilter {
        status: Some(cases::OPEN.to_vec()),
        owing: Some(false),
        ..CaseFilter::default()
    };
    let waiting = user.reader.cases(waiting, Window::newest(ROWS)).await?.rows;
    let waiting = cases::table(&user, &waiting, t!(language, "nothing-awaited")).await?;
    let all_cases = html! { a href="/cases" { (t!(language, "all-cases")) } };
    let gaps = if user.organisation.kind == OrganisationKind::Bureau {
        registry::gaps_in_directory(&user).await?
    } else {
        html! {}
    };

    if let Some(steps) = first_steps.as_ref().filter(|_| is_new) {
        return Ok(user.page(&user.organisation.name).with(html! { #steps data-live { (steps) } }));
    }
    Ok(user.page(t!(language, "what-you-owe")).beside(ways_to_report(&user).await).with(html! {
        #debts data-live { (owed) }
        #waiting data-live { (section(t!(language, "waiting-on-others"), all_cases, waiting)) }
        (gaps)
        @if let Some(steps) = first_steps { (steps) }
    }))
}

/// An operator without a sponsor here has nobody to file a report of its own.
pub async fn ways_to_report(user: &User) -> Markup {
    let files = user.may(Right::FileReports);
    let drafts = files || user.may(Right::DraftReports) && user.organisation.sponsor_id.is_some();
    let complaint = correspondents::complaint_button(
        user,
        if drafts { Look::Secondary } else { Look::Primary },
    )
    .await;
    let look = if files { Look::Primary } else { Look::Secondary };
    html! { (complaint) @if drafts { (link_button("/reports/new", t!(user.language, "report-interference"), look)) } }
}

async fn in_cases(user: &User) -> Result<Vec<Debt>> {
    let owing = user.reader.cases_owing(MOST).await?;
    let names =
        Names::default().in_cases(owing.iter().map(|row| &*row.view)).load(&user.reader).await?;
    let debts = owing.iter().filter_map(|row| {
        // An order is listed by itself, with its own button.
        let own =
            row.view.duties.iter().filter(|duty| {
                duty.organisation == user.me() && duty.kind != DutyKind::CarryOutOrder
            });
        let own: Vec<_> = own.collect();
        Some(Debt {
            due: own.first()?.due_at,
            what: own.iter().map(|duty| user.label(duty.kind)).collect::<Vec<_>>().join(" · "),
            href: format!("/cases/{}", row.case_id),
            about: html! {
                span.reference { (row.view.case.reference) } " " (cases::flags(user, &row.view))
                (aside(cases::gist(&row.view, &names)))
            },
        })
    });
    Ok(debts.collect())
}

/// Orders that the NCMC has yet to confirm, and holds that have outlived their case.
async fn in_orders(user: &User) -> Result<Vec<Debt>> {
    let (reader, language) = (&user.reader, user.language);
    let mut pending = Vec::new();
    if user.may(Right::CarryOutOrders) {
        let filter =
            OrderFilter { status: Some(OrderStatus::PENDING.to_vec()), ..OrderFilter::default() };
        pending = reader.orders(filter, Window::oldest(MOST)).await?.rows;
    }
    let holding =
        OrderFilter { binds: Some(true), issuer: Some(user.me()), ..OrderFilter::default() };
    let mut holds = reader.orders(holding, Window::oldest(MOST)).await?.rows;
    let cases = reader
        .cases_among(&holds.iter().filter_map(|hold| hold.case_id).collect::<Vec<_>>())
        .await?;
    holds.retain(|hold| {
        cases.iter().any(|case| Some(case.case_id) == hold.case_id && outlives(hold, &case.view))
    });

    let names = Names::default().in_orders(&pending).in_orders(&holds).load(reader).await?;
    let to_confirm = pending.iter().map(|order| Debt {
        what: user.label(DutyKind::CarryOutOrder),
        href: format!("/orders/{}/confirm", order.id),
        about: html! { (names.of(order.esim_id)) (aside(order_in_words(language, order.action, &order.terms))) },
        due: Some(order.confirm_by),
    });
    let to_lift = holds.iter().map(|order| Debt {
        what: t!(language, "debt-lift"),
        href: format!("/orders/{}/lift", order.id),
        about: html! { (names.of(order.esim_id)) (aside(t!(language, "debt-lift-why"))) },
        due: None,
    });
    Ok(to_confirm.chain(to_lift).collect())
}

fn outlives(hold: &order::Model, view: &CaseView) -> bool {
    let mut suspects = view.case.inquiries.iter().flat_map(|inquiry| &inquiry.suspects);
    let is_over = !cases::OPEN.contains(&view.status) || suspects.all(|it| it.esim != hold.esim_id);
    // A mute test lifts itself.
    is_over && hold.action != OrderAction::MuteTest
}

async fn in_drafts(user: &User) -> Result<Vec<Debt>> {
    let mut drafts = user.reader.drafts(Window::oldest(MOST)).await?.rows;
    let by_mail = MailFilter { status: Some(vec![MailStatus::Drafted]) };
    let complaints = user.reader.mails(by_mail, Window::newest(MOST)).await?.rows;
    let complaint = |draft| complaints.iter().find(|mail| DraftId::made_from(mail.id) == draft);
    drafts.retain(|it| {
        it.holder_id == user.me()
            && (it.author_id != user.me() || it.reporter_id.is_some() || complaint(it.id).is_some())
    });
    let mut names = Names::default();
    names.organisations.extend(drafts.iter().map(|draft| draft.author_id));
    let names = names.load(&user.reader).await?;
    let debts = drafts.iter().map(|draft| Debt {
        what: t!(user.language, "debt-draft"),
        href: format!("/drafts/{}", draft.id),
        about: html! { (complaint(draft.id).and_then(|mail| mail.sender.as_deref()).unwrap_or(names.of(draft.author_id))) },
        due: None,
    });
    Ok(debts.collect())
}

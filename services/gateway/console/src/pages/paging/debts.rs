//! What paging puts on a home page.

use maud::html;
use quietband_gateway::read::{CallFilter, MailFilter, Window};
use quietband_language::t;
use quietband_runtime::Result;
use quietband_schema::paging::{CallKind, MailStatus};
use quietband_workflows::access::Right;

use super::{address, calls, mail, telephones};
use crate::{
    pages::home::{Debt, MOST},
    parts::aside,
    web::User,
};

pub async fn debts(user: &User) -> Result<Vec<Debt>> {
    let (reader, language) = (&user.reader, user.language);
    let ringing = CallFilter {
        kind: Some(vec![CallKind::UrgentRequest, CallKind::Drill]),
        case: None,
        ringing: true,
    };
    let ringing = reader.calls(ringing, Window::oldest(MOST)).await?.rows;
    let names = calls::names(reader, &ringing).await?;
    let mut debts = Vec::from_iter(ringing.iter().map(|call| Debt {
        what: t!(language, "debt-call"),
        href: format!("/calls/{}", call.id),
        about: html! { (user.label(call.kind)) @if let Some(caller) = call.caller_id { (aside(names.of(caller))) } },
        due: Some(call.began_at),
    }));

    let held = reader
        .mails(MailFilter { status: Some(vec![MailStatus::Quarantined]) }, Window::oldest(MOST))
        .await?
        .rows;
    debts.extend(held.first().map(|oldest| Debt {
        what: t!(language, "debt-mail", count = held.len()),
        href: format!("/mail?status={}", MailStatus::Quarantined),
        about: html! { (mail::title(user, oldest)) },
        due: None,
    }));

    if user.may(Right::ManageContactPoints) {
        debts.extend(reader.telephones_capped_until().await?.map(|until| Debt {
            what: t!(language, "debt-telephone-cap"),
            href: telephones::HERE.to_owned(),
            about: html! { (t!(language, "telephones-capped-until")) (aside(user.time(until))) },
            due: None,
        }));
        debts.extend(reader.desks().await?.iter().filter_map(|desk| {
            Some(Debt {
                due: Some(desk.next_gap(user.now)?),
                what: t!(language, "debt-rota"),
                href: address(desk.settings.id),
                about: html! { (t!(language, "rota-gap")) },
            })
        }));
    }
    Ok(debts)
}

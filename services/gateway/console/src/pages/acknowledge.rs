use axum::extract::Path;
use maud::html;
use quietband_gateway::sign_in::PagedAbout;
use quietband_language::{message, t};
use quietband_schema::case::{AcknowledgeCase, DutyKind};
use quietband_workflows::notices::must_acknowledge;

use super::{cases, paging, report};
use crate::{
    parts::{Look, facts, link_button},
    web::{Reply, Visit, go_to},
};

/// The page behind the link in a notice. Opening it changes nothing; its one button acknowledges.
/// The key in the address is the proof, so it needs no sign-in, no cookie and no form token.
pub async fn by_link(visit: Visit, Path(key): Path<String>) -> Reply {
    let (gateway, language) = (visit.gateway(), visit.language);
    let (actor, view) = match gateway.paged(&key.as_str().into()).await? {
        (actor, PagedAbout::Case(view)) => (actor, *view),
        (actor, PagedAbout::Call(call)) => {
            return paging::answer_by_link(&visit, actor, *call).await;
        }
    };
    let (case, owed) = (view.case.id, must_acknowledge(&view.duties, actor.organisation));
    if visit.is_post && owed {
        gateway.send(&actor, AcknowledgeCase { case }, None).await?;
    }
    let is_colleague_or_guest =
        visit.person.as_ref().is_none_or(|person| person.organisation.id == actor.organisation);
    if visit.is_post {
        let next =
            if is_colleague_or_guest { format!("/cases/{case}") } else { visit.path.clone() };
        let mut parties = view.case.inquiries.iter().flat_map(|inquiry| &inquiry.parties);
        let did_earlier = parties.any(|party| {
            party.organisation == actor.organisation && party.acknowledged_at.is_some()
        });
        return if owed || did_earlier {
            visit.done(message!("done-acknowledged"), &next)
        } else {
            go_to(&visit.path)
        };
    }

    let names = gateway
        .reader(actor.clone())
        .organisations_named(&[actor.organisation, view.case.reporter])
        .await?;
    let name_of = |id| names.iter().find(|it| it.id == id).map_or("", |it| &it.name);
    let mut rows = vec![(t!(language, "reported-by"), html! { (name_of(view.case.reporter)) })];
    rows.extend(report::observation_facts(&visit, &view.case.observation));
    rows.extend(
        view.case
            .inquiries
            .iter()
            .map(|inquiry| (t!(language, "network"), html! { (inquiry.network_name) })),
    );
    let due = view
        .duties
        .iter()
        .find(|duty| duty.organisation == actor.organisation)
        .and_then(|duty| duty.due_at);

    let title = t!(language, "case-title", reference = view.case.reference.as_str());
    Ok(visit.page(title).narrow().beside(cases::flags(&visit, &view)).with(html! {
        section.panel.owing[owed] {
            @if owed {
                h2 { (t!(language, "acknowledge-for", organisation = name_of(actor.organisation))) }
                #due data-live { p { (visit.deadline(due)) } }
                form method="post" { button.button.primary.large { (visit.label(DutyKind::Acknowledge)) } }
                p.hint { (t!(language, "acknowledging-admits-nothing")) }
            } @else {
                h2 { (t!(language, "nothing-to-acknowledge")) }
                p { (visit.status(view.status)) }
                .buttons { (link_button(&format!("/cases/{case}"), t!(language, "open-case"), Look::Primary)) }
            }
        }
        section.panel #summary data-live { h2 { (t!(language, "the-report")) } (facts(rows)) }
    }))
}

//! Whether a page has been overtaken: by an answer, a confirmation or a departure.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    case::{CaseStatus, CaseView, PartyRole, Suspect},
    event::{CaseEvent, Event},
    id::EsimId,
    log::Entry,
    notice::Notice,
    table::{call, order, page, telephone, webhook},
};
use quietband_workflows::{
    access::sight::party_in,
    case::open_inquiries,
    notices::must_acknowledge,
    paging::{escalation, telephone::open_challenge},
};

use crate::calls;

pub async fn is_needed(
    work: &Work,
    page: &page::Model,
    entry: &Entry,
    view: Option<&CaseView>,
) -> Result<bool> {
    if work
        .follow(webhook::Entity, page.webhook_id)
        .await?
        .is_some_and(|it| it.removed_at.is_some())
    {
        return Ok(false);
    }
    if page.notice == Notice::TelephoneCode {
        let row = work.find(telephone::Entity, page.recipient).await?;
        let open = row.as_ref().and_then(|row| open_challenge(row, work.now));
        return Ok(open.is_some_and(|it| it.entry == page.entry_id));
    }
    if view.is_some_and(|view| may_stand_for_another_desk(page, view)) {
        return Ok(true);
    }
    if let Some(call) = work.follow(call::Entity, page.call_id).await? {
        let need = if call.organisation_id == page.organisation_id {
            escalation::need(&call, view)
        } else {
            calls::need(work, &call).await?.0
        };
        return Ok(escalation::still_pages(&call, need) != (page.notice == Notice::AlertResolved));
    }
    Ok(match (&entry.event, page.notice) {
        (Event::Order(event), Notice::OrderIssued | Notice::OrderOverdue) => {
            work.get(order::Entity, event.subject().0).await?.status.is_pending()
        }
        // A page that is tried again must not arrive after its opposite.
        (&Event::Case(CaseEvent::MitigationChanged { esim, mitigation, .. }), _) => {
            still_named(view, esim).is_some_and(|it| it.mitigation == mitigation)
        }
        (&Event::Case(CaseEvent::TerminalIdentified { esim, .. }), _) => {
            still_named(view, esim).is_some()
        }
        (&Event::Case(CaseEvent::TerminalWithdrawn { esim, .. }), _) => {
            still_named(view, esim).is_none()
        }
        _ => !view.is_some_and(|view| is_overtaken(page, view)),
    })
}

fn still_named(view: Option<&CaseView>, esim: EsimId) -> Option<&Suspect> {
    let open =
        view.filter(|it| !matches!(it.status, CaseStatus::Resolved | CaseStatus::RuledOut))?;
    open.case.inquiries.iter().flat_map(|it| &it.suspects).find(|it| it.esim == esim)
}

/// Somebody at two of an operator's desks gets one first page, so it goes while either must answer.
fn may_stand_for_another_desk(page: &page::Model, view: &CaseView) -> bool {
    let others = open_inquiries(&view.case)
        .filter(|it| page.network_id.is_some_and(|own| own != it.network));
    let mut desks = others.filter_map(|it| party_in(it, page.organisation_id));
    page.notice == Notice::CaseOpened
        && desks.any(|it| it.acknowledged_at.is_none())
        && must_acknowledge(&view.duties, page.organisation_id)
}

fn is_overtaken(page: &page::Model, view: &CaseView) -> bool {
    match page.notice {
        Notice::Reminder => !must_acknowledge(&view.duties, page.organisation_id),
        Notice::Escalation => {
            let mut parties = view.case.inquiries.iter().flat_map(|inquiry| &inquiry.parties);
            !parties.any(|it| {
                it.role == PartyRole::Operator && must_acknowledge(&view.duties, it.organisation)
            })
        }
        Notice::TriageNeeded => view.status != CaseStatus::Triage,
        Notice::MuteTestBegun | Notice::InterferencePersists => view.status == CaseStatus::Resolved,
        Notice::CaseResolved => view.status != CaseStatus::Resolved,
        // An administration can leave one inquiry and still be a party to another.
        Notice::PartyReleased => view.status != CaseStatus::RuledOut,
        _ => false,
    }
}

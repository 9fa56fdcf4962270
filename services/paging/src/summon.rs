//! Finds the desks that an event concerns, and calls or tells each.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    event::{AccountEvent, CaseEvent, Event, LetterEvent, RegistryEvent, TrackingEvent},
    id::{AccountId, OrderId},
    log::Entry,
    notice::{Notice, Recipient},
    paging::Desk,
    table::{account, agreement, case, contact_point, esim, fleet_order, network, order},
};
use quietband_workflows::{notices, paging::escalation};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use crate::{
    calls, desks, inbox, letters,
    queue::{self, Cause, Staff, Whom},
};

pub async fn for_entry(work: &mut Work, entry: Entry) -> Result<()> {
    let summonses = match (&entry.event, entry.case) {
        (
            &Event::Case(CaseEvent::StatementRecorded { mail: Some(mail), correspondent, .. }),
            case,
        ) => {
            return inbox::note_use(work, mail, correspondent, case).await;
        }
        (Event::Case(event), Some(id)) => {
            if escalation::moves_calls(event) {
                calls::look_at_all(work, id).await?;
            }
            notices::about_case(&work.get(case::Entity, id).await?.state, &entry, event)
        }
        (Event::Order(event), _) => {
            let order = work.get(order::Entity, event.subject().0).await?;
            let network = work.get(network::Entity, order.network_id).await?;
            notices::about_order(
                &order,
                &network,
                &entry,
                event,
                first_refused(work, &order).await?,
            )
        }
        (Event::Control(event), _) => {
            let (network, fleet_order) = event.subject();
            let issuer =
                work.follow(fleet_order::Entity, fleet_order).await?.map(|it| it.issuer_id);
            notices::about_control(
                &work.get(network::Entity, network).await?,
                issuer,
                &entry,
                event,
            )
        }
        (&Event::Tracking(TrackingEvent::FindingOpened { esim, order, verdict, .. }), _) => {
            let network = work.get(esim::Entity, esim).await?.network_id;
            let disobeyed = work.follow(order::Entity, order).await?;
            notices::about_finding(
                &work.get(network::Entity, network).await?,
                verdict,
                disobeyed.as_ref(),
            )
        }
        (&Event::Tracking(TrackingEvent::FindingDisclosed { to, .. }), _) => {
            vec![notices::Summons {
                notice: Notice::FindingDisclosed,
                organisation: to,
                network: None,
            }]
        }
        (&Event::Letter(LetterEvent::Issued { letter, means: None, .. }), _) => {
            return letters::queue(work, &entry, letter).await;
        }
        (&Event::Letter(LetterEvent::ReminderDue { from, automatic: false, .. }), Some(case)) => {
            return letters::tell_writer(work, Notice::CorrespondentLate, entry.id, case, from)
                .await;
        }
        (&Event::Letter(LetterEvent::ComplaintRecorded { mail, correspondent }), _) => {
            return inbox::note_use(work, mail, correspondent, None).await;
        }
        (Event::Report(event), _) => notices::about_draft(&entry, event).into_iter().collect(),
        (&Event::Registry(RegistryEvent::ContactPointRemoved { contact_point }), _) => {
            let gone = work.get(contact_point::Entity, contact_point).await?;
            return desks::look_at_all(work, gone.organisation_id).await;
        }
        (&Event::Account(AccountEvent::Disabled { account }), _) => {
            let gone = work.get(account::Entity, account).await?;
            return desks::look_at_all(work, gone.organisation_id).await;
        }
        (Event::Registry(event), _) => {
            let Some(id) = event.agreement() else { return Ok(()) };
            let notice = match event {
                RegistryEvent::AgreementProposed { .. } => Notice::AgreementProposed,
                RegistryEvent::AgreementLapsing { .. } => Notice::AgreementLapsing,
                _ => Notice::AgreementChanged,
            };
            let agreement = work.get(agreement::Entity, id).await?;
            let network = work.get(network::Entity, agreement.network_id).await?;
            notices::about_agreement(notice, &agreement, &network, &entry)
        }
        (&Event::Account(AccountEvent::Invited { account, .. }), _) => {
            return to_account(work, &entry, Notice::Invitation, account).await;
        }
        (&Event::Account(AccountEvent::ResetRequested { account }), _) => {
            return to_account(work, &entry, Notice::PasswordReset, account).await;
        }
        _ => Vec::new(),
    };
    for summons in summonses {
        match entry.case {
            Some(case) if summons.notice == Notice::CaseOpened => {
                calls::about_case(work, case, summons.desk(), &entry).await?;
            }
            case => {
                let cause = Cause { case, ..Cause::new(summons.notice, entry.id, entry.at) };
                queue::tell(work, cause, summons.desk()).await?;
            }
        }
    }
    Ok(())
}

/// Among the orders that one fleet order gave, if this is one of them and has been refused.
async fn first_refused(work: &Work, order: &order::Model) -> Result<Option<OrderId>> {
    use order::Column;
    let (Some(fleet_order), Some(_)) = (order.fleet_order_id, order.refused_at) else {
        return Ok(None);
    };
    let refused = order::Entity::find()
        .filter(Column::FleetOrderId.eq(fleet_order))
        .filter(Column::RefusedAt.is_not_null());
    let first =
        refused.order_by_asc(Column::RefusedAt).order_by_asc(Column::Id).one(work.db()).await?;
    Ok(first.map(|it| it.id))
}

async fn to_account(work: &mut Work, entry: &Entry, notice: Notice, id: AccountId) -> Result<()> {
    let staff =
        Staff::at(work, Desk::of(work.get(account::Entity, id).await?.organisation_id)).await?;
    let cause = Cause::new(notice, entry.id, entry.at);
    staff.page(work, cause, &Whom::person(Recipient::Account(id))).await.map(drop)
}

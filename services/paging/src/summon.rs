//! Finds the people whom an event concerns, and queues one page for each.

use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    account::Role,
    event::{AccountEvent, Event, PageEvent, RegistryEvent, TrackingEvent},
    id::{AccountId, CaseId, NetworkId, OrganisationId, PageId},
    log::Entry,
    notice::{Notice, PageStatus, Recipient},
    table::{
        Document, account, agreement, case, case_view, contact_point, esim, fleet_order, network,
        order, page,
    },
};
use quietband_workflows::notices::{self, Summons};
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter};

pub async fn for_entry(work: &mut Work, entry: Entry) -> Result<()> {
    let summonses = match (&entry.event, entry.case) {
        (Event::Case(event), Some(id)) => {
            notices::about_case(&work.get(case::Entity, id).await?.state, &entry, event)
        }
        (Event::Order(event), _) => {
            let order = work.get(order::Entity, event.subject().0).await?;
            let network = work.get(network::Entity, order.network_id).await?;
            notices::about_order(&order, &network, &entry, event)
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
        (Event::Report(event), _) => notices::about_draft(&entry, event).into_iter().collect(),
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
    for Summons { notice, organisation, network } in summonses {
        let recipients = recipients(work, organisation, network).await?;
        if recipients.is_empty() {
            record(work, entry.case, organisation, PageEvent::Unreachable { notice, organisation })
                .await?;
        }
        let pages = recipients.into_iter().map(|to| page(work, &entry, notice, organisation, to));
        work.insert_all(pages.collect()).await?;
    }
    Ok(())
}

/// The fate of a page is for its organisation, and for the reporter, who may need to show that
/// the other side was told.
pub async fn record(
    work: &mut Work,
    case: Option<CaseId>,
    organisation: OrganisationId,
    event: PageEvent,
) -> Result<()> {
    let view = work.follow(case_view::Entity, case.map(|case| (organisation, case))).await?;
    let readers = view.map(|row| row.view.case.reporter).into_iter().chain([organisation]);
    work.record(NewEntry { case, ..NewEntry::among(readers, event) });
    Ok(())
}

async fn to_account(work: &Work, entry: &Entry, notice: Notice, id: AccountId) -> Result<()> {
    let organisation = work.get(account::Entity, id).await?.organisation_id;
    work.insert(page(work, entry, notice, organisation, Recipient::Account(id))).await
}

/// An organisation's contact points; failing those, its managers.
async fn recipients(
    work: &Work,
    organisation: OrganisationId,
    network: Option<NetworkId>,
) -> Result<Vec<Recipient>> {
    let mut contacts = contact_point::Entity::find()
        .filter(contact_point::Column::OrganisationId.eq(organisation))
        .filter(contact_point::Column::RemovedAt.is_null())
        .all(work.db())
        .await?;
    contacts.retain(|contact| contact.network_id == network);
    if !contacts.is_empty() {
        return Ok(contacts
            .into_iter()
            .map(|contact| Recipient::ContactPoint(contact.id))
            .collect());
    }
    let managers = account::Entity::find()
        .filter(account::Column::OrganisationId.eq(organisation))
        .filter(account::Column::Role.eq(Role::Manager))
        .filter(account::Column::DisabledAt.is_null())
        .all(work.db())
        .await?;
    Ok(managers.into_iter().map(|manager| Recipient::Account(manager.id)).collect())
}

fn page(
    work: &Work,
    entry: &Entry,
    notice: Notice,
    organisation_id: OrganisationId,
    to: Recipient,
) -> page::Model {
    page::Model {
        id: PageId::generate(),
        notice,
        entry_id: entry.id,
        case_id: entry.case,
        organisation_id,
        recipient: Document(to),
        status: PageStatus::Pending,
        attempts: 0,
        next_attempt_at: work.now,
        last_error: None,
    }
}

//! Mails a letter that the gateway has written. A page carries it, and so it is retried, paced and
//! recorded as any other mail is.

use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    case::PartyRole,
    id::{CaseId, EntryId, LetterId, OrganisationId, PageId},
    log::Entry,
    notice::{Channel, Notice, PageStatus, Recipient},
    paging::Desk,
    secret::legible_code,
    table::{account, attachment, case_view, letter, organisation, page, sent_text, text},
};
use quietband_workflows::access::sight::party_in;

use crate::{
    Paging,
    queue::{self, Cause, TOKEN_LENGTH},
};

pub struct Outgoing {
    pub page: page::Model,
    pub row: letter::Model,
    pub sender: String,
    /// For replies, where the installation takes none.
    pub writer: String,
    pub text: String,
    pub files: Vec<(String, Vec<u8>)>,
}

pub async fn queue(work: &mut Work, entry: &Entry, id: LetterId) -> Result<()> {
    let it = work.get(letter::Entity, id).await?;
    work.wake_on_commit(&work.equipment::<Paging>()?.pages_waiting.clone());
    work.insert(page::Model {
        id: PageId::carrying(id),
        notice: Notice::Letter,
        entry_id: entry.id,
        case_id: Some(it.case_id),
        call_id: None,
        organisation_id: it.organisation_id,
        network_id: None,
        recipient: Recipient::Account(it.account_id),
        channel: Channel::Letter,
        webhook_id: None,
        lane: it.addresses.iter().take(1).flat_map(|it| it.rsplit('@').take(1)).collect(),
        priority: Notice::Letter.priority(),
        twin_key: None,
        caused_at: entry.at,
        bundled: false,
        reply_token: legible_code::<TOKEN_LENGTH>(),
        status: PageStatus::Pending,
        attempts: 0,
        next_attempt_at: work.now,
        last_error: None,
    })
    .await
}

pub async fn load(work: &Work, page: &page::Model) -> Result<Outgoing> {
    let row = work.get(letter::Entity, LetterId::carried_by(page.id)).await?;
    let (text, mut files) = (work.get(text::Entity, row.text_id).await?.body, Vec::new());
    for file in row.files.iter() {
        let file = work.get(attachment::Entity, file.id).await?;
        files.push((file.name.clone(), quietband_records::content(work.db(), &file).await?));
    }
    let &page::Model { id: page_id, organisation_id, recipient, .. } = page;
    let body = quietband_mail::wording(&text, "");
    work.put(vec![sent_text::Model { page_id, organisation_id, recipient, body }]).await?;
    Ok(Outgoing {
        sender: work.get(organisation::Entity, organisation_id).await?.name,
        writer: work.get(account::Entity, row.account_id).await?.email,
        page: page.clone(),
        row,
        text,
        files,
    })
}

/// Tells the organisation that writes a case's letters. An operator is told at the desk of its network.
pub async fn tell_writer(
    work: &mut Work,
    notice: Notice,
    entry: EntryId,
    case: CaseId,
    organisation: OrganisationId,
) -> Result<()> {
    let inquiries = work.get(case_view::Entity, (organisation, case)).await?.view.0.case.inquiries;
    let operated = inquiries
        .iter()
        .find(|it| party_in(it, organisation).is_some_and(|it| it.role == PartyRole::Operator));
    let cause = Cause { case: Some(case), ..Cause::new(notice, entry, work.now) };
    queue::tell(work, cause, Desk { organisation, network: operated.map(|it| it.network) }).await
}

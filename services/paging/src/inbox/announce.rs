//! Tells people of mail that has come in. A machine that passes for a person may answer each
//! announcement, so each kind has a bound that ends such a loop.

use chrono::{TimeDelta, Utc};
use quietband_runtime::{Result, Rows, Work, first_id_at};
use quietband_schema::{
    id::{CaseId, EntryId, OrganisationId},
    notice::Notice,
    paging::{Desk, MailStatus},
    table::{case, mail, page},
};
use quietband_workflows::notices;
use sea_orm::{ColumnTrait, EntityTrait, PaginatorTrait, QueryFilter, Select};

use super::Placed;
use crate::queue::{self, Cause};

const HOUR: TimeDelta = TimeDelta::hours(1);
/// Of one organisation in one case. Any more still join the case.
const MOST_REPLIES: [(u64, TimeDelta); 2] = [(6, HOUR), (20, TimeDelta::days(1))];

pub(super) async fn reply(work: &mut Work, placed: &Placed) -> Result<()> {
    let case = work.get(case::Entity, placed.case).await?.state;
    for summons in notices::about_reply(&case, placed.writer, &placed.audience) {
        let cause = Cause::new(summons.notice, placed.entry, work.now);
        queue::tell(work, Cause { case: Some(placed.case), ..cause }, summons.desk()).await?;
    }
    Ok(())
}

pub async fn may_be_looping(work: &Work, writer: OrganisationId, case: CaseId) -> Result<bool> {
    for (most, within) in MOST_REPLIES {
        let lately = held_by(writer, MailStatus::Placed)
            .filter(mail::Column::CaseId.eq(case))
            .filter(mail::Column::ReceivedAt.gt(work.now - within));
        if lately.count(work.db()).await? >= most {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Once an hour is enough, for as long as the mail of the last announcement is still waiting.
pub async fn quarantine(
    work: &mut Work,
    entry: EntryId,
    holder: OrganisationId,
    answered: Option<&page::Model>,
) -> Result<()> {
    if answered.is_some_and(|page| page.notice == Notice::MailQuarantined) {
        return Ok(());
    }
    work.lock(holder).await?;
    let told = page::Entity::find()
        .filter(page::Column::OrganisationId.eq(holder))
        .filter(page::Column::Id.gt(first_id_at(Utc::now() - HOUR)))
        .filter(page::Column::Notice.eq(Notice::MailQuarantined))
        .filter(page::Column::CausedAt.gt(work.now - HOUR));
    let waiting = held_by(holder, MailStatus::Quarantined);
    if told.one(work.db()).await?.is_some() && waiting.one(work.db()).await?.is_some() {
        return Ok(());
    }
    let desk = Desk { organisation: holder, network: answered.and_then(|page| page.network_id) };
    queue::tell(work, Cause::new(Notice::MailQuarantined, entry, work.now), desk).await
}

pub fn held_by(holder: OrganisationId, status: MailStatus) -> Select<mail::Entity> {
    mail::Entity::find()
        .filter(mail::Column::OrganisationId.eq(holder))
        .filter(mail::Column::Status.eq(status))
}

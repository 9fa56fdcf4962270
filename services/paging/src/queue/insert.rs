//! Stores one page, unless its twin is on its way, and holds it back if it is one of a burst.

use quietband_records::Person;
use quietband_runtime::{Result, Rows, Work};
use quietband_schema::{
    id::PageId,
    notice::{Notice, PageStatus},
    paging::Desk,
    secret::{Digest, legible_code},
    table::page,
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, sea_query::ExprTrait,
};

use super::{Cause, TOKEN_LENGTH, Way};
use crate::Paging;

pub async fn insert(
    work: &mut Work,
    cause: Cause,
    desk: Desk,
    to: &Person,
    Way(channel, webhook): Way,
) -> Result<()> {
    let (address, lane) = match (to.email.to_lowercase(), webhook) {
        (address, Some(webhook)) => (address, webhook.to_string()),
        _ if channel.is_telephone() => (to.id.to_string(), channel.to_string()),
        (address, None) => (address.clone(), address.rsplit('@').take(1).collect()),
    };
    let mut page = page::Model {
        id: PageId::generate(),
        notice: cause.notice,
        entry_id: cause.entry,
        case_id: cause.case,
        call_id: cause.call,
        organisation_id: desk.organisation,
        network_id: desk.network,
        recipient: to.id,
        channel,
        priority: cause.notice.priority(),
        webhook_id: webhook,
        lane,
        twin_key: None,
        caused_at: cause.at,
        bundled: false,
        reply_token: legible_code::<TOKEN_LENGTH>(),
        status: PageStatus::Pending,
        attempts: 0,
        next_attempt_at: work.now,
        last_error: None,
    };
    if let Some(case) = cause.case.filter(|_| is_worded_from_the_case_alone(cause.notice)) {
        let key = Digest::of(
            format!("{} {} {address} {}", cause.notice, desk.organisation, page.lane).as_bytes(),
        );
        work.lock(case).await?;
        // Another call's page is dropped when that call ends, so it cannot stand in for this one.
        let own = |call| page::Column::CallId.eq(call).or(page::Column::CallId.is_null());
        let on_its_way = Condition::all()
            .add(page::Column::Status.eq(PageStatus::Pending))
            .add_option(cause.call.map(own));
        let twins = page::Entity::find()
            .filter(page::Column::CaseId.eq(case))
            .filter(page::Column::TwinKey.eq(key.clone()))
            .filter(Condition::any().add(on_its_way).add(page::Column::CausedAt.eq(cause.at)));
        if twins.one(work.db()).await?.is_some() {
            return Ok(());
        }
        page.twin_key = Some(key);
    }
    if matches!(cause.notice, Notice::CaseOpened | Notice::LimitBreached) && !cause.safety_service {
        hold_in_a_burst(work, &mut page).await?;
    }
    work.insert(page).await
}

fn is_worded_from_the_case_alone(notice: Notice) -> bool {
    use Notice::*;
    matches!(
        notice,
        CaseOpened | Reminder | Escalation | NoProgress | OperatorStalled | ReportChanged
    )
}

async fn hold_in_a_burst(work: &Work, page: &mut page::Model) -> Result<()> {
    use page::Column;
    let burst = work.equipment::<Paging>()?.settings.burst;
    let lately = page::Entity::find()
        .filter(Column::Recipient.eq(page.recipient))
        .filter(Column::Notice.eq(page.notice))
        .filter(Column::CausedAt.gt(page.caused_at - burst.window))
        .filter(Column::Lane.eq(&page.lane));
    let last_allowed = lately.clone().offset(burst.pages.saturating_sub(1));
    if burst.pages == 0 || last_allowed.one(work.db()).await?.is_none() {
        return Ok(());
    }
    let held = lately
        .filter(Column::Bundled.eq(true))
        .filter(Column::Attempts.eq(0))
        .filter(Column::NextAttemptAt.gt(work.now));
    page.bundled = true;
    page.next_attempt_at =
        held.one(work.db()).await?.map_or(work.now + burst.window, |it| it.next_attempt_at);
    Ok(())
}

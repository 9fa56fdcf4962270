//! Finds the people at a desk, and queues a page for each by each way that reaches them.

use std::collections::BTreeSet;

use quietband_records::{Person, Post};
use quietband_runtime::{NewEntry, Result, Rows, Work};
use quietband_schema::{
    Time,
    account::Role,
    event::PageEvent,
    id::{CallId, CaseId, EntryId, OrganisationId, PageId, WebhookId},
    log::Audience,
    notice::{Channel, Notice, PageStatus, Recipient},
    paging::{Desk, StepTarget},
    secret::{Digest, legible_code},
    table::{self, bounce, desk, page, webhook},
};
use quietband_workflows::{
    access::sight,
    paging::{escalation::Ladder, rota::Rota},
};
use sea_orm::{
    ColumnTrait, Condition, EntityTrait, QueryFilter, QuerySelect, sea_query::ExprTrait,
};

use crate::Paging;

pub const TOKEN_LENGTH: usize = 20;

/// What is to be said, and why.
#[derive(Clone, Copy, Debug)]
pub struct Cause {
    pub notice: Notice,
    pub entry: EntryId,
    pub at: Time,
    pub case: Option<CaseId>,
    /// The call for which it must still be needed when its turn comes.
    pub call: Option<CallId>,
    pub safety_service: bool,
}

impl Cause {
    pub fn new(notice: Notice, entry: EntryId, at: Time) -> Self {
        Self { notice, entry, at, case: None, call: None, safety_service: false }
    }
}

/// A desk, with everybody of its organisation.
pub struct Staff {
    pub desk: desk::Model,
    pub people: Vec<Person>,
}

impl Staff {
    pub async fn at(work: &Work, desk: Desk) -> Result<Self> {
        Ok(Self {
            desk: quietband_records::desk(work.db(), desk).await?,
            people: quietband_records::people(work.db(), desk.organisation).await?,
        })
    }

    pub fn present(&self) -> BTreeSet<Recipient> {
        self.people.iter().map(|person| person.id).collect()
    }

    pub fn addressed_by(
        &self,
        target: StepTarget,
        named: Option<Recipient>,
        now: Time,
    ) -> Vec<&Person> {
        let named = match target {
            StepTarget::OnCall => Rota::of(&self.desk, &self.present()).on_call(now),
            _ => named,
        };
        let is_meant = |person: &&Person| match target {
            StepTarget::ContactPoints => person.post == Post::ContactPoint(self.desk.network_id),
            StepTarget::Managers => person.post == Post::Account(Role::Manager),
            StepTarget::OnCall | StepTarget::Person => Some(person.id) == named,
        };
        self.people.iter().filter(is_meant).collect()
    }

    /// Whether that reaches anybody. Somebody whose mail has bounced is mailed, but does not count.
    pub async fn page(
        &self,
        work: &mut Work,
        cause: Cause,
        target: StepTarget,
        named: Option<Recipient>,
    ) -> Result<bool> {
        let (desk, people) = (self.desk.desk(), self.addressed_by(target, named, work.now));
        if people.is_empty() {
            return Ok(false);
        }
        let hooks = if cause.notice.wakes() { webhooks_of(work, desk).await? } else { Vec::new() };
        let mut reaches = !hooks.is_empty();
        for person in people {
            reaches |= work.find(bounce::Entity, person.id).await?.is_none();
            for way in [None].into_iter().chain(hooks.iter().copied().map(Some)) {
                add(work, cause, desk, person, way).await?;
            }
        }
        work.wake_on_commit(&work.equipment::<Paging>()?.pages_waiting.clone());
        Ok(reaches)
    }
}

/// For what needs no answer: pages the first of a desk's steps that reaches anybody, and failing
/// those, its managers.
pub async fn tell(work: &mut Work, cause: Cause, desk: Desk) -> Result<()> {
    let staff = Staff::at(work, desk).await?;
    if tell_among(work, cause, staff).await? {
        return Ok(());
    }
    let (notice, organisation) = (cause.notice, desk.organisation);
    record(work, cause.case, organisation, PageEvent::Unreachable { notice, organisation }).await
}

/// Such a notice has failed for good. If that was its last hope, it goes on to those not yet tried.
pub async fn tell_another(work: &mut Work, failed: &page::Model) -> Result<()> {
    use {Notice::*, page::Column};
    let &page::Model { notice, entry_id, caused_at, organisation_id, network_id, .. } = failed;
    if matches!(notice, Invitation | PasswordReset | ShiftBegun | ShiftEnded | RotaGap) {
        return Ok(());
    }
    // Of two that fail together, the second must see the first.
    work.lock(entry_id).await?;
    let tried = page::Entity::find()
        .filter(Column::OrganisationId.eq(organisation_id))
        .filter(Column::EntryId.eq(entry_id))
        .filter(Column::Notice.eq(notice));
    let mut tried = tried.all(work.db()).await?;
    tried.retain(|it| it.network_id == network_id);
    if may_yet_reach(work, &tried).await? {
        return Ok(());
    }
    let desk = Desk { organisation: organisation_id, network: network_id };
    let mut staff = Staff::at(work, desk).await?;
    staff.people.retain(|person| tried.iter().all(|it| it.recipient != person.id));
    let (case, call) = (failed.case_id, failed.call_id);
    let cause = Cause { case, call, ..Cause::new(notice, entry_id, caused_at) };
    tell_among(work, cause, staff).await.map(drop)
}

pub async fn may_yet_reach(work: &Work, pages: &[page::Model]) -> Result<bool> {
    for it in pages.iter().filter(|it| it.status != PageStatus::Failed) {
        if it.webhook_id.is_some() || work.find(bounce::Entity, it.recipient).await?.is_none() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Whether it reaches anybody.
async fn tell_among(work: &mut Work, cause: Cause, staff: Staff) -> Result<bool> {
    let steps = Ladder::new(&staff.desk, &work.policy, false)
        .steps
        .into_iter()
        .map(|it| (it.target, it.person));
    let mut tried = Vec::new();
    for step in steps.chain([(StepTarget::Managers, None)]) {
        if !tried.contains(&step) && staff.page(work, cause, step.0, step.1).await? {
            return Ok(true);
        }
        tried.push(step);
    }
    Ok(false)
}

/// The fate of a page is for its organisation, and for the reporter and the Bureau, who may need to
/// show that the other side was told.
pub async fn record(
    work: &mut Work,
    case: Option<CaseId>,
    organisation: OrganisationId,
    event: PageEvent,
) -> Result<()> {
    let mut entry = NewEntry { case, ..NewEntry::among([organisation], event) };
    if let Some(whole) = work.follow(table::case::Entity, case).await? {
        entry.audience = Audience::Between(organisation);
        entry.readers.extend(sight::overseers(&whole.state));
    }
    work.record(entry);
    Ok(())
}

async fn webhooks_of(work: &Work, desk: Desk) -> Result<Vec<WebhookId>> {
    let own = webhook::Entity::find()
        .filter(webhook::Column::DeskId.eq(desk.id()))
        .filter(webhook::Column::OrganisationId.eq(desk.organisation))
        .filter(webhook::Column::RemovedAt.is_null());
    Ok(own.all(work.db()).await?.into_iter().map(|it| it.id).collect())
}

async fn add(
    work: &mut Work,
    cause: Cause,
    desk: Desk,
    to: &Person,
    webhook: Option<WebhookId>,
) -> Result<()> {
    let address = to.email.to_lowercase();
    let mut page = page::Model {
        id: PageId::generate(),
        notice: cause.notice,
        entry_id: cause.entry,
        case_id: cause.case,
        call_id: cause.call,
        organisation_id: desk.organisation,
        network_id: desk.network,
        recipient: to.id,
        channel: if webhook.is_some() { Channel::Webhook } else { Channel::Mail },
        priority: cause.notice.priority(),
        webhook_id: webhook,
        lane: webhook.map_or_else(|| address.rsplit('@').take(1).collect(), |id| id.to_string()),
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
